"""Quiz files read and marked by the rules of Moodle's and Canvas's importers. It uses none of our code."""

import base64
import html
import re
import zipfile
from dataclasses import dataclass, field
from decimal import Decimal
from html.parser import HTMLParser
from xml.etree import ElementTree

_OPENS = re.compile(
    r"\{(\d*):(NUMERICAL|NM|MULTICHOICE\w*|MC\w*|SHORTANSWER\w*|SAC?|MWC?|MULTIRESPONSE\w*|MR\w*):"
)
_CREDIT = re.compile(r"=|%(-?\d+)%")
_NUMBER = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"


@dataclass
class Alternative:
    credit: Decimal
    answer: str
    margin: Decimal = Decimal(0)
    feedback: str = ""


@dataclass
class Gap:
    weight: int
    kind: str
    alternatives: list

    @property
    def shown(self):
        """What Moodle gives as the correct answer."""
        return next(one.answer for one in self.alternatives if one.credit == 1)

    @property
    def width(self):
        return max(len(one.answer) for one in self.alternatives)

    def match(self, typed):
        """The first alternative that fits."""
        for one in self.alternatives:
            if self.kind == "NUMERICAL" and one.answer != "*":
                if abs(Decimal(str(typed)) - Decimal(one.answer)) <= one.margin:
                    return one
            elif one.answer in ("*", typed):
                return one
        return Alternative(Decimal(0), "")


@dataclass
class Cloze:
    category: tuple
    name: str
    text: str  # with {#1}, {#2}... where the gaps were
    gaps: list
    files: dict
    feedback: str

    def rows(self):
        """The gaps by the words that head their rows, each with the words after it."""
        found = re.findall(r'<th scope="row"[^>]*>(.*?)</th><td[^>]*>\{#(\d+)\}(.*?)</td>', self.text)
        return {words(name): (self.gaps[int(place) - 1], words(after)) for name, place, after in found}


def words(markup):
    markup = markup.replace("<sub>", "_").replace("<sup>", "^")
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def _until(text, start, stops, escapes):
    place = start
    while text[place] not in stops or text[:place].endswith(escapes):
        place += 1
    return text[start:place], place


def _decoded(text):
    return html.unescape(text).replace("\\}", "}").replace("\\#", "#")


def _gap(text, opening):
    gap, place = Gap(int(opening[1] or 1), opening[2], []), opening.end()
    while True:
        credit = _CREDIT.match(text, place)
        share = Decimal(credit[1] or 100) / 100 if credit else Decimal(0)
        answer, place = _until(text, credit.end() if credit else place, "~#}", ("\\", "&", "&amp;"))
        feedback, place = _until(text, place + 1, "~}", ("\\",)) if text[place] == "#" else ("", place)
        margin = 0
        if gap.kind == "NUMERICAL" and answer != "*":
            numbers = re.fullmatch(rf"({_NUMBER})(?::({_NUMBER}))?", answer)
            assert numbers, f"{answer} is neither a number nor a star"
            answer, margin = numbers[1], numbers[2] or 0
        gap.alternatives.append(Alternative(share, _decoded(answer), Decimal(margin), _decoded(feedback)))
        place += 1
        if text[place - 1] == "}":
            assert any(one.credit == 1 for one in gap.alternatives)
            assert gap.kind == "NUMERICAL" or len(gap.alternatives) > 1
            return gap, place


def read_cloze(text):
    assert not re.search(r"\{#\d+\}", text), "this would be taken for the place of a gap"
    gaps = []
    while opening := _OPENS.search(text):
        gap, end = _gap(text, opening)
        gaps.append(gap)
        text = f"{text[: opening.start()]}{{#{len(gaps)}}}{text[end:]}"
    assert gaps
    return text, gaps


def read_moodle(*paths):
    questions = []
    for path in paths:
        root, category = ElementTree.parse(path).getroot(), None
        assert root.tag == "quiz"
        for node in root:
            if node.get("type") == "category":
                names = re.split(r"(?<!/)/(?!/)", node.findtext("category/text"))
                category = tuple(words(name.replace("//", "/")) for name in names)
                assert max(map(len, names)) < 1333
                continue
            assert (node.get("type"), node.find("questiontext").get("format")) == ("cloze", "html")
            assert category, "the question would go to the default category"
            text, gaps = read_cloze(node.findtext("questiontext/text"))
            files = {f.get("name"): base64.b64decode(f.text) for f in node.findall("questiontext/file")}
            assert set(re.findall(r'@@PLUGINFILE@@/?([^"]*)', text)) == set(files)
            name, feedback = words(node.findtext("name/text")), node.findtext("generalfeedback/text")
            questions.append(Cloze(category, name, text, gaps, files, feedback))
    return questions


# The part of Canvas's list that matters here. It has no svg, and no width for an mspace.
_KEPT = {"a": "href target", "img": "src alt width height", "math": "display displaystyle"}
_KEPT |= {"mo": "form lspace rspace stretchy symmetric minsize maxsize", "mi": "mathvariant"}
_KEPT |= dict.fromkeys(["div", "p", "span", "i", "b", "em", "strong", "small", "sub", "sup", "br"], "")
_KEPT |= dict.fromkeys(["figure", "figcaption", "code", "mn", "mrow", "mfrac", "msqrt", "mroot"], "")
_KEPT |= dict.fromkeys(["msub", "msup", "msubsup", "mtext", "mspace"], "")
_KEPT_STYLES = {
    "background",
    "font-family",
    "font-size",
    "height",
    "margin",
    "max-width",
    "text-align",
    "white-space",
}


