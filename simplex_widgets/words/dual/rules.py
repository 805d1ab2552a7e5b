"""Why a pivot rule picks its row, and its column in a tie."""

from collections.abc import Callable
from fractions import Fraction

from simplex_widgets.core.simplex import rules
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.transposed import Transposed
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.rules import RuleWords, compared, verdict_on_rule, words_for
from simplex_widgets.words.symbols import name, names, number


def _score(measure: Callable[[Transposed, str], object]) -> Callable[[Basis, str, Layout], str]:
    def score(t: Basis, row: str, _: Layout) -> str:
        value = measure(Transposed(t), row)
        return number(value) if isinstance(value, Fraction) else "no limit"

    return score


_MOST_NEGATIVE = ("the most negative basic variable", _score(lambda turned, row: -turned.gain_rate(row)))


_TAKES = {
    "dantzig": _MOST_NEGATIVE,
    "largest-increase": ("the row that moves the objective most", _score(rules.increase)),
    "steepest-edge": ("the largest value² ÷ (length of the row)²", _score(rules.steepness)),
    "bland": ("the negative variable with the lowest index", None),
    "random-edge": ("a negative variable drawn at random", None),
    "lexicographic": _MOST_NEGATIVE,
}


def on_rule(v: Verdict[Basis], layout: Layout) -> Explanation | None:
    if v.rule is None or not v.lawful or v.rule_choice is None:
        return None
    t, (entering, leaving), words = v.before, v.rule_choice, words_for(v.rule)
    assert leaving is not None
    turned, row, column = Transposed(t), "", ""
    if words.takes:
        rows, tied = turned.entering_choices(), turned.leaving_choices(leaving)
        own = RuleWords(words.title, words.called, *_TAKES[v.rule.name])
        only = f"{name(leaving)} is the only negative variable."
        row = compared(t, leaving, rows, own, layout) if len(rows) > 1 else only
        if entering and len(tied) > 1:
            how = "perturbing the costs picks" if v.rule.name == "lexicographic" else "the lowest index is"
            column = f"Columns {names(tied)} tie, and {how} {name(entering)}."
    choice = f"row {name(leaving)}" + (
        f", column {name(entering)}" if entering else ", which nothing can mend"
    )
    return verdict_on_rule(v, choice, (row, column), leaving == v.leaving)
