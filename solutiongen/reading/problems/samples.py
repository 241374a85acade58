"""Natural numbers for a problem's letters, which set its figure's proportions and settle comparisons."""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Iterator, Mapping

from solutiongen.model.units import METRES, NEWTONS, Units
from solutiongen.model.values import ONE, Rational, Value
from solutiongen.reading.problems.assembly import Assembly
from solutiongen.reading.values.unit_names import AXIAL_RIGIDITY, LENGTH, RATIO, RIGIDITY, Measure

Trial = Callable[[Mapping[str, Value]], Assembly]
_TRIES = 300
_WORK = 15_000  # values read and operations done, over all the tries
_FACTORS = [Rational(text) for text in ("1/10", "1/4", "1/2", "1", "1", "3/2", "2", "3", "5", "10")]


def choose_samples(symbols: list[str], units: Units, trial: Trial) -> tuple[dict[str, Value], Assembly]:
    """Values for the letters in use, EI among them, and the problem read with numbers close to those."""
    roles = dict.fromkeys(symbols, RATIO)
    roles.update(trial({name: Rational(7 + 3 * n, 5 + n) for n, name in enumerate(symbols)}).letters_used)
    best: tuple[dict[str, Value], Assembly] | None = None
    work = 0
    for samples in _candidates(roles, units):
        # Nudging both ways rejects samples that only just fit, like 3a on a span L = 3a.
        reading = trial(_nudged(samples, 1))
        if not reading.report.inadmissible:
            reading = trial(_nudged(samples, -1))
        if best is None or reading.report.inadmissible < best[1].report.inadmissible:
            best = samples, reading
        work += len(reading.scope.trees) + reading.scope.calculator.operations
        if not reading.report.inadmissible or work > _WORK:
            break
    assert best
    return best


def usual_rigidity(name: str, units: Units) -> Value:
    return _usual(RIGIDITY if name == "EI" else AXIAL_RIGIDITY, units)[0]


def _nudged(samples: Mapping[str, Value], way: int) -> dict[str, Value]:
    return {name: v * (1 + Rational(way * n * n, 10**6)) for n, (name, v) in enumerate(samples.items(), 1)}


def _usual(role: Measure, units: Units) -> list[Value]:
    force, length = role.dimensions[0][:2]
    per_metre = Rational({"in": 40, "ft": 3}.get(units.length) or 1 / METRES[units.length])
    per_kilonewton = Rational(10) ** round(math.log10(float(1000 / NEWTONS[units.force])))
    scale = per_kilonewton**force * per_metre**length
    if role.dimensions[0] != LENGTH:
        scale = Rational(10) ** round(math.log10(float(scale)))
    return [Rational(text) * scale for text in role.usual.split()]


def _candidates(roles: Mapping[str, Measure], units: Units) -> Iterator[dict[str, Value]]:
    pools = {name: _usual(role, units) for name, role in roles.items()}
    # Only random() is promised to repeat across Python versions.
    draw = random.Random(0).random
    for attempt in range(_TRIES):
        samples: dict[str, Value] = {}
        for name, pool in pools.items():
            first = int(draw() * len(pool)) if attempt else 0
            factor = _FACTORS[int(draw() * len(_FACTORS))] if attempt > _TRIES // 10 else ONE
            options = (value * factor * lap for lap in range(1, 20) for value in pool[first:] + pool[:first])
            samples[name] = next(value for value in options if value not in samples.values())
        yield samples
