"""MPS format, fixed and free."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP

from .draft import CONSTANT, INFINITE, Draft, Linear, is_infinite
from .quotes import summary_note
from .source import Token

_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_GAPS = (0, 3, 12, 13, 22, 23, 36, 37, 38, 47, 48)
_RELATIONS = {"L": "<=", "G": ">=", "E": "=", "N": ""}
_WITH_VALUE = {"UP": "<=", "UI": "<=", "LO": ">=", "LI": ">=", "FX": "="}
_HEADINGS = ("NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA")


def read_mps(source: str) -> LP:
    """Fixed columns where the file keeps to them, as only they allow blank fields and spaces in names."""
    # A web page gives unbreakable spaces, and often indents the whole file.
    source = textwrap.dedent(source.replace("\u00a0", " "))
    try:
        return _MpsReader(is_fixed=True).read(source)
    except InputError as fixed_error:
        try:
            return _MpsReader(is_fixed=False).read(source)
        except InputError as free_error:
            raise (
                fixed_error if (fixed_error.line or 0) > (free_error.line or len(source)) else free_error
            ) from None


class _MpsReader:
    def __init__(self, is_fixed: bool) -> None:
        self.is_fixed, self.draft = is_fixed, Draft("min")
        self.unread: list[str] = []
        self.kinds: dict[str, str] = {}
        self.rows: dict[str, Linear] = {}
        self.ranges: dict[str, Fraction] = {}
        self.columns: dict[str, None] = {}
        self.sets: dict[str, str] = {}
        self.has_lower: set[str] = set()
        self.binaries: set[str] = set()
        self.column, self.is_integer = "", False

    def read(self, source: str) -> LP:
        handlers: dict[str, Callable[[Token, str], None]] = {
            "OBJSENSE": self._sense,
            "OBJNAME": self._objective_name,
            "ROWS": self._row,
            "COLUMNS": self._column,
            "RHS": self._right_side,
            "RANGES": self._right_side,
            "BOUNDS": self._bound,
        }
        section = ""
        for match in re.finditer("[^\n]+", source):
            line, words = (
                Token("line", match[0].rstrip(), match.start(), match.end(), source),
                match[0].split(),
            )
            if line.text.upper().startswith("*SENSE:MAX"):  # how PuLP marks a maximum
                self.draft.sense = "max"
            # The name of the problem is one word, as a rule.
            is_remark = line.text.startswith("*") or (
                line.text.upper().startswith("NAME ") and len(words) > 2
            )
            if is_remark and not re.fullmatch(r"(?i)\*SENSE:\w+|[-*= ]+", line.text):
                self.unread.append(line.text)
            if not words or line.text.startswith("*"):
                continue
            word, is_indented = words[0].upper(), line.text[0].isspace()
            has_value = word.startswith(("NAME", "OBJ")) and not (is_indented and section)
            if word in _HEADINGS and (len(words) == 1 or has_value):
                section = word
                if section == "ENDATA":
                    self.unread += filter(str.strip, source[match.end() :].split("\n"))
                    return self._finished(line)
                if len(words) > 1 and section in handlers:
                    handlers[section](line._replace(text=words[1]), section)
            elif section in handlers and (is_indented or len(words) > 1 or section.startswith("OBJ")):
                handlers[section](line, section)
                check_size(len(self.rows) - 1, len(self.columns))
            else:
                raise line.error(f"{words[0][:30]} is not a section of a linear program in MPS format.")
        raise Token("", "", len(source), len(source), source).error(
            "the file has no ENDATA, so it may have been cut short."
        )

    def _fields(self, line: Token, section: str) -> list[str]:
        """The six fields of fixed MPS, with blanks where they are left out."""
        text = line.text
        if self.is_fixed:
            text = text[:72]
            text = next((text[:k] for k in (14, 39) if text[k : k + 1] == "$"), text)
            if "\t" in text or text[61:].strip() or any(text[k : k + 1].strip() for k in _GAPS):
                raise line.error("this line does not keep to the columns of fixed MPS.")
            return [text[start:stop].strip() for start, stop in _FIELDS]
        words = re.split(r"\s\$\s", text)[0].split()
        if section == "BOUNDS":
            has_set = len(words) > (3 if words[0].upper() in _WITH_VALUE else 2) if words else False
            words[1:1] = [] if has_set else [""]
        elif section != "ROWS":
            words = [""] * (1 if len(words) % 2 else 2) + words
        if len(words) > {"ROWS": 2, "BOUNDS": 4}.get(section, 6):
            raise line.error("this line has too many fields.")
        return words + [""] * (6 - len(words))

    def _sense(self, line: Token, _: str) -> None:
        if not re.fullmatch(r"(max|min)(imi[sz]e)?", word := line.text.strip().lower()):
            raise line.error("OBJSENSE must be MAX or MIN.")
        self.draft.sense = word[:3]

    def _objective_name(self, line: Token, _: str) -> None:
        self.draft.objective_name = line.text.strip()

    def _row(self, line: Token, section: str) -> None:
        kind, name, *_ = self._fields(line, section)
        if kind.upper() not in _RELATIONS or not name:
            raise line.error("a row is N, L, G or E, and then its name.")
        if name in self.rows:
            raise line.error(f"the row {name} is repeated.")
        self.kinds[name], self.rows[name] = _RELATIONS[kind.upper()], {}

    def _pairs(self, line: Token, fields: list[str]) -> list[tuple[str, Fraction]]:
        pairs = [(fields[2], fields[3]), (fields[4], fields[5])][: 2 if any(fields[4:]) else 1]
        for row, _ in pairs:
            if row not in self.rows:
                raise line.error(f"there is no row {row[:30]!r} in ROWS.")
        return [(row, _number(line, value)) for row, value in pairs]

    def _column(self, line: Token, section: str) -> None:
        if "'MARKER'" in line.text.upper():
            self.is_integer = "'INTORG'" in line.text.upper()
            return
        fields = self._fields(line, section)
        self.column = fields[1] or self.column * self.is_fixed
        if not self.column:
            raise line.error("a column's name is missing, or a number.")
        self.columns[self.column] = None
        if self.is_integer:
            self.draft.integers.add(self.column)
        for row, value in self._pairs(line, fields):
            if self.column in self.rows[row]:
                raise line.error(f"{self.column} has a second entry in the row {row}.")
            self.rows[row][self.column] = value

    def _is_first_set(self, section: str, name: str) -> bool:
        # A blank name goes on with the set before it.
        current = self.sets["last " + section] = name or self.sets.get("last " + section, "")
        if self.sets.setdefault(section, current) != current:
            self.draft.notes.append(f"The file has several {section} sets; the first is used.")
        return self.sets[section] == current

    def _right_side(self, line: Token, section: str) -> None:
        fields = self._fields(line, section)
        for row, value in self._pairs(line, fields) if self._is_first_set(section, fields[1]) else ():
            if section == "RHS":
                self.rows[row][CONSTANT] = -value
            else:
                self.ranges[row] = value

    def _bound(self, line: Token, section: str) -> None:
        kind, group, name, text, *_ = self._fields(line, section)
        kind, draft = kind.upper(), self.draft
        if kind not in (*_WITH_VALUE, "FR", "MI", "PL", "BV"):
            raise line.error(f"{kind[:9]} is not a bound of a linear program.")
        if name not in self.columns:
            raise line.error(f"there is no column {name[:30]!r} in COLUMNS.")
        if not self._is_first_set(section, group):
            return
        if kind in _WITH_VALUE:
            value, relation = _number(line, text), _WITH_VALUE[kind]
            if name in self.binaries and value > 1:
                draft.notes.append(
                    f"{name} is binary, but a later bound lets it reach {value}. Solvers differ on this."
                )
            draft.set_bound(name, relation, None if is_infinite(relation, value) else value)
            if relation != "<=":
                self.has_lower.add(name)
            elif value < 0 and name not in self.has_lower:
                draft.set_bound(name, ">=", None)
                draft.notes.append("A variable with only a negative upper bound is given no lower bound.")
        elif kind == "BV":
            draft.set_binary(name)
            self.binaries.add(name)
        else:
            draft.set_bound(name, {"FR": "=", "MI": ">=", "PL": "<="}[kind], None)
        if kind in ("LI", "UI"):
            draft.integers.add(name)

    def _finished(self, line: Token) -> LP:
        draft = self.draft
        free = [name for name, relation in self.kinds.items() if not relation]
        if draft.objective_name and draft.objective_name not in free:
            raise line.error(f"OBJNAME names {draft.objective_name}, which is not an N row.")
        draft.objective_name = draft.objective_name or next(iter(free), None)
        draft.objective = self.rows.get(draft.objective_name or "", {})
        if len(free) > 1:
            draft.notes.append("N rows other than the objective are left out.")
        for name, relation in self.kinds.items():
            row, width = self.rows[name], self.ranges.get(name)
            sides = [(relation, ZERO)] if relation else []
            if relation and width is not None:
                relation = relation if relation != "=" else ">=" if width > 0 else "<="
                far = ("<=", abs(width)) if relation == ">=" else (">=", -abs(width))
                sides = [(relation, ZERO), far] if width else [("=", ZERO)]
            for side, offset in sides:
                if not is_infinite(side, offset) and not is_infinite(side, -row.get(CONSTANT, ZERO)):
                    draft.add_row(row, side, {CONSTANT: offset}, name)
        if draft.integers - set(draft.bounds):
            draft.notes.append(
                "An integer variable with no bounds is given no upper bound. HiGHS and some other solvers make it 0 or 1."
            )
        draft.notes += summary_note(unread=self.unread)
        return draft.lp(list(self.columns))


def _number(line: Token, text: str) -> Fraction:
    if text.lower().lstrip("+-") in ("inf", "infinity"):
        return Fraction(-INFINITE if text.startswith("-") else INFINITE)
    place = line._replace(at=line.at + max(line.text.rfind(text), 0))
    return place.number(re.sub("(?<=[0-9.])[dD]", "e", text))
