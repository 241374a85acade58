"""A chapter's numbered steps are those of its worked example, under the same headings."""

import re

import pytest

from solutiongen.course.notes.practice import topic_example
from solutiongen.methods import chapters
from solutiongen.model.style import Style
from solutiongen.rendering.templates import templates_in
from tests.course.notes.test_printed_theory import printed

TOPICS = ["shear-moment", "three-moment", "fixed-end", "slope-deflection", "stiffness", "sway"]
STYLES = [Style(), Style(end_moments="anticlockwise", bending="hogging", pinned_ends="propped")]


@pytest.mark.parametrize("style", STYLES, ids=["usual", "other"])
@pytest.mark.parametrize("topic", TOPICS)
def test_the_example_takes_the_chapters_steps(topic, style):
    taught = re.findall(r"\\ntitem\{\\textbf\{(.*?)\.\}", printed(topic, style).replace("{-}", "-"))
    example = topic_example(chapters()[topic], style, templates_in()).body
    worked = re.findall(r"\\sgsection\{(\d+)\}\{(.*?)\}", example)
    assert worked == [(str(number), title) for number, title in enumerate([*taught, "Answers"], 1)]


def test_moment_distribution_teaches_and_works_a_couple_on_a_joint():
    example = topic_example(chapters()["stiffness"], Style(), templates_in()).body
    for words in ("Joint couple", r"M^{\mathrm{bal}}_{BA}"):
        assert words in printed("stiffness", Style())
        assert words in example
