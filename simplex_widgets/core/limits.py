"""Bounds on the work that one problem may ask for, far above a classroom's needs."""

from .errors import InputError

MAX_SIDE = 1000
MAX_ENTRIES = 250_000
MAX_DIGITS = 400
MAX_PIVOTS = 50_000


def check_size(rows: int, variables: int) -> None:
    if max(rows, variables) > MAX_SIDE or rows * variables > MAX_ENTRIES:
        raise InputError(
            f"The problem has {rows:,} constraints and {variables:,} variables. The limit is "
            f"{MAX_SIDE:,} of either, and {MAX_ENTRIES:,} for constraints × variables."
        )
