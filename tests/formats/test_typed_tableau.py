import itertools
import json
import random
from fractions import Fraction as F

import habits
import pytest
from cases import WORKED, lp_of
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.formats.tableaux.reader import tables_in
from simplex_widgets.formats.tableaux.usual import ASSUMED


def contents(t):
    return (
        [{x: t.entry(x, basic) for x in t.variables} for basic in t.basis],
        t.point,
        t.objective,
        {x: t.reduced_cost(x) for x in t.variables},
    )


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", ["two-variable", "three-variable-min", "any-improving-column"])
def test_every_layout_reads_back(name, layout):
    for step in WORKED[name]["steps"]:
        t = lp_of(WORKED[name]).tableau(step["basis"])
        assert contents(sw.parse_tableau(sw.export(t, "text", layout), layout, t.sense)) == contents(t)


@pytest.mark.parametrize(
    ("text", "layout"),
    [
        ("0 3 1 -1 3\n1 -1 0 1 3\n0 -2 0 1 3", "standard"),
        ("P x y r s | Value\n0 0 3 1 −1 | 3\n0 1 −1 0 1 | 3\n-------\n1 0 −2 0 1 | 3", "standard"),
        ("1 0 -2 0 1 3\n0 0 3 1 -1 3\n0 1 -1 0 1 3", "row-zero"),
        (
            "| | x | y | r | s | b |\n|---|---|\n| r |0|3|1|-1|3|\n| x |1|-1|0|1|3|\n| z |0|-2|0|1|3|",
            "standard",
        ),
        (
            r"\begin{array}{c|cccc} -3 & 0 & 2 & 0 & -1 \\ \hline 3 & 0 & \frac{6}{2} & 1 & -1 \\ 3&1&-1&0&1 \end{array}",
            "bertsimas",
        ),
        ("z = 3 + 2x_2 - x_4\nx_3 = 3 - 3x_2 + x_4\nx_1 = 3 + x_2 - x_4", "dictionary"),
    ],
)
def test_a_tableau_from_a_slide_can_be_pivoted_to_the_end(text, layout):
    t = sw.parse_tableau(text, layout)
    assert (t.objective, t.rhs, len(t.variables)) == (3, (3, 3), 4)
    assert sw.solve(t).objective == F(5)


FINAL = "x y s1 s2 rhs\ny 0 1 2 -1 4\nx 1 0 -1 1 2\nz 0 0 3 1 26"
BAKERY = sw.LP([5, 4], [[1, 1], [2, 1]], [6, 8], names=["x", "y"])


