import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from jupyter_lab import notebook_of

import simplex_widgets as sw
from simplex_widgets.cli import main
from simplex_widgets.course.outputs import difference, variables_in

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


def command(*arguments, cwd):
    program = "import sys; from simplex_widgets.cli import main; sys.exit(main())"
    return subprocess.run(
        [sys.executable, "-c", program, *arguments], cwd=cwd, capture_output=True, encoding="utf-8"
    )


@pytest.mark.long
@pytest.mark.skipif(not (NOTEBOOKS.parent / ".git").exists(), reason="this copy has no history")
@pytest.mark.parametrize(
    "release", [path.parent.name for path in NOTEBOOKS.parent.glob("tests/released/*/names.json")]
)
def test_the_notebooks_as_a_release_stored_them_still_pass(release, tmp_path):
    subprocess.run(
        ["git", "archive", "-o", tmp_path / "old.zip", release, "notebooks"], cwd=NOTEBOOKS.parent, check=True
    )
    shutil.unpack_archive(tmp_path / "old.zip", tmp_path)
    result = command("test", "notebooks", cwd=tmp_path)
    assert result.returncode == 0, result.stdout


@pytest.mark.long
def test_a_refreshed_notebook_passes_until_a_number_changes_and_then_shows_both_tableaux(tmp_path):
    path = tmp_path / "mine.ipynb"
    nbformat.write(
        notebook_of("sw.PivotWidget('max 3x; 2x <= 8')", "print(sw.solve('max x; x <= 4').objective)"), path
    )
    assert command("refresh", path.name, cwd=tmp_path).returncode == 0
    stored = path.read_text(encoding="utf-8")
    path.write_text(
        stored.replace("Click an entry", "Press a number").replace("sw-head", "old-head"), encoding="utf-8"
    )
    assert command("test", path.name, cwd=tmp_path).returncode == 0
    path.write_text(stored.replace("2x <= 8", "2x <= 9"), encoding="utf-8")
    result = command("test", path.name, cwd=tmp_path)
    assert result.returncode == 1 and "<td" not in result.stdout
    assert re.search(
        r"Stored in the notebook:.*s₁ │ +2 +1 │ +8.*Now:.*s₁ │ +2 +1 │ +9", result.stdout, re.DOTALL
    )
    path.write_text(stored.replace("2x <= 8", "2x <="), encoding="utf-8")
    assert "is left as it was" in command("refresh", path.name, cwd=tmp_path).stderr


@pytest.mark.parametrize(
    ("stored", "fresh", "is_same"),
    [
        ("Optimal: z = 36 at (2, 6).", "The point (2, 6) is optimal, after 2 pivots. There z is 36.", True),
        ("Optimal: z = 36 at (2, 6).", "Optimal: z = 36 at (6, 2).", False),
        ("Optimal: z = 36 at (2, 6).", "Optimal: z = −36 at (2, 6).", False),
        ("The problem is unbounded.", "The problem is infeasible.", False),
        ("basis │ x │ RHS\n s │ 2 │ 8", "basic │  x │ value\n s │  2 │ 8", True),
        ("basis │ x │ RHS\n s │ 2 │ 8", "basis │ x │ RHS\n x │ 2 │ 8", False),
        ("maximise z = x\nsubject to\n  x ≤ 4", "maximise z = x\nsubject to\n  x ≥ 4", False),
    ],
)
def test_what_counts_as_the_same_mathematics(stored, fresh, is_same):
    assert (difference(stored, fresh, is_ours=True) is None) == is_same


@pytest.mark.parametrize(
    ("stored", "fresh", "is_same"),
    [
        ("The variable to enter is x", "The variable to enter is y", False),
        ("The variable to enter is x1", "The variable to enter is s1", False),
        ("The variable to enter is chairs", "The variable to enter is tables", False),
        ("The tableau is feasible: True", "The tableau is feasible: False", False),
        ("Is this tableau feasible? True", "We ask if it is feasible, and get False", False),
        ("rule  pivots  cycles\nbland  6  True", "rule  pivots  cycles\nbland  6  False", False),
        ("The variable to enter is x", "The column to enter is x", True),
    ],
)
def test_a_printed_variable_or_truth_value_must_agree(stored, fresh, is_same):
    variables = variables_in("print('The column', sw.solve('max chairs; chairs + tables <= 4'))")
    assert (difference(stored, fresh, False, variables) is None) == is_same


def test_a_printed_number_must_agree_and_the_command_has_a_version(capsys):
    assert difference("0.35\n", "0.35 1\n", is_ours=False)
    with pytest.raises(SystemExit):
        main(["--version"])
    assert re.fullmatch(r"simplex-widgets \d\S*\n", capsys.readouterr().out)


PROBLEM = "max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18"


@pytest.mark.parametrize(
    "make",
    [
        sw.solve,
        sw.sensitivity,
        sw.compare_rules,
        lambda lp: sw.duality(lp).check([2, 6], [0, 1, 1]),
        lambda lp: sw.PivotWidget(lp, layout="dictionary", moves=[("x", "s3")]),
        lambda lp: sw.solve_integer(lp.replace(b=[4, 11, 18], integer=True)),
    ],
)
def test_any_one_changed_number_or_relation_is_found(make):
    text = repr(make(sw.parse(PROBLEM + "; x, y >= 0")))
    changes = [(found, "977") for found in re.finditer(r"\d+|∞", text)]
    changes += [(found, "≥") for found in re.finditer("≤", text)]
    changed = [text[: found.start()] + new + text[found.end() :] for found, new in changes]
    assert len(changed) > 10
    assert [each for each in changed if not difference(text, each, is_ours=True)] == []


def test_a_heading_may_be_reworded_but_a_variable_may_not_change_rows():
    text = repr(sw.PivotWidget("max chairs + 2 tables; chairs + tables <= 4", moves=[("tables", "s1")]))
    assert not difference(text, text.replace("RHS", "right-hand side"), is_ours=True)
    assert difference(text, text.replace("tables │ ", "chairs │ "), is_ours=True)
