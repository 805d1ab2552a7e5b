"""What a typed tableau leaves open is read rightly, or noted, or refused with its true cause."""

from fractions import Fraction as F

import pytest

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.formats.tableaux.reader import read_tableau

HEADING = "x y s1 s2 rhs\n"
# The optimum of max 5x + 4y; x + y <= 6; 2x + y <= 8, and its start.
BEST = HEADING + "y 0 1 2 -1 4\nx 1 0 -1 1 2\n"
START = HEADING + "s1 1 1 1 0 6\ns2 2 1 0 1 8\n"
# The optimum of min 2x + 3y; x + y >= 4; x + 3y >= 6.
LEAST = HEADING + "x 1 0 -3/2 1/2 3\ny 0 1 1/2 -1/2 1\n"
FORMATS = ["text", "markdown", "html", "latex"]


def optimum(t):
    return t.sense, t.objective, sw.sensitivity(t).shadow_prices


@pytest.mark.parametrize("arguments", [{}, {"sense": "max"}])
@pytest.mark.parametrize("above", ["", "Zj 5 4 3 1 26\n"])
@pytest.mark.parametrize("corner", ["26", "-26", "Z-26"])
def test_a_net_row_may_end_in_z_or_in_its_negative(corner, above, arguments):
    t = sw.parse_tableau(f"{BEST}{above}Cj-Zj 0 0 -3 -1 {corner}", **arguments)
    assert optimum(t) == ("max", 26, (3, 1))
    assert ("the corner to be −z" in str(t)) == (corner == "-26" and not above)


def test_a_minimum_under_a_net_row_with_minus_z():
    t = sw.parse_tableau(f"min z\n{LEAST}cj-zj 0 0 3/2 1/2 -9")
    assert optimum(t) == ("min", 9, (F(3, 2), F(1, 2)))


@pytest.mark.parametrize(("layout", "value"), [("cambridge", -26), ("gallier", 26)])
def test_a_layout_settles_the_corner_of_a_net_row(layout, value):
    assert sw.parse_tableau(BEST + "Cj-Zj 0 0 -3 -1 26", layout, "max").objective == value


def test_with_no_first_basis_the_other_corner_is_offered():
    text = "x y u rhs\nx 1 0 1 3\ny 0 1 -1 1\nCj-Zj 0 0 -1 -9"
    typed = read_tableau(text, sense="max")
    (other,) = typed.other_readings
    assert {typed.tableau.objective, sw.parse_tableau(text, sense="max", **other.arguments).objective} == {
        9,
        -9,
    }
    assert sw.parse_tableau(text.replace("-9", "z-9")).objective == 9


@pytest.mark.parametrize(
    ("words", "table"),
    [
        ("Minimize w = 6y1 + 8y2", "x1 x2 s1 s2 z\n0 1 2 -1 0 4\n1 0 -1 1 0 2\n0 0 3 1 1 26"),
        ("Dual of the minimization problem", BEST + "z 0 0 3 1 26"),
    ],
)
def test_words_about_another_objective_are_passed_over(words, table):
    t = sw.parse_tableau(f"{words}\n{table}")
    assert optimum(t) == ("max", 26, (3, 1))
    assert f"Passed over: '{words}'." in t.lp.notes


def test_a_minimum_whose_costs_were_negated_is_maximised():
    text = f"Min Z = 2x + 3y\nCj -2 -3 0 0\n{LEAST}Zj-Cj 0 0 3/2 1/2 -9"
    for t in sw.parse_tableau(text), sw.parse_tableau(text, sense="max"):
        assert (t.sense, t.objective, t.is_optimal) == ("max", -9, True)
        assert "The costs are the negatives of those in 'Min Z = 2x + 3y'" in str(t)
    assert sw.parse_tableau(text, sense="min").sense == "min"


