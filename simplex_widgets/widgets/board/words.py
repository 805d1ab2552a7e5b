"""The board's own sentences. Those about the mathematics are in `words/`."""

from collections.abc import Sequence

from simplex_widgets.core.simplex.attempt import Step
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import AnyBasis, Basis
from simplex_widgets.core.tableau.perturbation import breaks_ties_as_perturbed, is_perturbed_below_zero
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import name, names

TEST_MODE = Explanation(
    "Test mode: nothing is judged until you state the result.",
    "Click an entry to pivot on it: its column's variable enters the basis, and its row's leaves.",
)
KEPT_AS_IT_WAS = Explanation("", "Guided mode keeps the tableau as it was. Try another entry.")
NO_MATCHING_PIVOT = Explanation(
    "No primal pivot matches this one.", "A free dual variable belongs to an equation, which has no slack."
)
NO_DUAL_TABLEAU = (
    "The dual has no tableau to match this one: an artificial variable is basic, "
    "or a free variable is not. Its point is given below."
)
WAYS_OUT = {"bland": "Go on by Bland's rule", "lexicographic": "Go on by the lexicographic rule"}


def basic_in_dual(variable: str) -> Explanation:
    return Explanation(
        f"{name(variable)} is basic already.", "Choose a variable that is not in the dual's basis."
    )


def no_dual(most: int) -> str:
    return f"The dual is shown for an objective, 1 to {most} rows and up to {most} variables."


def move_label(v: Verdict[Basis], reveals: bool = True) -> str:
    label, fault = f"{name(v.entering)} in, {name(v.leaving)} out", v.method.voice.faults.get(v.kind)
    return f"{label} ✗ {fault}" if fault and reveals else label


def step_labels(steps: Sequence[Step[AnyBasis]], reveals: bool) -> list[str]:
    later = (f"{s.pivots}. {move_label(s.verdict, reveals)}" if s.verdict else "Phase II" for s in steps[1:])
    return ["Start", *later]


def on_matrices(t: Tableau, has_pivoted: bool) -> str:
    return sentences(
        f"B is the columns of {names(t.basis)} in the equations Ax = b. The tableau is B⁻¹A beside B⁻¹b.",
        "The last pivot multiplied the constraint rows, and B⁻¹, by Q on the left." if has_pivoted else "",
    )


def on_perturbation(t: Tableau) -> str:
    start = ", ".join(map(name, t.anchor.basis))
    other_order = (
        "The lexicographic rule reads all the columns from the left, so it may break a tie another way."
    )
    below_zero = "A value here is below 0, because an earlier tie was not broken by this test."
    return sentences(
        f"Add ε, ε², … to the right-hand sides of the starting rows ({start}), for a tiny ε > 0. No value is "
        "then 0, and no two ratios tie: compare the constants first, then the coefficients of ε, then of ε². "
        "That is a lexicographic test, on the columns of the starting basis.",
        "" if breaks_ties_as_perturbed(t) else other_order,
        below_zero if is_perturbed_below_zero(t) else "",
    )
