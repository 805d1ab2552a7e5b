"""Nothing in a problem's text is passed over unseen: it is read, of a plain shape, quoted in a note or asked about."""

import json
import random
import re
from pathlib import Path

import habits
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.formats.problems.phrases import tokens_of

CLAIMS = json.loads((Path(__file__).parents[1] / "data" / "claims.json").read_text(encoding="utf-8"))
GOAL = "max 3x + 2y\n"
ROW = f"{GOAL}x + y <= 6"
FAMILY = "max x1 + x2 + x3 + x4 + x5\nx1 + x2 + x3 + x4 + x5 <= 3\n"


def meaning(lp):
    return (
        lp.sense,
        lp.c,
        lp.constant,
        lp.A,
        lp.relations,
        lp.b,
        lp.bounds,
        [x in lp.integer for x in lp.names],
    )


def summary(lp):
    return "".join(note for note in lp.notes if note.startswith(("Taken only as names", "Not read")))


@pytest.mark.parametrize(
    "case", [case for case in CLAIMS if case["call"] == "parse"], ids=lambda case: case["id"]
)
def test_a_text_that_was_misread_is_read_rightly_or_refused(case):
    try:
        lp = sw.parse(case["text"])
    except sw.InputError:
        assert case["or_refused"]
    else:
        plain = sw.parse(case["means"])
        assert (sw.solve(lp).objective, meaning(lp)[-1]) == (sw.solve(plain).objective, meaning(plain)[-1])


