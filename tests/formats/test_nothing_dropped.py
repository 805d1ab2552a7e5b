"""Punctuation, labels and remarks never change a problem unseen, and no condition among them is lost."""

import pytest

import simplex_widgets as sw

GOAL, SECOND = "max 5x + 4y\n", "\n2x + y <= 8"
BAKERY = sw.LP([5, 4], [[1, 1], [2, 1]], [6, 8], names=["x", "y"])
ROWS = "s1 1 1 1 0 6\ns2 2 1 0 1 8\n"
BODY = f"x y s1 s2 rhs\n{ROWS}"
TABLE = ",x,y,,\nmax,5,4,,\nwood,1,1,<=,6\n"


@pytest.mark.parametrize(
    "text",
    [
        f"Maximise:- 5x + 4y\nSubject to:-\nx + y <= 6{SECOND}",
        f"{GOAL}subject to\n---\nx + y <= 6\n- - -{SECOND}\n———\nx >= 0\ny >= 0",
        f"{GOAL}x + y <= 6 — (1){SECOND} – (2)",
        f"{GOAL}**(1)** x + y <= 6\n(2)\\quad 2x + y <= 8",
        f"{GOAL}(a) x + y <= 6\nRow #2: 2x + y <= 8",
        f"[tex]{GOAL}[/tex]Flour 1x + y <= 6\nOven 2x + y <= 8\nx, y must be at least 0",
        f"{GOAL}x + y <= 6{SECOND}\ne x, y >= 0",
        f"Find the x and y that maximise the objective function\nx + y <= 6{SECOND}\nObjective function: P = 5x + 4y",
        f"x = number of double loaves\n{GOAL}when\nx + y <= 6{SECOND}",
        f"Variables: x = number of loaves, y: cakes\n{GOAL}x + y <= 6 (bin capacity){SECOND} (free hours)",
        f"Variables: (x, y)\n{GOAL}x + y <= 6{SECOND}",
        f"Variables: x (loaves), y (cakes)\n{GOAL}x + y <= 6{SECOND}",
        ",x,y,Hours used,,\nmax,5,4,26,,\nflour,1,1,6,<=,6\noven,2,1,8,<=,8",
    ],
)
def test_what_only_sets_a_row_apart_is_no_part_of_it(text):
    assert sw.parse(text) == BAKERY


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Variables: x1, x2 ∈ {0,1}", "x1, x2 binary"),
        ("Variables: x1 >= 0, x2 free", "x1 >= 0; x2 free"),
        ("x1, x2 = {0,1}", "x1, x2 binary"),
        ("x1, x2 = 0/1", "x1, x2 binary"),
        ("0 <= x1, x2 <= 3", "0 <= x1 <= 3; 0 <= x2 <= 3"),
        ("0 <= xj <= 3, j = 1, 2", "0 <= x1 <= 3; 0 <= x2 <= 3"),
        ("x1, x2 \\in {\\Bbb R}", "x1, x2 free"),
        ("x1, x2 whole", "x1, x2 integer"),
        ("x1 and x2 must be whole numbers", "x1, x2 integer"),
        ("x1, x2 >= 0 and whole", "x1, x2 integer"),
        ("xi <= 3", "x1 <= 3; x2 <= 3"),
    ],
)
def test_a_condition_on_several_variables_holds_for_each(text, meant):
    read, due = (sw.parse(f"max x1 + x2\nx1 + 2x2 <= 9\n{each}") for each in (text, meant))
    assert (read, read.integer) == (due, due.integer)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (f"Find integers x and y to {GOAL}x + y <= 6", "Not read: 'Find integers x and y to'"),
        (f"With y unrestricted, {GOAL}x + y <= 6", "Not read: 'y unrestricted,'"),
        (f"{GOAL}x + y <= 6\n# of ovens: 2x + y <= 8", "Not read: '# of ovens: 2x + y <= 8'"),
        ("The maximum time is fixed and we want the lowest cost:\nC = x + y\nx + y >= 4", "the lowest cost"),
        (f"{GOAL}1 <= x, y <= 3", "to hold for x alone"),
    ],
)
def test_a_condition_that_is_passed_over_is_pointed_out(text, note):
    lp = sw.parse(text)
    assert note in str(lp)
    assert note not in str(sw.parse(str(lp)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{GOAL}x + y <= 6 (y unrestricted)", r"from '\(' on"),
        (f"{GOAL}x + y <= 6 ---- 1", "not understood"),
        (f"{GOAL}x + y <= 6 -(1){SECOND} - (2)", "'x . y <= 5' or 'x . y <= 6'"),
        (f"{GOAL}x + y <= 6(1){SECOND}(2)", "'2 x . y <= 16' or '2 x . y <= 8'"),
        (f"{GOAL}Flour – x + y <= 6", "is Flour a label"),
        (f"{GOAL}1\tx + y <= 6\n2\tx + 3y <= 8", "is what comes first a label"),
        (f"{GOAL}x + y <= 6\nx, y = 0,1", "0.1, or '0 or 1'"),
        (f"{GOAL}x + y <= 6\nx = one third of y", "not understood"),
        (f"{GOAL}0·5x + y <= 6", "decimal point or a product"),
        (f"{GOAL}x+ - x- + y <= 6", "part of a name"),
        ("Maximizar 5x + 4y\nx + y <= 1.500", "could be 1500 or 3/2"),
        (f"{TABLE}x <= 3", "a table cannot hold"),
        (f"{TABLE}kind,int,int", "a table cannot hold"),
        (f"{TABLE}fat,2,1,>=,2,<=,8", "second relation"),
    ],
)
def test_a_text_with_two_meanings_is_refused(text, message):
    with pytest.raises(sw.InputError, match=message):
        sw.parse(text)


