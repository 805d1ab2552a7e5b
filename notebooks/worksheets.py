"""The homework. Each worksheet and the instructor's page read it from here, so a change reaches both.

An exercise is a function from a student's id to that student's problem. Change none after it has been set.
"""

from itertools import count

import simplex_widgets as sw


def either(student, *outcomes):
    """So that the outcome cannot be passed round the class."""
    return outcomes[sum(student.lower().encode()) % len(outcomes)]


def posed(seed, *size, rule=None, method="two-phase", ask_values=False, **features):
    """The problem is drawn for the rule and the method that mark it, so everyone has the same work to do."""
    lp = sw.random_lp(seed, *size, rule=rule, method=method, **features)
    return sw.Exercise(lp, rule, method=method, ask_values=ask_values)


def just_past_a_range(seed):
    """Optimal tableaux, after a right-hand side has moved just past its range."""
    report = sw.sensitivity(sw.random_lp(seed))
    return [
        report.with_value(f"b{row}", end // 1 + way)
        for row, ends in enumerate(report.rhs_ranges, 1)
        for end, way in zip(ends, (-1, 1), strict=True)
        if end is not None
    ]


def one_dual_pivot_away(seed):
    """Such a tableau with one negative row, whose one lawful pivot reaches the new optimum."""

    def is_one_away(t):
        verdicts = [t.judge(column, row, method="dual") for row in t.negative for column in t.nonbasic]
        lawful = [verdict for verdict in verdicts if verdict.lawful]
        return len(t.negative) == len(lawful) == 1 and lawful[0].after.is_optimal

    return next(t for attempt in count() for t in just_past_a_range(f"{seed} {attempt}") if is_one_away(t))


def with_a_full_pivot(seed):
    """An exercise whose first pivot is not 1, and changes every row."""

    def is_full(exercise):
        entering, leaving = sw.solve(exercise.lp, "dantzig").moves[0]
        return all(exercise.start.column(entering)) and exercise.start.entry(entering, leaving) != 1

    return next(filter(is_full, (posed(f"{seed} {attempt}", rule="dantzig") for attempt in count())))


def vans_and_lorries(seed):
    """A story with each student's own numbers."""
    lp = sw.random_integer_lp(seed, steps=1)
    (van, lorry), crates = sorted(4 * a for a in lp.A[0]), 5 * lp.b[0]
    story = f"""
        A firm must move {crates} crates in one trip. A van costs {10 * min(lp.c)} to hire, and carries {van} crates.
        A lorry costs {10 * max(lp.c) + 5}, and carries {lorry + 3}. Each needs a driver, and the firm has
        {crates // van + 2} drivers. At most half of the vehicles may be lorries.
        How many of each should it hire, to spend the least?
    """
    model = f"""
        min {10 * min(lp.c)} vans + {10 * max(lp.c) + 5} lorries
        crates: {van} vans + {lorry + 3} lorries >= {crates}
        drivers: vans + lorries <= {crates // van + 2}
        "the share of lorries": lorries <= vans
        vans, lorries integer
    """
    return sw.ModelExercise(story, model)


WORKSHEET_1 = {
    "1a": lambda student: posed(f"{student} 1a", ask_values=True),
    "1b": lambda student: posed(f"{student} 1b", 3, 3, pivots=2, tie=True, rule="dantzig", ask_values=True),
    "1c": lambda student: posed(f"{student} 1c", 2, 3, either(student, "optimal", "unbounded"), pivots=1),
}
WORKSHEET_2 = {
    "2a": lambda student: posed(f"{student} 2a", phase_one=True, ask_values=True),
    "2b": lambda student: posed(
        f"{student} 2b",
        2,
        3,
        either(student, "infeasible", "optimal"),
        pivots=2,
        phase_one=True,
        method="big-m",
    ),
    "2c": lambda student: posed(f"{student} 2c", 3, 3, degenerate=True, rule="bland"),
}
WORKSHEET_3 = {
    "3a": lambda student: posed(f"{student} 3a", 2, 3, method="dual", ask_values=True),
    "3b": lambda student: sw.Exercise(one_dual_pivot_away(f"{student} 3b"), method="dual", ask_values=True),
}
WORKSHEET_4 = {
    "4a": lambda student: vans_and_lorries(f"{student} 4a"),
    "4b": lambda student: sw.IntegerExercise(sw.random_integer_lp(f"{student} 4b")),
    "4c": lambda student: sw.IntegerExercise(
        sw.random_integer_lp(f"{student} 4c", "gomory"), "gomory", ask_pivots=True
    ),
}
WORKSHEET_5 = {
    "5a": lambda student: posed(f"{student} 5a", 2, 2, phase_one=True).ask("first-tableau"),
    "5b": lambda student: with_a_full_pivot(f"{student} 5b").ask("tableau"),
    "5c": lambda student: sw.RevisedExercise(
        sw.random_lp(f"{student} 5c", 3, 2, pivots=2, method="two-phase")
    ),
    "5d": lambda student: posed(f"{student} 5d", 2, 3, phase_one=True).ask("dual"),
    "5e": lambda student: posed(f"{student} 5e and 5f", 2, 2).ask("duals"),
    "5f": lambda student: posed(f"{student} 5e and 5f", 2, 2).ask("ranges"),
}


# PIVOTING, STARTING and DUALITY are the sets that earlier copies of the worksheets import. They stay as they
# are, so that work done on them can be opened and marked.


def dual_start(seed):
    """The dual of a seeded problem starts dual feasible, and has the same small numbers."""
    dual = sw.random_lp(seed, variables=3, constraints=2, pivots=2).dual()
    return sw.LP(dual.c, dual.A, dual.b, dual.sense, dual.relations)


def after_a_change(seed):
    return max(just_past_a_range(seed), key=lambda t: len(sw.solve(t, method="dual").moves))


PIVOTING = {
    "1a": lambda student: sw.Exercise(sw.random_lp(f"{student} 1a"), ask_values=True),
    "1b": lambda student: sw.Exercise(
        sw.random_lp(f"{student} 1b", 3, 3, tie=True), "dantzig", ask_values=True
    ),
    "1c": lambda student: sw.Exercise(
        sw.random_lp(f"{student} 1c", 2, 3, either(student, "optimal", "unbounded"))
    ),
}
STARTING = {
    "2a": lambda student: sw.Exercise(sw.random_lp(f"{student} 2a", phase_one=True), ask_values=True),
    "2b": lambda student: sw.Exercise(
        sw.random_lp(f"{student} 2b", 2, 3, either(student, "infeasible", "optimal"), phase_one=True),
        method="big-m",
    ),
    "2c": lambda student: sw.Exercise(sw.random_lp(f"{student} 2c", 3, 3, degenerate=True), "bland"),
}
DUALITY = {
    "3a": lambda student: sw.Exercise(dual_start(f"{student} 3a"), method="dual", ask_values=True),
    "3b": lambda student: sw.Exercise(after_a_change(f"{student} 3b"), method="dual", ask_values=True),
}
