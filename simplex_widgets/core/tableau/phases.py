"""The end of Phase I: leftover artificial variables, redundant rows, and the change to Phase II."""

from .basis import AnyBasis, Basis, Move


def has_found_start(t: Basis) -> bool:
    """Phase I has brought every artificial variable to 0."""
    return t.phase == "one" and t.is_feasible and not t.objective


def proves_infeasible(t: Basis) -> bool:
    """The artificial variables cannot be lowered any further, and are not all 0."""
    return bool(t.form.artificials) and t.is_feasible and t.artificial_sum > 0 and not t.entering_choices()


def leftovers(t: Basis) -> tuple[str, ...]:
    """The artificial variables that are still basic."""
    return tuple(name for name in t.basis if name in t.form.artificials)


def drive_out_moves(t: Basis) -> tuple[Move, ...]:
    """Once Phase I is at 0, the pivots that swap a leftover artificial for a real variable."""
    if not has_found_start(t):
        return ()
    real = [name for name in t.variables if name not in t.form.artificials]
    return tuple((name, leftover) for leftover in leftovers(t) for name in real if t.entry(name, leftover))


def is_ready_for_phase_two(t: Basis) -> bool:
    """Phase I is at 0, and any artificial still basic sits in a redundant row."""
    return has_found_start(t) and not drive_out_moves(t)


def redundant_rows(t: Basis) -> tuple[int, ...]:
    """The rows of the standard form that the change to Phase II drops."""
    return tuple(t.form.columns[t.form.index(name)].source for name in leftovers(t))


def phase_two(t: AnyBasis) -> AnyBasis:
    """`t` without artificials and redundant rows, and with the real objective priced out."""
    basis = [name for name in t.basis if name not in t.form.artificials]
    return t.restarted(t.form.without(redundant_rows(t)), basis, "two")


def is_in_region(t: Basis) -> bool:
    """The point meets the problem's own constraints, whatever its artificial variables or a free one's halves are."""
    if t.is_feasible and not t.artificial_sum:
        return True
    return all(row.holds(t.coordinates) for row in t.lp.all_constraints)
