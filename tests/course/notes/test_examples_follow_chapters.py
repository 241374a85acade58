"""A chapter's numbered steps are those of its worked example, under the same headings."""

import re

import pytest

from solutiongen.course.notes.practice import topic_example
from solutiongen.methods import chapters
from solutiongen.model.style import Style
from solutiongen.rendering.templates import templates_in
from tests.course.notes.test_printed_theory import printed

STYLES = [Style(), Style(end_moments="anticlockwise", bending="hogging", pinned_ends="propped")]


def symbols(latex):
    """The letters in its mathematics, with their primes but without their subscripts."""
    maths = " ".join(re.findall(r"\$(.*?)\$|$", latex) + re.findall(r"\\sg(?:line|eq)\b.*", latex))
    maths = re.sub(r"_(\{[^{}]*\}|\w)", "", maths)
    greek = set(re.findall(r"\\(?:theta|[dD]elta|psi|phi|alpha)", maths))
    return greek | set(re.findall(r"[A-Za-z]'?", re.sub(r"\\[A-Za-z]+", " ", maths)))


@pytest.mark.parametrize("style", STYLES, ids=["usual", "other"])
@pytest.mark.parametrize("topic", list(chapters()))
def test_the_example_takes_the_chapters_steps(topic, style):
    method = printed(topic, style).replace("{-}", "-").rpartition(r"\ntsteps")[2]
    taught = re.findall(r"\\ntitem\{\\textbf\{(.*?)\.?\}", method)
    assert len(taught) == method.count(r"\ntitem")
    example = topic_example(chapters()[topic], style, templates_in()).body
    worked = re.findall(r"\\sgsection\{(\d+)\}\{(.*?)\}", example)
    assert [int(number) for number, _ in worked] == list(range(1, len(taught) + 2))
    for step, (_, title) in zip([*taught, "Answers"], worked, strict=True):
        # The example's heading may go on to name its own joints or bars.
        assert step.lower() in title.replace("{-}", "-").lower()
    assert symbols(method) <= symbols(example)


def test_moment_distribution_teaches_and_works_a_couple_on_a_joint():
    example = topic_example(chapters()["stiffness"], Style(), templates_in()).body
    for words in ("Joint couple", r"M^{\mathrm{bal}}_{BA}"):
        assert words in printed("stiffness", Style())
        assert words in example
