"""The Jinja templates. Whatever they print is escaped, unless it is already `Latex`."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any, cast

import jinja2
from jinja2.runtime import Context, Macro
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup as Latex

from solutiongen.model.faults import Fault, InputError
from solutiongen.model.values import Value, lettered
from solutiongen.rendering.escaping import escape
from solutiongen.rendering.maths import INLINE, INLINE_FORMULA, inline, unit
from solutiongen.working.expression import Expr, Letter, as_printed
from solutiongen.working.handbook import given, in_x, times
from solutiongen.working.steps import Unit

__all__ = ["Latex", "Templates", "templates_in"]

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the templates inside the package; a checkout keeps them beside it.
BUILT_IN = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=(?:[kM]?N|kips?|lb|[mc]?m|ft|[GM]Pa|ksi|rad)(?![a-z]))")
_WORDING, _PARTS = "wording/", "notes/parts.tex.j2"
_PREAMBLE, _COURSE_MACROS, _EXTRA = "preamble.tex.j2", "course/macros.tex.j2", "extra.tex.j2"
_LATEX_MACROS = (_PREAMBLE, _COURSE_MACROS, "notes/layout.tex.j2")
_ORIGINAL = "built-in:"  # before a template's name, asks for the built-in one though it is replaced
_FONT_PACKAGES = ("lmodern",)  # no macro needs them, and they would undo the user's choice
_COMMENT = r"(?s:<#.*?#>)|(?<![\\<])%(?!>).*"
_DEFINITION = r"""(?x)
    (?:\\(?:long|protected|global)\s*)* \\[gex]?def\s* \\(?P<macro>[A-Za-z@]+) [^{]*
  | \\(?:(?:new|provide)command|DeclareRobustCommand)\*?\s* \{?\\(?P<command>[A-Za-z@]+)\}?
  | \\newenvironment\*?\s* \{(?P<environment>[^}]+)\}
  | \\let\s* \\(?P<alias>[A-Za-z@]+) \s*=?\s* \\(?P<meaning>[A-Za-z@]+)
  | \\(?:new(?:box|savebox|count|dimen|length|skip|toks|if)|chardef)\s*
    \{?\\(?P<register>[A-Za-z@]+)\}?(?:=\d+)?
