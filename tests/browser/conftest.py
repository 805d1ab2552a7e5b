import os
import shutil

import pytest
from jupyter_lab import NO_BROWSER, Lab, Server, SharedWindow, find_chromium, launch
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        if not find_chromium(playwright):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(NO_BROWSER)
        yield launch(playwright)


@pytest.fixture(scope="session")
def server(browser, tmp_path_factory):
    started = Server(tmp_path_factory.mktemp("lab"))
    yield started
    started.stop()


@pytest.fixture(scope="session")
def shared_window(server, browser):
    window = SharedWindow(server, browser)
    yield window
    window.discard()


@pytest.fixture
def lab(server, browser, shared_window, request):
    """Each test has a new kernel, and finds no kept work in the browser or on the disk."""
    opened, failures_before = Lab(server, browser, shared_window), request.session.testsfailed
    yield opened
    if request.session.testsfailed > failures_before:
        shared_window.discard()
    opened.close()
    shutil.rmtree(server.root / "my-work", ignore_errors=True)
    # A widget's script is loaded from a blob; other errors are JupyterLab's own.
    assert not [error for error in opened.errors if "blob:" in error]


@pytest.fixture
def saved_page(browser, tmp_path):
    """Saves a widget and opens the file offline. The page may ask for nothing, and throw nothing."""
    context, faults, path = browser.new_context(offline=True), [], tmp_path / "page.html"

    def open_page(widget, **options):
        widget.save_html(path, **options)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("request", lambda request: request.url == path.as_uri() or faults.append(request.url))
        page.goto(path.as_uri())
        page.get_by_role("grid").wait_for()
        return page

    yield open_page
    context.close()
    assert not faults
