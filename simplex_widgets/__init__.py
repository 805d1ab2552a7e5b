"""Learn the simplex method by clicking pivots in an exact tableau.

Each public name is loaded on first use, so that marking homework never imports matplotlib or ipywidgets.
"""

from importlib import import_module
from typing import Any

_HOMES = {
    "InputError": "core.errors",
    "LP": "core.lp",
    "Tableau": "core.tableau",
    "Verdict": "core.verdict",
    "solve": "core.solve",
    "compare_rules": "core.compare",
    "revised": "core.revised",
    "duality": "core.duality",
    "sensitivity": "core.sensitivity",
    "region": "geometry.region",
    "parse": "formats.text",
    "read": "formats.files",
    "from_sympy": "formats.symbolic",
    "parse_tableau": "formats.typed_tableau",
    "Layout": "core.layouts",
    "export": "render.export",
    "Exercise": "homework.exercise",
    "random_lp": "homework.generate",
    "Assignment": "homework.assignment",
    "Worksheet": "homework.worksheet",
    "plot_path": "plot.path",
    "save_gif": "plot.path",
    "PivotWidget": "widgets.pivot",
    "WhatIfWidget": "widgets.what_if",
    "RevisedWidget": "widgets.revised",
}

__all__ = [*_HOMES, "examples"]


def __getattr__(name: str) -> Any:
    if name == "examples":
        return import_module(".examples", __name__)
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f".{_HOMES[name]}", __name__), name)
    return value


def __dir__() -> list[str]:
    return sorted(__all__)
