"""Every report and widget exports in each format and layout, with a worked example's numbers, and its LaTeX compiles."""

import html
import os
import re
import shutil
import subprocess
from fractions import Fraction
from functools import cache
from itertools import pairwise
from types import SimpleNamespace

import mistune
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.render import parts
from simplex_widgets.render.export import written
from simplex_widgets.render.latex import latex_document

FORMATS = ["text", "markdown", "html", "latex"]

# Hillier and Lieberman's Wyndor Glass: z = 36 at (2, 6), with the prices (0, 3/2, 1).
WYNDOR = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
# The relaxation has 73/5 at (13/5, 8/5), and the best whole point has 13 at (2, 3).
WHOLE = "max 5x + y; -x + 2y <= 4; x - y <= 1; 4x + y <= 12; x, y integer"
# No whole point meets it, and it takes a large tree to show that.
ODD = "max a; 2a + 2b + 2c + 2d = 3; a, b, c, d binary"
STORY = "max 3 chairs + 5 tables; hours: 2 chairs + 4 tables <= 8"
# In the second tableau the 7 should be 4 − 3 = 1, and the third carries that on.
WORKING = """
     x    y  s    t  rhs
s    1    1  1    0    4
t    2    1  0    1    6
z   -3   -2  0    0    0

     x    y  s    t  rhs
s    0  1/2  1 -1/2    7
x    1  1/2  0  1/2    3
z    0 -1/2  0  3/2    9

     x    y  s    t  rhs
x    1    0 -1    1   -4
y    0    1  2   -1   14
z    0    0  1    1   16
"""
WORKED = "max 3x + 2y; x + y <= 4; 2x + y <= 6"
WIDE = sw.LP(range(1, 25), [range(101, 125), range(224, 200, -1)], [1000, 2000])
LONG = sw.LP([1, 1], [[1, k] for k in range(1, 61)], range(61, 121))
MARKUP = r"<b>&$ \input{x}_^~%#[|*```"
AWKWARD = WYNDOR.replace(names=[MARKUP, "[y]"], row_names=["[a]", "*b", "</table>"])

RIGHT = [("x2", "x4"), ("x1", "x5")]


def stepped(widget):
    for _ in range(30):
        widget.step()
    return widget


def answered_sheet():
    sheet = sw.Worksheet(
        {"a": lambda _: sw.Exercise(WYNDOR), "b": lambda _: sw.IntegerExercise(WHOLE)}, "ann"
    )
    sheet.answer("a", RIGHT, "optimal")
    return sheet


