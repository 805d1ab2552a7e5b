"""Marks that mean one thing in one country or program, and another elsewhere."""

from __future__ import annotations

import re

from simplex_widgets.formats.expressions import refuse_margin_remark
from simplex_widgets.formats.numbers import MAY_BE_THOUSANDS, thousands_note
from simplex_widgets.formats.source import Token

from .account import Account, quoted
from .run_together import COMMA_IN_DOUBT
from .shapes import is_apart, shape_of
from .statements import Statement


def doubt_notation(statements: list[Statement], account: Account) -> None:
    has_e = any(
        re.fullmatch("[eE][0-9]*", token.text) for statement in statements for token in statement.tokens
    )
    for statement in statements:
        tokens, shape = statement.tokens, statement.shape
        if (listed := re.match("[nw,~]*=(d)(?:$|[,F(])", shape)) and tokens[listed.start(1)].text == "0,1":
            raise tokens[listed.start(1)].error("this could be 0.1, or '0 or 1'. Write whichever you mean.")
        _refuse_comma_between_relations(tokens, shape)
        refuse_margin_remark(tokens)
        for k in (found.start() for found in re.finditer(r"(?<=d)\*d|(?<=[nw])-\+", shape)):
            if (tokens[k - 1].text, tokens[k].written) == ("0", "·"):
                raise tokens[k].error("this could be a decimal point or a product. Write . or *.")
            if shape[k] == "-" and not is_apart(tokens[k - 1], tokens[k]):
                raise tokens[k].error(
                    f'is this sign part of a name? If so, write it in quotes, as "{tokens[k - 1].text}-".'
                )
        for k in (found.start() for found in re.finditer("d-d/d", shape)):
            if not is_apart(tokens[k], tokens[k + 1]) and not is_apart(tokens[k + 1], tokens[k + 2]):
                account.note(
                    tokens[k],
                    f"{quoted(tokens[k : k + 5])} is taken for a difference, and not a mixed number.",
                )
        for k, token in enumerate(tokens):
            if token.kind == "number" and "e" in token.text.lower():
                _doubt_exponent(tokens, shape, k, has_e, account)


def _refuse_comma_between_relations(tokens: list[Token], shape: str) -> None:
    """In "0<=x<=4,0<=y<=6" the comma may part two rows. A coefficient's comma is judged where rows are parted."""
    for middle in re.finditer("(?<=[<>=])[^<>=,]+(?=[<>=])", shape):
        for k in range(*middle.span()):
            if shape[k] == "d" and shape[k + 1] in "<>=+-/" and re.search("[0-9],[0-9]", tokens[k].text):
                raise tokens[k].error(COMMA_IN_DOUBT)


def _doubt_exponent(tokens: list[Token], shape: str, k: int, has_e: bool, account: Account) -> None:
    """In "x + 0e1 + y" and "6E+7F" a variable is as likely as an exponent."""
    token, following = tokens[k], tokens[k + 1 : k + 2]
    is_term = re.fullmatch("[0-9]+[eE][0-9]", token.text) and re.match(
        r"[nwd][-+]d(?![nw*(])", shape[max(k - 2, 0) : k + 2]
    )
    runs_on = re.search("[-+]", token.text) and shape_of(following) == "n" and not is_apart(token, *following)
    if has_e or is_term or (runs_on and following[0].text in ("f", "F")):
        raise token.error(
            "this could be a number or a multiple of a variable. Put a space or * before the e."
        )
    if runs_on:
        account.note(token, f"{token.text} is read as one number, with no variable e in it.")


def doubt_thousands(statements: list[Statement], is_continental: bool, account: Account) -> None:
    """The point of 60.000 may part thousands, above all in a text that `is_continental` by its language."""
    numbers = [token for statement in statements for token in statement.tokens if token.kind == "number"]
    doubtful = [token for token in numbers if MAY_BE_THOUSANDS.fullmatch(token.text)]
    has_millions = any(token.text.count(".") > 1 for token in numbers)
    for token in doubtful:
        if has_millions or (is_continental and token.text.endswith("0")):
            raise token.error(
                f"{token.text} could be {token.text.replace('.', '')} or {token.number()}. Write whichever you mean."
            )
    for token in doubtful[:1]:
        account.note(token, thousands_note(token))


def note_strict_relation(statements: list[Statement], account: Account) -> None:
    relations = (token for statement in statements for token in statement.tokens if token.kind == "relation")
    if strict := next(
        (token for token in relations if token.written in ("<", ">", "\\lt", "\\gt", "&lt;", "&gt;")), None
    ):
        account.note(
            strict,
            f"{strict.text[0]} is read as {strict.text}, as a linear program has no strict inequality.",
        )
