from fractions import Fraction as F

import pytest
import sympy
from cases import TYPED
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import problems

import simplex_widgets as sw

PLAIN = sw.LP([4, 3], [[2, 1], [1, 3]], [10, 15])
ROWS = "2x1 + x2 <= 10\nx1 + 3x2 <= 15"
BODY = f"max 4x1 + 3x2\n{ROWS}"


@pytest.mark.parametrize("case", TYPED.values(), ids=TYPED)
def test_known_texts(case):
    line = case.get("error_line", case.get("or_error_line"))
    if line:
        with pytest.raises(sw.InputError) as caught:
            sw.parse(case["text"])
        assert caught.value.line == line
    else:
        lp = sw.parse(case["text"])
        assert (sw.solve(lp).objective, len(lp.names)) == (F(case["objective"]), case["variables"])


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{word} 4x1 + 3x2\n{ROWS}"
            for word in ("MAXIMIZAR", "Maximiser", "maximiere", "Max.", "max:", "Maximize\n")
        ),
        *(
            f"{goal}\n{ROWS}"
            for goal in ("max f(x1, x2) = 4x1 + 3x2", "Z = 4x1 + 3x2 (max)", "Z max = 4x1 + 3x2")
        ),
        *(
            f"{goal}\n{ROWS}"
            for goal in ("max 4x1 + 3x2 = z", "Objective: max 4x1\n + 3x2", "max z\nz = 4x1 + 3x2")
        ),
        *(
            f"max 4x1 + 3x2 {word} {ROWS}"
            for word in ("s.t.", "sujeito a:", "sous les contraintes", "u.d.N.", "\nST\n")
        ),
        *(
            f"{BODY}\n{signs}"
            for signs in ("x_j >= 0 for all j", "xi ≥ 0, i = 1,2", "x >= 0", "x1 and x2 are non-negative")
        ),
        *(
            f"{BODY}\n{signs}"
            for signs in ("x1, ..., xn >= 0", "xⱼ ≥ 0 ∀j", "all variables >= 0", "0 <= x1, 0 <= x2")
        ),
        *(
            f"{BODY}\n{signs}"
            for signs in ("x_j >= 0 (j = 1, …, n)", "x1, x2 >= 0 and integer", "END\nGIN x1")
        ),
        f"x1, x2 >= 0\n{BODY}",
        "/* a\nmodel */\nmax: 4 x1 + 3 x2;\nc1: 2 x1\n + x2 <= 10;\nc2: x1 + 3 x2 <= 15; // done\nint x1, x2;",
        "## Task\n**Maximize** $4x_1 + 3x_2$\n\n**subject to:**\n"
        "- $2x_1 + x_2 \\le 10$\n- $x_1 + 3x_2 \\le 15$\n- $x_1, x_2 \\ge 0$",
        "\\[\\max_{x}\\; 4x_1+3x_2 \\quad\\text{subject to}\\left\\{\\begin{array}{rcl} 2x_1 &+ x_2 &\\leqslant 10\\\\[2pt]"
        "\\frac{x_1}{1} + \\frac62 x_2 &\\le& 15 \\end{array}\\right.\\]",
        "max 4x[1] + 3x[2]\r(1) 2x[1] + x[2] <= 10\r2. x[1] + 3x[2] <= 15",
        "max 4x1 + 3x2\nmachine A: 2x1 + x2 <= 10,0 (hours a day)\n[B] (½ + ½)x1 + (1½ + 1.5)x2 ＜＝ 15",
    ],
)
def test_many_ways_to_write_one_problem(text):
    assert sw.parse(text) == PLAIN


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("x² + y <= 4", "power"),
        ("x**2 + y**2 <= 4", "power"),
        ("xy <= 4", "looks like a product"),
        ("x(1) <= 4", "function"),
        ("x + y <= 4 hours", "a unit"),
        ("|x| <= 4", "absolute"),
        ("3/x <= 4", "dividing by a variable"),
        ("x <= 2 (y)", "label or a factor"),
        ("x<=4,2x+y<=9", "part two rows"),
        ("x + y <= 2 1/2", "missing"),
        ("5% x <= 2", "0.05"),
        ("2e1 + e2 <= 4", "could be a number"),
        ("0,5x <= 10.000", "thousands"),
        ("1 <= x >= 2", "two-sided"),
        ("x != 3", "cannot be read"),
        ("x, y, w >= 0", "misspelt"),
        ("- x <= 3\n- x + y <= 4", "dash"),
        ("(" * 60 + "x" + ")" * 60 + " <= 1", "nested"),
        ("min x", "second objective"),
    ],
)
def test_what_is_doubtful_is_refused_at_its_line(row, message):
    with pytest.raises(sw.InputError, match=message) as caught:
        sw.parse(f"max x + y\n{row}")
    assert caught.value.line == 2
    assert str(caught.value).endswith("^")


@pytest.mark.parametrize(
    ("signs", "bounds", "rows"),
    [
        ("y >= -3", [(0, None), (-3, None)], 1),
        ("x <= 4", [(0, None), (0, None)], 2),
        ("x >= 2; y urs", [(0, None), (None, None)], 2),
        ("x <= 0; y \\in \\mathbb{R}", [(None, 0), (None, None)], 1),
        ("free y", [(0, None), (None, None)], 1),
        ("x in [1, 3]; -2 <= y <= 5", [(1, 3), (-2, None)], 2),
    ],
)
def test_signs(signs, bounds, rows):
    lp = sw.parse(f"max x + y; x + y <= 9; {signs}")
    assert (list(lp.bounds), len(lp.b)) == (bounds, rows)


def test_what_was_assumed_is_shown():
    assert "non-negative" in sw.parse(BODY)._repr_html_()
    assert "relaxation" in str(sw.parse(f"{BODY}; int x1"))


NAMES = st.sampled_from(
    ["x1", "x2", "X1", "x_1", "e1", "<b>&$", 'a"\\', "max", "st", "free", "xy", "x", "y", "z", "x₁", "2"]
)


@settings(max_examples=300)
@given(problems(), st.data())
def test_a_problems_text_parses_back(lp, data):
    names = data.draw(st.lists(NAMES, min_size=len(lp.c), max_size=len(lp.c), unique=True))
    labels = [data.draw(st.none() | NAMES) for _ in lp.b]
    for variant in (lp, lp.replace(names=names, row_names=labels)):
        assert sw.parse(str(variant)) == variant


def test_sympy_expressions():
    x1, x2 = sympy.symbols("x1 x2")
    assert sw.from_sympy(4 * x1 + 3 * x2, [2 * (x1 + x2) - x2 <= 10, x1 + 3.0 * x2 <= 15]).b == (10, 15)
    lp = sw.from_sympy(0.1 * x1, [sympy.Eq(x1 + x2, 1), x1 >= 0, x2 <= 0], "min")
    assert lp == sw.LP([F(1, 10), 0], [[1, 1]], [1], "min", "=", [(0, None), (None, 0)])
    for objective, rows, message in [
        (x1 * x2, [], "not linear"),
        ("x1", [], "text"),
        (x1, [x1 == 1], "use Eq"),
    ]:
        with pytest.raises(sw.InputError, match=message):
            sw.from_sympy(objective, rows)
