"""Problems from spreadsheets and from SciPy's arguments."""

import datetime
import sys
from fractions import Fraction as F

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from scipy import optimize, sparse
from strategies import problems

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.formats.grids import problem_cells
from simplex_widgets.formats.problem_table import as_delimited, read_table

MEANT = sw.LP([5, F(9, 2)], [[1, 0], [2, -1]], [1200, 8], relations=["<=", ">="], names=["oak, waxed", "y"])
ROWS = [
    ["Plan"],
    ["", "oak, waxed", "y", "", "limit"],
    ["Maximise", 5, 4.5],
    ["wood", 1, None, "<=", 1200],
    [None, 2, -1, ">=", 8],
]


@pytest.mark.parametrize(
    "text",
    [
        ',"oak, waxed",y,,limit\nmaximise,5,4.5,,\nwood,1,,<=,"1,200"\n,2,-1,>=,8\n',
        "Plan;;;;\n\n;oak, waxed;y;;\nmax;5;4,5\nwood;1;0;≤;1200\nglue;2;-1;≥;8\n;;;;\n",
        "\toak, waxed\ty\ttotal\t\tlimit\nwood\t1\t-\t0\t<=\t1200\nglue\t2\t-1\t0\t>=\t8\nmax profit\t5\t9/2\n",
    ],
)
def test_a_table_in_csv(text, tmp_path):
    (tmp_path / "plan.csv").write_text(text, encoding="utf-8-sig")
    assert sw.read(tmp_path / "plan.csv") == MEANT


def workbook(path, rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


def test_a_table_in_excel(tmp_path, monkeypatch):
    path = workbook(tmp_path / "plan.xlsx", ROWS)
    assert sw.read(path) == MEANT
    for cell, message in [
        (datetime.date(2026, 1, 2), "is a date"),
        ("=B3*2", "no stored value"),
        ("many", "not understood"),
    ]:
        with pytest.raises(sw.InputError, match=message) as caught:
            sw.read(workbook(tmp_path / "bad.xlsx", [*ROWS, ["", cell, 1, "<=", 3]]))
        assert caught.value.line == 6
    (tmp_path / "cut.xlsx").write_bytes(path.read_bytes()[:-40])
    with pytest.raises(sw.InputError, match="damaged"):
        sw.read(tmp_path / "cut.xlsx")
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(sw.InputError, match="pip install openpyxl"):
        sw.read(path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (",x,y\nprofit,1,2\n,1,1,<=,4", "no objective was found"),
        (",x,y\nmax,1,2\n,1,1,<=,4\n,1,1,4", "no <=, >= or ="),
        (",x,y\nmax,1,2,,7\n,1,1,<=,4", "under no variable"),
        (",x,y\nmax,1,2\n,1,1,<=,4\n,1,<=,4", "not in the same column"),
        (",x,x\nmax,1,2\n,1,1,<=,4", "a name of its own"),
        (",x,y\nmax,1,2\n,1,k,<=,4", "k is a letter"),
    ],
)
def test_a_faulty_table_is_refused(text, message):
    with pytest.raises(sw.InputError, match=message):
        read_table(text)


@given(problems())
def test_a_problems_grid_reads_back(lp):
    assert read_table(as_delimited(problem_cells(lp))) == lp


def test_the_command_can_be_told_the_format(tmp_path, capsys):
    (tmp_path / "p.txt").write_text("Minimize\n x\nSubject To\n c: x >= -3\n d: x <= 5\nEnd\n")
    assert main(["solve", str(tmp_path / "p.txt"), "--input-format", "lp"]) == 0
    assert "z = 0" in capsys.readouterr().out
    assert main(["solve", str(tmp_path / "p.txt"), "--input-format", "mps"]) == 2


@pytest.mark.parametrize(
    "arguments",
    [
        {"c": [3, 5], "A_ub": [[-1, -1], [-1, -3]], "b_ub": [-5, -9]},
        {"c": [-1, 4], "A_ub": [[-3, 1], [1, 2]], "b_ub": [6, 4], "bounds": [(None, None), (-3, None)]},
        {"c": np.array([[1.5], [-1]]), "A_eq": sparse.csr_matrix([[1, 1]]), "b_eq": 3, "bounds": (-1, 2.5)},
        {"c": [1, -1], "A_ub": [[1, 1]], "b_ub": [[9]], "bounds": [(-2, 3)]},
        {"c": [1, -1], "bounds": np.array([[0, np.inf], [-np.inf, 4]])},
        {"c": [1, -1], "bounds": np.array([[0, None], [None, 4]], dtype=float)},
        {"c": 2, "bounds": []},
    ],
)
def test_scipys_arguments_mean_what_they_do_to_scipy(arguments):
    assert float(sw.solve(sw.from_linprog(**arguments)).objective) == pytest.approx(
        optimize.linprog(**arguments).fun
    )


def test_faulty_arguments_are_named():
    with pytest.raises(sw.InputError, match="b_ub is needed"):
        sw.from_linprog([1], [[1]])
    with pytest.raises(sw.InputError, match="Row 2 of A_eq has 1 entry but needs 2"):
        sw.from_linprog([1, 2], A_eq=[[1, 1], [1]], b_eq=[1, 2])


def test_blank_rows_in_excel_hide_no_constraint(tmp_path):
    def sheet(count):
        rows = [row for k in range(count) for row in ([f"r{k}", 1, k + 1, "<=", k + 5], [])]
        return workbook(tmp_path / "long.xlsx", [["", "x", "y"], ["max", 1, 1], *rows])

    assert sw.read(sheet(600)).b == tuple(range(5, 605))
    with pytest.raises(sw.InputError, match="limit"):
        sw.read(sheet(10_001))


def test_from_linprog_takes_what_only_steers_scipy_and_its_infinite_limits():
    arguments = {"A_ub": [[1, 1], [1, -1]], "b_ub": [4, 1e30], "bounds": [(0, 1e30), (-1e30, 3)]}
    lp = sw.from_linprog([-1, -2], **arguments, method="highs", options={"disp": False}, x0=None)
    assert (lp.A, lp.b, lp.bounds) == (((1, 1),), (4,), ((0, None), (None, 3)))


def test_a_problem_on_a_later_sheet_is_refused_with_that_cause(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.append(["Notes"])
    book.create_sheet().append(["max", 1])
    book.save(tmp_path / "plan.xlsx")
    with pytest.raises(sw.InputError, match="no other sheet is read"):
        sw.read(tmp_path / "plan.xlsx")


def test_a_stray_zero_byte_does_not_make_a_file_utf_16(tmp_path):
    (tmp_path / "plan.txt").write_bytes(b"max 3x + 2y\nx + y <= 4\nx <= 3\0")
    with pytest.raises(sw.InputError, match="Line 3"):
        sw.read(tmp_path / "plan.txt")
