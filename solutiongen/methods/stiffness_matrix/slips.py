"""What a marker looks for in the stiffness matrix method, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from solutiongen.exact.stiffness import solve_exactly
from solutiongen.mechanics.slips import topics as shared_topics
from solutiongen.mechanics.slips.rigidities import (
    equal_rigidities,
    imposed_reversed,
    is_only_loaded,
    lengths_left_out,
)
from solutiongen.mechanics.slips.slip import (
    Checkpoint,
    Slip,
    by_statics,
    joint_movements_of,
)
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import end_moment
from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.elements import subscript
from solutiongen.methods.stiffness_matrix.procedure import StiffnessMatrix
from solutiongen.model.loads import DistributedLoad, SpanLoad
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO
from solutiongen.working.expression import Expr, Letter, as_printed


def checkpoints(method: StiffnessMatrix, worked: Worked) -> Iterator[Checkpoint]:
    rigidity, free = method.rigidity, method.freedoms.free
    diagonal = [(Letter("K", subscript(c, c)), as_printed(method.assembly.rows[c][c])) for c in free]
    yield Checkpoint(topics.diagonal_checkpoint(rigidity=rigidity.name), diagonal)
    moments = [(end_moment(end, "F"), as_printed(size)) for end, size in _fixed_moments(method).items()]
    yield Checkpoint(shared_topics.fixed_end_checkpoint(), moments, method.working.unit(1, 1))
    movements = [(Letter("d", c.code), as_printed(size)) for c, size in method.movements.items()]
    places = [(c.joint, c.kind) for c in method.movements]
    yield Checkpoint(topics.movements_checkpoint(rigidity=rigidity.name, places=places), movements)


def slips(method: StiffnessMatrix) -> Iterator[Slip]:
    exact, core = method.working.exact, method.framework.core
    problem, props = exact.problem, list(method.framework.motion.modes)
    held = {end: size.value * method.working.clockwise for end, size in _fixed_moments(method).items()}
    bars = {bar.member: bar.fixed[0].value for bar in method.members.bars if bar.fixed}
    if held or bars:
        moments = {end: moment - held.get(end, ZERO) for end, moment in exact.end_moments.items()}
        tensions = {bar: force - bars.get(bar, ZERO) for bar, force in exact.bar_forces.items()}
        outcome = by_statics(exact, moments, tensions, props, unloaded=core)
        yield Slip(topics.slip_not_added(), ("matrix_forces",), outcome)
    if held and is_only_loaded(problem):
        loads = [
            _reversed(load) if isinstance(load, SpanLoad) and load.member in core else load
            for load in problem.loads
        ]
        solved = solve_exactly(replace(problem, loads=tuple(loads)))
        moments = {end: moment + 2 * held.get(end, ZERO) for end, moment in solved.end_moments.items()}
        outcome = by_statics(exact, moments, solved.bar_forces, props) | joint_movements_of(solved)
        yield Slip(topics.slip_joint_loads(), ("matrix_equations",), outcome)
    yield from equal_rigidities(exact, "matrix_members")
    yield from lengths_left_out(exact, "matrix_members")
    yield from imposed_reversed(exact, "matrix_fixed")


def _fixed_moments(method: StiffnessMatrix) -> dict[End, Expr]:
    return {
        end: size
        for beam in method.members.beams
        for (part, end), size in zip(beam.parts, beam.fixed, strict=False)
        if part == "M" and size.value
    }


def _reversed(load: SpanLoad) -> SpanLoad:
    if isinstance(load, DistributedLoad):
        return replace(load, intensity=-load.intensity)
    return replace(load, size=-load.size)
