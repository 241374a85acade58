"""Answering what is asked, by any means of finding slopes and deflections: joints, sections, the largest."""

from __future__ import annotations

from abc import ABC, abstractmethod
from itertools import count
from typing import NamedTuple

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.roots import work_root
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.joints import finish, movements_wanted
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND, Place, Run
from solutiongen.mechanics.worked import AtSection, Displacement, Worked
from solutiongen.model.asked import Named
from solutiongen.model.problem import Section
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, difference, sample
from solutiongen.working.expression import Applied, Expr, Letter, Quantity
from solutiongen.working.steps import Equation
from solutiongen.working.text import Unit

_FOR_POINTS = "ABCDFGHJKNQSTUWYZ"  # the letters that stand for no quantity


class Largest(NamedTuple):
    """Where the exact deflected shape shows it to be."""

    member: Member
    near: Value
    place: Place | None  # None where it must be found from the slope


class Deflections(ABC):
    """A means of finding EI times the slope and the deflection anywhere, on the page."""

    names_points = True

    def __init__(self, analysis: Analysis, worked: Worked) -> None:
        self.analysis, self.working, self.worked = analysis, analysis.working, worked
        self.structure, asked = analysis.structure, analysis.problem.asked
        self.sections = analysis.problem.sections if "sections" in asked else ()
        usual = bool(self.sections and self.structure.is_straight and not analysis.problem.find)
        self.wants_largest = usual or "largest deflection" in asked
        self.largest = self._largest() if self.wants_largest else None
        taken = {*self.structure.joint, *self.working.letters}
        spare = (letter + str(lap or "") for lap in count() for letter in _FOR_POINTS)
        self._spare_names = (name for name in spare if name not in taken)

    @abstractmethod
    def run_of(self, member: Member) -> Run: ...

    @abstractmethod
    def slope(self, place: Place) -> Expr: ...

    @abstractmethod
    def deflection(self, place: Place) -> Expr: ...

    @abstractmethod
    def joint_slope(self, joint: str) -> Expr: ...

    @abstractmethod
    def work_movement(self, named: Named) -> None:
        """A joint's u or v, into `worked`."""

    @abstractmethod
    def slope_function(self, member: Member, start: Value, stop: Value) -> Quantity:
        """The line for the slope in terms of x, between two neighbouring breaks of the member's run."""

    def introduce_slope_function(self, run: Run, start: Value, stop: Value) -> None:
        working = self.working
        ends = {"start": working.datum(start), "stop": working.datum(stop)}
        load, member = run.intensity(start), run.member_at(start, BEYOND)
        working.add(
            topics.growing_area(
                **ends,
                unit=working.unit(0, 1),
                loaded=bool(load),
                varying=load.degree > 0,
                warmed=bool(working.problem.gradients_on(member)),
                ratio=working.datum(member.ratio) if member.ratio != 1 else None,
            )
        )

    def level_deflection(self, place: Place) -> Expr:
        """Where the slope has been found to be zero."""
        return self.deflection(place)

    def moment(self, place: Place) -> Expr:
        run = self.run_of(place.member)
        return run.moment(*run.position(place))

    def prepare(self) -> None:  # noqa: B027
        """Lines that every answer rests on."""

    def set_out(self) -> None:  # noqa: B027
        """Figures and tables that go before the lines just worked, which decide what they show."""

    def place_of(self, section: Section) -> Place:
        return Place(section.member, self.analysis.loading.place(section.member, section.at))

    def known_places(self) -> list[Place]:
        """Those that will be asked about, other than joints."""
        places = [self.place_of(section) for section in self.sections]
        return places + ([self.largest.place] if self.largest and self.largest.place else [])

    def name_point(self, place: Place) -> str:
        """Its name; none for a joint, or if the means goes by distances."""
        run = self.run_of(place.member)
        x, _ = run.position(place)
        if x in run.joints.values() or not self.names_points:
            return ""
        if x not in run.names:
            run.names[x] = next(self._spare_names)
        return run.names[x]

    def work(self) -> None:
        working, worked = self.working, self.worked
        for place in self.known_places():
            self.name_point(place)
        with working.aside() as lines:
            self.prepare()
            wanted = movements_wanted(self.analysis, worked)
            for joint in dict.fromkeys(named.joint for named in wanted):
                working.add(topics.joint_heading(joint=joint))
                for named in (named for named in wanted if named.joint == joint):
                    if named.letter == "theta":
                        worked.rotations[joint] = self._work_rotation(joint)
                    else:
                        self.work_movement(named)
            worked.sections = [
                self._work_section(section, str(number) * (len(self.sections) > 1))
                for number, section in enumerate(self.sections, 1)
            ]
            level = self._find_largest() if self.wants_largest else None
        self.set_out()
        working.steps += lines
        if level:
            with working.aside() as lines:
                self._finish_largest(*level, self.level_deflection(level[0]))
            self.set_out()
            working.steps += lines

    def _work_rotation(self, joint: str) -> Displacement:
        turn = self.working.turning(self.joint_slope(joint))
        lead = topics.anticlockwise() if turn.value and self.working.clockwise < 0 else None
        return finish(self.analysis, Letter("theta", joint), turn, angle=True, lead=lead)

    def _finish(self, letter: str, place: Place, times_ei: Expr) -> Displacement:
        run = self.run_of(place.member)
        x, side = run.position(place)
        name = run.name(Letter(letter), x, side if letter == "theta" else 0)
        return finish(self.analysis, name, times_ei, angle=letter == "theta")

    def _locate(self, place: Place) -> None:
        run, name = self.run_of(place.member), self.name_point(place)
        x, _ = run.position(place)
        if name or x != place.x:
            at = self.working.datum(x) if x != place.x else None
            self.working.add(
                topics.point_named(name=name, at=at, start=run.names[ZERO], unit=self.working.unit(0, 1))
            )

    def _work_section(self, section: Section, number: str) -> AtSection:
        working, place = self.working, self.place_of(section)
        member, at, run = place.member, working.datum(place.x), self.run_of(place.member)
        working.add(
            topics.section_heading(
                number=number, member=member.name, start=member.start.name, at=at, unit=working.unit(0, 1)
            )
        )
        self._locate(place)
        x, side = run.position(place)
        # These come first because the diagram, which is set out earlier, may want the same end shear.
        with working.aside() as lines:
            slope = self._finish("theta", place, self.slope(place))
            deflection = self._finish("delta", place, self.deflection(place))
        with working.aside() as forces:
            moment, shear = self.moment(place), run.shear(x, side)
        before, beyond = (run.exact("moment", x, way).coefficients[:2] for way in (BEFORE, BEYOND))
        jumps = side == BEYOND and bool(x) and _padded(before) != _padded(beyond)
        units = working.unit(1, 0), working.unit(1, 1)
        names = [step.name for step in forces if isinstance(step, Equation)]
        fresh = {
            name.function.name for name in names if isinstance(name, Applied) and name.argument.value == x
        }
        if jumps and fresh:
            working.add(topics.just_beyond())
        working.steps += forces
        if not fresh:
            working.add(topics.at_section(jumps=jumps, units=units, at=at, shear=shear, moment=moment))
        for letter, size, unit in zip("VM", (shear, moment), units, strict=True):
            if fresh and letter not in fresh:
                working.add(topics.also_there(letter=letter, size=size, unit=unit))
        working.steps += lines
        return AtSection(at, shear, moment, slope, deflection)

    def _largest(self) -> Largest | None:
        if (largest := self.working.exact.largest_deflection) is None:
            return None
        member, near = largest[0], largest[1].at
        known = any(not difference(x, near) for x in self.working.exact.spans[member].moment.breaks)
        middle = self.is_symmetric and not difference(2 * (member.start.x + near), self._ends_sum)
        place = Place(member, self.analysis.loading.place(member, near)) if known or middle else None
        return Largest(member, near, place)

    @property
    def _ends_sum(self) -> Value:
        return self.structure.members[0].start.x + self.structure.members[-1].end.x

    @property
    def is_symmetric(self) -> bool:
        """Whether it is a beam that bends into its own mirror image."""
        if not self.structure.is_beam:
            return False
        spans = self.working.exact.spans

        def deflection(x: Value) -> Value:
            member = next(member for member in self.structure.members if x <= member.end.x)
            return spans[member].deflection.after(x - member.start.x)

        places = [
            member.start.x + start + (stop - start) * n / 7
            for member in self.structure.members
            for start, stop, _ in spans[member].deflection
            for n in (1, 3, 6)
        ]
        return not any(difference(deflection(x), deflection(self._ends_sum - x)) for x in places)

    def _find_largest(self) -> tuple[Place, Expr] | None:
        """Gives the place where the slope is zero, if the deflection there is still to be found."""
        working = self.working
        if not self.largest:
            working.add(
                topics.largest_open() if working.exact.largest_movement else topics.nothing_deflects()
            )
            self.worked.shown.add("largest deflection")
            return None
        member, near, place = self.largest
        run, start = self.run_of(member), member.start.name
        working.add(topics.largest_deflection_heading())
        if place:
            x, at = run.position(place)[0], working.datum(place.x)
            joint = next((name for name, there in run.joints.items() if there == x), "")
            if x in run.breaks:
                unit = working.unit(0, 1)
                working.add(topics.largest_at(member=member.name, start=start, joint=joint, at=at, unit=unit))
                if not joint and place not in map(self.place_of, self.sections):
                    self._locate(place)
            else:
                working.add(topics.largest_in_the_middle(point=self.name_point(place)))
            self._finish_largest(place, at, self.deflection(place))
            return None
        working.add(topics.largest_inside(member=member.name, start=start))
        offset = run.start_of(member)
        k = next(k for k, stop in enumerate(run.breaks[1:]) if sample(stop) >= sample(offset + near))
        stretch = run.breaks[k], run.breaks[k + 1]
        with working.aside() as lines:
            function = self.slope_function(member, *stretch)
        working.steps += lines[:-1]  # the slope and the shear at the start, if they are new
        self.introduce_slope_function(run, *stretch)
        working.steps += lines[-1:]
        root: Expr | None = work_root(working, function, member, stretch, offset + near)
        root = root or working.rounded(offset + near, extra=0)
        if offset:
            lead = topics.measured_from(joint=start)
            root = working.distance(
                Letter("s"), root - working.datum(offset), member, lead=lead, formula=False
            )
        if name := self.name_point(Place(member, root.value)):
            working.add(topics.point_named(name=name, at=None, start="", unit=""))
        return Place(member, root.value), root

    def _finish_largest(self, place: Place, at: Expr, times_ei: Expr) -> None:
        with self.working.aside() as lines:
            size = finish(self.analysis, Letter("delta", "max"), times_ei)
        again = any(self.place_of(section) == place for section in self.sections)
        self.working.steps += [topics.largest_value(size=(size.shown, Unit(size.unit)))] if again else lines
        self.worked.largest_deflection = place.member, at, size


def _padded(coefficients: tuple[Value, ...]) -> tuple[Value, ...]:
    return (*coefficients, ZERO, ZERO)[:2]
