"""Part the statements of a line whose line breaks were lost. A break that could be elsewhere is noted or asked about."""

from __future__ import annotations

import re
from itertools import pairwise

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.numbers import mixed_at, parted_at_commas
from simplex_widgets.formats.source import Token

from .account import Account, quoted
from .lines import TypedLine
from .shapes import INDICES, holds, is_apart, shape_of

_NUMBER = re.compile(r"[-+]?(?:f\{d\}\{d\}|d(?:/d)?)")
_LABEL = re.compile(r"~?\([nwd]{1,7}\)")
_NEW_STATEMENT = re.compile(r"[.M]|,.[):]")
# A variable with a term straight after it. Two words may be prose.
_NO_SIGN_BETWEEN = re.compile(r"(?<=n)[nwdfA]|(?<=w)[ndfA]|(?<=w)(w)")
_FUNCTION = re.compile(r"[nw]\([nw,~]+\)")
_LIST_OF_NAMES = re.compile("[nw],[nw][nw,~]*")

COMMA_IN_DOUBT = "does this comma part two rows? Put a space after it, or write a point."


def parted(lines: list[TypedLine], account: Account) -> list[TypedLine]:
    shapes = [shape_of(line.tokens) for line in lines]
    if not any(map(_has_several, shapes)):
        return lines
    glues = _glues_coefficients(lines, shapes)
    has_decimal_commas = any(
        "," in line.tokens[number.start()].text
        for line, shape in zip(lines, shapes, strict=True)
        for number in re.finditer("(?<![<>=])(?<![<>=]-)d", shape)
    )
    result = []
    for whole, is_closed in lines:
        tokens = whole if has_decimal_commas else _with_commas_apart(whole, account)
        cuts = [0, *_Cutter(tokens, glues, account).cuts(), len(tokens)]
        marks = [k for k in cuts[1:-1] if tokens[k].kind in (",", ".")]
        account.know(tokens[k] for k in marks)
        pieces = [
            tokens[start + (start > 0 and tokens[start].kind in (",", ".")) : stop]
            for start, stop in pairwise(cuts)
        ]
        result += [TypedLine(piece, is_closed or piece is not pieces[-1]) for piece in pieces if piece]
    return result


def _has_several(shape: str) -> bool:
    return len(re.findall("[<>=MQE]", shape)) > 1


def _glues_coefficients(lines: list[TypedLine], shapes: list[str]) -> bool:
    """This writer has 3x or 3*x, and never 3 x, wherever the number is sure to be a coefficient."""
    is_glued = False
    for (tokens, _), shape in zip(lines, shapes, strict=True):
        for k in (found.start() for found in re.finditer("d[nw*]", shape)):
            if shape[k + 1] == "*" or not is_apart(tokens[k], tokens[k + 1]):
                is_glued = True
            elif not k or shape[k - 1] in "+M":
                return False
    return is_glued


def _with_commas_apart(tokens: list[Token], account: Account) -> list[Token]:
    """In "x <= 10,3 x + y <= 15, …" the comma parts rows, as the others on its line do."""
    shape, result, start = shape_of(tokens), list[Token](), 0
    for found in re.finditer("[<>=]-?(d)(?=[nw][^<>=]*[<>=])", shape) if "d," in shape else ():
        k = found.start(1)
        if re.fullmatch("[0-9]+,([1-9][0-9]?|[1-9][0-9]{3,})", tokens[k].text):
            account.note(tokens[k], f"the comma of {quoted([tokens[k]])} is taken to part two rows.")
            result, start = [*result, *tokens[start:k], *parted_at_commas(tokens[k])], k + 1
    return result + tokens[start:]


