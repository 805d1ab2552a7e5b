"""A problem from text, as people type and paste it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.problem.lp import FREE, LP, Constraint
from simplex_widgets.core.tableau.tableau import Tableau

from .conditions import Conditions
from .draft import CONSTANT, Draft, in_order
from .expressions import Reader
from .source import Token, checked
from .statements import Statement, statements_of


def parse(text: str) -> LP:
    """Read a problem from text, with each statement on its own line or between semicolons.

    Variables are non-negative unless you say otherwise. The text is never run as code.

    >>> print(sw.parse("min 2a + 3b; a + b >= 4"))
    minimise z = 2a + 3b
    subject to
      a + b ≥ 4
      a, b ≥ 0
    # With no sign stated, every variable is taken to be non-negative.
    """
    title, statements = statements_of(checked(text))
    draft, seen, declared = Draft(), dict[str, Token](), list[str]()
    conditions = Conditions(draft, seen)
    # The objective's place in the text does not change the order of the variables.
    goals = [statement for statement in statements if _sense_of(statement)]
    for statement in goals:
        _objective(statement, draft, seen)
    rest = [statement for statement in statements if not _sense_of(statement)]
    _announce(rest, seen)
    for statement in rest:
        if statement.tokens[0].kind == "variables":
            declared += [token.text for token in statement.tokens if token.kind == "name"]
        else:
            conditions.read(Reader(statement.tokens, seen), statement.label)
        check_size(len(draft.rows), len(seen))
    if not goals:
        raise InputError(
            "Line 1: there is no objective. Add a line such as 'max x1 + x2', or 'max 0' for none.", 1
        )
    _resolve_name(draft, seen)
    _refuse_doubts(title, statements, seen)
    names = list(dict.fromkeys([*declared, *in_order(seen)]))
    conditions.signs.settle(names)
    return draft.lp(names)


def parse_rows(text: str, names: Sequence[str]) -> list[Constraint]:
    """Read constraints on the variables `names`. A bound or a sign is a row like any other."""
    title, statements = statements_of(checked(text))
    draft, seen = Draft(sense="max"), dict[str, Token]()
    conditions = Conditions(draft, seen)
    _announce(statements, seen)
    seen |= {t.text: t for s in statements for t in s.tokens if t.kind == "name" and t.text in names}
    for statement in statements:
        if word := _sense_of(statement):
            raise word.error("give a constraint here, not an objective.")
        conditions.read(Reader(statement.tokens, seen), statement.label)
    for name, token in seen.items():
        if name not in names:
            raise token.error(f"{name} is not a variable of the problem, which has {', '.join(names[:20])}.")
    _refuse_doubts(title, statements, seen)
    draft.bounds = dict.fromkeys(names, FREE) | draft.bounds
    if rows := list(draft.lp(names).all_constraints):
        return rows
    raise InputError(f"Line 1: there is no constraint. Write one such as {names[0]} <= 5.", 1)


def as_problem(problem: LP | Tableau | str) -> LP | Tableau:
    if isinstance(problem, str):
        return parse(problem)
    if not isinstance(problem, LP | Tableau):
        raise InputError(f"The problem must be an LP, a Tableau or text, not {type(problem).__name__}.")
    return problem


def _sense_of(statement: Statement) -> Token | None:
    return next((token for token in statement.tokens if token.kind == "sense"), None)


def _announce(statements: list[Statement], seen: dict[str, Token]) -> None:
    """Meet the rows' variables first, so that a sign statement may stand anywhere."""
    for statement in statements:
        tokens = statement.tokens
        for k, token in enumerate(tokens):
            before, after = tokens[max(k - 1, 0)].kind, tokens[min(k + 1, len(tokens) - 1)].kind
            is_term = before in ("number", "+", "-", "*", ")", "}") or after in ("+", "-", "*", "/")
            if token.kind == "name" and (is_term or tokens[0].kind == "variables"):
                seen.setdefault(token.text, token)
        check_size(0, len(seen))


