import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

import simplex_widgets as sw

ROOT = Path(__file__).parent.parent
LAYERS = ["core", "geometry", "formats", "render", "homework", "plot", "widgets", "course"]


def test_imports_point_down_the_layers():
    for level, layer in enumerate(LAYERS):
        for path in (ROOT / "simplex_widgets" / layer).glob("*.py"):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            used = {
                node.module.split(".")[0]
                for node in nodes
                if isinstance(node, ast.ImportFrom) and node.level == 2
            }
            assert used <= set(LAYERS[:level]), path


def test_solving_loads_no_heavy_library():
    code = (
        "import sys, simplex_widgets as sw; str(sw.solve('max x; x <= 1')); sw.Assignment;"
        "print(*{'sympy', 'numpy', 'matplotlib', 'ipywidgets'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""


def test_every_public_name_loads():
    assert all(getattr(sw, name) for name in sw.__all__)


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda p: p.name
)
def test_the_examples_in_the_docs_run_and_the_links_lead_somewhere(page, tmp_path, monkeypatch):
    text = page.read_text(encoding="utf-8")
    assert all((page.parent / link).exists() for link in re.findall(r"\]\(([^)#]+)", text))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    script = tmp_path / "example.py"
    script.write_text("\n".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL)), encoding="utf-8")
    assert subprocess.run([sys.executable, "-X", "utf8", script], stdout=subprocess.DEVNULL).returncode == 0


def test_the_docs_list_just_the_public_names():
    rows = re.findall(r"^\| (`.*?) \|", (ROOT / "docs/names.md").read_text(encoding="utf-8"), re.MULTILINE)
    assert sorted(re.findall(r"`(\w+)`", " ".join(rows))) == sorted(sw.__all__)
