"""Check a student's working under the reading that finds the fewest slips."""

from __future__ import annotations

from contextlib import suppress

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.tableaux.usual import ASSUMED

from . import audit, integer_words, words
from .conclusion import check_conclusion
from .findings import Findings
from .following import FollowedWorking, follow
from .interpreted import InterpretedTableau
from .ledger import Unchecked, place_of
from .marks import check_marks
from .objective import CornerFlips, flip_of
from .outcome import outcome_of
from .posing import Posing, other_posings
from .reading import MOST_TABLEAUX, tableaux_in
from .rounding import agrees, unit_of_text
from .statements import Sentence
from .written import RHS, Written

# Where the objective row and the right-hand side may be, if no label says.
_PLACES = [Layout(objective_row=row, rhs=side) for side in ("right", "left") for row in ("bottom", "top")]
# How many units of the last decimal place each tableau may add to an error, for each unit of a column's largest number.
DRIFT = 5
MOST_SLIPS_IN_ANOTHER = 2


def checked_run(lp: LP, texts: list[str], conclusion: list[Sentence]) -> FollowedWorking:
    run = _in_best_layout(lp, texts)
    first = run.tableaux[0]
    if lp.integer and not run.followed and len(first.rows) > len(lp.standard_form.b):
        raise InputError(integer_words.BEGINS_TOO_LATE, tableau=1)
    for node in run.nodes:
        if not run.found.slips:
            _check_afresh(node.last, run)
    check_marks(run)
    check_conclusion(run, conclusion)
    if run.followed:
        _check_negation(run.followed, run.found)
        _check_dictionary_sign(run.followed, run.found)
        _list_other_senses(run.followed, run.found)
        _list_lone_corner(run.followed, run.found)
    return run


def _in_best_layout(lp: LP, texts: list[str]) -> FollowedWorking:
    runs, fault = [], None
    try:
        tableaux = tableaux_in(texts, ASSUMED)
        if tableaux[0].table.shape == "condensed" and any(each.table.shape == "tableau" for each in tableaux):
            # A condensed table can look like a full one, where its columns happen to be unit columns.
            with suppress(InputError):
                runs.append(_in_best_posing(lp, tableaux_in(texts, Layout(shape="condensed"))))
        runs.append(_in_best_posing(lp, tableaux))
        is_labelled = all(
            each.table.has_heading and all(goal.label for goal in each.goals) for each in tableaux
        )
        best_so_far = min(runs, key=lambda run: run.badness)
        if is_labelled or not best_so_far.found.slips:
            return best_so_far
    except InputError as error:
        if (error.tableau or 0) > MOST_TABLEAUX:
            raise
        fault = error
    for layout in _PLACES:
        with suppress(InputError):
            runs.append(_in_best_posing(lp, tableaux_in(texts, layout)))
    best = min(runs, key=lambda run: run.badness, default=None)
    if fault and not (best and best.followed):
        raise fault
    assert best is not None
    return best


def _in_best_posing(lp: LP, tableaux: list[Written]) -> FollowedWorking:
    """Another is taken only where the first tableau is far from the problem as it was set, and fits that one."""

    def misfit(run: FollowedWorking) -> int:
        return (
            sum(slip.tableau == 1 for slip in run.found.slips) if run.followed else MOST_SLIPS_IN_ANOTHER + 1
        )

    own = _with_either_corner(Posing(lp, lp), tableaux)
    others = other_posings(lp, tableaux[0]) if misfit(own) > 1 else ()
    return min([own, *(_with_either_corner(posing, tableaux) for posing in others)], key=misfit)


def _with_either_corner(posing: Posing, tableaux: list[Written]) -> FollowedWorking:
    """Books differ on the corner's sign, unless the row is an equation or the corner is in a Zj row."""
    flips: CornerFlips = frozenset()
    best = follow(posing, tableaux, flips)
    # Each kind of objective, with the tableau in which it first appears.
    kinds = {
        flip_of(goal.meaning.kind, goal.line): now.written.number
        for now in reversed(best.followed)
        for goal in now.goals
        if goal.meaning and not goal.line.scale and not now.written.has_corner_in_zj(goal.line)
    }
    constraints = {row.line.title for now in best.followed for row in now.rows}
    for kind, first in sorted(kinds.items(), key=lambda pair: pair[1]):
        own = [slip for slip in best.found.slips if slip.row not in constraints]
        if any(slip.column == "rhs" or slip.tableau == first for slip in own):
            other = follow(posing, tableaux, flips | {kind})
            if other.badness < best.badness:
                best, flips = other, flips | {kind}
    return best


