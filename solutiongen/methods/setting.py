"""The opening that all methods share, and the record of what a working arrives at."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from solutiongen.methods.actions import Actions
from solutiongen.methods.loading import Loading
from solutiongen.methods.page import EI, Page
from solutiongen.methods.skeleton import Skeleton
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import End, Member
from solutiongen.model.units import Stated
from solutiongen.model.values import ONE, Value
from solutiongen.working.expression import Expr, Letter, Quantity
from solutiongen.working.handbook import given, over, times
from solutiongen.working.rounding import Places
from solutiongen.working.steps import Equation, Heading, Note, Unit

if TYPE_CHECKING:
    from solutiongen.methods.movements import Imposed, Sway


@dataclass(frozen=True)
class Displacement:
    """A movement or a rotation, as the page shows it and in the problem's own units."""

    shown: Expr
    unit: str
    plain: Expr


@dataclass
class Worked:
    """What the working arrives at, in the signs of the page."""

    end_moments: dict[End, Quantity] = field(default_factory=dict)
    end_shears: dict[End, Quantity] = field(default_factory=dict)
    tensions: dict[End, Expr] = field(default_factory=dict)
    reactions: dict[tuple[str, str], Expr] = field(default_factory=dict)
    imposed: Imposed | None = None
    sways: list[tuple[Sway, Quantity]] | None = None  # each with EI times its size; None if not found
    movements: dict[Freedom, Displacement] = field(default_factory=dict)  # right and down
    rotations: dict[str, Displacement] = field(default_factory=dict)
    moments: dict[Member, list[tuple[Expr, Expr]]] = field(default_factory=dict)  # (moment, distance)
    peaks: dict[Member, list[tuple[Expr, Expr]]] = field(default_factory=dict)  # those inside the member
    contraflexure: dict[Member, list[Expr | None]] = field(default_factory=dict)
    sections: list[dict[str, Any]] = field(default_factory=list)
    largest_deflection: tuple[Member, Expr, Displacement] | None = None
    cycles: int = 0  # the most that any distribution table took
    converged: bool = True  # more cycles would change nothing
    rough: bool = False  # a table in letters ended too far from its exact fractions


class Setting:
    """Making one records the stiffnesses, lengths and resolved loads, where any need working out."""

    def __init__(self, page: Page, skeleton: Skeleton) -> None:
        self.page, self.skeleton = page, skeleton
        self.problem, self.structure = page.problem, page.structure
        with page.aside() as self.rigidity_steps:
            self._rigidities()
        with page.aside() as geometry:
            self.loading = Loading(page)
        if geometry:
            inclined = any(member.inclined for member in self.structure.members)
            resolved = any(isinstance(s, Equation) and s.lead and s.lead.topic == "resolve" for s in geometry)
            page.steps += [Heading("geometry", 1, {"inclined": inclined})]
            if inclined:
                page.note("slopes")
            if resolved:
                page.note("resolving")
            page.steps += geometry
        self.actions = Actions(self.loading)

    def _rigidities(self) -> None:
        page, structure = self.page, self.structure
        unit = page.unit(1, 2)

        def rigidity(name: Letter, modulus: Stated, inertia: Stated) -> None:
            value = modulus.value * inertia.value
            product = given(modulus.value) * given(inertia.value)
            stated = None
            if product.value != value:
                # In feet a modulus or an inertia has no short form, so they are multiplied as written.
                divisor = modulus.amount * inertia.amount / value
                product = given(modulus.amount) * given(inertia.amount) / given(divisor, page.digits + 4)
                stated = modulus.unit, inertia.unit
            lead = (
                None if page.unitless else Note("in_units", {"units": self.problem.units, "stated": stated})
            )
            page.steps.append(Equation(name, product, page.datum(product.value), unit, lead, formula=False))

        if structure.modulus and structure.inertia and not structure.stated_ei:
            rigidity(EI, structure.modulus, structure.inertia)
        for member in structure.members:
            modulus, inertia = member.modulus or structure.modulus, member.inertia or structure.inertia
            if (member.modulus or member.inertia) and modulus and inertia:
                rigidity(Letter("EI", member.name), modulus, inertia)
        whole = structure.stated_ei or (structure.modulus and structure.inertia)
        if structure.ei_kind == "valued" and not whole:
            ratios = [(m.name, times(page.datum(m.ratio), EI)) for m in structure.members]
            page.note("reference_ei", True, ei=(page.ei.printed, Unit(unit)), ratios=ratios)
        elif structure.stated_ei and structure.stated_ei.amount != structure.ei:
            page.note("converted_ei", True, ei=(page.ei.printed, Unit(unit)))

    def displacement(self, name: Expr, times_ei: Expr, angle: bool = False) -> Displacement:
        """Divide by EI where it has a value, and give a length in millimetres or inches."""
        page, units = self.page, self.problem.units
        scale: Value = (
            ONE if angle or page.letters or self.structure.ei_kind == "factored" else units.small_per_length
        )
        # Places go by the largest of the kind, so that what rounding leaves of a zero prints as zero.
        largest = page.exact.largest_slope if angle else page.exact.largest_movement
        places = Places.plainly(page.digits, largest * scale)
        if self.structure.ei_kind == "factored":
            over_ei = over(page.rounded(times_ei.value, places), EI)
            return Displacement(over_ei, "", over_ei)
        unit = "rad" if angle else page.unit(0, 1) if page.letters else units.small
        shown = page.line(
            name, times_ei / page.ei * given(scale), places, "" if page.unitless else unit, formula=False
        )
        plain = shown.printed if scale == ONE else page.rounded(shown.value / scale)
        return Displacement(shown.printed, unit, plain)