def test_loose_words_are_quoted_and_the_reading_that_the_numbers_favour_is_offered():
    text = f"Minimise cost\n{BEST}P 0 0 3 1 26"
    typed = read_tableau(text)
    assert "P is taken to be minimised, from 'Minimise cost'." in str(typed.tableau)
    assert typed.passed_over == []
    assert optimum(sw.parse_tableau(text, **typed.other_readings[0].arguments)) == ("max", 26, (3, 1))
    assert "sense='max'" not in str(sw.parse_tableau(f"Minimise cost\n{LEAST}z 0 0 -3/2 -1/2 9"))


@pytest.mark.parametrize("words", ["min z", "min z = -5x - 4y"])
def test_plain_words_are_not_overruled(words):
    with pytest.raises(sw.InputError, match="The text says min"):
        sw.parse_tableau(f"{words}\n{BEST}z 0 0 3 1 26", sense="max")


@pytest.mark.parametrize("row", ["2 -3", "-2 3"])
@pytest.mark.parametrize("words", ["min z = 2x - 3y", "Maximise 2x - 3y", r"$\min z = 2x - 3y$"])
def test_the_costs_have_the_signs_of_the_objective_above(words, row):
    typed = read_tableau(f"{words}\n{START}z {row} 0 0 0")
    assert typed.tableau.reduced_costs == (2, -3, 0, 0)
    assert (typed.tableau.sense, typed.other_readings) == ("min" if "min" in words else "max", [])


def test_a_lone_row_of_phase_one_is_noted():
    t = sw.parse_tableau("x y s1 e2 a2 rhs\ns1 1 1 1 0 0 6\na2 2 1 0 -1 1 4\nw 2 1 0 -1 0 4")
    assert "the problem of Phase I, in which these are ordinary variables: a2." in str(t)


def test_two_constants_in_an_equation_are_noted():
    t = sw.parse_tableau("s = 6 - x - 2\nt = 3 - (1 - 1/2)x\nz = -1/2 + x")
    assert t.rhs == (4, 3)
    assert [note for note in t.lp.notes if "constants" in note] == [
        "The constants in 's = 6 - x - 2' are combined."
    ]


MIXED = """\
Basic  x1  x2    x3     x4  Solution{}
    z   0   0    15      5      4100
   x2   0   1     1     -2        40
   x1   1   0  -1/2  1 1/2        30{}"""


@pytest.mark.parametrize(
    "text",
    [
        "x2 = 1-1/2 + 1/8s1 - 3/4s2\nz = 21 - 3/4s1 - 1/2s2",
        MIXED.format("", ""),
        MIXED.format("  Ratio", "     20"),
        MIXED.format("  Ratio", ""),
        "x s rhs\ns 2 1 1 1/2\nz -3 0 2 1/2",
    ],
)
def test_a_mixed_number_is_named_as_the_cause(text):
    with pytest.raises(sw.InputError, match=r"[12].1/2.* a mixed number"):
        sw.parse_tableau(text)


def test_two_close_columns_before_a_ratio_are_no_mixed_number():
    t = sw.parse_tableau("    x   y   s  rhs  ratio\nx   1   2 1/2    4      2\nz   0  -1   1    8")
    assert t.rows == ((1, 2, F(1, 2)),)


def test_a_last_column_may_state_each_basic_variables_value():
    text = "Row,z,x,y,s1,s2,rhs,BV\n0,1,0,0,3,1,26,z = 26\n1,0,0,1,2,-1,4,y = 4\n2,0,1,0,-1,1,2,x = 2"
    assert optimum(sw.parse_tableau(text)) == ("max", 26, (3, 1))
    assert "y is typed as 5" in str(sw.parse_tableau(text.replace("y = 4", "y = 5")))


