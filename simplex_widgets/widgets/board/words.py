"""The board's own sentences. Those about the mathematics are in `words/`."""

from collections.abc import Sequence

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import Step
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import AnyBasis, Basis
from simplex_widgets.core.tableau.perturbation import breaks_ties_as_perturbed, is_perturbed_below_zero
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import linear, listed, name, names

TEST_MODE = Explanation(
    "Test mode: nothing is judged until you state the result.",
    "Click an entry to pivot on it: its column's variable enters the basis, and its row's leaves.",
)
NO_PIVOT_NEEDED = Explanation("No pivot was made.", "Phase I needs no more. Press Start Phase II.")
KEPT_AS_IT_WAS = Explanation("", "The pivot was not made. Try another entry.")
NO_MATCHING_PIVOT = Explanation(
    "No primal pivot matches this one.", "A free dual variable belongs to an equation, which has no slack."
)
NO_DUAL_TABLEAU = (
    "The dual has no tableau to match this one: an artificial variable is basic, "
    "or a free variable is not. Its point is still drawn."
)
HAS_ENDED = (
    "No more pivots are needed. Is the point feasible, with no artificial variable above 0? "
    "If it is, does any column still improve the objective, with no row to stop it? State what that proves."
)
_VERBS = {"max": "Maximise", "min": "Minimise"}
WAYS_OUT = {"bland": "Go on by Bland's rule", "lexicographic": "Go on by the lexicographic rule"}


def basic_in_dual(variable: str) -> Explanation:
    return Explanation(
        f"{name(variable)} is basic already.", "Choose a variable that is not in the dual's basis."
    )


def no_dual(most: int) -> str:
    return f"The dual is shown for an objective, 1 to {most} rows and up to {most} variables, with no artificial constraint."


def move_label(v: Verdict[Basis], reveals: bool = True) -> str:
    label, fault = f"{name(v.entering)} in, {name(v.leaving)} out", v.method.voice.faults.get(v.kind)
    return f"{label} ✗ {fault}" if fault and reveals else label


def step_label(steps: Sequence[Step[AnyBasis]], position: int, reveals: bool = True) -> str:
    step = steps[position]
    if step.verdict:
        return f"{step.pivots}. {move_label(step.verdict, reveals)}"
    return "Phase II" if position else "Start"


def goal(t: Basis) -> str:
    """What the tableau on show works towards."""
    if not t.form.artificials:
        return goal_of(t.lp) if t.has_objective else "No objective, just pivots"
    terms = linear(zip(t.costs, t.variables, strict=True), 0 if t.phase == "one" else t.form.constant)
    return f"{_VERBS[t.sense]} {name(t.objective_name)} = {terms}"


def goal_of(lp: LP) -> str:
    return f"{_VERBS[lp.sense]} {name(lp.objective_name)} = {linear(zip(lp.c, lp.names, strict=True), lp.constant)}"


def hint(ladder: Sequence[str], level: int) -> Explanation:
    shown = min(level, len(ladder))
    return Explanation(f"Hint {shown} of {len(ladder)}." if len(ladder) > 1 else "Hint.", ladder[shown - 1])


def before_title(step: Step[AnyBasis]) -> str:
    return "Before this pivot" if step.verdict else "End of Phase I"


def on_matrices(t: Tableau, has_pivoted: bool) -> str:
    return sentences(
        f"B is the columns of {names(t.basis)} in the equations Ax = b. The tableau is B⁻¹A beside B⁻¹b.",
        on_negated_equations(t),
        "The last pivot multiplied the constraint rows, and B⁻¹, by Q on the left." if has_pivoted else "",
    )


def on_perturbation(t: Basis, first: Basis) -> str:
    start = ", ".join(map(name, first.basis))
    other_order = (
        "The lexicographic rule reads all the columns from the left, so it may break a tie another way."
    )
    below_zero = "A value here is below 0, because an earlier tie was not broken by this test."
    return sentences(
        f"Add ε, ε², … to the right-hand sides of the starting rows ({start}), for a tiny ε > 0. No value is "
        "then 0, and no two ratios tie: compare the constants first, then the coefficients of ε, then of ε². "
        "That is a lexicographic test, on the columns of the starting basis.",
        "" if breaks_ties_as_perturbed(first) else other_order,
        below_zero if is_perturbed_below_zero(t, first) else "",
    )


def on_negated_equations(t: Basis) -> str:
    rows = [str(i) for i, origin in enumerate(t.form.origins, 1) if origin.sign < 0]
    if not rows:
        return ""
    which = f"Equation {rows[0]} was" if len(rows) == 1 else f"Equations {listed(rows)} were"
    return f"{which} multiplied by −1 at the start."