def _objective(statement: Statement, draft: Draft, seen: dict[str, Token]) -> None:
    tokens, word = statement.tokens[:], _sense_of(statement)
    assert word is not None
    if draft.sense:
        raise word.error("this is a second objective, and a problem has one.")
    draft.sense, at = word.text, tokens.index(word)
    ending = [token.kind for token in tokens[max(at - 1, 0) :]]
    if at == 0:
        tokens = tokens[1 + (ending[1:2] == [":"]) :]
    elif ending in (["arrow", "sense"], ["arrow", "sense", "bad"], ["(", "sense", ")"]):
        tokens = tokens[: at - 1]
    elif at == 1 and ending[2:3] == ["relation"]:
        del tokens[1]
    else:
        raise word.error(f"{word.written} must begin the objective, or end it after an arrow.")
    if not tokens:
        return
    kinds = "".join(
        {"name": "n", "relation": "=" if t.text == "=" else "?"}.get(t.kind, t.kind[0]) for t in tokens
    )
    if (
        tokens[0].kind == "name"
        and (head := re.match(r"n(\([n,d]*\))?[=:]", kinds))
        and head.end() < len(tokens)
    ):
        draft.objective_name, tokens = tokens[0].text, tokens[head.end() :]
    elif kinds.endswith("=n") and len(tokens) > 2 and tokens[-1].kind == "name":
        draft.objective_name, tokens = tokens[-1].text, tokens[:-2]
    reader = Reader(tokens, seen)
    draft.objective = reader.expression()
    reader.finish()


def _resolve_name(draft: Draft, seen: dict[str, Token]) -> None:
    """Mind "max z" with z defined by a row, and an objective's name that comes up again."""
    if draft.objective_name in seen:
        name = draft.objective_name
        raise seen[name].error(f"{name} is the objective's name, so it cannot be a variable too.")
    if draft.objective_name or list(draft.objective.values()) != [1] or CONSTANT in draft.objective:
        return
    (name,) = draft.objective
    uses = [row for row in draft.rows if name in row[0]]
    if name in draft.bounds or len(seen) == 1:
        return
    if not uses:
        raise seen[name].error(
            f"{name} is in no row. If it is the objective's name, write '{name} = ' and its formula."
        )
    row, relation, _ = uses[0]
    if len(uses) == 1 and relation == "=" and next(iter(row)) == name and row[name] == 1 and len(row) > 2:
        draft.rows.remove(uses[0])
        draft.objective, draft.objective_name = {key: -a for key, a in row.items() if key != name}, name
        del seen[name]


def _refuse_doubts(title: list[Token], statements: list[Statement], seen: dict[str, Token]) -> None:
    """What reads well enough, but may well mean something else. A name in quotes is never doubted."""
    for token in title:
        if token.kind == "name" and token.text in seen and token.text != "a":
            raise token.error(
                "this line names a variable but has no relation. If it is a title, put # before it."
            )
    for statement in statements:
        inside = statement.trailing
        if inside and inside[-1].text in seen and all(token.kind == "number" for token in inside[:-1]):
            raise inside[0].error(
                "is this bracket a label or a factor? Use * for a product, or # for a remark."
            )
    uses = Counter(
        token.text for statement in statements for token in statement.tokens if token.kind == "name"
    )
    for statement in statements:
        *_, last = statement.tokens
        is_unit = [token.kind for token in statement.tokens[-3:]] == ["relation", "number", "name"]
        if is_unit and uses[last.text] == 1 and not _sense_of(statement):
            raise last.error(
                f"is {last.text} a unit? It is used nowhere else. Put # before it, or * for a variable."
            )
    plain = {name: token for name, token in seen.items() if not token.written.startswith('"')}
    spellings: dict[str, str] = {}
    for name, token in plain.items():
        earlier = spellings.setdefault(name.casefold(), name)
        if earlier != name:
            raise token.error(
                f"{name} and {earlier} look like one variable. Spell them alike, or rename one."
            )
        for k in range(1, min(len(name), 40)):
            if name[:k] in plain and name[k:] in plain:
                raise token.error(
                    f'{name} looks like a product, which is not linear. If it is a name, write "{name}".'
                )
    numbers = [token for statement in statements for token in statement.tokens if token.kind == "number"]
    has_e = any(re.fullmatch("[eE][0-9]*", name) for name in plain)
    has_comma = any(re.fullmatch("[0-9]+,([0-9]{1,2}|[0-9]{4,})", token.text) for token in numbers)
    for token in numbers:
        if has_e and "e" in token.text.lower():
            raise token.error(
                "this could be a number or a multiple of a variable. Put a space or * before the e."
            )
        if has_comma and re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", token.text):
            raise token.error(
                "beside decimal commas, this point may part thousands. Write the number without it."
            )
