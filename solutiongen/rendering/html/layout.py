"""The macros that lay out a document on paper, as the headings, figures and tables of a page."""

from __future__ import annotations

import re
from collections.abc import Callable
from html import escape
from typing import ClassVar

from solutiongen.figures.drafting.scene import Path
from solutiongen.reading.maths.source import OutsideSubsetError, Source, cells_of, column_aligns
from solutiongen.rendering.html.grids import Cell, Line, cell_of, table
from solutiongen.rendering.html.prose import Block, Pieces, Prose, plain, rest_of_group
from solutiongen.rendering.html.svg import scrolling, svg
from solutiongen.rendering.templates import Latex, Templates

_RULE = re.compile(r"\\(?:sgrule|sgthinrule|hline|cline\{[^}]*\}|noalign\{[^}]*\})")
_LONG_TABLE_PARTS = re.compile(r"\A.*?\\kill|\\endhead.*?\\endlastfoot", re.DOTALL)
_MULTICOLUMN = re.compile(r"\s*\\multicolumn")
_PDF_PATH = re.compile(
    r"(?P<width>\S+) w (?P<stroke>\S+) G \[(?P<dash>.*)\] 0 d\n(?:(?P<fill>\S+) g\n)?(?P<runs>(?:.* m .*\n)+)"
)
# Neighbouring items join into one list.
_LISTS = {"steps": '<ol class="sg-items">', "contents": '<ul class="sg-contents">'}