"""


def latex(thing: Any) -> Latex:
    """Words, mathematics, units or a run of them."""
    if isinstance(thing, Latex):
        return thing
    if isinstance(thing, Expr | Unit):
        return Latex(inline((thing,)))
    if isinstance(thing, tuple):
        return Latex(inline(thing))
    return Latex("" if thing is None else escape(str(thing)))


def _listed(things: Iterable[Any], last: str = "and") -> Latex:
    """A, B and C. Joints, members and member ends appear by name."""
    parts = [latex(thing if isinstance(thing, Expr) else getattr(thing, "name", thing)) for thing in things]
    return Latex(", ".join(parts[:-1]) + f" {last} " * (len(parts) > 1) + "".join(parts[-1:]))


def _amount(value: Value, unit_name: str = "") -> Latex:
    return latex((given(value), Unit("" if lettered(value) else unit_name)))


def _wording_in(folder: Path) -> list[str]:
    paths = (folder / _WORDING).rglob("[!.]*.tex.j2")
    return sorted(path.relative_to(folder).as_posix() for path in paths)


def _past_arguments(source: str, place: int) -> int:
    """Where the run of groups and bracketed options that starts at `place` ends."""
    while opening := re.match(r"\s*(?:\[[^\]]*\]\s*)*\{", source[place:]):
        place, depth = place + opening.end(), 1
        for token in re.compile(r"\\.|[{}]").finditer(source, place):
            depth += {"{": 1, "}": -1}.get(token[0], 0)
            if not depth:
                place = token.end()
                break
    return place


def _statements(source: str) -> Iterator[tuple[str, str]]:
    """The definitions in LaTeX source, each with its name, and the conditionals around them, with none."""
    source, place = re.sub(_COMMENT, "", source), 0
    pattern = re.compile(_DEFINITION + r"| (?P<branch>\\(?:if[A-Za-z]+TeX|else|fi)\b) | \\. | \{")
    while found := pattern.search(source, place):
        place = found.end()
        if found[0] == "{":
            place = _past_arguments(source, found.start())
        elif found["branch"]:
            yield "", found[0]
        elif found["alias"]:
            # Saving a command and then redefining it is one act.
            change = re.match(_DEFINITION, rest := source[place:].lstrip())
            if change and change["macro"] == found["meaning"]:
                place = _past_arguments(source, len(source) - len(rest) + change.end())
            yield found["alias"], source[found.start() : place]
        elif found.lastgroup:
            place = place if found["register"] else _past_arguments(source, place)
            yield found[found.lastgroup], source[found.start() : place]


def _packages(source: str) -> list[str]:
    lists = re.findall(r"\\usepackage\{(.*?)\}", re.sub(_COMMENT, "", source))
    return [name.strip() for names in lists for name in names.split(",")]


def _lacking(own: str, original: str) -> str:
    """LaTeX for the packages and definitions of `original` that `own` is without."""
    had = {name for name, _ in _statements(own)} - {""}
    statements = [(name, text) for name, text in _statements(original) if name not in had]
    loaded = {*_packages(own), *_FONT_PACKAGES}
    lines = [rf"\usepackage{{{name}}}" for name in _packages(original) if name not in loaded]
    if any(name for name, _ in statements):
        lines.append(r"\edef\sgrestoreat{\catcode64=\the\catcode64\relax}\makeatletter")
        for name, text in statements:
            # TeX would count a bare \ifname in a branch that it skips.
            text = re.sub(r"^\\newif\s*\\(.*)", r"\\expandafter\\newif\\csname \1\\endcsname", text)
            # Only TeX knows what a class or a package has defined.
            lines.append(rf"\@ifundefined{{{name}}}{{{text} }}{{}}" if name else text)
        lines.append(r"\sgrestoreat")
    return "".join(f"\n{line}" for line in lines) + "\n" * bool(lines)


class _Loader(jinja2.BaseLoader):
    """The user's templates before the built-in ones, with the LaTeX macros that they lack filled in."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.either = jinja2.FileSystemLoader([folder, BUILT_IN], encoding="utf-8-sig")
        self.built_in = jinja2.FileSystemLoader(BUILT_IN, encoding="utf-8-sig")

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str | None, None]:
        name = template.removeprefix(_ORIGINAL)
        loader = self.either if name == template else self.built_in
        try:
            source, file, _ = loader.get_source(environment, name)
        except jinja2.TemplateNotFound:
            if name.startswith(_WORDING):  # its macros are found by name, wherever they are now
                return "", None, None
            raise
        if template in _LATEX_MACROS and (self.folder / template).is_file():
            source = self._completed(environment, template, source)
        return source, file, None

    def _completed(self, environment: jinja2.Environment, template: str, own: str) -> str:
        """The user's lines keep their numbers, for the sake of messages."""
        extra = re.search(r"<%-?\s*include\s*.extra\.tex\.j2.\s*-?%>\s*\Z", own)
        body, tail = (own[: extra.start()], extra[0]) if extra else (own, "")
        opens = re.search(r"\\documentclass|\\input|<%-?\s*(?:include|extends)", re.sub(_COMMENT, "", body))
        if template in (_PREAMBLE, _COURSE_MACROS) and not opens:
            # Macros and nothing more: the built-in preamble opens the document for them.
            start = _ORIGINAL + _PREAMBLE if template == _PREAMBLE else _PREAMBLE
            body = f'<% include "{start}" %><< "\\n" | safe >>{body}'
            if template == _PREAMBLE:
                return body
        # A name that `extra` introduces must still be free when TeX gets there.
        later = self.either.get_source(environment, _EXTRA)[0] if extra else ""
        introduced = [text for _, text in _statements(later) if text.startswith(r"\new")]
        original = self.built_in.get_source(environment, template)[0]
        return body + _lacking("\n".join([body, *introduced]), original) + tail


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


