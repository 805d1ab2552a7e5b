"""What is said to a student who writes the dual of a problem."""

from simplex_widgets.core.problem.duality import Duality, usual_relation
from simplex_widgets.words import relaxation
from simplex_widgets.words.symbols import GOALS, RELATIONS, constraint, name, names, number, sign_text

from .words import Hints

PRIMAL_COST = (
    "That is a coefficient of the problem's own objective. The dual's objective takes the right-hand sides."
)
PRIMAL_RHS = (
    "That is a right-hand side of the problem itself. The dual's are the coefficients of the objective."
)
NOT_TRANSPOSED = "That comes from reading along a row of the problem. Read down the variable's column."
RELATION_TURNED = (
    "That inequality points the other way. Its direction comes from the goal and the variable's sign."
)


def ask_dual(both: Duality) -> str:
    ys = both.dual.names
    order = "one for each constraint, in order" if len(ys) > 1 else "for the one constraint"
    constant = " Leave out the objective's constant." if both.primal.constant else ""
    return f"Write the dual of {relaxation.subject(both.lp)}, in {names(ys)}: {order}.{constant}"


def negated(hints: Hints, answer: str) -> Hints:
    return hints._replace(working=f"{hints.working} You have multiplied that line by −1, so write {answer}.")


def _row(both: Duality, i: int) -> str:
    return f"{name(both.dual.names[i])} belongs to {constraint(both.primal, both.primal.constraints[i])}."


def on_cost(both: Duality, i: int) -> Hints:
    advice = "In the dual's objective, each variable has the right-hand side of its constraint."
    return Hints(advice, _row(both, i), f"{_row(both, i)} So its coefficient is {number(both.dual.c[i])}.")


def on_goal(both: Duality) -> Hints:
    lead = f"The problem is to {GOALS[both.primal.sense]}."
    return Hints(
        "The dual has the opposite goal.", lead, f"{lead} So the dual is to {GOALS[both.dual.sense]}."
    )


def on_entry(both: Duality, i: int, j: int) -> Hints:
    x = name(both.primal.names[j])
    return Hints(
        "Each variable's column of the problem becomes a row of the dual.",
        f"{_row(both, i)} Find {x} in it.",
        f"{_row(both, i)} There {x} has the coefficient {number(both.primal.A[i][j])}.",
    )


def on_rhs(both: Duality, j: int) -> Hints:
    x = name(both.primal.names[j])
    return Hints(
        "The right-hand side of a dual row is its variable's coefficient in the objective.",
        f"Find {x} in the objective.",
        f"In the objective, {x} has the coefficient {number(both.primal.c[j])}.",
    )


def on_relation(both: Duality, j: int) -> Hints:
    primal, usual = both.primal, RELATIONS[usual_relation(both.dual)]
    lead = (
        f"As the problem is to {GOALS[primal.sense]}, a variable that is 0 or more gives a {usual} row. "
        "One that is at most 0 gives the opposite, and a free one an equation."
    )
    here = f"{name(primal.names[j])} {sign_text(primal.bounds[j])}"
    return Hints(
        "The relation of a dual row comes from the sign of its variable.",
        lead,
        f"The problem has {here}, so the relation is {RELATIONS[both.dual.relations[j]]}.",
    )


def on_sign(both: Duality, i: int, sign: str) -> Hints:
    lead = (
        f"As the problem is to {GOALS[both.primal.sense]}, a {RELATIONS[usual_relation(both.primal)]} row gives a "
        "variable that is 0 or more. The opposite gives one that is at most 0, and an equation a free one."
    )
    advice = "The sign of a dual variable comes from the relation of its constraint."
    return Hints(advice, lead, f"{_row(both, i)} So it is {sign}.")
