"""Start real JupyterLab and Chromium, and open notebooks in them."""

import contextlib
import itertools
import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

import nbformat

NO_BROWSER = (
    "no Chromium, so the browser tests were skipped. Install it from your system's packages, or run "
    "'.venv/bin/python -m playwright install chromium', or set CHROMIUM to its path"
)
_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
_STUDENTS_WINDOW = {"width": 1366, "height": 650}
_SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "notebook-extension/tracker": {"windowingMode": "none"},
}


def find_chromium(playwright):
    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, (*names, playwright.chromium.executable_path))), None)


def launch(playwright):
    return playwright.chromium.launch(executable_path=find_chromium(playwright), args=_QUIET)


class Server:
    """A Jupyter server on the loopback address, with its own settings, serving `folder / "notebooks"`."""

    def __init__(self, folder, python=sys.executable, module="jupyterlab"):
        self.root = Path(folder) / "notebooks"
        self.root.mkdir(parents=True, exist_ok=True)
        self.config = Path(folder) / "config"
        for plugin, values in _SETTINGS.items():
            self.set(plugin, values)
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        self.url, self.token = f"http://127.0.0.1:{port}", secrets.token_hex(16)
        options = [
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            f"--port={port}",
            f"--IdentityProvider.token={self.token}",
            "--LabApp.expose_app_in_browser=True",
            "--JupyterNotebookApp.expose_app_in_browser=True",
            "--LabApp.extension_manager=readonly",
        ]
        environment = os.environ | {
            "JUPYTER_CONFIG_DIR": str(self.config),
            "JUPYTER_DATA_DIR": str(Path(folder) / "data"),
        }
        with (Path(folder) / "server.log").open("w") as log:
            self.process = subprocess.Popen(
                [python, "-m", module, *options], cwd=self.root, env=environment, stdout=log, stderr=log
            )
        for _ in range(600):
            with contextlib.suppress(OSError):
                self.api("status")
                return
            time.sleep(0.2)
        self.stop()
        raise RuntimeError((Path(folder) / "server.log").read_text())

    def set(self, plugin, values):
        path = self.config / "lab/user-settings/@jupyterlab" / f"{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))

    def api(self, path, method="GET"):
        request = urllib.request.Request(f"{self.url}/api/{path}?token={self.token}", method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=30) as reply:
            return json.loads(reply.read() or "null")

    def stop_kernels(self):
        for session in self.api("sessions"):
            self.api(f"sessions/{session['id']}", "DELETE")

    def lose_kernels_and_disk(self):
        """As when Binder ends. The kernels go first, as one that lives may write its work again."""
        self.stop_kernels()
        shutil.rmtree(self.root / "my-work")

    def stop(self):
        self.process.terminate()
        self.process.wait(30)


class SharedWindow:
    """One JupyterLab page that tests take in turn, as loading it costs far more than most tests do."""

    # A page in which any of this has changed is not lent again.
    _CONDITION = """() => JSON.stringify([
        performance.timeOrigin,
        document.querySelector("#jp-main-dock-panel").getBoundingClientRect(),
        [...document.documentElement.attributes].map(({ name, value }) => [name, value]),
        document.querySelectorAll(".jp-Dialog, .simplex-widget, :fullscreen").length,
    ])"""

    def __init__(self, server, browser):
        self.server, self.browser, self.page = server, browser, None

    def lend(self, viewport, reduced_motion="no-preference"):
        if not self.page:
            self.page = load_lab(self.server, self.browser, viewport=_STUDENTS_WINDOW)
            self.condition_when_new = self.page.evaluate(self._CONDITION)
        self.page.emulate_media(reduced_motion=reduced_motion)
        self._resize(viewport)
        return self.page

    def take_back(self):
        """Close the notebook, stop its kernel, and forget what the browser has stored."""
        self.page.evaluate(
            """async () => {
                if (document.fullscreenElement) await document.exitFullscreen();
                for (const widget of [...jupyterapp.shell.widgets("main")]) if (widget.context) widget.dispose();
                await jupyterapp.serviceManager.sessions.shutdownAll();
                localStorage.clear();
            }"""
        )
        self.page.context.clear_permissions()
        self.page.mouse.move(0, 0)
        self._resize(_STUDENTS_WINDOW)
        if self.page.evaluate(self._CONDITION) != self.condition_when_new:
            self.discard()

    def discard(self):
        if self.page:
            self.page.context.close()
        self.page = None

    def _resize(self, viewport):
        self.page.set_viewport_size(viewport)
        arrange_sidebar(self.page)


