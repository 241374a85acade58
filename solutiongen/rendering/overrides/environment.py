"""Finding each macro by its name, the user's before the built-in one."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, cast

import jinja2
from jinja2.runtime import Context, Macro
from jinja2.sandbox import SandboxedEnvironment

from solutiongen.rendering.overrides.loader import ORIGINAL, Loader
from solutiongen.rendering.template_files import BUILT_IN, WORDING, wording_in

_PARTS = "notes/parts.tex.j2"


def _home(macro: Macro) -> str:
    """The name of the template that defines it."""
    return str(macro._func.__globals__["name"])


def _declared(macro: Macro, args: tuple[Any, ...], kwargs: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
    names = (*macro.arguments, "caller") if macro.caller else macro.arguments
    return (
        args if macro.catch_varargs else args[: len(macro.arguments)],
        kwargs if macro.catch_kwargs else {name: kwargs[name] for name in kwargs if name in names},
    )


def _mentions(given: Any, word: object) -> bool:
    if isinstance(given, dict | list | tuple):
        return any(_mentions(part, word) for part in (given.values() if isinstance(given, dict) else given))
    return isinstance(given, str) and given == word


class _UnlistedError(jinja2.UndefinedError):
    """A template looked up a key that its table lacks."""

    def __init__(self, key: object, message: str) -> None:
        super().__init__(message)
        self.key = key


class Overridden(SandboxedEnvironment):
    """Finds each macro of `wording/` and of the notes' parts by its name, the user's before the built-in.

    A department's templates get passed around, so they may lay out a page and nothing more.
    """

    def __init__(self, folder: Path, **options: Any) -> None:
        super().__init__(loader=Loader(folder), **options)
        own_parts = [_PARTS] if (folder / _PARTS).is_file() else []
        self._own = {WORDING: wording_in(folder), _PARTS: own_parts}
        self._built_in = {WORDING: wording_in(BUILT_IN), _PARTS: [_PARTS]}
        self._defined: dict[str, dict[str, Macro]] = {}

    def join_path(self, template: str, parent: str) -> str:
        shared = parent.startswith(ORIGINAL) and template.startswith(WORDING)
        return ORIGINAL + template if shared else template

    def call(self, context: Context, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        if isinstance(obj, jinja2.Undefined):
            name, caller = obj._undefined_name or "", context.name or ""
            kinds = (_PARTS, WORDING) if "notes/" in caller else (WORDING, _PARTS)
            obj = next(filter(None, (self.macro(name, kind, caller) for kind in kinds)), obj)
        elif isinstance(obj, Macro):
            home = _home(obj)
            for kind, own in self._own.items():
                if home.removeprefix(ORIGINAL).startswith(kind) and home not in own:
                    obj = self.macro(obj.name, kind, home) or obj
        if isinstance(obj, Macro):
            return self._run(obj, partial(super().call, context), args, kwargs)
        return super().call(context, obj, *args, **kwargs)

    def getitem(self, obj: Any, argument: Any) -> Any:
        found = super().getitem(obj, argument)
        if isinstance(found, jinja2.Undefined) and isinstance(obj, dict):
            return self.undefined(obj=obj, name=argument, exc=cast(Any, partial(_UnlistedError, argument)))
        return found

    def words(self, topic: str, facts: dict[str, Any]) -> str:
        if not (macro := self.macro(topic, WORDING)):
            raise KeyError(topic)
        try:
            return str(self._run(macro, operator.call, (facts,), {}))
        except Exception:
            self.handle_exception()  # gives the traceback the template's own line numbers

    def _run(self, macro: Macro, call: Callable[..., Any], args: Any, kwargs: dict[str, Any]) -> Any:
        """A user's table of names cannot list a method or a topic that is newer than it is."""
        try:
            taken, named = _declared(macro, args, kwargs)
            return call(macro, *taken, **named)
        except _UnlistedError as error:
            kind = next((kind for kind, own in self._own.items() if _home(macro) in own), None)
            if not (kind and _mentions([args, kwargs], error.key)):
                raise
            if not (original := self.macro(macro.name, kind, _home(macro), built_in_only=True)):
                raise
        return self._run(original, call, args, kwargs)

    def macro(self, name: str, kind: str, caller: str = "", built_in_only: bool = False) -> Macro | None:
        """Files may each have a helper of the same `_name`, so the caller's file decides which is meant."""
        own, built_in = self._own[kind], [ORIGINAL + file for file in self._built_in[kind]]
        files = built_in if built_in_only else [*own, *built_in]
        if name and name.startswith("_"):
            file = caller.removeprefix(ORIGINAL)
            files = [near for near in (file, ORIGINAL + file) if near in files] + files
        return next((macros[name] for macros in map(self._macros_in, files) if name in macros), None)

    def _macros_in(self, file: str) -> dict[str, Macro]:
        if file not in self._defined:
            template = self.get_template(file)
            # Unlike the template's module, its context holds the helpers too.
            context = template.new_context()
            self._defined[file] = {}  # while it runs, in case it calls a macro
            try:
                list(template.root_render_func(context))
            except Exception:
                del self._defined[file]
                self.handle_exception()
            self._defined[file] = {
                name: macro
                for name, macro in context.vars.items()
                if isinstance(macro, Macro) and _home(macro) == file
            }
        return self._defined[file]
