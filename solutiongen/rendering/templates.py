"""The Jinja templates. Whatever they print is escaped, unless it is already `Latex`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import jinja2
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
_WORDING = (
    "problem",
    "moments",
    "distribution",
    "sway",
    "forces",
    "bending",
    "equations",
    "deflections",
    "answers",
)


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


class Templates:
    """The built-in templates, overridden file by file from a folder of the user's."""

    def __init__(self, folder: Path | None = None) -> None:
        if folder and not folder.is_dir():
            raise InputError(
                [Fault(str(folder), None, "no such folder; give the folder that holds your templates")]
            )
        self.folder = folder
        # A department's templates get passed around, so they may lay out a page and nothing more.
        kind = SandboxedEnvironment if folder else jinja2.Environment
        self.environment = kind(
            loader=jinja2.FileSystemLoader([*filter(None, [folder]), BUILT_IN], encoding="utf-8-sig"),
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
        return self._guarded(lambda: " ".join(self._macros[topic](facts).split()))

    @cached_property
    def _macros(self) -> dict[str, Callable[[dict[str, Any]], str]]:
        macros: dict[str, Any] = {}
        for name in _WORDING:
            module = self.environment.get_template(f"wording/{name}.tex.j2").module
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
