"""What a pivoting exercise says to a student. The words that depend on the method are in its voice."""

from fractions import Fraction

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.rules import AnyRule
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis, Move
from simplex_widgets.render.problem import objective_equation, signs
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.rules import called
from simplex_widgets.words.symbols import GOALS, constraint, counted, linear, listed, name, names
from simplex_widgets.words.voice import Mistake

VALUES_MISSING, NOT_UNDERSTOOD = "values missing", "answer not understood"
START_HERE = "Start from this tableau."
WHAT_IS_WRONG = "What is wrong with the ringed pivot?"
WHAT_NEXT = "This is where the work stopped. What comes next?"
GIVE_VALUES = "If optimal, give these. Write a fraction as 3/2."
DIFFER_FROM_CELL = "These differ from the moves in the cell. Copy them there, or a restart loses them."
HOW_TO_KEEP = (
    "A restart loses your clicks. To keep them, paste this line at the top of the cell, "
    "and add moves=moves inside the widget's brackets."
)


WHEN_TO_STATE = "When no more pivots are needed, state the result."
PHASE_ONE_DONE = Explanation("Phase I is done.", "Phase II goes on from here with the real objective.")
DRIVE_OUT = Explanation(
    "Phase I has reached 0, but an artificial variable is still basic.",
    "Pivot in its row, in the column of a variable that is not artificial. Either sign will do.",
)
PHASE_TWO = Explanation("Phase II begins.", f"The real objective is back, and is priced out. {WHEN_TO_STATE}")
STILL_HOLDS_M = Explanation(
    "", "The point still has M in it. Let the slack of the artificial constraint enter."
)
YOURS_TO_READ = Explanation("In a question, the tableau is yours to read.", "Press Hint if you need help.")
CHOOSE_RESULT = Explanation("Choose the result first.", "Is it optimal, unbounded or infeasible?")


def allowed(v: Verdict[Basis]) -> Explanation:
    headline = f"That pivot is allowed: {name(v.entering)} enters, and {name(v.leaving)} leaves."
    return Explanation(headline, WHEN_TO_STATE, "good")


def on_claim_from_outside(claim: object, outcome: str | None) -> Explanation:
    """The method cannot start where this walk did, so only its end can be judged."""
    unmarked = "The method cannot start from the first tableau, so your pivots are not marked."
    if claim == outcome:
        return Explanation(
            "Well done.", f"The last tableau proves that the problem is {claim}. {unmarked}", "good"
        )
    return Explanation("Not right yet.", f"The last tableau does not prove that. {unmarked}", "bad")


RIGHT = "Right: every step is lawful, and the result follows."
RIGHT_BUT_ROUNDED = f"{RIGHT} Your decimals are rounded, which is allowed here."
NO_ANSWER = Mistake("no answer", "Not done yet: make your pivots, and state the result.")
UNDO_TO_MEND = "Press Undo until it is taken back, and you can still earn every mark."
NO_RESULT = Mistake(
    "no result stated",
    "Your moves are right. Now state the result, as one of: optimal, unbounded, infeasible.",
)
ROUNDED = Mistake(
    "rounded", "Your values are right, but rounded. Give them exactly, as fractions such as 2/3."
)
TOO_ROUGH = Mistake(
    "rounded",
    "A value is near the right one, but rounded too far. Give it exactly, as a fraction such as 2/3.",
)


def costs_marks(count: int) -> Explanation:
    return Explanation(f"Move {count} costs marks.", UNDO_TO_MEND, "bad")


def task(rule: AnyRule | None, on_start: str, lp: LP, ask_values: bool) -> str:
    how = f" by {called(rule)}" if rule else ""
    values = f" For an optimum, give x and {name(lp.objective_name)}." if ask_values else ""
    relaxed = "Leave out the integer conditions. " if lp.integer else ""
    return (
        f"{relaxed}Pivot to the end{how}{on_start}. "
        f"Say whether {relaxation.subject(lp)} is optimal, unbounded or infeasible.{values}"
    )


def on_mark(feedback: str, is_right: bool) -> Explanation:
    return (
        Explanation("Well done.", feedback, "good")
        if is_right
        else Explanation("Not right yet.", feedback, "bad")
    )


def at_move(count: int, move: Move, mistake: Mistake) -> Mistake:
    entering, leaving = (name(variable[:40]) for variable in move)
    return mistake._replace(why=f"Move {count} ({entering} in, {leaving} out) is wrong. {mistake.why}")


