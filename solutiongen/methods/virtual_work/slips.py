"""What a marker looks for in virtual work, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.equilibrium.equations import tension
from solutiongen.mechanics.slips.reactions import reaction_slips
from solutiongen.mechanics.slips.rigidities import (
    RIGID,
    equal_rigidities,
    imposed_reversed,
    is_only_loaded,
    lengths_left_out,
    with_ratios,
)
from solutiongen.mechanics.slips.slip import Checkpoint, Outcome, Slip
from solutiongen.mechanics.virtual_work.sought import Sought, movements_sought
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.virtual_work import topics
from solutiongen.methods.virtual_work.procedure import VirtualWork
from solutiongen.model.asked import Named
from solutiongen.model.values import ZERO
from solutiongen.working.expression import Letter, as_printed
from solutiongen.working.printed_values import given
from solutiongen.working.text import Text

_SUM = "movement"


def checkpoints(method: VirtualWork, worked: Worked) -> Iterator[Checkpoint]:
    """The forces of the real system and of each unit load, as far as the working needed them."""
    systems, asked = method.systems, method.working.problem.asked
    wanted = {*systems.equilibrium.restraints, *map(tension, systems.structure.bars)}
    places = {sought.load: sought for sought in movements_sought(method.working.problem)}
    for system in (systems.real, *systems.units.values()):
        real = system is systems.real
        values = [
            (system.letter(force.letter, force.subscript), as_printed(size))
            for force, size in system.found.items()
            if force in wanted and size.value and not (real and (force in asked or force.letter == "M"))
        ]
        sought = next((each for load, each in places.items() if systems.units[load] is system), None)
        label = (
            topics.unit_forces_checkpoint(name=_name(sought)) if sought else topics.real_forces_checkpoint()
        )
        yield Checkpoint(label, values, system.unit(1, 0))


def _name(sought: Sought) -> Text:
    if isinstance(place := sought.place, Named):
        return (Letter(place.letter, place.joint),)
    return Letter("theta" if sought.turns else "delta"), f" in {place.member.name} at ", given(place.at)


def slips(method: VirtualWork) -> Iterator[Slip]:
    exact, structure = method.working.exact, method.working.structure
    yield from reaction_slips(exact)
    yield from equal_rigidities(exact, _SUM)
    yield from lengths_left_out(exact, _SUM)
    yield from imposed_reversed(exact, _SUM)
    if exact.problem.alphabet:
        return
    if structure.is_truss and is_only_loaded(exact.problem) and not structure.has_springs:
        yield Slip(topics.slip_products(), (_SUM,), _without_signs(method))
    if 0 < len(columns := [member for member in structure.members if not member.dx]) < len(structure.members):
        yield Slip(topics.slip_columns(), (_SUM,), with_ratios(exact, dict.fromkeys(columns, RIGID)))


def _without_signs(method: VirtualWork) -> Outcome:
    """Every product nNL/EA counted as positive, the way that the unit load acts."""
    systems, structure, named = method.systems, method.working.structure, {}
    for sought in movements_sought(method.working.problem):
        assert isinstance(sought.place, Named)
        real, unit = systems.real.case.true, systems.units[sought.load].case.true
        products = (
            abs(real.get(tension(bar), ZERO) * unit.get(tension(bar), ZERO))
            * bar.length
            / structure.axial_rigidity(bar)
            for bar in structure.bars
        )
        named[sought.place.name] = sum(products, ZERO) * (1 if sought.place.letter == "u" else -1)
    return Outcome(named)