class Layout(Prose):
    """One for each page, as it keeps count of the headings."""

    def __init__(self, templates: Templates, level: int = 0) -> None:
        super().__init__()
        self.templates = templates
        self.title = ""  # the first heading, as plain text
        self.level = level  # of the heading that a solution's sections go under
        self.section_level = level + 2
        self.topic = ""  # the latest heading, which names a table or a figure that has no caption
        self._held: list[Callable[[], str]] = []

    def hold(self, html: Callable[[], str]) -> Latex:
        """What a template may print in its stead. It is made when its place among the headings is known."""
        self._held.append(html)
        return Latex(rf"\sgheld{{{len(self._held) - 1}}}")

    def document(self, latex: str) -> str:
        body = latex.partition(r"\begin{document}")[2].rpartition(r"\end{document}")[0]
        html = self.blocks(body or latex)
        for opening in _LISTS.values():
            html = html.replace(f"</{opening[1:3]}>{opening}", "")
        return html

    def heading(self, level: int, words: str, aside: str = "", kind: str = "") -> str:
        self.topic = " ".join(plain(re.sub(r"\\ntentry\{[^}]*\}", "", words)).split())
        self.title = self.title or self.topic
        tag, attributes = f"h{min(level, 6)}", f' class="{kind}"' if kind else ""
        return f"<{tag}{attributes}>{self.inline(words)}{self._aside(aside)}</{tag}>"

    def _aside(self, latex: str) -> str:
        return f' <span class="sg-aside">{self.inline(latex)}</span>' if latex.strip() else ""

    def _opening(self, level: int, words: str, aside: str = "", kind: str = "") -> Pieces:
        self.level = level
        return [Block(self.heading(level, words, aside, kind))]

    def _title(self, source: Source) -> Pieces:
        return self._opening(2 if self.title else 1, source.argument(), kind="sg-title")

    def _huge(self, source: Source) -> Pieces:
        return self._opening(
            2 if self.title else 1, rest_of_group(source).replace(r"\bfseries", ""), "", "sg-title"
        )

    def _question(self, source: Source) -> Pieces:
        return self._opening(2, source.argument(), source.argument())

    def _chapter(self, source: Source) -> Pieces:
        self.section_level = 3
        return self._opening(2, rf"\ntentry{{{source.argument()}}}{source.argument()}", kind="sg-title")

    def _section(self, source: Source) -> Pieces:
        return self._opening(self.section_level, source.argument())

    def _part(self, source: Source) -> Pieces:
        return [Block(self.heading(self.level + 1, source.argument(), kind="sg-part"))]

    def _contents(self, source: Source) -> Pieces:
        """The page that it is given is the name of the entry."""
        indent, words, entry = (source.argument() for _ in range(3))
        kind = "" if indent == "0em" else ' class="sg-inner"'
        link = f'<a href="#{_anchor(entry)}">{self.inline(words)}</a>'
        return [Block(f"{_LISTS['contents']}<li{kind}>{link}</li></ul>")]

    def _entry(self, source: Source) -> Pieces:
        return [f'<span id="{_anchor(source.argument())}"></span>']

    def _item(self, source: Source) -> Pieces:
        return [Block(f"{_LISTS['steps']}<li>{self.inline(source.argument())}</li></ol>")]

    def _held_back(self, source: Source) -> Pieces:
        number = source.argument()
        if not (number.isdecimal() and int(number) < len(self._held)):
            raise OutsideSubsetError(r"\sgheld")
        return [Block(self._held[int(number)]())]

    def _line(self, source: Source) -> Pieces:
        return [Block(self.blocks(source.argument(), ' class="sg-line"'))]

    def _displayed_line(self, source: Source) -> Pieces:
        """Its clauses are kept whole where they can be."""
        before, self.displayed = self.displayed, True
        clauses = [self.inline(clause) for clause in _split(Source(source.argument()), r"\quad")]
        self.displayed = before
        html = " ".join(f'<span class="sg-clause">{clause}</span>' for clause in clauses)
        return [Block(f'<p class="sg-line">{html}</p>')]

    def _displayed(self, source: Source) -> Pieces:
        return [self.maths(source.argument(), display=True)]

    def _beside(self, source: Source) -> Pieces:
        _, picture, words = (source.argument() for _ in range(3))
        return [Block(beside(f"<figure>{self.inline(picture)}</figure>", self.blocks(words)))]

    def _row(self, source: Source) -> Pieces:
        return [Block(f'<div class="sg-figures">{self.blocks(source.argument())}</div>')]

    def _figure(self, source: Source) -> Pieces:
        picture, caption = source.argument(), source.argument()
        return [Block(figure(self._described(caption, picture), self.inline(caption)))]

    def _described(self, words: str, picture: str) -> str:
        topic, self.topic = self.topic, plain(words)
        html = self.inline(picture)
        self.topic = topic
        return html

    def _picture(self, source: Source) -> Pieces:
        """A template is handed its pictures as LaTeX, so their paths and labels are read back."""
        width, height, strokes, lettering = (source.argument() for _ in range(4))
        labels, placing = [], Source(lettering)
        try:
            while token := placing.token():
                if token == r"\sglabel":
                    labels.append((float(placing.argument()), float(placing.argument()), placing.argument()))
            size, paths = (float(width), float(height)), list(map(_path, _PDF_PATH.finditer(strokes)))
        except ValueError:
            raise OutsideSubsetError(r"\sgpicture") from None
        facts = {"topic": self.topic, "labels": [Latex(words) for *_, words in sorted(labels)]}
        words = plain(self.templates.words("describe_sketch", facts))
        return [scrolling(svg(*size, paths, labels, words), size[0])]

    def _begin(self, source: Source) -> Pieces:
        name = source.argument()
        inside = Source(source.environment(name))
        if name in ("tabular", "longtable"):
            inside.option()
            aligns = column_aligns(inside.argument())
            return [Block(self._tabular(_LONG_TABLE_PARTS.sub("", inside.text[inside.place :]), aligns))]
        if name in ("itemize", "enumerate"):
            tag, items = "ul" if name == "itemize" else "ol", _split(inside, r"\item")[1:]
            return [Block(f"<{tag}>{''.join(f'<li>{self.inline(item)}</li>' for item in items)}</{tag}>")]
        if name in ("equation", "equation*", "displaymath"):
            return self.pieces(rf"\[{inside.text}\]")
        if name not in ("center", "flushleft", "quote"):
            self.unknown[rf"\begin{{{name}}}"] = None
        return [Block(), *self.pieces(inside.text), Block()]

    def _tabular(self, body: str, aligns: str) -> str:
        """The rows above its first inner rule are its head."""
        lines: list[Line] = []
        for first, *others in cells_of(body):
            cells: list[Cell] = []
            for latex in (_RULE.sub("", first), *others):
                place = sum(cell.columns for cell in cells)
                cells.append(self._cell(Source(latex), aligns[place : place + 1] or "l"))
            if any(cell.html for cell in cells):
                lines.append(Line(cells, "sg-ruled" if lines and _RULE.search(first) else ""))
        heads = next((place for place, line in enumerate(lines) if line.kind), 1)
        return table(lines[:heads], lines[heads:], self.topic)

    def _cell(self, source: Source, align: str) -> Cell:
        if not source.take(_MULTICOLUMN):
            return cell_of(source.text, self, align)
        columns, align = source.argument(), column_aligns(source.argument())
        return cell_of(source.argument(), self, align or "l", int(columns) if columns.isdecimal() else 1)

    def _marked(self, kind: str, source: Source, before: str = " ", form: str = "{}") -> Pieces:
        return [f'{before}<span class="sg-{kind}">{form.format(self.inline(source.argument()))}</span> ']

    def _skipping_one(self, source: Source) -> Source:
        source.argument()
        return source

    commands: ClassVar[dict[str, Callable[..., Pieces]]] = {
        "begin": _begin,
        "Huge": _huge,
        "huge": _huge,
        "section": lambda self, source: self._section(_unstarred(source)),
        "subsection": lambda self, source: self._part(_unstarred(source)),
        # A solution
        "sgtitle": _title,
        "sgpart": _part,
        "sgheld": _held_back,
        "sgline": _line,
        "sgpair": lambda self, source: self._line(source) + self._line(source),
        "sglead": lambda self, source: self._marked("lead", source, ""),
        "sgremark": lambda self, source: self._marked("remark", source),
        "sgnumber": lambda self, source: self._marked("number", source, form="({})"),
        "sgrunon": lambda self, source: ["\u2003"],
        "sgtall": _displayed,
        "sgtable": lambda self, source: self.pieces(source.argument()),
        "sgtablehead": lambda self, source: [Block(self.blocks(source.argument(), ' class="sg-caption"'))],
        "sgfromleft": lambda self, source: ['<span class="sg-from-left" aria-hidden="true"></span>'],
        "sgfromright": lambda self, source: ['<span class="sg-from-right" aria-hidden="true"></span>'],
        "sgbeside": _beside,
        "sgpicture": _picture,
        # A sheet and its key
        "sgquestion": _question,
        "sgwholequestion": lambda self, source: self._question(source) + self.pieces(source.argument()),
        "sgflush": lambda self, source: [*self.pieces(source.argument()), self._aside(source.argument())],
        "sgmarks": lambda self, source: ["[", *self.pieces(source.argument()), "]"],
        "sganswers": lambda self, source: [Block(self.blocks(source.argument(), ' class="sg-answer-row"'))],
        "sganswer": lambda self, source: self._marked("answer", source),
        "sgendpart": lambda self, source: [Block()] if self._skipping_one(source) else [],
        # The notes
        "ntchapter": _chapter,
        "ntsection": _section,
        "ntpart": _part,
        "ntentry": _entry,
        "ntcontents": _contents,
        "ntline": _displayed_line,
        "ntsteps": lambda self, source: [Block("\n")],
        "ntitem": _item,
        "ntsolution": lambda self, source: [],
        "ntrow": _row,
        "ntfigure": _figure,
        "ntcaptioned": lambda self, source: self._figure(self._skipping_one(source)),
        "ntdescribed": lambda self, source: [self._described(source.argument(), source.argument())],
        "ntmiddle": lambda self, source: self.pieces(source.argument()),
        "ntcell": _displayed,
    }


