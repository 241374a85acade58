"""The Jinja templates. Whatever they print is escaped, unless it is already `Latex`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import jinja2
from jinja2.runtime import Macro
from markupsafe import Markup as Latex

from solutiongen.methods import chapters, method_named, registered
from solutiongen.model.faults import Fault, InputError
from solutiongen.model.problem import Problem
from solutiongen.model.structure import joined
from solutiongen.model.style import Style
from solutiongen.model.values import Value, lettered
from solutiongen.rendering.compiled_templates import CompiledTemplates
from solutiongen.rendering.latex.escaping import escape
from solutiongen.rendering.latex.maths import INLINE, INLINE_FORMULA, inline, unit
from solutiongen.rendering.latex.typed_maths import prose
from solutiongen.rendering.template_files import BUILT_IN, built_in_macros
from solutiongen.working.expression import Expr, Letter, as_printed
from solutiongen.working.printed_values import given, in_x, times
from solutiongen.working.text import Unit

if TYPE_CHECKING:
    from solutiongen.rendering.overrides.environment import Overridden

__all__ = ["Latex", "Templates", "templates_in"]

_PLAIN = frozenset({str, int, bool, type(None), Style})
_PLAIN_OR_PROBLEM = _PLAIN | {Problem}
_OF_A_DICT = frozenset(dir(dict))
_ASKING = re.compile(
    r"(?i)\?|\b(find|determine|calculate|compute|obtain|evaluate|draw|sketch|plot|classify|analy[sz]e)\b"
)
_A_METHOD = re.compile(r"(?i)\b(method|theorem)s?\b")
# In a subscript, TeX would set the hyphen of 1-2 as a minus sign.
_NUMBERED_SUBSCRIPT = re.compile(r"(_\{)(?:(\w+)\{-\}|(\d+)-(?=\d))")


def latex(thing: Any) -> Latex:
    """Words, mathematics, units or a run of them."""
    if isinstance(thing, Latex):
        return thing
    if type(thing) is str:
        return _escaped(thing)
    if isinstance(thing, (Expr, Unit)):
        return Latex(inline((thing,)))
    if isinstance(thing, tuple):
        return Latex(inline(thing))
    return Latex("" if thing is None else escape(str(thing)))


@lru_cache(maxsize=1024)
def _escaped(text: str) -> Latex:
    return Latex(escape(text))


def _listed(things: Iterable[Any], last: str = "and") -> Latex:
    """A, B and C. Joints, members and member ends appear by name."""
    parts = [latex(thing if isinstance(thing, Expr) else getattr(thing, "name", thing)) for thing in things]
    return Latex(", ".join(parts[:-1]) + f" {last} " * (len(parts) > 1) + "".join(parts[-1:]))


def _joint(name: Any, word: str = "joint") -> Latex:
    """`from 2` would read as a number, so it becomes `from joint 2`. Several names are listed."""
    several = isinstance(name, list | tuple) and all(isinstance(one, str) for one in name)
    names = name if several else [name]
    numbered = any(isinstance(one, str) and one.isdigit() for one in names)
    return Latex(f"{word}{'s' * (len(names) > 1)}~" * numbered) + _listed(names)


def _names_method(text: str, name: str) -> bool:
    """Whether a lecturer's own words say how to work. One word, such as `force`, is no proof."""
    names = [name, *method_named(name).synonyms.split()] if name != "all" else []
    words = "-".join(re.findall(r"\w+", text.casefold()))
    return bool(_A_METHOD.search(text)) or any("-" in known and known in words for known in names)


def _amount(value: Value, unit_name: str = "") -> Latex:
    return latex((given(value), Unit("" if lettered(value) else unit_name)))


def _prose(text: str, most: int | None = None, tied: bool = False) -> Latex:
    """A user's title or statement, with its `$maths$` typeset."""
    return text if isinstance(text, Latex) else Latex(prose(text, tied, most))