@pytest.mark.parametrize(
    "text",
    [
        f"Ratio test: min(6/1, 8/2) = 4\n{BODY}z -5 -4 0 0 0",
        f"We take the row minimising the ratio.\n{BODY}z -5 -4 0 0 0",
        f"x y s1 s2 rhs min\nz -5 -4 0 0 0\n{ROWS}",
        f"{BODY}z -5 -4 0 0 0 <- the most negative entry shows which column enters",
        "x y s1 s2 b Q\ns1 1 1 1 0 6 6\ns2 2 1 0 1 8 4\nz -5 -4 0 0 0",
        "x y s1 s2 b _\ns1 1 1 1 0 6\ns2 2 1 0 1 8\nz -5 -4 0 0 0",
        "x y s1 s2 rhs ratio\ns1 1 1 1 0 6 6\ns2 2 1 0 1 8 4 (min)\nz -5 -4 0 0 0",
        "s1 = 6 - x - y\nz = 5x + 4y\ns2 = 8 - 2x - y",
        "Q = 5x + 4y\ns1 = 6 - x - y\ns2 = 8 - 2x - y",
    ],
)
def test_remarks_leave_a_tableau_as_it_is(text):
    assert sw.duality(sw.parse_tableau(text)).lp == BAKERY


def test_the_row_numbers_of_r_are_no_column():
    t = sw.parse_tableau("  [,1] [,2] [,3] [,4] [,5]\n[1,] 1 1 1 0 6\n[2,] 2 1 0 1 8\n[3,] -5 -4 0 0 0")
    assert t.rows == BAKERY.tableau().rows


@pytest.mark.parametrize(
    "text",
    [
        f"{BODY}min z 5 -4 0 0 0",
        f"{BODY}Zmin 5 -4 0 0 0",
        f"Problem 3: min -5x + 4y\n{BODY}z 5 -4 0 0 0",
        f"## Iteration 0 of a minimisation\n{BODY}z 5 -4 0 0 0",
        f"Min z = -5x + 4y\ns.t.\nx + y <= 6\n2x + y <= 8\nx, y >= 0\n{BODY}z 5 -4 0 0 0",
        "Minimise z\ns1 = 6 - x - y\ns2 = 8 - 2x - y\nz = -5x + 4y",
    ],
)
def test_a_minimum_that_the_text_states_is_one(text):
    solution = sw.solve(sw.parse_tableau(text))
    assert (solution.objective, solution.x["x"]) == (-20, 4)


@pytest.mark.parametrize(
    "text",
    ["const x y\ns1 = 6 -1 -1\ns2 = 8 -2 -1\nz = 0 5 4", "x y -1\n1 1 6 = -t1\n2 1 8 = -t2\n5 4 0 = f"],
)
def test_equations_without_their_variables_are_refused(text):
    with pytest.raises(sw.InputError, match="signs could be meant in two ways"):
        sw.parse_tableau(text)


def test_whole_may_still_be_a_variable():
    assert sw.parse("max 2 skim + 3 whole; skim <= 2 whole; whole <= 4").names == ("skim", "whole")


def test_the_b_after_the_slacks_is_never_a_variable():
    with pytest.raises(sw.InputError, match="numbers, and each row needs"):
        sw.parse_tableau("x y s1 s2 b\ns1 0 1 1 1 0 6\ns2 0 2 1 0 1 8\nz -5 -4 0 0 0")


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("max a + b\n8×5 >= a + b", "max a + b; 40 >= a + b"),
        ("max x1 + x2 + 2×5\n(2×2)x1 + x2 <= 4", "max x1 + x2 + 10; 4x1 + x2 <= 4"),
        ("max x1 + x2\n2×2 >= x1 + x2", "max x1 + x2; 4 >= x1 + x2"),
        ("max x1\nx_t <= 3\nx1 <= x_t", "max x1; 1x_t <= 3; x1 - x_t <= 0"),
        ("max x\n#1: wood\nx <= 4 #2: oak", "max x; x <= 4"),
        ("max x\nx--y <= 40(2)\ny <= 10 - (3)", "max x; x + y <= 80; y <= 7"),
        ("max x\nvariables: {x, y}\nProfit - x - y = 0", "variables: x, y; max x; -x - y + Profit = 0"),
        ("max a + b\n(a) + b <= 4\n(b) <= 3", "max a + b; a + b <= 4; b <= 3"),
        ("max chairs\\\\chairs <= 4", "max chairs; chairs <= 4"),
    ],
)
def test_what_only_looks_like_a_label_or_an_index_keeps_its_plain_meaning(text, meant):
    assert sw.parse(text) == sw.parse(meant)


def test_the_column_of_z_in_whole_number_pivoting_is_no_variable():
    t = sw.parse_tableau("0 1 2 -1 0 4\n2 1 0 1 0 8\n0 -3 0 5 2 40")
    assert (len(t.variables), t.objective) == (4, 20)
