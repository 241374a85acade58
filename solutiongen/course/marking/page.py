"""What a student's page of `marking.pdf` says of each question."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.marking.numbers import AskedNumber
from solutiongen.course.marking.scheme import scheme_of
from solutiongen.course.marking.tables import accepted, bare_unit, figures, marking_table
from solutiongen.course.marking.thumbnails import WIDTH, thumbnails
from solutiongen.reading.values.numerals import readable_text
from solutiongen.rendering.latex.pictures import picture
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.working.notation import plain_text

_IN_WORDS = (
    "classification",
    "peaks",
    "contraflexure",
    "ordinates",
)  # groups whose names are too long for a column
_LONGEST_CHECKPOINT = 400  # characters


def marking_entry(guide: MarkingGuide, drawn: Mapping[str, str], templates: Templates) -> dict[str, Any]:
    solution = guide.solution
    asked = [number for number in guide.numbers if number.item]
    tabulated = [number for number in asked if number.group not in _IN_WORDS]
    labels = [str(templates.words("marking_row", {"row": row})) for row in ("exact", "from", "to")]
    scheme = scheme_of(guide.question, solution.problem, solution.body)
    scene = thumbnails(solution.working)
    return {
        "style": solution.problem.style,
        "tolerance": readable_text(guide.question.tolerance * 100),
        "drawn": drawn,
        "checkpoints": checkpoints_of(guide, templates),
        "scheme": [
            (guide.words(guide.sections[place], templates), readable_text(marks))
            for place, marks in sorted(scheme.items())
            if place in guide.sections
        ],
        "diagrams": Latex(picture(scene)) if scene else "",
        "diagrams_width": f"{WIDTH:g}",
        "table": marking_table(guide, tabulated, labels, templates),
        "others": [_in_words(guide, number) for number in asked if number.group in _IN_WORDS],
    }


def checkpoints_of(guide: MarkingGuide, templates: Templates) -> list[dict[str, Any]]:
    """Without any that would fill the page."""
    return [
        {"label": guide.words(point.label, templates), "pairs": point.values, "unit": point.unit}
        for point in guide.solution.checkpoints()
        if sum(len(plain_text(value)) for _, value in point.values) <= _LONGEST_CHECKPOINT
    ]


def _in_words(guide: MarkingGuide, number: AskedNumber) -> dict[str, Any]:
    exactly = number.in_letters or number.kind == "count"
    return {
        "name": number.answer.name,
        "is_place": number.is_place,
        "value": figures(guide, number),
        "unit": Latex(bare_unit(number)),
        "range": None if exactly else accepted(number),
    }