# For each: how to make it, and what its export must say, however the format spells it.
REPORTS = {
    "problem": (lambda: WYNDOR, ["3x1 + 2x2 ≤ 18"]),
    "tableau": (lambda: WYNDOR.tableau(["x3", "x2", "x1"]), ["3/2 1 36"]),
    "standard form": (lambda: WYNDOR.standard_form, ["add the slack x5", "3x1 + 2x2 + x5 = 18"]),
    "solution": (lambda: sw.solve(WYNDOR), ["z = 36 at (x1, x2) = (2, 6)"]),
    "wide solution": (lambda: sw.solve(WIDE), ["z = 6000/31"]),
    "lawful verdict": (lambda: WYNDOR.tableau().judge("x2", "x4"), ["12 ÷ 2 = 6", "z -3 0 0 5/2 0 30"]),
    "unlawful verdict": (lambda: WYNDOR.tableau().judge("x1", "x5"), ["x3 would be -2"]),
    "verdict on a zero": (lambda: WYNDOR.tableau().judge("x1", "x4"), ["would divide by 0"]),
    "verdict on a basic column": (lambda: WYNDOR.tableau().judge("x3", "x3"), ["basic"]),
    "dual verdict": (
        lambda: sw.examples.diet.start("dual").judge("x2", "x4", method="dual"),
        ["After this pivot"],
    ),
    "proof of an optimum": (lambda: sw.solve(WYNDOR).certificate, ["(3/2) × (2x2 ≤ 12)", "z ≤ 36"]),
    "proof of no limit": (lambda: sw.solve("max x; x - y <= 1").certificate, ["(1, 0) + θ(1, 1)"]),
    "proof of no point": (lambda: sw.solve("max x; x + y <= 1; x + y >= 2").certificate, ["0 ≤ -1"]),
    "comparison": (lambda: sw.compare_rules(sw.examples.klee_minty(3)), ["dantzig 7 0 optimal 125"]),
    "duality": (lambda: sw.duality(WYNDOR), ["w = 4y1 + 12y2 + 18y3", "y1 + 3y3 ≥ 3"]),
    "pair": (lambda: sw.duality(WYNDOR).check([2, 6], [0, "3/2", 1]), ["z = w = 36", "x1 ≤ 4 2 y1 = 0"]),
    "dual solution": (lambda: WYNDOR.tableau().dual_solution, ["Not dual feasible"]),
    "sensitivity": (lambda: sw.sensitivity(WYNDOR), ["2x2 ≤ 12 0 3/2 6 to 18", "x1 2 0 3 0 to 15/2"]),
    "wide sensitivity": (lambda: sw.sensitivity(WIDE), ["x24 250/31 0 24"]),
    "sensitivity of a typed tableau": (
        lambda: sw.sensitivity(sw.parse_tableau("x y s1 s2 rhs\ny 0 1 2 -1 2\nx 1 0 -1 1 2\nz 0 0 1 1 10")),
        ["It comes from this problem", "2x + y ≤ 6 0 1 4 to 8"],
    ),
    "curve": (lambda: sw.sensitivity(WYNDOR).curve("b2"), ["6 to 18 18 + (3/2)b2 3/2", "18 to ∞ 45 0"]),
    "region": (lambda: sw.region(WYNDOR), ["2 6 36 2x2 ≤ 12, 3x1 + 2x2 ≤ 18", "4 3 27"]),
    "unbounded region": (lambda: sw.region(sw.parse("max x; x - y <= 1")), ["(1, 0) + θ(1, 1)"]),
    "region within equations": (lambda: sw.region(sw.examples.unbounded), ["(1, 0, 0, 3) + θ(1, 1, 0, 0)"]),
    "empty region": (lambda: sw.region(sw.examples.infeasible), ["is empty"]),
    "region with no vertex": (lambda: sw.region(sw.parse("max x; x + y <= 1; x, y free")), ["a whole line"]),
    "working": (lambda: sw.check_working(WORKED, WORKING), ["7 should be 1", "z 0 -1/2 0 3/2 9"]),
    "working with a conclusion": (
        lambda: sw.check_working("max 3x; 2x <= 8", ["x s rhs\nx 1 1/2 4\nz 0 3/2 12", "optimal, z = 21"]),
        ["optimal, z = 21", "x 1 1/2 4"],
    ),
    "slip": (lambda: sw.check_working(WORKED, WORKING).slips[0], ["7 should be 1"]),
    "model": (
        lambda: sw.check_model(STORY, "max 3 chairs + 5 tables\nchairs + 4 tables <= 8"),
        ["chairs + 4 tables <= 8", "brings hours to 16"],
    ),
    "tree": (
        lambda: sw.solve_integer(WHOLE),
        ["Node 0: the relaxation (13/5, 8/5) z = 73/5", "Node 2: x ≥ 3 infeasible"],
    ),
    "large tree": (lambda: sw.solve_integer(ODD), ["The region holds no whole point"]),
    "cuts": (lambda: sw.solve_integer(WHOLE, "gomory"), ["z = 13 at (x, y) = (2, 3)"]),
    "revised basis": (lambda: sw.revised(WYNDOR, ["x3", "x2", "x1"]), ["1 1/3 -1/3"]),
    "revised run": (lambda: sw.revised(WYNDOR).run("dantzig"), ["36", "1 1/3 -1/3"]),
    "PivotWidget": (lambda: sw.PivotWidget(WYNDOR, moves=RIGHT), ["Optimal: z = 36", "12 ÷ 2 = 6"]),
    "RevisedWidget": (lambda: sw.RevisedWidget(WYNDOR, moves=RIGHT), ["1 1/3 -1/3"]),
    "WhatIfWidget": (lambda: stepped(sw.WhatIfWidget(WYNDOR, "b3", 27)), ["3x1 + 2x2 ≤ 27", "z = 42"]),
    "BranchWidget": (
        lambda: stepped(sw.BranchWidget(WHOLE)),
        ["Node 0: the relaxation (13/5, 8/5) z = 73/5"],
    ),
    "CutWidget": (lambda: stepped(sw.CutWidget(WHOLE)), ["x ≤ 2", "z 0 0 1/2 0 0 11/2 13"]),
    "WorkingWidget": (lambda: sw.WorkingWidget(WORKED, WORKING), ["7 should be 1"]),
    "unchecked working": (lambda: sw.WorkingWidget(WORKED), ["max 3x + 2y", "has not been checked"]),
    "model widget": (
        lambda: sw.ModelExercise("A story.", STORY).widget("max chairs"),
        ["A story", "max chairs"],
    ),
    "practice": (lambda: sw.Exercise(WYNDOR).practice("ratios"), ["x5 3 2 0 0 1 18"]),
    "exercise": (lambda: sw.Exercise(WYNDOR), ["3x1 + 2x2 ≤ 18", "Pivot to the end"]),
    "task": (lambda: sw.Exercise(WYNDOR).ask("dual"), ["Write the dual", "3x1 + 2x2 ≤ 18"]),
    "worksheet": (answered_sheet, ["The work of ann", "z = 36", "Not started"]),
}

