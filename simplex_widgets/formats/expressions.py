"""Linear expressions, read by recursive descent. Nothing is ever evaluated as code."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, MutableMapping
from fractions import Fraction

from simplex_widgets.core.big_m import Cost, with_m
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO

from .draft import CONSTANT, Linear
from .numbers import NO_MARKS, DecimalMarks, mixed_at, number_from, quotient, value_of
from .quotes import in_quotes, some
from .source import Token

MAX_NESTING = 50
NOT_UNDERSTOOD = (
    "was not understood. Write each statement on its own line, like 'max 3x + 2y', '2x + y <= 10' or "
    "'x, y >= 0', and put # before a remark."
)

_CLOSERS = {"(": ")", "{": "}", "[": "]"}
_LAST_FACTOR = re.compile(r"[*/](?=-?d(?:/d)?$|\(-?d(?:/d)?\)$)")
_FUNCTIONS = {"sin", "cos", "tan", "exp", "log", "ln", "sqrt", "abs"}


class Reader:
    """Reads one statement. `seen` gathers each variable's first token, across statements.

    `note` is told of arithmetic that may not have been meant as such.
    """

    def __init__(
        self,
        tokens: list[Token],
        seen: MutableMapping[str, Token],
        marks: DecimalMarks = NO_MARKS,
        note: Callable[[Token, str], None] = lambda *_: None,
    ) -> None:
        self.tokens = [*tokens, tokens[-1]._replace(kind="end", at=tokens[-1].end)]
        self.seen, self.marks, self.note, self.at = seen, marks, note, 0

    def peek(self, ahead: int = 0) -> Token:
        at = self.at + ahead
        return self.tokens[at if at < len(self.tokens) else -1]

    def take(self) -> Token:
        token = self.peek()
        self.at += token.kind != "end"
        return token

    def accept(self, kind: str) -> bool:
        found = self.peek().kind == kind
        self.at += found
        return found

    def unexpected(self) -> InputError:
        """It names a cause only where the text leaves no doubt of it."""
        token, before = self.peek(), self.tokens[max(self.at - 1, 0)]
        written, is_glued = token.written, self.at > 0 and before.end == token.at
        is_raised = written in ("^", "**", *"²³⁴ⁿ") and is_glued and before.kind in ("name", ")")
        if is_raised and re.match(r"[²³⁴ⁿ]|(\^|\*\*)[{(]?[0-9]", token.source[token.at : token.at + 4]):
            if before.text in ("x10", "X10"):
                return token.error("a power is not read. For a power of ten, write a number like 1.2e3.")
            return token.error("a power is not linear. For an index, write x2 or x_2.")
        if written == "%" and before.kind == "number":
            return token.error(
                "after a number, % could be a percentage or a remark. Write 5% as 0.05, or put # before a remark."
            )
        if written in ("\\sum", "∑", "Σ"):
            return token.error("a sum sign is not read. Write the sum out, like 'x1 + x2 + x3'.")
        if written.lstrip("\\") in _FUNCTIONS or written == "√":
            return token.error(f"{written} is not linear.")
        if written == "|" and [self.peek(k).written for k in range(2, 6)].count("|") == 1:
            return token.error("an absolute value is not linear.")
        if token.kind == "end" and before.kind in ("+", "-", "*", "/", "relation"):
            return token.error(f"nothing follows the {before.written} at the end of this line.")
        if token.kind == before.kind == "name" and len(before.text) == 1 and self.at:
            return token.error(
                f"no sign joins {before.text} and {token.text[:20]}, so this line was not understood. "
                "Each term is a number and one variable, as anything more is not linear."
            )
        if token.kind == "unknown" and written[1:].isalpha() and written[0] == "\\":
            return token.error(f"the LaTeX command {written[:30]} is not read.")
        if token.kind not in ("name", "unknown") and written.isalpha():
            return token.error(
                f'the keyword {written} was not understood here. To use it as a name, write "{written}".'
            )
        what = (
            "the end of this line"
            if token.kind == "end"
            else f"this line, from '{written[:20] or token.source[token.at]}' on,"
        )
        return token.error(f"{what} {NOT_UNDERSTOOD}")

    def finish(self) -> None:
        if self.peek().kind != "end":
            raise self.unexpected()

    def expression(self, depth: int = 0) -> Linear:
        total: Linear = {}
        first, repeated = self.peek(), dict[str, None]()
        while True:
            sign = ONE
            while self.peek().kind in ("+", "-"):
                if self.peek().kind == self.peek(1).kind == "-":
                    self._doubt_two_dashes()
                sign = -sign if self.take().kind == "-" else sign
            start = self.peek()
            scale, value = self._term(depth)
            for variable, a in value.items():
                if variable in total and variable != CONSTANT:
                    repeated[variable] = None
                total[variable] = start.number(total.get(variable, ZERO) + sign * scale * a)
            if self.peek().kind not in ("+", "-"):
                break
        if repeated:
            said = self._quoted(first, self.tokens[self.at - 1])
            self.note(first, f"the terms in {some(list(repeated))} of {said} are added up.")
        return total

    def _doubt_two_dashes(self) -> None:
        """Typists and LaTeX write -- for one dash. Only a program writes x--y."""
        before, first, second, after = self.tokens[max(self.at - 1, 0)], *map(self.peek, range(3))
        is_between_names = before.kind == after.kind == "name" and after.at - before.end == 2
        if first.end == second.at and not is_between_names:
            raise first.error(
                "are these two dashes one minus, or two? Write - or +, or put # before a remark."
            )
        self.note(first, f"the two minus signs of {self._quoted(before, after)} are taken to make a plus.")

    @staticmethod
    def _quoted(first: Token, last: Token) -> str:
        return in_quotes(first.source[first.at : last.end])

    def _is_slash_in_doubt(self, at: int) -> bool:
        """It may part rows or give a unit, as in "<= 10 / y <= 20" and "<= 40/week", or list names for a sign."""
        kinds = [token.kind for token in self.tokens]
        is_list = set(kinds[:-3]) == {"name", "/"} and self.tokens[-2].text == "0"
        return is_list or kinds[max(at - 2, 0) : at] == ["relation", "number"]

    def _term(self, depth: int) -> tuple[Fraction, Linear]:
        """A product: its numbers multiplied, and its one factor that may hold variables."""
        start = self.peek()
        scale, value = ONE, self._mixed_number() or self._factor(depth)
        numbers = int(not _has_variable(value))
        while (token := self.peek()).kind in ("*", "/", "name", "frac", *_CLOSERS) or self._is_drawn_factor():
            before = self.tokens[self.at - 1]
            if token.kind in _CLOSERS and before.kind == "name":
                if before.text in _FUNCTIONS:
                    raise before.error(f"{before.text} is not linear.")
                raise token.error(
                    f"a bracket after {before.written} is not read. For an index write x1; for a product, use *."
                )
            is_numbered = [self.peek(k).kind for k in range(3)] == ["(", "number", ")"]
            if is_numbered and before.kind == "number" and before.end < token.at:
                raise token.error(
                    "is this bracket a label or a factor? Use * for a product, or # for a remark."
                )
            if token.kind == "frac" and before.kind == "number":
                raise token.error("this could be a mixed number or a product. Write it as one fraction.")
            if token.kind == before.kind == "name":
                raise self.unexpected()
            at = self.at
            if token.kind in ("*", "/"):
                self.take()
                scale = -scale if self.accept("-") else scale
            other = self._factor(depth)
            if _has_variable(other) and (
                self._is_slash_in_doubt(at)
                if token.kind == "/"
                else token.written == "." and _has_variable(value)
            ):
                raise _not_understood(token)
            if token.kind == "/":
                scale = quotient(scale, _divisor(other, token), token)
                continue
            numbers += not _has_variable(other)
            if _has_variable(other):
                if _has_variable(value):
                    one, another = (next(filter(None, factor)) for factor in (value, other))
                    raise token.error(
                        f"{one} times {another} is not linear: a coefficient must be a number, and not a letter."
                    )
                value, other = other, value
            scale = token.number(scale * other[CONSTANT])
        if token.kind == "number":
            raise self.unexpected()
        if numbers > 1:
            # 10⁶ may have lost its superscript, and 2(1/2) may be a mixed number.
            product = start.number(scale * value[CONSTANT]) if not _has_variable(value) else scale
            said = self._quoted(start, self.tokens[self.at - 1])
            self.note(start, f"the numbers of {said} are multiplied, which gives {product}.")
        return scale, value

    def _mixed_number(self) -> Linear | None:
        parts = self.tokens[self.at : self.at + mixed_at(self.tokens, self.at)]
        if not parts or not (number := number_from(parts)):
            return None
        self.at += len(parts)
        return {CONSTANT: number.value}

    def _is_drawn_factor(self) -> bool:
        r"""A fraction that LaTeX draws comes next, as in x\frac{1}{2}."""
        token = self.peek()
        return (
            token.kind == "number" and token.written[0] == "\\" and self.tokens[self.at - 1].kind != "number"
        )

    def _factor(self, depth: int) -> Linear:
        token = self.peek()
        if token.kind not in ("name", "number", "frac", *_CLOSERS):
            raise self.unexpected()
        self.take()
        if token.kind == "name":
            self.seen.setdefault(token.text, token)
            return {token.text: ONE}
        if token.kind == "number":
            return {CONSTANT: value_of(token, self.marks)}
        if depth >= MAX_NESTING:
            raise token.error(f"brackets are nested more than {MAX_NESTING} deep, which is the limit.")
        if token.kind == "frac":
            top, bottom = self._factor(depth + 1), _divisor(self._factor(depth + 1), token)
            return {variable: quotient(a, bottom, token) for variable, a in top.items()}
        inside = self.expression(depth + 1)
        if not self.accept(_CLOSERS[token.kind]):
            if self.peek().kind in ("end", "relation"):
                line = token.source[token.at :].partition("\n")[0]
                closer = _CLOSERS[token.kind]
                is_open = line.count(token.kind) > line.count(closer)
                if is_open and all(each.kind != closer for each in self.tokens[self.at :]):
                    raise token.error("this bracket is not closed.")
                if self.peek().kind == "end":
                    raise _not_understood(token)
            raise self.unexpected()
        return inside


def refuse_margin_remark(tokens: list[Token]) -> None:
    """The /2 of "4x + 2y <= 8 /2" is nearer its number than the row, so it may say what is done to the whole row."""
    tail = tokens[-8:]
    shape = "".join(
        "d" if token.kind == "number" else token.kind if len(token.kind) == 1 else "?" for token in tail
    )
    for found in _LAST_FACTOR.finditer(shape, 1):
        before, sign, after = tail[found.start() - 1 : found.end() + 1]
        if sign.at - before.end > after.at - sign.end >= 0:
            raise sign.error(
                f"is {in_quotes(sign.source[sign.at : tail[-1].end])} for the last term, or a remark on the whole "
                "line? Take away the space before it, or put # before a remark."
            )


def with_m_in(tokens: Iterable[Token]) -> Cost:
    """Read a number whose only letter is M."""
    seen: dict[str, Token] = {}
    reader = Reader(list(tokens), seen)
    terms = reader.expression()
    reader.finish()
    if other := next((token for name, token in seen.items() if name != "M"), None):
        raise other.error("only M may stand in a number.")
    return with_m(terms.get(CONSTANT, ZERO), terms.get("M", ZERO))


def _not_understood(token: Token) -> InputError:
    return token.error(f"this line, from '{token.written[:20]}' on, {NOT_UNDERSTOOD}")


def _divisor(value: Linear, token: Token) -> Fraction:
    if _has_variable(value):
        raise token.error(
            "dividing by a variable is not linear. If what you divide by is never negative, multiply both sides "
            "by it: a/(a + b) >= 1/4 becomes a >= (a + b)/4."
        )
    return value[CONSTANT]


def _has_variable(value: Linear) -> bool:
    return len(value) > (CONSTANT in value)
