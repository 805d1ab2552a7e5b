"""The sensitivity report and the optimum's curve, as the parts of an export."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from simplex_widgets.render.origin import origin_text
from simplex_widgets.render.parts import Entry, Heading, Part, Table
from simplex_widgets.words import relaxation
from simplex_widgets.words.symbols import name

from .tables import range_entry, report_sections
from .words import beyond_text, described, optimum_formula, report_findings

if TYPE_CHECKING:
    from .curves import Curve
    from .report import Sensitivity


def sensitivity_parts(s: Sensitivity) -> Iterator[Part]:
    yield origin_text(s.tableau).splitlines() if s.tableau.form.printed else s.lp
    yield from report_findings(s)
    yield Heading("Optimal tableau")
    yield s.tableau
    for title, table, sentences in report_sections(s):
        yield Heading(title)
        yield table
        yield from sentences


def curve_parts(curve: Curve) -> Iterator[Part]:
    symbol, z = str(curve.parameter), name(curve.lp.objective_name)
    rows: list[list[Entry]] = [
        [
            range_entry((piece.low, piece.high)),
            optimum_formula(curve, piece),
            piece.slope,
            ", ".join(map(name, piece.basis)),
        ]
        for piece in curve.pieces
    ]
    yield curve.lp
    title = f"The optimum as a function of {described(curve.lp, curve.parameter)}"
    yield Table([name(symbol), f"optimal {z}", "slope", "basis"], rows, title)
    yield from filter(None, [beyond_text(curve), *relaxation.note(curve.lp)])
