"""What practice says. A slip is described by what would give that number, and never by what the learner did."""

from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.simplex.ratio_test import Runner
from simplex_widgets.core.simplex.rules import AnyRule
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.topics.pivoting.words import how_to_read
from simplex_widgets.topics.sensitivity.parametric import Condition, Parameter
from simplex_widgets.words import phrases as say
from simplex_widgets.words.margin import OBJECTIVE, RHS, arithmetic, number_shown, row_operation
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.rules import called
from simplex_widgets.words.symbols import GOALS, counted, linear, listed, name, names, number, operand
from simplex_widgets.words.voice import Case, Coaching, Mistake

THAT = "That"
NOT_FILLED_IN = "Not filled in."
ROUNDED = "That is right, but rounded. Give it exactly, as a fraction such as 2/3."
WRONG_SIGN = "The size is right, but not the sign."
UPSIDE_DOWN = "The ratio is upside down."
ZERO_COUNTS = "A ratio of 0 counts."
NOT_RELABELLED = "Relabel the pivot row: that variable has left."
UNCHANGED = "That is the old entry, unchanged."
MULTIPLIED = "That is the old entry times the pivot. Divide by the pivot."
UNDIVIDED_ROW = "That comes from the pivot row as it was. Use the pivot row after it is divided."
WRONG_WAY = "That comes from a sign slip, with the multiple of the pivot row going the wrong way."
NOT_PRICED_OUT = "That is the objective as given. Price out the basic variables."
FOLLOWS = "That follows from your other answers, but one of those is wrong."
CORNER_NEGATED = "That is the corner as shown. In this layout it holds minus the objective."

ASK_RANGES = (
    "Change one number at a time. Between which values does this basis stay optimal? Write none for no limit."
)
ASK_CASE = "Which case is this tableau in?"
ASK_VALUES = "Read the point and the objective off this tableau."
ASK_PRICES = (
    "Give this tableau's dual solution. Each y is the rate at which the objective changes with the right-hand side "
    "of its constraint, as the problem writes it."
)
ASK_DUALS = "Give this tableau's dual solution."
ALL_RIGHT = "all are right"

INVITATION = Explanation("", "Fill in your answer, then press Check.")
IN_A_TEST = Explanation("", "Fill in your answer. It is saved as you type, and nothing is marked here.")
NO_ANSWER = Mistake("no answer", "Not done yet: fill in the blanks.")
_KINDS = {"empty": "left unfinished", "unread": "answer not understood", "rounded": "rounded"}
CORRECT = Explanation("Correct.", tone="good")
SHOWN = Explanation(
    "The answer is filled in.", "Work it through on paper, to see where each number comes from."
)


class Hints(NamedTuple):
    """Three hints: the way in general, where to look in this tableau, and the working with its result."""

    advice: str
    lead: str
    working: str


def numbered(at: int, count: int, prompt: str) -> str:
    return f"Question {at + 1} of {count}. {prompt}"


def kind_of(cause: str) -> str:
    """A cause's first sentence names the slip. What follows is advice, which may hold the problem's numbers."""
    return cause.partition(". ")[0].removesuffix(".")


def kind_in(task: str, fault: str) -> str:
    """Name a mistake for the count of a class."""
    named = _KINDS.get(fault) or (
        "a wrong answer" if fault in ("slip", "follows") else fault[0].lower() + fault[1:]
    )
    return f"{task}: {named}"


def how_many(count: int) -> str:
    return f"Give a list of {counted(count, 'answer')}, row by row."


def malformed(error: Exception) -> Mistake:
    return Mistake("malformed answer", str(error))


def filled_in(texts: list[str]) -> str:
    written = [text.strip() for text in texts if text.strip()]
    return (
        f"{len(written)} of {counted(len(texts), 'blank')} filled in ({listed(written, most=6)})"
        if written
        else "nothing"
    )


def carried(count: int) -> str:
    """Say that some wrong blanks cost nothing."""
    if count == 1:
        return "One other blank is wrong only because of a slip that is counted already."
    return f"{count} other blanks are wrong only because of a slip that is counted already."


