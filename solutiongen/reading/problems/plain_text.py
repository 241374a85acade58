"""Writing a problem out again with its parameters worked into the numbers."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Mapping

from solutiongen.model.values import Rational, Value, is_long, settle
from solutiongen.reading import limits
from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.text.nodes import Items, Node, Pairs, Scalar, is_blank
from solutiongen.reading.values.grammar import Measured, Name, Number, Operation, Tree, names_in
from solutiongen.reading.values.numerals import exact_text
from solutiongen.reading.values.quantities import degrees
from solutiongen.reading.values.scope import RIGIDITY_NAMES, Scope
from solutiongen.reading.values.unit_names import ANGLE

_BINDING = {"+": 1, "-": 1, "negative": 1, "*": 2, "/": 2, "^": 3}
_ATOM = 4
_NEEDS_NO_QUOTES = re.compile(r"(-?[\w(.])[\w()*/^+\-. ]*(?<! )")


def plain_text(top: Mapping[str, Node], scope: Scope) -> str:
    """`scope` has read the problem, so it knows which scalars are values."""
    # A parameter that serves as the top-level EI, E or I keeps its name, so that the members still use it.
    kept = {name for name in (*RIGIDITY_NAMES, "EA") if getattr(top.get(name), "word", "") == name}
    kept |= {"A"} if getattr(top.get("area"), "word", "") == "A" else set()
    in_numbers, in_multiples = _Writer(scope), _Writer(scope, kept)
    lines = []
    for key, node in top.items():
        writer = in_multiples if key in ("beam", "members", "bars") else in_numbers
        if key == "beam" and isinstance(node, Pairs):
            lines += [
                "beam:",
                *(f"  {writer.flow(name)}: {writer.flow(value)}" for name, value in node.pairs),
            ]
        elif key in ("loads", "sections") and isinstance(node, Items) and node.items:
            lines += [f"{key}:", *(f"  - {writer.flow(item)}" for item in node.items if not is_blank(item))]
        else:
            lines.append(f"{key}: {writer.flow(node)}")
    return "\n".join(lines) + "\n"


class _Writer:
    def __init__(self, scope: Scope, kept: Collection[str] = ()) -> None:
        self.scope = scope
        self.definitions = {name: node for name, node in scope.definitions.items() if name not in kept}
        self.numeric = {"pi": True}

    def flow(self, node: Node) -> str:
        if isinstance(node, Items):
            return "[" + ", ".join(self.flow(item) for item in node.items if not is_blank(item)) + "]"
        if isinstance(node, Pairs):
            return "{" + ", ".join(f"{self.flow(key)}: {self.flow(value)}" for key, value in node.pairs) + "}"
        if (text := self.filled(node)) != node.text:
            key = "EI" if node in self.scope.whole_rigidities else self.scope.axial_keys.get(node)
            return f"{{{key}: {_as_yaml(text)}}}" if key else _as_yaml(text)
        read = self.scope.trees.keys() | self.scope.inner.keys() if node.parts[1:] else ()
        if node not in read and any(part in read for part in node.parts):
            return self.flow(Items(node.parts, node.line))
        return _as_yaml(node.text)

    def filled(self, node: Scalar) -> str:
        if node in self.scope.inner:
            return "".join(p if isinstance(p, str) else self.filled(p) for p in self.scope.inner[node])
        tree = self.scope.trees.get(node)
        if not tree or not names_in(tree) & self.definitions.keys():
            return node.text
        try:
            text = self.value(tree, self.scope.typed.get(node))
            self.scope.parse(Scalar(text, node.line), along_member=True)
        except Mistake:
            cause = f"{quoted(node.text)} is too long with its parameters put in"
            raise Mistake(f"{cause}; simplify it", node.line) from None
        return text

    def is_number(self, tree: Tree) -> bool:
        return all(map(self.names_a_number, names_in(tree)))

    def names_a_number(self, name: str) -> bool:
        if name not in self.numeric:
            definition = self.definitions.get(name)
            self.numeric[name] = definition is not None and self.is_number(self.scope.parse(definition))
        return self.numeric[name]

    def value(self, tree: Tree, typed: tuple[Value, str] | None) -> str:
        if typed and self.is_number(tree) and not is_long(typed[0]):
            return f"{exact_text(typed[0])} {typed[1]}"
        return self.expression(tree)[0]

    def expression(self, tree: Tree) -> tuple[str, int]:
        """In the problem's own units, with how tightly its outermost sign binds."""
        if self.is_number(tree):
            quantity = self.scope.calculator.evaluate(tree)
            if quantity.dimension == ANGLE and not is_long(degrees(quantity)):
                return f"{exact_text(degrees(quantity))} deg", 1
            if isinstance(tree, Number) or not is_long(settle(quantity.value)):
                return _number(settle(quantity.value))
        if isinstance(tree, Name):
            definition = self.definitions.get(tree.name)
            return self.expression(self.scope.parse(definition)) if definition else (tree.name, _ATOM)
        if isinstance(tree, Measured):
            if tree.unit.dimension == ANGLE:
                return f"{self.operand(tree.amount, _ATOM)} {tree.unit.spelling}", 1
            size = _number(tree.unit.size_in(self.scope.units))[0]
            return f"{self.operand(tree.amount, 2)}*{size}", 2
        assert isinstance(tree, Operation)
        sign, operands = tree.operator, tree.operands
        if sign not in _BINDING:
            return f"{sign}({', '.join(self.expression(operand)[0] for operand in operands)})", _ATOM
        binding = _BINDING[sign]
        if sign == "negative":
            return f"-{self.operand(operands[0], 2)}", binding
        left, right = (
            self.operand(operands[0], binding + (sign == "^")),
            self.operand(operands[1], binding + 1),
        )
        return f"{left} {sign} {right}" if binding == 1 else f"{left}{sign}{right}", binding

    def operand(self, tree: Tree, least: int) -> str:
        text, binding = self.expression(tree)
        if len(text) > limits.VALUE_CHARACTERS:
            raise Mistake("is too long")
        return text if binding >= least else f"({text})"


def _number(number: Value) -> tuple[str, int]:
    text = exact_text(Rational(number))
    return text, 1 if number < 0 else 2 if "/" in text else _ATOM


def _as_yaml(text: str) -> str:
    if _NEEDS_NO_QUOTES.fullmatch(text) and text.casefold() != "null":
        return text
    # Escaping every unusual character keeps the reader from tidying it away.
    return "".join(c if c.isprintable() else f"\\U{ord(c):08X}" for c in json.dumps(text, ensure_ascii=False))