@pytest.mark.parametrize(
    "text",
    [
        FINAL,
        FINAL.replace("z 0 0 3 1 26", "cj-zj 0 0 -3 -1 26"),
        FINAL.replace("z 0 0 3 1 26", "z 0 0 -3 -1 -26"),
        FINAL.replace("-1", "(1)"),
        FINAL.replace("\n", " "),
        FINAL.replace("rhs", "Lösung").replace("x y", "Variablen x y"),
        "x y s1 s2 rhs ratio\ns1 1 1 1 0 6 6/1=6\ns2 [2] 1 0 1 8 8/2=4 ←\nz -5 -4 0 0 0\n\nR1 - R2, then pivot again\n\n"
        + FINAL,
        '"","x","y","s1","s2","b"\n"y",,1,2,-1,4\n"x",1,,-1,1,2\n"z",,,3,1,26',
        "Basic variable | Eq. | Coefficient of: Z x y s1 s2 | Right side\nZ | (0) | 1 0 0 3 1 | 26\n"
        "y | (1) | 0 0 1 2 -1 | 4\nx | (2) | 0 1 0 -1 1 | 2",
        "Cj 5 4 0 0\nB CB XB x y s1 s2 Min Ratio\ny 4 4 0 1 2 -1\nx 5 2 1 0 -1 1\nZ=26 Zj 5 4 3 1\nZj - Cj 0 0 3 1",
        "x y s1 s2 M\n0 3 6 -3 0 12\n2 0 -2 2 0 4\n0 0 6 2 2 52",
        "| Base | Cb | x | y | s1 | s2 | b |\n| y | 4 | 0 | 1 | 2,0 | -1 | 4 |\n| x | 5 | 1 | 0 | -1,0 | 1,0 | 2 |\n"
        "| Zj−Cj | | 0 | 0 | 3 | 1 | 26 |",
        "x.....y.....s1.....s2.....rhs\ny.....0.....1.....2.....-1.....4\n"
        "x.....1.....0.....-1.....1.....2\n0 0 -3 -1 z - 26",
        "Maximise\n" + FINAL.replace("\nz", "\n-z"),
        "s1 s2 rhs\ny 2 -1 4\nx -1 1 2\nz 3 1 26",
        "y = 4 - 2s1 + s2\nx = 2 + s1 - s2\nz = 26 - 3s1 - s2",
        "z + 3s1 + s2 = 26\ny + 2s1 - s2 = 4\nx - s1 + s2 = 2",
        FINAL.replace("2 -1 4", "4 / 2 -1,0 4").replace("-1 1 2", "-0,5/0,5 1 2"),
    ],
)
def test_a_final_tableau_gives_the_prices_of_the_problem_that_it_came_from(text):
    report = sw.sensitivity(sw.parse_tableau(text))
    assert (report.shadow_prices, report.rhs_ranges) == ((3, 1), ((4, 8), (6, 12)))
    assert dict(zip(report.lp.names, report.lp.c, strict=True)) == {"x": 5, "y": 4}
    assert report.lp.b == BAKERY.b


def test_the_inverse_the_dual_and_changes_are_those_of_the_original_problem():
    t = sw.parse_tableau(FINAL.replace("s1 s2", "r s"))
    assert t.inverse == ((2, -1), (-1, 1))
    assert t.dual_solution.y == sw.solve(t).duals == (3, 1)
    assert sw.duality(t).dual == BAKERY.dual()
    assert "2x + y ≤ 8" in str(t) and "2x + y ≤ 8" in str(sw.sensitivity(t))
    changed = sw.WhatIfWidget(t, "b1", 7).tableau
    assert (changed.objective, changed.variables) == (29, ("x", "y", "r", "s"))


def test_slacks_are_asked_for_where_nothing_shows_them():
    text = "p u q v rhs\nq 0 2 1 -1 4\np 1 -1 0 1 2\nz 0 3 0 1 26"
    with pytest.raises(sw.InputError, match="slacks="):
        sw.sensitivity(sw.parse_tableau(text))
    assert sw.sensitivity(sw.parse_tableau(text, slacks=["v", "u"])).shadow_prices == (1, 3)
    for slacks, message in [(["u"], "2 different names"), (["u", "w"], "Unknown column"), ("uv", "a list")]:
        with pytest.raises(sw.InputError, match=message):
            sw.parse_tableau(text, slacks=slacks)


@pytest.mark.parametrize("layout", [name for name in LAYOUTS if name != "dictionary"])
def test_a_tableau_with_m_goes_on_to_the_optimum_of_its_problem(layout):
    lp = sw.parse("min 4x1 + x2; 3x1 + x2 = 3; 4x1 + 3x2 >= 6; x1 + 2x2 <= 4")
    for t in sw.solve(lp, method="big-m").tableaux:
        typed = sw.parse_tableau(sw.export(t, "text", layout), layout, "min")
        assert contents(typed) == contents(t)
        assert sw.solve(typed).objective == F(17, 5) and sw.solve(typed).verify()
    if layout != "condensed":
        assert sorted(sw.sensitivity(typed).shadow_prices) == [F(-1, 5), 0, F(7, 5)]


