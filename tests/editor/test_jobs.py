from dataclasses import replace

import pytest

from solutiongen.editor.gallery import gallery
from solutiongen.editor.jobs import Draft, another_variant, answered, redraw
from solutiongen.editor.outline import choices, outline
from solutiongen.methods import every_method, method_named, registered
from tests.support.cases import ROOT
from tests.support.editor import BEAM

VARIED = BEAM.replace("udl: 12", "udl: w") + "parameters:\n  w: [8, 16, 24, 32]\n"


def test_a_redraw_has_the_answer_and_the_methods_that_apply():
    reply = redraw(Draft(BEAM))
    assert "<mn>96</mn>" in reply["html"]  # wL²/8
    assert reply["methods"] == ["moment-distribution"]
    assert {"slope-deflection", "force"} <= set(reply["applying"])
    assert not {"statics", "joints"} & set(reply["applying"])


def test_a_method_that_does_not_apply_is_a_fault_that_still_says_which_do():
    reply = redraw(Draft(BEAM + "method: statics\n"))
    assert [fault["line"] for fault in reply["faults"]] == [7]
    assert "slope-deflection" in reply["applying"]
    assert "html" not in reply


def test_a_bug_is_a_message():
    assert "ZeroDivisionError" in answered(lambda: 1 / 0)["faults"][0]["message"]


def test_another_variant_is_another_and_meets_the_conditions():
    text = VARIED + "require: [w < 30, R_B < 50]\n"  # R_B = 3wL/8 = 3w
    for _ in range(5):
        assert another_variant(Draft(text)) == {"variant": {"w": 1}}
    reply = redraw(Draft(text, variant={"w": 1, "gone": 3}))
    assert reply["values"] == {"w": "16"}
    assert "<mn>128</mn>" in reply["html"]


def test_where_there_is_no_other_variant_the_condition_is_named():
    (fault,) = answered(another_variant, Draft(VARIED + "require: [w < 9]\n"))["faults"]
    assert fault["line"] == 9
    assert "w < 9" in fault["message"]


def test_the_outline_spells_the_pickers_choices_properly():
    reply = outline(
        "# note\nLoad: []\nMethod: Slope Deflection\nstyle: {End moments: Anticlockwise}\nunits: US"
    )
    assert [(entry["key"], entry["line"]) for entry in reply["entries"]][:2] == [("loads", 2), ("method", 3)]
    assert (reply["method"], reply["style"]) == ("slope-deflection", {"end_moments": "anticlockwise"})
    assert reply["units"] == {"force": "kip", "length": "ft"}


def test_the_picker_offers_a_method_that_is_added(monkeypatch):
    monkeypatch.setitem(registered, "new", replace(method_named("statics"), name="new", title="the new way"))
    offered = choices()["methods"]
    assert offered["new"] == "new way"
    assert len(offered) == len(every_method()) - 1  # all but the classification


def test_the_gallery_has_every_example_that_is_a_problem():
    texts = (file.read_text(encoding="utf-8") for file in (ROOT / "problems").rglob("*.yaml"))
    shown = [example for subject in gallery()["subjects"] for example in subject["examples"]]
    assert sorted(example["text"] for example in shown) == sorted(t for t in texts if "\nproblems:" not in t)
    assert all("<path" in example["figure"] for example in shown)


@pytest.mark.parametrize(("folder", "subject"), [("", "Beams and frames"), ("two-hinged", "Two hinged")])
def test_a_folder_is_a_subject(tmp_path, folder, subject):
    (tmp_path / folder).mkdir(exist_ok=True)
    (tmp_path / folder / "one.yaml").write_text(BEAM)
    (found,) = gallery(tmp_path)["subjects"]
    assert (found["name"], found["examples"][0]["title"]) == (subject, "Propped cantilever")


def test_a_beam_is_drawn_a_second_time_only_for_a_narrow_window():
    assert "sg-two-widths" not in redraw(Draft(BEAM))["html"]
    assert "sg-two-widths" in redraw(Draft(BEAM, narrow=True))["html"]
