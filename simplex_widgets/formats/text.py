"""A problem from plain text."""

from __future__ import annotations

import re
from fractions import Fraction

from ..core.errors import InputError
from ..core.limits import check_size
from ..core.lp import LP, Bound
from ..core.numbers import ZERO
from ..core.tableau import Tableau
from .expressions import CONSTANT, Linear, Reader
from .tokens import Token, statements

_SENSE = re.compile("(max|min)(imi[sz]e)?", re.IGNORECASE)
_OPENERS = (("subject", "to"), ("such", "that"), ("s.t.",), ("s.t",), ("and",), ("where",))
_FREE = ("free", "urs", "unrestricted")
_TURNED = {"<=": ">=", ">=": "<=", "=": "="}


def parse(text: str) -> LP:
    """Read a problem such as "max x1 + x2; x1 + 2x2 <= 6", one statement to a line or between semicolons."""
    if not isinstance(text, str):
        raise InputError(f"parse needs text, not {type(text).__name__}.")
    draft = _Draft()
    for tokens in statements(text):
        draft.read(Reader(tokens, draft.seen))
    return draft.finished()


def as_problem(problem: LP | Tableau | str) -> LP | Tableau:
    if isinstance(problem, str):
        return parse(problem)
    if not isinstance(problem, LP | Tableau):
        raise InputError(f"The problem must be an LP, a Tableau or text, not {type(problem).__name__}.")
    return problem


class _Draft:
    def __init__(self) -> None:
        self.seen: dict[str, Token] = {}
        self.sense = ""
        self.objective: Linear = {}
        self.objective_name: Token | None = None
        self.rows: list[tuple[Linear, str, str | None]] = []
        self.bounds: dict[str, Bound] = {}
        self.last_sign: Token | None = None

    def read(self, reader: Reader) -> None:
        if _SENSE.fullmatch(reader.peek().text):
            self._objective(reader)
        else:
            _skip_opener(reader)
            while reader.peek().kind != "end":
                self._condition(reader)
                if not reader.accept(","):
                    break
        if reader.peek().kind != "end":
            raise reader.peek().error(
                "this was not expected. Give each statement its own line, or put ; between."
            )

    def _objective(self, reader: Reader) -> None:
        word = reader.take()
        if self.sense:
            raise word.error("this is a second objective, and a problem has one.")
        self.sense = word.text[:3].lower()
        reader.accept(":")
        if reader.peek().kind == "name" and reader.peek(1).text in ("=", ":"):
            self.objective_name = reader.take()
            reader.take()
        self.objective = reader.expression()

    def _condition(self, reader: Reader) -> None:
        start, label = reader.peek(), None
        if start.kind == "name" and reader.peek(1).kind == ":":
            label = reader.take().text
            reader.take()
        if (
            start.kind == "name"
            and label is None
            and (reader.peek(1).kind == "," or reader.peek(1).text.lower() in _FREE)
        ):
            self._sign_list(reader)
            return
        left = reader.expression()
        if reader.peek().kind != "relation":
            raise reader.peek().error(
                "a relation (<=, >= or =) is missing. An objective begins with max or min."
            )
        relations = []
        while reader.peek().kind == "relation":
            relation, right = reader.take(), reader.expression()
            relations.append(relation.text)
            if len(relations) > 1 and (len(set(relations)) > 1 or relation.text == "="):
                raise relation.error("the relations of a two-sided row must both be <= or both be >=.")
            self._compare(left, relation, right, label)
            left = right

    def _sign_list(self, reader: Reader) -> None:
        variables = [reader.variable()]
        while reader.accept(","):
            variables.append(reader.variable())
        token = reader.take()
        if token.text.lower() in _FREE:
            for variable in variables:
                self._sign(variable, (None, None), token)
            return
        if token.kind != "relation":
            raise token.error("a list of variables ends in >= 0, <= 0 or free.")
        limit = reader.expression()
        for variable in variables:
            self._compare({variable: Fraction(1)}, token, limit, None)

    def _compare(self, left: Linear, token: Token, right: Linear, label: str | None) -> None:
        relation = token.text
        if set(left) == {CONSTANT}:
            left, right, relation = right, left, _TURNED[relation]
        variable = next(iter(left))
        if label is None and variable != CONSTANT and left == {variable: 1} and set(right) == {CONSTANT}:
            limit = right[CONSTANT]
            low, high = self.bounds.get(variable, (None, None))
            # Any other limit on one variable, such as x <= 4, is a row.
            if relation == ">=" and limit <= 0 and low is None:
                return self._sign(variable, (limit, high), token)
            if relation == "<=" and limit == 0 and variable not in self.bounds:
                return self._sign(variable, (None, ZERO), token)
        difference = left | {name: left.get(name, ZERO) - a for name, a in right.items()}
        return self.rows.append((difference, relation, label))

    def _sign(self, variable: str, bound: Bound, token: Token) -> None:
        earlier = self.bounds.get(variable, bound)
        if (None, None) in (earlier, bound) and earlier != bound:
            raise token.error(f"{variable} is said to be free and to have a bound. Keep one of the two.")
        self.bounds[variable], self.last_sign = bound, token

    def finished(self) -> LP:
        if not self.sense:
            raise InputError(
                "Line 1: there is no objective. Add a line such as 'max x1 + x2', or 'max 0' for none.", 1
            )
        names = self._names()
        check_size(len(self.rows), len(names))
        unsigned = [name for name in names if name not in self.bounds]
        if self.last_sign and (open_question := [name for name in unsigned if not self._is_positive(name)]):
            name = open_question[0]
            raise self.last_sign.error(
                f"{name} has no sign, but other variables do. Add '{name} >= 0' or '{name} free'."
            )
        return LP(
            [self.objective.get(name, 0) for name in names],
            [[row.get(name, 0) for name in names] for row, _, _ in self.rows],
            [-row.get(CONSTANT, ZERO) for row, _, _ in self.rows],
            self.sense,
            [relation for _, relation, _ in self.rows],
            [self.bounds.get(name, (0, None)) for name in names],
            names,
            constant=self.objective.get(CONSTANT, 0),
            row_names=[label for _, _, label in self.rows],
            objective_name=self.objective_name.text if self.objective_name else None,
            notes=() if self.bounds else ["No signs were stated, so every variable is non-negative."],
        )

    def _is_positive(self, name: str) -> bool:
        """A row such as x >= 2 settles the sign."""
        return any(
            set(row) == {name, CONSTANT} and row[name] > 0 >= row[CONSTANT] and relation != "<="
            for row, relation, _ in self.rows
        )

    def _names(self) -> list[str]:
        if not self.seen:
            raise InputError("Line 1: the problem has no variable.", 1)
        spellings: dict[str, str] = {}
        for name, token in self.seen.items():
            earlier = spellings.setdefault(name.replace("_", "").casefold(), name)
            if earlier != name:
                raise token.error(
                    f"{name} and {earlier} look like one variable. Spell them the same, or rename one."
                )
            if self.objective_name and name == self.objective_name.text:
                raise token.error(f"{name} is the objective's name, so it cannot be a variable too.")
        indexed = [re.fullmatch(r"(\D+)([0-9]{1,9})", name) for name in self.seen]
        if all(indexed) and len({match[1] for match in indexed if match}) == 1:
            return [match[0] for match in sorted(filter(None, indexed), key=lambda match: int(match[2]))]
        return list(self.seen)


def _skip_opener(reader: Reader) -> None:
    for words in _OPENERS:
        if all(reader.peek(k).text.lower() == word for k, word in enumerate(words)):
            reader.at += len(words)
            reader.accept(":")
            return
