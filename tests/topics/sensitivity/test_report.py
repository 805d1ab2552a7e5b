from fractions import Fraction

import pytest
from cases import PROBLEMS, lp_of
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from strategies import SMALL, highs, problems

import simplex_widgets as sw

NUDGE = Fraction(1, 100)
WYNDOR = sw.sensitivity(sw.examples.product_mix)


@st.composite
def reports(draw, generic=False):
    """Built around a feasible point, and boxed in by a last row when generic, so that most have an optimum."""
    lp = draw(problems())
    numbers = st.integers(-9, 9).filter(bool) if generic else SMALL
    x = [low if low is not None else high or 0 for low, high in lp.bounds]
    x = [a + (high is None) * draw(st.integers(0, 3)) for a, (_, high) in zip(x, lp.bounds, strict=True)]
    A = [[draw(numbers) for _ in x] for _ in lp.b]
    room = {"<=": 1, ">=": -1, "=": 0}
    b = [
        sum(a * v for a, v in zip(row, x, strict=True)) + room[kind] * abs(draw(numbers))
        for row, kind in zip(A, lp.relations, strict=True)
    ]
    lp = lp.replace(A=A, b=b, c=[draw(numbers) for _ in x])
    assume(sw.solve(lp).status == "optimal")
    return sw.sensitivity(lp)


def changed(lp, vector, k, value):
    old = getattr(lp, vector)
    return lp.replace(**{vector: [*old[:k], value, *old[k + 1 :]]})


def ranges(s):
    yield from (("b", i, s.lp.b[i], s.shadow_prices[i], ends) for i, ends in enumerate(s.rhs_ranges))
    yield from (("c", j, s.lp.c[j], s.x[s.lp.names[j]], ends) for j, ends in enumerate(s.cost_ranges))


@pytest.mark.parametrize("case", [PROBLEMS["wyndor"], PROBLEMS["dakota"]], ids=lambda case: case["id"])
def test_the_textbook_figures(case):
    s = sw.sensitivity(lp_of(case))
    assert list(s.shadow_prices) == list(map(Fraction, case["shadow_prices"]))
    for part in ("rhs_ranges", "cost_ranges"):
        assert list(getattr(s, part)) == [tuple(end and Fraction(end) for end in ends) for ends in case[part]]


def test_the_report_has_a_sentence_for_each_number():
    said = str(sw.sensitivity(lp_of(PROBLEMS["dakota"])))
    assert "has a slack of 24" in said
    assert "Its shadow price is 10: each unit more of b₂ raises z by 10, while 16 ≤ b₂ ≤ 24" in said
    assert (
        "Its reduced cost is −5: in this basis, each unit by which it is forced above 0 lowers z by 5" in said
    )
    assert "Degenerate" not in said


def test_degeneracy_is_told():
    s = sw.sensitivity("max x1 + x2; x1 <= 1; x2 <= 1; x1 + 2x2 <= 3")
    assert s.is_degenerate
    assert "belong to this basis" in str(s)


def test_a_row_tied_to_others_cannot_change_alone():
    s = sw.sensitivity(sw.examples.redundant)
    assert s.rhs_ranges == ((4, 4), (12, 12), (16, 16))
    with pytest.raises(sw.InputError, match="tied to other equations"):
        s.with_value("b1", 5)


def test_no_optimum_is_an_error_that_says_why():
    with pytest.raises(sw.InputError, match="unbounded"):
        sw.sensitivity(sw.examples.unbounded)
    with pytest.raises(sw.InputError, match="not optimal"):
        sw.sensitivity(sw.examples.product_mix.tableau())


@settings(max_examples=120)
@given(reports())
def test_inside_each_range_the_optimum_follows_the_price(s):
    assert str(s)
    for vector, k, now, rate, (low, high) in ranges(s):
        for end in (now - 50 if low is None else low, now + 50 if high is None else high):
            for value in (end, end + (now - end) * NUDGE):
                assert sw.solve(changed(s.lp, vector, k, value)).objective == s.objective + rate * (
                    value - now
                )


