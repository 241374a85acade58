"""PDFs cut into pages, and pages joined into files as they come.

A PDF library keeps every page of the result in memory until it saves, and copies the fonts anew for
each file. Here each object is made ready once and written at once, so that a thousand keys take no
more memory than ten.
"""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from solutiongen.course.exams.pdf_objects import AnyObjects, PlainObjects
from solutiongen.rendering.latex.properties import pdf_string

_CATALOGUE, _PAGE_TREE, _INFORMATION = 1, 2, 3
_PARENT = 0  # no object has this number, so it can stand for whatever node holds a page
_MARKS = re.compile(rb"(?s)(?<![^\s\[])(?P<number>\d+)\s+\d+\s+R\b|\\.|[()]|(?P<stream>>>\s*stream\s)")
Piece = bytes | int  # an object's own bytes, or the number of another to which it refers


@dataclass(frozen=True)
class CutPdf:
    pages: list[int]
    objects: dict[int, list[Piece]]  # the pages and all that they use, by number
    language: str

    @classmethod
    def of(cls, pdf: bytes, built_in: bool = False) -> CutPdf:
        """`built_in` if both the engine and the templates are."""
        source = PlainObjects(pdf) if built_in else AnyObjects(pdf)
        branches: set[int] = set()
        pages = dict(source.pages(source.page_tree, {}, branches))
        objects: dict[int, list[Piece]] = {_PARENT: []}
        cut: dict[bytes, list[Piece]] = {}  # many pages have the same list of fonts
        waiting = list(pages)
        while waiting:
            if (number := waiting.pop()) not in objects:
                written = pages.get(number) or source.written(number)
                if written not in cut:
                    cut[written] = [
                        _PARENT if type(p) is int and p in branches else p for p in _pieces(written)
                    ]
                    waiting += [piece for piece in cut[written] if isinstance(piece, int)]
                objects[number] = list(cut[written])
        return cls(list(pages), objects, source.language)

    def write(self, places: Iterable[int], path: Path, title: str) -> None:
        """A file of the pages at those places, counted from 0."""
        with path.open("wb") as stream:
            part = JoinedPdf(stream, title)
            part.add(self, places)
            part.finish()


def _pieces(written: bytes) -> Iterator[Piece]:
    """Cut at each reference, though not within a string or a stream."""
    place = depth = 0
    for mark in _MARKS.finditer(written):
        if mark[0] in (b"(", b")"):
            depth += 1 if mark[0] == b"(" else -1
        elif not depth and mark["stream"]:
            break
        elif not depth and mark["number"]:
            yield from (written[place : mark.start()], int(mark["number"]))
            place = mark.end()
    yield written[place:]


class JoinedPdf:
    def __init__(self, stream: IO[bytes], title: str) -> None:
        self._stream = stream
        self._title = title
        self._language = "en"
        self._offsets = array("Q", [0] * _INFORMATION)  # of each object, from number 1
        self._branches: list[int] = []
        self._pages = 0
        self._size = stream.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def add(self, source: CutPdf, places: Iterable[int]) -> None:
        """The pages at those places, which go on sharing their fonts."""
        branch = self._reserve()
        pages = [source.pages[place] for place in places]
        # A link to a page that stays behind would bring that page along, so it leads nowhere.
        references = dict.fromkeys(source.pages, b"null") | {_PARENT: b"%d 0 R" % branch}
        waiting: list[tuple[int, int]] = []  # objects still to be written, by old and new number

        def take(number: int) -> bytes:
            waiting.append((number, self._reserve()))
            references[number] = b"%d 0 R" % waiting[-1][1]
            return references[number]

        kids = b" ".join(map(take, pages))
        while waiting:
            old, new = waiting.pop()
            body = [p if isinstance(p, bytes) else references.get(p) or take(p) for p in source.objects[old]]
            self._write(new, b"".join(body))
        self._write(
            branch, b"<</Type/Pages/Parent %d 0 R/Count %d/Kids[%s]>>" % (_PAGE_TREE, len(pages), kids)
        )
        self._branches.append(branch)
        self._pages += len(pages)
        self._language = source.language

    def finish(self) -> None:
        kids = b" ".join(b"%d 0 R" % branch for branch in self._branches)
        self._write(_PAGE_TREE, b"<</Type/Pages/Count %d/Kids[%s]>>" % (self._pages, kids))
        settings = b"/Lang%s/ViewerPreferences<</DisplayDocTitle true>>" % _text(self._language)
        self._write(_CATALOGUE, b"<</Type/Catalog/Pages %d 0 R%s>>" % (_PAGE_TREE, settings))
        self._write(_INFORMATION, b"<</Title%s>>" % _text(self._title))
        start, size = self._size, len(self._offsets) + 1
        self._stream.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._stream.write(b"%010d 00000 n \n" * len(self._offsets) % tuple(self._offsets))
        self._stream.write(
            b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, _CATALOGUE, _INFORMATION)
        )
        self._stream.write(b"startxref\n%d\n%%%%EOF\n" % start)

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets)

    def _write(self, number: int, body: bytes) -> None:
        self._offsets[number - 1] = self._size
        self._size += self._stream.write(b"%d 0 obj\n%s\nendobj\n" % (number, body))


def _text(text: str) -> bytes:
    return pdf_string(text).encode()
