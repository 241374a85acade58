"""Real Chromium, for the tests of web pages. `tests/conftest.py` offers these fixtures to every test."""

import shutil
from pathlib import Path

import pytest

PHONE, DESK = {"width": 360, "height": 740}, {"width": 1200, "height": 900}
_WCAG_21_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]


@pytest.fixture(scope="module")
def browser():
    """Playwright runs an event loop while it is open, so it is not kept for the whole session."""
    playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    with playwright.sync_playwright() as driver:
        found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
        program = next(found, driver.chromium.executable_path)
        if not Path(program).is_file():
            pytest.skip("there is no browser: put chromium on PATH")
        chromium = driver.chromium.launch(executable_path=program)
        yield chromium
        chromium.close()


@pytest.fixture
def open_page(browser):
    """Opens a file or an address. A script's error fails the test. `page.requested` lists its fetches."""
    contexts, errors = [], []

    def opened(place, viewport=DESK, **options):
        contexts.append(browser.new_context(viewport=viewport, **options))
        page = contexts[-1].new_page()
        page.requested = []
        page.on("request", lambda request: page.requested.append(request.url))
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.goto(place.as_uri() if isinstance(place, Path) else place)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not errors


def accessibility_faults(page, tags=_WCAG_21_AA):
    """What axe finds against WCAG 2.1 AA: each rule, with the first element that breaks it."""
    from axe_playwright_python.sync_playwright import Axe

    options = {"runOnly": {"type": "tag", "values": tags}, "resultTypes": ["violations"]}
    violations = Axe().run(page, options=options).response["violations"]
    return {violation["id"]: violation["nodes"][0]["html"][:300] for violation in violations}


def overflow(page):
    """By how many pixels the page is wider than its window."""
    return page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")
