"""The arithmetic of the table, in whole units of its last decimal place."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from solutiongen.mechanics.skeleton import Node
from solutiongen.methods.moment_distribution.factors import Column, by_node
from solutiongen.model.linear import Elimination
from solutiongen.model.style import RANGES, Style
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.working.rounding import nearest

MOST_CYCLES = RANGES["cycles"][-1]


@dataclass(slots=True)
class Entry:
    role: str  # release, balance or carry-over
    cells: dict[int, int]
    sources: dict[int, int] = field(default_factory=dict)
    joint: str = ""  # where joints are balanced one at a time
    opens_cycle: bool = False


class Balancing:
    """Making one runs the table. Without a number of cycles it runs until nothing is left to gain."""

    def __init__(
        self,
        columns: list[Column],
        start: list[dict[int, int]],
        couples: dict[Node, int],
        style: Style,
        cycles: int | None,
    ) -> None:
        self.columns, self.couples = columns, couples
        self.start = start  # the opening rows
        self.totals = [sum(row.get(place, 0) for row in start) for place in range(len(columns))]
        self.places = by_node(columns)
        self._factors = {
            node: {place: columns[place].factor.value for place in own if columns[place].exact_factor}
            for node, own in self.places.items()
        }
        self.entries: list[Entry] = []
        self.first: tuple[Node, list[int], dict[int, int]] | None = None  # the moments met, and the shares
        self.cycles = 0
        self.converged = True
        released = [node for node in self.places if node.pinned and style.stiffness != "basic"]
        self._step("release", released, set())
        free = [node for node in self.places if not node.held and node not in released]
        if style.order == "joint-by-joint":
            free.sort(key=lambda node: -abs(self.unbalance(node)))
        self._free, self._style = free, style
        self._previous = 0  # the worst unbalance before the latest whole cycle
        self._before_last: tuple[list[int], int] | None = None  # the totals, and how many entries
        self.run_to(cycles)

    def run_to(self, cycles: int | None) -> None:
        """Also goes on to more cycles. A last cycle leaves out its carry-overs, so it is taken back first."""
        if self._before_last:
            self.totals, entries = self._before_last
            del self.entries[entries:]
            self.cycles, self.converged, self._before_last = self.cycles - 1, True, None
        while worst := max(map(abs, map(self.unbalance, self._free)), default=0):
            self.cycles += 1
            # Halves round away from zero, so a unit or two would go to and fro for ever.
            spent = worst <= 2 or (0 < self._previous <= worst <= 8)
            last = self.cycles == (cycles or MOST_CYCLES) or (spent and self._style.cycles is None)
            if last:
                self.converged, self._before_last = spent, (list(self.totals), len(self.entries))
            self._cycle(self._free, self._style.order == "joint-by-joint", last)
            if last:
                break
            self._previous = worst

    def unbalance(self, node: Node) -> int:
        return sum(map(self.totals.__getitem__, self.places[node])) - self.couples.get(node, 0)

    def _cycle(self, free: list[Node], one_by_one: bool, last: bool) -> None:
        opening = len(self.entries)
        if one_by_one:
            for turn, node in enumerate(free, 1):
                self._step("balance", [node], set(free[:turn]) if last else set(), node.joint)
        else:
            self._step("balance", free, set(free) if last else set())
        self.entries[opening].opens_cycle = True

    def _step(self, role: str, nodes: list[Node], closed: set[Node], joint: str = "") -> None:
        """Balance the nodes, then carry over, though not to the nodes in `closed`."""
        balance, carry = Entry(role, {}, joint=joint), Entry("carry-over", {})
        for node in nodes:
            if unbalance := self.unbalance(node):
                shares = self._shares(node, unbalance)
                balance.cells |= shares
                if role == "balance" and self.first is None and not node.pinned:
                    self.first = node, self._cells_at(node), shares
        for place, share in balance.cells.items():
            target = self.columns[place].target
            if share and target is not None and self.columns[target].node not in closed:
                carry.cells[target] = (share + 1) // 2 if share > 0 else -((1 - share) // 2)
                carry.sources[target] = place
        for entry in (balance, carry):
            if entry.cells:
                self.entries.append(entry)
                for place, cell in entry.cells.items():
                    self.totals[place] += cell

    def _cells_at(self, node: Node) -> list[int]:
        rows = [*self.start, *(entry.cells for entry in self.entries)]
        return [row.get(place, 0) for place in self.places[node] for row in rows]

    def _shares(self, node: Node, unbalance: int) -> dict[int, int]:
        factors = self._factors[node]
        stiffest = max(factors, key=factors.__getitem__)  # it takes what rounding leaves
        shares = {p: 0 if p == stiffest else nearest(-unbalance * factor) for p, factor in factors.items()}
        shares[stiffest] = -unbalance - sum(shares.values())
        return shares


def limit(columns: list[Column], start: list[Value], couples: dict[Node, Value]) -> list[Value]:
    """What the columns would add up to after endless cycles with unrounded factors."""
    places = by_node(columns)
    free = [node for node in places if not node.held]
    moments: list[dict[Any, Value]] = [
        {None: value} for value in start
    ]  # in each node's total balancing moment
    for place, column in enumerate(columns):
        moments[place][column.node] = column.exact_factor
        if column.target is not None:
            moments[column.target][column.node] = column.exact_factor / 2
    system: Elimination[Any] = Elimination(free)
    for node in free:
        row: dict[Any, Value] = {None: -couples.get(node, ZERO)}
        for key, value in (pair for place in places[node] for pair in moments[place].items()):
            row[key] = row.get(key, ZERO) + value
        system.add(row)
    known = {node: row.get(None, ZERO) for node, row in system.solution().items()} | {None: ONE}
    return [sum((value * known.get(key, ZERO) for key, value in row.items()), ZERO) for row in moments]