@pytest.mark.parametrize(
    ("text", "plainly"),
    [
        (f"{GOAL}y <= 2 (x - 1)", f"{GOAL}-2x + y <= -2"),
        (GOAL + r"2\{x + y\} <= 3", f"{GOAL}2x + 2y <= 3"),
        (f"{GOAL}st - x + y <= 1", f"{GOAL}-x + y <= 1"),
        ("Máx Z = 3x + 2y\nx + y <= 6", ROW),
        (f"{ROW}\nx >= 0 and integer, y >= 0 and integer", f"{ROW}\nx, y integer"),
        ("- Maximize 3x + 2y\n- Subject to:\n  - x + y <= 6", ROW),
        (",x,y,,\nmax,3,2,,\nwood,1,1,<=,6\nat most,-,3,,", f"{ROW}; x >= 0; y in [0, 3]"),
        ("min x; x + y = 4", "min x + 0y; x + y = 4; x, y >= 0"),
        (f"{FAMILY}xi >= 0 and integer, i = 1,2\nx3, x4, x5 >= 0", f"{FAMILY}x1, x2 integer"),
        ("A = [2 1; 0 3]\nb = [10 15]\nc = [4 3]\nmax c'x\nAx = b", "max 4x1 + 3x2; 2x1 + x2 = 10; 3x2 = 15"),
        (f"{ROW}\nx in [-1,4]; y >= 0", f"{ROW}\nx in [-1, 4]; y >= 0"),
        (f"{ROW}\nx,y=(0,1)", f"{ROW}\nx, y binary"),
        ("max 3ST+2DX\nST\nST+DX<=6\nEND", ROW),
        ("max! 3x + 2y\nx + y <= 6", ROW),
        (f"{GOAL}2 1/2 x + y <= 2 1/4", f"{GOAL}2.5x + y <= 2.25"),
        (GOAL + r"2\frac12 x + y\frac{1}{2} <= 3", f"{GOAL}2.5x + 0.5y <= 3"),
        (f"{FAMILY}x1, x3, ..., x5 integer", f"{FAMILY}x1, x3, x5 integer"),
        (f"{FAMILY}xj integer for j = 1, 3, ..., 5", f"{FAMILY}x1, x3, x5 integer"),
        (
            "max c^T x\nAx <= b\nA = [1 2; 3 4]'\nb = [5; 6]\nc = [1 1]",
            "max x1 + x2; x1 + 3x2 <= 5; 2x1 + 4x2 <= 6",
        ),
        (
            "max x1 + x2\n"
            r"\begin{bmatrix} 1 & \\ & 2 \end{bmatrix} x \le \begin{bmatrix} 5 \\ 6 \end{bmatrix}",
            "max x1 + x2; 1x1 + 0x2 <= 5; 2x2 <= 6",
        ),
    ],
)
def test_a_text_means_what_a_reader_takes_it_to(text, plainly):
    assert meaning(sw.parse(text)) == meaning(sw.parse(plainly))


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (f"{ROW} # wood; x <= 3", "Not read: '# wood; x <= 3'"),
        (f"{ROW} // 2", "Not read: '// 2'"),
        (f"{ROW}\n# x integer", "Not read: '# x integer'"),
        (f"{ROW} (80%)", "'80%'"),
        (f"{ROW} (thousands)", "'thousands'"),
        (f"{ROW} (if x is made)", "'if x is made'"),
        (f"{GOAL}Either: x + y <= 6\nOr: x - y <= 1", "'Either'"),
        (f"{ROW}\nx : y <= 2", "'x'"),
        (f"{ROW} (60)", "read as 'x + y <= 6', and not as 'x + y <= 360'"),
        (f"{GOAL}(1) + x + y <= 6", "and not as '1 + x + y <= 6'"),
        (f"{GOAL}- x + y <= 2", "read as '-x + y <= 2', and not as 'x + y <= 2'"),
        (f"{GOAL}x + y\n-x + y <= 3", "'-x + y <= 3' is taken to go on from the line before"),
        (f"{ROW}\ny = one tenth of all", "Not read: 'y = one tenth of all'"),
        (f"A farm has 40 acres\n{ROW}", "Not read: 'A farm has 40 acres'"),
        (f"{ROW}\nb = [4; 5]", "Not read: 'b = [4; 5]'"),
        (f"{GOAL}x and y <= 6", "give each of these variables the limit 6"),
        (f"{ROW}\nx, y >= 1,2", "give each of these variables the limit 6/5"),
        (f"{GOAL}x2 + y <= 6", "x2 and x are taken to be two variables"),
        ("max 3 chairs\n2 chair + chairs <= 6", "chairs and chair are taken to be two variables"),
        (f"{ROW}\nx >= 0\ny >= 0 and integer", "'integer' is taken to hold for y, and not for x"),
        (f"{GOAL}200x + 300y <= 60.000", "60.000 is read as 60, and not as 60000"),
        (f"{GOAL}- 2x + y <= 6\n- x + 3y <= 9\nDemand: x + y <= 2", "and not as '2 x + y <= 6'"),
        (f"{ROW}\nx >= 0, y >= 0 (whole)", "'whole'"),
        (f"{ROW}\nx is unrestricted\nx, y >= 0", "x is called free, but"),
        ("Max Z - 3x + 2y\nx + y <= 6", "Z is taken to be a variable"),
        (f"{FAMILY}x1 + xl <= 3", "xl is taken to be a variable"),
        (f"{ROW}\nz = 12", "z is taken to be a variable"),
        (",x,y,Actual,,\nmax,3,2,12,,\nwood,1,1,4,<=,4", "the column 'Actual' is taken to be a variable"),
        (f"Variables may be negative.\n{ROW}", "Not read: 'Variables may be negative.'"),
        (f"Integer programming\n{ROW}", "Not read: 'Integer programming'"),
        (f"{ROW}\nx, y >= 0 (no fractions)", "'no fractions'"),
        ("Maximize — 3x + 2y\nx + y <= 6", "read as '-3 x + 2 y', and not as '3 x + 2 y'"),
        (f"{GOAL}s.t.:- x + y <= 3", "read as 'x + y <= 3', and not as '-x + y <= 3'"),
        (f"{GOAL}x + 2y <= 6 - (2)", "read as 'x + 2 y <= 4', and not as 'x + 2 y <= 6'"),
        (f"{GOAL}R1 - x + y <= 4\nR2 - x + 3y <= 6", "and not as 'x + 3 y <= 6'"),
        (f"{GOAL}1.2x + y <= 40\n2.x + 3y <= 60", "and not as 'x + 3 y <= 60'"),
        (
            "The farm has a maximum of 40 acres.\nx + y <= 40",
            "Not read: 'The farm has a', 'of'",
        ),
        ("max 3g + 2h\n2g + 3h <= 40 h", "taken to be the variable, and not a unit"),
        (",x,y,,\nProfit per min,3,2,,\nwood,1,1,<=,4", "Taken only as names: 'Profit per min'"),
        ("min t\nt = x - y\nx + y <= 4", "t is taken to be the objective's name"),
        (f"{ROW}\nSolution: x = 4, y = 0", "'x = 4, y = 0' is taken to be a constraint"),
        (f"{ROW} # integer", "Not read: '# integer'"),
        (f"{ROW}\ny <= 3 (may be negative)", "'may be negative'"),
        (f"{ROW}\nx <= 1 (0-1)", "'(0-1)' is taken for a part of the number"),
        (f"{GOAL}x ≤ 43x + 2y ≤ 18", "'43x + 2y' is taken to be the middle"),
        (f"{GOAL}1 x+y<=4\n2 x+3y<=6", "the 2 that begins this row"),
        ("- min -3x - 2y\nx + y <= 4", "the dash before min"),
        ("max 3x-1 + 2y\nx-1 + y <= 4", "the hyphen of 'x-1'"),
        ("max 3a + 2b\nx + y <= 4", "no variable of the objective is in any row"),
        (",x,y,,\nmax,2,4,,\nr,1,1,<=,6\nx integer", "Not read: 'x integer'"),
        (",x,y (free),,\nmax,2,4,,\nr,1,1,<=,6", "'y (free)'"),
        ("Maximize\n x\nSubject To\n x <= 3\nGenerals\n X\nEnd", "no row and no objective has X"),
        ("* Maximize\nROWS\n N g\n L r\nCOLUMNS\n x g 1 r 2\nRHS\n s r 4\nENDATA", "Not read: '* Maximize'"),
        (
            "Maximize profit\nRevenue = 5x + 4y\nx + y <= 4",
            "'Revenue = 5x + 4y' is taken to be the objective",
        ),
        ("Min C = 3x + 2y\n2x + y >= 100\nc <= 500", "c is taken to be a variable, and not the objective C"),
        ("\tx\ty\t\t\nmax\t5\t4\t\t\nr\t1\t1\t<=\t1.200", "1.200 is read as 6/5, and not as 1200"),
        ("Minimize\n- 3x - 2y\nSubject to\n- 2x + y <= 8\n- x, y >= 0", "and not as '-3 x - 2 y'"),
        (",Available,x,y,,\nmax,,5,4,,\nwood,6,1,1,<=,6", "the column 'Available'"),
        ("max 3x1 + 2x2\nxl + x2 <= 10\nxl - x2 <= 2", "xl and x1 are taken to be two variables"),
        ("Maximize\n 3x\nSubject To\n X <= 4\nBounds\n x <= 1\nEnd", "X and x are two variables"),
        (f"{GOAL}0. 5x + y <= 60", "and not as '1/2 x + y <= 60'"),
        (f"{FAMILY}xj <= 2 (j odd)", "'j odd'"),
        ("max 2·5x + y\nx + y <= 4", "the numbers of '2·5x' are multiplied, which gives 10"),
        (f"{ROW}\nx, y >= 0\nThen: 3x + 2y = 12", "'3x + 2y = 12' comes after the signs"),
        (f"{ROW}\nCase 1: x <= 2", "'Case 1'"),
        (f"{ROW}\nz >= 5", "z is taken to be a variable"),
        (f"{ROW}\n# y can be negative", "Not read: '# y can be negative'"),
        (f"{ROW}\nx, y <= 3 (total)", "give each of these variables the limit 3"),
        (f"{ROW} (x1000)", "'x1000'"),
        (f"{GOAL}(1.1) x + y <= 4", "and not as 'x + y <= 4'"),
        ("max 3a + 2b\na - 2a + b <= 4", "and not as '2 a + b <= 4'"),
        (f"{ROW}\nx <= 2-1/2", "taken for a difference"),
        (f"{GOAL}1. x + y <= 4\n2.3x + y <= 6\n3. x, y >= 0", "the 2.3 that begins this row"),
        (f"{ROW}\n-x >= 0\n-y >= 0", "and not as 'x >= 0'"),
        (f"{ROW}\nx, y >= 0 (Z)", "'Z'"),
        (f"{ROW}\nx, y >= 0 (0/1)", "'(0/1)' is taken for a part of the number"),
        (f"{ROW}\nx, y >= 0 # no fractions", "Not read: '# no fractions'"),
        (f"{ROW}\nx <= 0.4 (total production)", "Taken only as names: 'total production'"),
        ("max 3a+2E+6g\na+g <= 10", "2E+6 is read as one number"),
        (f"{ROW}\nNo sign restrictions.", "Not read: 'No sign restrictions.'"),
        ("Max wants the cheapest diet.\nC = 3x + 2y\nx + y >= 4", "Not read: 'wants the cheapest diet.'"),
        (
            "max: 3x + 2y;\nc1: x + y <= 4;\nc2: x >= -1;",
            "'x >= -1' is taken for a bound in spite of its label",
        ),
        ("max: 3x + 2y;\nc1: x + y <= 4;\nc2: x <= 0; y >= 0;", "so x may be negative"),
        (f"{FAMILY}x1-3 >= 0", "'x1-3' is taken for a difference, and not for x1 to x3"),
        (f"{FAMILY}x1 – x5 >= 0", "and not for x1 to x5"),
        (f"{ROW}\nx in (1, 4]; y >= 0", "'(1, 4]' is taken with its ends"),
        ("max x1 + x2\nx1 + x2 + 2×3 <= 9", "the numbers of '2×3' are multiplied, which gives 6"),
        ("var x >= 0; maximize z: x; c: x <= 4; option relax_integrality 1;", "'option relax_integrality 1'"),
        ("Maximize\n x\nSubject To\n x <= 4 \\ ganz\nBounds\n x <= 3\nEnd", "Not read: '\\ ganz'"),
        ("* en miles\nROWS\n N g\n L r\nCOLUMNS\n x g 1 r 2\nRHS\n s r 4\nENDATA", "Not read: '* en miles'"),
        ("kg,x,y,,\nmax (net),2,4,,\nif open,1,1,<=,6", "names: 'if open', 'max (net)'. Not read: 'kg'."),
        (f"{ROW}\nOptimum: 3x + 2y = 18", "Taken only as names: 'Optimum'"),
        (f"{GOAL}x + y < 6", "< is read as <="),
        (f"{FAMILY}xj >= 0, j = 1, ..., 7", "does not match the variables"),
        (f"{FAMILY}x1, ..., x7 >= 0", "x7 is in no row"),
        ("min x + y\nx + y <= 4\nx >= -3\ny >= 0\nend", "'x >= -3' is a row, and x is still non-negative"),
        (f"{ROW}\nend\nint x", "'int x' means 0 or 1"),
        (
            "Maximize\n a\nSubject To\n a <= 3\nBounds\n a <= 2\nEnd\na <= 1",
            "Not read: 'a <= 1'",
        ),
        (",x,y,,\nmax,2,4,,\nr,1,1,<=,6,thousand", "Not read: 'thousand'"),
        (",x,y,,\nmax,2,4,,\nr,1,1,<=,6\nkind,whole,whole", "Not read: 'kind', 'whole'"),
    ],
)
def test_what_could_matter_and_is_not_read_is_quoted(text, note):
    lp = sw.parse(text)
    assert any(note in each for each in lp.notes)
    assert not summary(sw.parse(str(lp)))


