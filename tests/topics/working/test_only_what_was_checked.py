"""What is not checked is never called right, and what is said of a slip is true."""

from fractions import Fraction

import pytest

import simplex_widgets as sw


def checked(problem, working):
    """In `working`, a semicolon ends a line."""
    return sw.check_working(problem, working.replace(";", "\n"))


def places(r):
    return [(slip.tableau, slip.row, slip.column, slip.given, slip.expected, slip.kind) for slip in r.slips]


def quoted(r):
    return [each.text for each in r.unchecked]


ONE, FIRST, LAST = "max z = 3x; 2x <= 8", "x s rhs;s 2 1 8;z -3 0 0", "x s rhs;x 1 1/2 4;z 0 3/2 12"


@pytest.mark.parametrize(
    "form",
    [
        "z* = {z}",
        "x^* = {x}",
        "Final answer: z = {z}",
        "Answer: x = {x}",
        "Answer:;x = {x};z = {z}",
        "So the answer is x = {x}",
        "The solution is x = {x}",
    ],
)
def test_an_answer_claims_the_optimum(form):
    (slip,) = checked(ONE, f"{FIRST};;{form.format(x=0, z=0)}").slips
    assert str(slip).startswith("Tableau 1 is not optimal")
    r = checked(ONE, f"{LAST};;{form.format(x=4, z=12)}")
    assert (r.slips, r.unchecked) == ([], [])


@pytest.mark.parametrize("ending", ["x = 0, z = 0", "The solution is x = 0, z = 0. It is not optimal."])
def test_values_of_an_unfinished_tableau_are_right_only_of_it(ending):
    r = checked(ONE, f"{FIRST};;{ending}")
    assert r.is_right and "x = 0 and z = 0, but only in tableau 1, which is not optimal" in repr(r)


NEGATED = "s = 8 - 2x;{0} = -3x;;x = 4 - 1/2 s;{0} = -12 + 3/2 s"


def test_a_dictionary_may_negate_the_objective_only_under_another_name():
    r = checked(ONE, NEGATED.format("z") + ";;optimal, z = -12")
    assert places(r) == [(1, "z", "x", -3, 3, "sign")]
    assert "gives z = −12" in repr(r) and "the same basis has z = 12" in repr(r)
    for other in ("-z", "w"):
        r = sw.check_working(ONE, NEGATED.format(other).replace(";", "\n").split("\n\n"))
        assert (r.slips, r.unchecked) == ([], [])
    assert len(checked(TWO, "s = 4 - x - y;t = 6 - 2x - y;-z = 3x + 2y").slips) == 1


@pytest.mark.parametrize(("y", "is_listed"), [("0.9", True), ("1.2", True), ("0.6", False), ("0.4", False)])
def test_a_decimal_is_confirmed_only_from_the_exact_number_or_those_on_show(y, is_listed):
    # Exactly, y is 68/117 = 0.58. The numbers on show give 1.8 − 0.2 × 6.8 = 0.44.
    r = checked(
        "max 11x + 22y; 11x + 2y <= 76; 2x + 11y <= 20",
        "x y s t rhs;s 11 2 1 0 76;t 2 11 0 1 20;z -11 -22 0 0 0;;"
        "x y s t rhs;s 10.6 0 1 -0.2 72.4;y 0.2 1 0 0.1 1.8;z -7 0 0 2 40;;"
        f"x y s t rhs;x 1 0 0.1 0 6.8;y 0 1 0 0.1 {y};z 0 0 0.7 1.9 87.6;;optimal, x = 6.8, y = {y}",
    )
    assert bool(r.slips or quoted(r) == [y, f"y = {y}"]) == is_listed
    assert is_listed or not r.unchecked