@settings(max_examples=120)
@given(reports(generic=True))
def test_just_outside_each_range_it_does_not(s):
    assume(not s.is_degenerate and not s.tableau.other_optimum)
    for vector, k, now, rate, (low, high) in ranges(s):
        for value in [end + way * NUDGE for end, way in ((low, -1), (high, 1)) if end is not None]:
            assert sw.solve(changed(s.lp, vector, k, value)).objective != s.objective + rate * (value - now)


@settings(max_examples=60)
@given(reports())
def test_the_curve_is_the_optimum_everywhere(s):
    for vector, k, now, _, _ in ranges(s):
        curve = s.curve(f"{vector}{k + 1}")
        for value in {end + step for end in [now, *curve.breakpoints] for step in (-7, -NUDGE, 0, NUDGE, 7)}:
            solved = sw.solve(changed(s.lp, vector, k, value))
            assert curve.optimum(value) == solved.objective
            assert solved.status in ("optimal", curve.beyond)


def test_wyndors_curve():
    assert str(WYNDOR.curve("b3")).splitlines()[-1] == "The problem is infeasible for b₃ < 0."
    assert [piece[:4] for piece in WYNDOR.curve("b3").pieces] == [
        (0, 12, 0, Fraction(5, 2)),
        (12, 24, 18, 1),
        (24, None, 42, 0),
    ]


def go_on(t):
    return sw.solve(t, method="two-phase" if t.is_feasible else "dual")


@settings(max_examples=150)
@given(reports(), st.data())
def test_going_on_from_the_basis_agrees_with_highs(s, data):
    def some(count):
        return [data.draw(SMALL) for _ in range(count)]

    left = " + ".join(f"({a})*{x}" for a, x in zip(some(len(s.x)), s.x, strict=True))
    tableaux = [
        s.with_constraint(f"{left} {data.draw(st.sampled_from(['<=', '>=', '=']))} 1"),
        s.with_variable(data.draw(SMALL), some(len(s.lp.b))),
        s.with_value("c1", 5),
        *([s.with_value("b1", -2)] if s.lp.b and len(set(s.rhs_ranges[0])) > 1 else []),
    ]
    for t in tableaux:
        solved, (status, value) = go_on(t), highs(t.lp)
        assert solved.status == status
        assert solved.verify()
        assert value is None or float(solved.objective) == pytest.approx(value)


def test_additions_keep_every_name():
    t = WYNDOR.with_variable(4, [2, 3, 1])
    assert (t.basis, t.lp.names[-1], t.reduced_cost("v1")) == (WYNDOR.tableau.basis, "v1", Fraction(-3, 2))
    assert WYNDOR.with_constraint("2x1 + 3x2 <= 20").point["x6"] == -2
    assert WYNDOR.with_constraint("x1 <= 0").point["x6"] == -2
    for text, cause in [
        ("x9 <= 1", "x9 is not a variable"),
        ("max x1", "not an objective"),
        ("x1", "Line 1"),
    ]:
        with pytest.raises(sw.InputError, match=cause):
            WYNDOR.with_constraint(text)


def test_bounds_free_variables_and_redundant_rows_are_told():
    capped = sw.LP([3, 2], [[1, 1]], [4], bounds=[(0, 3), (0, None)])
    assert (
        "below 3 lowers z by 1. The tableau holds its room below that bound, x₄, whose reduced cost is −1"
        in str(sw.sensitivity(capped))
    )
    assert "its other half takes its row" in str(sw.sensitivity("max x; x <= 2; x free"))
    assert "are not unique" in str(sw.sensitivity(sw.examples.redundant))
    w = sw.WhatIfWidget(capped)
    w.add_constraint("x1 + 2x2 = 4")
    assert "as a ≤ row and a ≥ row" in w.explanation
    assert "x₄ is now x₆" in w.explanation