def ask_pivot(layout: Layout) -> str:
    if layout.shape == "dictionary":
        return (
            "Pivot on the ringed term, and fill in the next dictionary. Give each coefficient with its sign."
        )
    return "Pivot on the ringed entry, and fill in the next tableau."


def ask_first_tableau(t: Tableau, layout: Layout) -> str:
    added = {
        "slack or surplus": [column.name for column in t.form.columns if column.kind == "slack"],
        "artificial": list(t.form.artificials),
    }
    roles = [f"{names(found)} as {role}" for role, found in added.items() if found]
    use = f" Use {', and '.join(roles)}, in the order of the rows." if roles else ""
    own = [f"{name(x)} in row {i}" for i, x in enumerate(t.basis, 1) if x in t.lp.names]
    use += f" Make {listed(own)} basic, and take it out of the other rows and the objective." if own else ""
    what = "dictionary" if layout.shape == "dictionary" else "tableau"
    if not t.has_objective:
        return f"Write the first {what}.{use}"
    terms = linear(zip(t.costs, t.variables, strict=True), 0 if t.phase == "one" else t.form.constant)
    goal = (
        f" Its objective is to {GOALS[t.sense]} {say.objective(t)} = {terms}, priced out."
        if t.form.artificials
        else ""
    )
    return f"Write the first {what}.{use}{goal} {_signs_of_objective(t, layout)}"


def _signs_of_objective(t: Tableau, layout: Layout) -> str:
    z = say.objective(t)
    if layout.shape == "dictionary":
        return f"The objective's row gives {z if layout.corner_sign > 0 else f'−{z}'}."
    costs = "keep their signs" if layout.cost_sign > 0 else "change sign"
    return f"In the objective's row the coefficients {costs}, and the corner is {z if layout.corner_sign > 0 else f'−{z}'}."


def _first_equation(t: Tableau, basic: str) -> str:
    i = t.row_of(basic)
    return f"{linear(zip(t.rows[i], t.variables, strict=True))} = {number(t.rhs[i])}"


def on_first_label(t: Tableau, basic: str) -> Hints:
    lead = f"This row's equation is {_first_equation(t, basic)}."
    return Hints(
        "A row is labelled by a variable that is in no other row, and has the coefficient 1 in this one.",
        lead,
        f"{lead} Its basic variable is {name(basic)}.",
    )


def on_first_entry(t: Tableau, basic: str, column: str, shown: Cost, layout: Layout) -> Hints:
    advice = "Write the constraint as an equation, in which its basic variable has the coefficient 1."
    advice += " Then solve it for that variable." if layout.shape == "dictionary" else ""
    lead = f"This row's equation is {_first_equation(t, basic)}."
    solved = f" Solve it for {name(basic)}." if layout.shape == "dictionary" else ""
    where = f"under {name(column)}" if column != RHS else "for its constant"
    return Hints(advice, lead, f"{lead}{solved} Write {number(shown)} {where}.")


def on_first_objective(t: Tableau, column: str, shown: Cost, layout: Layout) -> Hints:
    hints = on_pricing_out(t, column, shown)
    if any(t.costs[t.form.index(basic)] for basic in t.basis):
        return hints
    return hints._replace(advice=_signs_of_objective(t, layout))


def not_yet(place: str, fault: str) -> Explanation:
    return Explanation(f"Not yet: {place}." if place else "Not yet.", fault, "bad")


def on_others(wrong: int, following: int, empty: int) -> list[Explanation]:
    also = [f"{counted(wrong, 'other blank')} to correct"] if wrong else []
    also += [f"{empty} more to fill in"] if empty else []
    told = sentences(
        f"You also have {listed(also)}." if also else "", carried(following) if following else ""
    )
    return [Explanation("", told)] if told else []


def hint(place: str, level: int, text: str) -> Explanation:
    return Explanation(f"Hint {level} of 3{f', for {place}' if place else ''}.", text)


def on_ratio(runner: Runner, chosen: str, coaching: Coaching) -> Hints:
    other = name(runner.variable)
    if runner.ratio is None:
        lead = coaching.no_ratio.format(chosen=name(chosen), other=other)
        return Hints(
            lead, coaching.which_have_ratios, f"The entry for {other} is not of that kind, so write none."
        )
    division = f"{operand(runner.room)} ÷ {operand(runner.speed)}"
    return Hints(coaching.how_to_divide, f"Work out {division}.", f"{division} = {number(runner.ratio)}.")


