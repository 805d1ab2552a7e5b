import pytest
from driving import markup, send, view
from hypothesis import given
from hypothesis import strategies as st
from strategies import problems

import simplex_widgets as sw
from simplex_widgets.core.simplex.attempt import attempt_at
from simplex_widgets.core.simplex.rules import RULES
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two
from simplex_widgets.words.rules import perturbed_rhs
from simplex_widgets.words.symbols import name, number
from simplex_widgets.words.working import row_operations

EX = sw.examples
PLANE = EX.two_variable.tableau()


@pytest.mark.parametrize(
    ("verdict", "said"),
    [
        (EX.arbitrary_pivots.tableau().judge("x1", "x4"), "x₅ = 3 − 2x₁ runs out at x₁ = 3/2"),
        (
            EX.arbitrary_pivots.tableau().judge("x1", "x4"),
            "(5, 0, 0) is outside the region: it breaks 2x₁ − 3x₂ + x₃ ≤ 3 (its left side is 10)",
        ),
        (PLANE.judge("x2", "x4"), "x₄ = 3 + x₂ grows as x₂ rises"),
        (PLANE.judge("x1", "x4"), "z rises by 1, so in all it rises by 3 × 1 = 3"),
        (PLANE.pivot("x1", "x4").judge("x4", "x1"), "z falls from 3 to 0"),
        (PLANE.judge("x3", "x3"), "x₃ is basic already"),
        (EX.product_mix.tableau().judge("x2", "x3"), "Row x₃ does not hold x₂"),
        (EX.three_variable_min.tableau().judge("x1", "x5"), "It is a tie: x₆ reaches 0 too"),
        (EX.degenerate_start.tableau().judge("x2", "x3"), "it is allowed: a ratio of 0 counts"),
        (EX.degenerate_start.tableau().judge("x1", "x3"), "Feasible: a new basis, but the same point"),
        (EX.many_optima.tableau().pivot("x2", "x3").judge("x1", "x4"), "Another optimum: (3, 1)"),
        (
            EX.product_mix.tableau().judge("x1", "x3", "dantzig"),
            "most negative entry in the z row: x₂ has −5",
        ),
        (EX.beale.tableau().judge("x1", "x6", "lexicographic"), "row x₅ gives (0, 1, −240)"),
    ],
)
def test_a_verdict_speaks_in_the_problems_numbers(verdict, said):
    assert said in str(verdict)


@pytest.mark.parametrize(
    ("t", "said"),
    [
        (EX.unbounded.tableau().pivot("x1", "x3"), "(1, 0, 0, 3) + θ(1, 1, 0, 0)"),
        (EX.many_optima.tableau().pivot("x2", "x3"), "other optima, such as (3, 1)"),
        (EX.degenerate_start.tableau(), "degenerate: x₃ is basic but 0"),
        (EX.chosen_start.tableau(["x2", "x3"]), "infeasible: x₃ = −1"),
        (EX.phase_one.start("big-m"), "−4 + 7M"),
        (sw.parse("max x; x + y <= 1; x >= 0; y >= 0; x - y <= 1").tableau().pivot("x", "s2"), "degenerate"),
    ],
)
def test_a_tableau_says_where_it_stands(t, said):
    assert said in repr(t)


def test_with_no_objective_there_is_no_talk_of_optimality():
    t = EX.arbitrary_pivots.tableau()
    assert "optim" not in (repr(t) + str(t.judge("x1", "x5"))).lower()
    assert "optim" not in repr(sw.solve("max 0; x + y >= 2", method="big-m").tableaux[-1]).lower()


def test_row_operations():
    verdict = PLANE.pivot("x1", "x4").judge("x2", "x3")
    assert row_operations(verdict) == ["R₁ ← R₁ ÷ 3", "R₂ ← R₂ + new R₁", "z row ← z row + 2 × new R₁"]


def test_perturbation_as_polynomials():
    assert (
        perturbed_rhs((start := EX.three_variable_min.tableau()).pivot("x1", "x5"), start)[2]
        == "x₆ = −ε² + ε³"
    )


def test_the_conversion_names_each_substitution():
    text = repr(sw.LP([1, 1, 1], [[1, 1, 1]], [4], bounds=[(None, None), (None, 0), (1, 3)]).standard_form)
    for step in (
        "x₁ = x₁⁺ − x₁⁻",
        "x₂ = −x₂′",
        "x₃ = 1 + x₃′",
        "x₁⁺ − x₁⁻ − x₂′ + x₃′ + x₄ = 3",
        "x₃′ + x₅ = 2",
    ):
        assert step in text


@pytest.mark.parametrize(
    ("layout", "line"),
    [
        ("standard", "z 0 −2 0 1 3"),
        ("row-zero", "z 1 0 −2 0 1 3"),
        ("bertsimas", "−z −3 0 2 0 −1"),
        ("gallier", "z 3 0 2 0 −1"),
        ("cambridge", "−z 0 2 0 −1 −3"),
        ("cj-zj", "Zj 1 −1 0 1 3"),
        ("dictionary", "z = 3 − x₄ + 2 x₂"),
        ("condensed", "−z −1 2 −3"),
    ],
)
def test_each_layout_shows_the_objective_in_its_own_signs(layout, line):
    text = repr(sw.PivotWidget(PLANE.pivot("x1", "x4"), layout=layout, plot=False))
    assert line in [" ".join(row.replace("│", "").split()) for row in text.splitlines()]


@given(problems(3), st.sampled_from(["two-phase", "big-m"]), st.sampled_from(list(LAYOUTS)), st.data())
def test_any_clicks_are_explained_and_names_stay_text(lp, method, layout, data):
    lp = lp.replace(names=["<b>&$", "y", "w"][: len(lp.names)])
    mode, rule = data.draw(st.sampled_from(["explore", "guided"])), data.draw(st.sampled_from([None, *RULES]))
    w = sw.PivotWidget(lp, mode, layout, rule=rule, method=method, plot=False)
    for _ in range(8):
        t = w.tableau
        send(w, "drawer", name=data.draw(st.sampled_from(["problem", "matrices", "perturbation"])))
        variable = data.draw(st.sampled_from(t.variables))
        match data.draw(
            st.sampled_from(["pivot", "pivot", "step", "step", "hint", "hint", "explain", "undo"])
        ):
            case "pivot" if t.basis:
                verdict = w.click(variable, data.draw(st.sampled_from(t.basis)))
                if not is_ready_for_phase_two(verdict.before):
                    assert all(
                        name(x) in w.explanation and number(a) in w.explanation
                        for x, a in verdict.negative.items()
                    )
            case "explain":
                assert f"{name(variable)} is {number(t.reduced_cost(variable))}." in w.explain(
                    "cost", variable
                )
            case "hint":
                assert w.hint().startswith("Hint")
            case "step" | "undo" as action:
                assert "did not work" not in send(w, action)
        assert "<b>" not in markup(w) + view(w)["status"] + w._repr_mimebundle_()[0]["text/html"]
        assert attempt_at(lp, moves=w.moves, method=method).tableau.x == w.tableau.x


def test_a_point_that_never_left_the_region_is_not_said_to_come_back():
    t = sw.LP([-1], [[-1]], [-1], "min", "=", bounds=[(None, None)]).tableau(["x1-"])
    assert str(t.judge("x1+", "x1-")).startswith("No variable is negative now, at (1).")


def test_at_an_upper_bound_the_slacks_reduced_cost_has_its_own_sign():
    assert "x₃, whose reduced cost is −1" in repr(sw.sensitivity(sw.LP([1], [[1]], [5], bounds=[(0, 2)])))
