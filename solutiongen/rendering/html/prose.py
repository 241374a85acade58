"""Sentences in LaTeX as HTML. What lies outside the subset keeps its words and loses its markup."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from html import escape, unescape
from typing import ClassVar, TypeAlias

from solutiongen.reading.maths.parser import parse_maths
from solutiongen.reading.maths.source import OutsideSubsetError, Source
from solutiongen.rendering.html.characters import BY_SLOT, MARKS, SPELT, character_in, without_overprinting
from solutiongen.rendering.html.linear import linear_text
from solutiongen.rendering.html.mathml import MathML


@dataclass(frozen=True)
class Block:
    """What stands between paragraphs. An empty one only ends a paragraph."""

    html: str = ""


Pieces: TypeAlias = list[str | Block]


def _names(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


_RUN = re.compile(
    r"(?P<gap>[ \t]*\n\s*\n\s*)|(?P<comment>%.*\n?[ \t]*)|(?P<blank>[ \t\n\r]+)|(?P<joined>---?|``|'')"
    r"|(?P<words>[^\\{}$%~`'\s-]+(?: [^\\{}$%~`'\s-]+)*)"
)
_NUMBER = r"[-+]?[\d.]*"
_LENGTH = rf"{_NUMBER}\s*(?:pt|bp|em|ex|mm|cm|in|mu|fil+|\\[A-Za-z]+)"
_SIZE = re.compile(rf"\s*=?\s*{_LENGTH}(?:\s*plus\s*{_LENGTH})?(?:\s*minus\s*{_LENGTH})? ?")
_COUNT = re.compile(rf"\s*=?\s*{_NUMBER} ?")
_BOX_SIZE = re.compile(rf"\s*to\s*{_LENGTH}")
_STAR = re.compile(r"\*?(?:\[[^\]]*\])*")
_PARAMETERS = re.compile(r"[^{]*")
# Browsers would break a line between mathematics and the comma or the unit that touches it.
_TOUCHED = re.compile(r"(\(?)(<math(?>.*?</math>))([^ <\u2002\u2003]{0,12}(?=[ <\u2002\u2003]|$))")
# What a page's `commands` would read. \sgeq and its like stand only inside mathematics.
_OWN_MACRO = re.compile(r"\\(?:sg(?!eq|firsteq|bold)|nt|begin)")
_TAG = re.compile(r"<[^>]*>")

_EMPHASES = {"emph": "em", "textit": "i", "textsl": "i", "textbf": "strong", "sgbold": "strong"}
_EMPHASES |= {"texttt": "code", "underline": "u", "textsuperscript": "sup", "textsubscript": "sub"}
_DECLARATIONS = {"em": "em", "itshape": "i", "it": "i", "bfseries": "strong", "bf": "strong"}
_DECLARATIONS["boldmath"] = "b"
_DECLARATIONS |= {"small": "small", "footnotesize": "small", "scriptsize": "small"}
_BOXES = _names("mbox hbox vbox vtop llap rlap textrm textsf textsc textnormal textup text centerline")
_ENDS_A_PARAGRAPH = _names("par smallskip medskip bigskip clearpage newpage pagebreak hrule vfill")
_IDLE = _names("""nobreak allowbreak noindent indent raggedright raggedleft centering unboldmath relax null
    leavevmode normalsize large Large LARGE mdseries upshape normalfont sffamily rmfamily begingroup endgroup
    hss vss hfil hfill strut protect ignorespaces unskip nopagebreak nointerlineskip sloppy - / @ !""")
_SIZES = _names("""vskip hskip kern leftskip rightskip parskip parindent tabcolsep arraycolsep baselineskip
    lineskip extrarowheight""")
_COUNTS = _names("penalty relpenalty binoppenalty interlinepenalty")
_UNSEEN_ARGUMENTS = {"addpenalty": 1, "addvspace": 1, "vspace": 1, "hspace": 1, "rule": 2, "setlength": 2}
_UNSEEN_ARGUMENTS |= {"label": 1, "markright": 1, "thispagestyle": 1, "pagestyle": 1, "phantom": 1}


class Prose:
    """Text, emphasis and mathematics. What only places things on paper is passed over."""

    commands: ClassVar[dict[str, Callable[..., Pieces]]] = {}  # more, each given this object and the source

    def __init__(self) -> None:
        self.unknown: dict[str, None] = {}  # what was met outside the subset, in order
        self.displayed = False  # whether mathematics in the line has full-sized fractions

    def blocks(self, latex: str, attributes: str = "") -> str:
        """Each run of text becomes a paragraph with those attributes."""
        return "".join(
            run.html if isinstance(run, Block) else f"<p{attributes}>{run}</p>" for run in self._read(latex)
        )

    def inline(self, latex: str) -> str:
        return " ".join(run.html if isinstance(run, Block) else run for run in self._read(latex))

    def _read(self, latex: str) -> Iterable[str | Block]:
        known = _read_alone(str(latex), self.displayed) if not _OWN_MACRO.search(latex) else None
        return _runs(self.pieces(latex)) if known is None else known

    def pieces(self, latex: str) -> Pieces:
        source = Source(without_overprinting(str(latex)))  # a `Latex` would escape what is joined to it
        pieces: Pieces = []
        while source.peek():
            run = source.take(_RUN)
            if run is None:
                try:
                    pieces += self._token(source.token(), source)
                except OutsideSubsetError as error:
                    self.unknown[str(error)] = None
            elif run["gap"]:
                pieces.append(Block())
            elif not run["comment"]:
                pieces.append(
                    " " if run["blank"] else SPELT[run[0]] if run["joined"] else escape(run[0], False)
                )
        return pieces

    def maths(self, latex: str, display: bool = False) -> str:
        try:
            return _mathml(latex, display or self.displayed)
        except OutsideSubsetError as error:
            self.unknown[str(error)] = None
            return f"<code>{escape(latex, False)}</code>"

    def _token(self, token: str, source: Source) -> Pieces:
        if token in SPELT:
            return [escape(SPELT[token], False)]
        if token == "{":
            return self.pieces(source.group())
        if token == r"\[" or (token == "$" and source.peek() == "$" and source.token()):
            maths = self.maths(source.until(r"\]" if token == r"\[" else "$$"), display=True)
            return [Block(f'<p class="sg-display">{maths}</p>')]
        if token in ("$", r"\("):
            maths = source.until("$" if token == "$" else r"\)")
            return [character_in(maths) or self.maths(maths)]
        if token in MARKS:
            base = plain(source.argument()).replace("ı", "i")
            return [escape(unicodedata.normalize("NFC", base + MARKS[token]) if base else token[1:], False)]
        return self._command(token[1:], source) if token[0] == "\\" else [escape(token.strip("}"), False)]

    def _command(self, name: str, source: Source) -> Pieces:
        if name in self.commands:
            return self.commands[name](self, source)
        if name in _EMPHASES:
            return _within(_EMPHASES[name], self.pieces(source.argument()))
        if name in _DECLARATIONS:
            return _within(_DECLARATIONS[name], self.pieces(rest_of_group(source)))
        if name in _BOXES:
            source.take(_BOX_SIZE)
            return self.pieces(source.argument())
        if name in ("sgscript", "sgviet"):
            first, *_ = (source.argument() for _ in range(3 if name == "sgscript" else 1))
            return [escape(first if name == "sgscript" else BY_SLOT.get(first, ""), False)]
        if name in ("\\", "newline", "linebreak"):
            source.take(_STAR)
            return ["<br>"]
        return self._placing(name, source)

    def _placing(self, name: str, source: Source) -> Pieces:
        if name in _SIZES or name in _COUNTS:
            source.take(_SIZE if name in _SIZES else _COUNT)
        elif name in _UNSEEN_ARGUMENTS:
            source.take(_STAR)
            for _ in range(_UNSEEN_ARGUMENTS[name]):
                source.argument()
        elif name in ("def", "newcommand", "renewcommand", "providecommand"):
            defined = source.argument()
            source.take(_PARAMETERS)
            source.argument()
            if defined not in (r"\sghead", r"\sgfoot", r"\arraystretch"):
                raise OutsideSubsetError(f"\\{name}")
        elif name in _ENDS_A_PARAGRAPH:
            return [Block()]
        elif name not in _IDLE:
            raise OutsideSubsetError(f"\\{name}")
        return [" "] if name in ("hskip", "hspace", "hfill") else []


class _Plain(Prose):
    def maths(self, latex: str, display: bool = False) -> str:
        try:
            return escape(linear_text(parse_maths(latex), plain), False)
        except OutsideSubsetError:
            return escape(latex, False)


@lru_cache(maxsize=8192)
def _read_alone(latex: str, displayed: bool) -> tuple[str | Block, ...] | None:
    """Most cells and sentences recur. None if it has more than prose, and so may depend on its page."""
    prose = Prose()
    prose.displayed = displayed
    runs = tuple(_runs(prose.pieces(latex)))
    return None if prose.unknown else runs


@lru_cache(maxsize=2048)
def plain(latex: str) -> str:
    """With no markup, for a window's title or a figure's description. It is not escaped."""
    pieces = _Plain().pieces(latex)
    return unescape(_TAG.sub("", "".join(piece if isinstance(piece, str) else " " for piece in pieces)))


def rest_of_group(source: Source) -> str:
    """As far as a declaration such as \\small reaches."""
    try:
        return source.until(r"\endgroup", r"\begingroup") if r"\endgroup" in source.text else _rest(source)
    except OutsideSubsetError:
        return _rest(source)


def _rest(source: Source) -> str:
    rest, source.place = source.text[source.place :], len(source.text)
    return rest


@lru_cache(maxsize=8192)
def _mathml(latex: str, display: bool) -> str:
    return MathML(plain, display)(parse_maths(latex))


def _joined(pieces: Pieces) -> Iterable[str | Block]:
    words = ""
    for piece in pieces:
        if isinstance(piece, str):
            words += piece
        else:
            yield from (words, piece)
            words = ""
    yield words


def _within(tag: str, pieces: Pieces) -> Pieces:
    return [
        f"<{tag}>{run}</{tag}>" if isinstance(run, str) and run.strip() else run for run in _joined(pieces)
    ]


def _runs(pieces: Pieces) -> Iterable[str | Block]:
    for run in _joined(pieces):
        if isinstance(run, Block):
            if run.html:
                yield run
        elif words := re.sub("  +", " ", run).strip():
            yield _TOUCHED.sub(_unbroken, words) if "<math" in words else words


def _unbroken(touched: re.Match[str]) -> str:
    return f'<span class="sg-whole">{touched[0]}</span>' if touched[1] or touched[3] else touched[0]
