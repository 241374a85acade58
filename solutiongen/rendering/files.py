"""Writing output so that a failure leaves the earlier file whole."""

from __future__ import annotations

import os
from pathlib import Path

from solutiongen.model.faults import SolutiongenError


class OutputError(SolutiongenError):
    """A file could not be written."""


def write_whole(path: Path, content: bytes | str) -> None:
    """The file appears complete or not at all."""
    draft = path.with_name(f".solutiongen-{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(
                content.encode(errors="surrogateescape") if isinstance(content, str) else content
            )
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        mend = "close it if it is open in a viewer, or choose another folder with -o"
        raise OutputError(f"{path}: cannot be written ({error.strerror}); {mend}") from None
