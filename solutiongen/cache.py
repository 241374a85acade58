"""What one run keeps for the next, in a folder that only this user can write. No run needs any of it."""

from __future__ import annotations

import os
import sys
import zlib
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib.util import source_hash
from pathlib import Path

VARIABLE = "SOLUTIONGEN_CACHE"


@cache
def folder() -> Path | None:
    """None if the cache is turned off, or there is no private place for it."""
    for place in _places():
        with suppress(OSError):
            place.mkdir(mode=0o700, parents=True, exist_ok=True)
            if _is_private(place):
                return place
    return None


def _places() -> Iterator[Path]:
    if chosen := os.environ.get(VARIABLE):
        if chosen.casefold() != "off":
            yield Path(os.path.expanduser(chosen), "solutiongen").absolute()
        return
    if sys.platform == "win32":
        usual = os.environ.get("LOCALAPPDATA", "")
    else:
        own = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
        usual = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser(own)
    if os.path.isabs(usual):
        yield Path(usual, "solutiongen")
    if sys.platform != "win32":
        import tempfile

        with suppress(OSError):
            yield Path(tempfile.gettempdir(), f"solutiongen-cache-{os.getuid()}")


def _is_private(place: Path) -> bool:
    """It holds code, which nobody else may have put there."""
    if sys.platform == "win32":
        return True
    status = place.stat()
    return status.st_uid == place.lstat().st_uid == os.getuid() and not status.st_mode & 0o022


def recall(name: str, source: bytes) -> bytes | None:
    """What was kept under this name, if it is whole and was made from this same source."""
    place = folder()
    try:
        kept = (place / name).read_bytes() if place else b""
    except OSError:
        return None
    return kept[12:] if kept[:12] == _seal(source, kept[12:]) else None


def keep(name: str, source: bytes, content: bytes) -> None:
    write(name, _seal(source, content) + content)


def _seal(source: bytes, content: bytes) -> bytes:
    # The hash differs with Python's version of bytecode, too.
    return source_hash(source) + zlib.crc32(content).to_bytes(4)


def write(name: str, content: bytes) -> None:
    """Whole or not at all, so that another run never sees a part."""
    if place := folder():
        path = place / name
        draft = path.with_name(f"{path.name}.{os.urandom(6).hex()}")
        try:
            with suppress(OSError):
                path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                draft.write_bytes(content)
                draft.replace(path)
        finally:
            with suppress(OSError):
                draft.unlink()


def name_for(kind: str, path: str) -> str:
    """One entry for each source file and Python, so that editing a file does not grow the cache."""
    stem = os.path.basename(path).partition(".")[0]
    return f"{kind}/{stem}-{zlib.crc32(os.fsencode(path)):08x}.{sys.implementation.cache_tag}"
