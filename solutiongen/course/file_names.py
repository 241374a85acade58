"""Names for output files that are safe on every system, whatever the ID that they stand for."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Container

_PLAIN = re.compile(r"[A-Za-z0-9_]([A-Za-z0-9_.@+-]{0,118}[A-Za-z0-9_])?")
_WINDOWS_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")


def is_plain(name: str) -> bool:
    return bool(_PLAIN.fullmatch(name)) and not _WINDOWS_DEVICE.fullmatch(name)


def safe_name(text: str, taken: Container[str] = ()) -> str:
    """The text itself if it is plain, else its letters and a hash. `taken` holds names in lower case."""
    text = unicodedata.normalize("NFC", text)
    if is_plain(text) and text.lower() not in taken:
        return text
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9]+", "-", letters)[:40].strip("-") or "id"
    name = f"{stem}-{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:8]}"
    while name.lower() in taken:
        name += "_"
    return name