def no_possible_pivot(v: Verdict[Basis]) -> Mistake:
    is_basic = v.kind == "basic_column"
    cause = (
        f"{name(v.entering)} is basic already." if is_basic else "Its entry is 0, and nothing divides by 0."
    )
    return Mistake("no possible pivot", cause)


def has_left(variable: str) -> Mistake:
    return Mistake(
        "row not relabelled",
        f"{name(variable)} has left the basis already. Its row now belongs to the variable that entered.",
    )


def not_the_rules(rule: AnyRule) -> Mistake:
    return Mistake("not the rule's pivot", f"It is lawful, but it is not what {called(rule)} takes.")


def no_pivots(table_name: str) -> Mistake:
    return Mistake("no answer", f"The first {table_name} does not prove any result. Make your pivots first.")


def past_the_end(table_name: str) -> Mistake:
    return Mistake(
        "pivoting past the end", f"The {table_name} before it settles the problem. Look at it again."
    )


def stopped_early(t: Basis, table_name: str) -> Mistake:
    where = "Phase I" if t.phase == "one" and t.artificial_sum else "the method"
    return Mistake(
        "stopping early", f"Your moves are lawful, but {where} has not ended. Look at the last {table_name}."
    )


def wrong_claim(claim: str | None, outcome: str, table_name: str) -> Mistake:
    needs = {
        "optimal": "That needs a feasible point and no improving column.",
        "unbounded": "That needs a feasible point, and an improving column that no row limits.",
    }.get(claim or "", "Its own point meets every constraint.")
    return Mistake(
        f"{outcome} taken for {claim}",
        f"No pivot is wrong, but the last {table_name} does not show that it is {claim}. {needs}",
    )


def value_of(variable: str) -> str:
    return f"Your {name(variable)}"


def values_missing(lp: LP) -> Mistake:
    return Mistake(VALUES_MISSING, f"Give a number for each of {names([*lp.names, lp.objective_name])}.")


def how_to_read(t: Basis, variable: str) -> str:
    j = t.lp.names.index(variable)
    own = [
        (Fraction(c.sign), c.name) for c in t.form.columns if c.kind in ("variable", "part") and c.source == j
    ]
    reading = "A variable that labels a row has that row's right-hand side, and any other is 0."
    if own == [(Fraction(1), variable)] and not t.form.offsets[j]:
        return reading
    formula = linear(own, t.form.offsets[j], constant_first=True)
    return f"The tableau does not hold {name(variable)} itself: {name(variable)} = {formula}. {reading}"


def x_misread(t: Basis, variable: str) -> Mistake:
    return Mistake("x misread", f"{value_of(variable)} is not the last tableau's. {how_to_read(t, variable)}")


def z_misread(lp: LP, has_wrong_sign: bool) -> Mistake:
    fault = "has the wrong sign" if has_wrong_sign else "is not the objective's value there"
    return Mistake(
        "z misread", f"{value_of(lp.objective_name)} {fault}. Put x into the objective to check it."
    )


def described(work: MovesWork) -> str:
    steps = listed([f"{name(entering)} for {name(leaving)}" for entering, leaving in work.moves], most=5)
    pivots = f"{counted(len(work.moves), 'pivot')} ({steps})" if steps else "no pivot"
    values = [str(value) for value in (*(work.x if isinstance(work.x, list) else ()), work.z) if value]
    result = f"the result {work.claim}" if work.claim else "no result"
    return f"{pivots} and {result}" + (f", with the values {'; '.join(values)}" if values else "")


def subject_to(t: Basis) -> str:
    """While there are artificial variables, the board's title is not the problem's own objective."""
    lp = t.lp
    rows = "; ".join([*(constraint(lp, row) for row in lp.constraints), *signs(lp)])
    goal = f"The problem: {GOALS[lp.sense]} {objective_equation(lp)}, " if t.form.artificials else ""
    return f"{goal}subject to {rows}"


def after_pivots(count: int, table_name: str) -> str:
    return f"after {counted(count, 'right pivot')}" if count else f"at the first {table_name}"


def aim(t: Basis, rule: AnyRule | None) -> str:
    return f"The aim is to {GOALS[t.sense]} {name(t.objective_name)}{f', by {called(rule)}' if rule else ''}."
