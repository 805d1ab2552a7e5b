"""A typed tableau's sense and signs, and the promise that nothing in it is dropped."""

import random
from fractions import Fraction as F

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.formats.tableaux.reader import read_tableau

FINAL = "x y s1 s2 rhs\ny 0 1 2 -1 4\nx 1 0 -1 1 2\nz 0 0 3 1 26"


def random_problem(rng, cost_signs):
    n, m = rng.randint(2, 3), rng.randint(2, 3)
    return sw.LP(
        [rng.randint(1, 9) * rng.choice(cost_signs) for _ in range(n)],
        [[rng.randint(1, 6) for _ in range(n)] for _ in range(m)],
        [rng.randint(4, 40) for _ in range(m)],
        rng.choice(["max", "min"]),
        [rng.choice(["<=", ">="]) for _ in range(m)],
    )


def exported_tableaux(rng, cost_signs):
    """Those after any Phase I, each with a text in a random layout."""
    lp = random_problem(rng, cost_signs)
    for t in sw.solve(lp).tableaux:
        if t.phase == "plain":
            layout = rng.choice(list(LAYOUTS))
            yield t, sw.export(t, "text", layout), layout


def meaning(t):
    return t.sense, t.objective, t.is_optimal, {x: t.reduced_cost(x) for x in t.variables}


@settings(max_examples=120)
@given(st.integers(0, 10**9))
def test_an_exported_tableau_reads_back_or_is_said_to_have_two_readings(seed):
    for t, text, layout in exported_tableaux(random.Random(seed), [1, 1, -1]):
        assert meaning(sw.parse_tableau(text, layout, t.sense)) == meaning(t)
        for arguments in ({}, {"sense": t.sense}, {"layout": layout}):
            typed = read_tableau(text, **arguments)
            if meaning(typed.tableau) == meaning(t):
                continue
            assert "There are two readings" in str(typed.tableau), text
            if arguments and layout != "condensed":
                other = sw.parse_tableau(text, **arguments | typed.other_readings[0].arguments)
                assert meaning(other) == meaning(t), text


@settings(max_examples=120)
@given(st.integers(0, 10**9))
def test_the_optimum_of_a_problem_with_positive_costs_is_read_as_optimal(seed):
    for t, text, _ in exported_tableaux(random.Random(seed), [1]):
        if t.is_optimal and t.objective and any(t.reduced_costs):
            assert meaning(sw.parse_tableau(text)) == meaning(t), text
            assert meaning(sw.parse_tableau(text, sense=t.sense)) == meaning(t), text


def test_rows_that_would_begin_below_zero_are_at_least_rows():
    text = "x1 x2 s1 s2 rhs\nx1 1 0 -3/4 1/2 11/4\nx2 0 1 1/4 -1/2 35/4\nz 0 0 -1/4 -5/2 313/4"
    report = sw.sensitivity(sw.parse_tableau(text))
    assert report.lp == sw.parse("min 3x1+8x2; 2x1+2x2>=23; x1+3x2>=29")
    assert report.shadow_prices == (F(1, 4), F(5, 2))
    assert "give slacks=['s1', 's2']" in str(report)
    assert sw.sensitivity(sw.parse_tableau(text, slacks=["s1", "s2"])).lp.b == (-23, -29)


def test_the_other_reading_is_named_with_its_argument():
    assert (
        "There are two readings. In the other, z is minimised and every cost has the opposite sign, "
        "with z = −26 here. For that one, give sense='min'."
    ) in sw.parse_tableau(FINAL).lp.notes
    assert meaning(sw.parse_tableau(FINAL, sense="min"))[:3] == ("min", -26, True)
    assert "two readings" not in str(sw.parse_tableau(FINAL, "standard", "max"))
    assert "two readings" not in str(sw.parse_tableau(FINAL.replace("z", "Zj-Cj")))


def test_a_sense_and_a_layout_are_obeyed_against_all_other_evidence():
    assert meaning(sw.parse_tableau(FINAL, "standard", "min"))[:3] == ("min", 26, False)
    assert meaning(sw.parse_tableau(FINAL, "cambridge", "max"))[:3] == ("max", -26, False)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (f"Given x <= 3\n{FINAL}", "Passed over: 'Given x <= 3'."),
        (f"{FINAL}\nso z = 27", "Passed over: 'so z = 27'."),
        (FINAL.replace("-1 4", "-1 4 R1 - 2R2"), "Passed over: 'R1 - 2R2'."),
        ("Cj 3 0\nCB Basis x s RHS\n4 x 1 1/2 4\nZj-Cj 0 3/2 12", "The cost beside x is typed as 4"),
        ("Cj 3 0\nCB Basis x s RHS\n3 x 1 1/2 4\nZj-Cj 0 3/2 99", "z is typed as 99"),
        ("x s rhs ratio\ns 2 1 8 5\nz -3 0 0", "The ratios 5 are not those of any column"),
    ],
)
def test_what_is_not_used_is_quoted(text, note):
    assert note in str(sw.parse_tableau(text))