class _Sanitiser(HTMLParser):
    """Fails on whatever Canvas would strip."""

    def __init__(self, markup, files):
        super().__init__()
        self.files = files
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        for name, value in attributes:
            assert name in ("style", "class", *_KEPT[tag].split()), (tag, name)
            assert name not in ("src", "href") or value in self.files
            assert name != "style" or {rule.split(":")[0] for rule in value.split(";")} <= _KEPT_STYLES
        assert tag in _KEPT


@dataclass
class Item:
    title: str
    kind: str
    text: str
    feedback: dict
    right: list = field(default_factory=list)  # (exact, margin), or the words of a choice

    def accepts(self, typed):
        """Every number that an item lists is a right one, whatever score it sets."""
        if self.kind == "numerical_question":
            return any(abs(Decimal(str(typed)) - exact) <= margin for exact, margin in self.right)
        return typed in self.right


@dataclass
class Group:
    title: str
    picks: int
    points: Decimal
    items: list


@dataclass
class CanvasQuiz:
    title: str
    groups: list
    files: dict


def _tree(content):
    root = ElementTree.fromstring(content)
    for node in root.iter():
        node.tag = node.tag.rpartition("}")[2]
    return root


def _item(node, files):
    fields = {f.findtext("fieldlabel"): f.findtext("fieldentry") for f in node.iter("qtimetadatafield")}
    feedback = {f.get("ident"): f.findtext(".//mattext") for f in node.findall("itemfeedback")}
    text = node.findtext("presentation/material/mattext")
    item = Item(node.get("title"), fields["question_type"], text, feedback)
    assert [child.tag for child in node][:3] == ["itemmetadata", "presentation", "resprocessing"]
    assert {link.get("linkrefid") for link in node.iter("displayfeedback")} == set(feedback)
    assert len(text) <= 16 * 1024
    assert all(len(comment) <= 5 * 1024 for comment in feedback.values())
    for markup in (text, *feedback.values()):
        _Sanitiser(markup, files)
    (response,) = (n for n in node.find("presentation") if n.tag.startswith("response_"))
    choices = {n.get("ident"): n.findtext(".//mattext") for n in response.iter("response_label")}
    for condition in node.iter("respcondition"):
        assert {n.get("respident") for n in condition.iter() if "respident" in n.attrib} <= {
            response.get("ident")
        }
        if (either := condition.find("conditionvar/or")) is not None:
            exact = Decimal(either.findtext("varequal"))
            item.right.append((exact, Decimal(either.findtext("and/varlte")) - exact))  # vargte is not read
            assert Decimal(either.findtext("and/vargte")) == exact - item.right[-1][1]
        elif condition.findtext("setvar") == "100":
            item.right.append(choices[condition.findtext("conditionvar/varequal")])
    assert item.right
    return item


def read_canvas(path):
    with zipfile.ZipFile(path) as package:
        listed = [node.get("href") for node in _tree(package.read("imsmanifest.xml")).iter("file")]
        assert sorted([*listed, "imsmanifest.xml"]) == sorted(package.namelist())
        files = {name: package.read(name) for name in listed}
    (assessment,) = (_tree(files.pop(name))[0] for name in listed if name.endswith(".xml"))
    idents = [node.get("ident") for node in assessment.iter() if node.tag in ("section", "item")]
    assert len(set(idents)) == len(idents)
    assert all(re.fullmatch(r"[A-Za-z]\w*", ident, re.ASCII) for ident in idents)
    groups = []
    for section in assessment.findall("section/section"):
        selection = section.find("selection_ordering/selection")
        points = Decimal(selection.findtext("selection_extension/points_per_item"))
        items = [_item(node, files) for node in section.findall("item")]
        groups.append(Group(section.get("title"), int(selection.findtext("selection_number")), points, items))
    return CanvasQuiz(assessment.get("title"), groups, files)


def as_a_student_sees(question, folder):
    """A page with boxes in a cloze question's gaps, and its feedback below. Returns the page's path."""

    def box(place):
        gap = question.gaps[int(place[1]) - 1]
        if gap.kind == "NUMERICAL":
            return f'<input aria-label="Answer" size="{gap.width}">'
        options = "".join(f"<option>{one.answer}</option>" for one in gap.alternatives)
        return f'<select aria-label="Answer"><option></option>{options}</select>'

    for name, content in question.files.items():
        (folder / name).write_bytes(content)
    text = re.sub(r"\{#(\d+)\}", box, question.text).replace("@@PLUGINFILE@@/", "")
    head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Quiz</title>'
    body = f'<body style="font:15px/1.5 sans-serif;max-width:50em">{text}<hr>{question.feedback}</body>'
    page = folder / "question.html"
    page.write_text(f'<!DOCTYPE html><html lang="en">{head}{body}</html>', encoding="utf-8")
    return page
