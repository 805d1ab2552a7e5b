import os

import pytest
from jupyter_lab import NO_BROWSER, Lab, Server, find_chromium, launch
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


@pytest.fixture
def lab(server, browser):
    opened = Lab(server, browser)
    yield opened
    opened.close()
    # A widget's script is loaded from a blob; other errors are JupyterLab's own.
    assert not [error for error in opened.errors if "blob:" in error]
