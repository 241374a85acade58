"""The editor's page, in Chromium."""

import re

import pypdf
import pytest
import yaml

from tests.support.browser import DESK, PHONE, accessibility_faults, overflow
from tests.support.editor import BEAM

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect

VARIED = BEAM.replace("udl: 12", "udl: w") + "parameters:\n  w: [8, 16]\n"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def has_answer(page, number):
    cells = page.locator(".sg-answers td", has_text=re.compile(rf"^−?{number}(\.0+)?$"))
    expect(cells.first).to_be_attached()


def test_typing_redraws_and_a_fault_leaves_the_last_good_page(visit, editor):
    page = visit(BEAM)
    has_answer(page, 96)  # wL²/8
    page.fill("#text", BEAM.replace("udl: 12", "udl: 20"))
    has_answer(page, 160)

    page.fill("#text", BEAM.replace("roller", "rollr"))
    expect(page.locator("#faults")).to_contain_text("Fault on line 4 rollr is not a kind of support")
    expect(page.locator("#numbers .fault")).to_have_text("4")
    expect(page.locator("#state")).to_have_text("Showing the last good solution")
    has_answer(page, 160)

    page.click("#faults button")
    page.keyboard.press("End")
    for key in ("ArrowLeft", "ArrowLeft", "e"):
        page.keyboard.press(key)
    has_answer(page, 96)
    expect(page.locator("#faults li")).to_have_count(0)
    assert all(url.startswith((f"http://127.0.0.1:{editor.port}/", "data:")) for url in page.requested)


def test_a_patched_page_is_the_page_that_a_fresh_one_is(visit):
    markup = """() => {
        const attributes = (node) => [...node.attributes].map((one) => `${one.name}=${one.value}`).sort();
        const shape = (node) => node.data ?? [node.namespaceURI, node.nodeName,
            node.nodeName === "SECTION" || attributes(node), [...node.childNodes].map(shape)];
        return JSON.stringify(shape(document.getElementById("page")));
    }"""
    other = BEAM.replace("[8]", "[5, 2]").replace("roller", "roller, free") + "method: force\n"
    page = visit(BEAM)
    page.fill("#text", other)
    expect(page.locator("#page")).to_contain_text("force method")
    assert page.evaluate(markup) == visit(other).evaluate(markup)


def test_a_keystroke_cancels_a_slow_problem(visit):
    page = visit(BEAM)
    spans = [4 + place % 7 / 10 for place in range(100)]
    slow = {"beam": {"spans": spans, "supports": ["pin"] * 101}, "loads": [{"udl": 3}], "method": "all"}
    with page.expect_event("requestfailed", lambda request: request.url.endswith("/redraw")):
        with page.expect_request("**/redraw"):
            page.fill("#text", yaml.safe_dump(slow, default_flow_style=None))
        page.fill("#text", BEAM.replace("udl: 12", "udl: 20"))
    has_answer(page, 160)
    expect(page.locator("#state")).to_be_empty()


def test_the_users_words_stay_words(visit):
    words = "<img src=x onerror=alert(1)> </svg><b>&amp;"
    page = visit(BEAM)
    page.fill("#text", BEAM.replace("Propped cantilever", f"'{words}'") + f"text: '$\\text{{{words}}}$'\n")
    expect(page.locator("#page h1")).to_have_text(words)
    page.fill("#text", BEAM + f"'{words}': 1\n")
    expect(page.locator("#faults code").first).to_contain_text("<img src=x")
    assert page.locator("img").count() == 0


def test_the_pickers_write_into_the_text_and_follow_it(visit):
    page = visit(BEAM)
    expect(page.locator("#method optgroup")).to_contain_text("Method of joints")
    page.select_option("#method", "slope-deflection")
    page.click("#style summary")
    page.get_by_label("End moments are positive").select_option("anticlockwise")
    expect(page.locator("#text")).to_have_value(
        BEAM + "method: slope-deflection\nstyle: {end_moments: anticlockwise}\n"
    )
    expect(page.locator("#page")).to_contain_text("anticlockwise positive")
    page.get_by_label("End moments are positive").select_option("clockwise")
    page.select_option("#method", "")
    expect(page.locator("#text")).to_have_value(BEAM)

    page.fill("#text", BEAM + "method: flexibility\n")
    expect(page.locator("#method")).to_have_value("force")


def test_another_variant_is_drawn_and_downloaded(visit):
    page = visit(VARIED)
    has_answer(page, 64)
    press(page, "Another variant")
    expect(page.locator("#values")).to_have_text("w = 16")
    has_answer(page, 128)
    with page.expect_download() as started:
        press(page, "Download TeX")
    assert started.value.suggested_filename == "beam.tex"
    assert "128" in started.value.path().read_text(encoding="utf-8")
    press(page, "First values")
    has_answer(page, 64)
    assert page.input_value("#text") == VARIED