_SYMBOLS = {"le": "≤", "ge": "≥", "div": "÷", "times": "×", "theta": "θ", "infty": "∞"}
_PLAIN = str.maketrans("−₀₁₂₃₄₅₆₇₈₉", "-0123456789", "$_{}&|│,.*→")


@cache
def report(title):
    return REPORTS[title][0]()


def gist(text, format="text"):
    """Leave the words and numbers, without the markup of the format."""
    if format == "latex":
        text = re.sub(r"\\frac{(\d+)}{(\d+)}", r"\1/\2", text)
        text = re.sub(
            r"\\([a-z]+|[\\ ])", lambda match: _SYMBOLS.get(match[1], " " * (len(match[1]) < 2)), text
        )
    elif format != "text":
        text = re.sub(r"<style>.*?</style>|</?span[^>]*>", "", text)
        text = html.unescape(re.sub(r"</?[a-z][^>]*>", " ", text))
    return " ".join(text.translate(_PLAIN).split())


def exported(*listed, format="text", **options):
    return sw.export(SimpleNamespace(export_parts=lambda layout: listed), format, **options)


def compiled(document, engine, folder):
    """Return the text of the PDF, once the log shows that nothing is missing or runs off a page."""
    (folder / "all.tex").write_text(document, encoding="utf-8")
    run = subprocess.run(
        [engine, "-halt-on-error", "-interaction=nonstopmode", "all.tex"], cwd=folder, capture_output=True
    )
    log = (folder / "all.log").read_text(errors="replace")
    assert run.returncode == 0, log[-1500:]
    assert "Missing character" not in log
    # The margin is 57 points wide, and a line of prose may reach a little way into it.
    assert not [over for over in re.findall(r"Overfull \\[hv]box \((\d+)", log) if int(over) > 25]
    return subprocess.check_output(["pdftotext", "all.pdf", "-"], cwd=folder).decode()


def test_no_public_widget_is_left_out():
    assert {name for name in sw.__all__ if name.endswith("Widget")} <= set(REPORTS)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("title", REPORTS)
def test_it_exports_with_the_numbers_of_the_worked_example(title, format):
    said = gist(sw.export(report(title), format), format)
    for expected in REPORTS[title][1]:
        assert gist(expected) in said


@pytest.mark.parametrize("title", [title for title in REPORTS if title != "large tree"])
def test_it_exports_in_every_layout(title):
    for layout in LAYOUTS.values():
        listed = list(report(title).export_parts(layout))
        for format in FORMATS:
            assert all(written(listed, format, layout, decimals=2))


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["pdflatex", "xelatex"])
def test_all_the_latex_compiles_and_stays_on_the_page(engine, tmp_path):
    if not (shutil.which(engine) or os.environ.get("CI")):
        pytest.skip(f"{engine} is not installed")
    bodies = [sw.export(report(title), "latex") for title in REPORTS]
    bodies += [sw.export(report("unlawful verdict"), "latex", layout) for layout in LAYOUTS]
    bodies += [sw.export(make(), "latex") for make in WITH_MARKUP.values()]
    bodies.append(sw.export(sw.duality(LONG).check([0, 0], [0] * 60), "latex"))
    bodies.append(
        exported(parts.TitledMatrix("B⁻¹", [[Fraction(k, 7) for k in range(40)]] * 2), format="latex")
    )
    bodies.append(sw.export(sw.LP([1] * 900, [[1] * 900], [3]).tableau(), "latex"))
    bodies.append(exported(parts.Verbatim("x+" * 150), format="latex"))
    document = latex_document("\n\n".join(bodies))
    assert "DeclareUnicodeCharacter" not in document
    text = compiled(document, engine, tmp_path)
    assert "Part 2 of the tree" in text
    assert r"\input{x}" in text


WITH_MARKUP = {
    "sensitivity": lambda: sw.sensitivity(AWKWARD),
    "curve": lambda: sw.sensitivity(AWKWARD).curve("c1"),
    "pair": lambda: sw.duality(AWKWARD).check([2, 6], [0, 0, 1]),
    "region": lambda: sw.region(AWKWARD),
    "standard form": lambda: AWKWARD.standard_form,
    "tree": lambda: sw.solve_integer(sw.parse(WHOLE).replace(names=[MARKUP, "y"], integer=[MARKUP, "y"])),
    "model": lambda: sw.check_model(STORY, f"{STORY}  # {MARKUP}"),
}


