"""Expressions, units and short runs of text as LaTeX."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import repeat

from solutiongen.rendering.latex.escaping import GREEK, escape
from solutiongen.working.expression import (
    Applied,
    Bracket,
    Expr,
    Function,
    Letter,
    Limits,
    Number,
    Power,
    Product,
    Quantity,
    Quotient,
    Root,
    Trig,
)
from solutiongen.working.notation import Notation
from solutiongen.working.text import Text, Unit

# A built-up fraction or a root cannot break, so a wider one is set on the line instead.
_WIDEST_UNBROKEN = 380.0
_WIDEST_ROOT = 230.0
_GREEK_NAMES = {command[1:] for command in GREEK.values() if command.startswith("\\")}
_DECORATED = {"xbar": r"\bar{x}", "ell": r"\ell", "Sum": r"\mathop{\textstyle\sum}"}
_DECORATED |= {word: rf"\mathrm{{{word}}}" for word in ("yes", "no")}
_DECORATED |= {name: f"\\{name}" for name in ("cos", "sin", "tan")}


class InlineNotation(Notation):
    """Fractions as a/b."""

    def number(self, node: Number) -> str:
        text = "-" + node.digits if node.units < 0 else node.digits
        return rf"{text}{{\times}}10^{{{node.exponent}}}" if node.exponent else text

    def letter(self, node: Letter) -> str:
        return _letter(node.name, node.sub, node.sup)

    def product(self, node: Product, divided: bool = False) -> str:
        text = ""
        quantity = False
        for factor in node.factors:
            shown = self.shown(factor)
            part = self.factor(shown, factor is node.factors[-1] and not divided)
            base = factor.base if isinstance(factor, Power) else factor
            was_quantity, quantity = quantity, isinstance(base, Quantity)
            if text:
                numeric = part[0].isdigit() or part.startswith((r"\frac", "(-"))
                unknown = part.startswith("EI ")
                if self.symbols:
                    crossed = numeric or (unknown and was_quantity)  # C EIΔ would read as one name
                else:
                    apart = was_quantity and (text == "1" or part.startswith(("(", r"\Bigl")))
                    crossed = numeric or apart or (quantity and (was_quantity or not unknown))
                text += r" \times " if crossed else r"\," if part.startswith(r"\int") else " "
            text += part
        return text

    def factor(self, node: Expr, last: bool) -> str:
        return self.bracket(self(node)) if isinstance(node, Quotient) and not last else self.grouped(node)

    def quotient(self, node: Quotient) -> str:
        numerator = self.shown(node.numerator)
        above = self.bracket(self(numerator)) if isinstance(numerator, Quotient) else self.grouped(numerator)
        if isinstance(numerator, Product) and isinstance(self.shown(numerator.factors[-1]), Quotient):
            above = self.product(numerator, divided=True)  # or it would read a/b/c
        return f"{above}/{self.divisor(node.denominator)}"

    def power(self, base: str, exponent: int) -> str:
        return (
            f"{{{base}}}^{{{exponent}}}"
            if base[-1] != ")" and ("^" in base or "'" in base)
            else f"{base}^{{{exponent}}}"
        )

    def function(self, node: Function) -> str:
        inner = INLINE_FORMULA if self.symbols else INLINE
        if isinstance(node, Root):
            radicand = inner(node.radicand)
            return rf"\sqrt{{{radicand}}}" if width(radicand) < _WIDEST_ROOT else f"({radicand})^{{1/2}}"
        if isinstance(node, Trig):
            return rf"\{node.function} {inner.grouped(node.degrees)}^\circ"
        if isinstance(node, Applied):
            argument = INLINE(node.argument) + (f"{{}}^{node.side}" if node.side else "")
            return f"{self(node.function)}({argument})"
        if isinstance(node, Bracket):
            power = f"^{{{node.exponent}}}" if node.exponent != 1 else ""
            return rf"\langle x - {inner.grouped(node.start)}\rangle{power}"
        limits = f"_{{{inner(node.start)}}}^{{{inner(node.stop)}}}"
        if isinstance(node, Limits):
            return rf"\Bigl[{self(node.primitive)}\Bigr]{limits}"
        return rf"\int{limits} {self.grouped(node.integrand)}\,dx"


class DisplayNotation(InlineNotation):
    """Fractions built up, one level deep."""

    def __init__(self, symbols: bool = False, widest: float = _WIDEST_UNBROKEN) -> None:
        super().__init__(symbols)
        self.widest = widest

    def factor(self, node: Expr, last: bool) -> str:
        return self.grouped(node)

    def quotient(self, node: Quotient) -> str:
        inner = INLINE_FORMULA if self.symbols else INLINE
        above, below = inner(node.numerator), inner(node.denominator)
        if max(len(above), len(below)) > 30 and max(width(above), width(below)) > self.widest:
            return inner(node)
        return rf"\frac{{{above}}}{{{below}}}"

    def bracket(self, text: str) -> str:
        return rf"\Bigl({text}\Bigr)" if r"\frac" in text else f"({text})"


INLINE, INLINE_FORMULA = InlineNotation(), InlineNotation(symbols=True)


@lru_cache(maxsize=4096)
def _letter(name: str, sub: str, sup: str) -> str:
    sub = re.sub(r"(?<=[0-9A-Z])-(?=[0-9A-Z])", r"\\mbox{-}", sub)  # member 1-2 has no minus sign
    gap = r"\," if name.endswith(("*t", "*v")) else " "  # or EI t would read as one name
    text = gap.join(map(_name, name.split("*")))
    if sup:
        text += sup if sup.startswith("'") else rf"^{{\mathrm{{{sup}}}}}"
    if sub:
        upright = sub.isalpha() and sub.islower() and len(sub) > 2
        parts = re.sub(r",(max|min)$", r",\\mathrm{\1}", sub.replace("_", ","))
        text += rf"_{{\mathrm{{{sub}}}}}" if upright else f"_{{{parts}}}"
    return text


def _name(name: str) -> str:
    return f"\\{name}" if name in _GREEK_NAMES else _DECORATED.get(name, name)


@lru_cache(maxsize=256)
def unit(name: str) -> str:
    """In text mode, without the space that goes before it."""
    spelt = escape(name.replace("^", "\0").replace("\0-", "\0m").replace("\0", "@"))
    raised = re.sub(r"@(m?)(\d+)", lambda power: f"$^{{{'-' * len(power[1])}{power[2]}}}$", spelt)
    return raised.replace("*", r"$\cdot$")


@lru_cache(maxsize=512)  # names, lengths and loads recur from figure to figure
def inline(text: Text) -> str:
    """In text mode."""
    parts = []
    for part in text:
        if isinstance(part, Expr):
            parts.append(f"${INLINE(part)}$")
        elif isinstance(part, Unit):
            parts.append(rf"\,{unit(part.name)}" if part.name else "")
        else:
            parts.append(escape(part))
    return "".join(parts)


_FRACTION = re.compile(r"\\frac\{((?:[^{}]++|\{[^{}]*+\})*+)\}\{((?:[^{}]++|\{[^{}]*+\})*+)\}")
_COMMAND = re.compile(r"(\\(?:[A-Za-z]+|.))")
_WIDTHS = {
    **dict.fromkeys("${}^_", 0.0),
    **dict.fromkeys(
        (
            r"\mathrm",
            r"\textbf",
            r"\mbox",
            r"\sgbold",
            r"\Bigl",
            r"\Bigr",
            r"\bar",
            r"\textstyle",
            r"\emph",
            r"\sgtall",
            r"\sgfromleft",
            r"\sgfromright",
        ),
        0.0,
    ),
    **dict.fromkeys("0123456789/", 5.0),
    **dict.fromkeys(".,il'", 2.9),
    **dict.fromkeys("()rtfj", 4.0),
    **dict.fromkeys(("+", "-", r"\times"), 8.0),
    **dict.fromkeys("MWm=", 10.5),
    **dict.fromkeys((r"\sgeq", r"\sgfirsteq", r"\sglead"), 8.0),
    **dict.fromkeys((r"\displaystyle", r"\mathop"), 0.0),
    **dict.fromkeys("ABCDEFGHJKLNOPQRSTUVXYZw", 7.9),
    "\n": 0.0,
    r"\,": 1.7,
    r"\cdot": 2.8,
    " ": 2.6,
}
_TENTHS = bytes(round(10 * _WIDTHS.get(chr(code), 5.6)) for code in range(256))  # of a point, by character


def _characters(text: str) -> float:
    return sum(text.encode("ascii", "replace").translate(_TENTHS)) / 10


@lru_cache(maxsize=4096)
def width(latex: str) -> float:
    """About how many points it takes at 10 pt, erring on the wide side."""
    if "\\" not in latex:
        return _characters(latex)
    points, level = 0.0, latex
    if r"\frac" in latex:
        around = _FRACTION.split(latex)
        points = sum(map(max, map(width, around[1::3]), map(width, around[2::3]))) + 2.4 * (len(around) // 3)
        level = "{}".join(around[::3])
    parts = _COMMAND.split(level)
    points += _characters("".join(parts[::2]))
    points += sum(map(_WIDTHS.get, parts[1::2], repeat(9.0)))
    return points * (1.16 if r"\sgbold" in latex else 1.0) + 4 * (r"\textbf" in latex)
