"""Where E and I have no values they stand for EI together, so one without the other must be caught."""

from __future__ import annotations

from collections.abc import Callable

from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.values.grammar import Measured, Name, Number, Tree


class LoneEOrI:
    def __init__(self, definition: Callable[[str], Tree | None]) -> None:
        self._definition = definition
        self._known: dict[str, int | None] = {"E": 1, "I": -1}

    def pair_with_e(self, name: str) -> None:
        """Count another name, such as the area A, as I is counted."""
        self._known[name] = -1

    def excess(self, tree: Tree) -> int | None:
        """The power of E less that of I, in a value that has been worked out; None if its terms differ."""
        if isinstance(tree, Number):
            return 0
        if isinstance(tree, Measured):
            return self.excess(tree.amount)
        if isinstance(tree, Name):
            if tree.name not in self._known:
                definition = self._definition(tree.name)
                self._known[tree.name] = self.excess(definition) if definition else 0
            return self._known[tree.name]
        powers = [self.excess(operand) for operand in tree.operands]
        first, last = powers[0], powers[-1]
        if first is None or last is None:
            return None
        if tree.operator in ("*", "/"):
            return first + last if tree.operator == "*" else first - last
        if tree.operator in ("+", "-", "negative"):
            return first if first == last else None
        return 0 if set(powers) == {0} else None


def parted(text: str, excess: int | None, line: int | None) -> Mistake:
    name, other = ("E", "I") if excess is None or excess > 0 else ("I", "E")
    return Mistake(
        f"{quoted(text)} uses {name} apart from {other}, but alone it has no value; list `{name}` (and not "
        f"`{other}`) under `symbols`, give it a value at the top of the file, or write a multiple of EI",
        line,
    )
