"""The shortest way to a few named forces, by joints or by cuts."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count

from solutiongen.mechanics.trusses.bodies import Balance, Body
from solutiongen.mechanics.trusses.moves import Move, Solve
from solutiongen.mechanics.trusses.route import Route
from solutiongen.mechanics.trusses.truss import Force, is_bar

# The effort of drawing a free body, beside that of its equations.
_OWN_KIND, _OTHER_KIND, _LAST_RESORT = 2.0, 9.0, 500.0
_EACH_WANTED, _EACH_CUT_BAR, _EACH_JOINT = -0.6, 0.5, 0.01
_INSPECTING = 0.3


def go_straight_to(route: Route, wanted: Sequence[Force], by_cuts: bool) -> None:
    """Make `route` find `wanted`, and nothing that does not lead there."""
    inspected = list(route.moves)
    route.find_reactions()
    together = [move for move in route.moves if isinstance(move, Solve) and (move.balance.parts or move.twin)]
    search = _Search(route, wanted, by_cuts, [*inspected, *together])
    while left := [force for force in wanted if force not in search.known]:
        if not search.reach_one_of(left):
            route.by_joints()  # a complex truss has no short way
            break
    else:
        route.moves = list(search.taken)
    route.keep_only(wanted)
    route.moves = _by_free_body(route.moves)


class _Search:
    """Dijkstra's, where an equation gives one of its forces once all the others are reached."""

    def __init__(self, route: Route, wanted: Sequence[Force], by_cuts: bool, extra: list[Move]) -> None:
        self.taken: dict[Move, None] = {}
        self.known: set[Force] = set()
        self.drawing: dict[Body, float] = {route.whole: 0.0}
        for body in (*route.joints.values(), *route.cuts):
            own = _OWN_KIND if body.is_cut == by_cuts else _OTHER_KIND if by_cuts else _LAST_RESORT
            useful = min(3, sum(force in wanted for force in body.forces))
            size = _EACH_CUT_BAR * len(body.bars) + _EACH_JOINT * len(body.joints)
            self.drawing[body] = own + size + _EACH_WANTED * useful
        self.moves: list[Move] = list(extra)
        for body in self.drawing:
            self.moves += [Solve(balance, force) for balance in body.balances for force in balance.terms]
        self.needs = {move: move.needs for move in self.moves}
        self.waiting: dict[Force, list[Move]] = defaultdict(list)
        for move, needs in self.needs.items():
            for force in needs:
                self.waiting[force].append(move)

    def reach_one_of(self, wanted: Sequence[Force]) -> bool:
        ways: dict[Force, dict[Move, None]] = {force: {} for force in self.known}
        missing = {move: sum(force not in ways for force in needs) for move, needs in self.needs.items()}
        queue: list[tuple[float, int, Move, dict[Move, None]]] = []
        order = count()

        def offer(move: Move) -> None:
            if any(force not in ways for force in move.finds):
                way = dict.fromkeys([*(step for force in self.needs[move] for step in ways[force]), move])
                heapq.heappush(queue, (self._effort(way), next(order), move, way))

        for move in (move for move in self.moves if not missing[move]):
            offer(move)
        while queue:
            _, _, move, way = heapq.heappop(queue)
            for force in (force for force in move.finds if force not in ways):
                if force in wanted:
                    self._take(way)
                    return True
                ways[force] = way
                for later in self.waiting[force]:
                    missing[later] -= 1
                    if not missing[later]:
                        offer(later)
        return False

    def _effort(self, way: Iterable[Move]) -> float:
        balances: list[Balance] = [move.balance for move in way if isinstance(move, Solve)]
        figures = sum(self.drawing[body] for body in dict.fromkeys(balance.body for balance in balances))
        return figures + sum(move.balance.effort if isinstance(move, Solve) else _INSPECTING for move in way)

    def _take(self, way: dict[Move, None]) -> None:
        self.taken |= way
        for move in way:
            self.known.update(move.finds)
            if isinstance(move, Solve):
                self.drawing[move.balance.body] = 0.0


def _by_free_body(moves: list[Move]) -> list[Move]:
    """Reactions first, and then all that can be done on one free body before the next is drawn."""
    ordered: list[Move] = []
    known: set[Force] = set()
    body = None

    while moves:
        ready = [move for move in moves if known.issuperset(move.needs)]
        reactions = [m for m in ready if isinstance(m, Solve) and not any(map(is_bar, m.balance.terms))]
        reactions.sort(key=lambda m: m.balance.axis != "x")
        move = min(reactions or ready, key=lambda m: isinstance(m, Solve) and m.balance.body is not body)
        body = move.balance.body if isinstance(move, Solve) else body
        moves = [other for other in moves if other is not move]
        ordered.append(move)
        known.update(move.finds)
    return ordered
