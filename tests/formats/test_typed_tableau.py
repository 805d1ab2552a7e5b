from fractions import Fraction as F

import pytest
from cases import WORKED, lp_of

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS


def contents(t):
    return (
        [{x: t.entry(x, basic) for x in t.variables} for basic in t.basis],
        t.point,
        t.objective,
        {x: t.reduced_cost(x) for x in t.variables},
    )


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", ["two-variable", "three-variable-min", "any-improving-column"])
def test_every_layout_reads_back(name, layout):
    for step in WORKED[name]["steps"]:
        t = lp_of(WORKED[name]).tableau(step["basis"])
        assert contents(sw.parse_tableau(sw.export(t, "text", layout), layout, t.sense)) == contents(t)


@pytest.mark.parametrize(
    ("text", "layout"),
    [
        ("0 3 1 -1 3\n1 -1 0 1 3\n0 -2 0 1 3", "standard"),
        ("P x y r s | Value\n0 0 3 1 −1 | 3\n0 1 −1 0 1 | 3\n-------\n1 0 −2 0 1 | 3", "standard"),
        ("1 0 -2 0 1 3\n0 0 3 1 -1 3\n0 1 -1 0 1 3", "row-zero"),
        (
            "| | x | y | r | s | b |\n|---|---|\n| r |0|3|1|-1|3|\n| x |1|-1|0|1|3|\n| z |0|-2|0|1|3|",
            "standard",
        ),
        (
            r"\begin{array}{c|cccc} -3 & 0 & 2 & 0 & -1 \\ \hline 3 & 0 & \frac{6}{2} & 1 & -1 \\ 3&1&-1&0&1 \end{array}",
            "bertsimas",
        ),
        ("z = 3 + 2x_2 - x_4\nx_3 = 3 - 3x_2 + x_4\nx_1 = 3 + x_2 - x_4", "dictionary"),
    ],
)
def test_a_tableau_from_a_slide_can_be_pivoted_to_the_end(text, layout):
    t = sw.parse_tableau(text, layout)
    assert (t.objective, t.rhs, len(t.variables)) == (3, (3, 3), 4)
    assert sw.solve(t).objective == F(5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1 1 2 4\n0 0 -1 0", "could be x1 or x2"),
        ("1 2 4\n0 -1", "each row needs 3"),
        ("z 0 -1 0\nx1 1 2 4", "looks like the objective row"),
        ("x1 1 2 4\n-z 0 1 0", "shows −z"),
        ("1 2 4\n0 3-2M 0", "leave out M"),
    ],
)
def test_a_doubtful_tableau_is_refused(text, message):
    with pytest.raises(sw.InputError, match=message):
        sw.parse_tableau(text)
