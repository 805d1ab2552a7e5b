import random
import re
from fractions import Fraction as F
from itertools import cycle

import pytest
from by_hand import (
    BIG_M,
    DICTIONARIES,
    DIET,
    DIET_LAST,
    DUAL,
    FIRST,
    HEADING,
    LAST,
    PHASE_ONE,
    PROBLEM,
    SECOND,
    WITH_ARTIFICIALS,
)
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from students import Student, in_own_decimals

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.methods import METHODS
from simplex_widgets.render.writers import WRITERS


def places(r):
    return [(slip.tableau, slip.row, slip.column, slip.given, slip.expected, slip.kind) for slip in r.slips]


@settings(max_examples=80)
@given(st.integers(0, 10**6))
def test_right_working_in_any_habit_raises_no_alarm(seed):
    lp, texts, _ = Student(random.Random(seed)).working(has_slip=False)
    assert sw.check_working(lp, texts).slips == []


@settings(max_examples=80)
@given(st.integers(0, 10**6))
def test_working_on_from_ones_own_rounded_numbers_has_no_wrong_entry(seed):
    slips = sw.check_working(*in_own_decimals(random.Random(seed))).slips
    # Rounding may change which pivot is the right one.
    assert {slip.kind for slip in slips} <= {"wrong column", "wrong row"}


@settings(max_examples=80)
@given(st.integers(0, 10**6))
def test_a_slip_carried_forward_is_found_once(seed):
    lp, texts, made = Student(random.Random(seed)).working(has_slip=True)
    # Between semicolons, 1.500 may be a thousand and a half, and is refused.
    assume(not any(re.search(r";-?[1-9][0-9]{0,2}\.[0-9]{2}0\b", text) for text in texts))
    (slip,) = sw.check_working(lp, texts).slips
    assert (slip.tableau, slip.column) == (made.tableau, made.column)
    assert slip.row == made.row or made.row == "objective"


@pytest.mark.parametrize(
    ("problem", "working"),
    [
        (PROBLEM, f"{FIRST}\n\n{SECOND}\n\n{LAST}\n\nOptimal: x = 2, y = 6, z = 36"),
        (PROBLEM, [FIRST, LAST]),
        (PROBLEM, [FIRST, FIRST.replace("s 0 2 0 1 0 12", "y 0 1 0 1/2 0 6"), SECOND]),
        (PROBLEM, [FIRST, SECOND.replace("z -3 0 0 5/2 0 30", "z -3 -5 0 0 0 0"), SECOND]),
        (PROBLEM, LAST),
        (PROBLEM, [SECOND, LAST.replace("-1/3", "-0.33").replace("1/3", "0.33")]),
        (
            PROBLEM,
            [FIRST, SECOND, HEADING + "r 0 0 3 1 -1 6\ny 0 2 0 1 0 12\nx 3 0 0 -1 1 6\nz 0 0 0 3 2 72"],
        ),
        (PROBLEM, DICTIONARIES),
        (
            PROBLEM,
            [
                "x y rhs\nr 1 0 4\ns 0 2 12\nt 3 2 18\nz 3 5 0",
                "x s rhs\nr 1 0 4\ny 0 1/2 6\nt 3 -1 6\nz 3 -5/2 -30",
            ],
        ),
        (PROBLEM, ["1 0 1 0 0 4\n0 2 0 1 0 12\n3 2 0 0 1 18\n-3 -5 0 0 0 0"]),
        (DIET, BIG_M),
        (DIET, [*PHASE_ONE, DIET_LAST]),
        (DIET, DUAL),
    ],
)
def test_working_by_hand_is_right(problem, working):
    r = sw.check_working(problem, working)
    assert (r.slips, r.is_right) == ([], True)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("method", METHODS)
