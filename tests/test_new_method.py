"""A variant of the method is one piece with its own words, and the rest of the package needs no change."""

from dataclasses import replace

import simplex_widgets as sw
from simplex_widgets.core.simplex.method import Method
from simplex_widgets.methods import METHODS
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.primal.voice import PRIMAL_VOICE


class FromTheSlacks(Method):
    """Never adds an artificial variable."""

    def start(self, lp):
        return lp.tableau()


def test_a_registered_method_solves_explains_exports_and_marks(monkeypatch):
    voice = replace(
        PRIMAL_VOICE,
        invitation=lambda _: Explanation("Pick a pivot, any pivot."),
        faults={"infeasible": "astray"},
    )
    monkeypatch.setitem(METHODS, "slacks", FromTheSlacks("slacks", voice))
    lp = sw.examples.product_mix
    s = sw.solve(lp, method="slacks")
    assert (s.objective, s.verify()) == (36, True)
    assert "Pivot 2" in sw.export(s)
    assert sw.Exercise(lp, method="slacks").score(s.moves, "optimal") == 1
    w = sw.PivotWidget(lp, method="slacks")
    assert "Pick a pivot, any pivot." in w.explanation
    w.click("x1", "x5")
    assert "x₁ in, x₅ out ✗ astray" in repr(w)
