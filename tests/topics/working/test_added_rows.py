"""Cuts, branches, the dual's tableau and signs kept as rows."""

import json
import random

import pytest
from driving import area, downloaded, send
from pencil import laid_out, text_of, worked

import simplex_widgets as sw

# The relaxation has 165/4 at (9/4, 15/4). The best whole point has 40 at (0, 5).
WHOLE = "max 5x + 8y; x + y <= 6; 5x + 9y <= 45; x, y integer"
RELAXED = "x y s1 s2 rhs\nx 1 0 9/4 -1/4 9/4\ny 0 1 -5/4 1/4 15/4\nz 0 0 5/4 3/4 165/4"
HEADING = "x y s1 s2 s3 rhs\n"
BELOW_3 = HEADING + "x 1 0 1 0 -1 3\ny 0 1 0 0 1 3\ns2 0 0 -5 1 -4 3\nz 0 0 5 0 3 39"
AFTER_CUT = HEADING + "x 1 0 0 -1 3 0\ny 0 1 0 2/3 -5/3 5\ns1 0 0 1 1/3 -4/3 1\nz 0 0 0 1/3 5/3 40"


def added(row):
    return f"{HEADING}x 1 0 9/4 -1/4 0 9/4\ny 0 1 -5/4 1/4 0 15/4\ns3 {row}\nz 0 0 5/4 3/4 0 165/4"


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("0 0 -3/4 -1/4 1 -3/4", "fractional cut from row y"),
        ("0 0 3/4 1/4 -1 3/4", "fractional cut from row y"),
        ("0 0 -3 -1 1 -3", "fractional cut from row y"),
        ("2 3 0 0 1 15", "fractional cut from row y"),
        ("0 1 0 0 1 3", "the branch y ≤ 3"),
        ("0 0 5/4 -1/4 1 -3/4", "the branch y ≤ 3"),
        ("0 1 0 0 -1 4", "the branch y ≥ 4"),
    ],
)
def test_a_new_row_is_known_in_each_way_that_books_write_it(row, said):
    r = sw.check_working(WHOLE, [RELAXED, added(row)])
    assert (r.slips, r.unchecked) == ([], []) and said in repr(r)


@pytest.mark.parametrize(
    ("problem", "row", "kind", "said"),
    [
        (WHOLE, "0 0 -1/4 -1/4 1 -3/4", "cut", "−1/4 should be −3/4"),
        (WHOLE, "0 1 0 0 1 4", "branch", "4 should be 3"),
        (WHOLE.replace("x, y", "y"), "0 0 -3/4 -1/4 1 -3/4", "cut", "s₁ and s₂ need not be"),
    ],
)
def test_a_wrong_cut_or_branch_is_one_slip(problem, row, kind, said):
    (slip,) = sw.check_working(problem, [RELAXED, added(row)]).slips
    assert slip.kind == kind and said in str(slip)


def test_only_a_closed_tree_gives_the_best_whole_point():
    by_cut = sw.check_working(WHOLE, [RELAXED, added("0 0 -3/4 -1/4 1 -3/4"), AFTER_CUT, "optimal, z = 40"])
    assert by_cut.is_right and "That is the best point in whole numbers" in repr(by_cut)
    one_side = [RELAXED, added("0 1 0 0 1 3"), BELOW_3]
    assert "so far" in repr(sw.check_working(WHOLE, one_side))
    (slip,) = sw.check_working(WHOLE, [*one_side, "optimal, z = 39"]).slips
    assert "Another branch is still open, and it holds a better one" in str(slip)


@pytest.mark.parametrize("seed", range(12))
def test_a_tree_is_called_finished_only_at_the_best_whole_point(seed):
    problem, pages = worked(random.Random(seed), ["branch", "cut"][seed % 2])
    lp, texts = sw.parse(problem), [text_of(laid_out(page, "plain")) for page in pages]
    grid = [(x, y) for x in range(31) for y in range(31)]
    best = max(lp.c[0] * x + lp.c[1] * y for x, y in grid if all(row.holds((x, y)) for row in lp.constraints))
    r = sw.check_working(problem, texts)
    assert r.is_right and "relaxation" in repr(r)
    if "so far" not in repr(r).splitlines()[0][:40]:
        assert sw.check_working(problem, [*texts, f"optimal, z = {best}"]).is_right
        assert not sw.check_working(problem, [*texts, f"optimal, z = {best - 1}"]).is_right


def test_the_relaxation_is_never_passed_as_the_whole_answer():
    assert "optimal, but only for the relaxation" in repr(sw.check_working(WHOLE, [RELAXED, "optimal"]))
    (slip,) = sw.check_working(WHOLE, [RELAXED, "The optimal integer solution is x = 9/4"]).slips
    assert "x = 9/4 is not whole" in str(slip)
    assert "for the relaxation" in repr(sw.check_working(WHOLE, RELAXED.replace("165", "166")))


@pytest.mark.parametrize(
    ("working", "cause"), [([RELAXED, BELOW_3], "Show each cut"), ([BELOW_3], "Begin from")]
)
def test_a_new_row_that_is_never_shown_is_asked_for(working, cause):
    with pytest.raises(sw.InputError, match=cause):
        sw.check_working(WHOLE, working)


def test_the_widget_copies_a_tableau_for_a_cut():
    w = sw.WorkingWidget(WHOLE, RELAXED)
    assert "Add a cut or a branch" in area(w, "next")
    send(w, "restrict")
    assert json.loads(downloaded(w))["tableaux"][1]["cells"][3] == ["s3", "", "", "", "", "1", ""]
    for j, number in ((3, "-3/4"), (4, "-1/4"), (6, "-3/4")):
        send(w, "cell", name=f"2,3,{j}", value=number)
    assert "Both tableaux are right, so far" in send(w, "check")


DIET = "min 3x1 + 2x2; 2x1 + x2 >= 6; x1 + x2 >= 4"


@pytest.mark.parametrize("heading", ["y1 y2 x1 x2", "s t x1 x2", "x1 x2 s1 s2"])
def test_a_minimum_is_read_from_the_objective_row_of_the_dual(heading):
    tableau = f"{heading} P rhs\n1 0 1 -1 0 1\n0 1 -1 2 0 1\n0 0 2 2 1 10"
    r = sw.check_working(DIET, [tableau, "The minimum is 10, at x1 = 2, x2 = 2"])
    assert (r.slips, r.unchecked) == ([], []) and "optimal for the dual" in repr(r)
    slips = sw.check_working(DIET, [tableau, "The minimum is 10 at (1, 1)"]).slips
    assert [(slip.row, slip.expected) for slip in slips] == [("x1", 2), ("x2", 2)]


def test_an_unbounded_dual_means_an_infeasible_problem():
    problem, tableau = (
        "min x + y; x - y >= 1; y - x >= 1",
        "u v x y rhs\nu 1 -1 1 0 1\ny 0 0 1 1 2\nz 0 -2 1 0 1",
    )
    assert sw.check_working(problem, [tableau, "The dual is unbounded. The problem is infeasible."]).is_right
    assert not sw.check_working(problem, [tableau, "The problem is unbounded."]).is_right


def test_one_sign_may_be_kept_as_a_row():
    r = sw.check_working("max 5a + 2b; a + b <= 8", "a b s t rhs\ns 1 1 1 0 8\nt 0 -1 0 1 0\nz -5 -2 0 0 0")
    assert r.is_right and "You keep b ≥ 0 as a row" in repr(r)
