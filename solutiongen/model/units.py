"""The units in which a problem's numbers and results are given."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.model.values import Rational, Value

METRES = {
    "mm": Rational(1, 1000),
    "cm": Rational(1, 100),
    "m": Rational(1),
    "in": Rational(254, 10000),
    "ft": Rational(3048, 10000),
}
_KILOGRAM_FORCE = Rational(980665, 100000)
_POUND = _KILOGRAM_FORCE * Rational(45359237, 10**8)
NEWTONS = {
    "N": Rational(1),
    "kN": Rational(1000),
    "MN": Rational(10**6),
    "t": 1000 * _KILOGRAM_FORCE,
    "kgf": _KILOGRAM_FORCE,
    "lb": _POUND,
    "kip": 1000 * _POUND,
}


@dataclass(frozen=True)
class Units:
    """Unit names are spelt as in a problem file: `kN*m^2`, `kN/m`."""

    force: str = "kN"
    length: str = "m"

    def of(self, force: int, length: int) -> str:
        """The unit of force^force * length^length."""
        metres = self.length if abs(length) == 1 else f"{self.length}^{abs(length)}"
        if not force:
            return "" if not length else metres if length > 0 else f"1/{metres}"
        return self.force if not length else f"{self.force}{'*' if length > 0 else '/'}{metres}"

    @property
    def moment(self) -> str:
        return self.of(1, 1)

    @property
    def intensity(self) -> str:
        return self.of(1, -1)

    @property
    def small(self) -> str:
        """The unit in which settlements and deflections print."""
        return "in" if self.length in ("in", "ft") else "mm"

    @property
    def small_per_length(self) -> Value:
        return METRES[self.length] / METRES[self.small]


@dataclass(frozen=True)
class Rectangle:
    """A cross-section, in the unit in which the user wrote it."""

    breadth: Value
    depth: Value
    unit: str


@dataclass(frozen=True)
class Stated:
    """A quantity in the problem's units, with the amount and unit in which the user wrote it."""

    value: Value
    amount: Value
    unit: str
    rectangle: Rectangle | None = None  # where an I was given by its section
