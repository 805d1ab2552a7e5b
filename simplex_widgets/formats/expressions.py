"""Linear expressions, read by recursive descent. Nothing is ever evaluated as code."""

from __future__ import annotations

import re
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO

from .draft import CONSTANT, Linear
from .source import Token

MAX_NESTING = 50

_CLOSERS = {"(": ")", "{": "}", "[": "]"}
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?")


class Reader:
    """Reads one statement. `seen` gathers each variable's first token, across statements."""

    def __init__(self, tokens: list[Token], seen: dict[str, Token]) -> None:
        self.tokens = [*tokens, tokens[-1]._replace(kind="end", at=tokens[-1].end)]
        self.seen, self.at = seen, 0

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

    def unexpected(self, wanted: str) -> InputError:
        token = self.peek()
        written = token.written
        if token.kind != "bad":
            is_keyword = token.kind != "name" and written.isalpha()
            return token.error(
                f'{wanted} To use {written} as a name, write "{written}".' if is_keyword else wanted
            )
        if written in ("^", "**", *"⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ"):
            return token.error("a power is not linear. For an index, write x2 or x_2.")
        advice = {
            "%": "write 5% as 0.05",
            "|": "an absolute value is not linear",
            "\\sum": "write the sum out",
        }
        return token.error(
            f"{written!r} cannot be read: {advice.get(written, 'remove it, or put # before a remark')}."
        )

    def finish(self) -> None:
        if self.peek().kind != "end":
            raise self.unexpected(
                "this was not expected. Give each statement its own line, or put ; between."
            )

    def expression(self, depth: int = 0) -> Linear:
        total: Linear = {}
        while True:
            sign = ONE
            while self.peek().kind in ("+", "-"):
                sign = -sign if self.take().kind == "-" else sign
            start = self.peek()
            scale, value = self._term(depth)
            for variable, a in value.items():
                total[variable] = start.number(total.get(variable, ZERO) + sign * scale * a)
            if self.peek().kind not in ("+", "-"):
                return total

    def _term(self, depth: int) -> tuple[Fraction, Linear]:
        """A product: its numbers multiplied, and its one factor that may hold variables."""
        scale, value = ONE, self._factor(depth)
        while (token := self.peek()).kind in ("*", "/", "name", "frac", *_CLOSERS):
            before = self.tokens[self.at - 1]
            if token.kind in _CLOSERS and before.kind == "name":
                raise token.error("a function is not linear. For an index write x1; for a product, use *.")
            if token.kind == "frac" and before.kind == "number":
                raise token.error("this could be a mixed number or a product. Write it as one fraction.")
            if token.kind in ("*", "/"):
                self.take()
                scale = -scale if self.accept("-") else scale
            other = self._factor(depth)
            if token.kind == "/":
                scale = token.number(scale / _divisor(other, token))
                continue
            if _has_variable(other):
                if _has_variable(value):
                    raise token.error(
                        "a product of variables is not linear. Is a sign missing, or a name in two words?"
                    )
                value, other = other, value
            scale = token.number(scale * other[CONSTANT])
        if token.kind == "number":
            raise token.error("a sign or a relation (<=, >= or =) is missing before this number.")
        return scale, value

    def _factor(self, depth: int) -> Linear:
        token = self.peek()
        if token.kind not in ("name", "number", "frac", *_CLOSERS):
            raise self.unexpected("a number or a variable should come here.")
        self.take()
        if token.kind == "name":
            self.seen.setdefault(token.text, token)
            return {token.text: ONE}
        if token.kind == "number":
            return {CONSTANT: number_of(token)}
        if depth >= MAX_NESTING:
            raise token.error(f"brackets are nested more than {MAX_NESTING} deep, which is the limit.")
        if token.kind == "frac":
            top, bottom = self._factor(depth + 1), _divisor(self._factor(depth + 1), token)
            return {variable: a / bottom for variable, a in top.items()}
        inside = self.expression(depth + 1)
        if not self.accept(_CLOSERS[token.kind]):
            raise self.unexpected("a closing bracket is missing.")
        return inside


def number_of(token: Token) -> Fraction:
    """A comma is a decimal comma, unless it may be parting thousands."""
    text = token.text.replace("{,}", ",")
    if _THOUSANDS.fullmatch(text):
        if text.count(",") == 1 and "." not in text:
            plain, decimal = text.replace(",", ""), text.replace(",", ".")
            raise token.error(f"{text} could be {plain} or {decimal}. Write whichever you mean.")
        return token.number(text.replace(",", ""))
    return token.number(text.replace(",", "."))


def _divisor(value: Linear, token: Token) -> Fraction:
    if _has_variable(value):
        raise token.error("dividing by a variable is not linear.")
    if not value[CONSTANT]:
        raise token.error("this divides by zero.")
    return value[CONSTANT]


def _has_variable(value: Linear) -> bool:
    return len(value) > (CONSTANT in value)