class _Overridden(SandboxedEnvironment):
    """Finds each macro of `wording/` and of the notes' parts by its name, the user's before the built-in.

    A department's templates get passed around, so they may lay out a page and nothing more.
    """

    def __init__(self, folder: Path, **options: Any) -> None:
        super().__init__(loader=_Loader(folder), **options)
        own_parts = [_PARTS] if (folder / _PARTS).is_file() else []
        self._own = {_WORDING: _wording_in(folder), _PARTS: own_parts}
        self._built_in = {_WORDING: _wording_in(BUILT_IN), _PARTS: [_PARTS]}
        self._defined: dict[str, dict[str, Macro]] = {}

    def join_path(self, template: str, parent: str) -> str:
        shared = parent.startswith(_ORIGINAL) and template.startswith(_WORDING)
        return _ORIGINAL + template if shared else template

    def call(self, context: Context, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        if isinstance(obj, jinja2.Undefined):
            name, caller = obj._undefined_name or "", context.name or ""
            kinds = (_PARTS, _WORDING) if "notes/" in caller else (_WORDING, _PARTS)
            obj = next(filter(None, (self.macro(name, kind, caller) for kind in kinds)), obj)
        elif isinstance(obj, Macro):
            home = _home(obj)
            for kind, own in self._own.items():
                if home.removeprefix(_ORIGINAL).startswith(kind) and home not in own:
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
        if not (macro := self.macro(topic, _WORDING)):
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
        own, built_in = self._own[kind], [_ORIGINAL + file for file in self._built_in[kind]]
        files = built_in if built_in_only else [*own, *built_in]
        if name and name.startswith("_"):
            file = caller.removeprefix(_ORIGINAL)
            files = [near for near in (file, _ORIGINAL + file) if near in files] + files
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


class Templates:
    """The built-in templates, overridden from a folder of the user's: file by file, or macro by macro."""

    def __init__(self, folder: Path | None = None) -> None:
        if folder and not folder.is_dir():
            raise InputError(
                [Fault(str(folder), None, "no such folder; give the folder that holds your templates")]
            )
        self.folder = folder
        loader = jinja2.FileSystemLoader(BUILT_IN, encoding="utf-8-sig")
        kind = partial(_Overridden, folder) if folder else partial(jinja2.Environment, loader=loader)
        self.environment: jinja2.Environment = kind(
            block_start_string="<%",
            block_end_string="%>",
            variable_start_string="<<",
            variable_end_string=">>",
            comment_start_string="<#",
            comment_end_string="#>",
            trim_blocks=True,
            lstrip_blocks=True,
            autoescape=True,
            finalize=latex,
            undefined=jinja2.StrictUndefined,
            auto_reload=False,
            bytecode_cache=None if folder else _bytecode_cache(),
        )
        self.environment.filters |= {
            "listed": _listed,
            "amount": _amount,
            "maths": lambda expression: Latex(INLINE(expression)),
            "unit": lambda name: Latex(rf"\,{unit(name)}" if name else ""),
            "bare_unit": lambda name: Latex(unit(name)),
            "kind": lambda thing: type(thing).__name__,
            "in_x": in_x,
            "small": lambda value, units: _amount(
                value * (1 if lettered(value) else units.small_per_length), units.small
            ),
            "factor": lambda expression: Latex(INLINE.factor(expression, last=False)),
            "formula": lambda expression: Latex(INLINE_FORMULA(expression)),
            "tied": lambda text: _BEFORE_A_UNIT.sub("\u00a0", text),
            "times_ei": lambda multiple: times(given(multiple), Letter("EI")),
            "printed": as_printed,
        }

    def render(self, template: str, /, **context: Any) -> Latex:
        return self._guarded(lambda: self.environment.get_template(template).render(context))

    def words(self, topic: str, facts: dict[str, Any]) -> Latex:
        """The wording for a step: the macro of that name in `wording/`, given the step's facts."""
        return self._guarded(lambda: " ".join(self._word(topic, facts).split()))

    def _word(self, topic: str, facts: dict[str, Any]) -> str:
        if isinstance(self.environment, _Overridden):
            return self.environment.words(topic, facts)
        return self._macros[topic](facts)

    @cached_property
    def _macros(self) -> dict[str, Callable[[dict[str, Any]], str]]:
        macros: dict[str, Any] = {}
        for name in _wording_in(BUILT_IN):
            module = self.environment.get_template(name).module
            macros |= {topic: macro for topic, macro in vars(module).items() if callable(macro)}
        return macros

    def _guarded(self, produce: Callable[[], str]) -> Latex:
        try:
            return Latex(produce())
        except Exception as error:
            if self.folder is None:
                raise
            raise InputError([self._fault(error, self.folder)]) from error

    @staticmethod
    def _fault(error: Exception, folder: Path) -> Fault:
        file, line = str(folder), None
        trace = error.__traceback__
        while trace:
            if Path(name := trace.tb_frame.f_code.co_filename).is_relative_to(folder):
                file, line = name, trace.tb_lineno
            trace = trace.tb_next
        cause = f"the wording lacks the macro {error}" if isinstance(error, KeyError) else str(error)
        if isinstance(error, UnicodeError):
            cause = "a template is not saved as UTF-8"
        return Fault(
            file, line, f"{cause}; mend the template, or start again from a copy of the built-in one"
        )


def _bytecode_cache() -> jinja2.BytecodeCache | None:
    """Compiling the templates takes longer than solving a beam, so Jinja keeps them in a private folder."""
    try:
        return jinja2.FileSystemBytecodeCache(pattern="solutiongen-%s.cache")
    except (OSError, RuntimeError):
        return None


@cache
def templates_in(folder: Path | None = None) -> Templates:
    return Templates(folder)
