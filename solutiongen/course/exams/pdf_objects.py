"""A PDF's objects as they are written, for parsing them all would take a tenth of an exam's time."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

_INHERITED = ("/Resources", "/MediaBox", "/CropBox", "/Rotate")


class PlainObjects:
    """As the built-in TeX writes the built-in templates: one table of offsets, and nothing inherited.

    That needs no PDF library, which is slow to import.
    """

    def __init__(self, pdf: bytes) -> None:
        table, _, trailer = pdf[_index_of(pdf) :].partition(b"trailer")
        entries = enumerate(re.findall(rb"(\d{10}) \d{5} ([fn])", table))
        self._locate(pdf, {number: int(start) for number, (start, use) in entries if use == b"n"})
        catalogue = self.written(_referred(b"/Root", trailer))
        self.page_tree = _referred(b"/Pages", catalogue)
        self.language = found[1].decode() if (found := re.search(rb"/Lang\s*\((.*?)\)", catalogue)) else "en"

    def _locate(self, pdf: bytes, starts: dict[int, int]) -> None:
        self._pdf, self._starts = pdf, starts
        self._stops = dict(pairwise(sorted({*starts.values(), _index_of(pdf), len(pdf)})))

    def written(self, number: int) -> bytes:
        whole = self._pdf[self._starts[number] : self._stops[self._starts[number]]]
        return whole[whole.index(b"obj") + 3 : whole.rindex(b"endobj")].strip()

    def pages(
        self, number: int, inherited: dict[bytes, bytes], branches: set[int]
    ) -> Iterator[tuple[int, bytes]]:
        """Those under a node of the page tree, each with what it inherits. `branches` gathers the nodes."""
        written = self.written(number)
        if b"/Kids" not in written:
            lacking = b"".join(b"%s %s" % entry for entry in inherited.items() if entry[0] not in written)
            yield number, written.replace(b"<<", b"<<" + lacking, 1)
            return
        branches.add(number)
        kids, own = self._branch(number)
        for kid in kids:
            yield from self.pages(kid, inherited | own, branches)

    def _branch(self, number: int) -> tuple[list[int], dict[bytes, bytes]]:
        """Its kids, and what it hands down to them."""
        kids = self.written(number).partition(b"/Kids")[2].partition(b"]")[0]
        return list(map(int, re.findall(rb"(\d+) 0 R", kids))), {}


class AnyObjects(PlainObjects):
    """As any engine writes them."""

    def __init__(self, pdf: bytes) -> None:
        from pypdf import PdfReader

        self._reader = PdfReader(io.BytesIO(pdf))
        self._locate(pdf, self._reader.xref.get(0, {}))
        self.page_tree = self._reader.root_object.raw_get("/Pages").idnum
        self.language = str(self._reader.root_object.get("/Lang", "en"))

    def written(self, number: int) -> bytes:
        if number in self._reader.xref_objStm or number not in self._starts:
            return _as_written(self._reader.get_object(number))
        return super().written(number)

    def _branch(self, number: int) -> tuple[list[int], dict[bytes, bytes]]:
        node: Any = self._reader.get_object(number)
        own = {key.encode(): _as_written(node.raw_get(key)) for key in _INHERITED if key in node}
        return [kid.idnum for kid in node["/Kids"]], own


def _index_of(pdf: bytes) -> int:
    return int(pdf[pdf.rindex(b"startxref") :].split()[1])


def _referred(key: bytes, dictionary: bytes) -> int:
    return int(dictionary.partition(key + b" ")[2].split()[0])


def _as_written(value: Any) -> bytes:
    if value is None:
        return b"null"
    value.write_to_stream(stream := io.BytesIO())
    return stream.getvalue()
