"""Most of a short command's time would go on compiling Python, so the command keeps what it compiles.

This changes how the whole process imports, so the command does it and the library never does.
"""

from __future__ import annotations

import atexit
import dataclasses
import gc
import marshal
import os
import sys
from importlib import machinery
from types import CodeType
from typing import Any

from solutiongen import cache

_MOST_METHODS = 5000  # several times what all the commands together generate


def hasten() -> None:
    # Start-up makes no garbage, so look for it seldom; but then among old objects too, for a long exam.
    gc.set_threshold(30_000, 2, 2)
    atexit.register(gc.freeze)
    if cache.folder() is None:
        return
    _GeneratedMethods().install()
    if sys.dont_write_bytecode or not os.access(os.path.dirname(__file__), os.W_OK):
        _keep_modules()


class _KeptModule(machinery.SourceFileLoader):
    """For an installation in which Python cannot keep its own bytecode."""

    def source_to_code(self, data: Any, path: Any, *more: Any, **named: Any) -> CodeType:  # type: ignore[override]
        """Python asks only when it has no bytecode of its own for the file."""
        name, source = cache.name_for("python", path), f"{path!a} {sys.flags.optimize} ".encode() + data
        if kept := cache.recall(name, source):
            code: CodeType = marshal.loads(kept)
        else:
            code = super().source_to_code(data, path, *more, **named)
            cache.keep(name, source, marshal.dumps(code))
        return code


def _keep_modules() -> None:
    loaders = (
        (machinery.ExtensionFileLoader, machinery.EXTENSION_SUFFIXES),
        (_KeptModule, machinery.SOURCE_SUFFIXES),
        (machinery.SourcelessFileLoader, machinery.BYTECODE_SUFFIXES),
    )
    sys.path_hooks.insert(0, machinery.FileFinder.path_hook(*loaders))
    for folder, finder in list(sys.path_importer_cache.items()):
        if type(finder) is machinery.FileFinder:
            del sys.path_importer_cache[folder]


class _GeneratedMethods:
    """`dataclasses` writes each class's methods as text, and has `exec` compile them at every import.

    The code is looked up by that text, so it cannot be stale. A Python that works otherwise never asks.
    """

    def __init__(self) -> None:
        self._name = cache.name_for("dataclasses", __file__)
        kept = cache.recall(self._name, b"")
        # Each is unpacked only when it is wanted.
        self._code: dict[str, bytes] = marshal.loads(kept) if kept else {}
        if len(self._code) > _MOST_METHODS:
            self._code = {}
        self._known = len(self._code)

    def install(self) -> None:
        vars(dataclasses)["exec"] = self._execute
        atexit.register(self._save)

    def _execute(self, text: Any, /, *namespaces: Any, **named: Any) -> None:
        if isinstance(text, str):
            if text not in self._code:
                self._code[text] = marshal.dumps(compile(text, "<string>", "exec", dont_inherit=True))
            text = marshal.loads(self._code[text])
        exec(text, *namespaces, **named)

    def _save(self) -> None:
        if len(self._code) > self._known:
            cache.keep(self._name, b"", marshal.dumps(self._code))
