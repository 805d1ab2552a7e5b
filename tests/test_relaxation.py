"""Whatever solves a problem with whole variables by the simplex method says that it is the relaxation."""

import base64
import gzip
import re

import pytest
from driving import markup, text_of

import simplex_widgets as sw
from simplex_widgets.cli import main

# Made from numbers, so that no note of the text reader's can say the word for them.
ROWS = {
    "optimal": ([[1, 1], [5, 9]], [6, 45]),
    "unbounded": ([[2, -2], [-2, 2]], [1, 3]),
    "infeasible": ([[1, 1], [-2, -2]], [1, -7]),
}


def stepped(widget):
    for _ in range(12):
        widget.step()
    return widget


def saved_page(lp, folder):
    sw.PivotWidget(lp).save_html(folder / "page.html")
    packed = re.search('data-recording="([^"]*)"', (folder / "page.html").read_text(encoding="utf-8"))[1]
    return gzip.decompress(base64.b64decode(packed)).decode()


def with_another_row(lp):
    widget = sw.WhatIfWidget(lp, plot=False)
    widget.add_constraint("x1 <= 2")
    return stepped(widget)


def last(lp):
    return sw.solve(lp).tableaux[-1]


ANY_OUTCOME = {
    "solve": sw.solve,
    "stopped": lambda lp: sw.solve(lp, max_pivots=0),
    "certificate": lambda lp: sw.solve(lp).certificate,
    "first tableau": lambda lp: lp.start(),
    "last tableau": last,
    "duality": sw.duality,
    "duality of a tableau": lambda lp: sw.duality(last(lp)),
    "pair": lambda lp: sw.duality(lp).check([0, 0], [0, 0]),
    "compare_rules": sw.compare_rules,
    "revised": lambda lp: sw.revised(lp).run(),
    "revised basis": sw.revised,
    "exported solution": lambda lp: sw.export(sw.solve(lp)),
    "exported steps": lambda lp: sw.export(sw.PivotWidget(lp, plot=False), "latex"),
    "PivotWidget": lambda lp: sw.PivotWidget(lp, plot=False),
    "PivotWidget at the end": lambda lp: stepped(sw.PivotWidget(lp, plot=False)),
    "PivotWidget with the dual": lambda lp: stepped(sw.PivotWidget(lp, plot=False, dual=True)),
    "PivotWidget in test mode": lambda lp: sw.PivotWidget(lp, "test", plot=False),
    "RevisedWidget": lambda lp: stepped(sw.RevisedWidget(lp, plot=False)),
    "Exercise": sw.Exercise,
    "answer key": lambda lp: sw.Exercise(lp).key("text"),
}
AT_AN_OPTIMUM = {
    "sensitivity": sw.sensitivity,
    "sensitivity of a tableau": lambda lp: sw.sensitivity(last(lp)),
    "curve": lambda lp: sw.sensitivity(lp).curve("b1"),
    "another value": lambda lp: sw.sensitivity(lp).with_value("b1", 7),
    "another row": lambda lp: sw.sensitivity(lp).with_constraint("x1 <= 2"),
    "another variable": lambda lp: sw.sensitivity(lp).with_variable(1, [1, 1]),
    "WhatIfWidget": lambda lp: sw.WhatIfWidget(lp, plot=False),
    "WhatIfWidget with another row": with_another_row,
    "exported WhatIfWidget": lambda lp: sw.export(sw.WhatIfWidget(lp, plot=False)),
}
CASES = [
    *(
        pytest.param(show, rows, id=f"{x}, {status}")
        for x, show in ANY_OUTCOME.items()
        for status, rows in ROWS.items()
    ),
    *(pytest.param(show, ROWS["optimal"], id=x) for x, show in AT_AN_OPTIMUM.items()),
]


def faces(thing):
    """Each way in which it is seen."""
    yield str(thing)
    if hasattr(thing, "_view"):
        yield text_of(markup(thing))
        yield thing._repr_mimebundle_()[0]["text/html"]
    elif hasattr(thing, "_repr_html_"):
        yield thing._repr_html_()


@pytest.mark.parametrize(("show", "rows"), CASES)
def test_the_relaxation_is_called_that_and_a_plain_problem_is_not(show, rows):
    for is_whole in (False, True):
        for face in faces(show(sw.LP([5, 8], *rows, integer=is_whole))):
            assert ("relaxation" in face.lower()) == is_whole, face[-600:]


def test_the_boards_headline_a_saved_page_and_the_command_say_so_too(tmp_path, capsys):
    lp = sw.LP([5, 8], *ROWS["optimal"], integer=True)
    assert "Optimal for the relaxation: z = 165/4" in stepped(sw.PivotWidget(lp, plot=False)).explanation
    assert "Optimal for the relaxation" in saved_page(lp, tmp_path)
    (tmp_path / "problem.txt").write_text("max x + y; 2x - 2y <= 1; x, y integer")
    assert main(["solve", str(tmp_path / "problem.txt")]) == 0
    assert "This is the linear relaxation" in capsys.readouterr().out
