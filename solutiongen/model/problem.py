"""A whole problem: structure, loads, what is asked and how it is to be set out."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeVar

from solutiongen.model.asked import INFLUENCE, Asked, Named, Part
from solutiongen.model.caching import cached_property
from solutiongen.model.faults import Fault, InputError
from solutiongen.model.influence import Influence
from solutiongen.model.loads import (
    DistributedLoad,
    Gradient,
    JointCouple,
    JointForce,
    Load,
    Misfit,
    PointLoad,
    Settlement,
    SpanLoad,
    SupportRotation,
    Warming,
)
from solutiongen.model.structure import Member, Structure
from solutiongen.model.style import Style
from solutiongen.model.supports import Restraint
from solutiongen.model.units import Units
from solutiongen.model.values import ZERO, Value, difference, lettered

if TYPE_CHECKING:
    from solutiongen.model.letters import Alphabet

Kind = TypeVar("Kind")


@dataclass(frozen=True)
class Section:
    member: Member
    at: Value  # from the member's start
    whole: Section | None = field(default=None, compare=False)  # as typed, along several members


@dataclass(frozen=True, eq=False)
class Problem:
    structure: Structure
    loads: tuple[Load, ...]
    title: str = ""
    text: str = ""  # the statement, parameters filled in; empty to have it written from the data
    units: Units = field(default_factory=Units)
    sections: tuple[Section, ...] = ()
    method: str | None = None  # a method's name, `all`, or None for the default
    style: Style = field(default_factory=Style)
    alphabet: Alphabet | None = None  # None unless a letter (EI included) is left in some value
    file: str = "<problem>"
    lines: dict[str, int] = field(default_factory=dict)  # top-level key, or `loads.N` -> line in the file
    notices: tuple[Fault, ...] = ()  # readings that are legal but may not be what the user meant
    find: Asked | None = None  # from `find`, or from all the `parts` together
    parts: tuple[Part, ...] = ()
    on_runs: frozenset[int] = frozenset()  # the places in `loads` of those typed along several members
    redundants: tuple[Named, ...] = ()  # the forces that the force method is to release
    influence: Influence | None = None

    def __post_init__(self) -> None:
        if self.alphabet:
            self.alphabet.loads = frozenset(self.alphabet.samples) - self._shaping_letters()

    def _shaping_letters(self) -> set[str]:
        """Those in a length, a position or a stiffness ratio."""
        structure = self.structure
        values = [value for joint in structure.joints for value in (joint.x, joint.y)]
        values += [member.ratio for member in structure.members] + [section.at for section in self.sections]
        rigidity = structure.ea if structure.is_truss else structure.ei
        values += [structure.axial_rigidity(member) / rigidity for member in structure.stretching]
        for support in structure.supports.values():
            values += [spring.stiffness / rigidity for spring in support.restraints if spring.stiffness]
        values += [getattr(load, name, ZERO) for load in self.loads for name in ("at", "start", "stop")]
        return {name for value in values if (letters := lettered(value)) for name in letters.names()}

    @cached_property
    def asked(self) -> Asked:
        usual = self.find or Asked.usual(self.structure, bool(self.sections))
        return Asked.together([usual, self.influence.asked]) if self.influence else usual

    @property
    def only_influence(self) -> bool:
        return bool(self.influence and set(self.asked.items) <= {"classification", *INFLUENCE})

    @cached_property
    def marked_sections(self) -> list[tuple[Section, str]]:
        """Each with its label on the figure."""
        several = len(self.sections) > 1
        numbered = [(s, f"section {n}" if several else "section") for n, s in enumerate(self.sections, 1)]
        points = self.influence.sections if self.influence else []
        return numbered + [(Section(at.member, at.at), at.point) for at in points if at.member]

    @property
    def only_classifies(self) -> bool:
        """Then it needs no loads, and may be a mechanism."""
        return bool(self.find and self.find.items == ("classification",))

    @property
    def ignores_loads(self) -> bool:
        """Nothing that is asked depends on the `loads`."""
        return self.only_classifies or self.only_influence

    def loads_of(self, kind: type[Kind]) -> list[Kind]:
        return [load for load in self.loads if isinstance(load, kind)]

    @cached_property
    def stated_loads(self) -> list[Load]:
        """The loads as the question gives them, so one that covers several members comes once."""
        wholes = [(isinstance(load, SpanLoad) and load.whole) or load for load in self.loads]
        return list({id(load): load for load in wholes}.values())

    def gradients_on(self, member: Member) -> list[Gradient]:
        return [load for load in self.loads_of(Gradient) if load.member is member]

    def couple_at(self, joint: str) -> Value:
        """The total applied there, clockwise."""
        return sum((load.size for load in self.loads_of(JointCouple) if load.joint == joint), ZERO)

    def support_rotation_at(self, joint: str) -> Value:
        """How far the support there is turned, clockwise."""
        return sum((load.size for load in self.loads_of(SupportRotation) if load.joint == joint), ZERO)

    def support_movement(self, joint: str, restraint: Restraint) -> Value:
        """How far the ground there, or a spring's base, moves the way that the reaction is positive."""
        if restraint.name == "rotation":
            return self.support_rotation_at(joint)
        total = ZERO
        for load in self.loads_of(Settlement):
            if load.joint == joint:
                total = difference(total, -load.size * restraint.along(load.direction.x, load.direction.y))
        return total

    def free_extension(self, member: Member) -> Value:
        """How much too long a member or bar is with no force in it, from misfit and warming."""
        causes = [load for load in self.loads if isinstance(load, Misfit | Warming) and load.member is member]
        return sum((load.extension for load in causes), ZERO)

    @cached_property
    def span_loads(self) -> dict[Member, list[SpanLoad]]:
        loads: dict[Member, list[SpanLoad]] = {member: [] for member in self.structure.members}
        for load in self.loads:
            if isinstance(load, SpanLoad):
                loads[load.member].append(load)
        return loads

    @cached_property
    def has_horizontal_load(self) -> bool:
        """Whether anything pushes sideways: a load, a sloping roller, or a movement that is resisted."""
        forces = PointLoad | DistributedLoad | JointForce
        supports = self.structure.supports.values()
        if any(support.angle for support in supports):
            return True
        elastic = self.structure.stretching or any(support.side_spring for support in supports)
        if elastic and any(
            isinstance(load, Misfit | Warming) or (isinstance(load, Settlement) and load.direction.x)
            for load in self.loads
        ):
            return True
        return any(load.direction.x for load in self.loads if isinstance(load, forces))

    @cached_property
    def force_axes(self) -> str:
        """A straight beam with no sideways load has no sideways forces."""
        return "y" if self.structure.is_straight and not self.has_horizontal_load else "yx"

    def refusal(self, key: str, message: str) -> InputError:
        """An error that points at the line of a top-level key."""
        return InputError([Fault(self.file, self.lines.get(key, 1), message)])
