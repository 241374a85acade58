"""What hangs together with what."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

Item = TypeVar("Item", bound=Hashable)


def reached(first: Item, neighbours: Callable[[Item], Iterable[Item]]) -> list[Item]:
    """The nearest come first."""
    found, seen = [first], {first}
    for item in found:
        for other in neighbours(item):
            if other not in seen:
                seen.add(other)
                found.append(other)
    return found


def clusters(firsts: Iterable[Item], neighbours: Callable[[Item], Iterable[Item]]) -> list[list[Item]]:
    """All that each of `firsts` reaches, unless an earlier one has reached it."""
    found: list[list[Item]] = []
    seen: set[Item] = set()
    for first in firsts:
        if first not in seen:
            found.append(reached(first, neighbours))
            seen.update(found[-1])
    return found
