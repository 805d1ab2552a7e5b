"""The statements of a typed text, put together as a problem or as rows, with what each of them became."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.problem.lp import FREE, LP, Constraint
from simplex_widgets.formats.draft import Draft, in_order
from simplex_widgets.formats.expressions import NOT_UNDERSTOOD, Reader
from simplex_widgets.formats.numbers import DecimalMarks, marks_in
from simplex_widgets.formats.signs import Signs
from simplex_widgets.formats.source import Token, checked

from . import keywords, prose
from .account import Account, Aside
from .cautions import (
    as_in_lindo,
    note_fixed_variables,
    note_labelled_bound,
    note_late_row,
    note_overruled_signs,
    note_ranges,
    note_stray_objective,
)
from .conditions import Condition, impose
from .dashes import doubt_dashes
from .gate import pass_gate
from .grammar import Grammar
from .labels import take_labels
from .lines import lines_of
from .matrices import written_out
from .names import doubt_names, in_one_case, note_lone_names
from .notation import doubt_notation, doubt_thousands, note_strict_relation
from .objective import resolve_name, take_heading, with_labelled_formula
from .phrases import tokens_of
from .shapes import INDICES, holds, uses_in
from .statements import Statement, is_variable_list, statements_of
from .subjects import Subjects
from .two_readings import settle_doubts

_END = re.compile(r"^[ \t]*(?i:end)[ \t]*$| END[ \t]*$", re.MULTILINE)
_TERM = re.compile(r"(?<=[-+d*)}])[nw]|[nw](?=[-+*/])")


class Part(NamedTuple):
    """A statement, which was written from `at` up to `end`, and what it says. The objective has no `conditions`."""

    at: int
    end: int
    label: str | None
    conditions: list[Condition] | None


class Reading(NamedTuple):
    """A problem with the text that it was read from. Only typed text has `parts` and `asides`."""

    lp: LP
    source: str
    parts: Sequence[Part] = ()
    asides: Sequence[Aside] = ()
    # The variables that are taken to be non-negative, as the text gives them no sign.
    unsigned: Sequence[str] = ()


def read_typed(source: str) -> Reading:
    text = _ProblemReader(source)
    text.read_declarations()
    text.read_objective()
    text.read_conditions()
    resolve_name(text.draft, text.seen, text.account)
    text.account_for_the_rest()
    names = list(dict.fromkeys([*text.declared, *in_order(text.seen)]))
    text.signs.settle(names, text.seen)
    text.draft.notes += [*text.account.numbered_notes(), *text.summary]
    parts = [Part(each.at, each.end, each.label, conditions) for each, conditions in text.said]
    parts += [Part(text.objective.at, text.objective.end, None, None)] if text.objective else []
    return Reading(text.draft.lp(names), source, parts, text.asides, text.signs.assumed)


def parse_rows(typed: str, names: Sequence[str]) -> list[Constraint]:
    """Read constraints on the variables `names`. A bound or a sign is a row like any other."""
    text = _ProblemReader(checked(typed))
    text.declared, text.draft.sense = list(names), "max"
    for statement in text.statements:
        if word := statement.sense:
            raise word.error("give a constraint here, not an objective.")
        text.seen |= {
            token.text: token for token in statement.tokens if token.kind == "name" and token.text in names
        }
    text.read_conditions()
    for name, token in text.seen.items():
        if name not in names:
            raise token.error(f"{name} is not a variable of the problem, which has {', '.join(names[:20])}.")
    text.account_for_the_rest()
    text.draft.bounds = dict.fromkeys(names, FREE) | text.draft.bounds
    if rows := list(text.draft.lp(names).all_constraints):
        return rows
    raise InputError(f"Line 1: there is no constraint. Write one such as {names[0]} <= 5.", 1)


class _ProblemReader:
    """`seen` has each variable's first token, and `declared` the variables that the text lists as such."""

    def __init__(self, source: str) -> None:
        self.account = account = Account(tokens_of(source))
        labelled = take_labels(statements_of(lines_of(account), account), account)
        self.statements = written_out(prose.without_ampl_commands(with_labelled_formula(labelled)), account)
        # A text that ends as a solver's does is read as that solver reads it.
        self.end = _END.search(source)
        self.draft = Draft()
        self.signs = Signs(self.draft, is_for_solver=self.end is not None)
        self.marks_used = marks_in(token for each in self.statements for token in each.tokens)
        self.marks = DecimalMarks(comma=self.marks_used.comma)
        self.seen: dict[str, Token] = {}
        self.declared: list[str] = []
        self.said: list[tuple[Statement, list[Condition]]] = []
        self.objective: Statement | None = None
        self.is_continental = False
        self.asides: list[Aside] = []
        self.summary: list[str] = []

    def read_declarations(self) -> None:
        for statement in filter(prose.is_declaration, self.statements):
            with _blaming(statement):
                grammar = Grammar(self._reader(statement.tokens[1:]), self.account.note)
                self._impose(statement, grammar.read_declaration())
        self.statements = [each for each in self.statements if not prose.is_declaration(each)]
        self.declared = list(self.seen)

    def read_objective(self) -> None:
        """It is read first, so that its place in the text does not change the order of the variables."""
        goals = [(statement, word) for statement in self.statements if (word := statement.sense)]
        if not goals:
            raise self._no_objective()
        if len(goals) > 1:
            # In "x <= 480 min" the word is no objective.
            statement, word = next((goal for goal in goals if holds(goal[0].shape, "<>")), goals[1])
            is_objective = (
                statement.shape[0] == "M"
                and not holds(statement.shape, "<>")
                and holds(statement.shape.rpartition(":")[2], "nw")
            )
            cause = (
                "this is a second objective, and a problem has one."
                if is_objective
                else f"this {word.written} {NOT_UNDERSTOOD}"
            )
            raise word.error(cause)
        ((self.objective, word),) = goals
        statement = self.objective
        self.is_continental = bool(re.search("(?i)[sz]ar?$|ice$|ieren?$", word.written))
        with _blaming(statement):
            self.draft.sense, self.draft.objective_name = take_heading(statement, self.account)
            if not self.declared:
                in_one_case(self.statements, self.account)
            if statement.tokens:
                reader = self._reader(statement.tokens)
                self.draft.objective = reader.expression()
                reader.finish()
        self.account.know(statement.tokens)

    def read_conditions(self) -> None:
        doubt_notation(self.statements, self.account)
        if not self.marks_used.point:
            doubt_thousands(self.statements, self.is_continental, self.account)
        others = [statement for statement in self.statements if statement is not self.objective]
        lists = [statement for statement in others if is_variable_list(statement.tokens)]
        for statement in lists:
            statement.tokens = prose.listed_variables(statement.tokens, self.account)
        bare_lists = {id(each) for each in lists if _is_bare_list(each.shape)}
        self._meet_variables(others, bare_lists)
        subjects = Subjects()
        for statement in others:
            if id(statement) in bare_lists:
                self.account.know(statement.tokens)
            elif not prose.is_heading(statement, self.seen):
                statement.tokens = prose.without_lead_in(statement.tokens, self.seen)
                with _blaming(statement):
                    grammar = Grammar(self._reader(statement.tokens), self.account.note, subjects)
                    self._impose(statement, grammar.read())
        self.declared += [
            t.text for each in lists for t in each.tokens if t.kind == "name" and t.text in self.seen
        ]

    def account_for_the_rest(self) -> None:
        self.asides = self.account.all_asides()
        self.summary = pass_gate(self.asides, self.seen, self.draft)
        formulas = [statement.tokens for statement in self.statements]
        uses = uses_in(formulas)
        doubt_dashes(formulas, uses, self.account)
        settle_doubts(self.statements, self.objective, self.seen, self.account)
        doubt_names(self.statements, self.objective, self.seen, self.declared, uses, self.account)
        note_lone_names(self.statements, self.objective, self.seen, uses, self.account)
        conditions = [each for _, said in self.said for each in said]
        note_overruled_signs(conditions, self.draft, self.end is not None, self.account)
        note_fixed_variables(conditions, self.account)
        note_ranges(self.statements, self.seen, self.draft, self.account)
        note_late_row(self.said, self.account)
        if self.objective and self.objective.tokens:
            note_stray_objective(self.objective.tokens[0], self.draft, self.account)
        if not self.end:
            note_strict_relation(self.statements, self.account)

    def _reader(self, tokens: list[Token]) -> Reader:
        return Reader(tokens, self.seen, self.marks, self.account.note)

    def _meet_variables(self, statements: list[Statement], bare_lists: set[int]) -> None:
        """The rows' variables are met first, so that a sign statement may stand anywhere."""
        for statement in statements:
            tokens, shape = statement.tokens, statement.shape
            for found in re.finditer("[nw]", shape) if id(statement) in bare_lists else _TERM.finditer(shape):
                k = found.start()
                after = shape[k + 1 : k + 2]
                is_index = tokens[k].text in INDICES and (
                    after == "E" or (after == "=" and tokens[k - 1].text == "0")
                )
                if not is_index:
                    self.seen.setdefault(tokens[k].text, tokens[k])
            check_size(0, len(self.seen))

    def _impose(self, statement: Statement, conditions: list[Condition]) -> None:
        if self.end:
            conditions = [as_in_lindo(each, self.end.start(), self.account) for each in conditions]
        rows_before = len(self.draft.rows)
        for condition in conditions:
            impose(condition, statement.label, self.signs)
        if re.fullmatch(r"d[<>][nw,]+[<>]d(/d)?|[nw,]+E\[d(,d)?\]", statement.shape):
            self.signs.ranged |= {token.text for token in statement.tokens}
        if statement.label and len(self.draft.rows) == rows_before:
            note_labelled_bound(statement, conditions, self.account)
        check_size(len(self.draft.rows), len(self.seen))
        self.account.know(statement.tokens)
        self.said.append((statement, conditions))

    def _no_objective(self) -> InputError:
        for statement in self.statements:
            if keywords.is_one_of(keywords.SENSE, statement.label or "") and holds(statement.shape, "<>"):
                return statement.tokens[0].error(
                    "the objective's line has an inequality in it. Give each constraint a line of its own."
                )
        if word := next((token for token in self.account.tokens if token.kind == "sense"), None):
            return word.error(
                "no objective was found here. Write it like 'max 3x + 2y', or 'max 0' for none."
            )
        return InputError(
            "Line 1: no objective was found, as nothing says max or min. "
            "Add a line such as 'max x1 + x2', or 'max 0' for none.",
            1,
        )


def _is_bare_list(shape: str) -> bool:
    """It has names alone, and is no sentence."""
    return bool(re.fullmatch("[nw,]*", shape)) and not ("ww" in shape and "," in shape)


@contextmanager
def _blaming(statement: Statement) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        error.span = (statement.at, statement.end)
        raise