@pytest.mark.parametrize(
    "text",
    [
        f"{GOAL}(1) x + y <= 6\n(2) x - y <= 1",
        f"{GOAL}x + y <= 6 (1)\nx - y <= 1 (2)",
        f"{GOAL}wood: x + y <= 6\nConstraint 2: x - y <= 1\nc3: x, y >= 0",
        f"Objective function:\n{GOAL}Constraints:\n• x + y <= 6\nNon-negativity:\n• x, y >= 0",
        f"{GOAL}x + y \\le 6 \\tag{{1}}",
        "max profit = 3x + 2y; x + y <= 6 ; x >= 0; y <= 0; x, y integer",
        f"{FAMILY}x1 - x3 >= 0\nxj >= 0",
        "max 3 chairs\nchairs: chairs <= 6",
    ],
)
def test_what_is_of_a_plain_shape_gets_no_note(text):
    assert all(note.startswith(("With no sign", "The simplex method")) for note in sw.parse(text).notes)


PLACES = [
    "{}\nmax 3x + 2y\nx + y <= 6",
    "{} max 3x + 2y\nx + y <= 6",
    "max {} z = 3x + 2y\nx + y <= 6",
    "max {}\nz = 3x + 2y\nx + y <= 6",
    "max {}: z = 3x + 2y\nx + y <= 6",
    "max P(x, {}) = 3x + 2y\nx + y <= 6",
    "\\max_{{{}}} 3x + 2y\nx + y <= 6",
    "{}\nMAXIMIZE\n3*x + 0\nSUBJECT TO\n_C1: x <= 3\nVARIABLES\nx Continuous",
    "ROWS\n N g\n L r\nCOLUMNS\n x g 1 r 2\nRHS\n s r 4\nENDATA\n{}",
    "{}: max 3x + 2y\nx + y <= 6",
    f"{GOAL}{{}}:\nx + y <= 6",
    f"{GOAL}{{}} only: x + y <= 6",
    f"{GOAL}[{{}}] x + y <= 6",
    f"{ROW} ({{}})",
    f"{ROW} # {{}}",
    f"{ROW} /* {{}} */",
    f"{ROW} \\quad \\text{{{{{{}}}}}}",
    f"{ROW} \\tag{{{{{{}}}}}}",
    f"{ROW}\n{{}}",
    f"{ROW}\n{{}}: x, y >= 0",
    f"{ROW}\nx, y >= 0 ({{}})",
    f"{ROW}\nx = number of {{}}",
    f"variables: x ({{}}), y\n{ROW}",
    f"{sw.parse(ROW)}\n# {{}}",
    ",x,y,,\nmax,3,2,,\nr,1,1,<=,6,{}",
    ",x,y,,{}\nmax,3,2,,\nr,1,1,<=,6",
    "Maximize\n x\nSubject To\n x <= 4 \\ {}\nBounds\n x <= 3\nEnd",
]


