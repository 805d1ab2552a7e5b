"""Whatever a reader is given, it answers with a result or an InputError. FUZZ sets the number of tries."""

import os
import random

import habits
from cases import TYPED
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.formats.files import READERS
from simplex_widgets.formats.grids import printed_cells, understood_problem

PIECES = [
    *'\n\t ;:,.()[]{}+-*/<>=^"\\|&0912xezM½',
    *r"max min free in for ... \frac \\ ROWS End inf 1e400 var cB Cj Zj cj-zj ratio rhs a1 w -z <td> <= (1)".split(),  # noqa: SIM905
    r"\begin{bmatrix}",
    r"\end{bmatrix}",
]
TEXTS = [
    *(case["text"] for case in TYPED.values()),
    "Maximize\n g: 3 a + .1 b\nSubject To\n r: a + b >= 2\nBounds\n a <= 4\n b free\nGenerals\n a\nEnd",
    "ROWS\n N g\n L r\nCOLUMNS\n x g 1 r 2\nRHS\n s r 4\nRANGES\n s r 2\nBOUNDS\n UP b x 3\nENDATA",
    ",x,y,,limit\nmax,5,4,+,1\nwood,1,1,<=,6\nat least,0,-inf,,",
    "var x >= 0, <= 4; var y integer; maximize f: x + y; s.t. c: x + y <= 9; solve;",
    "MAXIMIZE\n5*x + 4*y + 0\nSUBJECT TO\n_C1: x + y <= 6\nVARIABLES\nx Continuous\n0 <= y Integer",
    r"\max c^T x \\ \begin{bmatrix} 1 & 1 \\ 2 & 1 \end{bmatrix} x \le b" "\nb = [6; 8], c = (5, 4)",
    "x y e a rhs\na 1 2 -1 1 4\nz M-3 2M-4 -M 0 4M",
    "x y e a rhs\na 1 2 -1 1 4\nz -3 -4 0 0 0\nw 1 2 -1 0 4",
    "z = 3 + 2x2 - x4\nx3 = 3 - 3x2 + x4\nx1 = 3 + x2 - x4",
    "0 3 1 -1 3\n1 -1 0 1 3\n0 -2 0 1 3",
    "s1 s2 rhs\ny 2 -1 4\nx -1 1 2\nz 3 1 26",
]


def damaged(rng):
    walk = habits.random_walk(rng)[1]
    habit = habits.TableHabit(rng)
    tableaux = "\n\n".join(habit.text(t, walk[0].rates) for t in walk[: rng.randint(1, 2)])
    text = rng.choice([rng.choice(TEXTS), tableaux, habits.problem_text(habits.random_problem(rng), rng)])
    for _ in range(rng.randint(1, 4)):
        at = rng.randint(0, len(text))
        piece = rng.choice([*PIECES, "", chr(rng.randrange(0x2400))])
        text = text[:at] + piece + text[at + rng.choice([0, 0, 1, 2, 6, 30]) :]
    return text


def result_of(reader, *arguments):
    try:
        return reader(*arguments)
    except sw.InputError as error:
        assert str(error)
        return None


def check_sensitivity(t):
    """An optimum has a report, unless it is not known which columns began as the identity."""
    try:
        report = sw.sensitivity(t)
    except sw.InputError as error:
        assert "slacks" in str(error)
    else:
        assert report.objective == t.objective


def read_every_way(seed):
    rng = random.Random(seed)
    text = damaged(rng)
    for reader in (sw.parse, *READERS.values()):
        if lp := result_of(reader, text):
            again = sw.parse(str(lp))
            assert (again, again.integer) == (lp, lp.integer)
    for layout in ([], [rng.choice(list(LAYOUTS))]):
        if t := result_of(sw.parse_tableau, text, *layout):
            assert str(t) and t._repr_html_()
            if t.is_optimal:
                check_sensitivity(t)
    assert len({len(row) for row in printed_cells(text)}) <= 1
    understood_problem(text)


@settings(max_examples=int(os.environ.get("FUZZ", "300")))
@given(st.integers(0, 10**9))
def test_any_text_gives_a_result_or_an_input_error(seed):
    read_every_way(seed)
