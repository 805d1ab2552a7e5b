"""Mark 300 and then 3,000 students on worksheet 1 with the command, from a ZIP to the feedback pages."""

import contextlib
import io
import runpy
import tempfile
import time
import zipfile
from pathlib import Path

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.homework.sheet_file import dumps_sheet
from simplex_widgets.widgets.kit.work import MovesWork

FILE = Path(__file__).parent.parent / "notebooks" / "worksheets.py"
QUESTIONS = runpy.run_path(FILE)["WORKSHEET_1"]


def hand_in(student, stops_early):
    answers = {}
    for name, make in QUESTIONS.items():
        exercise = make(student)
        s = sw.solve(exercise.start, exercise.rule)
        answers[name] = (
            exercise,
            MovesWork(s.moves[: -1 if stops_early else None], s.status, s.x, s.objective),
        )
    return dumps_sheet(student, answers)


def seconds_to_mark(files):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "class.csv").write_text("\n".join(files))
        with zipfile.ZipFile(folder / "sent.zip", "w") as archive:
            for student, text in files.items():
                archive.writestr(f"{student}.json", text)
        start = time.process_time()
        with contextlib.redirect_stdout(io.StringIO()):
            main(
                [
                    "mark",
                    f"{FILE}:WORKSHEET_1",
                    *(str(folder / part) for part in ("class.csv", "sent.zip", "out")),
                ]
            )
        return time.process_time() - start


if __name__ == "__main__":
    files = {f"s{k}": hand_in(f"s{k}", stops_early=k % 4 == 0) for k in range(3000)}
    few, many = seconds_to_mark(dict(list(files.items())[:300])), seconds_to_mark(files)
    print(f"300 students {few:.1f} s; 3,000 students {many / few:.1f}x")