def figure(picture: str, caption: str, kind: str = "") -> str:
    attributes = f' class="{kind}"' if kind else ""
    return f"<figure{attributes}>{picture}{f'<figcaption>{caption}</figcaption>' if caption else ''}</figure>"


def beside(figure: str, lines: str) -> str:
    return f'<div class="sg-beside">{figure}<div>{lines}</div></div>'


def _anchor(entry: str) -> str:
    return escape("part-" + plain(entry))


def _unstarred(source: Source) -> Source:
    source.take(re.compile(r"\*?"))
    return source


def _split(source: Source, command: str) -> list[str]:
    """At each such command that is outside all braces, environments and mathematics."""
    parts, start, depth, in_maths = [], 0, 0, False
    while source.peek():
        stop, token = source.place, source.token()
        depth += (token in ("{", r"\begin", r"\[")) - (token in ("}", r"\end", r"\]"))
        in_maths ^= token == "$"
        if token == command and not (depth or in_maths):
            parts.append(source.text[start:stop])
            start = source.place
    return [*parts, source.text[start:]]


def _path(found: re.Match[str]) -> Path:
    runs = [
        [complex(float(x), float(y)) for x, y in re.findall(r"(\S+) (\S+) [ml]", run)]
        for run in found["runs"].splitlines()
    ]
    fill = float(found["fill"]) if found["fill"] else None
    dash = tuple(map(float, found["dash"].split()))
    return Path(runs, float(found["width"]), float(found["stroke"]), fill, "h" in found["runs"], dash)
