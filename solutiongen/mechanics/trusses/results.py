"""A force worked out and written down: rounded, called tension or compression, and held to its true value."""

from __future__ import annotations

from solutiongen.mechanics.forces.solved import sure_sense
from solutiongen.mechanics.trusses import topics
from solutiongen.mechanics.trusses.terms import Terms
from solutiongen.mechanics.trusses.truss import Force, is_bar
from solutiongen.model.values import NOISE, ONE, ZERO, Value, sample, settle
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Number,
    Product,
    Quantity,
    Quotient,
    as_printed,
    product,
    signed,
    split_sign,
)
from solutiongen.working.form import Form
from solutiongen.working.rounding import Places, fraction, is_kept_as_fraction, significant
from solutiongen.working.steps import Equation, Note

_SMALL = 1000  # a force this many times less than the largest has no figures to keep


class Results:
    """Rounding grows from joint to joint, so a `spare` figure is carried, which the answers drop."""

    def __init__(self, terms: Terms, spare: bool) -> None:
        self.terms, self.working = terms, terms.working
        self.largest = max(map(abs, terms.truss.values.values())) or ONE
        scale = self.largest if self.working.style.digits else self.largest / (10 if spare else 2)
        self.places = Places.giving(self.working.digits, scale)
        self.unit = "" if terms.unit_load else self.working.unit(1, 0)
        self._kind = f"forces of size {self.largest}"
        self.working.largest[self._kind] = self.largest

    def line(
        self, name: Expr, expression: Expr, lead: Note | None = None, unit: str = "", true: Value = ZERO
    ) -> Equation:
        line = self.working.equation(
            name, expression, self.places, unit or self.unit, lead=lead, formula=False
        )
        if not _has_unknowns(expression):
            value = Form.of(expression.value).constant
            line.result = self.with_surd(value) or self._rounded(value, true)
            if abs(sample(value)) < NOISE * self.largest:
                line.result = NOTHING
        self.working.add(line)
        return line

    def _rounded(self, value: Value, true: Value) -> Expr:
        """A small force keeps its figures too. It is 65 where it is exactly that, and not 65.00."""
        value = settle(value)
        places, true = self.places, settle(true)
        if self.terms.unit_load and not self.working.letters and value == true and is_kept_as_fraction(value):
            return fraction(value)
        if not self.working.style.digits and abs(true) * _SMALL > self.largest:
            places = _finer(places, Places.giving(self.working.digits, abs(true)))
        rounded = self.working.rounded(value, places)
        is_short = not self.working.letters and rounded.value == value == true
        return significant(value, 20) if is_short else rounded

    def as_answer(self, found: Expr) -> Expr:
        """Without the spare figure, unless it is so small as to need it."""
        number, digits = as_printed(found), self.working.digits
        if self.working.letters or not (isinstance(found, Quantity) and isinstance(number, Number)):
            return found
        own = Places.giving(digits - 1, abs(number.value))
        own = own if own.places else Places.giving(digits, abs(number.value))  # 139 would pass for exact
        places = _finer(Places.giving(digits, self.largest), own)
        shorter = places.number(number.value)
        longer = number.places - number.exponent > shorter.places - shorter.exponent
        return Quantity(found.symbol, shorter) if longer and number.value else found

    def find(self, force: Force, expression: Expr, lead: Note | None = None) -> None:
        true = self.terms.truss.values[force]
        self.keep(force, self.line(self.terms.letters[force], expression, lead, true=true))

    def copy(self, force: Force, twin: Force, lead: Note | None) -> None:
        found = self.terms.found[twin]
        line = Equation(self.terms.letters[force], found, as_printed(found), self.unit, lead)
        self.working.add(line)
        self.keep(force, line)

    def keep(self, force: Force, line: Equation) -> None:
        name = self.terms.letters[force]
        found: Expr = self.working.result(name, line.result)
        if not _has_unknowns(found):
            # Later lines take what is only rounding as 0.
            found = self.working.checked(name, found, self.terms.truss.values[force], self._kind)
            if is_bar(force) and found.value and not self.terms.unit_load:
                sense = sure_sense(self.working, found)
                line.remark = topics.bar_sense(tension=sense > 0) if sense else None
        self.terms.found[force] = found

    def with_surd(self, value: Value) -> Expr | None:
        """In letters, 3√2P/2 rather than 2.121P."""
        working = self.working
        if not (working.letters and value) or _is_exact(working.rounded(value), value):
            return None
        for root in self.terms.slopes.surds.values():
            rest = working.rounded(value / root.value)
            if _is_exact(rest, value / root.value):
                sign, rest = split_sign(rest)
                above, below = (rest.numerator, rest.denominator) if isinstance(rest, Quotient) else (rest, 1)
                factors = list(above.factors) if isinstance(above, Product) else [above]
                factors.insert(isinstance(factors[0], Number), root)
                return signed(sign, product(factors) / below)
        return None


def _finer(*choices: Places) -> Places:
    return min(choices, key=lambda places: places.from_units(1).value)


def _has_unknowns(expression: Expr) -> bool:
    return isinstance(expression.value, Form) and any(name for name, _ in expression.value.terms)


def _is_exact(printed: Expr, value: Value) -> bool:
    return bool(abs(sample(printed.value) - sample(value)) <= 1000 * NOISE * abs(sample(value)))
