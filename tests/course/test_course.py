import csv
import html
import runpy
import subprocess
import sys
import zipfile
from pathlib import Path

import nbformat
import pytest
from driving import markup, send

import simplex_widgets as sw
from simplex_widgets.cli import main

ROOT = Path(__file__).parents[2]
NOTEBOOKS = ROOT / "notebooks"
SHEETS = runpy.run_path(NOTEBOOKS / "worksheets.py")
HOMEWORK = SHEETS["PIVOTING"] | SHEETS["STARTING"] | SHEETS["DUALITY"]


@pytest.mark.parametrize("path", sorted(NOTEBOOKS.glob("[0-9]*.ipynb")), ids=lambda path: path.stem)
def test_a_lesson_has_a_goal_a_time_a_prediction_and_exercises(path):
    text = "\n".join(cell.source for cell in nbformat.read(path, as_version=4).cells)
    assert all(
        part in text
        for part in ("**Goal:**", "**Time:**", "**Predict", "Widget(", "## Exercise", "(your-own-lp.ipynb)")
    )


def test_lessons_are_copied_and_a_students_work_is_kept(tmp_path, capsys):
    assert main(["lessons", str(tmp_path / "new/course")]) == 0
    mine, lost = tmp_path / "new/course/08-duality.ipynb", tmp_path / "new/course/worksheets.py"
    mine.write_text("my work")
    lost.unlink()
    assert main(["lessons", str(tmp_path / "new/course")]) == 0
    assert (mine.read_text(), lost.exists()) == ("my work", True)
    assert "Kept your 08-duality.ipynb" in capsys.readouterr().out
    assert main(["lessons", str(mine)]) == 2


@pytest.mark.slow
def test_the_wheel_holds_the_lessons_and_copies_them_out(tmp_path):
    subprocess.run([sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", ROOT], cwd=tmp_path, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path)
    code = "from simplex_widgets import cli; cli.main(['lessons', 'out']); print(cli.__file__)"
    assert str(tmp_path) in subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True)
    assert {path.name for path in (tmp_path / "out").iterdir()} == {
        p.name for p in NOTEBOOKS.iterdir() if p.is_file()
    }


def test_a_site_is_not_built_over_other_files(tmp_path, capsys):
    (tmp_path / "thesis.tex").write_text("mine")
    assert main(["site", str(tmp_path)]) == 2
    assert "left as it is" in capsys.readouterr().err


def test_work_goes_from_a_worksheet_to_the_marks(tmp_path):
    sheet = sw.Worksheet(HOMEWORK, " Ann ")
    for name in list(HOMEWORK)[1:]:
        s = sw.solve(sheet[name].start, sheet[name].rule, sheet[name].method)
        assert sheet.answer(name, s.moves, s.status, s.x, s.objective).moves == s.moves
    assert sheet.answer("1a", [("x1", "x9")]).moves == []
    assert "Left to do: 1a." in repr(sheet)
    sheet.hand_in(tmp_path)
    sw.Assignment(HOMEWORK, ["ann"]).mark(tmp_path, tmp_path / "marks.csv", progress=False)
    with (tmp_path / "marks.csv").open(encoding="utf-8-sig") as file:
        assert [row["score"] for row in csv.DictReader(file)] == ["0.000"] + ["1.000"] * 7


def test_a_blank_worksheet_says_what_is_left_and_writes_nothing(tmp_path):
    sheet = sw.Worksheet(SHEETS["PIVOTING"])
    sheet.hand_in(tmp_path)
    assert "Type your id" in repr(sheet)
    assert "Left to do: 1a, 1b, 1c." in repr(sheet)
    assert not list(tmp_path.iterdir())
    with pytest.raises(sw.InputError, match="on one line"):
        sw.Worksheet(HOMEWORK, "ann\nbo")


def test_practice_on_prices_and_ranges():
    exercise = sw.Exercise(sw.examples.product_mix)
    assert not exercise.practice("duals").answer([0, "3/2", 1])
    ranges = exercise.practice("ranges")
    assert not ranges.answer([2, "∞"])
    assert "That is the change δ" in ranges.answer([-2, "none"])["b₁", "lowest"]


def test_a_pasted_answer_can_be_copied_again_whole_and_nothing_plays_by_itself():
    sheet = sw.Worksheet({"q": lambda _: sw.Exercise(sw.examples.product_mix, ask_values=True)}, "ann")
    w = sheet.answer("q", [("x2", "x4")], "optimal", ["2", "6"], "35")
    send(w, "drawer", name="result")
    shown = html.unescape(markup(w))
    assert all(part in shown for part in ('claim = "optimal"; x = ["2", "6"]; z = "35"', 'value="35"'))
    assert ">Play<" not in shown