@pytest.mark.parametrize("place", PLACES)
@settings(max_examples=10)
@given(st.lists(st.text("qzkwöñжλ", min_size=3, max_size=7), min_size=1, max_size=3))
def test_any_word_in_any_place_is_quoted_or_refused(place, words):
    try:
        lp = sw.parse(place.format(" ".join(words)))
    except sw.InputError:
        return
    assert all(word in summary(lp) for word in words)


def test_one_note_sums_up_the_names_and_what_was_not_read():
    lp = sw.parse(f"{GOAL}x + y <= 6 (wood)\noven time: x <= 3 # todas enteras\nx, y >= 0")
    assert lp.notes == ("Taken only as names: 'wood', 'oven time'. Not read: '# todas enteras'.",)


def test_a_note_costs_no_marks():
    typed = f"My model\n{GOAL}x + y <= 6 (oak boards) # from the table"
    assert summary(sw.parse(typed)) and sw.check_model(ROW, typed).is_right


def test_a_printed_problem_gains_no_note():
    lp = sw.LP([1, 2], [[1, 1]], [4], row_names=["oven time"], notes=["It is from the second lecture."])
    assert sw.parse(str(lp)).notes == sw.parse(sw.export(lp, "text")).notes == ()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{GOAL}(2) x + (3) y <= 12", "could be 'x + 3 y <= 12' or '2 x + 3 y <= 12'"),
        (f"{ROW} (0.5)", "could be 'x + y <= 6' or 'x + y <= 3'"),
        (f"{ROW}\ny = one tenth of x", "is this a row in words?"),
        ('max "7a + 2b"\n"a + b <= 9"', "remove the quotes"),
        ('max "7a + 2b"\na + b <= 9', "remove the quotes"),
        ("maximise the negative of 3x + 2y\nx + y <= 4", "negative may change the meaning"),
        (GOAL + r"x + y \not\le 6", r"the LaTeX command \not is not read"),
        (ROW + r" \tag{x \le 2}", r"the LaTeX command \tag is not read"),
        (f"{ROW}\n~~x <= 3~~", "from '~~' on"),
        (f"{ROW}\nx >= 0, y >= 0 and integer", "could be 'x, y integer' or 'y integer'"),
        (f"{ROW}\nx >= 0; y >= 0; integer", "could be 'x, y integer' or 'y integer'"),
        ("Meet the minimum demand and maximise profit:\nP = 3x + 2y\nx + y <= 4", "both max and min"),
        (f"{GOAL}x + y <= 1.000\n2x + y <= 1.200.000", "1.000 could be 1000 or 1"),
        (f"{GOAL}1- 2x + y <= 6\n2- x + 3y <= 9\nx + y <= 4", "is what comes first a label?"),
        (f"{GOAL}(1)x + y <= 6\n(2)x + 3y <= 9", "could be '2 x + 3 y <= 9' or 'x + 3 y <= 9'"),
        (f"{GOAL}y >= x => y - x >= 0", "a second relation"),
        (f"{GOAL}2x + 3y <= 480 min", "this min was not understood"),
        ("[MAX] Z = 3x + 2y\nx + y <= 4", "no objective was found here"),
        (f"{ROW}\nx, y = 0,1,2", "0,1,2 was not understood as a number"),
        (",x,y,,\nmax,3,2,,\nwood,1,<=,4", "Line 3: this row's relation is in the column of y"),
        ("Maximize\n x + y\nSubject To\n x + y <= 3\nGeneral\n x, y\nEnd", "in LP format x, is one name"),
        (f"{GOAL}Subject to -\n2x + y <= 40", "could be '-2 x + y <= 40' or '2 x + y <= 40'"),
        (f"{ROW}\nx in (0,1); y >= 0", "could be {0, 1}, for 0 or 1, or [0, 1]"),
        (f"{ROW}\nx & y >= 0", "no sign joins x and y, so"),
        (f"{GOAL}o x + y <= 6", "no sign joins o and x, so"),
        (f"{ROW}\nMax y: 3", "this Max was not understood"),
        ("Minimize cost\n-3x + 2y\nx + y <= 4", "is cost a label?"),
        (f"{GOAL}1 – 2x + y <= 40\n2 – x + 3y <= 60", "is what comes first a label?"),
        ("max 3x + 2y - (1)\nx + y <= 40 - (2)", "is this a label"),
        (",x,y,,\nmax,3,2,=,0\nwood,1,1,<=,4", "the objective's row has a relation"),
        ("min 3 full-time + 2 part-time\nfull-time + part-time >= 4", "is 'full-time' one name?"),
        ("max 3x_A + 2x_B\nxA + xB <= 4", "look like one variable"),
        (f"{GOAL}x + y <= 4 — 1\nx + 3y <= 6 — 2", "could be 'x + y <= 3' or 'x + y <= 4'"),
        (f"{GOAL}x + y <= 6 % wood", "% could be a percentage or a remark"),
        (f"{ROW}\n(x >= 0, y >= 0)", "from '>=' on"),
        (f"{GOAL}x + y <= 10<sup>3</sup>", "from '<sup>' on"),
        (f"{ROW}\nx, y >= 0 y enteros", "is this y the word 'and'?"),
        (f"{GOAL}x <= 4 y x + y <= 6", "is this y the word 'and'?"),
        ("Max profit\nCost = 3x + 2y\nProfit = 5x + 4y\nx + y <= 4", "Line 3: is this the objective?"),
        (f"{FAMILY}x <= 1", "does x stand for each of x1"),
        (f"{FAMILY}xj = 0,1 for all j", "0.1, or '0 or 1'"),
        ("max c^T x\nAx <= b\nc = [1,5 2]\nA = [2 1]\nb = [4]", "a decimal mark"),
        (f"{FAMILY}xj >= 0, 1 <= j <= 3", "are these indices?"),
        (f"{ROW}\nx, y >= 0 e inteiros", "is this e the word 'and'?"),
        ("max 3E+2F\n2E+1F<=6", "a number or a multiple of a variable"),
        (f"{GOAL}x+y-1e1=4", "a number or a multiple of a variable"),
        ("Maximize\n x\nSubject To\n x <= 4\nBounds\n 2 x <= 3\nEnd", "about one variable alone"),
        (f"{GOAL},5x + y <= 6", "from ',' on"),
        (f"{GOAL}x + y <= 3 or x - y <= 1", "a row with 'or' is not linear"),
        (f"{GOAL}x/(x + y) >= 1/4", "multiply both sides"),
        (f"{FAMILY}x1, x3, ..., x4 integer", "the dots do not lead to x4"),
        (f"{FAMILY}xj integer for j = 7, 8", "no variable has one of these indices"),
        (f"{ROW}\nx in [inf, 4]", "a number should come here"),
        (f"{GOAL}I subject to constraints 4x + y <= 9", "from 'I' on, was not understood"),
        ("Maximize\n a\nSubject To\n c1: 0,25 a <= 3\nBounds\n a <= 2\nEnd", "no comma in a number"),
        (";x;y;;\nmax;1.200;4;;\nr;1;1;<=;6", "1.200 could be 1200 or 6/5"),
        (",x,y,,\nmax,(2),-4,,\nr,1,1,<=,6", "(2) could be negative"),
    ],
)
def test_what_could_mean_two_things_is_refused_with_its_true_cause(text, message):
    with pytest.raises(sw.InputError, match=re.escape(message)):
        sw.parse(text)