def test_a_surplus_and_the_sense_are_worked_out():
    t = sw.parse_tableau("x y e1 e2 rhs\nx 1 0 -3/2 1/2 3\ny 0 1 1/2 -1/2 1\nzj-cj 0 0 -3/2 -1/2 9")
    assert sw.sensitivity(t).lp == sw.parse("min 2x + 3y; x + y >= 4; x + 3y >= 6")
    assert "z is taken to be minimised" in str(t)


def test_two_objective_rows_are_phase_one():
    t = sw.parse_tableau("x y e a rhs\na 1 2 -1 1 4\nz -3 -4 0 0 0\nw 1 2 -1 0 4", sense="min")
    assert (t.phase, t.objective, sw.solve(t).objective) == ("one", 4, 8)


@pytest.mark.parametrize("labels", [("w", "z"), ("r", "z"), ("wj - cj", "zj - cj")])
@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize("order", list(itertools.product([1, -1], repeat=2)))
def test_two_objective_rows_stay_with_their_tableau(labels, gap, order):
    goals = [f"{labels[0]} 1 2 -1 0 0 4", f"{labels[1]} -3 -4 0 0 0 0"][:: order[0]]
    parts = ["\n".join(goals), "a 1 2 -1 1 0 4\ns 0 1 0 0 1 9"][:: order[1]]
    t = sw.parse_tableau("x y e a s rhs\n" + f"\n{gap}".join(parts), sense="min")
    assert (t.phase, len(t.rows), sw.solve(t).objective) == ("one", 2, 8)


@pytest.mark.parametrize("is_labelled", [True, False])
def test_a_gap_between_its_rows_does_not_halve_a_tableau(is_labelled):
    rows = ["s1 1 2 1 0 0 4", "s2 3 1 0 1 0 6", "", "s3 1 1 0 0 1 9", "z -1 -1 0 0 0 0"]
    text = "\n".join(row if is_labelled else row[2:].strip() for row in rows)
    assert sw.parse_tableau(f"x y s1 s2 s3 rhs\n{text}").rhs == (4, 6, 9)


@pytest.mark.parametrize(
    ("text", "layout", "fingerprint"),
    [
        (FINAL, "standard", "8abb88c9f9df449b"),
        (
            "Cj 5 4 0 0\ncB basis x y r s b\n4 y 0 1 2 -1 4\n5 x 1 0 -1 1 2\nZj 5 4 3 1 26\nCj - Zj 0 0 -3 -1",
            "cj-zj",
            "7cf5d06b465910a5",
        ),
        ("z = 3 + 2x_2 - x_4\nx_3 = 3 - 3x_2 + x_4\nx_1 = 3 + x_2 - x_4", "dictionary", "cf86e3f3fc07a892"),
    ],
)
def test_work_that_the_first_release_saved_on_a_typed_tableau_still_loads(
    text, layout, fingerprint, tmp_path
):
    w = sw.PivotWidget(sw.parse_tableau(text, layout))
    move = [w.tableau.variables[3], w.tableau.basis[1]]
    record = {"format": "simplex-widgets-work", "version": 1, "problem": fingerprint, "moves": [move]}
    (tmp_path / "work.json").write_text(json.dumps(record))
    w.load(tmp_path / "work.json")
    assert w.moves == [tuple(move)]


@settings(max_examples=300)
@given(st.integers(0, 10**9))
def test_a_tableau_in_mixed_habits_is_read_with_its_problem(seed):
    rng = random.Random(seed)
    lp, walk = habits.random_walk(rng)
    meant = rng.choice(walk)
    t = sw.parse_tableau(habits.TableHabit(rng).text(meant, walk[0].rates))
    read = map(list, (t.variables, t.basis, map(list, t.rows), t.rhs, t.reduced_costs))
    assert (*read, t.objective) == meant
    assert sw.duality(t).lp == lp


