"""A notice for a stiffness so small that the structure would move farther than its own members reach."""

from __future__ import annotations

from solutiongen.model.faults import Fault
from solutiongen.model.loads import DistributedLoad, JointCouple, JointForce, PointLoad, SpanCouple
from solutiongen.model.problem import Problem
from solutiongen.model.stability import stability_faults


def large_movement(problem: Problem) -> Fault | None:
    """Only a problem that could move so far is solved, so most cost nothing."""
    structure = problem.structure
    if problem.alphabet or structure.factored_rigidity or not problem.loads:
        return None
    lengths = {member: float(member.length) for member in structure.members_and_bars}
    # A stub rides on its neighbours, and may well move by more than its own length.
    allowed = {member: max(length, max(lengths.values()) / 10) for member, length in lengths.items()}
    if _most_movement(problem) < min(allowed.values()) or stability_faults(problem):
        return None

    from solutiongen.exact.stiffness import solve_exactly

    exact = solve_exactly(problem)
    movements = {member: span.deflection.rough_peak() for member, span in exact.spans.items()}
    for freedom, movement in exact.movements.items():
        for end in (*structure.ends_at[freedom.joint], *structure.bars_at[freedom.joint]):
            movements[end.member] = max(movements.get(end.member, 0.0), abs(float(movement)))
    member = max(movements, key=lambda member: movements[member] / allowed[member], default=None)
    if member is None or movements[member] <= allowed[member]:
        return None
    name, unit = "EA" if structure.is_truss else "EI", problem.units.length
    keys = [key for key in (name, "I", "area", "E", "beam", "members", "bars") if key in problem.lines]
    return Fault(
        problem.file,
        problem.lines[keys[0]] if keys else None,
        f"{member.name} moves by {movements[member]:.3g} {unit}, which is more than its own length; "
        f"check the stiffnesses and their units, or give {name} no value to have movements as multiples "
        f"of 1/{name}",
    )


def _most_movement(problem: Problem) -> float:
    """A generous estimate: all the load at the tip of a cantilever of the softest member."""
    structure = problem.structure
    lengths = [float(member.length) for member in structure.members_and_bars]
    is_held_throughout = all(structure.support(joint.name).holds("y") for joint in structure.joints)
    reach = max(lengths) if is_held_throughout else sum(lengths)
    force = sum(abs(float(load.size)) for load in problem.loads if isinstance(load, PointLoad | JointForce))
    for load in problem.loads:
        if isinstance(load, SpanCouple | JointCouple):
            force += 2 * abs(float(load.size)) / min(lengths)
        elif isinstance(load, DistributedLoad):
            force += abs(float(load.stop - load.start)) * max(
                abs(float(load.intensity(load.start + (load.stop - load.start) * step / 4)))
                for step in range(5)
            )
    give = [reach**3 / (3 * float(member.ratio * structure.ei)) for member in structure.members]
    give += [10 * reach / float(structure.axial_rigidity(member)) for member in structure.stretching]
    for support in structure.supports.values():
        springs = [spring for spring in support.restraints if spring.stiffness]
        give += [(reach**2 if s.name == "rotation" else 10) / float(s.stiffness or 1) for s in springs]
    return force * max(give)
