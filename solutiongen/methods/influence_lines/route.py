"""The structure with a joint at each section, and the free bodies that lead to each effect."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator
from dataclasses import replace
from itertools import pairwise

from solutiongen.mechanics.equilibrium.bodies import body_with
from solutiongen.mechanics.equilibrium.equations import Equilibrium, Way, reaction, tension
from solutiongen.mechanics.equilibrium.route import Move, plan_route
from solutiongen.mechanics.forces.free_bodies import shear_sense
from solutiongen.mechanics.trusses import bodies
from solutiongen.mechanics.trusses.cuts import sides_of_cuts
from solutiongen.mechanics.trusses.truss import Force, Truss, meeting
from solutiongen.model.asked import Named
from solutiongen.model.influence import Effect, Influence, Leg
from solutiongen.model.loads import JointForce, Load, PointLoad
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Joint, Member
from solutiongen.model.values import ONE, Value, settle


class InfluenceRoute:
    def __init__(self, problem: Problem, influence: Influence) -> None:
        structure = problem.structure
        self.pieces = {member: _divided(member, influence) for member in structure.members}
        members = tuple(piece for pieces in self.pieces.values() for piece in pieces)
        points = tuple(piece.end for pieces in self.pieces.values() for piece in pieces[:-1])
        # For naming a part: a section comes between the ends of its member.
        self.order: dict[str, float] = {name: place for place, name in enumerate(structure.joint)}
        for member, pieces in self.pieces.items():
            first, last = self.order[member.start.name], self.order[member.end.name]
            self.order |= {
                p.end.name: first + (last - first) * n / len(pieces) for n, p in enumerate(pieces, 1)
            }
        divided = replace(structure, joints=structure.joints + points, members=members)
        self.problem = replace(problem, structure=divided, loads=(), sections=(), influence=None)
        self.legs = [part for leg in influence.legs for part in self._parts(leg, influence)]
        self.equilibrium = Equilibrium(self.problem, self.problem.force_axes[::-1])
        # Those that are zero wherever the load stands.
        self.idle = {
            force for force, sizes in self.equilibrium.solved((), self._cases()).items() if not sizes
        }
        self.moves = plan_route(self.equilibrium, (), lambda force: force not in self.idle, lambda part: 0)
        if structure.is_truss:
            self._cut_truss({effect.named for effect in influence.effects})

    def _parts(self, leg: Leg, influence: Influence) -> Iterator[Leg]:
        if not leg.member:
            yield leg
            return
        for piece in self.pieces[leg.member][:: -1 if leg.backward else 1]:
            first, last = (piece.end, piece.start) if leg.backward else (piece.start, piece.end)
            yield Leg(first, last, piece, influence.stations[first.name], influence.stations[last.name])

    def _cases(self) -> dict[Hashable, list[Load]]:
        loads: list[Load] = []
        for leg in self.legs:
            if leg.member:
                loads += [PointLoad(leg.member, ONE, leg.member.length * n / 3) for n in (1, 2)]
            else:
                loads += [JointForce(joint.name, ONE) for joint in (leg.first, leg.last)]
        return {number: [load] for number, load in enumerate(loads)}

    def _end(self, end: End) -> End:
        pieces = self.pieces.get(end.member, [end.member])
        return pieces[0].ends[0] if end.is_start else pieces[-1].ends[1]

    def equals(self, effect: Effect) -> dict[Named, int]:
        """The forces that are the effect but for a sign. A part of a sloping roller's reaction has none."""
        style, named = self.problem.style, effect.named
        if named and named.end:
            return {Named.at(named.letter, self._end(named.end)): 1}
        if named:
            return (
                {}
                if self.problem.structure.support(named.joint).angle and named.letter != "M"
                else {named: 1}
            )
        ends = [self._end(effect.end)] if effect.end else self.problem.structure.ends_at[effect.point]
        if effect.kind == "moment":
            return {Named.at("M", e): style.clockwise * style.sagging * e.inward for e in ends}
        return {Named.at("V", end): shear_sense(end.member) * end.inward for end in ends}

    def shares(self, effect: Effect) -> dict[Named, Value]:
        """At a sloping roller, how much of each restraint's force is in the effect."""
        assert effect.named
        joint, axis = effect.named.joint, effect.named.component
        restraints = self.problem.structure.support(joint).restraints
        return {reaction(joint, r): r.shares[axis] for r in restraints if axis in r.shares}

    def needs(self, move: Move, finds: Collection[Named]) -> list[Named]:
        """Forces that cancel between its equations are found later, so they do not count."""
        present = dict.fromkeys(force for balance in move.balances for force in balance.coefficients)
        others = [
            force for force in present if force not in (*finds, *move.forces) and force not in self.idle
        ]
        return [f for f in others if len(move.balances) == 1 or self.moves[f].place < move.place]

    def leading_to(self, force: Named, known: Collection[Named]) -> list[Named]:
        """The forces still to be found on the way to it, in order, and then itself."""
        order: list[Named] = []

        def visit(wanted: Named) -> None:
            if wanted not in known and wanted not in order:
                for needed in self.needs(self.moves[wanted], [wanted]):
                    visit(needed)
                order.append(wanted)

        visit(force)
        return order

    def cut_at(self, force: Named, known: Collection[Named]) -> None:
        """Take a member's end force from all that is on one side of it, if that is no longer a way."""
        if not force.end or force.end.member.is_bar:
            return
        end = force.end
        sums = (
            end.joint
            if force.letter == "M"
            else Way("across" if force.letter == "V" else "along", end.member)
        )
        for first in (end.member, end.joint.name):
            side = body_with(self.problem.structure, first, {end})
            if end.member in side and end.joint.name in side:
                return
            for balance in self.equilibrium.balances(side, [sums]):
                move = Move(self.moves[force].place, (balance,), (force,), True)
                if all(force not in self.leading_to(other, ()) for other in self.needs(move, [force])):
                    usual, effort = self.moves[force], self.effort(force, known)
                    self.moves[force] = move
                    if self.effort(force, known) > effort:
                        self.moves[force] = usual

    def effort(self, force: Named, known: Collection[Named]) -> tuple[int, int, int]:
        """The forces still to find, the terms of its own equation, and the size of its free body."""
        move = self.moves[force]
        return len(self.leading_to(force, known)), len(self.needs(move, [force])), len(move.balances[0].parts)

    def _cut_truss(self, wanted: Collection[Named | None]) -> None:
        """Each bar by the section or joint that takes least work, where those reach it."""
        structure, truss = self.problem.structure, Truss(self.problem)
        names: dict[Force, Named] = {bar.name: tension(bar) for bar in structure.bars}
        names |= {(f.joint, restraint.name): f for f, restraint in self.equilibrium.restraints.items()}
        effort = {key: 0.0 for key, force in names.items() if force in self.idle and force not in wanted}
        for key in truss.reactions.keys() - effort.keys():
            if not any(force.end for force in self.leading_to(names[key], ())):
                effort[key] = 0.1 if names[key].joint == self.legs[0].first.name else 0.2
        sides = [*(bodies.Body(truss, [joint]) for joint in truss.at), *sides_of_cuts(truss)]
        balances = [b for body in sides for b in body.balances if isinstance(b.removed, str)]
        while True:
            choices = [
                (balance.effort + sum(effort.get(force, 0) for force in balance.terms), left[0], balance)
                for balance in balances
                if len(left := [force for force in balance.terms if force not in effort]) == 1
                and isinstance(left[0], str)
            ]
            if not choices or all(force not in wanted or key in effort for key, force in names.items()):
                return
            work, bar, balance = min(choices, key=lambda choice: choice[0])
            effort[bar] = work
            (written,) = self.equilibrium.balances(balance.body.joints, [self._sums(balance)])
            self.moves[names[bar]] = Move(self.moves[names[bar]].place, (written,), (names[bar],), True)

    def _sums(self, balance: bodies.Balance) -> Joint | Way:
        structure = self.problem.structure
        if balance.about:
            return structure.joint[balance.about]
        if not balance.meeting:
            return Way(balance.axis) if balance.axis else Way("across", structure.bar[str(balance.removed)])
        lines = [((j := structure.joint[pull.joint]).x, j.y, pull.exact) for pull in balance.meeting]
        (x, y, way), (other_x, other_y, other_way) = lines
        name = next(name for name in ("O", "P", "Q", "O1") if name not in structure.joint or name == "O1")
        return Joint(name, *meeting((x, y), way, (other_x, other_y), other_way))


def _divided(member: Member, influence: Influence) -> list[Member]:
    places = sorted((section.at, section.point) for section in influence.sections if section.member is member)
    start = member.start
    points = [Joint(name, *map(settle, member.point(at / member.length))) for at, name in places]
    return [
        replace(
            member,
            start=first,
            end=last,
            start_hinged=member.start_hinged and first is start,
            end_hinged=member.end_hinged and last is member.end,
        )
        for first, last in pairwise([start, *points, member.end])
    ]
