"""The grammar of rows and sign statements. It changes no problem, so a statement can be tried in two ways."""

from __future__ import annotations

import re
from fractions import Fraction

from simplex_widgets.core.problem.lp import FREE
from simplex_widgets.formats.draft import CONSTANT, TURNED, Linear, is_infinite
from simplex_widgets.formats.expressions import NOT_UNDERSTOOD, Reader
from simplex_widgets.formats.numbers import parted_at_commas, value_of
from simplex_widgets.formats.source import Token

from .account import quoted
from .conditions import Condition, Interval, Limit, Quality, TypedConstraint, qualified
from .lists import Lists, Note
from .shapes import QUALITIES, holds, shape_of
from .subjects import Subjects


class Grammar:
    """Reads one statement into `conditions`. `subjects` go on from the statements before."""

    def __init__(self, reader: Reader, note: Note, subjects: Subjects | None = None) -> None:
        self.reader, self.note, self.subjects = reader, note, subjects or Subjects()
        self.subjects.begin_statement()
        self.lists = Lists(reader, note)
        self.conditions: list[Condition] = []

    def read(self) -> list[Condition]:
        reader = self.reader
        while reader.peek().kind != "end":
            self._clause()
            if not reader.accept(","):
                break
            while reader.accept(","):
                pass
        reader.finish()
        return self.conditions

    def read_declaration(self) -> list[Condition]:
        """In AMPL a variable is free but for what its declaration says."""
        reader = self.reader
        variable = reader.take()
        reader.seen[variable.text] = variable
        self.conditions.append(Interval(variable.text, FREE, variable, is_sign_statement=False))
        while reader.peek().kind in (",", "integer", "binary", "relation"):
            token = reader.take()
            if token.kind == "relation":
                self.conditions.append(Limit(variable.text, token.text, self._number(), token, is_bound=True))
            elif token.kind != ",":
                self.conditions += qualified(variable.text, token)
        reader.finish()
        return self.conditions

    def _clause(self) -> None:
        reader = self.reader
        first, second = reader.peek(), reader.peek(1)
        if first.kind in QUALITIES:
            self._quality_first()
        elif first.written.upper() in ("SLB", "SUB") and second.text in reader.seen:
            reader.at += 2
            relation = ">=" if first.written.upper() == "SLB" else "<="
            self.conditions.append(Limit(second.text, relation, self._number(), first, is_bound=True))
        elif self.subjects.last and self._has_index_ahead():
            raise first.error(
                "are these indices? Write them straight after their condition, like 'xj >= 0, j = 1, …, 4'."
            )
        elif self._is_list_between_limits():
            self._list_between_limits()
        elif self._is_about_variables():
            self._about_variables()
        else:
            start = len(self.conditions)
            self._row()
            limited = [each.name for each in self.conditions[start:] if isinstance(each, Limit)]
            self.subjects.turn_to(list(dict.fromkeys(limited)))

    def _has_index_ahead(self) -> bool:
        """What comes next is like "j = 1, 2" or "1 <= j <= 3"."""
        ahead = self.reader.tokens[self.reader.at : self.reader.at + 4]
        found = re.match("(?:d[<>])?(n)[<>=]", shape_of(ahead))
        return bool(found and self.lists.is_index(ahead[found.start(1)]))

    def _quality_first(self) -> None:
        """A solver declares "free x, y". But "and integer" goes on from the variables just named."""
        word = self.reader.take()
        is_declaration = self.reader.peek().kind == "name"
        names = (
            self.lists.members(self.lists.names()) if is_declaration else self.subjects.of(word, self.note)
        )
        self.conditions += [each for name in names for each in qualified(name, word, not is_declaration)]

    def _is_list_between_limits(self) -> bool:
        """What comes next is like "0 <= x, y <= 3"."""
        ahead = self.reader.tokens[self.reader.at : self.reader.at + 80]
        found = ahead[0].kind != "name" and re.match(r"-?d([<>])([nw][nw~,]*)(?<!,)\1-?d", shape_of(ahead))
        if not found:
            return False
        names = [token for token in ahead[found.start(2) : found.end(2)] if token.kind != ","]
        if len(names) != 2:
            return len(names) > 2 or any(map(self.lists.is_family, names))
        one, other = (name.text for name in names)
        if ahead[0].text == "0":
            self.note(ahead[0], f"both limits are taken to hold for both {one} and {other}.")
        else:
            self.note(
                ahead[0],
                f"the limit before {one} is taken to hold for {one} alone, and that after {other} for {other}.",
            )
        return ahead[0].text == "0"

    def _list_between_limits(self) -> None:
        first, relation, names = self._number(), self.reader.take(), self.lists.names()
        self.reader.take()
        last = self._number()
        self.subjects.turn_to(self.lists.members(names))
        for name in self.subjects.last:
            self.conditions.append(Limit(name, TURNED[relation.text], first, relation))
            self.conditions.append(Limit(name, relation.text, last, relation))

    def _is_about_variables(self) -> bool:
        reader = self.reader
        first, second = reader.peek(), reader.peek(1)
        if first.kind == "all" or (first.written.lower() == "all" and second.kind in ("name", "relation")):
            return True
        if first.kind != "name":
            return False
        if second.kind != "relation":
            return second.kind in (",", "in", *QUALITIES)
        following = reader.peek(3)
        is_whole = following.kind in ("end", ",", "for", "(", *QUALITIES) or self.lists.is_index(following)
        return (reader.peek(2).text == "0" or self.lists.is_family(first)) and is_whole

    def _about_variables(self) -> None:
        reader = self.reader
        if reader.peek().written.lower() == "all" and reader.peek(1).kind == "name":
            reader.take()
        start, names = reader.at, self.lists.names()
        # "x, y are integers >= 0"
        words = (
            [reader.take()] if reader.peek().kind == "integer" and reader.peek(1).kind == "relation" else []
        )
        token = reader.peek()
        if token.kind not in ("relation", "in", *QUALITIES):
            raise reader.unexpected()
        reader.take()
        limit = self._number() if token.kind == "relation" else None
        ends = self._interval() if token.kind == "in" else None
        words += self._words_before_indices()
        members = self.lists.members(names)
        words += [token] if token.kind in QUALITIES else []
        self.subjects.turn_to(members, has_word=bool(words))
        if limit and len(names) > 1:
            # In "x and y <= 6" a sum may be meant, and in "x, y >= 1,2" a limit for each.
            said = quoted(reader.tokens[start : reader.at])
            self.note(names[0], f"{said} is taken to give each of these variables the limit {limit}.")
        if limit is not None:
            self.conditions += [Limit(name, token.text, limit, token) for name in members]
        if ends is not None:
            self.conditions += [Interval(name, ends, token) for name in members]
        self.conditions += [each for word in words for name in members for each in qualified(name, word)]
        while reader.peek().kind in QUALITIES:
            word = reader.take()
            self.conditions += [
                each for name in self.subjects.of(word, self.note) for each in qualified(name, word)
            ]

    def _words_before_indices(self) -> list[Token]:
        """The "integer" of "xj >= 0 and integer, j = 1, 2"."""
        reader = self.reader
        ahead = reader.tokens[reader.at : reader.at + 12]
        found = re.match(r"((?:,?Q)+),?\(?(F|n[=E])", shape_of(ahead))
        if not found or not (found[2] == "F" or self.lists.is_index(ahead[found.start(2)])):
            return []
        reader.at += found.end(1)
        return [token for token in ahead[: found.end(1)] if token.kind != ","]

    def _number(self) -> Fraction:
        reader = self.reader
        start, following = reader.peek(), reader.peek(1)
        if "infinity" in (start.kind, following.kind):
            raise start.error("a number should come here. For no bound at all, write 'free'.")
        has_indices = (
            following.kind == "(" and following.at > start.end and reader.peek(2).kind in ("name", "for")
        )
        if start.kind == "number" and (
            has_indices or self.lists.is_index(following)
        ):  # as in "xj >= 0 (j = 1, 2)"
            return value_of(reader.take(), reader.marks)
        value = reader.expression()
        if set(value) != {CONSTANT}:
            raise start.error("a number should come here.")
        return value[CONSTANT]

    def _interval(self) -> tuple[Fraction | None, Fraction | None]:
        reader, ends, start = self.reader, list[Fraction | None](), self.reader.at
        # The 0,4 of [0,4] is two numbers.
        if both := re.match(r"[(\[]-?(d)[)\]]", shape_of(reader.tokens[reader.at : reader.at + 4])):
            at = reader.at + both.start(1)
            reader.tokens[at : at + 1] = parted_at_commas(reader.tokens[at])
        for opening, infinite in ((("[", "("), "-"), ((",",), "+")):
            if reader.peek().kind not in opening:
                raise reader.peek().error("this set was not understood. Write bounds like 'x in [0, 4]'.")
            reader.take()
            is_signed = reader.peek().kind == infinite and reader.peek(1).kind == "infinity"
            reader.at += is_signed
            is_infinite_end = (is_signed or infinite == "+") and reader.accept("infinity")
            ends.append(None if is_infinite_end else self._number())
        if not (reader.accept("]") or reader.accept(")")):
            raise reader.unexpected()
        written = reader.tokens[start : reader.at]
        brackets = written[0].kind + written[-1].kind
        if brackets == "()" and ends == [0, 1]:
            raise written[0].error(
                "this could be {0, 1}, for 0 or 1, or [0, 1], for all between. Write whichever you mean."
            )
        if any(bracket in "()" and end is not None for bracket, end in zip(brackets, ends, strict=True)):
            self.note(
                written[0],
                f"{quoted(written)} is taken with its ends, as a linear program has no strict inequality.",
            )
        return ends[0], ends[1]

    def _row(self) -> None:
        reader = self.reader
        if not reader.at and not any(token.kind == "relation" for token in reader.tokens):
            first = reader.peek()
            if re.search(r"[<>=≤≥≠]|\\[lg]e", first.source.split("\n")[first.line - 1]):
                raise first.error(f"this line, from '{first.written[:20]}' on, {NOT_UNDERSTOOD}")
            raise first.error(f"this line has no <=, >= or =, and {NOT_UNDERSTOOD}")
        left = outer = _Side(reader)
        first_relation, earlier = reader.peek(), ""
        if reader.peek().kind != "relation":
            raise reader.unexpected()
        while reader.peek().kind == "relation":
            relation = reader.take()
            # After another relation, => may mean "so".
            is_arrow = relation.written == "=>" and earlier not in ("", "=>")
            if earlier and (is_arrow or relation.text == "=" or relation.text != first_relation.text):
                raise relation.error(
                    "this is a second relation in one row. Give each row its own line. "
                    "A two-sided row has both <=, or both >=."
                )
            right = _Side(reader)
            if earlier and set(outer.value) != {CONSTANT}:
                self.note(relation, f"{quoted(left.tokens)} is taken to be the middle of a two-sided row.")
            for one, sign, other in ((left, relation.text, right), (right, TURNED[relation.text], left)):
                if other.is_no_limit(sign):
                    self.note(
                        relation,
                        f"{other.tokens[-1].written} is taken to mean no limit, as it does for solvers.",
                    )
                    self.conditions += (
                        [Quality(one.name, "unlimited", relation)] if one.name and sign == ">=" else []
                    )
                    break
                if one.name and set(other.value) == {CONSTANT}:
                    self.conditions.append(Limit(one.name, sign, other.value[CONSTANT], relation))
                    break
            else:
                self.conditions.append(TypedConstraint(left.value, relation.text, right.value))
            left, earlier = right, relation.written


class _Side:
    """One side of a row. `name` is its variable, if it is written as that name alone."""

    def __init__(self, reader: Reader) -> None:
        start = reader.at
        self.value: Linear = reader.expression()
        self.tokens = reader.tokens[start : reader.at]
        self.name = self.tokens[0].text if len(self.tokens) == 1 and self.tokens[0].kind == "name" else None

    def is_no_limit(self, relation: str) -> bool:
        """Only a number written as 1e30 is: one with all its digits is meant as it stands."""
        if set(self.value) != {CONSTANT} or not is_infinite(relation, self.value[CONSTANT]):
            return False
        return "e" in self.tokens[-1].text.lower() and not holds(shape_of(self.tokens), "nw")