def test_a_newcomer_gets_from_the_form_to_a_pdf_by_keyboard(visit):
    page = visit()

    def tab_to(label, *keys):
        for _ in range(40):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.ariaLabel") == label:
                break
        for key in keys:
            page.keyboard.type(key)

    tab_to("Title", "Week one")
    tab_to("Length of AB", "4")
    tab_to("Support at A", "p")
    tab_to("Remove load 2", " ")
    has_answer(page, 12)  # wL²/16, with one of two equal spans loaded
    with page.expect_download(timeout=60_000) as started:
        page.keyboard.press("Control+Enter")
    assert "Week one" in pypdf.PdfReader(started.value.path()).pages[0].extract_text()


def test_an_example_can_be_undone_and_does_not_replace_the_file_unasked(visit, editor):
    page = visit(BEAM)
    press(page, "Examples")
    page.get_by_label("Search the examples").fill("howe joints")
    page.locator("#subjects").get_by_role("button", name="A Howe truss").first.click()
    expect(page.locator("#page h1")).to_have_text("A Howe truss")
    press(page, "Save")
    expect(page.locator("#naming")).to_contain_text("beam.yaml holds another problem")
    page.keyboard.press("Escape")
    page.keyboard.press("Control+z")
    expect(page.locator("#text")).to_have_value(BEAM)
    assert (editor.folder / "beam.yaml").read_text() == BEAM


def test_unsaved_text_survives_a_reload_and_a_closed_tab_and_is_then_saved(visit, editor):
    page, mine = visit(BEAM), BEAM + "# mine\n"
    page.fill("#text", mine)
    page.reload()
    expect(page.locator("#text")).to_have_value(mine)
    context = page.context
    page.close()
    (page := context.new_page()).goto(editor.address)
    expect(page.locator("#banners")).to_contain_text("restored")
    expect(page.locator("#file-state")).to_have_text("unsaved changes")
    page.keyboard.press("Control+s")
    expect(page.locator("#file-state")).to_have_text("saved")
    assert (editor.folder / "beam.yaml").read_text() == mine
    assert page.evaluate("localStorage.length") == 0


def test_a_change_elsewhere_is_followed_and_never_written_over(visit, editor):
    page, file = visit(BEAM), editor.folder / "beam.yaml"
    file.write_text(BEAM + "# theirs\n")
    expect(page.locator("#text")).to_have_value(BEAM + "# theirs\n")

    page.fill("#text", BEAM + "# mine\n")
    file.write_text(BEAM + "# theirs again\n")
    page.reload()
    expect(page.locator("#file-banner")).to_contain_text("changed elsewhere")
    press(page, "Save")
    page.get_by_label("File name").fill("beam")
    page.keyboard.press("Enter")
    expect(page.locator("#naming-fault")).to_contain_text("exists already")
    page.get_by_label("File name").fill("mine")
    page.keyboard.press("Enter")
    expect(page.locator("#file-name")).to_have_text("mine.yaml")
    assert file.read_text() == BEAM + "# theirs again\n"
    assert (editor.folder / "mine.yaml").read_text() == BEAM + "# mine\n"
    page.reload()
    expect(page.locator("#file-name")).to_have_text("mine.yaml")


def test_the_page_says_when_the_editor_has_stopped(visit):
    page = visit(BEAM)
    page.route(re.compile(".*"), lambda route: route.abort())
    page.fill("#text", BEAM + "# more\n")
    expect(page.locator("#banners")).to_contain_text("The editor has stopped")
    expect(page.locator("#state")).to_have_text("Showing the last good solution")


@pytest.mark.parametrize("viewport", [DESK, PHONE], ids=["desk", "phone"])
def test_every_view_is_accessible_and_fits(visit, viewport):
    page = visit(VARIED + "style: {detail: answers}\n", viewport=viewport)

    def check():
        assert (accessibility_faults(page), overflow(page)) == ({}, 0)

    page.fill("#text", VARIED.replace("[8]", "[-8]"))
    expect(page.locator("#faults li")).to_be_visible()
    page.click("#keys summary")
    check()
    page.get_by_role("tab", name="Text").press("ArrowLeft")
    expect(page.locator("#faults")).to_contain_text("Fault in the spans")
    page.click("#style summary")
    check()
    press(page, "Save as…")
    check()
    page.keyboard.press("Escape")
    press(page, "Examples")
    expect(page.locator("#subjects li").first).to_be_visible()
    check()
