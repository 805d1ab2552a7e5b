from itertools import combinations

import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.text import Text

import simplex_widgets as sw

SHOWPIECE = [("x1", "x4"), ("x2", "x5"), ("x3", "x6")]


@pytest.fixture(autouse=True)
def close_figures():
    yield
    pyplot.close("all")


def drawn(ax, gid):
    lines = [line for line in ax.lines if line.get_gid() == gid]
    return [
        np.transpose(line.get_data_3d() if ax.name == "3d" else line.get_data()).tolist() for line in lines
    ]


def key(ax):
    return [text.get_text() for text in ax.get_legend().get_texts()]


def test_the_first_step_leaves_the_region_at_the_smallest_ratio():
    ax = sw.plot_path(sw.examples.arbitrary_pivots, SHOWPIECE[:1])
    assert drawn(ax, "step-inside") == [[[0, 0, 0], [1.5, 0, 0]]]
    assert drawn(ax, "step-outside") == [[[1.5, 0, 0], [5, 0, 0]]]
    assert "x₅ = 0:  2x₁ − 3x₂ + x₃ ≤ 3  ✗ broken" in key(ax)


@pytest.mark.parametrize("count", range(4))
def test_the_showpieces_labels_are_exact_in_view_and_apart(count):
    ax = sw.plot_path(sw.examples.arbitrary_pivots, SHOWPIECE[:count])
    ax.figure.canvas.draw()
    stops = ["0: (0, 0, 0)", "1: (5, 0, 0)", "2: (18/5, 7/5, 0)", "3: (0, −4, −9)"]
    assert set(stops[: count + 1]) <= {text.get_text() for text in ax.texts}
    boxes = [Text.get_window_extent(text) for text in ax.texts]
    assert all(ax.figure.bbox.contains(*corner) for box in boxes for corner in box.get_points())
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))


def test_an_infeasible_point_in_the_plane_is_in_view():
    ax = sw.plot_path(sw.examples.two_variable, [("x2", "x4")])
    assert drawn(ax, "vertices") == [[[0, 0], [0, 3], [3, 0], [4, 1]]]
    assert drawn(ax, "stop")[0] == [[0, -3]]
    assert ax.get_ylim()[0] < -3
    assert [[y for _, y in line] for line in drawn(ax, "broken")] == [[0, 0]]


def test_a_phase_one_point_is_not_drawn_as_feasible():
    ax = sw.plot_path(sw.LP([1, 1, 0, 0], [[1, 1, 2, 0], [1, -1, 0, 2]], [4, 2], relations="="))
    assert [line.get_marker() for line in ax.lines if line.get_gid() == "stop"] == ["X"]
    assert "row 1:  x₁ + x₂ + 2x₃ = 4  ✗ broken" in key(ax)


def test_names_are_not_typeset():
    ax = sw.plot_path(sw.LP([1, 1], [[1, 2]], [6], names=["<b>&$", "_y$^"]))
    ax.figure.canvas.draw()
    assert (ax.get_xlabel(), key(ax)) == ("<b>&$", ["s₁ = 0:  <b>&$ + 2 _y$^ ≤ 6"])


@pytest.mark.parametrize("lp", [sw.examples.beale, sw.LP([1], [[1]], [10**350])])
def test_what_cannot_be_drawn_is_refused(lp):
    with pytest.raises(sw.InputError, match="No picture"):
        sw.plot_path(lp, show="region")


def test_a_comparison_plots_the_objective_by_pivot():
    comparison = sw.compare_rules(sw.examples.klee_minty(3))
    assert list(comparison.plot().lines[0].get_ydata()) == [0, 20, 30, 50, 75, 95, 105, 125]
    assert repr(comparison).splitlines()[1].split() == ["dantzig", "7", "0", "optimal", "125"]


def test_the_optimums_curve_passes_through_wyndors_breakpoints():
    ax = sw.sensitivity(sw.examples.product_mix).curve("b3").plot()
    drawn = {tuple(xy) for line in ax.lines for xy in line.get_xydata()}
    assert {(0, 0), (12, 30), (18, 36), (24, 42)} <= drawn


def test_a_dual_walk_comes_in_from_outside():
    ax = sw.plot_path(sw.examples.diet, [("x2", "x4"), ("x1", "x3")], method="dual")
    crosses = {tuple(line.get_xydata()[0]) for line in ax.lines if line.get_marker() == "X"}
    assert crosses == {(0, 0), (0, 2)}
