"""Printing an expression: where signs fold and brackets go, whatever the output language."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod

from solutiongen.working.expression import (
    Applied,
    Bracket,
    Expr,
    Function,
    Letter,
    Limits,
    Negative,
    Number,
    Power,
    Product,
    Quantity,
    Quotient,
    Result,
    Root,
    Sum,
    Trig,
    UserLetter,
)


class Notation(ABC):
    """Prints the formula (`symbols` true) or the substitution."""

    abridges = True

    def __init__(self, symbols: bool = False) -> None:
        self.symbols = symbols

    def shown(self, expression: Expr) -> Expr:
        while isinstance(expression, Quantity):
            by_name = self.symbols or (self.abridges and isinstance(expression, Result) and expression.long)
            expression = expression.symbol if by_name else expression.printed
        return expression

    def __call__(self, expression: Expr) -> str:
        node = self.shown(expression) if isinstance(expression, Quantity) else expression
        if isinstance(node, Number):
            return self.number(node)
        if isinstance(node, Letter):
            return self.letter(node)
        if isinstance(node, Product):
            return self.product(node)
        if isinstance(node, Sum):
            return self._sum(node)
        if isinstance(node, Negative):
            operand = self.shown(node.operand)
            return (
                self(operand)
                if isinstance(operand, Number) and not operand.units
                else "-" + self.grouped(operand)
            )
        if isinstance(node, Quotient):
            return self.quotient(node)
        if isinstance(node, Power):
            base = self.shown(node.base)
            bare = isinstance(base, Letter) or (isinstance(base, Number) and base.units >= 0 == base.exponent)
            return self.power(self(base) if bare else self.bracket(self(base)), node.exponent)
        assert isinstance(node, Function)
        return self.function(node)

    def grouped(self, expression: Expr) -> str:
        """Bracketed if it is a sum or opens with a minus."""
        node = self.shown(expression) if isinstance(expression, Quantity) else expression
        text = self(node)
        return self.bracket(text) if text[0] == "-" or isinstance(node, Sum) else text

    def divisor(self, expression: Expr) -> str:
        """What follows a slash."""
        node = self.shown(expression)
        compound = isinstance(node, Product | Quotient) or (isinstance(node, Number) and node.exponent)
        return self.bracket(self(node)) if compound else self.grouped(node)

    def _sum(self, node: Sum) -> str:
        parts: list[str] = []
        for term in node.terms:
            negative, term = False, self.shown(term)
            while isinstance(term, Negative):
                negative, term = not negative, self.shown(term.operand)
            if isinstance(term, Number):
                text = self.number(term).removeprefix("-")
                negative = bool(term.units) and negative != (term.units < 0)
            else:
                text = self.grouped(term) if parts or negative else self(term)
            parts.append(((" - " if negative else " + ") if parts else "-" * negative) + text)
        return "".join(parts)

    def bracket(self, text: str) -> str:
        return f"({text})"

    @abstractmethod
    def number(self, node: Number) -> str: ...

    @abstractmethod
    def letter(self, node: Letter) -> str: ...

    @abstractmethod
    def product(self, node: Product) -> str: ...

    @abstractmethod
    def quotient(self, node: Quotient) -> str: ...

    @abstractmethod
    def power(self, base: str, exponent: int) -> str: ...

    @abstractmethod
    def function(self, node: Function) -> str: ...


class SympyNotation(Notation):
    abridges = False  # a program that checks the line needs every value

    def number(self, node: Number) -> str:
        return "-" * (node.units < 0) + node.digits + (f"e{node.exponent}" if node.exponent else "")

    def letter(self, node: Letter) -> str:
        if isinstance(node, UserLetter):
            return node.spelling
        if node.name.startswith(("cos*", "sin*", "tan*")):
            return f"{node.name[:3]}({node.name[4:]}_{node.sub.replace('-', '_')})"
        parts = (node.name, node.sup.replace("'", "prime"), re.sub("[,/-]", "_", node.sub))
        return "_".join(part for part in parts if part)

    def product(self, node: Product) -> str:
        return "*".join(map(self.grouped, node.factors))

    def quotient(self, node: Quotient) -> str:
        return f"{self.grouped(node.numerator)}/{self.divisor(node.denominator)}"

    def power(self, base: str, exponent: int) -> str:
        return f"{base}**{exponent}"

    def function(self, node: Function) -> str:
        if isinstance(node, Root):
            return f"sqrt({self(node.radicand)})"
        if isinstance(node, Trig):
            return f"{node.function}({self.grouped(node.degrees)}*pi/180)"
        if isinstance(node, Applied):
            side = {"": "", "-": "_before", "+": "_after"}[node.side]
            return f"{self(node.function)}{side}({plain_text(node.argument)})"
        if isinstance(node, Bracket):
            return f"SingularityFunction(x, {self(node.start)}, {node.exponent})"
        if isinstance(node, Limits):
            stop, start = (
                re.sub(r"\bx\b", f"({self(limit)})", self(node.primitive))
                for limit in (node.stop, node.start)
            )
            return f"(({stop}) - ({start}))"
        return f"Integral({self(node.integrand)}, (x, {self(node.start)}, {self(node.stop)}))"


formula_text = SympyNotation(symbols=True)
plain_text = SympyNotation()
