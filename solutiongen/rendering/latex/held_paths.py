"""The paths of figures, taken out of a document for TeX's run and put back into its pages.

They are over half of an exam's LaTeX. TeX only hands them on, but it copies them a character at a time
into every macro that they pass through.
"""

from __future__ import annotations

import re
import zlib

from solutiongen.rendering.latex.pictures import IN_STEPS

_START = r"\begin{document}"
_OPENING = "}{" + IN_STEPS + "\n"  # a user's words have no line ends
# Pages are left uncompressed, so that the paths can be put back. The fonts follow the last page.
_PLAIN_PAGES = r"\pdfcompresslevel=0 \AtEndDocument{\pdfcompresslevel=2 }"
_PLAIN_STREAM = re.compile(rb"<<\s*/Length \d+\s*>>\s*stream\n")
_END = b"\nendstream"
_STAND_IN = re.compile(rb" cm @(\d+) ")


class HeldPaths:
    """For pdfTeX and the built-in templates only."""

    def __init__(self, tex: str) -> None:
        first, *pictures = tex.split(_OPENING)
        parts = [first.replace(_START, _PLAIN_PAGES + _START, 1)]
        numbers: dict[str, int] = {}
        for picture in pictures:
            paths, _, rest = picture.partition("}")
            parts.append(f"}}{{{IN_STEPS} @{numbers.setdefault(paths, len(numbers))}}}{rest}")
        self.tex = "".join(parts)
        self._paths = [f" cm\n{paths} ".encode() for paths in numbers]

    def put_back(self, written: bytes) -> bytes:
        """Given an object of the PDF. Any but a page's contents is left as it is."""
        head = _PLAIN_STREAM.match(written)
        if not head:
            return written
        page = _STAND_IN.sub(lambda found: self._paths[int(found[1])], written[head.end() : -len(_END)])
        packed = zlib.compress(page, 1)
        return b"<</Length %d/Filter/FlateDecode>>\nstream\n%s%s" % (len(packed), packed, _END)
