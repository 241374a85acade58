"""The shape that the released structure takes under each system, in floats, for a sketch."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.mechanics.equilibrium.equations import tension
from solutiongen.mechanics.virtual_work.illustrations import Deflected
from solutiongen.mechanics.virtual_work.system import ForceSystem
from solutiongen.mechanics.virtual_work.systems import Systems
from solutiongen.model.asked import Named
from solutiongen.model.loads import RIGHT, UP, JointForce
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO
from solutiongen.working.expression import as_polynomial

_PIECES = 12
_MIDDLES = [(n + 0.5) / _PIECES for n in range(_PIECES)]


def deflected_shapes(systems: Systems, loaded: Sequence[ForceSystem]) -> list[Deflected]:
    """Each joint's movement is by virtual work, and each member bends between its joints."""
    structure, release = systems.structure, systems.release
    ways = {"y": UP, "x": RIGHT}
    loads = {(j, a): [JointForce(j, ONE, ways[a])] for j in structure.joint for a in systems.equilibrium.axes}
    shares = systems.equilibrium.solved((*release.redundants, *release.set_aside), loads)  # type: ignore[arg-type]
    shapes = []
    for system in loaded:
        curvatures = {member: _curvatures(systems, system, member) for member in structure.members}
        moved = dict.fromkeys(structure.joint, 0j)
        for force, strain in _strains(systems, system, curvatures).items():
            for key, share in shares[force].items():
                if key in loads:
                    moved[key[0]] += float(share) * strain * (1 if key[1] == "x" else 1j)
        shapes.append({m: _line(m, moved, curvatures.get(m)) for m in structure.members_and_bars})
    return shapes


def _curvatures(systems: Systems, system: ForceSystem, member: Member) -> list[float]:
    """Sagging, at the middle of each piece."""
    working, moments = systems.working, systems.moments(system)
    gradients = () if system.case.unit else working.problem.gradients_on(member)
    found = [sum(float(load.alpha * load.difference / load.depth) for load in gradients)] * _PIECES
    rigidity = float(member.ratio * systems.structure.ei)
    for stretch in (stretch for stretch in moments.stretches if stretch.member is member):
        places = [float(stretch.length) * (t if stretch.origin.is_start else 1 - t) for t in _MIDDLES]
        for n, moment in enumerate(as_polynomial(moments.over(stretch).value).floats(places)):
            if float(stretch.start) <= places[n] < float(stretch.stop):
                found[n] += working.sagging * moment / rigidity
    return found


def _strains(
    systems: Systems, system: ForceSystem, curvatures: dict[Member, list[float]]
) -> dict[Named, float]:
    """What each force does its work through."""
    problem, structure, real = systems.working.problem, systems.structure, not system.case.unit
    strains = {}
    for member, along in curvatures.items():
        piece = float(member.length) / _PIECES * problem.style.clockwise
        for end in (end for end in member.ends if not end.hinged):
            turn = sum((end.is_start - t) * curvature for t, curvature in zip(_MIDDLES, along, strict=True))
            strains[Named.at("M", end)] = turn * piece
    for member in systems.lengthening:
        longer = problem.free_extension(member) if real else ZERO
        if member.axial_ratio is not None:
            longer += (
                system.case.true.get(tension(member), ZERO) * member.length / structure.axial_rigidity(member)
            )
        strains[tension(member)] = float(longer)
    for force, restraint in systems.equilibrium.restraints.items():
        sign = problem.style.clockwise if force.letter == "M" else 1
        gives = -sign * problem.support_movement(force.joint, restraint) if real else ZERO
        if restraint.stiffness:
            gives += system.case.true.get(force, ZERO) / restraint.stiffness
        strains[force] = float(gives)
    return strains


def _line(member: Member, moved: dict[str, complex], curvatures: list[float] | None) -> list[complex]:
    first, last = moved[member.start.name], moved[member.end.name]
    if curvatures is None:
        return [first, last]
    down = complex(float(member.sin), -float(member.cos)) * float(member.length) ** 2 / _PIECES
    points = []
    for at in (n / _PIECES for n in range(_PIECES + 1)):
        sag = sum(min(at, t) * (1 - max(at, t)) * k for t, k in zip(_MIDDLES, curvatures, strict=True))
        points.append(first + (last - first) * at + sag * down)
    return points
