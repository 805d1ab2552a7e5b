"""Why a pivot rule picks its column, and its row in a tie."""

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.phases import has_found_start
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.rules import RuleWords, compared, verdict_on_rule, words_for
from simplex_widgets.words.symbols import listed, name, names, point


def on_rule(v: Verdict[Basis], layout: Layout) -> Explanation | None:
    t, rule = v.before, v.rule
    if rule is None or not v.lawful or not t.has_objective or has_found_start(t):
        return None
    words = words_for(rule)
    if v.rule_choice is None and v.follows_rule:
        return Explanation(
            f"{words.title} allows this.", "But the tableau before it had settled the problem already."
        )
    if v.rule_choice is None:
        return Explanation(f"{words.title} stops here.", "The tableau before this pivot settled the problem.")
    entering, leaving = v.rule_choice
    assert entering is not None
    column = _on_column(t, entering, words, layout)
    row = _on_row(t, entering, leaving, rule.name == "lexicographic") if words.takes and leaving else ""
    if v.follows_rule and rule.name == "lexicographic" and v.entering == entering and v.leaving != leaving:
        other_books = (
            f"Some books compare the starting basis's columns instead, and that gives row {name(v.leaving)}."
        )
        return Explanation(f"{words.title} allows this, as some books have it.", sentences(row, other_books))
    choice = f"column {name(entering)}" + (f", row {name(leaving)}" if leaving else ", which no row limits")
    return verdict_on_rule(v, choice, (column, row), entering == v.entering)


def _on_column(t: Basis, entering: str, words: RuleWords, layout: Layout) -> str:
    choices = t.entering_choices()
    if not words.takes:
        return ""
    m_first = "While an artificial variable is positive, only columns that improve the M part count."
    m_first = m_first if choices != t.improving() else ""
    if len(choices) == 1:
        return sentences(m_first, f"{name(entering)} is the only {'one' if m_first else 'improving column'}.")
    return sentences(m_first, compared(t, entering, choices, words, layout))


def _on_row(t: Basis, entering: str, leaving: str, is_lexicographic: bool) -> str:
    tied = t.leaving_choices(entering)
    if len(tied) == 1:
        return ""
    if not is_lexicographic:
        return f"Rows {names(tied)} tie, and the lowest index, {name(leaving)}, leaves."
    order = t.lexicographic_order
    quotients = {
        basic: [
            value / t.entry(entering, basic)
            for value in (t.rhs[t.row_of(basic)], *(t.entry(variable, basic) for variable in order))
        ]
        for basic in tied
    }
    width = next(
        k
        for k in range(1, len(order) + 2)
        if all(quotients[basic][:k] != quotients[leaving][:k] for basic in tied if basic != leaving)
    )
    reordered = (
        "Read left to right, the rows did not start lexicographically positive, so the starting basis's "
        "columns are compared first."
    )
    return sentences(
        f"Rows {names(tied)} tie.",
        "" if order == t.variables else reordered,
        f"Divide each row of the tableau by its entry for {name(entering)}, and compare the right-hand side, "
        f"then {names(order[: width - 1])}:",
        listed([f"row {name(basic)} gives {point(quotients[basic][:width])}" for basic in tied]) + ".",
        f"Row {name(leaving)} is lexicographically smallest.",
    )
