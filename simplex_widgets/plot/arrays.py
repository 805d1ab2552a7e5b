"""The matrices of a tableau, for numpy."""

from typing import Any

import numpy as np

from simplex_widgets.core.big_m import BigM
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.matrices import entries


def to_numpy(t: Tableau, part: str | Move, dtype: Any) -> Any:
    values, height, width = entries(t, part)
    if np.dtype(dtype) != np.dtype(object) and any(isinstance(value, BigM) for value in values):
        raise InputError(
            "M is a symbol, so this tableau has no numeric array. Use dtype=object or to_sympy()."
        )
    return np.array(values, dtype=dtype).reshape(height, width)
