"""The recorder. A line's result is rounded as it is written, and later lines use it as printed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from solutiongen.model.values import Value, lettered, settle
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    Result,
    X,
    quantities,
    sign_of,
    signed,
    total,
)
from solutiongen.working.form import Form
from solutiongen.working.notation import plain_text
from solutiongen.working.printed_values import decimal, given, times
from solutiongen.working.rounding import (
    Places,
    fraction,
    is_kept_as_fraction,
    is_simple,
    significant,
    trimmed,
)
from solutiongen.working.steps import Equation, Figure, Illustration, Note, Step

_LONGEST_IN_LETTERS = 26


def is_unwieldy(expression: Expr) -> bool:
    """Whether it is an expression in letters too long to copy into later lines or on to a figure."""
    return bool(lettered(expression.value)) and len(plain_text(expression)) > _LONGEST_IN_LETTERS


class Recorder:
    def __init__(self, digits: int, letters: frozenset[str] = frozenset()) -> None:
        self.steps: list[Step] = []
        self.digits = digits
        self.letters = letters  # the names that stay as letters in this problem
        self.as_fractions = bool(letters)  # keep results exact, as a handbook does
        self.keeps_short_results = False  # print 128.75 whole, rather than to the usual places
        self.labels_used = 0
        self._unknowns: dict[str, Expr] = {"x": X}

    def add(self, step: Step) -> None:
        self.steps.append(step)

    def figure(
        self, illustration: Illustration, caption: Note | None = None, joins_next: bool = False
    ) -> None:
        self.add(Figure(illustration, caption, 0, joins_next))

    @contextmanager
    def beside(self, illustration: Illustration) -> Iterator[None]:
        """The steps recorded inside stand next to a small figure."""
        figure = Figure(illustration)
        self.steps.append(figure)
        before = len(self.steps)
        yield
        figure.beside = len(self.steps) - before

    @contextmanager
    def aside(self) -> Iterator[list[Step]]:
        """Collect the steps recorded inside, to be placed later or not at all."""
        kept, self.steps = self.steps, []
        try:
            yield self.steps
        finally:
            self.steps = kept

    def next_label(self) -> str:
        """The number for the next equation that others will refer to."""
        self.labels_used += 1
        return str(self.labels_used)

    def unknown(self, name: str, sub: str = "", mark: str = "") -> Letter:
        """A letter that stays in the equations until they are solved."""
        key = f"{name}_{sub}"
        letter = self._unknowns[key] = Letter(name, sub, mark, value=Form.unknown(key))
        return letter

    def datum(self, value: Value) -> Expr:
        if self.as_fractions and not lettered(value):
            return self.rounded(value)
        return given(value, self.digits + 1)

    def named(self, name: str, value: Value, sub: str = "") -> Expr:
        """A datum under its symbol, with its sign taken out in front."""
        sign = sign_of(value)
        return signed(sign, Quantity(Letter(name, sub), self.datum(value if sign > 0 else -value)))

    def rounded(self, value: Value | Form, places: Places | None = None, extra: int = 1) -> Expr:
        """To `places`, or else to `extra` figures more than the working's digits."""
        if isinstance(value, Form):
            return self._rounded_form(value, extra)
        if lettered(value):
            return decimal(value, self.digits + (0 if places else extra - 1), self.as_fractions)
        value = settle(value)
        if places and not (self.letters or self.keeps_short_results):
            return places.number(value)
        if not value:
            return NOTHING
        short = significant(value, self.digits + 2)
        negligible = places and not self.letters and not places.units(value)
        if (
            short.value == value
            and not negligible
            and (places or self.as_fractions or self.keeps_short_results)
        ):
            return short
        if self.as_fractions and is_simple(value, 10**4):
            return fraction(value)
        if places and not self.letters:
            return places.number(value)
        return trimmed(significant(value, self.digits + extra))

    def in_full(self, value: Value) -> Expr:
        """A value already printed, or a sum of such: it needs no more rounding."""
        return self._coefficient(value, 8)

    def _coefficient(self, value: Value, extra: int) -> Expr:
        if not lettered(value) and is_kept_as_fraction(settle(value)):
            return fraction(settle(value))
        return self.rounded(value, extra=extra)

    def _rounded_form(self, form: Form, extra: int) -> Expr:
        """Polynomials run from the constant upward; other unknowns come first, in the order declared."""
        order = {name: place for place, name in enumerate(self._unknowns)}
        order[""] = -1 if any(name == "x" for name, _ in form.terms) else len(order)
        terms = []
        for (name, power), value in sorted(form.terms.items(), key=lambda t: (order[t[0][0]], t[0][1])):
            coefficient = self._coefficient(value, extra) if name else self.rounded(value, extra=extra)
            terms.append(times(coefficient, self._unknowns[name] ** power) if name else coefficient)
        return total(terms)

    def equation(
        self, name: Expr, expression: Expr, places: Places | None = None, unit: str = "", **more: Any
    ) -> Equation:
        """A line worked but not yet placed, as for a table cell. `more` are the other fields of Equation."""
        extra = more.pop("extra", 1)
        result = self.rounded(expression.value, places, extra) if expression.value else NOTHING
        equation = Equation(name, expression, result, unit, **more)
        if self.letters and equation.formula:
            equation.formula = not any(map(self._misleads, quantities(expression)))
        return equation

    def line(
        self, name: Expr, expression: Expr, places: Places | None = None, unit: str = "", **more: Any
    ) -> Quantity:
        equation = self.equation(name, expression, places, unit, **more)
        self.steps.append(equation)
        return self.result(name, equation.result)

    def result(self, name: Expr, printed: Expr) -> Result:
        return Result(name, printed, is_unwieldy(printed))

    def _misleads(self, quantity: Quantity) -> bool:
        """wL²/12 would be false on a span of 2L, where L already means something else."""
        symbol, printed = quantity.symbol, quantity.printed
        if not isinstance(symbol, Letter) or symbol.sup or symbol.name + symbol.sub not in self.letters:
            return False
        return not (isinstance(printed, Letter) and (printed.name, printed.sub) == (symbol.name, symbol.sub))
