import ast
import doctest
import inspect
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import jedi
import pytest

import simplex_widgets as sw

ROOT = Path(__file__).parent.parent


def test_solving_loads_no_heavy_library():
    code = (
        "import sys, simplex_widgets as sw; str(sw.solve('max x; x <= 1'));"
        "sw.Exercise(sw.random_lp(1)).feedback([('x1', 'x3')]);"
        "print(*{'sympy', 'numpy', 'matplotlib', 'ipywidgets'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""


def test_a_chapter_or_a_reader_is_loaded_only_when_it_is_used():
    code = (
        "import sys, simplex_widgets as sw; ours = lambda: print(*(m for m in sys.modules if 'simplex_w' in m));"
        "ours(); sw.PivotWidget(sw.examples.product_mix, plot=False).click('x2', 'x4'); ours()"
    )
    at_import, with_board = subprocess.check_output([sys.executable, "-c", code], text=True).splitlines()
    assert sorted(at_import.split()) == ["simplex_widgets", "simplex_widgets.lazy"]
    assert set(re.findall(r"topics\.(\w+)", with_board)) == {"pivoting"}
    assert not re.search("homework.(teacher|sheet)|formats.(problems|tableaux)|course", with_board)


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))], ids=lambda p: p.name
)
@pytest.mark.slow
def test_the_docs_show_what_their_examples_give_and_their_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    links = re.findall(r"\]\(([^)#]+)", prose)
    assert [link for link in links if not (page.parent / link).exists()] == []
    command = [sys.executable, "-X", "utf8", ROOT / "tools/refresh_docs.py", "--check", page]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stderr


def test_no_two_classes_share_a_name():
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "simplex_widgets").rglob("*.py"))
    names = Counter(
        name for source in sources for name in re.findall(r"^class ([A-Z]\w*)", source, re.MULTILINE)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_the_docs_list_just_the_public_names():
    rows = re.findall(r"^\| (`.*?) \|", (ROOT / "docs/names.md").read_text(encoding="utf-8"), re.MULTILINE)
    assert sorted(re.findall(r"`(\w+)`", " ".join(rows))) == sorted(sw.__all__)


@pytest.mark.parametrize("name", sw.__all__)
def test_a_public_name_has_an_example_that_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(
        inspect.getdoc(getattr(sw, name)), {"sw": sw}, name, None, 0
    )
    assert any(f"sw.{name}" in line.source for line in example.examples) or name in ("Tableau", "Verdict")
    assert doctest.DocTestRunner().run(example) == (0, len(example.examples))


def test_an_editor_completes_the_public_names_with_their_arguments():
    def at_end_of(code):
        return jedi.Script(f"import simplex_widgets as sw\n{code}", project=jedi.Project(ROOT))

    assert set(sw.__all__) <= {found.name for found in at_end_of("sw.").complete()}
    for call, first in {"LP": "c", "solve": "lp", "PivotWidget": "lp"}.items():
        assert at_end_of(f"sw.{call}(").get_signatures()[0].params[0].name == first


def test_no_private_name_is_used_outside_its_module():
    # The members of a named tuple, and the hook by which Jupyter asks for output.
    others = {"_replace", "_asdict", "_repr_mimebundle_"}
    for path in (ROOT / "simplex_widgets").rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        defined = {node.name for node in nodes if isinstance(node, ast.FunctionDef | ast.ClassDef)}
        stored = [node for node in nodes if isinstance(getattr(node, "ctx", None), ast.Store)]
        defined |= {node.id for node in stored if isinstance(node, ast.Name)}
        defined |= {
            node.attr
            for node in stored
            if getattr(getattr(node, "value", None), "id", "") == "self" and hasattr(node, "attr")
        }
        used = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
        used |= {node.name for node in nodes if isinstance(node, ast.alias)}
        assert {name for name in used if re.match("_[^_]", name)} <= defined | others, path
