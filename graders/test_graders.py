"""Mark a right, a partly right and an empty submission with the real graders."""

import csv
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat

HERE = Path(__file__).parent
ANSWERS = {
    "right": 'moves = [("x2", "x4"), ("x1", "x5")]; claim = "optimal"',
    "partly": 'moves = [("x2", "x4")]; claim = "optimal"',
    "empty": None,
}


def run(folder, *command):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        command, cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr


def submit(source, answer, path):
    notebook = nbformat.read(source, as_version=4)
    cell = next(cell for cell in notebook.cells if cell.id == "answer")
    cell.source = answer or cell.source
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, path)


def test_nbgrader(tmp_path):
    shutil.copytree(HERE / "source", tmp_path / "source")
    (tmp_path / "nbgrader_config.py").write_text("c = get_config()\nc.CourseDirectory.course_id = 'lp'\n")
    run(tmp_path, "nbgrader", "generate_assignment", "simplex")
    released = tmp_path / "release/simplex/pivoting.ipynb"
    assert "x4" not in released.read_text(encoding="utf-8")
    for student, answer in ANSWERS.items():
        submit(released, answer, tmp_path / "submitted" / student / "simplex/pivoting.ipynb")
    run(tmp_path, "nbgrader", "autograde", "simplex")
    run(tmp_path, "nbgrader", "export")
    rows = csv.DictReader((tmp_path / "grades.csv").read_text().splitlines())
    # One of two pivots is half of the path's 7 points.
    assert {row["student_id"]: float(row["score"]) for row in rows} == {
        "right": 10,
        "partly": 3.5,
        "empty": 0,
    }


def test_otter(tmp_path):
    (tmp_path / "tests").mkdir()
    shutil.copy(HERE / "otter_simplex.py", tmp_path / "tests/simplex.py")
    run(tmp_path, "otter", "generate")
    scores = {}
    for student, answer in ANSWERS.items():
        submit(
            HERE / "source/simplex/pivoting.ipynb",
            answer or "moves = []; claim = None",
            tmp_path / f"{student}.ipynb",
        )
        run(tmp_path, "otter", "run", f"{student}.ipynb")
        results = json.loads((tmp_path / "results.json").read_text())
        scores[student] = sum(test.get("score", 0) for test in results["tests"])
    assert scores == {"right": 10, "partly": 0, "empty": 0}
