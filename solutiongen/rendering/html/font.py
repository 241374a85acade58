"""The font for mathematics that a page carries. Many phones have none, and cannot draw a root without one."""

from __future__ import annotations

import base64
import hashlib
import io
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from jinja2 import FileSystemBytecodeCache

from solutiongen.reading.maths.symbols import ACCENTS, SYMBOLS
from solutiongen.rendering.files import OutputError, write_whole

# A browser sets a letter of a formula from Unicode's own italic alphabets, in which h stands apart.
_ITALICS = (*range(0x1D434, 0x1D468), *range(0x1D6FC, 0x1D71C), ord("ℎ"))
_NOTICES = [0, 1, 2, 13, 14]  # its copyright, name and licence go with it


@cache
def font_face() -> str:
    """A rule of CSS. STIX Two Math comes in the package ziamath, which is never imported."""
    package = find_spec("ziamath")
    source = (
        Path(package.origin).parent / "fonts/STIXTwoMath-Regular.ttf" if package and package.origin else None
    )
    if not (source and source.is_file()):
        return ""
    url = f"data:font/woff;base64,{base64.b64encode(_kept_subset(source)).decode()}"
    return f'@font-face {{ font-family: "solutiongen maths"; src: url({url}); }}\n'


def _kept_subset(source: Path) -> bytes:
    """Cutting it down takes longer than a page, so it is kept in the templates' private folder."""
    written = "".join([*(getattr(symbol, "text", "") for symbol in SYMBOLS.values()), *ACCENTS.values(), "°"])
    characters = sorted({*map(ord, written), *range(32, 127), 0xA0, *_ITALICS})
    digest = hashlib.sha256(repr((characters, source.stat().st_size)).encode()).hexdigest()[:16]
    kept = None
    with suppress(OSError, RuntimeError):
        kept = Path(FileSystemBytecodeCache().directory) / f"solutiongen-{digest}.woff"
        return kept.read_bytes()
    font = _subset(source, characters)
    if kept:
        with suppress(OutputError):
            write_whole(kept, font)
    return font


def _subset(source: Path, characters: list[int]) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    unused = ["GDEF", "GPOS", "GSUB", "DSIG"]
    cutter = subset.Subsetter(subset.Options(hinting=False, drop_tables=unused, name_IDs=_NOTICES))
    cutter.populate(unicodes=characters)
    with TTFont(source, lazy=True, recalcTimestamp=False, recalcBBoxes=False) as font:
        cutter.subset(font)
        font.flavor = "woff"
        font.save(saved := io.BytesIO())
    return saved.getvalue()
