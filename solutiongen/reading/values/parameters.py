"""The names that a problem declares: symbols, and parameters with their choices and ranges."""

from __future__ import annotations

import keyword
import re
from collections.abc import Collection
from dataclasses import dataclass

from solutiongen.model.units import Units
from solutiongen.model.values import ONE, ZERO, Value, is_long
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.report import Mistake, Report, quoted
from solutiongen.reading.text.nodes import (
    BROKEN,
    COMMA_MEND,
    Items,
    Node,
    Pairs,
    Scalar,
    fields,
    given_twice,
    items,
    named_pairs,
    scalar,
)
from solutiongen.reading.values.grammar import FUNCTIONS, Names
from solutiongen.reading.values.numerals import exact_text
from solutiongen.reading.values.quantities import Quantity
from solutiongen.reading.values.scope import Scope, Unvalued
from solutiongen.reading.values.tokens import spelt_out

_RANGE_EXAMPLE = "{from: 4, to: 8, step: 0.5}"


@dataclass(frozen=True)
class Parameter:
    """A list of choices, or else a range, whose options are worked out on demand."""

    name: str
    line: int | None
    count: int
    choices: tuple[str, ...] = ()
    first: Value = ZERO
    step: Value = ONE
    unit: str = ""

    def option(self, index: int) -> str:
        """The option as text that can be typed back."""
        if not 0 <= index < self.count:
            raise IndexError(f"{self.name} has {self.count} options")
        if self.choices:
            return self.choices[index]
        return f"{exact_text(self.first + index * self.step)} {self.unit}".strip()


def declared_name(node: Node, taken: Collection[str]) -> str:
    typed = scalar(node, "a name").word
    name = spelt_out(typed)
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,19}", name):
        raise Mistake(
            f"{quoted(typed)} cannot be a name; use a letter, then up to 19 letters or digits", node.line
        )
    if name in ("x", "pi", *FUNCTIONS) or keyword.iskeyword(name):
        mend = "type it as λ or `lamda`" if name == "lambda" else "choose another"
        raise Mistake(f"the name `{name}` is reserved; {mend}", node.line)
    if name in taken:
        raise Mistake(f"`{name}` is declared twice; keep one, under `symbols` or `parameters`", node.line)
    return name


def read_symbols(node: Node | None, report: Report, refused: set[str]) -> list[str]:
    """`refused` gains the names that could not be declared, so that their uses pass in silence."""
    symbols: list[str] = []
    for entry in items(node, "symbols", limits.SYMBOLS):
        if name := report.attempt(declared_name, entry, symbols):
            symbols.append(name)
        elif isinstance(entry, Scalar):
            refused.update(re.findall(r"\w+", spelt_out(entry.word[:100])))
    # EI is a symbol without being declared, and the page never parts its two letters.
    together = {"EI", "E", "I"} if {"E", "I"} <= set(symbols) else {"EI"}
    return [name for name in symbols if name not in together]


def parameter_nodes(
    node: Node | None, symbols: list[str], report: Report, refused: set[str]
) -> dict[str, Node]:
    entries = named_pairs(node, "`parameters`", "{L: [4, 5, 6]}", report) if node else []
    if len(entries) > limits.PARAMETERS:
        raise Mistake(
            f"there are more than {limits.PARAMETERS} parameters, the limit; use fewer", entries[0][0].line
        )
    nodes: dict[str, Node] = {}
    for key, value in entries:
        if (name := spelt_out(key.word)) in nodes:
            report.add(key.line, given_twice(name, nodes[name].line))
        elif report.attempt(declared_name, key, symbols):
            nodes[name] = value
        else:
            refused.add(name)
    return nodes


def read_parameters(
    nodes: dict[str, Node], units: Units, names: Names, report: Report
) -> tuple[dict[str, Scalar], dict[str, Parameter]]:
    """Every parameter's first value, and the parameters that can be drawn."""
    fixed = {name: node for name, node in nodes.items() if isinstance(node, Scalar)}
    scope = Scope(units, names, fixed, {})
    first: dict[str, Scalar] = {}
    drawable: dict[str, Parameter] = {}
    for name, node in nodes.items():
        if isinstance(node, Scalar):
            first[name] = report.attempt(scalar, node, f"`{name}`") or BROKEN
            continue
        read = _choice if isinstance(node, Items) else _range
        if parameter := report.attempt(read, name, node, scope, report):
            drawable[name] = parameter
        first[name] = Scalar(parameter.option(0), node.line) if parameter else BROKEN
    return first, drawable


def _choice(name: str, node: Items | Pairs, scope: Scope, report: Report) -> Parameter:
    entries = [scalar(entry, f"a choice of `{name}`") for entry in items(node, "choices", limits.CHOICES)]
    if not entries:
        raise Mistake(f"`{name}` has nothing to choose from; list its values, as in [10, 12, 15]", node.line)
    tight = [entry for entry in entries[1:] if entry.after_tight_comma]
    if tight and (len(tight) < len(entries) - 1 or any(re.match(r"0\d", entry.text) for entry in tight)):
        raise Mistake(
            f"a comma between digits in `{name}` may be part of a number; {COMMA_MEND}, "
            "and put a space after each comma that parts two choices",
            node.line,
        )
    for entry in entries:
        scope.parse(entry)
    choices = tuple(dict.fromkeys(" ".join(entry.word.split()) for entry in entries))
    return Parameter(name, node.line, len(choices), choices)


def _range(name: str, node: Items | Pairs, scope: Scope, report: Report) -> Parameter:
    given = fields(node, vocabulary.RANGE, _RANGE_EXAMPLE, report)
    for key in ("from", "to"):
        given.need(key, f"the range of `{name}` has no `{key}`; write it like {_RANGE_EXAMPLE}")
    bounds = {key: _bound(scalar(bound, f"`{key}`"), scope) for key, bound in given.items()}
    measured = [bound for bound in bounds.values() if bound.typed and bound.value]
    if len({bound.dimension for bound in measured}) > 1:
        raise Mistake(f"the range of `{name}` mixes kinds of unit; use one", node.line)
    size, unit = ONE, ""
    for bound in measured[:1]:
        assert bound.typed
        size, unit = bound.value / bound.typed[0], bound.typed[1]
    # A bare number beside `10 mm` is in mm too.
    amounts = {key: bound.value / size if bound.typed else bound.value for key, bound in bounds.items()}
    first, last, step = amounts["from"], amounts["to"], amounts.get("step", ONE)
    if not step or (last - first) / step < 0:
        raise Mistake(
            f"the range of `{name}` never ends; put the smaller value first, with a `step` above zero",
            node.line,
        )
    if any(map(is_long, (first, step))):
        raise Mistake(f"the range of `{name}` is not in round numbers; use decimals of one unit", node.line)
    count = (last - first) // step + 1
    if count > limits.OPTIONS:
        raise Mistake(
            f"`{name}` has more than the limit of {limits.OPTIONS} values; take a larger step", node.line
        )
    return Parameter(name, node.line, int(count), (), first, step, unit)


def _bound(node: Scalar, scope: Scope) -> Quantity:
    try:
        bound = scope.evaluate(node)
    except Unvalued:
        raise Mistake(
            f"a range takes fixed numbers, and {quoted(node.text)} is not one; bound it under `require`",
            node.line,
        ) from None
    if not bound.bare and not bound.typed:
        raise Mistake(f"{quoted(node.text)} cannot bound a range; write one number and its unit", node.line)
    return bound