def spoilt(text, lp):
    """The text with each one of its signs, digits and variables changed in turn."""
    other = {"+": "-", "-": "+", "−": "+", "<": ">", "≤": "≥", "≥": "≤", r"\le": r"\ge", r"\geq": r"\leq"}
    other |= {"&le;": "&ge;", "&gt;": "&lt;", ">=": "<=", **{str(k): str(k % 9 + 1) for k in range(10)}}
    if not lp.names[0][-1].isdigit():
        other |= dict(zip(lp.names, [*lp.names[1:], lp.names[0]], strict=True))
    parts = [rf"(?<![A-Za-z\\]){old}(?![A-Za-z])" if old.isalpha() else re.escape(old) for old in other]
    # Tags and arrows hold < and -, which are no signs there.
    for found in re.finditer(
        rf"</?[a-z]+>|->|\\left|({'|'.join(sorted(parts, key=len, reverse=True))})", text
    ):
        if found[1]:
            yield text[: found.start()] + other[found[1]] + text[found.end() :]


@settings(max_examples=25)
@given(st.integers(0, 10**9))
def test_changing_any_sign_digit_or_variable_shows(seed):
    rng = random.Random(seed)
    problem = habits.random_problem(rng)
    text = habits.problem_text(problem, rng)
    try:
        before = str(sw.parse(text))
    except sw.InputError:
        return
    for changed in spoilt(text, problem):
        try:
            after = str(sw.parse(changed))
        except sw.InputError:
            continue
        assert after != before, changed