@pytest.mark.parametrize(
    ("z", "is_right"), [("42.30", False), ("42.24", False), ("42.27", True), ("42.21", True), ("42.2", True)]
)
def test_a_dictionary_in_two_decimals(z, is_right):
    # It is 2574/61 = 42.197, or 33.6 + 5.7 × 1.51 = 42.21, or 12 × 1.51 + 21 × 1.15 = 42.27.
    r = checked(
        "max 12x + 21y; 3x + 10y <= 16; 7x + 3y <= 14",
        "y = 1.6 - 0.3x - 0.1s;u = 9.2 - 6.1x + 0.3s;z = 33.6 + 5.7x - 2.1s;;"
        f"y = 1.15 - 0.11s + 0.05u;x = 1.51 + 0.05s - 0.16u;z = {z} - 1.82s - 0.93u",
    )
    assert (not r.slips and not r.unchecked) == is_right


@pytest.mark.parametrize(("zj", "listed"), [("3.65", ["3.65"]), ("3.55", []), ("3.51", [])])
def test_a_rounded_zj(zj, listed):
    # It is 39/11 = 3.545, or 39 × 0.09 = 3.51.
    working = f"Cj 39 0;CB Basis x s RHS;39 x 1 0.09 2;Zj 39 {zj} 78;Cj-Zj 0 -{zj}"
    first = "Cj 39 0;CB Basis x s RHS;0 s 11 1 22;Zj 0 0 0;Cj-Zj 39 0"
    r = checked("max 39x; 11x <= 22", f"{first};;{working}")
    assert (r.slips, quoted(r)) == ([], listed)


TWO = "max 3x + 2y; x + y <= 4; 2x + y <= 6"
RATIOS = (
    "x y s t rhs ratio;s 1 1 1 0 4 4;t 2 1 0 1 6 {};z -3 -2 0 0 0;;"
    "x y s t rhs;s 0 1/2 1 -1/2 1;x 1 1/2 0 1/2 3;z 0 -1/2 0 3/2 9"
)


@pytest.mark.parametrize(
    ("ratio", "wrong"),
    [("-", ("-", 3)), ("—", ("—", 3)), ("∞", ("∞", 3)), ("6/1=3", (1, 2)), ("6/2=3", None), ("", None)],
)
def test_a_dash_and_a_divisor_are_claims(ratio, wrong):
    expected = [(1, "t", "ratio", *wrong, "ratio")] if wrong else []
    r = checked(TWO, RATIOS.format(ratio))
    assert (places(r), r.unchecked) == (expected, [])
    assert places(sw.WorkingWidget(TWO, RATIOS.format(ratio).replace(";", "\n")).check()) == expected


def test_the_column_that_ratios_are_taken_for_is_named():
    working = "x y s t rhs ratio;s 1 -1 1 0 0 -;t 1 1 0 1 4 4;z -2 -1 0 0 0"
    r = checked("max 2x + y; x - y <= 0; x + y <= 4", working)
    assert (r.slips, r.unchecked) == ([], []) and "are taken to be for y entering" in repr(r)


@pytest.mark.parametrize(
    ("ending", "as_minimum", "as_maximum"),
    [
        ("z = infinity", "slip", "right"),
        ("z = +∞", "slip", "right"),
        ("z = -infinity", "right", "slip"),
        ("min z = infinity", "slip", "listed"),
        ("min z = −∞", "right", "listed"),
        ("the maximum is infinite", "listed", "right"),
        ("the minimum is infinite", "right", "listed"),
    ],
)
def test_an_infinity_has_a_sign_and_a_sense(ending, as_minimum, as_maximum):
    for goal, due in (("min -x", as_minimum), ("max x", as_maximum)):
        r = checked(f"{goal}; x - y <= 1", f"x y s rhs;x 1 -1 1 1;z 0 -1 1 1;;{ending}")
        assert ("slip" if r.slips else "listed" if r.unchecked else "right") == due
        assert ("conclusion is right" in repr(r)) == (due == "right")


@pytest.mark.parametrize(
    ("ending", "listed"),
    [("min z = 12", "min z = 12"), ("zmin = 12", "min z = 12"), ("Minimum at x = 4",) * 2],
)
def test_the_other_sense_earns_no_praise(ending, listed):
    r = checked(ONE, f"{LAST};;{ending}")
    assert quoted(r) == [listed]
    assert "conclusion is right" not in repr(r)


