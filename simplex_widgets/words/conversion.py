"""The conversion to standard form, step by step."""

from fractions import Fraction

from simplex_widgets.core.problem.standard import StandardForm

from .symbols import GOALS, constraint, linear, name, number


def conversion_steps(form: StandardForm) -> list[str]:
    lp, steps = form.lp, []
    for j, variable in enumerate(lp.names):
        own = [
            column for column in form.columns if column.kind in ("variable", "part") and column.source == j
        ]
        if own[0].name == variable:
            continue
        value = linear([(Fraction(column.sign), column.name) for column in own], form.offsets[j], True)
        bound = form.constraint_of(own[0].name)
        reason = f"{name(variable)} is free" if bound is None else constraint(lp, bound)
        new = ", ".join(name(column.name) for column in own)
        steps.append(f"{reason}, so put {name(variable)} = {value} with {new} ≥ 0.")
    for column in form.columns:
        row = form.constraint_of(column.name)
        if row and column.kind in ("slack", "bound"):
            action = "add the slack" if row.relation == "<=" else "subtract the surplus"
            what = f"The bound {constraint(lp, row)}" if column.kind == "bound" else constraint(lp, row)
            steps.append(f"{what} becomes an equation: {action} {name(column.name)} ≥ 0.")
    steps += [
        f"Multiply equation {i} by −1, to start from a right-hand side that is not negative."
        for i, origin in enumerate(form.origins, 1)
        if origin.sign < 0
    ]
    steps += [
        f"Add the artificial variable {name(column.name)} ≥ 0 to equation {column.source + 1}."
        for column in form.columns
        if column.kind == "artificial"
    ]
    return steps or ["The problem is in standard form already."]


def conversion_text(form: StandardForm) -> str:
    steps = [f"{k}. {step}" for k, step in enumerate(conversion_steps(form), 1)]
    return "\n".join([*steps, "Standard form:", *(f"  {line}" for line in equations(form))])


def equations(form: StandardForm) -> list[str]:
    lp = form.lp
    goal = f"{GOALS[lp.sense]} {name(lp.objective_name)} = {linear(zip(form.c, form.variables, strict=True), form.constant)}"
    rows = [
        f"{linear(zip(row, form.variables, strict=True))} = {number(b)}"
        for row, b in zip(form.A, form.b, strict=True)
    ]
    goal = f"real objective: {goal}" if form.artificials else goal
    signs = f"{', '.join(map(name, form.variables))} ≥ 0"
    return [goal, *rows, signs] if lp.has_objective else [*rows, signs]
