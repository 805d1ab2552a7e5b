"""Hints for each stage of the revised method, from a nudge to the step. In a question none names the result."""

from simplex_widgets.core.tableau.phases import drive_out_moves, has_found_start
from simplex_widgets.words import phrases as say
from simplex_widgets.words.phrases import objective, rate
from simplex_widgets.words.rules import called
from simplex_widgets.words.symbols import GOALS, listed, name, names, number, operand, point

from . import words
from .attempt import RevisedAttempt
from .basis import RevisedBasis
from .choices import is_ray, may_enter


def ladder(attempt: RevisedAttempt, tells_result: bool) -> list[str]:
    here, entering = attempt.tableau, attempt.stage.entering
    if not here.is_feasible:
        return _from_outside(here)
    if has_found_start(here):
        return _at_end_of_phase_one(here, entering)
    if attempt.has_proof:
        last = (
            f"So stop. {words.on_result(here, entering).headline}"
            if tells_result
            else "So stop, and state the result."
        )
        return [*_at_the_end(here, entering), last]
    if entering and not may_enter(here, entering):
        return [
            f"Look again at the price of {name(entering)}. Which sign improves {objective(here)}?",
            f"{words.why_not_entering(here, entering)} Choose another column.",
        ]
    if entering and (rows := attempt.rows_by_rule(entering)):
        return _on_ratios(here, entering, rows)
    nudge, *rest = _on_columns(attempt)
    if entering and attempt.steering:
        nudge = f"{name(entering)} improves {objective(here)}, but it is not what {called(attempt.steering)} takes."
    return [nudge, *rest]


def _on_columns(attempt: RevisedAttempt) -> list[str]:
    here = attempt.tableau
    improving = [variable for variable in here.improving() if variable in attempt.stage.priced]
    # With no rule, the first improving price will do. A rule may have to compare them all.
    if attempt.unpriced and (attempt.steering or not improving):
        return _on_pricing(here, attempt.unpriced[0], has_begun=bool(attempt.stage.priced))
    return _on_choosing(attempt, improving)


def _on_pricing(here: RevisedBasis, variable: str, has_begun: bool) -> list[str]:
    x, cost = name(variable), here.costs[here.form.index(variable)]
    aim = (
        f"Phase I brings {objective(here)}, the sum of the artificials, down to 0. "
        if here.phase == "one"
        else ""
    )
    nudge = (
        "Not every column is priced, and one of the others may be the one to enter."
        if has_begun
        else f"{aim}To find a column that improves {objective(here)}, price the columns: each price is c − pA."
    )
    return [
        nudge,
        f"{x} has the cost c = {number(cost)} and the column A = {point(here.original_column(variable))}, "
        f"and p = {point(here.multipliers)}. Multiply p by A, and take that from c.",
        f"{words.price_working(here, variable)} Click the ? under {x}.",
    ]


def _on_choosing(attempt: RevisedAttempt, improving: list[str]) -> list[str]:
    here, rule = attempt.tableau, attempt.steering
    by_rule = (attempt.next_choice() or (None, None))[0]
    chosen = by_rule if by_rule in improving else improving[0]
    assert chosen is not None
    prices = listed([f"{name(variable)} has {number(here.reduced_cost(variable))}" for variable in improving])
    which = f"Which does {called(rule)} take?" if rule else "Any of them may enter."
    return [
        f"We {GOALS[here.sense]} {objective(here)}, so look in the row c − pA for a {words.improving_sign(here)} price.",
        f"Of the prices that improve {objective(here)}, {prices}. {which}"
        if len(improving) > 1
        else f"One price improves {objective(here)}: {prices}.",
        f"Let {name(chosen)} enter, as {rate(here, chosen)}. Click its price.",
    ]


def _on_ratios(here: RevisedBasis, entering: str, rows: list[str]) -> list[str]:
    x, tied, step = name(entering), here.leaving_choices(entering), here.step(entering)
    assert step is not None
    ratios = [
        f"{operand(value)} ÷ {operand(entry)} for {name(basic)}"
        for basic, value, entry in zip(here.basis, here.rhs, here.column(entering), strict=True)
        if entry > 0
    ]
    tie = f" ({names(tied)} tie)" if len(tied) > 1 else ""
    return [
        f"As {x} rises by 1, each basic variable falls by its entry of u. Which of them reaches 0 first?",
        f"Only a positive entry of u has a ratio, value ÷ u. That gives {listed(ratios)}. Take the smallest.",
        f"Click the {number(here.entry(entering, rows[0]))} in u, in the row of {name(rows[0])}: "
        f"its ratio, {number(step)}, is the smallest{tie}.",
    ]


def _at_the_end(here: RevisedBasis, entering: str | None) -> list[str]:
    z = objective(here)
    if entering and is_ray(here, entering):
        return [
            f"Which entries of u = {point(here.column(entering))} limit how far {name(entering)} can rise?",
            f"None is positive, so no basic variable falls, and {rate(here, entering)}.",
        ]
    stuck = f"{z} cannot {'rise above' if here.sense == 'max' else 'fall below'} {number(here.objective)}"
    need = " A point that met every constraint would make it 0." if here.phase == "one" else ""
    return [
        f"We {GOALS[here.sense]} {z}, and every column is priced. Is any price {words.improving_sign(here)}?",
        f"None is, so {stuck}.{need}",
    ]


def _at_end_of_phase_one(here: RevisedBasis, entering: str | None) -> list[str]:
    moves = drive_out_moves(here)
    if not moves:
        return [
            f"Phase I was to bring {objective(here)} down to 0. Where is it now?",
            f"{objective(here)} = 0, so {say.position(here)} meets every constraint. Press Start Phase II.",
        ]
    variable, leftover = next((move for move in moves if move[0] == entering), moves[0])
    x, artificial, entry = name(variable), name(leftover), number(here.entry(variable, leftover))
    nudge = (
        f"{objective(here)} = 0, but the artificial variable {artificial} is still basic. It has to leave."
    )
    if variable == entering:
        return [
            nudge,
            f"Click the {entry} in u, in the row of {artificial}. The step is 0, so its sign does not matter.",
        ]
    row = here.inverse[here.row_of(leftover)]
    return [
        nudge,
        f"Its row of B⁻¹ is {point(row)}. Find a column, not an artificial one, whose product with that row is not 0.",
        f"For {x} the product is {words.sum_of_products(row, here.original_column(variable))} = {entry}. "
        f"Price {x}, and click the price to let it enter.",
    ]


def _from_outside(here: RevisedBasis) -> list[str]:
    return [
        f"The method needs every value to be 0 or more, and here {say.values(here, list(here.negative))}.",
        "Undo the pivot that made a value negative. Then take the smallest ratio among the positive entries of u.",
    ]
