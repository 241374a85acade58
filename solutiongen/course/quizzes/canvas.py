"""A QTI 1.2 package, in the shape of Canvas's own export.

A numerical question has one box, and each group picks its variant by itself. So each asked number is a
group, and each of its items has the whole statement.
"""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from html import escape
from xml.etree.ElementTree import Element, tostring

from solutiongen.course.quizzes.blanks import Band, Blank
from solutiongen.course.quizzes.markup import (
    XML_DECLARATION,
    as_text,
    digest,
    without_svg,
    xml_bytes,
)
from solutiongen.course.quizzes.pools import Pool, Pools, Variant
from solutiongen.model.values import ZERO, Value
from solutiongen.reading.report import refusal
from solutiongen.reading.values.numerals import exact_text

_QUIZ, _FILES = "quiz.xml", "files"
_QTI, _MANIFEST = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2", "http://www.imsglobal.org/xsd/imscp_v1p1"
# Canvas throws away a question's text past 16384 characters, counted after it has lengthened the links,
# and will not save feedback past 5120.
_LONGEST_TEXT, _LONGEST_FEEDBACK = 15_000, 5_000
_RESPONSE = "response1"


@dataclass(frozen=True)
class Group:
    """Each student is given one of its items."""

    title: str
    points: Value
    items: list[tuple[Variant, Blank]]


def groups_of(pool: Pool, one_number: bool) -> list[Group]:
    """A group for each asked number or, with `one_number`, for each part."""
    found: dict[str, list[tuple[Variant, Blank]]] = {}
    for variant in pool.variants:
        for blank in variant.blanks:
            part = f" ({blank.label.part})" if blank.label.part else ""
            title = f"{pool.name}{part}" + ("" if one_number else f": {blank.key}")
            found.setdefault(title, []).append((variant, blank))
    # A peak that only some variants have takes marks from others, so the groups share them on average.
    shares = {title: sum((blank.marks for _, blank in items), ZERO) for title, items in found.items()}
    scale = pool.marks / sum(shares.values(), ZERO)
    groups, before = [], ZERO
    for title, items in found.items():
        after = before + shares[title] * scale
        if one_number:  # a whole problem's marks are not given for guessing a zero, or yes
            items = [(v, blank) for v, blank in items if blank.answer and not blank.choices] or items
        groups.append(Group(title, round(after, 2) - round(before, 2), items))
        before = after
    return groups


def canvas_package(quiz: Pools, one_number: bool) -> bytes:
    files: dict[str, str] = {}
    sections = []
    for pool in quiz.pools:
        shown = {variant.id: _shown(quiz, pool, variant, files) for variant in pool.variants}
        for group in groups_of(pool, one_number):
            items = [_item(quiz, pool, group, v, blank, *shown[v.id]) for v, blank in group.items]
            sections.append(_section(group, items))
    # Canvas knows a quiz that it has already imported by these identifiers, so they follow the content.
    name = "quiz" + digest(quiz.title, *(section.get("ident", "") for section in sections))
    root = _element("section", *sections, ident="root_section")
    document = _element(
        "questestinterop", _element("assessment", root, ident=name, title=quiz.title), xmlns=_QTI
    )
    contents = {
        "imsmanifest.xml": _document(_manifest(name, list(files))),
        _QUIZ: _document(document),
    }
    return _zipped(contents | {path: xml_bytes(text) for path, text in sorted(files.items())})


def _shown(quiz: Pools, pool: Pool, variant: Variant, files: dict[str, str]) -> tuple[str, str]:
    """The statement, and a link to the worked solution. What they point to is added to `files`."""
    statement, pictures = without_svg(variant.statement, _FILES)
    files |= {f"{_FILES}/{name}": svg for name, svg in pictures.items()}
    if not variant.solution:
        return statement, ""
    title = f"{pool.name}, variant {variant.id}"
    body = f'<h1 class="sg-title">{escape(title)}</h1>{variant.statement}{variant.solution.body}'
    page = replace(variant.solution, title=title, body=body).page(font=False)
    path = f"{_FILES}/solution-{digest(page)}.html"
    files[path] = page
    return statement, f'<p><a href="{path}" target="_blank">{quiz.words("quiz_solution")}</a></p>'


def _section(group: Group, items: Sequence[Element]) -> Element:
    points = _element("selection_extension", _element("points_per_item", exact_text(group.points)))
    selection = _element(
        "selection_ordering", _element("selection", _element("selection_number", "1"), points)
    )
    ident = "group" + digest(*(item.get("ident", "") for item in items))
    return _element("section", selection, *items, ident=ident, title=group.title)