def test_our_own_tableaux_are_right_for_every_method_layout_and_format(method, layout):
    for kind, problem in zip(
        WRITERS, cycle([DIET, "min 2x + 3y; x + y >= 4; x <= 3", "max x + 2y + 5; x + y = 2; x <= 1"])
    ):
        r = sw.check_working(
            problem, [sw.export(t, kind, layout) for t in sw.solve(problem, method=method).tableaux]
        )
        assert (r.slips, r.unchecked) == ([], []), kind
        assert "is optimal" in repr(r).splitlines()[0]


@pytest.mark.parametrize(
    ("right", "written", "slip", "cause"),
    [
        (
            "t 3 0 0 -1 1 6",
            "t 3 0 0 -1 1 30",
            ("t", "rhs", 30, 6, "sign"),
            "what adding gives instead",
        ),
        ("t 3 0 0 -1 1 6", "t 3 0 0 1 1 6", ("t", "s", 1, -1, "sign"), "0 − 2 × (1/2) = −1"),
        ("t 3 0 0 -1 1 6", "t 3 0 0 -3/2 1 0", ("t", "s", F(-3, 2), -1, "multiplier"), "a multiplier of 3"),
        ("0 30", "0 0", ("z", "rhs", 0, 30, "row not changed"), "0 + 5 × 6 = 30"),
        ("1/2 0 6", "1/2 0 12", ("y", "rhs", 12, 6, "row not divided"), "12 ÷ 2 = 6"),
        ("r 1 0 1 0 0 4", "r 1 0 1 0 0 9", ("r", "rhs", 9, 4, "miscopy"), "leaves it as it was"),
        ("y 0 1", "s 0 1", ("s", "basis", "s", "y", "label"), "the label was not changed"),
    ],
)
def test_a_slip_has_its_arithmetic_and_its_cause(right, written, slip, cause):
    r = sw.check_working(PROBLEM, [FIRST, SECOND.replace(right, written)])
    assert places(r) == [(2, *slip)]
    assert cause in str(r.slips[0])


def test_no_cause_is_claimed_where_none_explains_it():
    (slip,) = sw.check_working(PROBLEM, [FIRST, SECOND.replace("0 30", "0 37")]).slips
    assert slip.kind == "entry"
    assert str(slip).endswith("0 + 5 × 6 = 30.")


def test_what_follows_from_a_slip_is_no_new_one_and_the_board_opens_before_it():
    carried = HEADING + "r 0 0 1 1/3 -1/3 1\ny 0 1 0 1/2 0 6\nx 1 0 0 -1/3 1/3 3\nz 0 0 0 3/2 1 39"
    r = sw.check_working(
        PROBLEM, [FIRST, SECOND.replace("-1 1 6", "-1 1 9"), carried, "x = 3, y = 6, z = 39"]
    )
    assert places(r) == [(2, "t", "rhs", 9, 6, "entry")]
    assert "3 other numbers follow" in repr(r)
    assert "breaks 3x + 2y ≤ 18 (its left side is 21)" in repr(r)
    assert r._repr_html_().count("(follows from a slip)") == 3
    assert r.board().tableau.basis == ("r", "s", "t")


