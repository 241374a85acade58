"""What a method gives a marker: values to look for on the way, and the slips that students make."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from solutiongen.exact.reactions import support_forces
from solutiongen.exact.spans import Piecewise, SimpleSpan, Span
from solutiongen.exact.stiffness import ExactSolution
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value
from solutiongen.working.expression import Expr
from solutiongen.working.steps import Note


@dataclass(frozen=True)
class Checkpoint:
    """Values of one kind from the middle of a working, each under its symbol and as printed."""

    label: Note
    values: Sequence[tuple[Expr, Expr]]
    unit: str = ""


@dataclass(frozen=True)
class Outcome:
    """The answers that a wrong working reaches, in the exact solution's signs and units.

    One that depends on the route that the student takes from there is left out. The worst effects of
    moving loads are in the course's signs.
    """

    named: Mapping[str, Value] = field(default_factory=dict)  # by `Named.name`, or as `R_A,max`
    spans: Mapping[str, Span] = field(default_factory=dict)  # by member, for its shear and moment
    deflections: Mapping[str, Piecewise] = field(default_factory=dict)  # by member

    def __or__(self, other: Outcome) -> Outcome:
        return Outcome(
            {**self.named, **other.named},
            {**self.spans, **other.spans},
            {**self.deflections, **other.deflections},
        )


@dataclass(frozen=True)
class Slip:
    """A mistake that students make, and where it leads if the rest of the work is right."""

    label: Note
    sections: tuple[str, ...]  # the topics of the headings under which it may be made, likeliest first
    outcome: Outcome

    @property
    def advice(self) -> Note:
        """For the student who made it."""
        return Note(f"{self.label.topic}_advice", self.label.facts)


def reactions_of(reactions: Mapping[tuple[str, str], Value | None]) -> Outcome:
    return Outcome({Named.reaction(*key).name: size for key, size in reactions.items() if size is not None})


def forces_of(solved: ExactSolution) -> Outcome:
    named = {f"M_{end.name}": moment for end, moment in solved.end_moments.items()}
    for member, far in solved.forces.tensions.items():
        if far is not None:
            along = ZERO if member.is_bar else solved.spans[member].simple.load_along
            named |= {f"N_{member.ends[0].name}": far + along, f"N_{member.ends[1].name}": far}
    spans = {member.name: span for member, span in solved.spans.items()}
    return Outcome(named, spans) | reactions_of(solved.forces.reactions)


def joint_movements_of(solved: ExactSolution) -> Outcome:
    named = {f"{letter}_{joint}": ZERO for joint in solved.problem.structure.joint for letter in "uv"}
    for (joint, axis), size in solved.movements.items():
        named[f"{'u' if axis == 'x' else 'v'}_{joint}"] = size
    return Outcome(named | {f"theta_{joint}": turn for joint, turn in solved.rotations.items()})


def movements_of(solved: ExactSolution) -> Outcome:
    along = solved.problem.asked.any_of("sections", "largest deflection")
    curves = {member.name: span.deflection for member, span in solved.spans.items() if along}
    return joint_movements_of(solved) | Outcome(deflections=curves)


def by_statics(
    exact: ExactSolution,
    moments: Mapping[End, Value],
    bars: Mapping[Member, Value],
    unbalanced: Collection[Freedom] = (),
    unloaded: Collection[Member] = (),
) -> Outcome:
    """What follows from these end moments and bar forces. Wrong ones may leave some joints `unbalanced`."""
    bare = replace(exact.problem, loads=())
    spans = {
        member: Span(
            SimpleSpan(bare, member) if member in unloaded else span.simple,
            (moments[member.ends[0]], moments[member.ends[1]]),
            (ZERO, ZERO),
        )
        for member, span in exact.spans.items()
    }
    named = {f"M_{end.name}": moment for end, moment in moments.items()}
    named |= {f"N_{bar.name}": force for bar, force in bars.items()}
    forces = support_forces(exact.problem, spans, moments, None, bars, unbalanced)
    loaded = {member.name: span for member, span in spans.items() if member not in unloaded}
    return Outcome(named, loaded) | reactions_of(forces.reactions)
