import pytest

from tests.support.editor import editing


@pytest.fixture(scope="module")
def editor(tmp_path_factory):
    """One for a whole module, opened on `beam.yaml`, which a test writes if it wants one."""
    with editing(tmp_path_factory.mktemp("mes devoirs à faire"), "beam.yaml") as running:
        yield running


@pytest.fixture
def visit(editor, open_page):
    """Opens the page on a file with this text, or on none, and waits for its first solution."""
    expect = pytest.importorskip("playwright.sync_api").expect
    expect.set_options(timeout=30_000)

    def opened(text=None, **options):
        file = editor.folder / "beam.yaml"
        file.unlink(missing_ok=True)
        if text is not None:
            file.write_text(text, encoding="utf-8")
        page = open_page(editor.address, **options)
        expect(page.locator("#page h1")).to_be_visible()
        return page

    return opened
