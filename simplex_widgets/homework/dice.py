"""What the generators of every chapter share. Seeds are stored data, so nothing here may change."""

import hashlib
import numbers
from collections.abc import Sequence

from simplex_widgets.core.errors import InputError

MAX_TRIES, MAX_NUMERATOR, MAX_DENOMINATOR = 12_000, 200, 12


class Dice:
    """The numbers come from a hash, as the random module's methods may change between versions of Python."""

    def __init__(self, key: str) -> None:
        self.bytes = iter(hashlib.shake_256(key.encode("utf-8", "surrogatepass")).digest(128))

    def pick(self, choices: Sequence[int]) -> int:
        return choices[next(self.bytes) % len(choices)]


def key_of(seed: int | str) -> str:
    if not isinstance(seed, numbers.Integral | str) or not str(seed).strip():
        raise InputError(f"The seed must be a whole number or a student's id, not {seed!r}.")
    return str(seed).strip().lower()
