"""The homework. Each worksheet and the instructor's page read it from here, so a change reaches both.

An exercise is a function from a student's id to that student's problem. Change none after it has been set.
"""

import simplex_widgets as sw


def either(student, *outcomes):
    """So that the outcome cannot be passed round the class."""
    return outcomes[sum(student.lower().encode()) % len(outcomes)]


def dual_start(seed):
    """The dual of a seeded problem starts dual feasible, and has the same small numbers."""
    dual = sw.random_lp(seed, variables=3, constraints=2, pivots=2).dual()
    return sw.LP(dual.c, dual.A, dual.b, dual.sense, dual.relations)


def after_a_change(seed):
    """An optimal tableau, after a right-hand side has moved just past its range."""
    report = sw.sensitivity(sw.random_lp(seed))
    tableaux = [
        report.with_value(f"b{row}", end // 1 + way)
        for row, ends in enumerate(report.rhs_ranges, 1)
        for end, way in zip(ends, (-1, 1), strict=True)
        if end is not None
    ]
    return max(tableaux, key=lambda t: len(sw.solve(t, method="dual").moves))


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
