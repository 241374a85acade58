"""The form, and the rewriting of the text behind it and behind the pickers."""

import json

import pytest
import yaml

import solutiongen
from solutiongen.reading.problems.problem_file import ProblemFile
from tests.support.cases import ROOT
from tests.support.editor import BEAM

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def fill(page, fields):
    for label, value in fields.items():
        field = page.get_by_label(label, exact=True).and_(page.locator("input, select"))
        (field.select_option if field.evaluate("one => one.matches('select')") else field.fill)(value)


def written(page):
    solutiongen.loads(text := page.input_value("#text"))
    return yaml.safe_load(text)


def test_a_beam_is_built(visit):
    page = visit()
    press(page, "Add a span")
    expect(page.get_by_label("Length of CD")).to_be_focused()
    page.get_by_label("Hinge at B").check()
    press(page, "Add a load")
    fill(
        page, {"Units": "kip ft", "Stiffness of AB": "2EI", "Support at D": "free", "Kind, load 3": "linear"}
    )
    fill(
        page,
        {"On, load 3": "", "End (kip/ft), load 3": "3", "From (ft), load 3": "2", "Direction, load 3": "up"},
    )
    fill(page, {"On, load 2": "joint D", "Ask only for": "reactions, theta_C"})
    assert written(page) == {
        "title": "A continuous beam",
        "units": {"force": "kip", "length": "ft"},
        "beam": {
            "spans": [6, 4, 4],
            "supports": ["fixed", "roller", "roller", "free"],
            "EI": ["2EI", "EI", "EI"],
        },
        "hinges": ["B"],
        "loads": [
            {"member": "AB", "udl": 12},
            {"joint": "D", "point": 30},
            {"linear": [0, 3], "from": 2, "direction": "up"},
        ],
        "find": ["reactions", "theta_C"],
    }
    press(page, "Remove last")
    assert len(written(page)["loads"]) == 2


def test_a_frame_is_built(visit):
    page = visit()
    press(page, "Frame")
    press(page, "Add a joint")
    fill(page, {"x of E": "8", "Kind, load 2": "settlement", "E": "200 GPa", "I": "80e6 mm^4"})
    frame = written(page)
    assert (frame["joints"]["E"], frame["members"]["CE"]) == ([8, 4], "EI")
    assert frame["loads"][1] == {"joint": "D", "settlement": "10 mm"}
    press(page, "Remove joint D")
    frame = written(page)
    assert (list(frame["members"]), frame["supports"], len(frame["loads"])) == (
        ["AB", "BC", "CE"],
        {"A": "fixed"},
        1,
    )


def test_a_truss_is_built_and_a_fault_is_shown_at_its_load(visit):
    page = visit()
    press(page, "Truss")
    press(page, "Add a joint")
    assert written(page)["bars"][-2:] == ["CE", "DE"]
    expect(page.locator("#method option:checked")).to_have_text("Automatic: method of joints")
    fill(page, {"Size (kN), load 2": "1,5"})
    expect(page.locator("#faults")).to_contain_text("Fault in load 2")
    expect(page.locator(".load.fault input")).to_have_value("1,5")
    press(page, "Undo")
    expect(page.get_by_label("Size (kN), load 2")).to_have_value("12")


def test_what_the_form_has_no_field_for_is_kept(visit):
    text = (
        "# Week 3\ntitle: Kept   # the heading\nparameters: {w: [4, 5]}\n"
        "beam:\n  length: 10.3  # metres\n  supports: {0: fixed, 6.1: {spring: 900}, 10.3: roller}\n"
        "hinges: [8]\nEI: 5000\n\n"
        "loads:\n  - {udl: w}  # dead\n  - {member: AB, distributed: x^2}  # odd\n# end\n"
    )
    page = visit(text)
    page.click("#form-tab")
    fill(page, {"Size (kN/m), load 1": "2w"})
    assert page.input_value("#text") == text.replace("{udl: w}  #", "{udl: 2w} #")
    fill(page, {"Length of CD": "3"})
    beam = {"spans": [6.1, 1.9, 3], "supports": ["fixed", {"spring": 900}, "free", "roller"]}
    assert (written(page)["beam"], written(page)["hinges"]) == (beam, ["C"])
    assert "# metres" in page.input_value("#text")


def test_any_title_is_read_back_as_typed(visit):
    page = visit()
    for title in [
        "a: b #c",
        "null",
        "- x",
        "*y",
        "[1], {2}",
        "'q'",
        'say "it"',
        r"$\theta_B$",
        "Poutre à 3, 4",
        "é:",
    ]:
        fill(page, {"Title": title})
        assert solutiongen.loads(page.input_value("#text")).title == title


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(yaml.safe_load(BEAM)),
        json.dumps(yaml.safe_load(BEAM), indent=0),
        "".join(f"  {line}\n" for line in BEAM.splitlines()),
        f"---\n{BEAM}Method:\n  force\n...",
    ],
    ids=["JSON", "JSON in lines", "indented", "marked"],
)
def test_a_picker_writes_into_any_layout(visit, text):
    page = visit(text)
    page.select_option("#method", "three-moment")
    expect(page.locator("#page")).to_contain_text("three moments")
    assert written(page) == yaml.safe_load(BEAM) | {"method": "three-moment"}


def test_every_example_means_the_same_after_the_form_has_written_all_of_it(visit):
    texts = [file.read_text(encoding="utf-8") for file in sorted((ROOT / "problems").rglob("*.yaml"))]
    texts = [text for text in texts if "\nproblems:" not in text]
    rewrite = """async (texts) => {
        const base = document.querySelector("script").src;
        const names = ["server", "rewriting", "form-beam", "form-frame", "form-loads", "form-fields"];
        const modules = await Promise.all(names.map((name) => import(new URL(`${name}.js`, base))));
        const m = Object.assign({}, ...modules);
        return Promise.all(texts.map(async (text) => {
            const { entries } = await m.ask("outline", { text });
            const given = new Map(entries.map(({ key, value }) => [key, value]));
            try {
                const structure = given.has("beam") ? new m.Beam(given) : new m.Frame(given);
                const changes = new Map([...structure.entries(), ...new m.Loads(given, structure).entries()]);
                return m.rewritten(text, entries.map((entry) => ({ ...entry, value: "other" })), changes);
            } catch (error) {
                if (!(error instanceof m.Unsuited)) throw error;
            }
        }));
    }"""
    pairs = [pair for pair in zip(texts, visit().evaluate(rewrite, texts), strict=True) if pair[1]]
    assert len(pairs) > 0.8 * len(texts)
    for before, after in pairs:
        assert meaning(after) == meaning(before), after
        assert after.count("#") == before.count("#")


def meaning(text):
    problem = ProblemFile.from_text(text).build()
    structure = problem.structure
    return repr(
        (structure.joints, structure.members_and_bars, sorted(structure.supports.items()), problem.loads)
    )
