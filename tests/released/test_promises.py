"""What was released keeps working. Each folder here is one release's record, from tools/freeze_release.py."""

import csv
import inspect
import json
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from driving import send, shown, view
from IPython.core.formatters import DisplayFormatter
from IPython.core.interactiveshell import InteractiveShell
from matplotlib import pyplot

import simplex_widgets as sw
from simplex_widgets.cli import main

HERE = Path(__file__).parent
RELEASES = sorted(path.parent for path in HERE.glob("*/names.json"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def recorded(release, name):
    return json.loads((release / name).read_bytes())


def with_commands(release, title, cells):
    """A page's examples with its commands among them, as cells."""
    commands = recorded(release, "commands.json") if (release / "commands.json").exists() else {}
    cells = list(cells)
    for place, command in reversed(commands.get(title, [])):
        call = f"simplex_widgets.cli.main({shlex.split(command)!r})"
        cells.insert(place, f"import simplex_widgets.cli\nassert {call} in (0, 1)")
    return cells


def git(*arguments):
    return subprocess.run(["git", *arguments], cwd=HERE, capture_output=True, text=True, check=True).stdout


@pytest.mark.skipif(not (HERE.parents[1] / ".git").exists(), reason="this copy has no history")
def test_no_record_has_been_edited_or_removed():
    records = ["--no-renames", "--diff-filter=MD", "--name-only", "--format=", "--", ":(glob)*/**"]
    assert git("log", *records) + git("diff", "HEAD", *records) == ""
    assert {"221c2e5", "16f0620"} <= {release.name for release in RELEASES}


@pytest.mark.slow
@pytest.mark.sweep(sample=4)
@pytest.mark.parametrize(
    ("release", "cells"),
    [
        pytest.param(release, with_commands(release, title, cells), id=f"{release.name}-{title}")
        for release in RELEASES
        for file in ("manual.json", "notebooks.json")
        for title, cells in recorded(release, file).items()
    ],
)
def test_released_code_runs_and_its_results_can_be_shown(release, cells, tmp_path, monkeypatch, capsys):
    for module in release.glob("*.py.txt"):
        shutil.copy(module, tmp_path / module.stem)
        monkeypatch.delitem(sys.modules, Path(module.stem).stem, raising=False)
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    shell = InteractiveShell()
    for source in cells:
        done = shell.run_cell(source)
        done.raise_error()
        assert DisplayFormatter().format(done.result)[0]["text/plain"]
    pyplot.close("all")
    # IPython prints a failure in a repr, and goes on.
    assert "Traceback" not in "".join(capsys.readouterr())


def assert_takes(function, released, title):
    """Every call that the released arguments allowed still binds, and means the same."""
    now = inspect.signature(function).parameters
    for place, (name, kind, *default) in enumerate(released):
        assert name in now, f"{title} has lost the argument {name}"
        assert now[name].kind.name in (kind, "POSITIONAL_OR_KEYWORD"), f"{title}: {name}"
        assert kind == "KEYWORD_ONLY" or list(now).index(name) == place, f"{title}: {name} has moved"
        assert not default or [repr(now[name].default)] == default, f"{title}: the default of {name}"
    for name in set(now) - {argument[0] for argument in released}:
        assert now[name].default is not now[name].empty, (
            f"{title} has a new argument, {name}, with no default"
        )


@each_release
def test_documented_names_keep_their_arguments(release):
    record, samples = recorded(release, "names.json"), runpy.run_path(HERE / "samples.py")["samples"]()
    owners = [("sw", sw, record["names"])]
    owners += [(title, samples[title], members) for title, members in record["members"].items()]
    for title, owner, members in owners:
        for name, arguments in members.items():
            member = getattr(owner, name)
            if arguments is not None:
                assert_takes(member, arguments, f"{title}.{name}")


@each_release
def test_released_hand_ins_get_their_marks(release, tmp_path):
    sets, scores = runpy.run_path(release / "worksheets.py.txt"), recorded(release, "scores.json")
    students = dict.fromkeys(key.split("/")[0] for key in scores)
    assignment = sw.Assignment(sets["PIVOTING"] | sets["STARTING"] | sets["DUALITY"], students)
    assignment.mark(release / "hand-in", tmp_path / "marks.csv", progress=False)
    with (tmp_path / "marks.csv").open(encoding="utf-8-sig") as file:
        assert [float(row["score"]) for row in csv.DictReader(file)] == list(scores.values())


def each_entry(file):
    entries = [
        pytest.param(release, title, entry, id=f"{release.name}-{title}")
        for release in RELEASES
        if (release / file).exists()
        for title, entry in recorded(release, file).items()
    ]
    return pytest.mark.parametrize(("release", "title", "entry"), entries)


@each_entry("sheets.json")
@pytest.mark.parametrize("place", ["file", "disk", "browser"])
def test_a_released_sheets_work_comes_back_with_its_marks(
    release, title, entry, place, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    for path, text in entry["disk"].items() if place == "disk" else ():
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        Path(path).write_text(text, encoding="utf-8")
    sheet = sw.Worksheet(runpy.run_path(release / "worksheets.py.txt")[title], "Zoë")
    top, copies = sheet._widget(None), entry["browser"] if place == "browser" else {}
    send(top, "found", student="", copies=copies, is_blocked=False, is_new_view=True)
    if place == "file":
        send(top, "open_file", value=entry["file"])
    assert {name: round(sheet._sheet.mark(name).score, 3) for name in entry["scores"]} == entry["scores"]


@each_entry("working.json")
def test_released_working_comes_back_from_a_browser(release, title, entry):
    widget = shown(sw.WorkingWidget(), entry["text"])
    assert view(widget)["keeping"]["copies"][0]["key"] == entry["key"]
    assert [(slip.tableau, slip.given, slip.expected) for slip in widget.check().slips] == [(2, 37, 30)]


def test_the_released_command_keeps_its_flags(tmp_path, capsys):
    (tmp_path / "diet.txt").write_text("min 2x + 3y; x + y >= 4; x + 3y >= 6", encoding="utf-16")
    flags = "--rule bland --method dual --layout dictionary --format markdown --decimals 2 --encoding utf-16"
    assert main(["solve", str(tmp_path / "diet.txt"), *flags.split()]) == 0
    assert "z = 9 at (x, y) = (3, 1)" in capsys.readouterr().out
    assert main(["lessons", str(tmp_path / "course")]) == 0
    site = ["site", str(tmp_path / "site"), "--lessons", str(tmp_path / "course"), "--pyodide", str(tmp_path)]
    assert main(site) == 2
    assert "not an unpacked Pyodide" in capsys.readouterr().err


def test_a_widgets_plain_text_tableau_is_as_worksheets_stored_it():
    w = sw.PivotWidget(sw.examples.product_mix, "guided", moves=[("x2", "x4")])
    w.click("x1", "x3")
    assert repr(w).splitlines()[:8] == [
        "basis │  x₁  x₂  x₃   x₄  x₅ │ RHS │              ratio",
        "──────┼──────────────────────┼─────┼───────────────────",
        "   x₃ │ [1]   0   1    0   0 │   4 │          4 ÷ 1 = 4",
        "   x₂ │   0   1   0  1/2   0 │   6 │   none: entry is 0",
        "   x₅ │   3   0   0   −1   1 │   6 │ 6 ÷ 3 = 2 smallest",
        "──────┼──────────────────────┼─────┼───────────────────",
        "    z │  −3   0   0  5/2   0 │  30 │",
        "Steps: 1. x₂ in, x₄ out.",
    ]
