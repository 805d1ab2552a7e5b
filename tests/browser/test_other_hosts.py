"""Firefox, WebKit, marimo and Colab's ipywidgets. `make test-hosts` installs what these need."""

import contextlib
import socket
import subprocess
import sys
import time
from pathlib import Path

import nbformat
import other_browsers
import pytest
from jupyter_lab import cell, notebook_of
from other_browsers import DOWN, ENTER, RIGHT
from playwright.sync_api import expect

import simplex_widgets as sw

pytestmark = pytest.mark.hosts

SHOWPIECE = "sw.PivotWidget(sw.examples.arbitrary_pivots)"
HOMEWORK = "sw.Worksheet({'q': lambda _: sw.Exercise(sw.examples.product_mix)}, 'ann').question('q')"
COLAB_PACKAGES = Path(sys.prefix) / "colab"


@pytest.fixture(scope="module", params=["firefox", "webkit"])
def other(request, tmp_path_factory):
    with getattr(other_browsers, request.param)(tmp_path_factory.mktemp(request.param)) as browser:
        browser.name = request.param
        yield browser


def run_in_lab(other, server, name, code):
    nbformat.write(notebook_of(code), server.root / f"{name}.ipynb")
    other.open(f"{server.url}/lab/workspaces/{name}/tree/{name}.ipynb?token={server.token}")
    kernel = "jupyterapp.shell.currentWidget.sessionContext.session.kernel"
    other.wait(f"{kernel}.connectionStatus === 'connected'")
    # A kernel that was idle before the page connected does not say so until it is asked something.
    other.js(f"void {kernel}.requestKernelInfo()")
    other.wait(f"{kernel}.status === 'idle'")
    other.js("void jupyterapp.commands.execute('notebook:run-all-cells')")


def play_the_showpiece(other):
    other.find('[data-entering="x1"][data-leaving="x4"]').click()
    other.shows(".sw-status", "x₅ is −7")
    other.press(DOWN, RIGHT, ENTER)
    other.shows(".sw-canvas svg", "(18/5, 7/5, 0)")
    assert other.js(
        "[...document.querySelectorAll('.simplex-widget')].every(w => w.scrollWidth <= w.clientWidth)"
    )


def test_the_board(other, server):
    run_in_lab(other, server, f"board-{other.name}", SHOWPIECE)
    play_the_showpiece(other)


def test_homework_comes_back_from_the_browser_alone(other, server):
    run_in_lab(other, server, f"first-{other.name}", HOMEWORK)
    other.find('[data-entering="x2"][data-leaving="x4"]').click()
    other.shows(".sw-saved", "Saved")
    server.lose_kernels_and_disk()
    run_in_lab(other, server, f"second-{other.name}", HOMEWORK)
    other.shows(".sw-status", "You had 1 pivot (x₂ for x₄)")
    server.lose_kernels_and_disk()


def test_a_saved_page(other, tmp_path):
    sw.PivotWidget(sw.examples.arbitrary_pivots).save_html(tmp_path / "page.html")
    other.open((tmp_path / "page.html").as_uri())
    play_the_showpiece(other)


def test_colabs_ipywidgets_gives_a_live_board_and_its_static_output(lab):
    first = f"import sys; sys.path.insert(0, {str(COLAB_PACKAGES)!r}); import ipywidgets; print(ipywidgets.__version__)"
    page = lab.open(
        first, SHOWPIECE, "sw.Worksheet({'q': lambda _: sw.Exercise('max x; x <= 1')})", widgets=2
    )
    cell(page, "x1", "x4").click()
    expect(page.locator(".sw-status").first).to_contain_text("x₅ is −7")
    cells = page.evaluate("jupyterapp.shell.currentWidget.model.toJSON().cells")
    version, board, sheet = (each["outputs"][0] for each in cells)
    assert version["text"].strip() == "7.7.1"
    assert "<table" in board["data"]["text/html"] and "basis │" in board["data"]["text/plain"]
    assert "it is safe" in sheet["data"]["text/html"] and "Left to do" in sheet["data"]["text/plain"]


@contextlib.contextmanager
def marimo(folder, theme):
    (folder / "app.py").write_text(
        f'# /// script\n# [tool.marimo.display]\n# theme = "{theme}"\n# ///\n'
        'import marimo\napp = marimo.App(width="full")\n\n'
        f"@app.cell\ndef _():\n    import simplex_widgets as sw\n    {SHOWPIECE}\n    return\n"
    )
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    options = [
        "run",
        "app.py",
        "--headless",
        "--no-token",
        "--no-sandbox",
        "--host=127.0.0.1",
        f"--port={port}",
    ]
    process = subprocess.Popen(
        [sys.executable, "-m", "marimo", *options], cwd=folder, stdout=subprocess.DEVNULL
    )
    try:
        for _ in range(300):
            with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            time.sleep(0.2)
        yield f"http://127.0.0.1:{port}"
    finally:
        process.terminate()
        process.wait(30)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_marimo_by_mouse_and_keys_in_its_own_theme(browser, tmp_path, theme):
    with marimo(tmp_path, theme) as url, browser.new_context() as context:
        page = context.new_page()
        page.goto(url)
        cell(page, "x1", "x4").click()
        expect(page.locator(".sw-status")).to_contain_text("x₅ is −7")
        for key in ("ArrowDown", "ArrowRight", "Enter"):
            page.keyboard.press(key)
        expect(page.locator(".sw-canvas svg")).to_contain_text("(18/5, 7/5, 0)")
        expect(page.locator(".simplex-widget[data-dark]")).to_have_count(int(theme == "dark"))
