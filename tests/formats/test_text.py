import random
from fractions import Fraction as F

import habits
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
    if line and case is not TYPED["mixed-case"]:
        with pytest.raises(sw.InputError) as caught:
            sw.parse(case["text"])
        assert caught.value.line == line
    else:
        lp = sw.parse(case["text"])
        assert (sw.solve(lp).objective, len(lp.names)) == (F(case["objective"]), case["variables"])


@pytest.mark.parametrize(
    "text",
    [
        "max 4x1 + 3x2\n2x1 + x2 <or= 10 x1 + 3x2 < or = 15",
        f"4x1 + 3x2 => max;\n{ROWS}",
        "# Max Z = 4*x1 + 3*x2\n#\n#  • 2*x1 + x2 ≤ 10\n#  • x1 + 3*x2 ≤ 15",
        "max 4x_1 + 3x_2\n\\displaylines{\n2x_1 + x_2 \\le 10 \\\\\nx_1 + 3x_2 \\le 15\n}",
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
        *(
            f"{goal}\n{ROWS}"
            for goal in (
                "We want to maximise the income:\nI(x1, x2) = 4x1 + 3x2",
                "Find the maximum value of P = 4x1 + 3x2",
                "Max(Z)=4x1+3x2",
                "Z_{max} = 4x1 + 3x2",
                "MAX = 4*x1 + 3*x2;",
                "max gain) 4 x1 + 3 x2\nst",
                "A maximisation problem:\nF = 4x1 + 3x2",
                "\\underset{x_1,x_2}{\\text{maximize}} \\quad & 4x_1 + 3x_2 \\\\",
            )
        ),
        *(
            f"{BODY}\n{signs}"
            for signs in (
                "x_j \\ge 0, j \\in \\{1, 2\\}",
                "x_j >= 0, j = \\overline{1,2}",
                "xi >= 0 i=1..2",
                "x1, x2 \\in \\mathbb{R}_+",
                "x1, x2 ∈ ℝ\nx1, x2 ≥ 0",
                "Non-negativity constraints:\nand of course x1, x2 >= 0",
                "x1 + x2 <= 1e30",
            )
        ),
        "max 4x1 + 3x2 s.t. 2x1 + x2 <= 10 x1 + 3x2 <= 15 x1, x2 >= 0",
        "max 4 x 1 + 3 x 2 s.t. 2 x 1 + x 2 ≤ 10 x 1 + 3 x 2 ≤ 15 x 1 , x 2 ≥ 0",
        "4x1 + 3x2 -> max, 2x1 + x2 <= 10 (1), x1 + 3x2 <= 15 (2)",
        "max 4 x1 + 3 x2; 2 x1 + x2 <= 10,1 x1 + 3 x2 <= 15, x1, x2 >= 0",
        "max 4x<sub>1</sub> + 3x<sub>2</sub><br>2x<sub>1</sub> + x<sub>2</sub> &le; 10<br/>x1 + 3x2 &lt;= 15",
        "max 4x1 + 3x2\n2x1 + x2 LE 10\nx1 + 3x2 is at most 15",
        "| max 4x1 + 3x2 |\n|---|\n| 2x1 + x2 <= 10 |\n| x1 + 3x2 <= 15 |",
        "{\\displaystyle {\\begin{aligned} \\max 4{x}_{1} + 3{x}_{2} \\\\ 2x_1 {}+{} x_2 \\le 10 & \\text{wood used} \\\\"
        "x_1 + 3x_2 \\le 15 \\end{aligned}}}",
        "\\max \\begin{bmatrix} 4 & 3 \\end{bmatrix} x \\\\ \\begin{pmatrix} 2 & 1 \\\\ 1 & 3 \\end{pmatrix}"
        "\\begin{bmatrix} x_1 \\\\ x_2 \\end{bmatrix} \\le \\begin{bmatrix} 10 \\\\ 15 \\end{bmatrix}",
        "max c^T x s.t. Ax <= b, x >= 0\nA = [2 1; 1 3]\nb = [10; 15]\nc = (4, 3)",
        "var x1 >= 0; var x2 >= 0;\nmaximize gain: 4*x1 + 3*x2;\ns.t. a: 2*x1 + x2 <= 10;\n"
        "subject to b: x1 + 3*x2 <= 15;\nsolve;\ndisplay x1;\nend;",
        "Shop:\nMAXIMIZE\n4*x1 + 3*x2 + 0\nSUBJECT TO\n_C1: 2 x1 + x2 <= 10\n\n_C2: x1 + 3 x2 <= 15\n\n"
        "VARIABLES\nx1 Continuous\n0 <= x2 Integer\n",
        "\tx1\tx2\t\tlimit\nMax\t4\t3\nwood\t2\t1\t<=\t10\n\t1\t3\t≤\t15",
        "maximze z = 4x(1) + 3x(2)\nsubjected tp\n2x(1) + x(2) ≤= 10\nx(1) + 3x(2) < = 15",
        "max 4.x1 + 3.x _{2}\n2.x1 + x2 <= 10\nx1 + 3.x2 <= 15\nwith variable constraints:\nX j > 0, j = 1,2",
        f"F = 4x1 + 3x2 max\n{ROWS}\nwhere x1, x2 are integers >= 0",
        "** Max4x1+3x2**\nx1 = sacks of oats\n2x1 + x2 <= 10 Constraint 1\nx1 + 3x2 <= 15\nall x_t >= 0",
        r"\\max Z = f(x_1, x_2) = 4x_1 + 3x_2 \\\\ 2x_1 + x_2 \\leq 10 \\\\ x_1 + 3x_2 \\leq 15",
        f"x1, x2 >= 0\n{BODY}",
        "Função objetivo\nmax 4x1 + 3x2\n\\textup{subject to} 2x1 + x2 < or equal to 10\nx1 + 3x2 <or= 15\n"
        "Restrição de não negatividade\n{x_1,} & {x_2} & {\\ge} & {0}",
        "Maximization of 4×1 + 3×2 subject to 2×1+x2<=10 1×1+3×2<=15 x1, x2 >= 0",
        "max 2×2x1 + 3x2\n2x1 + x2 <= 5×2\nx1 + 3x2 <= 3×5",
        r"$$\\max 4x_1 + 3x_2$$\n$$2x_1 + x_2 \\le 10$$\nx_1 + 3x_2 \\le 15",
        "+-----+------+\n| :math:`\\max` | :math:`4x_1 + 3x_2` |\n+=====+======+\n"
        "| s.t. | :math:`2x_1 + x_2 \\leq 10` |\n+-----+------+\n| | {math}`x_1 + 3x_2 \\leq 15` |",
        "[\n\\max 4x_1 + 3x_2\n]\n$$[\n2x_1 + x_2 \\le 10\n]$$\n[ x_1 + 3x_2 \\le 15 ]",
        "max 4x\\textsubscript{1} + 3x\\textsubscript{2}\n2x1 plus x2 at most 10\nx1 plus 4x2 minus x2 at most 15",
        "Maximize Z=4x1+3x2Z = 4x_1 + 3x_2\n> Subject to:\n> 2x1+x2≤102x_1 + x_2 \\le 10\n"
        "> x1+62x2≤15x_1 + \\frac{6}{2}x_2 \\leq 15\n> x1,x2≥0.x_1, x_2 \\ge 0.",
        f"max 4x1+3x24x_1 + 3x_24x1\u200b+3x2\u200b\n{ROWS}",
        r"\max_{x \ge 0} 4x_1 + 3x_2 \\ \begin{bmatrix} 2 & 1 \\[0.3em] 1 & 3 \\[2pt] \end{bmatrix} x"
        r"\le \begin{bmatrix} 10 \\ 15 \end{bmatrix}",
        f"\\operatorname*{{maximize}}_{{x_1, x_2}} 4x_1 + 3x_2\n{ROWS}",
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
    "form", [r"\min_{%s}", r"\underset{%s}{\min}", r"\operatorname*{minimize}\limits_{%s}"]
)
@pytest.mark.parametrize(
    ("condition", "low", "is_whole"),
    [
        (r"x \in \mathbb{R}^2", None, False),
        (r"[x_1, x_2]^T \in \mathbb{R}^{2}", None, False),
        (r"(x_1, x_2) \in \mathbb{Z}^2", 0, True),
        (r"x \in \mathbb{Z}^2_+", 0, True),
        (r"x_1, x_2 \geq -3", -3, False),
    ],
)
def test_a_condition_under_min_is_part_of_the_problem(form, condition, low, is_whole):
    lp = sw.parse(form % condition + r" 2x_1 + x_2 \\ x_1 + x_2 \ge 1")
    assert lp == sw.LP([2, 1], [[1, 1]], [1], "min", ">=", bounds=[(low, None)] * 2)
    assert ("integer" in str(lp)) == is_whole


def test_two_sided_rows_that_ran_together_are_parted():
    assert sw.parse("max x + y\n-1 <= x <= 7 -2 <= y <= 3") == sw.parse(
        "max x + y\n-1 <= x <= 7\n-2 <= y <= 3"
    )


def test_a_sum_that_repeats_itself_is_no_echo():
    assert sw.parse("max 2 +x+y+x + y\nx+y<=3").c == (2, 2)


@pytest.mark.parametrize("words", ["no restringida", "sin restricción de signo", "sans restriction de signe"])
def test_a_free_variable_in_other_words(words):
    assert sw.parse(f"max x + y\nx + y <= 3\nx >= 0\ny {words}").bounds == ((0, None), (None, None))


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("x² + y <= 4", "power"),
        ("x**2 + y**2 <= 4", "power"),
        ("xy <= 4", "looks like a product"),
        ("x(1) <= 4", "a bracket after x"),
        ("sin(x) <= 4", "sin is not linear"),
        ("k x + y <= 4", "no sign joins k and x"),
        ("kx + y <= 4", "the letter k as the coefficient of x"),
        ("x + y + Ma1 <= 4", "the letter M"),
        ("x + y <= b", "only ever on the right"),
        ("x + y <= 4x - y <= 2", "could be the row 'x \\+ y <= 4' and then another"),
        ("x+y<=4x,y>=0", "could be the row"),
        ("x + y <= 1 200 x - y <= 2", "the number before it"),
        ("x + y <= 4 (2) + y", "not understood|label"),
        ("x + y <= 4   thousand", "a unit"),
        ("x + y should stay under 4", "has no <=, >= or ="),
        ("x + y <= 4 for each day", "not understood"),
        ("\\sum_j x_j <= 4", "sum sign"),
        ("x + y <= 4 hours", "a unit"),
        ("|x| <= 4", "absolute"),
        ("3/x <= 4", "dividing by a variable"),
        ("x <= 2 (y)", "'x <= 2' or 'x <= 2 y'"),
        ("x<=4,2x+y<=9", "part two rows"),
        ("x + y <= 2 3/2", "mixed number or a product"),
        ("5% x <= 2", "0.05"),
        ("2e1 + e2 <= 4", "could be a number"),
        ("0,5x <= 10.000", "could be 10000 or 10"),
        ("1 <= x >= 2", "two-sided"),
        ("2×1 + x1 <= 4×2", "could be the letter x"),
        ("x != 3", "not understood"),
        ("x, y, w >= 0", "w is in no row"),
        ("- x <= 3\n- x + y <= 4", "dash"),
        ("(" * 60 + "x" + ")" * 60 + " <= 1", "nested"),
        ("x <= 9 ! wood x + y <= 4 ! glue y <= 3", "there are constraints in it"),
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


@pytest.mark.parametrize(
    ("text", "bounds", "rows"),
    [
        ("var x; var y >= 1, <= 4; maximize f: x + y; s.t. c: x + y <= 9;", [(None, None), (1, 4)], 1),
        ("max x + y\nst\nx + y <= 9\nx >= -3\nend", [(0, None), (0, None)], 2),
        ("max x + y\nst\nx + y <= 9\nend\nint x\ngin y", [(0, 1), (0, None)], 1),
        ("max x + y; x + y <= 9; x, y ∈ {0, 1}", [(0, 1), (0, 1)], 1),
        ("max x + y; x + y <= 9; x >= -1e30", [(None, None), (0, None)], 1),
        (
            "MAXIMIZE\n1*x + 1*y\nSUBJECT TO\nc: x + y <= 9\nVARIABLES\nx free Continuous\ny <= 4 Continuous",
            [(None, None), (0, 4)],
            1,
        ),
    ],
)
def test_each_dialect_keeps_its_own_default_signs(text, bounds, rows):
    lp = sw.parse(text)
    assert (list(lp.bounds), len(lp.b)) == (bounds, rows)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("c = [3, 5]\nlinprog(c, A_ub=[[1, 1]], b_ub=[4])", "from_linprog"),
        ("x y s rhs\ns 1 1 1 4\nz -1 -2 0 0", "parse_tableau"),
        ("set P; var x{P}; maximize f: sum {j in P} x[j];", "sets, parameters and indices"),
        ("z = 3x + 2y\nx + y <= 4", "nothing says max or min"),
    ],
)
def test_another_kind_of_text_is_named(text, message):
    with pytest.raises(sw.InputError, match=message):
        sw.parse(text)


@settings(max_examples=400)
@given(st.integers(0, 10**9))
def test_a_problem_in_mixed_habits_is_read_right_or_refused(seed):
    rng = random.Random(seed)
    lp = habits.random_problem(rng)
    text = habits.problem_text(lp, rng)
    try:
        assert sw.parse(text) == lp
    except sw.InputError:
        assert "\n" not in text and "; " not in text.replace("&le; ", "")


def test_what_was_assumed_is_shown():
    assert "non-negative" in sw.parse(BODY)._repr_html_()
    assert "x1 is taken to be X1" in str(sw.parse(f"max 4X1 + 3X2\n{ROWS}"))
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


@pytest.mark.parametrize("parting", ["\n", ";"])
def test_an_error_knows_the_statement_at_fault(parting):
    text = parting.join(["max x + y", "x * y <= 4", "x <= 3"])
    with pytest.raises(sw.InputError) as refused:
        sw.parse(text)
    assert text[slice(*refused.value.span)] == "x * y <= 4"
