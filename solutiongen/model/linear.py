"""Exact elimination on sparse rows, for constraints and stiffness equations alike."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Generic, TypeVar

from solutiongen.model.values import ONE, ZERO, Value, difference

Key = TypeVar("Key", bound=Hashable)
Row = TypeVar("Row", bound=Hashable)  # what names an equation


def subtract_multiple(row: dict[Key, Value], factor: Value, other: Mapping[Key, Value]) -> None:
    for key, coefficient in other.items():
        remainder = difference(row.get(key, ZERO), factor * coefficient)
        if remainder:
            row[key] = remainder
        else:
            row.pop(key, None)


class Elimination(Generic[Key]):
    """Rows `sum(coefficient * key) = 0`, solved for the unknowns that come first in `unknowns`.

    Any other key in a row is a given quantity, which is how a right-hand side is written.
    """

    def __init__(self, unknowns: Sequence[Key], rows: Iterable[Mapping[Key, Value]] = ()) -> None:
        self.unknowns = unknowns
        self._order = {key: place for place, key in enumerate(unknowns)}
        self._pivots: dict[Key, dict[Key, Value]] = {}
        self.conditions: list[dict[Key, Value]] = []  # rows in which only given quantities were left
        for row in rows:
            self.add(row)

    def add(self, given_row: Mapping[Key, Value]) -> bool:
        """Add a row; True if it says something new about the unknowns."""
        row = {key: value for key, value in given_row.items() if value}
        while present := list(filter(self._order.__contains__, row)):
            first = min(present, key=self._order.__getitem__)
            factor = row.pop(first)
            if first not in self._pivots:
                self._pivots[first] = {key: value / factor for key, value in row.items()}
                return True
            subtract_multiple(row, factor, self._pivots[first])
        if row:
            self.conditions.append(row)
        return False

    @property
    def free(self) -> list[Key]:
        return [key for key in self.unknowns if key not in self._pivots]

    def solution(self) -> dict[Key, dict[Key, Value]]:
        """Each unknown as a combination of the free unknowns and the given quantities."""
        solved: dict[Key, dict[Key, Value]] = {}
        for unknown in reversed(self.unknowns):
            combination: dict[Key, Value] = {} if unknown in self._pivots else {unknown: ONE}
            for key, coefficient in self._pivots.get(unknown, {}).items():
                subtract_multiple(combination, coefficient, solved.get(key, {key: ONE}))
            solved[unknown] = combination
        return solved


def weights_for(target: Key, rows: Mapping[Row, Mapping[Key, Value]]) -> dict[Row, Value]:
    """With `rows[name] + known[name] = 0`, the target is the sum of each known part times its weight."""
    others = dict.fromkeys(key for row in rows.values() for key in row if key != target)
    system: Elimination[Any] = Elimination([*others, target])
    for name, row in rows.items():
        system.add({name: ONE, **row})
    return {name: weight for name, weight in system.solution()[target].items() if name in rows}


def deciding(unknowns: Sequence[Key], rows: Mapping[Row, Mapping[Key, Value]]) -> list[Row] | None:
    """The first independent rows that have no other unknowns, if there are enough to give all these."""
    system, own = Elimination(unknowns), set(unknowns)
    group = [name for name, row in rows.items() if row.keys() <= own and system.add(row)]
    return group if len(group) == len(unknowns) else None