def test_numbered_slacks_that_fit_only_out_of_order_are_listed():
    problem, rows = "max 5x + 4y; x + y <= 6; 2x + y <= 8", "y 0 1 -1 2 4;x 1 0 1 -1 2;z 0 0 1 3 26"
    r = checked(problem, f"x y s1 s2 rhs;{rows}")
    assert quoted(r) == ["s1, s2"] and "s₁ belongs to 2x + y ≤ 8" in repr(r)
    assert repr(r).startswith("What was checked is right")
    assert not checked(problem, f"x y s2 s1 rhs;{rows}").unchecked


WHOLE = "max 5x + 4y; x + y <= 5; 10x + 6y <= 45; x, y integer"
RELAXED = "x y s t rhs;y 0 1 5/2 -1/4 5/4;x 1 0 -3/2 1/4 15/4;z 0 0 5/2 1/4 95/4"


def test_a_fractional_point_is_no_answer_to_an_integer_problem():
    (slip,) = checked(WHOLE, f"{RELAXED};;The optimal solution is x = 15/4, y = 5/4").slips
    assert "optimal only for the relaxation" in str(slip)
    assert checked(WHOLE, f"{RELAXED};;The optimal solution of the relaxation is x = 15/4").is_right


@pytest.mark.parametrize("ending", ["x=3,y=2,z=23", "The optimal solution is (3, 2)", "z* = 23"])
def test_the_whole_optimum_without_its_proof_is_listed(ending):
    r = checked(WHOLE, f"{RELAXED};;{ending}")
    assert (r.slips, quoted(r)) == ([], [ending])


@pytest.mark.parametrize("ending", ["x = 3, y = 1, z = 19", "x = 4, y = 1", "x = 3, y = 2, z = 24"])
def test_any_other_whole_point_is_a_slip(ending):
    assert checked(WHOLE, f"{RELAXED};;{ending}").slips


def test_nothing_follows_from_a_slip_in_a_row_that_is_otherwise_copied():
    r = checked("min 3x; x >= 4", "x s rhs;s 1 1 4;z 3 0 0")
    assert [slip.kind for slip in r.slips] == ["surplus sign"] and "follow" not in repr(r)


PHASE_TWO = (
    "x y s t a rhs;a 1 1 -1 0 1 4;t 1 0 0 1 0 3;w -1 -1 1 0 0 -4;;"
    "x y s t a rhs;y 1 1 -1 0 1 4;t 1 0 0 1 0 3;w 0 0 0 0 1 0;;x y s t rhs;y 1 1 -1 0 4;t 1 0 0 1 3;z "
)


def test_a_basic_cost_that_is_only_written_as_zero_is_not_priced_out():
    problem = "min 2x + 3y; x + y >= 4; x <= 3"
    r = checked(problem, PHASE_TWO + "2 0 0 0 0")
    assert places(r) == [(3, "z", "x", 2, Fraction(-1), "not priced out")]
    assert "No pivot" not in repr(checked(problem, PHASE_TWO + "7 0 0 0 0"))
    assert checked(problem, PHASE_TWO + "-1 0 3 0 -12").is_right


def test_the_z_of_a_minimum_may_be_the_students_own_name_for_its_negative():
    r = checked("min 2y - 3x; 2x + y <= 8", "s = 8 - 2x - y;z = 3x - 2y")
    assert r.is_right and "Your z is the negative of the problem's objective" in repr(r)
    assert places(checked("min C = 2y - 3x; 2x + y <= 8", "s = 8 - 2x - y;C = 3x - 2y")) == [
        (1, "C", "x", 3, -3, "sign")
    ]


@pytest.mark.parametrize(
    "working",
    [
        "s1 = 6 - x - y\ns2 = 8 - 2x - y\n{} z = 5x + 4y",
        "x y s1 s2 rhs\ns1 1 1 1 0 6\ns2 2 1 0 1 8\n{} z -5 -4 0 0 0",
    ],
)
def test_the_other_sense_on_the_objectives_row_is_listed(working):
    own, other = (
        sw.check_working("max 5x + 4y; x + y <= 6; 2x + y <= 8", working.format(sense))
        for sense in ("max", "min")
    )
    assert not any("asks for" in each.why for each in own.unchecked)
    assert "“min z” (the problem asks for a maximum)" in repr(other)