def _item(
    quiz: Pools, pool: Pool, group: Group, variant: Variant, blank: Blank, statement: str, link: str
) -> Element:
    label = blank.label
    unit = f" <strong>{label.unit}</strong>" if label.unit and not blank.choices else ""
    asked = f"<strong>{label.name}</strong>" + (f" = …{unit}" if unit else "")
    asked += f" ({label.hint})" if label.hint else ""
    title = f"({label.part}) {label.group}" if label.part else label.group
    directions = "" if blank.choices else f"<p>{variant.directions(quiz, 'canvas', [blank])}</p>"
    text = f"<div>{statement}<p>{quiz.words('quiz_only')}</p><p>{title}: {asked}</p>{directions}</div>"
    if len(text) > _LONGEST_TEXT:
        cause = f"its statement comes to {len(text)} characters of HTML, and Canvas would discard it"
        raise refusal(pool.question.source.file, None, f"{cause}; shorten it to {_LONGEST_TEXT}")
    answer = blank.choices[int(blank.answer)] if blank.choices else f"{_printed(blank.answer)} {label.unit}"
    feedback = {"general_fb": f"<p>{quiz.words('quiz_answer')} {answer.strip()}.</p>{link}"}
    if slips := _slips(quiz, blank):
        feedback["general_incorrect_fb"] = slips
    fields = {
        "question_type": "multiple_choice_question" if blank.choices else "numerical_question",
        "points_possible": exact_text(group.points),
    }
    metadata = (
        _element("qtimetadatafield", _element("fieldlabel", key), _element("fieldentry", entry))
        for key, entry in fields.items()
    )
    name = f"{pool.name}, variant {variant.id}: {blank.key}"
    return _element(
        "item",
        _element("itemmetadata", _element("qtimetadata", *metadata)),
        _element("presentation", _material(text), _response(blank)),
        _element("resprocessing", *_processing(blank, bool(slips))),
        *(_element("itemfeedback", _element("flow_mat", _material(h)), ident=i) for i, h in feedback.items()),
        ident="item" + digest(quiz.title, name, text),
        title=name,
    )


def _printed(value: Value) -> str:
    return exact_text(value).replace("-", "−")


def _slips(quiz: Pools, blank: Blank) -> str:
    """Canvas marks every number that a question lists as right, so any wrong answer is shown all these."""
    html = ""
    for mistake in blank.mistakes:
        more = f"<p>{quiz.words('quiz_if', number=exact_text(mistake.band.centre))} {mistake.advice}</p>"
        html += more if len((html + more).encode()) <= _LONGEST_FEEDBACK else ""
    return html


def _material(html: str, kind: str = "text/html") -> Element:
    return _element("material", _element("mattext", html, texttype=kind))


def _choice(value: int) -> str:
    return str(value + 1)  # Canvas keeps these as the numbers of its answers


def _response(blank: Blank) -> Element:
    if not blank.choices:
        box = _element("render_fib", _element("response_label", ident="answer1"), fibtype="Decimal")
        return _element("response_str", box, ident=_RESPONSE, rcardinality="Single")
    labels = [
        _element("response_label", _material(as_text(word), "text/plain"), ident=_choice(value))
        for value, word in enumerate(blank.choices)
    ]
    choices = _element("render_choice", *reversed(labels))
    return _element("response_lid", choices, ident=_RESPONSE, rcardinality="Single")


def _processing(blank: Blank, has_slips: bool) -> Iterator[Element]:
    def condition(test: Element, outcome: Element, goes_on: str) -> Element:
        return _element("respcondition", _element("conditionvar", test), outcome, **{"continue": goes_on})

    def always(feedback: str) -> Element:
        shown = _element("displayfeedback", feedbacktype="Response", linkrefid=feedback)
        return condition(_element("other"), shown, "Yes")

    score = _element("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    yield _element("outcomes", score)
    yield always("general_fb")
    chosen = _element("varequal", _choice(int(blank.answer)), respident=_RESPONSE)
    for test in [chosen] if blank.choices else map(_within, blank.accepted):
        yield condition(test, _element("setvar", "100", action="Set", varname="SCORE"), "No")
    if has_slips:
        yield always("general_incorrect_fb")


def _within(band: Band) -> Element:
    def compared(tag: str, value: Value) -> Element:
        return _element(tag, exact_text(value), respident=_RESPONSE)

    ends = compared("vargte", band.centre - band.margin), compared("varlte", band.centre + band.margin)
    return _element("or", compared("varequal", band.centre), _element("and", *ends))


def _manifest(name: str, paths: Sequence[str]) -> Element:
    """A file that it does not list is not imported."""
    resources = [_element("resource", _element("file", href=_QUIZ), identifier=name, type="imsqti_xmlv1p2")]
    resources += [
        _element("resource", _element("file", href=path), identifier=f"file{n}", type="webcontent", href=path)
        for n, path in enumerate(sorted(paths), 1)
    ]
    metadata = _element("metadata", _element("schema", "IMS Content"), _element("schemaversion", "1.1.3"))
    parts = metadata, _element("organizations"), _element("resources", *resources)
    return _element("manifest", *parts, identifier=f"manifest-{name}", xmlns=_MANIFEST)


def _element(tag: str, *content: Element | str, **attributes: str) -> Element:
    made = Element(tag, attributes)
    made.text = "".join(part for part in content if isinstance(part, str)) or None
    made.extend(part for part in content if isinstance(part, Element))
    return made


def _document(root: Element) -> bytes:
    return XML_DECLARATION + xml_bytes(tostring(root, encoding="unicode"))


def _zipped(contents: dict[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        for path, content in contents.items():
            entry = zipfile.ZipInfo(path)  # with a fixed date, so that the same quiz gives the same bytes
            entry.external_attr = 0o100644 << 16
            package.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
