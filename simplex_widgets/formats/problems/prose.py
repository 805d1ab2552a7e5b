"""Words among the statements: headings, a lead-in to the signs, a list of variables and a solver's commands."""

from __future__ import annotations

import re
from collections.abc import Collection

from simplex_widgets.formats.source import Token

from . import keywords
from .account import Account
from .lines import resembles
from .shapes import holds, shape_of
from .statements import Statement

_AMPL_COMMANDS = ("solve", "display", "option", "printf", "reset", "expand")


def is_heading(statement: Statement, variables: Collection[str]) -> bool:
    """Its words name no variable, and are "Constraints" or a misspelt "subject to"."""
    tokens = statement.tokens
    if not re.fullmatch("[-nw,:]*", statement.shape) or any(token.text in variables for token in tokens):
        return False
    said = "".join(token.text for token in tokens if token.kind == "name")
    return keywords.is_one_of(keywords.HEADING, said) or resembles(
        said, "subjectto", "subjectedto", "constraints", "suchthat"
    )


def without_lead_in(tokens: list[Token], variables: Collection[str]) -> list[Token]:
    """The first words of "and of course x, y >= 0" are left to the gate."""
    start = next((k for k, token in enumerate(tokens) if token.text in variables), 0)
    words = [token.written for token in tokens[:start] if token.kind not in (",", "-")]
    is_signs = [token.text for token in tokens[-2:]] == [">=", "0"]
    if not (is_signs and words and all(keywords.is_one_of(keywords.LEAD_IN, word) for word in words)):
        return tokens
    return tokens[start:]


def listed_variables(tokens: list[Token], account: Account) -> list[Token]:
    """What follows "variables:", less the meanings of "x (chairs), y = tables" and the braces of "{x, y}"."""
    account.know(tokens[:2])
    tokens, shape = tokens[2:], shape_of(tokens[2:])
    if re.fullmatch(r"[({][nw,]+[)}]", shape):
        account.know([tokens[0], tokens[-1]])
        return tokens[1:-1]
    meanings = [found.span() for found in re.finditer(r"(?<=[nw])(?:\([nw]+\)|[-=:][nw]+(?=,|$))", shape)]
    for start, stop in meanings:
        account.know(token for token in tokens[start:stop] if token.kind != "name")
    unread = {k for span in meanings for k in range(*span)}
    return [token for k, token in enumerate(tokens) if k not in unread]


def is_declaration(statement: Statement) -> bool:
    """It is AMPL's "var x"."""
    return statement.tokens[0].written == "var" and shape_of(statement.tokens[1:2]) in ("n", "w")


def without_ampl_commands(statements: list[Statement]) -> list[Statement]:
    """A command such as "display x" is left to the gate."""
    if not any(map(is_declaration, statements)):
        return statements
    kept = []
    for statement in statements:
        first = statement.tokens[0]
        if first.written in ("set", "param") or (
            is_declaration(statement) and "{" in first.source[first.at : statement.end]
        ):
            raise first.error(
                "AMPL's sets, parameters and indices are not read. Write each variable and row out, with numbers."
            )
        if first.written not in _AMPL_COMMANDS or holds(statement.shape, "<>"):
            kept.append(statement)
    return kept
