import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.live import serving

OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
OFFLINE += ["--disable-quic", "--no-first-run"]


def system_chromium():
    """None leaves it to Playwright's own download."""
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("CHROMIUM") or next(filter(None, found), None)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=system_chromium(), args=OFFLINE)


@pytest.fixture(scope="session")
def url():
    with serving() as server:
        yield server.url


@pytest.fixture
def page(browser):
    """Fails the test on any console error, or any request to another host."""
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    context.set_default_timeout(20_000)
    complaints = []

    def listen(message):
        # Chromium itself logs every refused request, which the tests of errors ask for.
        refused = any(f"responded with a status of {code}" in message.text for code in (401, 422))
        if message.type in ("error", "warning") and not refused:
            complaints.append(message.text)

    def watch(request):
        if not request.url.removeprefix("blob:").startswith(("http://127.0.0.1:", "data:")):
            complaints.append(request.url)

    context.on("console", listen)
    context.on("weberror", lambda error: complaints.append(str(error.error)))
    context.on("request", watch)
    yield context.new_page()
    context.close()
    assert complaints == []