@settings(max_examples=100)
@given(st.integers(0, 10**9))
def test_the_tokens_of_a_problem_join_up_to_its_text(seed):
    rng = random.Random(seed)
    text = habits.problem_text(habits.random_problem(rng), rng)
    assert "".join(token.written for token in tokens_of(text)) == text


@pytest.mark.parametrize("row", ["x/2 + y <= 3", "0.5(x + 2y) <= 3\n x,y >= 0"])
def test_an_lp_file_that_was_typed_by_hand_gains_no_variable(row, tmp_path):
    (tmp_path / "plan.lp").write_text(f"Maximize\n 3x + 2y\nSubject To\n {row}\nEnd", encoding="utf-8")
    assert meaning(sw.read(tmp_path / "plan.lp")) == meaning(sw.parse(f"{GOAL}0.5x + y <= 3"))


@pytest.mark.parametrize(
    ("text", "other"),
    [
        ("max 3x + 2y\nLabour:-2x + y <= 8\nx + y <= 9", "2 x + y <= 8"),
        ("Maximize:-3x + 2y\nx + y <= 8", "3 x + 2 y"),
        ("max 3x + 2y\nSubject to:-2x + y <= 8", "2 x + y <= 8"),
        ("max 3x + 2y\n2x + y <- 8", "2 x + y <= 8"),
        ("max 3x1 + 2x2\nx1 + x2 <= 6\n12\n-x1 + x2 <= 8", "-x1 + x2 <= 8"),
    ],
)
def test_a_dash_that_may_belong_to_what_is_before_it_is_shown_both_ways(text, other):
    assert f"and not as '{other}'" in " ".join(sw.parse(text).notes)
