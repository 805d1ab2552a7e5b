"""A cut from the objective's row, Gomory's lexicographic rule, and a search whose objective is set aside."""

import random
from dataclasses import replace
from fractions import Fraction as F
from itertools import product

import pytest
from driving import area, send

import simplex_widgets as sw
from simplex_widgets.topics.integer.proof import with_checked_cuts
from simplex_widgets.topics.integer.solve import by_default, opened

SLOW = "max 4x + 3y; x + 8y <= 14; 9x + 2y <= 22; x, y integer"
TO_GREATEST = ("move to", "the greatest optimum")


def test_the_lexicographic_rule_ends_what_the_first_fractional_variable_does_not():
    best = max(4 * x + 3 * y for x in range(9) for y in range(9) if x + 8 * y <= 14 and 9 * x + 2 * y <= 22)
    s = sw.solve_integer(SLOW, "gomory", max_cuts=50)
    assert (s.status, s.objective, s.nodes, s.cuts[0].variable) == ("optimal", best, (), "z")
    assert s.verify() and "lexicographic" in repr(s)
    assert sw.IntegerExercise(SLOW, "gomory").score(s.moves) == 1
    w = sw.CutWidget(SLOW)
    assert "lexicographic" in w.explanation
    assert [w.hint(), w.hint()][-1].endswith("Cut from row z.")
    for _ in range(40):
        w.step()
    assert w.is_done and f"z = {best}" in w.explanation


def test_the_objectives_row_is_split_like_any_other():
    # The prices are 5/4 and 3/4, so z + (5/4)s1 + (3/4)s2 = 165/4.
    w = sw.CutWidget("max 5x + 8y; x + y <= 6; 5x + 9y <= 45; x, y integer")
    assert "Cut from rowyxz" in area(w, "next").replace("xyz", "yxz")
    assert "z + (5/4)s₁ + (3/4)s₂ = 165/4" in send(w, "explain", part="objective")
    assert not w.split("5/4", "3/4", "1/4") and w.split("1/4", "3/4", "1/4")
    assert w.cut("z") and "4x + 7y ≤ 35" in w.explanation
    assert w.re_solve() and w.moves[0] == ("cut from", "z")


@pytest.mark.parametrize(
    ("problem", "said"),
    [
        ("min 3x; 2x >= 7; x integer", "Row z, times −1, reads −z + (3/2)s₁ = −21/2."),
        ("max x/3; 2x <= 7; x integer", "Row z, times 3, reads 3z + (1/2)s₁ = 7/2."),
        ("max 2x; 2x <= 7; x integer", "z = 7 is whole."),
        ("max x + y; 2x <= 7; 3y <= 1; x integer", "z need not be whole"),
    ],
)
def test_the_objectives_row_gives_a_cut_only_where_the_objective_must_be_whole_and_is_not(problem, said):
    w = sw.CutWidget(problem)
    assert w.choose_row("z") == ("reads" in said)
    assert said in w.explanation


@pytest.mark.parametrize("seed", range(40))
def test_the_lexicographic_rule_ends_at_the_best_whole_point_and_loses_none(seed):
    draw = random.Random(seed)
    n, sense = draw.choice([2, 3]), draw.choice(["max", "min"])
    c = [draw.choice([0, 1, 1, 2, 3, -1, F(3, 2)]) for _ in range(n)]
    A, b = (
        [[draw.randint(-3, 7) for _ in range(n)] for _ in range(2)],
        [draw.randint(3, 15) for _ in range(2)],
    )
    relations = ["<=" if sense == "max" else ">=", draw.choice(["<=", ">=", "="])]
    lp = sw.LP(c, A, b, sense, relations, [(draw.choice([0, -1]), 4)] * n, integer=True)
    points = [x for x in product(range(-1, 5), repeat=n) if all(row.holds(x) for row in lp.all_constraints)]
    values = [sum(a * value for a, value in zip(c, x, strict=True)) for x in points]

    first = replace(opened(lp, "gomory")[1], is_lexicographic=True)
    last = [first, *(each.search for each in by_default(first, 300))][-1]
    assert last.is_done
    assert (last.best and last.best.value) == (max if sense == "max" else min)(values, default=None)
    assert all(cut.constraint.holds(x) for cut in last.cuts for x in points)
    assert len(with_checked_cuts(first.lp, last.cuts).b) == len(b) + len(last.cuts)


def test_a_move_to_the_greatest_optimum_keeps_the_objective_and_is_replayed():
    problem = "max x + 2y; 2x + 4y <= 7; 2x <= 3; x, y integer"
    w = sw.CutWidget(problem)
    assert w.to_greatest_optimum() and "from (0, 7/4) to (3/2, 1)" in w.explanation
    assert not w.to_greatest_optimum() and "no other optimum" in w.explanation
    assert w.moves == [TO_GREATEST] and sw.CutWidget(problem, moves=w.moves).tableau == w.tableau
    assert "greatest optimum" in sw.export(w)
    assert "Only the method of cuts" in sw.IntegerExercise(problem).feedback([TO_GREATEST])


@pytest.mark.parametrize("method", ["branch-and-bound", "gomory"])
@pytest.mark.parametrize("row", ["2x - 2y = 1", "2x - 2y <= 1; 2x + 2y >= 3"])
def test_an_objective_that_is_set_aside_is_given_no_value(method, row):
    s = sw.solve_integer(f"max x + y; {row}; x, y integer", method, max_nodes=5)
    for said in (repr(s), s._repr_html_(), sw.export(s)):
        assert "set aside" in said and "gives 0" not in said and "z = 0" not in said


@pytest.mark.parametrize("kind", [sw.BranchWidget, sw.CutWidget])
def test_a_tried_point_must_be_whole_and_may_be_proved_optimal_by_the_rounded_bound(kind):
    w = kind("max x + y; 2x + 2y <= 7; x, y integer")
    assert "not a whole point" in w.try_point("1/2", 1) and "feasible" not in w.explanation
    assert "is optimal" in w.try_point(3, 0)
    assert "does not tell" in w.try_point(2, 0)
    assert "is optimal" in kind("min 5x + 5y; 2x + 2y >= 7; x, y integer").try_point(1, 3)
    mixed = kind("max x + y; 2x + y <= 7; y <= 1/2; x integer")
    assert "is feasible" in mixed.try_point(3, "1/2") and "is optimal" not in mixed.explanation