def test_the_costs_may_share_a_line_with_the_titles():
    t = sw.parse_tableau(
        "x y s1 s2\nBasis cB 5 4 0 0\ns1 0 1 1 1 0 6\ns2 0 2 1 0 1 8\nzj 0 0 0 0 0\ncj-zj 5 4 0 0"
    )
    assert (t.rhs, t.reduced_costs) == ((6, 8), (5, 4, 0, 0))


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(
    ("problem", "layouts", "value", "x"),
    [
        ("max 2x + 3y + 7; x + y <= 4; y <= 3", ["cj-zj"], 18, 1),
        ("max 2x + 7; -1 <= x <= 3; x + y <= 5", ["cj-zj"], 13, None),
        ("max x + y; x + y = 2; x - y = 0", LAYOUTS, 2, 1),
        ("max 2x; x = 3", LAYOUTS, 6, 3),
        ("max u + x; a = 1; b = 2; c = 3; d = 4; u = 5; x = 6", ["condensed", "dictionary"], 11, 6),
        ("max 0x + 0y; x + y <= 4; x <= 3", ["condensed"], 0, 0),
        ("min 0x + 0y; x + y >= 4; x <= 3", ["condensed"], 0, 3),
    ],
)
def test_an_export_at_the_edge_reads_back_and_checks_as_right(problem, layouts, value, x, format):
    tableaux = sw.solve(problem).tableaux
    for layout in layouts:
        texts = [sw.export(t, format, layout) for t in tableaux]
        t = sw.parse_tableau(texts[-1], sense=tableaux[-1].sense)
        assert (t.objective, t.point.get("x"), t.basis) == (value, x, tableaux[-1].basis), layout
        assert "is typed as" not in str(t)
        assert sw.check_working(problem, texts).slips == [], layout


NEGATED = ["{} -z", "{} (-z)", "{}(-z)", "{} −z"]
ROWS = "y = 4 - 2s1 + s2\nx = 2 + s1 - s2\n"


@pytest.mark.parametrize("aim", NEGATED)
@pytest.mark.parametrize(
    "text",
    [
        ROWS + "{aim} = {value} {minus} 3s1 {minus} s2",
        "{aim}\n" + ROWS + "-z = {value} {minus} 3s1 {minus} s2",
        BEST + "{aim} 0 0 {plus}3 {plus}1 {value}",
        "{aim}\n" + BEST + "-z 0 0 {plus}3 {plus}1 {value}",
        "{aim} = {plus}5x {plus} 4y\n" + BEST + "-z 0 0 {plus}3 {plus}1 {value}",
    ],
)
@pytest.mark.parametrize(("said", "sense", "z"), [("max", "min", -26), ("min", "max", 26)])
def test_to_maximise_minus_z_is_to_minimise_z(aim, text, said, sense, z):
    plus, minus = "+-" if z < 0 else "-+"
    text = text.format(aim=aim.format(said), value=-z, plus=plus, minus=minus)
    for t in (sw.parse_tableau(text), sw.parse_tableau(text, sense=sense)):
        assert (t.sense, t.objective, t.is_optimal) == (sense, z, True)
        assert "Passed over" not in str(t) and "z is maximised" not in str(t)
    with pytest.raises(sw.InputError, match="Change one of them"):
        sw.parse_tableau(text, sense=said)


@pytest.mark.parametrize("aim", ["-z", "max -z", "max (-z)"])
def test_dictionaries_for_minus_z_are_told_apart_and_checked(aim):
    working = (
        f"s1 = 6 - x - y\ns2 = 8 - 2x - y\n{aim} = 5x + 4y\n\n"
        f"s1 = 2 - 1/2 y + 1/2 s2\nx = 4 - 1/2 y - 1/2 s2\n{aim} = 20 + 3/2 y - 5/2 s2\n\n"
        f"{ROWS}{aim} = 26 - 3s1 - s2"
    )
    problem = "min -5x - 4y; x + y <= 6; 2x + y <= 8"
    assert sw.parse_tableau(working, sense="min").objective == -26
    assert sw.check_working(problem, working).is_right
    assert not sw.check_working(problem, working.replace("26", "27")).is_right
