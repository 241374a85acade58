"""The order in which a person would find the forces of a whole truss."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import combinations

from solutiongen.mechanics.trusses.bodies import Balance, Body
from solutiongen.mechanics.trusses.cuts import sides_of_cuts
from solutiongen.mechanics.trusses.moves import Carry, Inspect, Move, Reflect, Solve
from solutiongen.mechanics.trusses.truss import Force, Pair, Truss, cross, is_bar
from solutiongen.model.caching import cached_property
from solutiongen.model.linear import Elimination, subtract_multiple
from solutiongen.model.values import ONE, Value, sample

_UNLOCKS_NOTHING = 5.0  # added to the effort of a cut that leaves no joint with two unknowns


class Route:
    """Moves in order. It starts with the bars that inspection shows to carry nothing."""

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self.joints = {name: Body(truss, [name]) for name in truss.from_the_left(truss.at)}
        self.whole = Body(truss, truss.at)
        self.twins = truss.twins if truss.problem.style.symmetry == "use" else {}
        self.moves: list[Move] = []
        self.known: set[Force] = set()
        self.first_reactions: list[Force] = []  # those found before any bar
        while found := next(filter(None, map(self._inspect, truss.at)), None):
            self.moves.append(found)
            self.known.update(found.finds)

    @cached_property
    def cuts(self) -> list[Body]:
        return sides_of_cuts(self.truss)

    @cached_property
    def far_half(self) -> set[str]:
        """The joints to the right of an axis of symmetry."""
        xs = [float(x) for x, _ in self.truss.at.values()]
        middle = (min(xs) + max(xs)) / 2 + (max(xs) - min(xs)) / 1e9
        return {name for name, x in zip(self.truss.at, xs, strict=True) if self.twins and x > middle}

    def add(self, move: Move) -> None:
        self.moves.append(move)
        self.known.update(move.finds)
        for force in move.finds:
            if (twin := self.twins.get(force)) and twin not in self.known:
                self.add(Reflect((twin,), (force,)))

    def open(self, forces: Iterable[Force]) -> list[Force]:
        return [force for force in forces if force not in self.known]

    def keep_only(self, wanted: Collection[Force]) -> None:
        """Drop the moves that lead to nothing wanted."""
        needed, kept = set(wanted), []
        for move in reversed(self.moves):
            if needed.intersection(move.finds):
                kept.append(move)
                needed.update(move.needs)
        self.moves = kept[::-1]
        self.known = {force for move in kept for force in move.finds}

    def _inspect(self, joint: str) -> Inspect | None:
        pulls = [pull for pull in self.truss.pulls[joint] if pull.force not in self.known]
        spent = tuple(pull.force for pull in self.truss.pulls[joint] if pull.force in self.known)
        loads = [(sample(load.direction.x), sample(load.direction.y)) for load in self.truss.loads[joint]]
        for pull in (pull for pull in pulls if pull.toward):
            others = [other for other in pulls if other is not pull]
            ways = [*(other.way for other in others), *loads]
            if not ways or (cross(pull.way, ways[0]) and not any(cross(way, ways[0]) for way in ways)):
                forces = tuple(other.force for other in others)
                if len(ways) == len(others) == 1 and others[0].toward:
                    return Inspect(joint, (pull.force, *forces), spent, (), loaded=False)
                return Inspect(joint, (pull.force,), spent, forces, bool(loads))
        return None

    def by_joints(self) -> None:
        """From a free end if that gets all the way with ease, and otherwise from the reactions."""
        moves, known = list(self.moves), set(self.known)
        while self._take_next_joint():
            pass
        awkward = any(isinstance(move, Solve) and move.balance.parts for move in self.moves)
        if self.open(self.truss.forces) or (awkward and len(self.truss.reactions) == 3):
            self.moves, self.known = moves, known
            self.find_reactions()
            self._finish()

    def by_sections(self) -> None:
        """Each cut that gives three new bars, and joints for the bars between them."""
        self.find_reactions()
        lightest: dict[frozenset[Force], Body] = {}
        for body in sorted(self.cuts, key=lambda body: len(body.loads) + len(body.pulls)):
            if len(body.bars) == 3 and not self.open(force for force in body.forces if not is_bar(force)):
                lightest.setdefault(frozenset(pull.force for pull in body.bars), body)

        def order(body: Body) -> tuple[bool, Pair]:
            """Straight down through a panel first, and from the left."""
            return not all(p.way[0] for p in body.bars), min(self.truss.at[p.joint] for p in body.bars)

        for body in sorted(lightest.values(), key=order):
            if len(self.open(body.forces)) == 3:
                self._take(body)
        self._finish()

    def find_reactions(self) -> None:
        """As far as equations with no bar in them go. Beyond three, those come from hinges and links."""
        sideways, upward = self.whole.resolved
        if self.twins and len(upward.terms) == 2 and len(sideways.terms) == 1:
            self.add(Solve(sideways, *sideways.terms))
            self.add(Solve(upward, *upward.terms))
        self._take(self.whole)
        while self.open(self.truss.reactions):
            bodies = self.whole, *self.cuts, *self.joints.values()
            balances = [b for body in bodies for b in body.balances if not any(map(is_bar, b.terms))]
            if move := self._easiest(balances):
                self.add(move)
            elif not self._take_pair(balances):
                break
        self.first_reactions = [force for force in self.truss.reactions if force in self.known]

    def _finish(self) -> None:
        while self.open(self.truss.forces):
            if self._take_next_joint() or self._take(self.whole):
                continue
            at_joints = (balance for body in self.joints.values() for balance in body.balances)
            self.add(self._easiest(at_joints) or self._easiest_cut() or self._carry())

    def _solvable(self, balances: Iterable[Balance]) -> Iterator[Solve]:
        return (Solve(balance, left[0]) for balance in balances if len(left := self.open(balance.terms)) == 1)

    def _easiest(self, balances: Iterable[Balance]) -> Solve | None:
        return min(self._solvable(balances), key=lambda move: move.balance.effort, default=None)

    def _easiest_cut(self) -> Solve | None:
        def effort(move: Solve) -> float:
            ends = (body for body in self.joints.values() if move.force in body.forces)
            unlocks = any(len(self.open(body.forces)) <= 3 for body in ends)
            return move.balance.effort + _UNLOCKS_NOTHING * (not unlocks)

        return min(self._solvable(b for body in self.cuts for b in body.balances), key=effort, default=None)

    def _take(self, body: Body) -> bool:
        """All that its equations give, one unknown at a time."""
        before = len(self.moves)
        while move := self._easiest(body.balances):
            self.add(move)
        return len(self.moves) > before

    def _take_next_joint(self) -> bool:
        return any(self._take(body) for body in self._ready_joints())

    def _ready_joints(self) -> list[Body]:
        """From the left, but one that needs no simultaneous equations goes first."""
        ready = [body for body in self.joints.values() if 0 < len(self.open(body.forces)) <= 2]
        return sorted(ready, key=lambda b: (b.joints[0] in self.far_half, not self._easiest(b.resolved)))

    def _take_pair(self, balances: list[Balance]) -> bool:
        """Two equations in the same two unknowns, as for a three-hinged arch with its feet at two levels."""
        pairs = sorted((b for b in balances if len(self.open(b.terms)) == 2), key=lambda b: b.effort)
        for first, second in combinations((balance for balance in pairs if not balance.parts), 2):
            left = self.open(first.terms)
            if set(left) == set(self.open(second.terms)):
                ordered = sorted((first, second), key=lambda balance: not balance.body.is_whole)
                combined = Balance.combining(ordered[0], ordered[1], left[0])
                if left[1] in combined.terms:
                    self.add(Solve(combined, left[1]))
                    self.add(Solve(ordered[1], left[0]))
                    return True
        return False

    def _carry(self) -> Carry:
        """For a complex truss, in which no joint and no cut gives any force by itself."""
        saved = set(self.known)
        symbols: list[Force] = []
        moves: list[Solve] = []
        shares: dict[Force, dict[Force, Value]] = {}  # how much of each symbol is in a force

        def share_of(balance: Balance) -> dict[Force, Value]:
            total: dict[Force, Value] = {}
            for force, coefficient in balance.terms.items():
                subtract_multiple(total, -coefficient, shares.get(force, {}))
            return total

        while True:
            system = Elimination(symbols)
            spare = (b for body in self.joints.values() for b in body.resolved if not self.open(b.terms))
            closing = tuple(balance for balance in spare if system.add(share_of(balance)))
            if symbols and len(closing) == len(symbols):
                self.known = saved
                return Carry(tuple(symbols), tuple(moves), closing)
            last = [moves[-1].balance.body] if moves else []
            choices = (self._easiest(body.balances) for body in (*last, *self._ready_joints()))
            if move := next(filter(None, choices), None):
                own = -move.balance.terms[move.force]
                shares[move.force] = {name: share / own for name, share in share_of(move.balance).items()}
                moves.append(move)
                self.known.add(move.force)
            else:
                unknowns = filter(None, (self.open(body.forces) for body in self.joints.values()))
                symbols.append(min(unknowns, key=len)[0])
                shares[symbols[-1]] = {symbols[-1]: ONE}
                self.known.add(symbols[-1])
