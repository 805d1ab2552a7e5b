"""The variables that a list stands for: "x, y", "x1, …, x5", "xj for j = 1, 2" or "all variables"."""

from __future__ import annotations

import re
from collections.abc import Callable

from simplex_widgets.core.limits import MAX_SIDE
from simplex_widgets.formats.draft import split_index
from simplex_widgets.formats.expressions import Reader
from simplex_widgets.formats.quotes import some
from simplex_widgets.formats.source import Token

from .account import quoted
from .shapes import INDICES, QUALITIES

Note = Callable[[Token, str], None]

_FAMILY = re.compile(r"([^\W\d_]+?)_?([ijk]{1,2}|[ijk]_[ijk]|(?<=_)[a-z])?")
_SPELLING = {"dots": "…", "rule": "…", "in": "=", ")": "", "{": "", "}": "", "overline": ""}


def family_of(name: str) -> str:
    """The names x, xj and x_j may stand for each of x1, x2 and so on, and give "x". Any other gives nothing."""
    return name[0] if re.fullmatch("[A-Za-z](?:_?[ijk])?", name) else ""


class Lists:
    """Reads lists of variables at a reader's place. `variables` are those that the problem's rows and objective have."""

    def __init__(self, reader: Reader, note: Note) -> None:
        self.reader, self.variables, self.note = reader, reader.seen, note

    def is_family(self, token: Token) -> bool:
        """It is xj, beside x1 and x2."""
        stem = family_of(token.text)
        return (
            stem not in ("", token.text) and token.text not in self.variables and f"{stem}1" in self.variables
        )

    def is_index(self, token: Token) -> bool:
        return token.text in INDICES and token.text not in self.variables

    def names(self) -> list[Token]:
        reader, names = self.reader, list[Token]()
        while True:
            if names and reader.accept("dots"):
                reader.accept(",")
                names += self._between(names[-2:], reader.take())
            elif reader.peek().kind in ("name", "all"):
                names.append(reader.take())
            else:
                raise reader.unexpected()
            if (not reader.accept(",") and reader.peek().kind != "dots") or reader.peek().kind in QUALITIES:
                return names
            reader.accept(",")

    def members(self, names: list[Token]) -> list[str]:
        """The variables that these stand for, by the indices that come next, if any do."""
        start = self.reader.at
        indices = self._indices()
        members = [member for name in names for member in self._members(name, indices)]
        if indices is not None:
            said = self.reader.tokens[start : self.reader.at]
            if not members:
                raise said[0].error("no variable has one of these indices.")
            if indices != {index[1] for name in members if (index := split_index(name))}:
                self.note(
                    said[0],
                    f"{quoted(said)} does not match the variables, which are taken to be {some(members)}.",
                )
        return members

    def _between(self, before: list[Token], last: Token) -> list[Token]:
        """The dots of "x1, x3, …, x7" go on by the step before them."""
        first, start, stop = split_index(before[0].text), split_index(before[-1].text), split_index(last.text)
        if not start or (stop[0] if stop else re.sub("_?n$", "", last.text)) != start[0]:
            raise last.error("dots stand between names such as x1 and x5.")
        step = start[1] - first[1] if first and first[0] == start[0] and first != start else 1
        if step < 1 or (stop and (stop[1] <= start[1] or (stop[1] - start[1]) % step)):
            raise last.error(f"the dots do not lead to {last.text} in equal steps. Write each name out.")
        if stop and last.text not in self.variables:
            self.note(last, f"{last.text} is in no row and not in the objective, so it is left out.")
        indexed = ((token, split_index(name)) for name, token in self.variables.items())
        later = (
            (token, i[1])
            for token, i in indexed
            if i and i[0] == start[0] and start[1] < i[1] <= (stop or i)[1]
        )
        return [token for token, index in later if (index - start[1]) % step == 0]

    def _indices(self) -> set[int] | None:
        """The j of ", j = 1, …, 3". None for all of them: "for all j", "j = 1, …, n", or nothing said."""
        reader, ahead = self.reader, 0
        while reader.peek(ahead).kind in (",", "(", "for") and ahead < 4:
            ahead += 1
        letter, following = reader.peek(ahead), reader.peek(ahead + 1)
        is_announced = any(reader.peek(k).kind == "for" for k in range(ahead))
        if not is_announced and not (
            self.is_index(letter) and (following.text == "=" or following.kind == "in")
        ):
            return None
        reader.at += ahead
        tokens = []
        while reader.peek().kind not in ("end", *QUALITIES):
            tokens.append(reader.take())
        said = "".join(_SPELLING.get(token.kind, token.text) for token in tokens).rstrip(",")
        said = re.sub(r"(?<=[0-9])(to|-|:)(?=[0-9n])", "…", said)
        # A bar over "1, 4" is the range from 1 to 4.
        if any(token.kind == "overline" for token in tokens):
            said = said.replace(",", "…")
        if re.fullmatch(r"[a-z](,[a-z])*|[a-z]=1(,2)?,?…,?[a-z]", said):
            return None
        if span := re.fullmatch(r"[a-z]=([0-9]{1,4})(?:,([0-9]{1,4}))?,?…,?([0-9]{1,4})", said):
            first, last = int(span[1]), int(span[3])
            step = int(span[2] or first + 1) - first
            if step > 0 and (last - first) % step == 0:
                return set(range(first, min(last, MAX_SIDE) + 1, step))
        if re.fullmatch(r"[a-z]=[0-9]{1,4}(,[0-9]{1,4})*", said):
            return set(map(int, said[2:].split(",")))
        raise letter.error("these indices were not understood. Write 'for all j', or 'j = 1, …, 4'.")

    def _members(self, token: Token, indices: set[int] | None) -> list[str]:
        if token.kind == "name" and token.text in self.variables:
            return [token.text]
        if token.kind == "all" or token.written.lower() == "all":
            return list(self.variables)
        family = _FAMILY.fullmatch(
            token.written if token.written[0] == '"' else token.text.replace("\u0304", "")
        )
        for flags in (0, re.IGNORECASE) if family else ():
            pattern = re.compile(re.escape(family[1] if family else "") + "([0-9][0-9_]{0,8})", flags)
            if numbered := list(filter(None, map(pattern.fullmatch, self.variables))):
                return [
                    name[0]
                    for name in numbered
                    if indices is None or int(name[1].replace("_", "")) in indices
                ]
        raise token.error(
            f"{token.text} is in no row and not in the objective. Check its spelling, or leave it out."
        )
