"""The end of Phase I: leftover artificial variables, redundant rows, and the change to Phase II."""

from .start import tableau_at
from .tableau import Move, Tableau


def has_found_start(t: Tableau) -> bool:
    """Phase I has brought every artificial variable to 0."""
    return t.phase == "one" and t.is_feasible and not t.objective


def proves_infeasible(t: Tableau) -> bool:
    """The artificial variables cannot be lowered any further, and are not all 0."""
    return bool(t.form.artificials) and t.is_feasible and t.artificial_sum > 0 and not t.entering_choices()


def leftovers(t: Tableau) -> tuple[str, ...]:
    """The artificial variables that are still basic."""
    return tuple(name for name in t.basis if name in t.form.artificials)


def drive_out_moves(t: Tableau) -> tuple[Move, ...]:
    """Once Phase I is at 0, the pivots that swap a leftover artificial for a real variable."""
    if not has_found_start(t):
        return ()
    real = [name for name in t.variables if name not in t.form.artificials]
    return tuple((name, leftover) for leftover in leftovers(t) for name in real if t.entry(name, leftover))


def is_ready_for_phase_two(t: Tableau) -> bool:
    """Phase I is at 0, and any artificial still basic sits in a redundant row."""
    return has_found_start(t) and not drive_out_moves(t)


def redundant_rows(t: Tableau) -> tuple[int, ...]:
    """The rows of the standard form that the change to Phase II drops."""
    return tuple(t.form.columns[t.form.index(name)].source for name in leftovers(t))


def phase_two(t: Tableau) -> Tableau:
    """`t` without artificials and redundant rows, and with the real objective priced out."""
    basis = [name for name in t.basis if name not in t.form.artificials]
    return tableau_at(t.form.without(redundant_rows(t)), basis, "two")


def advanced(t: Tableau) -> Tableau:
    """`t`, or the first tableau of Phase II where `t` is the last of Phase I."""
    return phase_two(t) if is_ready_for_phase_two(t) else t
