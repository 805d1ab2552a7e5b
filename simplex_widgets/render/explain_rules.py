"""Why a pivot rule picks what it picks, and what to do about a cycle."""

from collections.abc import Callable
from typing import NamedTuple

from ..core import rules
from ..core.layouts import Layout
from ..core.phases import has_found_start
from ..core.tableau import Move, Tableau
from ..core.verdict import Verdict
from . import phrases as say
from .phrases import Explanation, sentences
from .symbols import linear, listed, name, names, number, point

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class RuleWords(NamedTuple):
    """A rule's name in a sentence, the column that it takes, and the figure by which it compares columns."""

    title: str
    takes: str
    score: Callable[[Tableau, str, Layout], str] | None = None


def _increase(t: Tableau, variable: str, _: Layout) -> str:
    gain = rules.increase(t, variable)
    return "no limit" if gain is None else number(gain)


def _steepness(t: Tableau, variable: str, _: Layout) -> str:
    # Beside M², the rest of the square counts for nothing.
    return number(rules.steepness(t, variable)).replace("M", "M²")


_BEST_RATE = "the most {sign} {entry} in {row}"
RULE_WORDS = {
    "dantzig": RuleWords("Dantzig's rule", _BEST_RATE, say.shown_cost),
    "largest-increase": RuleWords("The largest-increase rule", "the largest gain, step × rate", _increase),
    "steepest-edge": RuleWords(
        "The steepest-edge rule", "the largest rate² ÷ (length of the edge direction)²", _steepness
    ),
    "bland": RuleWords("Bland's rule", "the improving variable with the lowest index"),
    "random-edge": RuleWords("The random-edge rule", "an improving column drawn at random"),
    "lexicographic": RuleWords("The lexicographic rule", _BEST_RATE, say.shown_cost),
}


def words_for(rule: rules.AnyRule) -> RuleWords:
    """Of a user's rule, nothing is known but its name."""
    is_known = rules.RULES.get(rule.name) is rule and rule.name in RULE_WORDS
    return RULE_WORDS[rule.name] if is_known else RuleWords(f"The rule {rule.name}", "")


def called(rule: rules.AnyRule) -> str:
    """A rule's name within a sentence."""
    return words_for(rule).title.replace("The ", "the ", 1)


def on_rule(v: Verdict, layout: Layout) -> Explanation | None:
    t, rule = v.before, v.rule
    if rule is None or not v.lawful or not t.has_objective or has_found_start(t):
        return None
    words = words_for(rule)
    if v.rule_choice is None:
        return Explanation(f"{words.title} stops here.", "The tableau before this pivot settled the problem.")
    entering, leaving = v.rule_choice
    assert entering is not None
    column = _on_column(t, entering, words, layout)
    row = _on_row(t, entering, leaving, rule.name == "lexicographic") if words.takes and leaving else ""
    choice = f"column {name(entering)}" + (f", row {name(leaving)}" if leaving else ", which no row limits")
    return verdict_on_rule(v, choice, (column, row), entering == v.entering)


def verdict_on_rule(v: Verdict, choice: str, reasons: tuple[str, str], began_alike: bool) -> Explanation:
    """`reasons` are for the rule's first choice and its second."""
    assert v.rule is not None
    title = words_for(v.rule).title
    if v.follows_rule and v.rule_choice != (v.entering, v.leaving):
        return Explanation(f"{title} allows this.", "It ties with the rule's own pick, and any tie is right.")
    if v.follows_rule:
        return Explanation(f"{title} agrees.", sentences(*reasons))
    return Explanation(f"Lawful, but {called(v.rule)} takes {choice}.", reasons[began_alike])


def _on_column(t: Tableau, entering: str, words: RuleWords, layout: Layout) -> str:
    choices = t.entering_choices()
    if not words.takes:
        return ""
    m_first = "While an artificial variable is positive, only columns that improve the M part count."
    m_first = m_first if choices != t.improving() else ""
    if len(choices) == 1:
        return sentences(m_first, f"{name(entering)} is the only {'one' if m_first else 'improving column'}.")
    return sentences(m_first, compared(t, entering, choices, words, layout))


def compared(t: Tableau, picked: str, choices: tuple[str, ...], words: RuleWords, layout: Layout) -> str:
    takes = words.takes.format(
        sign=say.improving_sign(t, layout), entry=say.entry_word(layout), row=say.objective_row(t, layout)
    )
    if words.score is None:
        return f"It takes {takes}: of {names(choices)}, that is {name(picked)}."
    scores = {variable: words.score(t, variable, layout) for variable in choices}
    ranked = [picked, *(variable for variable in choices if variable != picked)]
    figures = listed([f"{name(variable)} has {scores[variable]}" for variable in ranked])
    tie = "A tie goes to the lowest index." if list(scores.values()).count(scores[picked]) > 1 else ""
    return sentences(f"It takes {takes}: {figures}.", tie)


def _on_row(t: Tableau, entering: str, leaving: str, is_lexicographic: bool) -> str:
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


def cycling(moves: list[Move]) -> Explanation:
    path = ", ".join(f"{name(entering)} for {name(leaving)}" for entering, leaving in moves)
    return Explanation(
        f"A cycle: this is the same basis as {len(moves)} pivots ago.",
        f"Each of them ({path}) was lawful and gained nothing, so the same choices would go round for ever. "
        "From here on, Bland's rule or the lexicographic rule is sure to end.",
        "bad",
    )


def perturbed_rhs(t: Tableau) -> list[str]:
    """Each basic variable's value as a polynomial in ε."""
    powers = ["ε", *(f"ε{str(k).translate(_SUPERSCRIPTS)}" for k in range(2, len(t.basis) + 1))]
    return [
        f"{name(basic)} = {linear(zip(row[1:], powers, strict=True), row[0], constant_first=True)}"
        for basic, row in zip(t.basis, t.perturbed_rhs, strict=True)
    ]
