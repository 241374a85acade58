"""What a marker looks for in the force method, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from solutiongen.mechanics.equilibrium.equations import tension
from solutiongen.mechanics.slips.rigidities import (
    RIGID,
    equal_rigidities,
    imposed_reversed,
    lengths_left_out,
    with_ratios,
)
from solutiongen.mechanics.slips.slip import Checkpoint, Outcome, Slip, by_statics
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.force import topics
from solutiongen.methods.force.procedure import ForceMethod
from solutiongen.model.asked import Named
from solutiongen.model.loads import Settlement
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.working.expression import Letter, as_printed

_COEFFICIENTS = "flexibility"


def checkpoints(method: ForceMethod, worked: Worked) -> Iterator[Checkpoint]:
    redundants = method.release.redundants
    sizes = [(Letter(force.letter, force.subscript), as_printed(method.sizes[force])) for force in redundants]
    yield Checkpoint(topics.redundants_checkpoint(), sizes)
    rigidity = "EA" if method.working.structure.is_truss else "EI"
    comma = "," * (len(redundants) > 9)
    coefficients = [
        (Letter("delta", f"{i}{comma}{j}"), size)
        for (i, j), size in method.coefficients.items()
        if not 0 < j < i
    ]
    yield Checkpoint(topics.coefficients_checkpoint(rigidity=rigidity), coefficients)


def slips(method: ForceMethod) -> Iterator[Slip]:
    """They are those of the redundants that the key takes, which a student who may choose need not."""
    exact, restraints = method.working.exact, method.equilibrium.restraints
    sizes = {force: size.value for force, size in method.sizes.items()}
    elastic = any(force in restraints and not restraints[force].rigid for force in sizes)
    if sizes and not exact.problem.loads_of(Settlement):
        reversed_sizes = {force: -size for force, size in sizes.items()}
        yield Slip(topics.slip_redundant_sign(), ("compatibility",), _superposed(method, reversed_sizes))
    if len(sizes) > 1 and not elastic:
        f, numbered = method.coefficients, list(enumerate(sizes.values(), 1))
        alone = [
            sum((f[i, j].value * size for j, size in numbered), ZERO) / f[i, i].value for i, _ in numbered
        ]
        outcome = _superposed(method, dict(zip(sizes, alone, strict=True)))
        yield Slip(topics.slip_cross_terms(), ("compatibility",), outcome)
    if (cut := [bar for bar in method.release.cuts if bar.is_bar]) and not exact.problem.alphabet:
        label = topics.slip_cut_bar(bars=[bar.name for bar in cut])
        yield Slip(label, (_COEFFICIENTS,), with_ratios(exact, dict.fromkeys(cut, RIGID)))
    yield from equal_rigidities(exact, _COEFFICIENTS)
    yield from lengths_left_out(exact, _COEFFICIENTS)
    yield from imposed_reversed(exact, "compatibility", _COEFFICIENTS)
    if sizes:
        yield Slip(
            topics.slip_released(), ("superposition",), _superposed(method, dict.fromkeys(sizes, ZERO))
        )


def _superposed(method: ForceMethod, sizes: Mapping[Named, Value]) -> Outcome:
    working, systems = method.working, method.systems
    cases = [(ONE, systems.real), *zip(sizes.values(), systems.redundants, strict=True)]

    def force(named: Named) -> Value:
        return sum((size * system.case.true.get(named, ZERO) for size, system in cases), ZERO)

    moments = {end: force(Named.at("M", end)) * working.clockwise for end in working.structure.ends}
    outcome = by_statics(working.exact, moments, {bar: force(tension(bar)) for bar in working.structure.bars})
    # Statics alone cannot tell a redundant that only stretches the members.
    decided = [named for named in method.equilibrium.restraints if named.letter in "HR"]
    return outcome | Outcome({named.name: force(named) for named in decided})