class _Cutter:
    def __init__(self, tokens: list[Token], glues: bool, account: Account) -> None:
        self.tokens, self.shape, self.glues, self.account = tokens, shape_of(tokens), glues, account
        self.relations = [found.start() for found in re.finditer("[<>=]", self.shape)]
        # No statement begins after this, as none could be complete.
        self.last_claim = max(map(self.shape.rfind, "<>=MQE"))

    def cuts(self) -> list[int]:
        start = self._end_of_objective()
        # The = of "F = 3x -> max" ends no row.
        if not start and ("T" in self.shape or self.shape.endswith("M")):
            return []
        cuts = [start] if start else []
        for at, following in pairwise([*self.relations, 0]):
            # The first relation of "2 <= x + y <= 6" ends nothing.
            if re.compile("[nwA]").search(self.shape, start, at) and (
                cut := self._end_of_row(start, at, following)
            ):
                cuts.append(start := cut)
        return cuts

    def _end_of_objective(self) -> int:
        """The end is 0 if the line does not begin with an objective that something follows."""
        shape = self.shape
        sense = shape.find("M")
        if sense < 0 or holds(shape[:sense], "<>"):
            return 0
        if shape[:sense].endswith("T"):
            return sense + 1 if self.last_claim > sense else 0
        inequality = re.search("[<>]", shape)
        stop = inequality.start() if inequality else self.relations[-1] if len(self.relations) > 1 else 0
        depth, has_formula = 0, False
        for k in range(sense + 1, stop):
            depth += (shape[k] == "(") - (shape[k] == ")")
            has_formula = has_formula or shape[k - 1] in "+-*d"
            if has_formula and not depth and (shape[k] in ",." or self._lacks_sign(k)):
                return k
        return 0

    def _lacks_sign(self, k: int) -> bool:
        found = _NO_SIGN_BETWEEN.match(self.shape, k)
        return found is not None and not found[1] and is_apart(self.tokens[k - 1], self.tokens[k])

    def _end_of_terms(self, start: int) -> int:
        """Where a sum must end, before any relation or comma; 0 if nothing ends it."""
        for k in range(start + 1, self.last_claim + 1):
            if self.shape[k] in "<>=,F" or self.shape[k - 1 : k + 1] == "ww":
                break
            if self._lacks_sign(k):
                return k
        return 0

    def _end_of_row(self, start: int, at: int, following: int) -> int:
        """Where the row of the relation `at` ends and another begins; 0 if none does."""
        tokens, shape = self.tokens, self.shape
        if _FUNCTION.fullmatch(shape, start, at):
            return 0
        number = _NUMBER.match(shape, at + 1)
        if not number:
            return self._end_of_terms(at + 1)
        end = number.end()
        if (mixed := mixed_at(tokens, end - 1)) and not holds(shape[end - 1 + mixed : end + mixed], "nw*("):
            end += mixed - 1
        if end > self.last_claim:
            return 0
        if (label := _LABEL.match(shape, end)) and is_apart(tokens[end - 1], tokens[end]):
            return label.end() if label.end() <= self.last_claim else 0
        if _NEW_STATEMENT.match(shape, end):
            return end
        if shape[end] not in "nwdfA-+(*" or self._is_index(end):
            return 0
        if "," in tokens[end - 1].text and shape[end] in "nw" and not self.glues:
            raise self._comma(end)
        if shape[end] == "d":
            self._refuse_one_number_in_two(end)
            return end
        stop = following or self.last_claim
        is_glued = not is_apart(tokens[end - 1], tokens[end]) and (
            tokens[end - 1].text != "0" or shape[end] not in "nw"
        )
        if is_glued or shape[end] == "*":
            self._refuse_glued(start, at, end, stop)
            return self._end_of_terms(end)
        return self._after_gap(start, at, end, stop)

    def _after_gap(self, start: int, at: int, end: int, stop: int) -> int:
        """In "x + y <= 4 x - y <= 2", the 4 may end a row or be a coefficient."""
        tokens, shape, between = self.tokens, self.shape, self.shape[end:stop]
        is_list = bool(_LIST_OF_NAMES.fullmatch(between)) and self._are_distinct(end, stop)
        if (not is_list and "," in between) or _NO_SIGN_BETWEEN.search(between):
            return self._end_of_terms(end)
        if shape[end] in "nw" and (tokens[end - 1].text == "0" or ":" in between[:2]):
            return end
        is_chain = shape[stop] == shape[at] != "="
        # "4 -x" has the spacing of a new row, and "4 - x" that of a sum.
        is_spaced_so = self.glues if shape[end] in "nw" else self._is_lone_glued_sign(start, at, end)
        has_two_sides = not holds(between, "nw") and holds(shape[start:at], "<>")
        is_system = (len(self.relations) > 2 or is_list) and self._is_sum(start, at)
        has_reason = is_spaced_so or has_two_sides or is_system or not (is_chain or is_list)
        if not has_reason or not self._are_distinct(end, stop):
            raise self._both(start, end, stop)
        # Before a lone variable and the opposite relation, as in "<= 4 x >= 0", no other break is possible.
        if is_chain or len(between) > 1:
            row, rest = quoted(tokens[start:end]), quoted(tokens[end : stop + 1])
            self.account.note(
                tokens[end], f"the row {row} is taken to end there, and another to begin with {rest}."
            )
        return end

    def _is_lone_glued_sign(self, start: int, at: int, end: int) -> bool:
        signs = [k for k in range(start + 1, at) if self.shape[k] in "+-"]
        is_apart_there = [is_apart(self.tokens[k], self.tokens[k + 1]) for k in (*signs, end)]
        return bool(signs) and is_apart_there == [True] * len(signs) + [False]

    def _is_sum(self, start: int, stop: int) -> bool:
        return len(re.findall("[nw]", self.shape[start:stop])) > 1

    def _are_distinct(self, start: int, stop: int) -> bool:
        names = [token.text for token in self.tokens[start:stop] if token.kind == "name"]
        return len(set(names)) == len(names)

    def _is_index(self, k: int) -> bool:
        k += self.shape[k] == "("
        return self.shape[k : k + 2] in ("nE", "n=") and self.tokens[k].text in INDICES

    def _refuse_one_number_in_two(self, k: int) -> None:
        first, second = self.tokens[k - 1 : k + 1]
        last = k + max(mixed_at(self.tokens, k - 1) - 2, 0)
        is_coefficient = self.shape[last + 1 : last + 2] in ("n", "w") and not is_apart(
            *self.tokens[last : last + 2]
        )
        is_group = re.fullmatch("[0-9]{3}", second.text) and re.fullmatch("[0-9]{1,3}", first.text)
        if (is_group and not is_coefficient) or (self.shape[k + 1 : k + 2] == "/" and not self.glues):
            raise second.error(
                "this could go on with the number before it, or begin the next row. Give each row its own line."
            )

    def _refuse_glued(self, start: int, at: int, end: int, stop: int) -> None:
        """In x+y<=4x-y<=2 nothing shows where the first row ends, if it does."""
        between, is_sum = self.shape[end:stop], self._is_sum(start, at)
        is_spaced = is_apart(self.tokens[at], self.tokens[at + 1])
        if "," in between:
            could_be_signs = re.fullmatch("[nw,*]*", between) and self._are_distinct(end, stop)
            has_commas = "," in self.shape[max(start - 40, 0) : at]
            is_one_row = not could_be_signs or (is_spaced and (has_commas or not is_sum))
        elif "," in self.tokens[end - 1].text:
            raise self._comma(end)
        else:
            is_one_row = bool(self._end_of_terms(end)) or (is_spaced and not is_sum)
        if not is_one_row:
            raise self._both(start, end, stop)

    def _comma(self, end: int) -> InputError:
        return self.tokens[end - 1].error(COMMA_IN_DOUBT)

    def _both(self, start: int, end: int, stop: int) -> InputError:
        row, rest = quoted(self.tokens[start:end]), quoted(self.tokens[end : max(stop, end + 1)])
        return self.tokens[end].error(
            f"this could be the row {row} and then another that begins {rest}, or one row that goes on. "
            "Give each row its own line, or put ; between rows."
        )
