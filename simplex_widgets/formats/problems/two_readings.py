"""A doubtful statement is read both ways. If both are statements, and they differ, the user is shown both."""

from __future__ import annotations

from bisect import bisect_right
from collections import ChainMap
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.draft import CONSTANT, Linear
from simplex_widgets.formats.expressions import Reader
from simplex_widgets.formats.quotes import in_quotes
from simplex_widgets.formats.source import Token

from .account import Account
from .conditions import Limit, TypedConstraint
from .grammar import Grammar
from .statements import Statement


def settle_doubts(
    statements: list[Statement], objective: Statement | None, seen: dict[str, Token], account: Account
) -> None:
    ordered = sorted(statements, key=lambda statement: statement.at)
    ends = [statement.end for statement in ordered]
    for doubt in account.doubts if ordered else ():
        statement = ordered[min(bisect_right(ends, doubt.place.at), len(ends) - 1)]
        removed = {token.at for token in doubt.removed}
        kept = [token for token in statement.tokens if token.at not in removed]
        changed = sorted([*doubt.added, *kept], key=lambda token: token.at)
        other = _reading(changed, statement is objective, seen)
        taken = other and _reading(statement.tokens, statement is objective, seen)
        if not other or not taken or taken == other:
            continue
        if not doubt.has_reason:
            raise doubt.place.error(
                f"this could be {in_quotes(taken)} or {in_quotes(other)}: {doubt.question}."
            )
        account.note(doubt.place, f"this is read as {in_quotes(taken)}, and not as {in_quotes(other)}.")


def _reading(tokens: list[Token], is_objective: bool, seen: dict[str, Token]) -> str:
    """The statement spelt plainly; empty if it is none, or needs a variable that the problem does not have."""
    new: dict[str, Token] = {}
    try:
        reader = Reader(tokens, ChainMap(new, seen))
        if is_objective:
            rows = [_spelt(reader.expression())]
            reader.finish()
        else:
            conditions = Grammar(reader, lambda *_: None).read()
            plain = (each.as_row if isinstance(each, Limit) else each for each in conditions)
            rows = [
                f"{_spelt(row.left)} {row.relation} {_spelt(row.right)}"
                for row in plain
                if isinstance(row, TypedConstraint)
            ]
    except InputError:
        return ""
    return "" if new else ", ".join(rows)


def _spelt(value: Linear) -> str:
    terms = [_term(a, name) for name, a in value.items() if a]
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _term(a: Fraction, name: str) -> str:
    if name == CONSTANT or abs(a) != 1:
        return f"{a} {name}".strip()
    return name if a == 1 else f"-{name}"
