"""The names of one problem with their values, and the reading of a value that uses them."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.model.polynomial import X
from solutiongen.model.units import Stated, Units
from solutiongen.model.values import ONE, Rational, Value, difference, lettered, sample, settle
from solutiongen.reading import limits
from solutiongen.reading.report import Inadmissible, Mistake, quoted
from solutiongen.reading.text.nodes import BROKEN, Node, Scalar, scalar
from solutiongen.reading.values.grammar import Names, Tree, names_in, parse_value
from solutiongen.reading.values.lone_e_or_i import LoneEOrI, parted
from solutiongen.reading.values.quantities import Calculator, Quantity, as_polynomial
from solutiongen.reading.values.unit_names import (
    AREA,
    AXIAL_RIGIDITY,
    INERTIA,
    MODULUS,
    MOVEMENT,
    RATIO,
    RIGIDITY,
    Dimension,
    Measure,
    dimension_text,
)

RIGIDITY_NAMES = ("EI", "E", "I")
AXIAL_NAMES = ("EA", "AE", "A")  # names only in a file where something stretches
_LARGEST = Rational(10) ** limits.MAGNITUDE
_SMALLEST = 1 / _LARGEST


class Unvalued(Mistake):
    """A name that is known, but has no value where it is used."""


class WrongDimension(Mistake):
    """A value whose unit does not suit its key."""

    def __init__(self, cause: str, other_unit: str, dimension: Dimension, line: int | None) -> None:
        super().__init__(f"{cause}; {other_unit}", line)
        self.cause, self.other_unit, self.dimension = cause, other_unit, dimension


class Scope:
    def __init__(
        self, units: Units, names: Names, definitions: Mapping[str, Scalar], letters: Mapping[str, Value]
    ) -> None:
        self.units = units
        self.names = names
        self.definitions = definitions
        self.letters = letters
        self.known: dict[str, Quantity] = {}
        self.broken: set[str] = set()
        self.roles: dict[str, Measure] = {}  # what each letter was first used as
        self.trees: dict[Scalar, Tree] = {}  # every value that has been read
        self.typed: dict[Scalar, tuple[Value, str] | None] = {}  # its amount and unit, where it has them
        self.inner: dict[Scalar, tuple[str | Scalar, ...]] = {}  # text that has values among its words
        self.uses: list[tuple[Scalar, Measure, str]] = []  # each value, with what it is and its key
        self.sizes: list[tuple[Scalar, Measure, str, Quantity]] = []  # each E, I and movement, with its key
        self.whole_rigidities: set[Scalar] = set()  # as `E1*I`, which in figures would look like `2I`
        self.axial_keys: dict[Scalar, str] = {}  # whether a bar's plain value is its `EA` or its `area`
        self.lone_e_or_i: LoneEOrI | None = None  # set where E and I only stand for EI
        self.forces_depend_on_ei = False  # in a truss, on EA
        self.calculator = Calculator(units, self.look_up)
        self._pending: list[str] = []
        self._role = RATIO

    def leave_ei_open(self) -> None:
        """Give EI no value: it is 1, or the letter once the forces are found to depend on it."""
        self.known["EI"] = Quantity(self.letters.get("EI", ONE), loose=True, rigidity=1)

    def pair_e_and_i(self) -> None:
        """Let `E*I` mean EI, and `2I` too, as books label members where E is the same throughout."""
        self.known.update(E=Quantity(ONE, loose=True), I=self.known["EI"])
        self.lone_e_or_i = LoneEOrI(self._definition)

    def _definition(self, name: str) -> Tree | None:
        return self.parse(self.definitions[name]) if name in self.definitions else None

    def names_behind(self, node: Scalar) -> set[str]:
        """The names in a value, and in the parameters that it uses."""
        names: set[str] = set()
        waiting = names_in(self.parse(node))
        while waiting:
            names.add(name := waiting.pop())
            if definition := self._definition(name):
                waiting |= names_in(definition) - names
        return names

    def declares(self, name: str) -> bool:
        """Whether it is one of the file's parameters or symbols."""
        return name in self.definitions or name in self.letters

    def look_up(self, name: str) -> Quantity:
        if name in self.known:
            return self.known[name]
        if name in self.broken:
            raise Mistake
        if name in self.definitions:
            return self._defined(name)
        if name == "x":
            return Quantity(X, loose=True)
        if name in self.letters and name != "EI":
            self.roles.setdefault(name, self._role)
            return Quantity(self.letters[name], loose=True)
        raise Unvalued(f"uses {name}, which has no value here; give `{name}` one at the top of the file")

    def _defined(self, name: str) -> Quantity:
        if name in self._pending:
            raise Mistake(f"defines {name} through itself; give one of the parameters a number")
        if len(self._pending) >= limits.PARAMETER_CHAIN:
            raise Mistake(f"goes through more than {limits.PARAMETER_CHAIN} other parameters; use fewer")
        self._pending.append(name)
        try:
            quantity = self.evaluate(self.definitions[name])
        except Mistake:
            self.broken.add(name)
            raise
        finally:
            self._pending.pop()
        self.known[name] = quantity._replace(loose=quantity.bare)
        return self.known[name]

    def parse(self, node: Scalar, along_member: bool = False) -> Tree:
        if node is BROKEN:
            raise Mistake
        names = self.names._replace(declared=self.names.declared | {"x"}) if along_member else self.names
        try:
            return parse_value(node.text, names)
        except Mistake as mistake:
            raise mistake.at(node.line) from None

    def evaluate(self, node: Scalar, along_member: bool = False) -> Quantity:
        if self.calculator.exhausted:
            raise Mistake
        tree = self.trees[node] = self.parse(node, along_member)
        return self.calculate(tree, node)

    def calculate(self, tree: Tree, node: Scalar) -> Quantity:
        try:
            return self.calculator.evaluate(tree)
        except Mistake as mistake:
            if mistake.line or not mistake.message or mistake.message.startswith("`"):
                raise
            raise type(mistake)(f"{quoted(node.text)} {mistake.message}", node.line) from None

    def quantity(self, node: Node, measure: Measure, key: str, along_member: bool = False) -> Quantity:
        """A value checked for its dimension and size, in which EI may still be a factor."""
        text = scalar(node, f"`{key}`")
        wholes = {RIGIDITY: {"EI", "I"}, INERTIA: {"EI", "I"}, AXIAL_RIGIDITY: {"EA", "AE"}}.get(measure)
        is_ratio = self.letters and wholes and names_in(self.parse(text)) & wholes
        self._role = RATIO if is_ratio else measure
        quantity = self.evaluate(text, along_member)
        excess = self.lone_e_or_i.excess(self.trees[text]) if self.lone_e_or_i else 0
        # The parts of a member's stiffness are judged together, once all are read.
        if excess != 0 and measure not in (RIGIDITY, MODULUS, INERTIA, AXIAL_RIGIDITY, AREA):
            raise parted(text.text, excess, text.line)
        if not quantity.bare and quantity.dimension not in measure.dimensions:
            given = dimension_text(quantity.dimension, self.units)
            mend = f"give it in a unit such as {measure.unit(self.units)}"
            if measure == RATIO:
                mend = "drop it"
            elif measure == RIGIDITY and quantity.dimension in INERTIA.dimensions:
                mend = f"for a member write `{{I: {text.word}}}`, with `E` at the top of the file, or {mend}"
            cause = f"{quoted(text.text)} has the dimension of {given}, but `{key}` is {measure.what}"
            raise WrongDimension(cause, mend, quantity.dimension, text.line)
        if excess == 0 and measure in (MODULUS, INERTIA, AREA, MOVEMENT):
            self.sizes.append((text, measure, key, quantity))
        for value in as_polynomial(quantity.value).coefficients:
            if value and not _SMALLEST <= abs(sample(value)) <= _LARGEST:
                raise Mistake(
                    f"{quoted(text.text)} is outside the limits of 1e-{limits.MAGNITUDE} to "
                    f"1e{limits.MAGNITUDE}; check its exponent and unit",
                    text.line,
                )
        if quantity.typed and quantity.dimension not in measure.dimensions:
            quantity = quantity._replace(typed=None)
        self.typed[text] = quantity.typed
        self.uses.append((text, measure, key))
        # A short number may have been reached through irrationals, as `sqrt(2)^2` is.
        settled = quantity.value if quantity.typed else settle(quantity.value)
        return quantity if settled is quantity.value else quantity._replace(value=settled)

    def value(self, node: Node, measure: Measure, key: str) -> Value:
        return self.absolute(self.quantity(node, measure, key))

    def absolute(self, quantity: Quantity) -> Value:
        self.forces_depend_on_ei |= quantity.rigidity != 0
        value: Value = quantity.value
        return value

    def positive(self, node: Node, measure: Measure, key: str) -> Quantity:
        quantity = self.quantity(node, measure, key)
        if not self.is_positive(quantity.value):
            text = scalar(node, key).text
            raise Inadmissible(
                f"{quoted(text)} in `{key}` is {'negative' if quantity.value else 'zero'}; "
                f"give {measure.what} greater than zero",
                node.line,
            )
        return quantity

    def is_positive(self, value: Value) -> bool:
        """Whether a value that has to be positive is; if so, the letters take that as given."""
        if sample(value) <= 0:
            return False
        if letters := lettered(value):
            letters.alphabet.assume_positive(value)
        return True

    def compare(self, left: Value, right: Value, line: int | None) -> int:
        """-1, 0 or 1 as `left` is less, the same or greater, which the letters then take as given."""
        gap = difference(left, right)
        if not gap:
            return 0
        # Samples are tried as plain numbers, slightly nudged, and must not put two places together.
        on_trial = self.letters and not any(map(lettered, self.letters.values()))
        if abs(sample(gap)) * 1000 <= (abs(left) if on_trial else 0):
            raise Inadmissible("the letters do not say which of two places comes first; use numbers", line)
        sign = 1 if sample(gap) > 0 else -1
        self.is_positive(gap * sign)
        return sign

    def within(self, node: Scalar, before: str, value: str, after: str) -> Scalar:
        """The value that stands between other words, as in `20 kN up`."""
        inner = Scalar(value, node.line)
        self.inner[node] = before, inner, after
        return inner

    def stated(self, quantity: Quantity, measure: Measure) -> Stated:
        return Stated(quantity.value, *(quantity.typed or (quantity.value, measure.unit(self.units))))