def on_label(v: Verdict[Basis], old: str, new: str) -> Hints:
    return Hints(
        "Each row is labelled by its basic variable.",
        f"{name(v.entering)} enters and {name(v.leaving)} leaves. The other rows keep their labels.",
        f"This was row {name(old)}, and is now row {name(new)}.",
    )


def on_entry(v: Verdict[Basis], row: str, column: str, layout: Layout) -> Hints:
    x, working = name(v.entering), f"{arithmetic(v, row, column, layout)}."
    if (row, column) == (OBJECTIVE, RHS):
        advice = f"The objective changes by its rate for {x} × the value that {x} takes."
        holds = "minus the objective" if layout.corner_sign < 0 else "the objective"
        return Hints(
            advice,
            f"Here {say.rate(v.before, v.entering)}, and {x} becomes {number(v.step)}. The corner holds {holds}.",
            working,
        )
    if layout.shape != "tableau" and column == v.leaving:
        return _on_swapped_column(v, row, layout)
    if layout.shape == "dictionary":
        advice = f"Solve the pivot's row for {x}, and put that in for {x} in each other row."
        return Hints(advice, f"This row is: {row_operation(v, row, layout)}.", working)
    advice = (
        "Each entry of the new pivot row is the old entry ÷ the pivot."
        if row == v.entering
        else "This row changes by the multiple of the new pivot row that makes it 0 in the pivot's column."
    )
    return Hints(advice, f"This row is: {row_operation(v, row, layout)}.", working)


def _on_swapped_column(v: Verdict[Basis], row: str, layout: Layout) -> Hints:
    """The variable that leaves had no column on show, so its new one comes from that of the one that enters."""
    assert v.after is not None
    pivot, new = (
        number_shown(v.before, v.leaving, v.entering, layout),
        number_shown(v.after, row, v.leaving, layout),
    )
    advice = f"{name(v.leaving)} takes the place of {name(v.entering)}, so its column comes from the pivot's."
    if row == v.entering:
        return Hints(
            advice, "In the pivot's row it has 1 ÷ the pivot.", f"1 ÷ {operand(pivot)} = {number(new)}."
        )
    old = number_shown(v.before, row, v.entering, layout)
    if layout.shape == "dictionary":
        lead = f"Divide this row's coefficient of {name(v.entering)} by the pivot's."
        return Hints(advice, lead, f"{operand(old)} ÷ {operand(pivot)} = {number(new)}.")
    lead = "Divide this row's entry in the pivot's column by the pivot, and change the sign."
    return Hints(advice, lead, f"{operand(-old)} ÷ {operand(pivot)} = {number(new)}.")


def ask_phase_two(t: Tableau) -> str:
    goal = linear(zip(t.form.c, t.variables, strict=True), t.form.constant)
    return f"Phase I is done. Give Phase II's row for {say.objective(t)} = {goal}."


def on_pricing_out(t: Tableau, column: str, shown: Cost) -> Hints:
    rows = [
        f"{name(basic)} = {linear([(-t.entry(x, basic), x) for x in t.nonbasic], value, constant_first=True)}"
        for basic, value in zip(t.basis, t.rhs, strict=True)
        if t.costs[t.form.index(basic)]
    ]
    priced = linear([(t.reduced_cost(x), x) for x in t.nonbasic], t.objective, constant_first=True)
    where = "The corner" if column == RHS else f"The entry under {name(column)}"
    return Hints(
        "The objective's row must hold no basic variable, so substitute for each from its row.",
        f"Put {listed(rows)} into the objective." if rows else "No basic variable is in the objective.",
        f"That gives {say.objective(t)} = {priced}. {where} is {number(shown)} in this layout.",
    )


def on_case(t: Tableau, found: Case, state: Explanation) -> Hints:
    if not t.is_feasible:
        lead = f"The negative values are {say.values(t, list(t.negative))}."
    else:
        lead = f"The improving columns are: {names(t.improving()) or 'none'}."
    return Hints(found.advice, lead, f"{state} The case is: {found.right}.")


