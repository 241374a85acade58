"""Moodle XML: a category for each problem, and in it a cloze question for each variant."""

from __future__ import annotations

import base64
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import groupby

from solutiongen.course.quizzes.blanks import Band, Blank
from solutiongen.course.quizzes.markup import XML_DECLARATION, without_svg, xml_bytes
from solutiongen.course.quizzes.pools import Pool, Pools, Variant
from solutiongen.model.faults import Fault, InputError
from solutiongen.model.values import Value
from solutiongen.reading.values.numerals import exact_text
from solutiongen.rendering.html.documents import style_sheet

_OPENING, _CLOSING = XML_DECLARATION + b"<quiz>\n", b"</quiz>\n"
_FILES = "@@PLUGINFILE@@"
_BOX_WIDTH = 10
_MOST_WEIGHT = 1000
_CELL = ' style="padding:0.2em 0.5em 0.2em 0;font-weight:normal;text-align:left;vertical-align:baseline"'


@dataclass
class MoodleFiles:
    contents: list[bytes] = field(default_factory=list)
    notices: list[Fault] = field(default_factory=list)


def moodle_files(quiz: Pools, limit: int) -> MoodleFiles:
    """Each is of at most `limit` bytes and names its own categories, so they import in any order."""
    files, parts, size = MoodleFiles(), list[bytes](), 0
    room = limit - len(_OPENING + _CLOSING)
    for pool in quiz.pools:
        category, is_named = xml_bytes(_category(quiz.title, pool.name)), False
        for question in _fitting_questions(quiz, pool, room - len(category), files.notices):
            if size + len(question) + len(category) * (not is_named) > room:
                files.contents.append(b"".join([_OPENING, *parts, _CLOSING]))
                parts, size, is_named = [], 0, False
            parts.append(question if is_named else category + question)
            size, is_named = size + len(parts[-1]), True
    files.contents.append(b"".join([_OPENING, *parts, _CLOSING]))
    return files


def _fitting_questions(quiz: Pools, pool: Pool, room: int, notices: list[Fault]) -> Iterator[bytes]:
    file, mend = pool.question.source.file, "if your site takes larger files, raise --max-size"
    notice = Fault(file, None, f"its worked solution is too large for one file, and is left out; {mend}")
    for variant in pool.variants:
        question = xml_bytes(_question(quiz, pool, variant, worked=True))
        if len(question) > room:
            question = xml_bytes(_question(quiz, pool, variant, worked=False))
            notices += [notice] * (notice not in notices)
        if len(question) > room:
            raise InputError([Fault(file, None, f"one question of it is too large for a file; {mend}")])
        yield question


def _category(*names: str) -> str:
    # A slash in a name is doubled. The spaces, which Moodle trims, part it from those between names.
    parts = (f" {escape(name, False).replace('/', '//')} " for name in names)
    path = "/".join(part if "/" in part else part.strip() for part in parts)
    return f'<question type="category"><category>{_text(f"$course$/top/{path}")}</category></question>\n'


def _question(quiz: Pools, pool: Pool, variant: Variant, worked: bool) -> str:
    name = escape(f"{pool.name}, variant {variant.id}", False)
    statement, pictures = without_svg(_inert(variant.statement), _FILES)
    directions = _inert(variant.directions(quiz, "moodle", variant.blanks))
    text = _text(f"{statement}<p>{directions}</p>{_table(variant.blanks)}")
    for file, svg in pictures.items():
        content = base64.b64encode(xml_bytes(svg)).decode()
        text += f'<file name="{file}" path="/" encoding="base64">{content}</file>'
    feedback = ""
    if worked and variant.solution:
        solution = f"<h4>{quiz.words('quiz_solution_heading')}</h4>{variant.solution.fragment()}"
        feedback = f"<style>{style_sheet(font=False)}</style>{_inert(solution)}"
    return (
        f'<question type="cloze">\n<name>{_text(name)}</name>\n'
        f'<questiontext format="html">{text}</questiontext>\n'
        f'<generalfeedback format="html">{_text(feedback)}</generalfeedback>\n</question>\n'
    )


def _text(html: str) -> str:
    """Escaping every tag instead would make the file a quarter larger."""
    content = xml_bytes(html).decode().replace("]]>", "]]]]><![CDATA[>")
    return f"<text><![CDATA[{content}]]></text>"


def _inert(html: str) -> str:
    """Without the characters that open a blank, end its feedback, or stand for a file's address."""
    return re.sub(r"[{}~\\@]", lambda found: f"&#{ord(found[0])};", html)


def _table(blanks: Sequence[Blank]) -> str:
    bands = (band for blank in blanks for band in (*blank.accepted, *(m.band for m in blank.mistakes)))
    width = max(_BOX_WIDTH, *(len(exact_text(band.centre)) + 1 for band in bands))
    weighted = zip(blanks, whole_weights([blank.marks for blank in blanks]), strict=True)
    groups = []
    for (part, group), own in groupby(weighted, key=lambda pair: (pair[0].label.part, pair[0].label.group)):
        title = f"({part}) {group}" if part else group
        rows = [f'<tr><th scope="rowgroup" colspan="2"{_CELL}><strong>{_inert(title)}</strong></th></tr>']
        for blank, weight in own:
            label = blank.label
            hint = f" <small>({_inert(label.hint)})</small>" if label.hint else ""
            box = f"{_cloze(blank, weight, width)} {_inert(label.unit)}{hint}"
            rows.append(f'<tr><th scope="row"{_CELL}>{_inert(label.name)}</th><td{_CELL}>{box}</td></tr>')
        groups.append(f"<tbody>{''.join(rows)}</tbody>")
    return f"<table>{''.join(groups)}</table>"


def whole_weights(marks: Sequence[Value]) -> list[int]:
    """The marks themselves if they are whole. Otherwise their proportions, since a weight must be."""
    scale = math.lcm(*(int(share.denominator) for share in marks))
    weights = [int(share * scale) for share in marks]
    if scale == 1:
        return weights
    common = math.gcd(*weights)
    if max(weights) <= _MOST_WEIGHT * common:
        return [weight // common for weight in weights]
    return [math.ceil(weight * _MOST_WEIGHT / max(weights)) for weight in weights]


def _cloze(blank: Blank, weight: int, width: int) -> str:
    if blank.choices:
        words = ["=" * (value == blank.answer) + _within(word) for value, word in enumerate(blank.choices)]
        return f"{{{weight}:MULTICHOICE:{'~'.join(reversed(words))}}}"
    answers = [f"={_band(band)}" for band in blank.accepted]
    answers += [f"{_band(mistake.band)}#{_within(mistake.advice)}" for mistake in blank.mistakes]
    # A box is as wide as its longest alternative, so without this one it would hint at the answer.
    answers.append("-" + "9" * (width - 1) + ":0")
    return f"{{{weight}:NUMERICAL:{'~'.join(answers)}}}"


def _band(band: Band) -> str:
    return f"{exact_text(band.centre)}:{exact_text(band.margin)}"


def _within(html: str) -> str:
    """Inside a blank, Moodle decodes entities once before it takes the words as HTML."""
    return _inert(html).replace("&", "&amp;")
