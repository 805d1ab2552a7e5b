"""Mark a class on worksheets 1 and 4 with the command, from a ZIP to the feedback pages, and compare the CPU times.

The argument is the number of students, by default 300. One in four leaves the last step of each answer out.
"""

import contextlib
import io
import runpy
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.homework.sheet_file import dumps_sheet
from simplex_widgets.topics.integer.search import AT_ONCE
from simplex_widgets.topics.integer.solve import first_search
from simplex_widgets.topics.modelling.work import ModelWork
from simplex_widgets.widgets.kit.work import MovesWork

FILE = Path(__file__).parent.parent / "notebooks" / "worksheets.py"
SETS = runpy.run_path(FILE)


def work_on(exercise, stops_early):
    end = -1 if stops_early else None
    if isinstance(exercise, sw.ModelExercise):
        lines = exercise.work_of(exercise.lp, None, None, None).model.splitlines()
        return ModelWork("\n".join(lines[:end]))
    if isinstance(exercise, sw.IntegerExercise):
        search, moves = first_search(exercise.lp, exercise.method), []
        while move := search.next_move():
            moves.append(search.here.next_pivot() if move == AT_ONCE else move)
            search = search.after(moves[-1])
        return MovesWork(moves[:end])
    s = sw.solve(exercise.start, exercise.rule)
    return MovesWork(s.moves[:end], s.status, s.x, s.objective)


def hand_in(title, student, stops_early):
    exercises = {name: make(student) for name, make in SETS[title].items()}
    return dumps_sheet(student, {name: (e, work_on(e, stops_early)) for name, e in exercises.items()})


def seconds_to_mark(title, size):
    files = {f"s{k}": hand_in(title, f"s{k}", stops_early=k % 4 == 0) for k in range(size)}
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
                    f"{FILE}:{title}",
                    *(str(folder / part) for part in ("class.csv", "sent.zip", "out")),
                ]
            )
        return time.process_time() - start


if __name__ == "__main__":
    size = int(sys.argv[1]) if sys.argv[1:] else 300
    first, fourth = (seconds_to_mark(title, size) for title in ("WORKSHEET_1", "WORKSHEET_4"))
    print(f"{size:,} students: worksheet 1 {first:.1f} s; worksheet 4 {fourth / first:.2f}x")
