"""Notation that could mean two things is asked about or quoted, and its plain neighbours are still read."""

from fractions import Fraction

import pytest

import simplex_widgets as sw

GOAL = "max 3x + 2y\n"


@pytest.mark.parametrize(
    ("rows", "question"),
    [
        *(
            (rows, "does this comma part two rows")
            for rows in (
                "0<=x<=4,0<=y<=6",
                "1<=x<=4,2<=y<=6",
                r"0\le x\le 4,0\le y\le 6",
                "0<=x<=4,0<=y",
                "x<=4,0<=y<=6",
                "0<=x<=9/2,1/2<=y<=6",
                "x<=y+4,1<=y<=6",
            )
        ),
        *(
            (rows, "a remark on the whole line")
            for rows in ("4x+2y<=8 /2", "x-y>=-2 /(-1)", "4x+2y<=8 ÷2", "x<=8   / 2", "x+y<=8 *1/2 (wood)")
        ),
        ("x + y <= 11⁄2", "11/2, or the mixed number 1 1/2"),
        ("21⁄2x + y <= 4", "21/2, or the mixed number 2 1/2"),
    ],
)
def test_a_doubtful_row_is_asked_about(rows, question):
    with pytest.raises(sw.InputError, match=question):
        sw.parse(GOAL + rows)


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("x1 = 4 - x3 /2\nz = 3 + x3", "a remark on the whole line"),
        ("x1 = 4 - x3 - x4 *2\nz = 3 + x3", "a remark on the whole line"),
        ("x1 = 11⁄2 - x3\nz = 3 + x3", "mixed number 1 1/2"),
        ("x s rhs\ns 2 1 11⁄2\nz -1 0 0", "mixed number 1 1/2"),
    ],
)
def test_a_doubtful_tableau_is_asked_about(text, question):
    with pytest.raises(sw.InputError, match=question):
        sw.parse_tableau(text)


@pytest.mark.parametrize(
    ("side", "value"),
    [("9 / 2", "9/2"), ("4,5", "9/2"), ("1⁄2", "1/2"), ("15⁄2", "15/2"), ("1 11⁄16", "27/16")],
)
def test_a_plain_number_is_read_with_no_note(side, value):
    lp = sw.parse(f"{GOAL}x + y <= {side}\nx, y >= 0")
    assert (list(lp.b), list(lp.notes)) == ([Fraction(value)], [])


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (f"{GOAL}1.x+y<=4\n2.2x+y<=6\nx,y>=0", "the 2.2 that begins this row"),
        (f"{GOAL}1.x+y<=4\n2.2x+y<=6\nx>=0\ny>=0", "the 2.2 that begins this row"),
        ("min\nx −3x+2y\nx+y<=4", "the terms in x of 'x −3x+2y' are added up"),
        ("max x1 + x2\n3x1 + 2x1 <= 6", "the terms in x1 of '3x1 + 2x1' are added up"),
    ],
)
def test_a_likely_slip_is_quoted_once(text, note):
    assert sum(note in each for each in sw.parse(text).notes) == 1


def test_a_variable_twice_in_a_dictionary_is_quoted():
    assert "The terms in x3 of" in str(sw.parse_tableau("x1 = 4 - x3 - 2x3\nz = 3 + x3"))