@pytest.mark.parametrize(
    ("problem", "working", "kind", "said"),
    [
        (PROBLEM, FIRST.replace("18", "81"), "miscopy", "This row is for 3x + 2y ≤ 18"),
        (
            DIET,
            BIG_M[0].replace("a1 1 1 -1", "a1 1 1 1").replace("-M -M", "M -M"),
            "surplus sign",
            "surplus subtracted",
        ),
        (DIET, WITH_ARTIFICIALS[0] + "z -2 -3 0 0 -M -M 0", "not priced out", "a₁ is basic"),
        (
            "max x + y; x + y <= 4; x >= 1",
            "basis x y s e rhs\ns 1 1 1 0 4\ne 1 0 0 -1 1\nz -1 -1 0 0 0",
            "missing artificial",
            "e = −1",
        ),
        ("max 3x; 2x <= 8", "basis z x s rhs\nz 1 3 0 0\ns 0 2 1 8", "objective not negated", "z − 3x = 0"),
        (
            PROBLEM,
            [FIRST, HEADING + "r 1 0 1 0 0 4\ns -3 0 0 1 -1 -6\ny 3/2 1 0 0 1/2 9\nz 9/2 0 0 0 5/2 45"],
            "ratio test",
            "18 ÷ 2 = 9, but the smallest is 12 ÷ 2 = 6",
        ),
        (PROBLEM, [FIRST, SECOND, LAST, SECOND], "past the optimum", "It is optimal already"),
        (
            DIET,
            [DUAL[0], "basis x y e1 e2 rhs\ne1 0 2 1 -1 4\nx 1 3 0 -1 8\nz 0 3 0 -2 16"],
            "ratio test",
            "y should enter, not x",
        ),
        (PROBLEM, [FIRST, SECOND, "This is optimal."], "conclusion", "−3 under x"),
        (PROBLEM, [LAST, "x = 6, y = 6"], "conclusion", "gives x = 2, not 6"),
        (PROBLEM, [LAST, "So it is unbounded"], "conclusion", "the problem is optimal"),
        (PROBLEM, DIET_LAST, "another problem", "cannot belong"),
        ("max 2x + y; x + y <= 9; 4x + y <= 20; x + 5y <= 30", LAST, "another problem", "cannot belong"),
        (PROBLEM, LAST.replace("36", "34"), "entry", "r, y and x are basic"),
        (PROBLEM, [DICTIONARIES[0], DICTIONARIES[1].replace("+ s", "- s")], "sign", "−1 should be 1"),
    ],
)
def test_the_start_the_choices_and_the_conclusion_are_checked(problem, working, kind, said):
    (slip,) = sw.check_working(problem, working).slips
    assert slip.kind == kind
    assert said in str(slip)


def test_a_dictionary_may_name_its_own_phase_one_objective():
    rows = "v = 4 - x - y + e\nu = 8 - x - 3y + f"
    assert sw.check_working(DIET, f"min t = 12 - 2x - 4y + e + f\n{rows}").is_right
    assert places(sw.check_working(DIET, f"min t = 12 - 2x - 4y - e + f\n{rows}")) == [
        (1, "t", "e", -1, 1, "sign")
    ]


def test_working_that_stops_early_is_right_so_far_and_what_was_assumed_is_said():
    said = repr(sw.check_working(PROBLEM, [FIRST, SECOND]))
    assert said.startswith("Both tableaux are right, so far. Tableau 2 is not the end: x can still enter.")
    assert "a negative entry improves it, and the corner is its value" in said


@pytest.mark.parametrize(
    ("working", "cause"),
    [
        ([FIRST, SECOND.replace("1/2", "q")], "Tableau 2, line 3: the entry q is a letter"),
        (f"{FIRST}\n\n{SECOND.replace(' 1/2', '')}", "Tableau 2, line 9: this row has 5 numbers"),
        ("", "Tableau 1, line 1: no tableau was found"),
        ([FIRST] * 1001, "Tableau 1001, line 2: the limit is 1,000 tableaux"),
        ("\n".join(["1 0 4"] * 22), "Tableau 1, line 1: working is checked up to 20 rows"),
        (7, "must be a text or a list of texts"),
    ],
    ids=["letter", "short row", "empty", "too many", "too large", "no text"],
)
def test_working_that_cannot_be_read_names_the_tableau_and_the_line(working, cause):
    with pytest.raises(sw.InputError, match=cause):
        sw.check_working(PROBLEM, working)