@pytest.mark.parametrize(
    ("text", "layout", "message", "line"),
    [
        ("1 1 2 4\n0 0 -1 0", None, "could be x1 or x2", 1),
        ("1 2 4\n0 -1", None, "each row needs 3", 2),
        ("x1 1 2 4\n-z 0 1 0", "standard", "shows −z", 2),
        ("x y s rhs\ns 1 a 1 4\nz -2 -1 0 0", None, "the entry a is a letter", 2),
        ("x y s rhs\ns 1 2 1 4\nz a b c d", None, "is a letter", 3),
        ("x\ty\trhs\nx\t1\t2-Jan\t4\nz\t0\t-1\t0", None, "is a date", 2),
        ("x y s rhs\nx 1 2 0 4\ns 0 1 1 3\nz -2 -1 0 0", None, "not 0 under x", 4),
        ("x y s rhs\ns 1 (2) 1 4\nz 3 1 0 0", None, "as in accounts", 2),
        ("x;y;s;b\ns;2,5;1;1;1.200\nz;-2;-1;0;0", None, "could be 1200 or 6/5", 2),
        ("x y a rhs\na 1 2 1 4\nz -M 3-2M 0 0", None, "add up to 4", 3),
        ("x y a rhs\na 1 2 1 4\nz -M 3-5M 0 -4M", None, "no set of artificial variables", 3),
        ("1 0 2 1 0 4\n0 1 1 3 0 5\n0 0 3 1 1 26", None, "could be this one", 1),
        ("Cj 5 4 0\nx y s b\ns 1 1 1 6\nCj-Zj 5 3 0", None, "under y this row has 3", 4),
        ("x y a rhs\na 1 2 1 4\nzj-cj 1 2 0 4\nzj-cj -3 -4 0 0", None, "has this label too", 4),
        ("x y s\n1 2 1?4\n-3 -4 0?0", None, "the entry 1\\?4 was not understood", 2),
        ("x y x rhs\n1 2 0 4\n0 1 1 0", None, "two columns are headed x", 1),
    ],
)
def test_a_doubtful_tableau_is_refused_for_its_true_cause(text, layout, message, line):
    with pytest.raises(sw.InputError, match=message) as caught:
        sw.parse_tableau(text, *filter(None, [layout]))
    assert caught.value.line == line


def test_an_infeasible_start_does_not_make_a_minimum_of_a_row_with_both_signs():
    t = sw.parse_tableau("z x y s1 s2 rhs\nz 1 -5 0 0 4 80\ns1 0 1 0 1 1 12\ny 0 3 1 0 2 30")
    assert t.sense == "max"


def test_a_column_of_zeros_under_an_objectives_name_is_no_variable():
    t = sw.parse_tableau("P x y s1 s2 k1\n1 -5 -4 0 0 0\n0 1 1 1 0 6\n0 2 1 0 1 8")
    assert sw.duality(t).lp == BAKERY


def test_a_table_accounts_for_every_number_that_was_written():
    text = (
        "Start here\nCj 5 4 0 0\nCB Basis x y s1 s2 rhs ratio\n0 s1 1 1 1 0 6 6/1=6\n7 s2 2 1 0 1 8 4 R2 - R1\n"
        "Z=3 Zj 0 0 0 0 1\nZj-Cj -5 -4 0 0 2\nso x = 4"
    )
    (table,) = tables_in(text, ASSUMED)
    assert [(row.basic_cost.value, row.ratio.value) for row in table.rows] == [(0, 6), (7, 4)]
    assert (table.zj.rhs.value, table.goals[0].rhs.value, table.zj.stated_value.value) == (1, 2, 3)
    assert [piece.written for piece in table.passed_over] == ["Start here", "R2 - R1", "so x = 4"]


def test_a_dictionary_keeps_each_coefficient_as_it_was_typed():
    (table,) = tables_in("s = 1.50 - 1/3 y + t\nx = 2 - 0.5y\nz = 0.25y - t", ASSUMED)
    typed = [
        [row.entries[table.names.index(x)].written for x in "yt"] + [row.rhs.written]
        for row in (*table.rows, *table.goals)
    ]
    assert typed == [["1/3", "-1", "1.50"], ["0.5", "", "2"], ["-0.25", "1", ""]]
