"""Many PDFs joined into one as they come.

A PDF library keeps every page of the result in memory until it saves. This writes each page at once,
so that a thousand keys take no more memory than ten.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from decimal import Decimal
from typing import IO, Any

import pikepdf

_CATALOGUE, _PAGE_TREE = 1, 2


class JoinedPdf:
    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream
        self._offsets = array("Q", [0, 0])  # of each object, from number 1
        self._branches: list[int] = []
        self._pages = 0
        # For the file being added: its objects' new numbers, and those still to be written.
        self._numbers: dict[tuple[int, int], int] = {}
        self._waiting: list[pikepdf.Object] = []
        stream.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def add(self, pages: Iterable[pikepdf.Page]) -> None:
        """The pages come from one file, and go on sharing its fonts."""
        branch = self._reserve()
        self._numbers = {}
        kids = [self._value(page.obj) for page in pages]
        while self._waiting:
            source = self._waiting.pop()
            if isinstance(source, pikepdf.Stream):
                data = source.read_raw_bytes()
                head = self._dictionary(source.stream_dict, {"/Length": b"%d" % len(data)})
                body = b"%s\nstream\n%s\nendstream" % (head, data)
            elif isinstance(source, pikepdf.Dictionary) and source.get("/Type") == "/Page":
                body = self._dictionary(source, {"/Parent": b"%d 0 R" % branch})
            else:
                body = self._direct(source)
            self._write(self._numbers[source.objgen], body)
        node = b"<</Type/Pages/Parent %d 0 R/Count %d/Kids[%s]>>" % (_PAGE_TREE, len(kids), b" ".join(kids))
        self._write(branch, node)
        self._branches.append(branch)
        self._pages += len(kids)

    def finish(self) -> None:
        kids = b" ".join(b"%d 0 R" % branch for branch in self._branches)
        self._write(_PAGE_TREE, b"<</Type/Pages/Count %d/Kids[%s]>>" % (self._pages, kids))
        self._write(_CATALOGUE, b"<</Type/Catalog/Pages %d 0 R>>" % _PAGE_TREE)
        start, size = self._stream.tell(), len(self._offsets) + 1
        self._stream.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._stream.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        self._stream.write(b"trailer\n<</Size %d/Root %d 0 R>>\n" % (size, _CATALOGUE))
        self._stream.write(b"startxref\n%d\n%%%%EOF\n" % start)

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets)

    def _write(self, number: int, body: bytes) -> None:
        self._offsets[number - 1] = self._stream.tell()
        self._stream.write(b"%d 0 obj\n%s\nendobj\n" % (number, body))

    def _value(self, value: Any) -> bytes:
        if not (isinstance(value, pikepdf.Object) and value.is_indirect):
            return self._direct(value)
        if value.objgen not in self._numbers:
            self._numbers[value.objgen] = self._reserve()
            self._waiting.append(value)
        return b"%d 0 R" % self._numbers[value.objgen]

    def _direct(self, value: Any) -> bytes:
        if isinstance(value, int | Decimal):
            return (format(value, "f") if isinstance(value, Decimal) else str(value).lower()).encode()
        if isinstance(value, pikepdf.Dictionary):
            return self._dictionary(value, {})
        if isinstance(value, pikepdf.Array):
            return b"[%s]" % b" ".join(self._value(item) for item in value.as_list())
        return b"null" if value is None else bytes(value.unparse(resolved=True))

    def _dictionary(self, source: pikepdf.Object, replaced: dict[str, bytes]) -> bytes:
        entries = {key: self._value(source[key]) for key in sorted(source.keys()) if key not in replaced}
        pairs = (b"%s %s" % (pikepdf.Name(key).unparse(), text) for key, text in (entries | replaced).items())
        return b"<<%s>>" % b"".join(pairs)
