"""A typed tableau's sense and signs, and the promise that nothing in it is dropped."""

import json
import random
from fractions import Fraction as F
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.formats.tableaux.reader import read_tableau

FINAL = "x y s1 s2 rhs\ny 0 1 2 -1 4\nx 1 0 -1 1 2\nz 0 0 3 1 26"

METHODS = ["two-phase", "big-m", "dual", "auxiliary", "two-stage", "artificial-constraint"]
FORMATS = ["text", "markdown", "html", "latex"]
CLAIMS = json.loads((Path(__file__).parents[1] / "data" / "claims.json").read_text(encoding="utf-8"))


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


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("problem", "optimum", "point"),
    [
        ("min 2x + 3y + 4u; x + y + u >= 4; x <= 3", 9, (3, 1, 0)),
        ("max -x - 3y - 9u; x + y + u = 5; x + 2y >= 8", -11, (2, 3, 0)),
    ],
)
def test_the_export_of_a_whole_solve_reads_back_as_its_last_tableau(problem, optimum, point, method, layout):
    solution = sw.solve(problem, method=method)
    # Between them, the methods try each format with each layout.
    for format in (FORMATS * 2)[METHODS.index(method) :][:2]:
        text = sw.export(solution, format, layout)
        typed = read_tableau(text)
        readings = [
            typed.tableau,
            *(sw.parse_tableau(text, **other.arguments) for other in typed.other_readings),
        ]
        meanings = [(t.sense, t.objective, t.is_optimal, tuple(t.point[x] for x in "xyu")) for t in readings]
        assert (problem[:3], optimum, True, point) in meanings, format


@pytest.mark.parametrize(
    "case", [case for case in CLAIMS if case["call"] == "parse_tableau"], ids=lambda case: case["id"]
)
def test_a_tableau_that_was_once_misread(case):
    if case.get("refused"):
        with pytest.raises(sw.InputError):
            sw.parse_tableau(case["text"])
        return
    t = sw.parse_tableau(case["text"], **case.get("kwargs", {}))
    read = {
        "rhs": list(map(str, t.rhs)),
        "values": {x: str(t.point[x]) for x in case.get("values", ())},
        "objective": str(t.objective),
        "is_optimal": t.is_optimal,
    }
    claimed = {part: case[part] for part in read if part in case}
    assert claimed and claimed.items() <= read.items()


@pytest.mark.parametrize(
    "text",
    [
        "5 4 0 0\nx y s1 s2 rhs\n4 y 0 1 2 -1 4\n5 x 1 0 -1 1 2\n0 0 3 1 26",
        "5 4 0 0\nx y s1 s2 rhs\n4 0 1 2 -1 4\n5 1 0 -1 1 2\n0 0 3 1 26",
        FINAL.replace("z 0 0 3 1 26", "2z 0 0 6 2 52"),
        "1 -s1 -s2\ny 4 2 -1\nx 2 -1 1\nz 26 3 1",
        "y = 4 - 2s1 + s2\nx = 2 + s1 - s2\nz = 26 - 3s1 - s2\nx = 2, y = 4, z = 26",
        "z = 26 - 3s1 - s2\n\ny = 4 - 2s1 + s2\n\nx = 2 + s1 - s2",
        f"Minimise C = 6u + 8v, by its dual\n{FINAL.replace('z', 'P')}",
        "x y s1 s2 rhs\n1. 0 1 2 -1 4\n2. 1 0 -1 1 2\n3. 0 0 3 1 26",
        "y = 4 - 2s1 + s2\nx = 2 + s1 - s2\nG = 26 - 3s1 - s2",
        f"Time in min\n{FINAL}",
    ],
)
def test_an_optimum_in_a_rarer_form(text):
    t = sw.parse_tableau(text)
    assert meaning(t) == ("max", 26, True, {"x": 0, "y": 0, "s1": -3, "s2": -1})
    assert (t.point["x"], t.point["y"]) == (2, 4)


def test_beside_cj_the_objectives_constant_is_read_from_the_corner_of_that_row():
    text = "Cj 3 0{}\nCB Basis x s RHS\n3 x 1 1/2 4\nZj-Cj 0 3/2 32"
    assert "write it at the end of the Cj row" in str(sw.parse_tableau(text.format("")))
    t = sw.parse_tableau(text.format(" 20"))
    assert t.objective == 32 and "is typed as" not in str(t)


def test_after_u_the_row_of_w_is_a_constraint():
    t = sw.parse_tableau("u = 6 - x - y\nw = 8 - 2x - y\nz = 5x + 4y")
    assert (t.basis, sw.solve(t).objective) == (("u", "w"), 26)


def test_in_a_delimited_cell_a_space_may_part_thousands():
    assert sw.parse_tableau("basis;x;s;rhs\ns;2;1;1 200,5\nz;-1;0;0").rhs == (F("1200.5"),)


def test_decimals_between_commas_are_no_thousands():
    t = sw.parse_tableau("basis,x,s,y,rhs\ns,2,1,-0.667,2.667\nz,-1,0,1.250,1.5")
    assert (t.rhs, t.entry("y", "s"), t.objective) == ((F("2.667"),), F("-0.667"), F("1.5"))