def _check_afresh(now: InterpretedTableau, run: FollowedWorking) -> None:
    """The second test. Where no step has a slip, it finds rounding that has added up to a wrong answer."""
    written, found = now.written, run.found
    if None in now.basis:
        return
    tableau = audit.own_tableau(now.form, now.basis)
    if tableau is None:
        found.slip(written, None, None, None, None, "another problem", words.other_problem(written, []))
        return
    drift = DRIFT * sum((each.unit for each in run.tableaux[: written.number]), ZERO)
    for line, column, due in audit.differences(now, tableau, drift):
        # An entry may have fewer decimals than the others.
        if agrees(line.values.get(column, ZERO), due, unit_of_text(line.texts.get(column, ""))):
            continue
        given, due = (written.shown(value, column) for value in (line.values.get(column, ZERO), due))
        said = words.afresh_entry(written, line, column, given, due, is_rounded=bool(drift))
        found.slip(written, line, column, given, due, "rounding" if drift else "entry", said)
        return
    if outcome_of(now) == "optimal" and not audit.is_optimum(now, tableau):
        found.slip(written, None, None, None, None, "rounding", words.only_looks_optimal(written))


def _check_negation(followed: list[InterpretedTableau], found: Findings) -> None:
    """Beside a z column, a maximum's coefficients are negated, unless the student goes on to minimise −z."""
    first = followed[0]
    goal = first.goal
    if not goal or not goal.meaning or goal.meaning.kind == "one" or first.form.lp.sense != "max":
        return
    is_equation = (goal.line.scale or 0) > 0 and not first.written.is_dictionary
    choices = [
        slip for slip in found.slips if slip.tableau == 1 and slip.kind in ("wrong column", "conclusion")
    ]
    column = next((x for x, value in goal.values.items() if value and x != RHS), None)
    if is_equation and goal.meaning.sign > 0 and column and (len(followed) == 1 or choices):
        found.slips[:] = [slip for slip in found.slips if slip not in choices]
        given = goal.values[column]
        said = words.objective_not_negated(first.written, goal.line, column, given, first.form)
        found.slip(first.written, goal.line, column, given, -given, "objective not negated", said)
        found.slips.sort(key=lambda slip: slip.tableau)


def _check_dictionary_sign(followed: list[InterpretedTableau], found: Findings) -> None:
    """An objective that is negated under its own name is one slip, where it first shows."""
    numbers = [
        (now, goal, column)
        for now in followed
        for goal in filter(now.is_negated_equation, now.goals)
        for column, value in goal.values.items()
        if value
    ]
    if not numbers:
        return
    now, goal, column = numbers[0]
    if not now.is_false_equation(goal):
        found.assume(words.taken_as_negated(goal.line.label))
        return
    for later, row, x in numbers:
        found.follows(later.written, row.line, [x])
    given = now.written.shown(goal.values[column], column)
    said = words.objective_negated(now.written, goal.line, column, given, now.form)
    found.slip(now.written, goal.line, column, given, -given, "sign", said)
    found.slips.sort(key=lambda slip: slip.tableau)


def _list_lone_corner(followed: list[InterpretedTableau], found: Findings) -> None:
    """One corner alone cannot show whether a sign that no row operation gives is a book's habit or a slip."""
    corners = [(now.written, goal) for now in followed for goal in now.goals if goal.values.get(RHS)]
    if len(corners) != 1:
        return
    ((written, goal),) = corners
    is_own = goal.line.label != "cj-zj" and not written.has_corner_in_zj(goal.line)
    # A row of the costs as they are, with z in the corner, is a layout of several books.
    if is_own and goal.meaning and goal.meaning.sign == goal.meaning.corner_sign == -1:
        found.ledger.withdraw(place_of(written, goal.line, RHS), words.LONE_CORNER)


def _list_other_senses(followed: list[InterpretedTableau], found: Findings) -> None:
    """A max or min on the objective's own row is no remark, so it is listed here unless it is the problem's."""
    for now in followed:
        table, goal, sense = now.written.table, now.goal, now.form.lp.sense
        is_phase_one = goal and goal.meaning and goal.meaning.kind == "one"
        if table.sense and table.sense != sense and not table.sense_words and not is_phase_one:
            said = f"{table.sense} {now.objective_name}"
            found.unjudged.append(
                Unchecked(said, now.written.number, why=f"the problem asks for a {sense}imum")
            )