SMALL = "max 3x + 2y; x + y <= 4; 2x + y <= 6"
SMALL_LAST = "x y s t rhs\ny 0 1 2 -1 2\nx 1 0 -1 1 2\nz 0 0 1 1 10"
WITH_COSTS = "Cj 3 2 0 0\nCB Basis x y s t rhs\n0 s 1 1 1 0 4\n0 t 2 1 0 1 6\nZj 0 0 0 0 0\nCj-Zj 3 2 0 0"
COSTS_ROWS = "CB Basis x y s t rhs\n0 s 0 1/2 1 -1/2 1\n3 x 1 1/2 0 1/2 3\n"
BETWEEN = "max x; x >= 1; x <= 3"


@pytest.mark.parametrize(
    ("problem", "working", "said"),
    [
        (
            SMALL,
            [SMALL_LAST, "optimal, x=2, y=2, z=3(2)+2(2)=10"],
            "is right: optimal; x = 2; y = 2; z = 10.",
        ),
        (SMALL, [SMALL_LAST, "The optimum is unique"], "is right: optimal; one optimum."),
        (
            "max x + y; x - y <= 1",
            ["x y s rhs\ns 1 -1 1 1\nz -1 -1 0 0", "no finite optimal solution"],
            "is right: unbounded",
        ),
        ("min x - y; y <= 2", ["P x y s rhs\ny 0 0 1 1 2\nP 1 1 0 1 2", "optimal, P=2, so z=-2"], "is right"),
        (BETWEEN, "x s t a rhs\na 1 -1 0 1 1\nt 1 0 1 0 3\nP -1 0 0 0 0\nI -1 1 0 0 -1", "x can still enter"),
        (
            BETWEEN,
            "A P x s t a rhs\n1 0 1 -1 0 0 1\n0 1 -1 0 0 0 0\n0 0 1 -1 0 1 1\n0 0 1 0 1 0 3",
            "x can still enter",
        ),
        (
            BETWEEN,
            [
                "x s t a rhs\nz -101 100 0 0 -100\na 1 -1 0 1 1\nt 1 0 1 0 3",
                "x s t a rhs\nz 0 -1 0 101 1\nx 1 -1 0 1 1\nt 0 1 1 -1 2",
            ],
            "You take M to be 100",
        ),
        ("max 3x + 2z; x + z <= 10", "P x z r Value\nP 1 -3 -2 0 0\nr 0 1 1 1 10", "In your row for P"),
    ],
)
def test_other_books_ways_are_right(problem, working, said):
    r = sw.check_working(problem, working)
    assert r.is_right and said in repr(r)


@pytest.mark.parametrize(
    ("working", "said"),
    [
        (
            [WITH_COSTS, f"Cj 3 1 0 0\n{COSTS_ROWS}Zj 3 3/2 0 3/2 9\nCj-Zj 0 -1/2 0 -3/2", "optimal"],
            "row Cj, column y: 1 should be 2",
        ),
        (
            [WITH_COSTS, f"Cj 3 2 0 0\n{COSTS_ROWS.replace('3 x', '2 x')}Zj 2 1 0 1 6\nCj-Zj 1 1 0 -1"],
            "the cB of x should be 3, not 2",
        ),
        ([SMALL_LAST, "optimal: the maximum profit is 10.4"], "gives z = 10, not 10.4"),
        ([SMALL_LAST, "there are multiple optimal solutions"], "There is only one optimum"),
        ([SMALL_LAST, "no maximum"], "the problem is optimal"),
        ("P x y s t rhs\n1 -3 -2 0 0 0\n0 1 1 1 0 5\n0 2 1 0 1 6", "row 2, right-hand side: 5 should be 4"),
    ],
)
def test_slips_in_the_costs_and_in_a_conclusion_in_words_are_found(working, said):
    (slip,) = sw.check_working(SMALL, working).slips
    assert said in str(slip)


def test_the_sign_of_m_is_one_slip_in_a_first_tableau():
    working = "Cj 1 0 0 M\nBasis x s t a rhs\na 1 -1 0 1 1\nt 1 0 1 0 3\nZj M -M 0 M M\nCj-Zj 1-M M 0 0"
    r = sw.check_working(BETWEEN, working)
    assert [slip.kind for slip in r.slips] == ["sign of M"] and "not a first tableau" not in repr(r)


