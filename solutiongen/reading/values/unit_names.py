"""The units that a value may carry, and the dimensions that each kind of value may have."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

import gmpy2

from solutiongen.model.units import METRES, NEWTONS, Units
from solutiongen.model.values import ONE, Rational, Value

PI = Rational(*gmpy2.const_pi(140).as_integer_ratio())


class Dimension(NamedTuple):
    """The two temperature scales are kept apart, since only alpha times a rise is ever used."""

    force: int = 0
    length: int = 0
    angle: int = 0
    celsius: int = 0
    fahrenheit: int = 0

    def times(self, other: Dimension, power: int = 1) -> Dimension:
        return (
            self if other == NONE else Dimension(*(a + power * b for a, b in zip(self, other, strict=True)))
        )


NONE = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
ANGLE = Dimension(angle=1)
STRESS = Dimension(1, -2)


class Unit(NamedTuple):
    spelling: str
    size: Value  # in newtons, metres and radians
    dimension: Dimension

    def raised(self, power: int) -> Unit:
        spelling = f"({self.spelling})" if re.search(r"[*/^]", self.spelling) else self.spelling
        return Unit(f"{spelling}^{power}", self.size**power, NONE.times(self.dimension, power))

    def times(self, other: Unit) -> Unit:
        spelling = f"{self.spelling}*{other.spelling}"
        return Unit(spelling, self.size * other.size, self.dimension.times(other.dimension))

    def over(self, other: Unit) -> Unit:
        below = f"({other.spelling})" if re.search(r"[*/]", other.spelling) else other.spelling
        return Unit(
            f"{self.spelling}/{below}", self.size / other.size, self.dimension.times(other.dimension, -1)
        )

    def size_in(self, units: Units) -> Value:
        force, length = self.dimension[:2]
        return self.size / (NEWTONS[units.force] ** force * METRES[units.length] ** length)


_POUND, _KIP, _INCH, _FOOT = NEWTONS["lb"], NEWTONS["kip"], METRES["in"], METRES["ft"]
_PROPER = [
    *(Unit(name, size, FORCE) for name, size in NEWTONS.items()),
    *(Unit(name, size, LENGTH) for name, size in METRES.items()),
    *(Unit(f"{prefix}Pa", Rational(1000**n), STRESS) for n, prefix in enumerate(["", "k", "M", "G"])),
    Unit("psi", _POUND / _INCH**2, STRESS),
    Unit("ksi", _KIP / _INCH**2, STRESS),
    Unit("psf", _POUND / _FOOT**2, STRESS),
    Unit("ksf", _KIP / _FOOT**2, STRESS),
    Unit("plf", _POUND / _FOOT, Dimension(1, -1)),
    Unit("klf", _KIP / _FOOT, Dimension(1, -1)),
    Unit("rad", ONE, ANGLE),
    Unit("mrad", Rational(1, 1000), ANGLE),
    Unit("deg", PI / 180, ANGLE),
    Unit("degC", ONE, Dimension(celsius=1)),
    Unit("degF", ONE, Dimension(fahrenheit=1)),
]
_SYNONYMS = {
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "t": "tf tonne tonnes",
    "kgf": "kg",
    "lb": "lbs lbf pound pounds",
    "kip": "kips",
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "m": "metre metres meter meters",
    "in": "inch inches",
    "ft": "foot feet",
    "rad": "radian radians",
    "deg": "degree degrees",
    "degC": "C K",
    "degF": "F",
}
UNIT_NAMES = tuple(unit.spelling for unit in _PROPER)
_UNITS = {
    name.casefold(): unit
    for unit in _PROPER
    for name in (unit.spelling, *_SYNONYMS.get(unit.spelling, "").split())
}


@lru_cache(maxsize=1024)
def find_unit(word: str, customary: bool = False) -> Unit | None:
    """A unit in any case, or run together as `kNm2`. Beside US customary units, `k` is the kip."""
    found = re.fullmatch(r"([a-z]+)([234]?)", word.casefold())
    if not found or word.startswith("mN"):
        return None
    name, power = found[1], int(found[2] or 1)
    if name == "k" and (customary or word == "k"):
        return _UNITS["kip"] if customary and power == 1 else None
    if name in _UNITS:
        unit = _UNITS[name]
        return unit if power == 1 else unit.raised(power) if unit.dimension == LENGTH else None
    for cut in range(1, len(name)):
        first, second = _UNITS.get(name[:cut]), _UNITS.get(name[cut:])
        if first and second and (first.dimension, second.dimension) == (FORCE, LENGTH):
            return first.times(second if power == 1 else second.raised(power))
    return None


class Measure(NamedTuple):
    """What a value stands for, with the dimensions that suit it and a usual size in kN and m."""

    what: str
    dimensions: tuple[Dimension, ...]
    usual: str

    def unit(self, units: Units) -> str:
        return dimension_text(self.dimensions[0], units)


def dimension_text(dimension: Dimension, units: Units) -> str:
    text = units.of(dimension.force, dimension.length)
    for name, power in zip(("rad", "degC", "degF"), dimension[2:], strict=True):
        if power:
            raised = name if abs(power) == 1 else f"{name}^{abs(power)}"
            text = f"{text or 1}/{raised}" if power < 0 else f"{text}*{raised}" if text else raised
    return text


SPAN = Measure("a length", (LENGTH,), "6 4 5 8 3 7 9 10")
HEIGHT = Measure("a length", (LENGTH,), "4 3 5 3.5 4.5 2.5")
POSITION = Measure("a distance", (LENGTH,), "2 1.5 2.5 1 3.5 0.5")
FAR_POSITION = Measure("a distance", (LENGTH,), "4 3.5 4.5 5 3 5.5")
DEPTH = Measure("a depth", (LENGTH,), "0.4 0.5 0.3")
MOVEMENT = Measure("a movement", (LENGTH,), "0.01 0.015 0.02 0.005")
POINT_FORCE = Measure("a force", (FORCE,), "20 15 25 30 35")
INTENSITY = Measure("a load per length", (Dimension(1, -1),), "10 12 14 16 18")
COUPLE = Measure("a couple", (Dimension(1, 1),), "30 40 24 36")
ROTATION = Measure("an angle", (ANGLE,), "0.002 0.003 0.001")
RIGIDITY = Measure("a flexural stiffness", (Dimension(1, 2),), "10000 20000 15000 30000")
MODULUS = Measure("a modulus", (STRESS,), "200000000 100000000")
INERTIA = Measure("a second moment of area", (Dimension(0, 4),), "0.00005 0.0001 0.00015")
AXIAL_RIGIDITY = Measure("an axial stiffness", (FORCE,), "200000 100000 300000 400000")
AREA = Measure("an area", (Dimension(0, 2),), "0.001 0.002 0.0015")
SPRING = Measure("a spring's stiffness", (Dimension(1, -1),), "1000 2000 500")
TURNING_SPRING = Measure(
    "a rotational spring's stiffness", (Dimension(1, 1, -1), Dimension(1, 1)), "5000 8000"
)
TEMPERATURE = Measure("a change of temperature", (Dimension(celsius=1), Dimension(fahrenheit=1)), "20 25 30")
EXPANSION = Measure(
    "a coefficient of expansion", (Dimension(celsius=-1), Dimension(fahrenheit=-1)), "0.000012 0.00001"
)
RATIO = Measure("a plain number", (NONE,), "2 3 1.5 2.5 4")
