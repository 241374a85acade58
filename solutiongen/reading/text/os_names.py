"""Paths and arguments under a locale that cannot spell them, where they are taken to be UTF-8."""

from __future__ import annotations

import os


def as_text(name: str) -> str:
    """What the name says, so that titles, draws and records are the same in every locale."""
    try:
        return name.encode(errors="surrogateescape").decode(errors="replace")
    except UnicodeError:  # Windows allows half a surrogate pair in a name
        return name.encode(errors="replace").decode()


def as_path(text: str) -> str:
    """A name from a file, in the form that opens it."""
    try:
        os.fsencode(text)
    except UnicodeError:
        return os.fsdecode(text.encode(errors="replace"))
    return text