def test_working_given_as_the_problem_is_refused():
    with pytest.raises(sw.InputError, match="several tableaux"):
        sw.check_working(f"{FIRST}\n\n{SECOND}", FIRST)


ROUNDED = "max P = 7x + 5y; 3x + 2y <= 19; x + 2y <= 10"


def rounded_working(second, third):
    first = "s1 3 2 1 0 19/s2 1 2 0 1 10/P -7 -5 0 0 0"
    return ["x y s1 s2 rhs\n" + rows.replace("/", "\n") for rows in (first, second, third)]


def test_a_small_slip_in_decimals_is_not_called_still_right():
    second = "x 1 .67 .33 0 6.33/s2 0 1.33 -.33 1 3.67/P 0 -.33 2.33 0 44.33"
    said = str(
        sw.check_working(
            ROUNDED, rounded_working(second, "x 1 0 .5 -.5 4.5/y 0 1 -.25 .75 2.75/P 0 0 2.25 .25 45.52")
        )
    )
    assert "still right" not in said and "the same basis has P = 45.25 at (4.5, 2.75)" in said


def test_rounded_working_is_told_the_exact_optimum_and_rounding_does_not_excuse_a_large_slip():
    second = "x 1 .7 .3 0 6.3/s2 0 1.3 -.3 1 3.7/P 0 -.3 2.3 0 44.3"
    right, wrong = (
        sw.check_working(
            ROUNDED, rounded_working(second, f"x 1 0 .5 -.5 4.5/y 0 1 -.2 .8 2.8/P 0 0 2.2 .2 {value}")
        )
        for value in ("45.1", "45.8")
    )
    assert not right.slips and "With no rounding, the same basis has P = 45.25 at (4.5, 2.75)" in str(right)
    assert [(slip.tableau, slip.column) for slip in wrong.slips] == [(3, "rhs")]


def test_a_whole_number_among_three_significant_figures_may_be_rounded():
    first = "x y s1 s2 rhs\ns1 7 3 1 0 76.8\ns2 1 3 0 1 90\nz -5 -1 0 0 0"
    second = "x y s1 s2 rhs\nx 1 0.429 0.143 0 11\ns2 0 2.57 -0.143 1 79\nz 0 1.14 0.714 0 54.9"
    assert sw.check_working("max 5x + y; 7x + 3y <= 76.8; x + 3y <= 90", [first, second]).slips == []


def test_adding_the_pivot_row_to_phase_ones_row_is_one_slip_of_sign():
    heading = "x1 x2 s a1 a2 rhs\n"
    first = heading + "a1 3 2 0 1 0 14\ns -1 3 1 0 0 29\na2 -1 1 0 0 1 30\nw 2 3 0 0 0 44"
    second = heading + "x2 3/2 1 0 1/2 0 7\ns -11/2 0 1 -3/2 0 8\na2 -5/2 0 0 -1/2 1 23\nw 13/2 6 0 3/2 0 65"
    r = sw.check_working("min 6x1+3x2; 3x1+2x2=14; -x1+3x2<=29; -x1+x2=30", [first, second])
    assert places(r) == [(2, "w", "x1", F(13, 2), F(-5, 2), "sign")]


def test_a_wrong_cb_or_ratio_is_a_slip_of_its_own():
    rows = "CB Basis x y s t rhs ratio\n0 s 0 1/2 1 -1/2 1 2\n2 x 1 1/2 0 1/2 3 5\n"
    r = sw.check_working(SMALL, [WITH_COSTS, f"Cj 3 2 0 0\n{rows}Zj 3 3/2 0 3/2 9\nCj-Zj 0 1/2 0 -3/2"])
    assert places(r) == [(2, "x", "cB", 2, 3, "miscopy"), (2, "x", "ratio", 5, 6, "ratio")]


