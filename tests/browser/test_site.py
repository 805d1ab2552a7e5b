"""The JupyterLite site, offline. Pyodide comes from npm, which has no numpy or matplotlib."""

import contextlib
import functools
import hashlib
import json
import shutil
import subprocess
import sys
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from jupyter_lab import cell, run_in_kernel
from playwright.sync_api import expect

from simplex_widgets.cli import main
from simplex_widgets.course.lessons import shipped_folder

pytestmark = pytest.mark.site

FIRST_LESSON = "01-why-not-any-pivot.ipynb"
FAILURE = '[data-mime-type="application/vnd.jupyter.stderr"]'
LESSON_MODULES = [path.stem for path in shipped_folder().glob("*.py")]
# The package and the lessons' modules are imported afresh, from bytecode after the first time.
FORGET = f"""
import ipywidgets, shutil, sys
ipywidgets.Widget.close_all()
shutil.rmtree("my-work", ignore_errors=True)
sys.dont_write_bytecode = False
for name in list(sys.modules):
    if name.partition(".")[0] == "simplex_widgets" or name in {LESSON_MODULES}:
        del sys.modules[name]
get_ipython().reset()
"""


def offline_pyodide(folder):
    """Pyodide's core, with the kernel's own pure-Python needs from PyPI in its lock file."""
    from jupyterlite_pyodide_kernel.constants import PYODIDE_PYTHON_VERSION, PYODIDE_VERSION

    subprocess.run(
        [shutil.which("npm"), "pack", f"pyodide@{PYODIDE_VERSION}"],
        cwd=folder,
        check=True,
        capture_output=True,
    )
    shutil.unpack_archive(next(folder.glob("*.tgz")), folder)
    pyodide = folder / "package"
    lock = json.loads((pyodide / "pyodide-lock.json").read_text())
    wanted = ["micropip", "ipython", "jedi", "typing-extensions"]
    for name in wanted:
        wanted += {need.replace("_", "-") for need in lock["packages"][name]["depends"]} - set(wanted)
    lock["packages"] = {name: lock["packages"][name] for name in wanted}
    pins = [f"{name}=={package['version']}" for name, package in lock["packages"].items()]
    options = [
        "--no-deps",
        "--only-binary=:all:",
        "--platform=any",
        f"--python-version={PYODIDE_PYTHON_VERSION}",
    ]
    subprocess.run([sys.executable, "-m", "pip", "download", "-q", *options, *pins], cwd=pyodide, check=True)
    for name, package in lock["packages"].items():
        wheel = next(
            w for w in pyodide.glob("*.whl") if w.name.lower().startswith(name.replace("-", "_") + "-")
        )
        package |= {"file_name": wheel.name, "sha256": hashlib.sha256(wheel.read_bytes()).hexdigest()}
    (pyodide / "pyodide-lock.json").write_text(json.dumps(lock))
    return pyodide


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Served from a folder below the root, as a project's pages usually are."""
    folder = tmp_path_factory.mktemp("site")
    assert main(["site", str(folder / "course"), "--pyodide", str(offline_pyodide(folder))]) == 0
    path = folder / "course/jupyter-lite.json"
    settings = json.loads(path.read_bytes())
    settings["jupyter-config-data"]["exposeAppInBrowser"] = True
    path.write_text(json.dumps(settings))
    with ThreadingHTTPServer(
        ("127.0.0.1", 0), functools.partial(SimpleHTTPRequestHandler, directory=folder)
    ) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/course"
        server.shutdown()


def run_cells(page):
    page.get_by_text("| Idle").wait_for()
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_role("menuitem", name="Run All Cells", exact=True).click()


@contextlib.contextmanager
def staying_on(site, context):
    """Fails if the browser asks any other server for anything."""
    asked = []

    def note(request):
        asked.append(request.url)

    context.on("request", note)
    yield
    context.remove_listener("request", note)
    assert not [
        url for url in asked if url.startswith("http") and not url.startswith(site.removesuffix("course"))
    ]


@pytest.fixture(scope="module")
def started_page(browser, site):
    """The first lesson, run on a first visit. Pyodide is slow to start, so other notebooks take this one's place."""
    with browser.new_context(viewport={"width": 1300, "height": 9000}) as context:
        page = context.new_page()
        page.set_default_timeout(180_000)
        page.on("dialog", lambda dialog: dialog.accept())
        with staying_on(site, context):
            page.goto(f"{site}/lab/index.html?path={FIRST_LESSON}")
            run_cells(page)
            page.locator(".simplex-widget").nth(4).wait_for()
            wait_for_last_cell(page)
        yield page


def wait_for_last_cell(page):
    page.wait_for_function(
        """(failure) => document.querySelector(failure) || jupyterapp.shell.currentWidget.content.widgets
            .findLast(({ model }) => model.type === "code").model.executionCount""",
        arg=FAILURE,
        polling=200,
    )
    assert page.locator(FAILURE).all_inner_texts() == []


@contextlib.contextmanager
def run_in_place(page, site, name):
    """Run the site's copy of a notebook in the page's kernel, once that has forgotten the one before."""
    with staying_on(site, page.context):
        assert run_in_kernel(page, FORGET) == ""
        page.evaluate(
            """async (url) => {
                localStorage.clear();
                jupyterapp.shell.currentWidget.model.fromJSON(await (await fetch(url)).json());
                await jupyterapp.commands.execute("notebook:clear-all-cell-outputs");
                await jupyterapp.shell.currentWidget.context.save();
            }""",
            f"{site}/files/{name}",
        )
        expect(page.locator(".simplex-widget")).to_have_count(0)
        run_cells(page)
        wait_for_last_cell(page)
        yield


def test_the_first_lesson_runs_to_its_end_and_plays(started_page, site):
    with run_in_place(started_page, site, FIRST_LESSON):
        expect(started_page.locator(".simplex-widget")).to_have_count(5)
        widget = started_page.locator(".simplex-widget").first
        cell(widget, "x1", "x4").click()
        expect(widget.get_by_role("status")).to_contain_text("x₃ is −4")
        expect(widget.locator("svg")).to_contain_text("(6, 0)")


def test_a_worksheet_finds_its_exercises_and_its_work_survives_a_reload(started_page, site):
    page = started_page
    with run_in_place(page, site, "worksheet-3-duality.ipynb"):
        page.locator(".simplex-widget").nth(3).wait_for()
        page.get_by_label("Your id").first.fill("ann")
        page.get_by_role("button", name="Use this id").first.click()
        expect(page.get_by_text("Left to do: 3a, 3b.")).to_have_count(2)
        question = page.locator(".simplex-widget").nth(1)
        question.locator("[data-entering]:not(.sw-zero)").first.click()
        expect(question.locator(".sw-saved")).to_be_visible()
        page.reload()
        run_cells(page)
        expect(question.get_by_role("status")).to_contain_text("You had 1 pivot", timeout=180_000)
        wait_for_last_cell(page)


@pytest.mark.parametrize("path", sorted(shipped_folder().glob("*.ipynb")), ids=lambda path: path.stem)
def test_every_notebook_runs_to_its_end(started_page, site, path):
    cells = [each for each in json.loads(path.read_bytes())["cells"] if each["cell_type"] == "code"]
    with run_in_place(started_page, site, path.name):
        started_page.locator(".simplex-widget").first.wait_for()
        # The site adds a first cell.
        expect(started_page.locator(".jp-CodeCell")).to_have_count(len(cells) + 1)
