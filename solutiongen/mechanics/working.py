"""The working of one problem, with that problem's units, signs and decimal places."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any, NamedTuple

from solutiongen.exact.stiffness import ExactSolution, largest
from solutiongen.mechanics import topics
from solutiongen.model.caching import cached_property
from solutiongen.model.kinematics import drift
from solutiongen.model.loads import Gradient, Warming
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ONE, ZERO, Rational, Value, sample, settle
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.expression import NOTHING, Expr, Letter, Quantity, names_only_results, signed
from solutiongen.working.notation import plain_text
from solutiongen.working.printed_values import given, times
from solutiongen.working.recorder import Recorder
from solutiongen.working.rounding import Places, significant

EI = Letter("EI")  # worth 1, so that what it multiplies is worked as a plain coefficient
TOLERANCE = Rational(5, 1000)  # of an answer's own size
FLOOR = Rational(2, 10000)  # of the largest of its kind: an error that does not count in a small answer
_RESIDUE_UNITS = 2  # in the last place


@dataclass(frozen=True)
class Scales:
    """The size of the largest moment and force, never zero. They set the decimal places."""

    moment: Value
    force: Value

    @classmethod
    def of(cls, exact: ExactSolution) -> Scales:
        moment = moment_scale(exact)
        force = max(exact.largest_shear, exact.largest_bar_force) or exact.largest_reaction
        return cls(moment, force or moment / _longest(exact))


def moment_scale(exact: ExactSolution) -> Value:
    if (
        moment := exact.largest_end_moment
        or exact.largest_bending_moment
        or exact.largest_bar_force * _longest(exact)
    ):
        return moment
    # Nothing bends, yet the working may still pass through the moments of a held structure.
    spans = exact.spans.items()
    chords = [s.simple.rigidity * drift(exact.movements, m) / m.length**2 for m, s in spans]
    return largest([*chords, *(s.simple.rigidity * s.simple.free_curvature for _, s in spans)]) or ONE


def _longest(exact: ExactSolution) -> Value:
    return largest([member.length for member in exact.problem.structure.members_and_bars])


class Finding(NamedTuple):
    """A worked value beside the true one, with letters at their sample values."""

    worked: Value
    exact: Value
    kind: str
    alone: bool  # asked for by itself, so held to its own size however small


class Working(Recorder):
    """The exact solution only guides it: how many places to keep, and which roots exist."""

    def __init__(self, exact: ExactSolution, scales: Scales, digits: int) -> None:
        problem = exact.problem
        super().__init__(digits, frozenset(problem.alphabet.samples if problem.alphabet else ()))
        self.exact, self.problem = exact, problem
        self.structure, self.style = problem.structure, problem.style
        self.clockwise, self.sagging = self.style.clockwise, self.style.sagging
        # 1 where a positive bending moment is drawn on a member's left-hand side (above a beam)
        self.moment_side = self.sagging * (1 if self.style.draw_on == "compression" else -1)
        self.moment_places = Places.giving(digits, scales.moment)
        self.force_places = Places.giving(digits, scales.force)
        # A shear's rounding, times a long span, must not swamp the last digits of the moments.
        longest = largest([member.length for member in self.structure.members])
        bending_places = Places.giving(digits, max(scales.moment, exact.largest_bending_moment))
        if self.force_places.from_units(1).value * longest > bending_places.from_units(10).value:
            self.force_places = Places.giving(digits + 1, scales.force)
        self.unitless = bool(self.letters - {"EI", "EA"})
        self.scales = scales
        # An answer's v is upward, so beside one a movement downward needs a letter of its own.
        self.drop = "z" if any(named.letter == "v" for named in problem.asked.named()) else "v"
        # A lone sway goes without a number, unless its Δ, R or U is one of the user's letters.
        self.numbers_sways = not self.letters.isdisjoint(("Delta", "R", "U"))
        self.explained: set[str] = set()  # what the page has had its one word on
        self.findings: list[Finding] = []
        self.reviewed: dict[Hashable, object] = {}  # the results that are among the findings already
        self.residues: list[Expr] = []  # the names of those that the page has yet to call zero
        self.largest: dict[str, Value] = {}  # by kind; a method may add kinds of its own

    def largest_of(self, kind: str) -> Value:
        """The size against which small answers of a kind are judged. It is never zero."""
        if kind not in self.largest:
            exact, scales, structure = self.exact, self.scales, self.structure
            length = largest([member.length for member in structure.members_and_bars])
            turn = scales.moment * length / sample(structure.ei)
            stretch = scales.force * length / sample(structure.ea)
            bars = largest([exact.forces.tensions[bar] for bar in structure.bars])
            sizes = {
                "moment": lambda: scales.moment,
                "bending": lambda: max(scales.moment, exact.largest_bending_moment),
                "force": lambda: max(exact.largest_reaction, bars) or scales.force,
                "shear": lambda: scales.force,
                "axial": lambda: max(scales.force, largest(list(exact.forces.tensions.values()))),
                "distance": lambda: length,
                "rotation": lambda: largest(list(exact.rotations.values())) or self.largest_of("slope"),
                "sway": lambda: largest(list(exact.movements.values())) or self.largest_of("movement"),
                "slope": lambda: exact.largest_slope or turn,
                "movement": lambda: exact.largest_movement or (stretch if structure.bars else turn * length),
            }
            self.largest[kind] = sizes[kind]()
        return self.largest[kind]

    def checked(self, name: Expr, found: Expr, exact: Value, kind: str, alone: bool = False) -> Expr:
        """Have the solver hold `found` to the true value. What rounding leaves of a zero comes back as 0."""
        worked, exact = sample(found.value), sample(exact)
        if not worked and not exact:
            return found
        scale = self.largest_of(kind)
        exact = settle(exact, scale)
        if not exact and abs(worked) <= self.most_error(exact, kind):
            self.residues.append(name)
            return NOTHING
        self.findings.append(Finding(worked, exact, kind, alone))
        return found

    def most_error(self, exact: Value, kind: str) -> Value:
        """No value that is further than this from the true one passes."""
        scale = self.largest_of(kind)
        last_places = Places.giving(self.digits, scale).from_units(_RESIDUE_UNITS).value
        return max(TOLERANCE * abs(exact), FLOOR * scale, last_places)

    def comes_out_short(self) -> bool:
        """Whether the lengths and forces are all short decimals, so that a person would round none."""
        forces = self.exact.forces
        lengths = (member.length for member in self.structure.members_and_bars)
        values = (*lengths, *forces.reactions.values(), *(forces.tensions[b] for b in self.structure.bars))
        sizes = (settle(sample(value)) for value in values if value)
        return all(significant(size, self.digits + 2).value == size for size in sizes)

    def note_residues(self) -> None:
        if self.residues:
            names = list({plain_text(name): name for name in self.residues}.values())
            self.add(topics.residues(names=names))
            self.residues = []

    def unit(self, force: int, length: int) -> str:
        return "" if self.unitless else self.problem.units.of(force, length)

    def moment(self, name: Expr, expression: Expr, **more: Any) -> Quantity:
        return self.line(name, expression, self.moment_places, self.unit(1, 1), **more)

    def zero_moment(self, end: End) -> Quantity:
        """It needs no line."""
        return Quantity(end_moment(end), self.rounded(ZERO, self.moment_places))

    def force(self, name: Expr, expression: Expr, **more: Any) -> Quantity:
        if more.get("formula") is False:
            more["formula"] = names_only_results(expression)
        return self.line(name, expression, self.force_places, self.unit(1, 0), **more)

    def unknown_force(self, letter: str, subscript: str) -> Unknown:
        """Or, under the letter M, an unknown moment."""
        places = self.moment_places if letter == "M" else self.force_places
        return Unknown(self.unknown(letter, subscript), self.unit(1, int(letter == "M")), places)

    def distance(self, name: Expr, expression: Expr, member: Member, **more: Any) -> Quantity:
        return self.line(name, expression, self.distance_places(member), self.unit(0, 1), **more)

    def distance_places(self, member: Member) -> Places:
        return Places.giving(self.digits, sample(member.length))

    def turning(self, moment: Expr) -> Expr:
        """Between the course's sense for end moments and clockwise, either way."""
        return signed(self.clockwise, moment)

    def bending_at(self, end: End, moment: Expr) -> Expr:
        """An end moment as the bending moment there, and the reverse."""
        return signed(self.clockwise * self.sagging * end.inward, moment)

    @cached_property
    def ei(self) -> Quantity:
        return Quantity(EI, given(self.structure.ei, self.digits + 1))

    def rigidity(self, member: Member) -> Quantity:
        """The member's own EI, by value."""
        return Quantity(EI, self.datum(member.ratio) * self.ei.printed)

    def rigidity_in_ei(self, member: Member, letter: Letter = EI) -> Quantity:
        """The member's own EI, as a multiple of the structure's."""
        return Quantity(letter, times(self.datum(member.ratio), letter))

    def warming_moment(self, load: Gradient, length: Expr) -> Expr:
        """EIαT/d, the sagging moment that would curve the member as the gradient does, times a length."""
        return self.rigidity(load.member) * self.warming_strain(load) * length / self.named("d", load.depth)

    def warming_strain(self, load: Warming | Gradient) -> Expr:
        """αT; under a gradient, that of one face past the other."""
        rise = load.rise if isinstance(load, Warming) else load.difference
        return self.named("alpha", load.alpha) * self.named("T", rise)

    def spring_over_ei(self, stiffness: Value, sub: str = "") -> Expr:
        if self.structure.ei_kind == "factored":
            return Quantity(Letter("k", sub) / EI, self.datum(stiffness))
        return self.named("k", stiffness, sub) / self.ei


def end_moment(end: End, mark: str = "") -> Letter:
    return Letter("M", end.name, mark)