def test_a_multiple_of_a_surplus_is_no_power_of_ten():
    t = sw.parse_tableau("x = 6 - 2e1 + 3e2\ny = 8 - e1 - e2\nz = 5 + e1 + 4e2")
    assert (t.rhs, t.entry("e1", "x"), t.reduced_cost("e2")) == ((6, 8), 2, 4)
    assert sw.parse_tableau("s = 1e3 - x\nz = 2.5e-1 + x").rhs == (1000,)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("5 4 0 0\n4 0 1 2 -1 4\n5 1 0 -1 1 2\n0 0 3 1 26", "If it holds the costs"),
        ("x;y;s;b\ns;2;1;1;1.200\nz;-2;-1;0;0", "could be 1200 or 6/5"),
        ("s = 1.200 - 0,5x\nz = 1 + x", "could be 1200 or 6/5"),
        ("x = 6 - 2e1\nz = 5 - 3e1", "could be 20, or a multiple of a variable e1"),
        ("s = 8 - y - 2 (x)\nz = 5x + 4y", "a label or a factor"),
        ("x y 1\ns1 -1 -1 6\ns2 -2 -1 8\nz 5 4 0", "signs could be meant in two ways"),
        ("-x y rhs\ns1 1 1 6\ns2 2 1 8\nz -5 -4 0", "some headings have a minus"),
        ("- s 1 1 6\n- z -5 0 0", "a bullet or a minus"),
        ("s = 6 - x - y\nt = 8 [- 2x] - y\nz = x + y", "mark a term, or multiply"),
        (
            "s &= 6 & -x & -y \\\\ t &= 8 & x & -y \\\\ z &= & x & +y",
            "is 8 a constant, or the coefficient of x",
        ),
        ("s = 6 - x1 - x2\nt = 8 - 2×1 - x2\nz = x1 + x2", "is this × the x of x1"),
        ("x s rhs\ns 1 1 6\nz ---5 0 0", "---5 was not understood"),
        ("z = 5x + 4y\ns1 = 6 - x - y\ns1 = 8 - 2x - y", "it has no objective row"),
        ("x s1 s2 rhs\ns1 0 1 -1 4-2M\nx 1 0 1 M\nz 0 0 1 M", "no artificial constraint"),
        ("max z = 5x + 4y\ny = 4 - 2s1 + s2\nx = 2 + s1 - s2\nz = 26 - 3s1 - s2", "put # before it"),
        (FINAL.replace("x y", r"x \check{x}"), r"command \\check is not read"),
    ],
)
def test_what_could_be_misread_is_refused(text, message):
    with pytest.raises(sw.InputError, match=message):
        sw.parse_tableau(text)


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
    with pytest.raises(sw.InputError, match="other signs than the layout cambridge"):
        sw.parse_tableau(FINAL.replace("z", "Zj-Cj"), "cambridge")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (f"Given x <= 3\n{FINAL}", "Passed over: 'Given x <= 3'."),
        (f"{FINAL}\nAll variables are whole", "Passed over: 'All variables are whole'."),
        (FINAL.replace("rhs", "rhs (x1000)"), "Passed over: '(x1000)'."),
        ("4 0 1 2 -1\n2 1 0 -1 1\n26 0 0 3 1", "The last column is taken to hold the right-hand sides."),
        ("x y r s\nr 1 1 1 0\ns 2 1 0 1\nz -5 -4 0 0", "The first column is taken to hold"),
        ("const x y\ns1 6 -1 -1\ns2 8 -2 -1\nz 0 5 4", "its label, plus each entry times its variable"),
        ("x s rhs\nt 2 1 8\nz -3 0 0", "These labels name no column, and are passed over: t."),
        ("s = 6 - x - y\nprice = 5x + 4y", "No row is the objective's"),
        ("s = 6 - x - y\nz = 5x + 4y\nx, q >= 0", "Passed over: 'x, q >= 0'."),
        ("x s rhs\ns 2 1 0.33\nz -3 0 0", "Decimals are taken as exact"),
        (f"{FINAL}\nso z = 27", "Passed over: 'so z = 27'."),
        (FINAL.replace("-1 4", "-1 4 R1 - 2R2"), "Passed over: 'R1 - 2R2'."),
        ("Cj 3 0\nCB Basis x s RHS\n4 x 1 1/2 4\nZj-Cj 0 3/2 12", "The cost beside x is typed as 4"),
        ("Cj 3 0\nCB Basis x s RHS\n3 x 1 1/2 4\nZj-Cj 0 3/2 99", "z is typed as 99"),
        ("x s rhs ratio\ns 2 1 8 5\nz -3 0 0", "The ratios 5 are not those of any column"),
    ],
)
def test_what_is_not_used_is_quoted(text, note):
    assert note in str(sw.parse_tableau(text))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_tableau_with_the_artificial_constraint_reads_back(layout):
    problem = "max x + 2y; x + 2y >= 2; x + y <= 4"
    for t in sw.solve(problem, method="artificial-constraint").tableaux[:2]:
        typed = sw.parse_tableau(sw.export(t, "text", layout), layout)
        assert (meaning(typed), typed.point) == (meaning(t), t.point)
        assert sw.duality(typed).lp == sw.parse(problem)
        assert sw.solve(typed, method="artificial-constraint").objective == 8


@pytest.mark.parametrize(("label", "layout"), [("Zj-Cj", "cj-zj"), ("Cj-Zj", "standard")])
def test_a_label_never_overrules_the_layout_that_was_given(label, layout):
    with pytest.raises(sw.InputError, match="other signs than the layout"):
        sw.parse_tableau(FINAL.replace("z", label), layout)
