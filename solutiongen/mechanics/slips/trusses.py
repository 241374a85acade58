"""Slips in a truss, worked by following the solution's own route with each one made."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from solutiongen.mechanics.slips import topics
from solutiongen.mechanics.slips.reactions import reactions_checkpoint, swapped_reactions
from solutiongen.mechanics.slips.slip import Checkpoint, Outcome, Slip
from solutiongen.mechanics.trusses.bodies import Balance
from solutiongen.mechanics.trusses.moves import Carry, Inspect, Reflect, Solve
from solutiongen.mechanics.trusses.procedure import TrussProcedure
from solutiongen.mechanics.trusses.route import Route
from solutiongen.mechanics.trusses.truss import Force, Pair, Pull, cross, is_bar, meeting, offset
from solutiongen.mechanics.worked import Worked
from solutiongen.model.asked import Named
from solutiongen.model.linear import Elimination
from solutiongen.model.values import ONE, ZERO, Value, settle, square_root
from solutiongen.working.expression import Letter, as_printed
from solutiongen.working.steps import Note

_SECTIONS = ("truss_joints", "one_cut", "cuts")
Row = dict[Force | None, Value]  # of an equation; None is the key of its constant


def truss_checkpoints(method: TrussProcedure, worked: Worked) -> Iterator[Checkpoint]:
    """The forces that are found on the way to those asked for."""
    working = method.working
    yield reactions_checkpoint(working, worked)
    bars = [bar for bar in worked.bar_forces if Named.at("N", bar.ends[0]) not in working.problem.asked]
    values = [(Letter("N", bar.name), as_printed(worked.bar_forces[bar])) for bar in bars]
    yield Checkpoint(topics.bars_checkpoint(), values, working.unit(1, 0))


def truss_slips(method: TrussProcedure) -> Iterator[Slip]:
    """Those that joints and sections share."""
    if swapped := swapped_reactions(method.working.exact):
        yield from Retraced(given=dict(swapped.items())).slip(
            method, topics.slip_levers(), "truss_reactions", *_SECTIONS
        )
    yield from Retraced(swaps_components=True).slip(method, topics.slip_bar_components())
    yield from Retraced(drops_signs=True).slip(method, topics.slip_strut())


@dataclass(frozen=True)
class Retraced:
    given: Mapping[Force, Value] = field(default_factory=dict)  # taken in place of what its equation gives
    swaps_components: bool = False  # of a sloping bar, in resolving
    drops_signs: bool = False  # a known compression is carried on as a tension
    unloads_cuts: bool = False  # one side of a cut has its reactions, and not its loads
    unloads_joints: bool = False

    def slip(self, method: TrussProcedure, label: Note, *sections: str) -> Iterator[Slip]:
        """Nothing where the truss is in letters, or the slip leaves an equation without its unknown."""
        if not method.working.unitless and (found := self._forces(method.route)):
            named = {f"N_{force}": size for force, size in found.items() if is_bar(force)}
            for force, pull in method.route.truss.reactions.items():
                for axis, share in zip("xy", pull.way, strict=True):
                    if share and force in found:
                        name = Named.reaction(pull.joint, axis).name
                        named[name] = named.get(name, ZERO) + share * found[force]
            yield Slip(label, sections or _SECTIONS, Outcome(named))

    def _forces(self, route: Route) -> dict[Force, Value] | None:
        found: dict[Force, Value] = {}
        for move in route.moves:
            if isinstance(move, Inspect):
                found |= dict.fromkeys(move.finds, ZERO)
            elif isinstance(move, Reflect):
                found[move.finds[0]] = found[move.needs[0]]
            else:
                if isinstance(move, Carry):
                    balances = [*(inner.balance for inner in move.moves), *move.closing]
                else:
                    balances = [move.balance]
                rows = [self._row(part, found) for balance in balances for part in _simple(balance)]
                if isinstance(move, Solve) and move.twin:
                    rows.append({move.force: ONE, move.twin: -ONE})
                unknowns = list(dict.fromkeys(key for row in rows for key in row if key))
                solved = Elimination[Any](unknowns, rows).solution()
                if any(force not in solved or solved[force].keys() - {None} for force in move.finds):
                    return None
                found |= {f: self.given.get(f, settle(solved[f].get(None, ZERO))) for f in move.finds}
        twins = route.truss.twins if not self.given else {}
        return {twin: found[bar] for bar, twin in twins.items() if bar in found} | found

    def _row(self, balance: Balance, found: Mapping[Force, Value]) -> Row:
        body, at = balance.body, balance.body.truss.at
        pole = at[balance.about] if balance.about else None
        if balance.meeting:
            first, second = balance.meeting
            pole = meeting(at[first.joint], first.way, at[second.joint], second.way)

        def effect(joint: str, way: Pair) -> Value:
            return cross(way, offset(pole, at[joint])) if pole else way["xy".index(balance.axis)]

        bare = self.unloads_joints if body.is_joint else self.unloads_cuts and body.is_cut
        loaded = () if bare else body.joints
        row: Row = {None: sum((effect(joint, body.truss.resultants[joint]) for joint in loaded), ZERO)}
        for pull in (pull for pull in body.pulls if pull.force in balance.terms):
            share = effect(pull.joint, self._way(pull, resolving=not pole))
            if pull.force not in found:
                row[pull.force] = share
            else:
                size = found[pull.force]
                row[None] += share * (abs(size) if self.drops_signs and pull.toward else size)
        return row

    def _way(self, pull: Pull, resolving: bool) -> Pair:
        x, y = pull.way
        if not pull.toward:
            return x, y
        length = square_root(x**2 + y**2)
        if self.swaps_components and resolving and x and y:
            x, y = (y, x) if x * y > 0 else (-y, -x)
        return x / length, y / length


def _simple(balance: Balance) -> list[Balance]:
    return [part for inner in balance.parts for part in _simple(inner)] or [balance]
