"""The conjugate supports, the M/EI diagram as a load, the reactions, and the shear and moment where asked."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, takewhile

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.deflections import topics as deflection_topics
from solutiongen.mechanics.deflections.along_beam import AlongBeam
from solutiongen.mechanics.deflections.joints import movements_wanted
from solutiongen.mechanics.deflections.mohr import EI_DELTA, EI_THETA
from solutiongen.mechanics.deflections.pieces import Pieces, table_of
from solutiongen.mechanics.deflections.procedure import BeamProcedure
from solutiongen.mechanics.deflections.runs import BEYOND, Place
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.conjugate_beam import topics
from solutiongen.methods.conjugate_beam.conjugates import conjugates
from solutiongen.methods.conjugate_beam.statics import MOMENT, SHEAR, ConjugateStatics, Cut
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, sample
from solutiongen.working.curvature_illustrations import ConjugateBeam
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.expression import Applied, Expr, Letter, Quantity, X, total_of_nonzero
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Equation, Figure, Heading, Note, Step


class ByConjugateBeam(BeamProcedure):
    def work_movements(self, worked: Worked) -> None:
        self.conjugate = Conjugate(self.analysis, worked)
        self.conjugate.load()
        self.conjugate.find_reactions()
        self.working.add(deflection_topics.deflections_heading())
        first = len(self.working.steps)
        self.conjugate.work()
        _set_beside(self.working.steps[first:])


def _set_beside(steps: list[Step]) -> None:
    """Each free body stands beside the lines that follow it."""
    for place, step in enumerate(steps, 1):
        if isinstance(step, Figure):
            step.beside = sum(
                1 for _ in takewhile(lambda line: isinstance(line, Equation | Note), steps[place:])
            )


class Conjugate(AlongBeam):
    """Sagging M/EI presses down on it, so its shear is the clockwise slope and its moment the drop."""

    statics: ConjugateStatics

    def __init__(self, analysis: Analysis, worked: Worked) -> None:
        super().__init__(analysis, worked)
        self.pieces = Pieces(self.beam, count(1))
        self.pieces.cuts |= {self.beam.position(place)[0] for place in self.known_places()}
        self._values: dict[tuple[str, Value, int], Expr] = {}
        self._body: tuple[Cut, str, Figure] | None = None  # the last drawn, with what is marked at its cut

    def load(self) -> None:
        working, beam = self.working, self.beam
        working.add(topics.conjugate_heading())
        working.add(topics.analogy())
        table, joints = topics.conjugates_columns(), conjugates(self.supports)
        for one in joints:
            support = self.structure.support(one.joint)
            yields = any(
                not restraint.rigid
                or restraint.name == "normal"
                or working.problem.support_movement(one.joint, restraint)
                for restraint in support.restraints
                if restraint.name != "x"
            )
            facts = (topics.real_support, topics.what_it_keeps, topics.conjugate_support)
            table.rows.append([(one.joint,), *(fact(at=one, yields=yields) for fact in facts)])
        working.add(table)
        self.statics = ConjugateStatics(self.supports, self.pieces)
        self.pieces.between(ZERO, beam.length)
        for place in self.known_places():
            self.name_point(place)
        lines, diagram, loads = self.pieces.set_out(working.sagging)
        if lines:
            working.steps += [deflection_topics.ordinates(member="", start=beam.names[ZERO]), *lines]
        kinds, hinges = {one.joint: one.kind for one in joints}, tuple(c.joint for c in joints if c.has_hinge)
        caption = topics.conjugate_loaded(unit=working.unit(1, 1))
        working.figure(ConjugateBeam(working.problem, diagram, kinds, hinges), caption)
        working.steps += table_of(working, loads)

    def _asked(self) -> Iterator[tuple[str, Value, int]]:
        """The shears and moments that will be wanted."""
        for named in movements_wanted(self.analysis, self.worked):
            if named.letter != "u":
                ends = self.structure.rigid_ends_at if named.letter == "theta" else self.structure.ends_at.get
                place = self.place_at((ends(named.joint) or [])[0])
                yield SHEAR if named.letter == "theta" else MOMENT, *self.beam.position(place)
        for place in map(self.place_of, self.sections):
            yield from ((letter, *self.beam.position(place)) for letter in (SHEAR, MOMENT))
        if self.largest and self.largest.place:
            yield MOMENT, *self.beam.position(self.largest.place)

    def find_reactions(self) -> None:
        working, statics = self.working, self.statics
        cuts = [
            (letter, statics.shorter_side(x, side))
            for letter, x, side in self._asked()
            if not self._held(letter, x, side)
        ]
        if self.largest and not self.largest.place:
            cuts += [(letter, self._toward_largest()) for letter in (SHEAR, MOMENT)]
        sizes = (action.size for letter, cut in cuts for action, _ in cut.levers(letter))
        if wanted := {size for size in sizes if isinstance(size, Unknown)}:
            working.add(topics.conjugate_reactions_heading())
            statics.solve(wanted)

    def _toward_largest(self) -> Cut:
        """In the middle of the stretch that holds it, where the side can be chosen before it is found."""
        assert self.largest
        near = sample(self.beam.start_of(self.largest.member) + self.largest.near)
        start = max((x for x in self.beam.breaks[:-1] if sample(x) <= near), key=sample)
        stop = self.beam.breaks[self.beam.breaks.index(start) + 1]
        return self.statics.shorter_side(start, BEYOND)._replace(x=(start + stop) / 2)

    def _held(self, letter: str, x: Value, side: int) -> bool:
        joint, end = self.beam.names.get(x), self.beam.end_at(x, side)
        if letter == MOMENT:
            return joint in self.supports.holding_deflection
        return joint in self.supports.holding_slope and bool(end and not end.hinged)

    def _value(self, letter: str, x: Value, side: int, way: int | None = None) -> Expr:
        working, end = self.working, self.beam.end_at(x, side)
        if self._held(letter, x, side):
            return (self.supports.deflection if letter == MOMENT else self.supports.slope)(self.beam.names[x])
        kinked = end and any(other.hinged for other in self.structure.ends_at[end.joint.name])
        if (key := (letter, x, side if letter == SHEAR and kinked else 0)) not in self._values:
            cut = self.statics.shorter_side(x, side)
            cut = cut._replace(way=way or cut.way)
            name = self.beam.name(Letter(letter, sup="'"), x, side if letter == SHEAR else 0)
            expression = total_of_nonzero(self.statics.terms(letter, cut))
            lead: Note | None = topics.at_the_cut(moments=letter == MOMENT)
            if x != cut.far_end:
                self._draw(letter, cut)
            elif isinstance(expression, Quantity) and plain_text(expression.symbol) == plain_text(name):
                # It was found among the reactions.
                real = EI_DELTA if letter == MOMENT else EI_THETA
                name, lead = self.beam.name(real, x, side if letter == SHEAR else 0), None
            unit, formula = working.unit(1, 2 + (letter == MOMENT)), letter == SHEAR or not lead
            self._values[key] = working.line(name, expression, unit=unit, lead=lead, formula=formula)
        return self._values[key]

    def _draw(self, letter: str, cut: Cut) -> None:
        """One free body serves for both the shear and the moment."""
        steps = self.working.steps
        recent = list(takewhile(lambda step: not isinstance(step, Heading), reversed(steps)))
        if self._body and any(step is self._body[2] for step in recent):
            earlier, marked, figure = self._body
            if (earlier.x, earlier.way) == (cut.x, cut.way) and letter != marked:
                figure.illustration = self.statics.free_body(
                    cut if letter == SHEAR else earlier, SHEAR + MOMENT
                )
                return
        self._body = cut, letter, Figure(self.statics.free_body(cut, letter))
        self.working.add(self._body[2])

    def slope(self, place: Place) -> Expr:
        return self._value(SHEAR, *self.beam.position(place))

    def deflection(self, place: Place) -> Expr:
        return self._value(MOMENT, *self.beam.position(place))

    def slope_function(self, member: Member, start: Value, stop: Value) -> Quantity:
        working, beam = self.working, self.beam
        shear = self._value(SHEAR, start, BEYOND, self._toward_largest().way)
        area = beam.growing_area(start, stop, beam.moment(start, BEYOND))
        name = Applied(Letter(SHEAR, sup="'"), X)
        return working.line(name, total_of_nonzero([shear, -area]), formula=False, extra=2)

    def level_deflection(self, place: Place) -> Expr:
        cut = self._toward_largest()._replace(x=self.beam.position(place)[0])
        self.pieces.between(cut.x, cut.far_end)
        lines, _, loads = self.pieces.set_out(self.working.sagging)
        self.working.steps += [
            topics.load_as_far(point=self.beam.names[cut.x]),
            *lines,
            *table_of(self.working, loads),
        ]
        return self._value(MOMENT, cut.x, BEYOND, cut.way)