@pytest.mark.parametrize("title", WITH_MARKUP)
def test_what_a_user_wrote_stays_text(title):
    thing = WITH_MARKUP[title]()
    for page in (sw.export(thing, "html"), mistune.html(sw.export(thing, "markdown"))):
        assert "<b>&" not in page
        assert MARKUP in html.unescape(re.sub("</?span>", "", page))
    assert r"\input" not in sw.export(thing, "latex")


@pytest.mark.parametrize(
    ("format", "marks"),
    [
        ("text", ["✗ 7", "(14)", "[2]", "A cross marks a slip"]),
        ("markdown", ["**✗ 7**", "(14)", "**&#91;2&#93;**", "A cross marks a slip"]),
        ("html", ['7<span class="sw-hidden"> (a slip)', '"sw-ring">2<', "A boxed number"]),
        ("latex", [r"\fbox{7}", r"\underline{14}", "(p){2}", "A boxed number"]),
    ],
)
def test_working_is_marked_and_the_key_fits_the_format(format, marks):
    text = sw.export(report("working"), format)
    assert [mark for mark in marks if mark not in text] == []


def test_a_checked_model_does_not_give_the_reference_away():
    assert "2chairs" not in re.sub("[ ·]", "", sw.export(report("model")))


def test_a_board_says_once_that_it_solves_the_relaxation():
    assert sw.export(sw.PivotWidget(WHOLE, plot=False)).count("This is the linear relaxation.") == 1


def test_every_slip_is_exported_when_one_number_at_a_time_is_spoilt():
    right = WORKING.replace(" 7", " 1").replace("-4", "2").replace("14", "2").replace("16", "10")
    assert "✗" not in sw.export(sw.check_working(WORKED, right))
    for number in list(re.finditer(r"-?[\d/]+", right))[::4]:
        r = sw.check_working(WORKED, f"{right[: number.start()]}17{right[number.end() :]}")
        text = sw.export(r)
        assert "✗ 17" in text
        assert all(str(slip) in text for slip in r.slips)


def test_a_tableau_that_fits_the_line_is_not_shrunk():
    assert "resizebox" not in sw.export(sw.solve(sw.examples.beale), "latex", "cj-zj")


def test_decimals_round_a_table_and_its_ranges():
    text = gist(sw.export(sw.sensitivity("max 2x + y; 3x + y <= 2; x + 3y <= 4"), decimals=2))
    assert gist("x 0.25") in text
    assert gist("≈1.33 to 12") in text


def test_a_tree_is_drawn_with_lines():
    nodes = [parts.TreeNode(parent, title) for parent, title in zip([None, 0, 0, 1, 1], "abcde", strict=True)]
    assert exported(parts.DrawnTree(nodes)) == "a\n├─ b\n│  ├─ d\n│  └─ e\n└─ c\n"


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.lists(st.integers(0, 3), max_size=60))
def test_a_tree_in_several_pictures_keeps_every_edge_and_no_boxes_meet(choices):
    parents, leaves = [None], [0]
    for choice in choices:
        split = leaves.pop(-1 - choice % len(leaves))
        leaves += [len(parents), len(parents) + 1]
        parents += [split, split]
    latex = exported(parts.DrawnTree([parts.TreeNode(parent, "node") for parent in parents]), format="latex")
    edges = sorted((int(k), int(parent)) for parent, k in re.findall(r"n(\d+).south\) -- \(n(\d+)", latex))
    assert edges == list(enumerate(parents))[1:]
    for picture in latex.split(r"\end{tikzpicture}"):
        places = sorted((int(y), float(x)) for x, y in re.findall(r" at \(([\d.]+),(\d+)\)", picture))
        assert all(a[0] < b[0] or b[1] - a[1] >= 1 for a, b in pairwise(places))


def test_a_wide_tableau_is_read_back_from_its_latex():
    text = sw.export(WIDE.tableau(), "latex")
    assert text.startswith(r"\resizebox")
    assert sw.parse_tableau(text).rows == WIDE.tableau().rows
    assert sw.check_working(WIDE, text).unchecked == []


@pytest.mark.parametrize("thing", [3, "max x; x <= 1", sw.LP, None])
def test_anything_else_is_refused_with_what_export_takes(thing):
    with pytest.raises(sw.InputError, match="Export takes an LP"):
        sw.export(thing)
