"""Most of a short command's time would go on compiling Python, so the command keeps what it compiles.

This changes how the whole process imports, so the command does it and the library never does.
"""

from __future__ import annotations

import atexit
import dataclasses
import gc
import inspect
import marshal
import os
import sys
import threading
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import partial
from importlib import import_module, machinery
from importlib.util import find_spec
from pathlib import Path
from types import CodeType, SimpleNamespace
from typing import Any

from solutiongen import cache

_MOST_ENTRIES = 5000  # several times what all the commands together generate


def hasten() -> None:
    # Few objects end in cycles, so look for them seldom; but then among old objects too, for a long run.
    gc.set_threshold(200_000, 1, 1)
    atexit.register(gc.freeze)
    _import_gmpy2()
    if cache.folder() is None:
        return
    _keep_generated_methods()
    _keep_patterns()
    if sys.dont_write_bytecode or not os.access(os.path.dirname(__file__), os.W_OK):
        _keep_modules()


def _import_gmpy2() -> None:
    """It loads `importlib.metadata`, and so nearly forty modules, only to ask for its own version.

    The name of a folder beside it says the same. Failing that, it is left to be imported as usual.
    """
    spec, reader = find_spec("gmpy2"), "importlib.metadata"
    if reader in sys.modules or not (spec and spec.origin):
        return
    records = list(Path(spec.origin).parent.parent.glob("gmpy2-*.dist-info"))
    if len(records) != 1:
        return
    stand_in: Any = SimpleNamespace(version=lambda _: records[0].stem.removeprefix("gmpy2-"))
    sys.modules[reader] = stand_in
    try:
        with suppress(Exception):
            import_module("gmpy2")
    finally:
        del sys.modules[reader]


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


class _Kept:
    """What was compiled from a text, looked up by that text so that it cannot be stale."""

    def __init__(self, kind: str) -> None:
        self._name = cache.name_for(kind, __file__)
        kept = cache.recall(self._name, sys.version.encode())
        # Each is unpacked only when it is wanted.
        self._entries: dict[Hashable, bytes] = marshal.loads(kept) if kept else {}
        if len(self._entries) > _MOST_ENTRIES:
            self._entries = {}
        self._known = len(self._entries)
        atexit.register(self._save)

    def get(self, text: Hashable, compiled: Callable[[], Any]) -> Any:
        if text not in self._entries:
            self._entries[text] = marshal.dumps(compiled())
        return marshal.loads(self._entries[text])

    def _save(self) -> None:
        if len(self._entries) > self._known:
            cache.keep(self._name, sys.version.encode(), marshal.dumps(self._entries))


def _keep_generated_methods() -> None:
    """`dataclasses` writes each class's methods as text, and has `exec` compile them at every import.

    A Python that works otherwise never asks.
    """
    kept = _Kept("dataclasses")

    def execute(text: Any, /, *namespaces: Any, **named: Any) -> None:
        compiled = partial(compile, text, "<string>", "exec", dont_inherit=True)
        exec(kept.get(text, compiled) if isinstance(text, str) else text, *namespaces, **named)

    vars(dataclasses)["exec"] = execute
    # It also spells out a signature for each class that has no docstring, which only `help` would show.
    vars(dataclasses)["inspect"] = SimpleNamespace(**vars(inspect) | {"signature": lambda _: ""})


def _keep_patterns() -> None:
    """Only those that a module or a class compiles as it loads: any other might hold the user's words."""
    compiler: Any = sys.modules.get("re._compiler")
    if not (hasattr(compiler, "compile") and hasattr(compiler, "_sre")):
        return
    kept, compile_afresh, matcher = _Kept("patterns"), compiler.compile, compiler._sre

    def arguments(pattern: str, flags: int) -> list[Any]:
        """What the compiler hands to the matcher, with its named constants as plain numbers."""
        compiler._sre = SimpleNamespace(**vars(matcher) | {"compile": lambda *given: given})
        try:
            given = compile_afresh(pattern, flags)
        finally:
            compiler._sre = matcher
        return [list(map(int, part)) if isinstance(part, list) else part for part in given]

    def compile_pattern(pattern: Any, flags: int = 0) -> Any:
        caller = sys._getframe(2).f_back  # beyond `re.compile` and its own cache
        loading = caller and not caller.f_code.co_flags & inspect.CO_OPTIMIZED
        if loading and type(pattern) is str and threading.active_count() == 1:
            return matcher.compile(*kept.get((pattern, flags), partial(arguments, pattern, flags)))
        return compile_afresh(pattern, flags)

    compiler.compile = compile_pattern