class Templates:
    """The built-in templates, overridden from a folder of the user's: file by file, or macro by macro."""

    def __init__(self, folder: Path | None = None) -> None:
        if folder and not folder.is_dir():
            raise InputError(
                [Fault(str(folder), None, "no such folder; give the folder that holds your templates")]
            )
        self.folder = folder
        self._module = cache(lambda file: self.environment.get_template(file).module)
        self._words = self._remembering()
        self.in_style = lru_cache(16)(lambda style: self._remembering(style=style))
        self.environment: jinja2.Environment = _environment(folder)(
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
            bytecode_cache=None if folder else CompiledTemplates(),
        )
        filters: dict[str, Callable[..., Any]] = {
            "listed": _listed,
            "joint": _joint,
            "amount": _amount,
            "maths": lambda expression: Latex(INLINE(expression)),
            "unit": lambda name: Latex(rf"\,{unit(name)}" if name else ""),
            "bare_unit": lambda name: Latex(unit(name)),
            "path": lambda joints: joined(*joints),
            "kind": lambda thing: type(thing).__name__,
            "in_x": in_x,
            "small": lambda value, units: _amount(
                value * (1 if lettered(value) else units.small_per_length), units.small
            ),
            "factor": lambda expression: Latex(INLINE.factor(expression, last=False)),
            "formula": lambda expression: Latex(INLINE_FORMULA(expression)),
            "prose": _prose,
            "tied": partial(_prose, tied=True),
            "times_ei": lambda multiple, letter="EI": times(given(multiple), Letter(letter)),
            "printed": as_printed,
            "symbol": lambda named: Letter(named.letter, named.subscript),
            "asks": lambda text: bool(_ASKING.search(text)),
            "names_method": _names_method,
            "lettered": lambda value: bool(lettered(value)),
            "method": method_named,
            "chapter": lambda topic: chapters()[topic],
        }
        self.environment.filters |= {name: _when_rendered(function) for name, function in filters.items()}

    def render(self, template: str, /, **context: Any) -> Latex:
        return Latex(self._guarded(lambda: self.environment.get_template(template).render(context)))

    def words(self, topic: str, facts: dict[str, Any]) -> Latex:
        """The wording for a step: the macro of that name in `wording/`, given the step's facts."""
        return Latex(self._words(topic, facts))

    def _remembering(self, **always: Any) -> Callable[[str, Mapping[str, Any]], str]:
        """Gives `words`, with some facts that it is `always` told."""

        def worded(topic: str, facts: tuple[tuple[str, Any], ...], kinds: tuple[type, ...]) -> str:
            """The kinds tell True from 1."""
            return self._worded(topic, always | dict(facts))

        # Most headings and labels recur, student after student, and a statement is on both paper and key.
        recurring, recent = lru_cache(2048)(worded), lru_cache(16)(worded)

        def words(topic: str, facts: Mapping[str, Any]) -> str:
            if not facts:
                return recurring(topic, (), ())
            kinds = tuple(map(type, facts.values()))
            if _PLAIN.issuperset(kinds):
                return recurring(topic, tuple(facts.items()), kinds)
            if _PLAIN_OR_PROBLEM.issuperset(kinds):
                return recent(topic, tuple(facts.items()), kinds)
            return self._worded(topic, {**always, **facts})

        return words

    def _worded(self, topic: str, facts: dict[str, Any]) -> str:
        words = " ".join(self._guarded(self._word, topic, facts).split())
        return _NUMBERED_SUBSCRIPT.sub(r"\1\2\3\\mbox{-}", words) if "-" in words else words

    def _word(self, topic: str, facts: dict[str, Any]) -> str:
        file = built_in_macros().get(topic)
        outside = None if file else self._registered_macro(topic)
        if outside:
            return str(outside(facts))
        if self.folder:
            return cast("Overridden", self.environment).words(topic, facts)
        return str(getattr(self._module(built_in_macros()[topic]), topic)(facts))

    def _registered_macro(self, topic: str) -> Macro | None:
        """From the wording of a method outside the package."""
        sources = (m.wording.read_text(encoding="utf-8") for m in registered.values() if m.wording)
        modules = (self.environment.from_string(source).module for source in sources)
        return next((getattr(module, topic) for module in modules if hasattr(module, topic)), None)

    def _guarded(self, produce: Callable[..., str], *given: Any) -> str:
        try:
            return str(produce(*given))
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


class _BuiltIn(jinja2.Environment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        """Jinja would first fail to find each fact as an attribute, which is slow."""
        if type(obj) is dict and attribute in obj and attribute not in _OF_A_DICT:
            return obj[attribute]
        try:
            return getattr(obj, attribute)
        except AttributeError:
            return super().getattr(obj, attribute)


def _environment(folder: Path | None) -> Callable[..., jinja2.Environment]:
    if folder is None:
        return partial(_BuiltIn, loader=jinja2.FileSystemLoader(BUILT_IN, encoding="utf-8-sig"))
    from solutiongen.rendering.overrides.environment import Overridden

    return partial(Overridden, folder)


def _when_rendered(function: Callable[..., Any]) -> Callable[..., Any]:
    """Jinja would apply a filter to a constant while compiling, and the cache would keep what it gave."""
    return jinja2.pass_context(lambda context, /, *given, **named: function(*given, **named))


@cache
def templates_in(folder: Path | None = None) -> Templates:
    return Templates(folder)