def on_value(t: Tableau, variable: str) -> Hints:
    lead = f"The rows give {say.values(t, list(t.basis)) or 'nothing'}. The other variables of the tableau are 0."
    return Hints(how_to_read(t, variable), lead, f"So {name(variable)} = {number(t.x[variable])}.")


def on_objective(t: Tableau, layout: Layout) -> Hints:
    z, value = say.objective(t), parts(t.objective)[0]
    holds = f"−{z}" if layout.corner_sign < 0 else z
    return Hints(
        f"The objective's value is where the row of {z} meets the right-hand side.",
        f"In this layout, that corner holds {holds}.",
        f"The corner is {number(value * layout.corner_sign)}, so {z} = {number(value)}.",
    )


def on_dual(t: Tableau, y: str, value: Fraction) -> Hints:
    pair = t.dual_solution
    equations = [
        f"{linear(zip((row[j] for row in t.lp.A), pair.dual.names, strict=False))} = {number(t.lp.c[j])}"
        for j, x in enumerate(t.lp.names)
        if x in t.basis
    ]
    slacks = [c for c in t.form.columns if c.kind == "slack" and c.name in t.basis]
    equations += [f"{name(pair.dual.names[c.source])} = 0" for c in slacks]
    advice = "Work out cB B⁻¹, or look at the reduced cost of that row's slack."
    is_plain = all(bound == (Fraction(0), None) for bound in t.lp.bounds)
    lead = f"Each basic variable has reduced cost 0, which says: {listed(equations)}." if is_plain else advice
    return Hints(advice, lead, f"{lead} So {name(y)} = {number(value)}.")


def ask_range(described: str, now: Fraction) -> str:
    return f"{described}, is {number(now)}. Between which values does this basis stay optimal? Write none for no limit."


def is_the_change(now: Fraction) -> str:
    return f"That is the change δ. Add it to {number(now)}."


def wrong_infinity(side: str) -> str:
    return f"That cannot be the {side} value. Give a number, or write none if there is no limit."


def on_range(
    t: Tableau,
    parameter: Parameter,
    moving: list[Condition] | None,
    now: Fraction,
    side: str,
    end: Fraction | None,
) -> Hints:
    """`moving` is None for an equation that cannot change alone."""
    symbol, way = name(str(parameter)), "down" if side == "lowest" else "up"
    what = "basic variable stays at 0 or more" if parameter.vector == "b" else "reduced cost keeps its sign"
    advice = f"Add δ to {symbol}, and see that each {what}."
    if parameter.vector == "b" and any(c.kind == "part" and c.name in t.basis for c in t.form.columns):
        advice += " A free variable may change sign, so the row of one of its halves sets no limit."
    if moving is None:
        lead = "This equation follows from the others, so changed alone it contradicts them."
        return Hints(advice, lead, f"{lead} {symbol} must stay at {number(now)}.")
    needs = [
        f"{linear([(slope, 'δ')], value, constant_first=True)} ≥ 0 for {name(x)}"
        for x, value, slope in moving
    ]
    lead = f"That needs {listed(needs)}." if needs else "Nothing that sets a limit changes with δ."
    if end is None:
        return Hints(advice, lead, f"{lead} Nothing stops δ going {way}, so write none.")
    total = f"{number(now)} + {operand(end - now)} = {number(end)}"
    return Hints(advice, lead, f"{lead} So δ can go {way} to {number(end - now)}, where {symbol} = {total}.")


def ask_wrong_step(rule: AnyRule | None) -> str:
    return (
        f"Each pivot should follow {called(rule)}. Which is the first wrong one?"
        if rule
        else "Which is the first wrong pivot?"
    )


def on_wrong_step(coaching: Coaching, rule: AnyRule | None, count: int | None, why: str) -> Hints:
    working = f"Pivot {count} is the first wrong one. {why}" if count else "Every pivot passes each check."
    lead = "Look at the tableau after each pivot. Has a sign gone wrong there?"
    lead += f" If not, is the pivot the one that {called(rule)} takes?" if rule else ""
    return Hints(coaching.how_to_check, lead, working)
