"""Writing output so that a failure leaves the earlier file whole."""

from __future__ import annotations

import errno
import os
import sys
from pathlib import Path

from solutiongen.model.faults import SolutiongenError


class OutputError(SolutiongenError):
    """A file could not be written."""


def write_whole(path: Path, content: bytes | str) -> None:
    """The file appears complete or not at all."""
    draft = path.with_name(f".solutiongen-{os.urandom(4).hex()}.part")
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
        raise unwritable(path, error) from None


def unwritable(path: Path, error: OSError) -> OutputError:
    """The error for a file or folder that could not be written, with the mend that fits its cause."""
    elsewhere = "choose another folder with -o"
    folders = [path, *path.parents] if isinstance(error, FileExistsError) else list(path.parents)
    if file := next(filter(os.path.isfile, folders), None):
        return OutputError(f"{file}: this is a file, where a folder is needed; move it, or {elsewhere}")
    if isinstance(error, IsADirectoryError):
        return OutputError(f"{path}: this is a folder, where a file is to go; move it, or {elsewhere}")
    if error.errno == errno.ENOSPC:
        mend = f"free some space, or {elsewhere}"
    elif sys.platform == "win32" or error.errno == errno.EBUSY:  # elsewhere an open file can be replaced
        mend = f"close any earlier output that is open in a viewer, or {elsewhere}"
    else:
        mend = elsewhere
    return OutputError(f"{path}: cannot be written ({error.strerror}); {mend}")
