"""What a student's tableau proves, and the values that it gives, in their own numbers."""

from __future__ import annotations

from simplex_widgets.core.big_m import Cost

from .interpreted import InterpretedTableau


def outcome_of(now: InterpretedTableau) -> str | None:
    """What the tableau proves in the student's own numbers, if anything."""
    goal = now.goal
    if goal is None or goal.meaning is None or None in now.basis:
        return None
    if now.negative_rows:
        is_stuck = any(all(now.sign(row, x) >= 0 for x in now.may_enter) for row in now.negative_rows)
        return "infeasible" if is_stuck else None
    if now.artificials_left:
        # With M, a column may still improve the real objective when none lowers the artificial variables.
        rows = [row for row in now.rows if row.basic in now.form.artificials]
        can_lower = any(sum(row.number(x) for row in rows) > 0 for x in now.improving)
        return None if can_lower or goal.meaning.kind == "real" else "infeasible"
    if goal.meaning.kind == "one":
        return None
    if now.form.limit and not now.improving and now.gain(now.form.limit):
        return "unbounded"
    if any(all(now.sign(row, x) <= 0 for row in now.rows) for x in now.improving):
        return "unbounded"
    return None if now.improving else "optimal"


def own_values(now: InterpretedTableau) -> dict[str, Cost]:
    """The problem's variables, the tableau's, and then the objective under its name, as the tableau gives them."""
    point, lp = now.point, now.form.lp
    values: dict[str, Cost] = {
        **dict(zip(lp.names, now.form.user_point(point.values()), strict=True)),
        **point,
    }
    late = [goal for goal in now.goals if goal.meaning and goal.meaning.kind != "one"]
    if late and (value := now.value_of(late[0])) is not None and late[0].meaning:
        values[lp.objective_name] = value if late[0].meaning.has_constant else value + now.form.constant
    return values
