import re
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def test_every_notebook_is_committed_executed():
    for path in NOTEBOOKS.glob("*.ipynb"):
        notebook = nbformat.read(path, as_version=4)
        assert "widgets" not in notebook.metadata
        assert all(cell.execution_count for cell in notebook.cells if cell.cell_type == "code"), path
        links = re.findall(
            r"\]\(([^)]+)\)", "".join(c.source for c in notebook.cells if c.cell_type == "markdown")
        )
        assert all((NOTEBOOKS / link).exists() for link in links), path


@pytest.mark.slow
def test_nbval_fails_when_a_number_in_a_tableau_is_wrong(tmp_path):
    lesson = (NOTEBOOKS / "01-why-not-any-pivot.ipynb").read_text(encoding="utf-8")
    (tmp_path / "wrong.ipynb").write_text(lesson.replace(">−9<", ">−8<"), encoding="utf-8")
    options = ["--nbval", "--nbval-current-env", "--nbval-sanitize-with", NOTEBOOKS / "nbval.cfg"]
    result = subprocess.run([sys.executable, "-m", "pytest", *options], cwd=tmp_path, capture_output=True)
    assert result.returncode == 1
    assert b"mismatch 'text/html'" in result.stdout
