from itertools import combinations

import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.colors import to_rgb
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


def labels(ax):
    return [text.get_text() for text in ax.texts]


def test_the_first_step_leaves_the_region_at_the_smallest_ratio():
    ax = sw.plot_path(sw.examples.arbitrary_pivots, SHOWPIECE[:1])
    assert drawn(ax, "step-inside") == [[[0, 0, 0], [1.5, 0, 0]]]
    assert drawn(ax, "step-outside") == [[[1.5, 0, 0], [5, 0, 0]]]
    assert "✗ breaks 2x₁ − 3x₂ + x₃ ≤ 3" in labels(ax)


@pytest.mark.parametrize("count", range(4))
def test_the_showpieces_labels_are_exact_in_view_and_apart(count):
    ax = sw.plot_path(sw.examples.arbitrary_pivots, SHOWPIECE[:count])
    ax.figure.canvas.draw()
    assert ["(0, 0, 0)", "(5, 0, 0)", "(18/5, 7/5, 0)", "(0, −4, −9)"][count] in labels(ax)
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
    assert [line.get_markerfacecolor() for line in ax.lines if line.get_gid() == "stop"] == ["none"]
    assert "does not meet x₁ + x₂ + 2x₃ = 4" in " ".join(labels(ax))


def test_names_are_not_typeset():
    ax = sw.plot_path(sw.LP([1, 1], [[1, 2]], [6], names=["<b>&$", "_y$^"]))
    ax.figure.canvas.draw()
    assert ax.get_xlabel() == "<b>&$"
    assert "<b>&$ + 2 _y$^ ≤ 6 (s₁)" in labels(ax)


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
    stops = [line for line in ax.lines if line.get_gid() == "stop"]
    assert {tuple(line.get_xydata()[0]) for line in stops if line.get_markerfacecolor() == "none"} == {
        (0, 0),
        (0, 2),
    }


@pytest.mark.parametrize("lp", [lp for lp in vars(sw.examples).values() if isinstance(lp, sw.LP)][::2])
def test_no_label_overlaps_another_on_paper(lp):
    ax = sw.plot_path(lp, sw.solve(lp).moves)
    ax.figure.canvas.draw()
    boxes = [Text.get_window_extent(text) for text in ax.texts if text.get_text()]
    assert all(ax.figure.bbox.contains(*corner) for box in boxes for corner in box.get_points())
    assert not any(a.padded(-0.5).overlaps(b) for a, b in combinations(boxes, 2))


def test_a_widget_plots_its_walk_on_your_axes_in_your_style():
    w = sw.PivotWidget(sw.examples.product_mix, moves=[("x2", "x4")])
    w.click("x1", "x5")
    with pyplot.style.context(["dark_background", {"font.size": 20}]):
        _, ax = pyplot.subplots()
        assert w.plot(ax) is ax
    assert drawn(ax, "step-inside") == [[[0, 0], [0, 6]], [[0, 6], [2, 6]]]
    here = next(text for text in ax.texts if text.get_text() == "(2, 6)")
    assert (here.get_fontsize(), min(to_rgb(here.get_color())) > 0.9) == (22, True)
