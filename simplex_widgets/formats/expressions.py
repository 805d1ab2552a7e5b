"""Linear expressions, read by recursive descent. Nothing is ever evaluated as code."""

from __future__ import annotations

import re
from fractions import Fraction

from ..core.errors import InputError
from ..core.numbers import ONE, ZERO, exact
from .tokens import Token

MAX_NESTING = 50
CONSTANT = ""

# Coefficients by variable, with the constant under CONSTANT.
Linear = dict[str, Fraction]


class Reader:
    """Reads one statement. `seen` gathers each variable's first token, across statements."""

    def __init__(self, tokens: list[Token], seen: dict[str, Token]) -> None:
        self.tokens, self.seen, self.at = tokens, seen, 0

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.at + ahead, len(self.tokens) - 1)]

    def take(self) -> Token:
        token = self.peek()
        self.at += token.kind != "end"
        return token

    def accept(self, kind: str) -> bool:
        found = self.peek().kind == kind
        self.at += found
        return found

    def variable(self) -> str:
        token = self.take()
        if token.kind != "name":
            raise token.error("a variable's name should come here.")
        self.seen.setdefault(token.text, token)
        return token.text

    def expression(self, depth: int = 0) -> Linear:
        total: Linear = {}
        while True:
            sign = ONE
            while self.peek().kind in ("+", "-"):
                sign = -sign if self.take().kind == "-" else sign
            start = self.peek()
            for variable, coefficient in self._term(depth).items():
                total[variable] = _bounded(total.get(variable, ZERO) + sign * coefficient, start)
            if self.peek().kind not in ("+", "-"):
                return total

    def _term(self, depth: int) -> Linear:
        value = self._factor(depth)
        while (token := self.peek()).kind in ("*", "/", "name", "("):
            if token.kind in ("*", "/"):
                self.take()
            sign = -ONE if token.kind in ("*", "/") and self.accept("-") else ONE
            other = self._factor(depth)
            if token.kind == "/":
                if _has_variable(other):
                    raise token.error("dividing by a variable is not linear.")
                if not other[CONSTANT]:
                    raise token.error("this divides by zero.")
                other = {CONSTANT: 1 / other[CONSTANT]}
            elif _has_variable(other):
                if _has_variable(value):
                    raise token.error("a product of variables is not linear. Is a + or − missing?")
                value, other = other, value
            value = {variable: _bounded(sign * a * other[CONSTANT], token) for variable, a in value.items()}
        if token.kind == "number":
            raise token.error("a sign or a relation (<=, >= or =) is missing before this number.")
        return value

    def _factor(self, depth: int) -> Linear:
        if self.peek().kind == "name":
            return {self.variable(): ONE}
        token = self.take()
        if token.kind == "number":
            return {CONSTANT: self._number(token)}
        if token.kind != "(":
            raise token.error("a number or a variable should come here.")
        if depth >= MAX_NESTING:
            raise token.error(f"brackets are nested more than {MAX_NESTING} deep, which is the limit.")
        inside = self.expression(depth + 1)
        if not self.accept(")"):
            raise token.error("this bracket is not closed.")
        return inside

    def _number(self, token: Token) -> Fraction:
        comma, following = self.peek(), self.peek(1)
        if comma.kind == "," and following.kind == "number" and following.column == comma.column + 1:
            raise comma.error("a comma within a number is ambiguous. Write 1.5 or 1500.")
        # 2e1 + 3e2 could be variables e1 and e2 as well as 20 + 300.
        if re.search("[eE]", token.text) and any(re.fullmatch("[eE][0-9]*", name) for name in self.seen):
            raise token.error(
                "this could be a number or a multiple of a variable e. Put a space or * before e."
            )
        return _bounded(token.text, token)


def _has_variable(value: Linear) -> bool:
    return any(variable != CONSTANT for variable in value)


def _bounded(value: Fraction | str, token: Token) -> Fraction:
    try:
        return exact(value, "this number")
    except InputError as error:
        raise token.error(str(error)) from None
