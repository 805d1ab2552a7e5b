"""A marked pivot is judged or listed, and an answer is right only for the problem that was set."""

import pytest

import simplex_widgets as sw

PROBLEM = "max 3x; 2x <= 8; x <= 6"
SECOND = "x s t rhs\nx 1 1/2 0 4\nt 0 -1/2 1 2\nz 0 3/2 0 12"
DUAL = "x s rhs\ns 2 1 6\nz -3 0 0\n\nx s rhs\nx 1 1/2 3\nz 0 3/2 9"
WHOLE = "max x; 2x <= 3; int x"
RELAXED = "x s rhs\ns 2 1 3\nz -1 0 0\n\nx s rhs\nx 1 1/2 3/2\nz 0 1/2 3/2"
BRANCH = "x s g rhs\nx 1 1/2 0 3/2\ng 0 1/2 1 -1/2\nz 0 1/2 0 3/2"


def first(s="2 1 0 8", t="1 0 1 6"):
    return f"x s t rhs\ns {s}\nt {t}\nz -3 0 0 0"


@pytest.mark.parametrize("mark", ["[1]", "(1)", "1*"])
def test_a_wrong_pivot_that_is_only_marked_is_a_slip(mark):
    r = sw.check_working(PROBLEM, first(t=f"{mark} 0 1 6"))
    assert [(slip.kind, slip.given, slip.expected) for slip in r.slips] == [("ratio test", "t", "s")]


@pytest.mark.parametrize("later", [[], [SECOND]])
@pytest.mark.parametrize("row", ["[2] 1 0 8", "2 1 0 8 <-"])
def test_a_right_mark_is_right(row, later):
    r = sw.check_working(PROBLEM, [first(s=row), *later])
    assert r.is_right and not r.unchecked


@pytest.mark.parametrize(
    ("row", "later"), [("[1] 0 1 6", [SECOND]), ("1 0 1 6 <-", [SECOND]), ("1 0 1 6 <-", [])]
)
def test_any_other_mark_is_listed(row, later):
    r = sw.check_working(PROBLEM, [first(t=row), *later])
    assert [(each.tableau, each.row) for each in r.unchecked] == [(1, "t")]


@pytest.mark.parametrize(
    ("point", "is_right"), [("x = 3", False), ("y = 3/2", True), ("y = 3/2, x = 3", True)]
)
def test_the_duals_point_is_not_the_answer(point, is_right):
    assert sw.check_working("min 6y; 2y >= 3", [DUAL, f"Answer: {point}, min z = 9"]).is_right == is_right


def test_one_infeasible_branch_does_not_settle_the_problem():
    assert not sw.check_working(WHOLE, [RELAXED, BRANCH, "The problem is infeasible"]).is_right
    r = sw.check_working(WHOLE, [RELAXED, BRANCH, "infeasible"])
    assert r.is_right and [each.text for each in r.unchecked] == ["infeasible"]


def test_a_fractional_point_is_optimal_only_for_the_relaxation():
    assert not sw.check_working(WHOLE, [RELAXED, "optimal, x = 3/2"]).is_right
    assert sw.check_working(WHOLE, [RELAXED, "optimal for the relaxation, x = 3/2"]).is_right


@pytest.mark.parametrize(("third", "is_right"), [("0.3", True), ("0.4", False)])
def test_an_entry_may_have_fewer_decimals_than_the_rest(third, is_right):
    working = f"x s rhs\ns 3 1 8\nz -2 0 0\n\nx s rhs\nx 1 {third} 2.667\nz 0 0.667 5.333"
    assert sw.check_working("max 2x; 3x <= 8", working).is_right == is_right


def test_a_tableau_with_a_slip_is_not_offered_as_right():
    working = "x3 = 4 - x1\nx4 = 12 - 2x2\nx5 = 18 - 3x1 - 2x2\nz = -3x1 - 5x2\n\noptimal, z = 0"
    r = sw.check_working("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18", working)
    assert "To go on from the problem's first tableau" in repr(r)


def test_an_arrow_at_a_column_is_listed():
    assert [each.text for each in sw.check_working(PROBLEM, first().replace("x s", "x↓ s")).unchecked] == [
        "↓"
    ]
