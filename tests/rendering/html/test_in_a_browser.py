import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from solutiongen.cli.main import commands
from tests.support.browser import DESK, PHONE, accessibility_faults, overflow
from tests.support.cases import ROOT


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder, problems = tmp_path_factory.mktemp("pages"), ROOT / "problems"
    solutions = ["solve", *(problems / f"{name}.yaml" for name in ("two-span", "portal", "in-letters"))]
    for command in (solutions, ["sheet", problems / "homework.yaml"], ["notes", "formulas"]):
        assert CliRunner().invoke(commands, [*map(str, command), "--html", "-o", str(folder)]).exit_code == 0
    return folder


@pytest.mark.parametrize("name", ["two-span", "homework-questions", "notes"])
def test_a_page_is_accessible_on_a_phone(open_page, pages, name):
    assert not accessibility_faults(open_page(pages / f"{name}.html", PHONE))


@pytest.mark.parametrize("name", ["portal", "in-letters", "homework-key", "notes"])
def test_a_page_fits_a_phone_with_no_script_and_no_other_file(open_page, pages, name):
    page = open_page(pages / f"{name}.html", PHONE, java_script_enabled=False)
    assert overflow(page) == 0
    assert [url for url in page.requested if not url.startswith("data:")] == [page.url]
    assert page.locator("math").last.is_visible()


@pytest.mark.parametrize("viewport", [PHONE, DESK], ids=["phone", "desk"])
def test_a_beam_is_shown_once_with_labels_that_can_be_read(open_page, pages, viewport):
    page = open_page(pages / "two-span.html", viewport)
    (label,) = page.locator("figure").first.locator("text:visible", has_text="kN/m").all()
    assert label.evaluate("text => text.getScreenCTM().a * parseFloat(getComputedStyle(text).fontSize)") > 10


def test_the_page_brings_its_own_font_for_mathematics(open_page, pages):
    page = open_page(pages / "two-span.html")
    assert page.evaluate("document.fonts.ready.then(all => [...all].map(font => font.status))") == ["loaded"]


def test_the_switch_reveals_a_step_at_a_time_from_the_keyboard(open_page, pages):
    page = open_page(pages / "two-span.html", reduced_motion="reduce")
    first, answers = page.get_by_text("Clamp every joint"), page.get_by_role("heading", name="Answers")
    page.get_by_role("switch").press("Space")
    assert page.get_by_text("The beam ABC shown").is_visible()
    assert not first.is_visible()

    page.keyboard.press("ArrowRight")
    assert first.is_visible()
    assert page.get_by_role("heading", name="Fixed-end moments").is_visible()
    assert not page.get_by_role("heading", name="Member AB").count()
    assert page.get_by_role("status").inner_text().startswith("Step 1 of")
    assert not accessibility_faults(page)

    page.get_by_role("button", name="Back").click()
    assert not first.is_visible()
    while not page.get_by_role("rowheader", name="FEM").count():
        page.keyboard.press("PageDown")
    assert not page.get_by_role("rowheader", name="Carry-over").count()
    assert not answers.count()

    page.get_by_role("switch").uncheck()
    assert answers.is_visible()


def test_printing_gives_every_step_and_no_controls(open_page, pages, tmp_path):
    page = open_page(pages / "two-span.html")
    page.get_by_role("switch").check()
    page.pdf(path=tmp_path / "printed.pdf")
    printed = " ".join(sheet.extract_text() for sheet in PdfReader(tmp_path / "printed.pdf").pages)
    assert "Answers" in printed
    assert "Next step" not in printed