@pytest.mark.parametrize(
    ("problem", "tableau", "expected"),
    [
        (SMALL.replace("3x", "3.5x"), "s 1 1 1 0 4\nt 2 1 0 1 6\nz -3.4 -2 0 0 0", F(-7, 2)),
        (SMALL, "s 0 0.5 1 -0.5 1\nx 1 0.5 0 0.5 3\nz 0 -0.5 0 1.6 9", F(3, 2)),
    ],
)
def test_decimals_that_are_exact_excuse_nothing(problem, tableau, expected):
    (slip,) = sw.check_working(problem, f"x y s t rhs\n{tableau}").slips
    assert slip.expected == expected


def test_a_number_that_only_unseen_rounding_could_explain_is_not_confirmed():
    r = sw.check_working(
        ROUNDED, "x y s1 s2 rhs\nx 1 .67 .33 0 6.33\ns2 0 1.33 -.33 1 3.67\nP 0 -.33 2.33 0 44.4"
    )
    assert [(each.row, each.column, each.text) for each in r.unchecked] == [("P", "rhs", "44.4")]
    assert repr(r).startswith("What was checked is right")


def test_rounding_that_hides_an_improving_entry_fails_the_second_test():
    # The entry under y is really 2/3 × 3 − 2.03 = −0.03.
    working = "x y s rhs\ns 3 2 1 12\nz -3 -2.03 0 0\n\nx y s rhs\nx 1 0.7 0.3 4\nz 0 0.0 1 12"
    (slip,) = sw.check_working("max 3x + 2.03y; 3x + 2y <= 12", working).slips
    assert slip.kind == "rounding" and "only looks optimal" in str(slip)


def test_the_second_test_stands_alone(monkeypatch):
    monkeypatch.setattr("simplex_widgets.topics.working.step._check_row", lambda *_: None)
    r = sw.check_working(PROBLEM, [FIRST, SECOND.replace("0 30", "0 37")])
    assert places(r) == [(2, "z", "rhs", 37, 30, "entry")]


@pytest.mark.parametrize(
    ("problem", "method", "layout"),
    [
        ("max 6x + 5y; x + 2y >= 1; 3x + 3y = 12; 3y = 3", "auxiliary", "standard"),
        ("min 5a + 5b + 2c; 3a + 4b + 3c <= 8; 5a + 4c >= 5; a, c free; b >= 0", "two-stage", "condensed"),
    ],
)
def test_our_own_tableaux_are_right_where_a_column_looks_like_another_kind(problem, method, layout):
    texts = [sw.export(t, "text", layout) for t in sw.solve(problem, method=method).tableaux]
    assert sw.check_working(problem, texts).slips == []


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("problem", "method"),
    [
        ("max x + y; x + y = 2; x + y = 3", "artificial-constraint"),
        ("min x + y; x + y = 3; x + y = 2; x <= 5", "artificial-constraint"),
        ("min 0x + 0y; x + y >= 4; x <= 3", "big-m"),
    ],
)
def test_our_own_tableaux_are_right_with_a_contradiction_or_with_no_costs(problem, method, layout):
    texts = [sw.export(t, "text", layout) for t in sw.solve(problem, method=method).tableaux]
    assert sw.check_working(problem, texts).slips == []


@pytest.mark.parametrize(
    ("second", "rows"),
    [
        ("x + y = 3", "x 1 1 0 2\ngap 0 0 1 -2\nz 0 0 0 2"),
        ("x + y = 3", "x 1 1 0 2\ngap 0 0 1 1\nz 0 0 0 2"),
        ("x - y = 0", "x 1 1 0 2\ngap 0 2 1 2\nz 0 0 0 2"),
    ],
)
def test_a_gap_row_must_show_a_true_contradiction(second, rows):
    assert sw.check_working(f"max x + y; x + y = 2; {second}", f"x y gap rhs\n{rows}").slips
