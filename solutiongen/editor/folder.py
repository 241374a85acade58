"""All that the editor may write: the file that it was opened on, and new ones beside it."""

from __future__ import annotations

import codecs
import hashlib
import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from solutiongen.model.faults import SolutiongenError
from solutiongen.reading import limits
from solutiongen.reading.text.decoding import read_bytes, text_of_file
from solutiongen.reading.text.os_names import as_text

_SUFFIXES = (".yaml", ".yml")
_NAME_BYTES = 200
# What some system reads as a path, a hidden file or a device.
_NO_PLAIN_NAME = re.compile(
    r'(?i)[/\\:*?"<>|\x00-\x1f\x7f\ud800-\udfff]|^\.|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)'
)


class NotSavedError(SolutiongenError):
    """Nothing was written."""


class ChangedElsewhereError(NotSavedError):
    """The file is no longer the one from which the text was made."""


@dataclass(frozen=True)
class Saved:
    name: str
    text: str
    version: str  # a digest of its bytes, or nothing if there is no such file


class Folder:
    """Files go by name, and a name never becomes a path unless `create` has passed it."""

    def __init__(self, opened: Path | None) -> None:
        self.path = (opened.parent if opened else Path.cwd()).resolve()
        self.opened = as_text(opened.name) if opened else ""
        # Saving through a link changes what it led to at the start, and leaves it a link.
        self._own = {self.opened: Path(os.path.realpath(opened))} if opened else {}

    def owns(self, name: str) -> bool:
        return name in self._own

    def read(self, name: str) -> Saved:
        data = self._bytes(name)
        text = text_of_file(data or b"", name, "plain text in UTF-8")
        return Saved(name, re.sub(r"\r*\n|\r", "\n", text), _version(data))

    def save(self, name: str, text: str, version: str) -> Saved:
        """Only over the `version` that the text was made from. Its line ends and permissions stay."""
        if not self.owns(name):
            raise NotSavedError(f"{name} is not open in this editor; save the text under a new name")
        path, before = self._own[name], self._bytes(name)
        if before is None:
            return self._start(name, path, text)
        if not os.access(path, os.W_OK):
            raise NotSavedError(f"{name} is read-only; save the text under a new name")
        data = _encoded(text.replace("\n", "\r\n") if b"\r\n" in before else text)
        data = codecs.BOM_UTF8 * before.startswith(codecs.BOM_UTF8) + data
        draft = path.with_name(f".solutiongen-{os.urandom(4).hex()}.part")
        try:
            try:
                draft.touch(0o600, exist_ok=False)
                draft.write_bytes(data)
                shutil.copymode(path, draft)
                # As late as can be, since another program may be saving too.
                if _version(self._bytes(name)) != version:
                    raise ChangedElsewhereError(f"{name} has been changed elsewhere, so it was left as it is")
                draft.replace(path)
            finally:
                draft.unlink(missing_ok=True)
        except OSError as error:
            raise _unwritable(name, error) from None
        return Saved(name, text, _version(data))

    def create(self, name: str, text: str) -> Saved:
        name = name.strip()
        if not name or _NO_PLAIN_NAME.search(name) or len(name.encode()) > _NAME_BYTES:
            raise NotSavedError(
                "that cannot be a file's name; give a short one with no folder, such as beam-1"
            )
        name += "" if name.lower().endswith(_SUFFIXES) else _SUFFIXES[0]
        saved = self._start(name, self.path / name, text)
        self._own[name] = self.path / name
        return saved

    def _start(self, name: str, path: Path, text: str) -> Saved:
        data = _encoded(text)
        try:
            stream = path.open("xb")
        except FileExistsError:
            raise NotSavedError(f"{name} exists already; choose another name") from None
        except (OSError, UnicodeError) as error:
            raise _unwritable(name, error) from None
        try:
            with stream:
                stream.write(data)
        except OSError as error:
            path.unlink(missing_ok=True)
            raise _unwritable(name, error) from None
        return Saved(name, text, _version(data))

    def _bytes(self, name: str) -> bytes | None:
        path = self._own.get(name)
        return read_bytes(path, limits.FILE_BYTES) if path and os.path.exists(path) else None


def _version(data: bytes | None) -> str:
    return "" if data is None else hashlib.sha256(data).hexdigest()


def _encoded(text: str) -> bytes:
    data = text.encode(errors="replace")
    if len(data) > limits.FILE_BYTES:
        raise NotSavedError("the text is larger than the limit of 1 MB; shorten it")
    return data


def _unwritable(name: str, error: Exception) -> NotSavedError:
    cause = getattr(error, "strerror", None) or error
    return NotSavedError(f"{name} cannot be written ({cause}); your text is still in the editor")
