"""Where a line only says "maximise the profit", the formula is on the next."""

from __future__ import annotations

import re
from functools import cached_property

from simplex_widgets.formats.source import Token

from .account import Account, quoted
from .lines import TypedLine
from .shapes import FORMULA, holds, shape_of

_SENTENCE = re.compile(rf"([^M{FORMULA}]*)M([^d{FORMULA}]*)")
# An expression, alone or after a name and =.
_IS_FORMULA = re.compile("[^<>=]*|[^-+d<>=]*=.*[nw].*")


def with_objective_joined(lines: list[TypedLine], account: Account) -> list[TypedLine]:
    """The words of such a sentence are left to the gate, as a remark."""
    text, joined = _AllLines(lines), list[TypedLine]()
    for line in lines:
        earlier = joined[-1].tokens if joined else []
        said = _SENTENCE.fullmatch(shape_of(earlier))
        if not said or text.stands_alone(earlier[said.end(1) :], line.tokens):
            joined.append(line)
            continue
        sense, shape = said.end(1), shape_of(line.tokens)
        if any(token.kind == "sense" and token.text == earlier[sense].text for token in line.tokens):
            joined[-1] = line
        elif (sense or holds(said[2], "nw")) and not _IS_FORMULA.fullmatch(shape):
            joined.append(line)
        else:
            text.doubt_formula(earlier, line.tokens, account)
            # "max profit:" names the objective, and a longer sentence does not.
            is_named = re.fullmatch("[^nw]*[nw][^nw]*:", said[2]) and not holds(shape, "<>=")
            kept = earlier[sense:] if is_named else [earlier[sense]]
            joined[-1] = line._replace(tokens=[*kept, *line.tokens])
    return joined


class _AllLines:
    def __init__(self, lines: list[TypedLine]) -> None:
        self.lines = [tokens for tokens, _ in lines]

    @cached_property
    def terms(self) -> set[str]:
        return {token.text for tokens in self.lines if holds(shape_of(tokens), "+<>=") for token in tokens}

    @cached_property
    def defined(self) -> dict[str, Token]:
        """The words that begin a line such as "Profit = …"."""
        return {tokens[0].text.lower(): tokens[0] for tokens in self.lines if shape_of(tokens[:2]) == "w="}

    def stands_alone(self, objective: list[Token], following: list[Token]) -> bool:
        """In "max x" the name is the formula, if it goes on below or is a term elsewhere. So is c'x."""
        names = [token.text for token in objective if token.kind == "name"]
        goes_on = objective[-1].kind == "name" and following[0].kind in ("+", "-", "relation")
        is_turned = any(token.kind == "transpose" or token.text.endswith("'") for token in objective[:4])
        is_term = len(names) == 1 and names[0] in self.terms and objective[-1].kind != ":"
        return goes_on or is_term or (is_turned and len(names) < 4)

    def doubt_formula(self, sentence: list[Token], formula: list[Token], account: Account) -> None:
        """After "maximise the profit", a line "Cost = …" may not be the objective."""
        words = [token.text.lower() for token in sentence if token.kind == "name"]
        name = formula[0].text
        if not words or shape_of(formula[:2]) not in ("n=", "w=") or name.lower() in words:
            return
        if meant := next(filter(None, map(self.defined.get, words)), None):
            raise meant.error(
                f"is this the objective? Then write it straight after max or min, and before {name}."
            )
        if name.lower() not in ("z", *(word[0] for word in words)):
            account.note(formula[0], f"{quoted(formula)} is taken to be the objective.")
