"""The matrices of a tableau, for numpy."""

from typing import Any

import numpy as np

from ..core.big_m import BigM
from ..core.errors import InputError
from ..core.tableau import Move, Tableau
from ..render.matrices import entries


def to_numpy(t: Tableau, part: str | Move, dtype: Any) -> Any:
    values, height, width = entries(t, part)
    if np.dtype(dtype) != np.dtype(object) and any(isinstance(value, BigM) for value in values):
        raise InputError(
            "M is a symbol, so this tableau has no numeric array. Use dtype=object or to_sympy()."
        )
    return np.array(values, dtype=dtype).reshape(height, width)
