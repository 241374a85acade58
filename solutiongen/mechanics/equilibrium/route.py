"""The order in which a person would take the equations of a determinate structure."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import pairwise

from solutiongen.mechanics.equilibrium.bodies import bodies, body_with
from solutiongen.mechanics.equilibrium.equations import Balance, Equilibrium, Way
from solutiongen.model.asked import Named
from solutiongen.model.linear import deciding, weights_for
from solutiongen.model.structure import Joint, JointOrMember
from solutiongen.model.values import Value

_MOST_PARTS_BESIDE_A_CUT = 9
_MOST_TOGETHER = 3


@dataclass(frozen=True, eq=False)
class Move:
    """These equations give these forces, once the moves before it have been made."""

    place: int
    balances: tuple[Balance, ...]
    forces: tuple[Named, ...]
    at_cut: bool  # it reads a member's end force from all that is on one side


def plan_route(
    equilibrium: Equilibrium,
    known: Collection[Named],
    acts: Callable[[Named], bool],
    loads_on: Callable[[JointOrMember], int],
) -> dict[Named, Move]:
    """The move that finds each force. `acts` and `loads_on` tell how many terms an equation will have."""
    return _Planner(equilibrium, known, acts, loads_on).plan()


class _Planner:
    def __init__(
        self,
        equilibrium: Equilibrium,
        known: Collection[Named],
        acts: Callable[[Named], bool],
        loads_on: Callable[[JointOrMember], int],
    ) -> None:
        self.equilibrium, self.structure = equilibrium, equilibrium.structure
        self.known, self.acts, self.loads_on = set(known), acts, loads_on
        self.hinges = {end for end in self.structure.ends if end.hinged or Named.at("M", end) in known}
        hinged = {end.joint.name for end in self.hinges if len(self.structure.ends_at[end.joint.name]) > 1}
        self.spanned: set[JointOrMember] = {joint for joint in hinged if joint in self.structure.supports}
        self.moves: dict[Named, Move] = {}
        self.open: dict[Balance, list[Named]] = {}
        self.cost: dict[Balance, int] = {}
        self.at_cut: set[Balance] = set()

    def plan(self) -> dict[Named, Move]:
        self._offer(self._usual())
        sectioned = False
        while self.open:
            singles = [balance for balance, left in self.open.items() if len(left) == 1]
            if singles:
                best = min(singles, key=self._effort)
                self._make((best,), self.open[best])
            elif pair := self._together(2):
                self._make(*pair)
            elif not sectioned:
                sectioned = True
                self._offer(self._sections())
            else:
                self._make(*(self._together(_MOST_TOGETHER) or self._combination()))
        return self.moves

    def _offer(self, balances: Iterator[Balance]) -> None:
        for balance in balances:
            if left := [force for force in balance.coefficients if force not in self.known]:
                parts = set(balance.parts)
                inner = [end for end in self.hinges if end.member in parts and end.joint.name in parts]
                terms = sum(map(self.acts, balance.coefficients)) + sum(map(self.loads_on, balance.parts))
                if len(parts) > 1 and not self.spanned.isdisjoint(parts):
                    # A beam that is hinged over its supports goes span by span.
                    terms += 8 * len(self.spanned & parts)
                elif len(parts) == len(self.equilibrium.everything):
                    terms -= 8
                else:
                    terms += 2 * len(inner)
                self.open[balance], self.cost[balance] = left, terms

    def _effort(self, balance: Balance) -> int:
        """Reactions come first, and a cut that needs no line of its own beats a chain of joints."""
        force = self.open[balance][0]
        if force.end is None:
            if len(balance.parts) == 1:
                return self.cost[balance] - (0 if self.structure.ends_at[force.joint] else 16)
            return self.cost[balance] - 4 + isinstance(balance.sums, Joint)
        if force.end.member.is_bar:
            return self.cost[balance] - 3
        return self.cost[balance] - 2 * (balance in self.at_cut)

    def _make(self, balances: tuple[Balance, ...], forces: list[Named]) -> None:
        move = Move(len(self.moves), balances, tuple(forces), balances[0] in self.at_cut)
        self.moves |= dict.fromkeys(move.forces, move)
        self.known.update(move.forces)
        for balance, left in list(self.open.items()):
            if any(force in balance.coefficients for force in move.forces):
                self.open[balance] = [force for force in left if force not in move.forces]
                if not self.open[balance]:
                    del self.open[balance]

    def _usual(self) -> Iterator[Balance]:
        equilibrium, structure = self.equilibrium, self.structure
        supports = [structure.joint[name] for name in structure.supports]
        whole: list[Joint | Way] = [*supports[:1], *equilibrium.directions, *supports[1:4]]
        yield from equilibrium.balances(equilibrium.everything, whole)
        for end in structure.ends:
            for first in (end.joint.name, end.member):
                side = body_with(structure, first, {end})
                if end.member in side and end.joint.name in side:
                    break
                if first is not end.member and len(side) <= _MOST_PARTS_BESIDE_A_CUT:
                    sums: list[Joint | Way] = [end.joint, *equilibrium.member_directions(end.member)]
                    for balance in equilibrium.balances(side, sums):
                        self.at_cut.add(balance)
                        yield balance
                elif end in self.hinges:
                    yield from equilibrium.balances(side, [end.joint])
        for member in structure.members:
            yield from equilibrium.balances([member], [member.end])
        yield from equilibrium.elementary
        yield from self._rigid_pieces()

    def _rigid_pieces(self) -> Iterator[Balance]:
        """What lies between hinges, and what is left whole when the bars are cut."""
        # A joint at which every end is hinged goes with its first member.
        kept = {ends[0] for ends in self.structure.ends_at.values() if ends and self.hinges.issuperset(ends)}
        pieces: list[list[JointOrMember]] = []
        for cuts in (self.hinges - kept, set()):
            for piece in bodies(self.structure, self.structure.members, cuts):
                if 1 < len(piece) < len(self.equilibrium.everything) and piece not in pieces:
                    pieces.append(piece)
        for piece in pieces:
            poles = dict.fromkeys(crossing.at for crossing in self.equilibrium.crossings(piece))
            yield from self.equilibrium.balances(piece, [*list(poles)[:6], *self.equilibrium.directions])

    def _sections(self) -> Iterator[Balance]:
        """The smaller side of each straight cut, upright or level, for when the joints give out."""
        structure = self.structure
        for axis in "xy":
            places = {name: float(getattr(joint, axis)) for name, joint in structure.joint.items()}
            for low, _ in pairwise(sorted(set(places.values()))):
                sides = ([n for n in places if (places[n] <= low) is before] for before in (True, False))
                joints = min(sides, key=len)
                members = [m for m in structure.members if m.start.name in joints or m.end.name in joints]
                parts: list[JointOrMember] = [*members, *joints]
                poles: dict[Joint, None] = {}
                for crossing in self.equilibrium.crossings(parts):
                    if (end := crossing.force.end) and crossing.force not in self.known:
                        poles |= dict.fromkeys((end.joint, end.far.joint))
                yield from self.equilibrium.balances(parts, [*self.equilibrium.directions, *poles])

    def _together(self, size: int) -> tuple[tuple[Balance, ...], list[Named]] | None:
        """A few equations that decide all of their own unknowns."""
        few = sorted((b for b, left in self.open.items() if len(left) <= size), key=self.cost.__getitem__)
        rows = self._rows(few)
        for forces in (self.open[balance] for balance in few if len(self.open[balance]) == size):
            if group := deciding(forces, rows):
                return tuple(group), forces
        return None

    def _combination(self) -> tuple[tuple[Balance, ...], list[Named]]:
        """The equations that, weighted and added, leave one unknown."""
        live = [balance for balance in self.equilibrium.elementary if balance in self.open]
        target = next(force for force in self.equilibrium.forces if force not in self.known)
        weights = weights_for(target, self._rows(live))
        return tuple(balance for balance in live if balance in weights), [target]

    def _rows(self, balances: list[Balance]) -> dict[Balance, dict[Named, Value]]:
        return {b: {force: b.coefficients[force] for force in self.open[b]} for b in balances}