class Lab:
    """`page = lab.open("w = sw.PivotWidget(...); w")` runs the cells in a new notebook and kernel.

    Given a `SharedWindow`, it opens the first notebook there, if that window can show it as asked.
    A test that reloads the page, or changes it outside the notebook, passes `own_window=True`.
    """

    _numbers = itertools.count()

    def __init__(self, server, browser, shared=None):
        self.server, self.browser, self.shared = server, browser, shared
        self.pages, self.errors, self.borrowed = [], [], None

    def open(self, *cells, **options):
        return self.open_notebook(notebook_of(*cells), **options)

    def open_notebook(
        self, notebook, widgets=1, dark=False, width=1366, height=650, run=True, own_window=False, **browser
    ):
        """By default in a student's window, with the file browser open."""
        name, viewport = f"test{next(self._numbers)}.ipynb", {"width": width, "height": height}
        nbformat.write(notebook, self.server.root / name)
        can_share = not (own_window or dark or self.borrowed) and set(browser) <= {"reduced_motion"}
        if self.shared and can_share:
            page = self.borrowed = self.shared.lend(viewport, **browser)
        else:
            page = load_lab(self.server, self.browser, dark, viewport=viewport, **browser)
            self.pages.append(page)
        page.set_default_timeout(90_000)
        page.on("pageerror", self._note_error)
        page.evaluate(
            "path => jupyterapp.commands.execute('docmanager:open', { path }).then(() => null)", name
        )
        wait_for_kernel(page)
        if run:
            page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)")
            failures = page.locator('[data-mime-type="application/vnd.jupyter.stderr"]').all_inner_texts()
            assert not failures, failures
            if widgets:
                page.locator(".simplex-widget").nth(widgets - 1).wait_for()
        page.set_default_timeout(30_000)
        return page

    def _note_error(self, error):
        self.errors.append(error.stack or error.message)

    def run(self, page, code):
        return run_in_kernel(page, code)

    def close(self):
        for page in self.pages:
            page.context.close()
        if self.borrowed:
            self.borrowed.remove_listener("pageerror", self._note_error)
            if not self.borrowed.is_closed():
                self.shared.take_back()
        self.server.stop_kernels()


def load_lab(server, browser, dark=False, **options):
    """JupyterLab with no notebook open, in a browser that has stored nothing."""
    server.set("apputils-extension/themes", {"theme": f"JupyterLab {'Dark' if dark else 'Light'}"})
    page = browser.new_context(**options).new_page()
    page.set_default_timeout(90_000)
    page.goto(f"{server.url}/lab/workspaces/{secrets.token_hex(4)}?token={server.token}")
    page.locator(".jp-Launcher").wait_for()
    page.locator("#jupyterlab-splash").wait_for(state="detached")
    arrange_sidebar(page)
    return page


def arrange_sidebar(page):
    """Open the file browser, unless the window is too narrow for it."""
    page.evaluate(
        """async () => {
            await jupyterapp.restored;
            if (innerWidth > 1100) jupyterapp.shell.activateById("filebrowser");
            else jupyterapp.shell.collapseLeft();
            for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
        }"""
    )


def wait_for_kernel(page):
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'",
        polling=50,
    )


def run_in_kernel(page, code):
    """Run `code` in the page's kernel, and return what it prints. It may overtake a click not yet answered."""
    return page.evaluate(
        """async (code) => {
            const future = jupyterapp.shell.currentWidget.sessionContext.session.kernel.requestExecute({code});
            let printed = "";
            future.onIOPub = ({content}) => { printed += content.text ?? content.evalue ?? ""; };
            await future.done;
            return printed.trim();
        }""",
        code,
    )


def notebook_of(*cells):
    sources = [f"import simplex_widgets as sw\n{cells[0]}", *cells[1:]]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source) for source in sources])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3", "language": "python"}
    return notebook


def cell(scope, entering, leaving):
    return scope.locator(f'[role="grid"] [data-entering="{entering}"][data-leaving="{leaving}"]')


@contextlib.contextmanager
def running_lab(folder, python=sys.executable):
    """A `Lab` outside pytest, for benchmarks and screenshots."""
    from playwright.sync_api import sync_playwright

    server = Server(folder, python)
    try:
        with sync_playwright() as playwright:
            yield Lab(server, launch(playwright))
    finally:
        server.stop()


def settle(scope):
    """Wait until Python has answered the last click, and the picture has come to rest."""
    scope.evaluate(
        """async (widget) => {
            const frame = () => new Promise(requestAnimationFrame);
            do await frame();
            while (widget.matches("[data-waiting]") || widget.querySelector("[data-moving]"));
            await frame();
        }"""
    )


def bring_into_view(widget):
    widget.evaluate("widget => widget.scrollIntoView({ block: 'center' })")
    settle(widget)


def press(widget, name):
    """Press a button, under More if it is not in sight."""
    button = widget.get_by_role("button", name=name, exact=True)
    if not button.count():
        widget.get_by_role("button", name="More").click()
    button.first.click()
    settle(widget)


def choose(widget, label, value):
    """Choose from a menu under More."""
    widget.get_by_role("button", name="More").click()
    widget.get_by_label(label, exact=True).select_option(value)
    settle(widget)
    widget.get_by_role("button", name="More").click()


def pivot(widget, entering, leaving):
    cell(widget, entering, leaving).click()
    settle(widget)
