"""A small class, for the tests of the teacher's commands. They run in a folder of their own."""

import csv
import io
import json
import runpy
import zipfile
from pathlib import Path

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.homework.sheet_file import dumps_sheet
from simplex_widgets.widgets.kit.help import UNKNOWN
from simplex_widgets.widgets.kit.work import MovesWork

SET = """import simplex_widgets as sw
HW = {"a": lambda s: sw.Exercise(sw.examples.product_mix), "b": lambda s: sw.Exercise(sw.random_lp(s))}"""
RIGHT, WRONG = [("x2", "x4"), ("x1", "x5")], [("x2", "x4"), ("x1", "x3")]


def questions():
    return runpy.run_path("hw.py")["HW"]


def sheet(student, moves=RIGHT, help=UNKNOWN):
    a, b = (make(student) for make in questions().values())
    answers = {
        "a": (a, MovesWork(moves, "optimal", help=help)),
        "b": (b, MovesWork(sw.solve(b.start).moves, "optimal")),
    }
    return dumps_sheet(student, answers)


def with_answer(text, name, **parts):
    data = json.loads(text)
    data["answers"][name] |= parts
    return json.dumps(data)


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, contents in files.items():
            archive.writestr(name, contents)
    return data.getvalue()


def mark(class_list, files, *options):
    Path("class.csv").write_bytes(
        class_list if isinstance(class_list, bytes) else class_list.encode("utf-8-sig")
    )
    Path("sent.zip").write_bytes(zipped(files))
    return main(["mark", "hw.py:HW", "class.csv", "sent.zip", "out", *options])


def table(name):
    return list(csv.reader(Path("out", name).read_text("utf-8-sig").splitlines()))


def flags():
    return [(row[0], row[3]) for row in table("marks.csv")[1:] if not row[1]]


def cells():
    return [row[-1] for row in table("gradebook.csv")[1:] if row[0] != "Points Possible"]


def gradescope(files, users, *options):
    Path("root/submission").mkdir(parents=True)
    for name, text in files.items():
        Path("root/submission", name).write_text(text)
    Path("root/submission_metadata.json").write_text(json.dumps({"users": users}))
    assert main(["gradescope", "hw.py:HW", "--root", "root", *options]) == 0
    return json.loads(Path("root/results/results.json").read_text())
