"""The course of a moment distribution: the held structure, each sway, and their sum."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from types import SimpleNamespace

from solutiongen.exact.stiffness import largest
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.fixed_end.formulas import CASES
from solutiongen.mechanics.fixed_end.moments import FixedEndMoments, work_fixed_end_moments
from solutiongen.mechanics.hung.statics import HungParts
from solutiongen.mechanics.method import Procedure
from solutiongen.mechanics.sway import topics as sway_topics
from solutiongen.mechanics.sway.equilibrium import HoldingForces, sliding_free_body, work_joint_movements
from solutiongen.mechanics.sway.movements import props_of, sway_vectors, work_sway
from solutiongen.mechanics.sway.shapes import Imposed, Sway
from solutiongen.mechanics.sway.springs import spring_drops
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import EI, end_moment
from solutiongen.methods.moment_distribution import topics
from solutiongen.methods.moment_distribution.factors import columns_of
from solutiongen.methods.moment_distribution.foresight import Foresight
from solutiongen.methods.moment_distribution.halves import WHOLE, Halves
from solutiongen.methods.moment_distribution.tables import Start, Tables
from solutiongen.model.loads import JointForce
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO, Rational, Value, sample
from solutiongen.working.equations.simultaneous import Numbered, Unknown, solve_simultaneous
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, Quantity, as_printed, signed, total
from solutiongen.working.form import Form
from solutiongen.working.illustrations import SwayPlan
from solutiongen.working.notation import plain_text
from solutiongen.working.printed_values import or_fraction, times
from solutiongen.working.rounding import Places
from solutiongen.working.steps import Equation, Figure, Note, Relation, Step

_ROUND_MOMENT = 100


@dataclass
class SwayCase:
    sway: Sway
    steps: list[Step]  # its geometry and assumed moments
    start: Start
    size: Quantity  # EI times the sway that gives the assumed moments


class MomentDistribution(Procedure):
    def __init__(self, analysis: Analysis) -> None:
        self.hung = HungParts(analysis)
        analysis = self.hung.rest
        super().__init__(analysis)
        working, skeleton = analysis.working, analysis.skeleton
        self.propped = working.style.pinned_ends == "propped" and working.style.stiffness != "basic"
        self.imposed = work_joint_movements(analysis)
        props = tuple(skeleton.motion.modes)
        if props:
            names = tuple((Letter("C", mark),) for mark in _factor_marks(len(props)))
            working.add(
                topics.sway_plan(
                    props=props,
                    paired=len(props_of(analysis)) > len(props),
                    beam=analysis.structure.is_straight,
                )
            )
            working.figure(
                SwayPlan(analysis.skeleton.drawn, props_of(analysis), sway_vectors(analysis), names)
            )
        drawn = []
        for prop in props:
            with working.aside() as geometry:
                drawn.append((work_sway(analysis, prop), geometry))
        if not all(sway.slides for sway, _ in drawn):
            # Virtual work needs the shape of every sway, even for the held structure.
            for sway, geometry in drawn:
                working.add(sway_topics.sway_geometry_heading(number=sway.number))
                working.steps += geometry
                geometry.clear()
        self.fixed_end = work_fixed_end_moments(analysis, self.propped, self.imposed)
        self.columns = columns_of(skeleton)
        self.held = self._held_start(self.fixed_end)
        self.cases: list[SwayCase] = []
        self.holding: list[Quantity] = []  # the force in each prop, once worked
        self.corrections: list[Quantity] = []
        for sway, geometry in drawn:
            with working.aside() as assumed:
                start, size = self._assumed_moments(sway)
            if geometry and isinstance(figure := geometry[0], Figure) and isinstance(assumed[0], Note):
                geometry[0] = replace(figure, beside=figure.beside + 1)
            self.cases.append(SwayCase(sway, geometry + assumed, start, size))
        starts = [self.held, *(case.start for case in self.cases)]
        self.halves = Halves(analysis, self.columns, starts, working.style.symmetry == "use")
        self._foresight = None
        if self.halves.routes == [(WHOLE,), (WHOLE,)] and not working.letters:
            self._foresight = Foresight(analysis, self.columns, *starts)

    def falls_short(self, cycles: int) -> bool:
        return self._foresight is not None and self._foresight.falls_short(cycles)

    def work(self, cycles: int | None) -> Iterator[Worked]:
        return complete(*self.hung.put_back(self.end_moments(cycles)))

    def _held_start(self, fixed_end: FixedEndMoments) -> Start:
        start = Start(self.working.moment_places)
        arms = {end: [moment.value] for end, moment in fixed_end.arms.items() if moment.value}
        rows = {"loads": {}, **fixed_end.parts}
        rows["loads"] = rows["loads"] | arms
        for cause, parts in rows.items():
            if row := {place: parts[c.end] for place, c in enumerate(self.columns) if c.end in parts}:
                start.rows[cause] = row
        nodes = self.analysis.skeleton.nodes
        start.couples = {
            node: node.couple * self.working.clockwise for node in nodes if node.couple and not node.held
        }
        return start

    def _assumed_moments(self, sway: Sway) -> tuple[Start, Quantity]:
        """Fixed-end moments per unit of sway, scaled so that the largest is a round number."""
        analysis, working, skeleton = self.analysis, self.working, self.analysis.skeleton
        start = Start(Places.giving(working.digits, Rational(_ROUND_MOMENT - 1)))
        name = Letter("EI*Delta", sway.number, "'")
        per_unit: list[tuple[list[End], Equation]] = []
        for member in (member for member in skeleton.worked_members if member in sway.drifts):
            clamped = [end for end in member.ends if not (self.propped and skeleton.is_pinned(end))]
            if clamped and (formula := CASES["drift"].formula(clamped[0].is_start, len(clamped) == 1)):
                drift = Quantity(Letter("Delta"), times(sway.drifts[member], sway.letter))
                length = analysis.loading.lengths[member]
                moment = working.turning(
                    formula(SimpleNamespace(EI=working.rigidity_in_ei(member), Delta=drift, L=length))
                )
                result = times(self._coefficient(moment.value), EI * sway.letter)
                per_unit.append(
                    (clamped, Equation(end_moment(clamped[0], "F"), moment, result, formula=False))
                )
        if not per_unit:
            working.add(topics.spring_only(size=Quantity(name, Number(_ROUND_MOMENT)), name=name))
            return start, Quantity(name, Number(_ROUND_MOMENT))

        top = self._coefficient(
            abs(max((line.result.value for _, line in per_unit), key=lambda v: abs(sample(v))))
        )
        table = topics.assumed_columns(name=sway.letter)
        start.rows["sway"] = {}
        alike: dict[str, tuple[list[End], Equation]] = {}
        for ends, line in per_unit:
            alike.setdefault(plain_text(line.expression), ([], line))[0].extend(ends)
        for ends, line in alike.values():
            scaled = _ROUND_MOMENT * Quantity(line.name, self._coefficient(line.result.value)) / top
            assumed = working.equation(line.name, scaled, start.places, formula=False)
            table.rows.append([(", ".join(end.name for end in ends),), line, assumed])
            places = (place for place, column in enumerate(self.columns) if column.end in ends)
            start.rows["sway"] |= {place: [assumed.result.value] for place in places}
        propped = any(len(ends) == 1 for ends, _ in per_unit)
        if propped or not any(case.start for case in self.cases):
            working.add(topics.assumed(propped=propped, name=name, unit=working.unit(1, 1)))
        working.steps.append(table)
        return start, working.line(
            name, _ROUND_MOMENT / top, unit=working.unit(1, 3), lead=topics.trial_size()
        )

    def _coefficient(self, value: Value) -> Expr:
        """A sixth stays a sixth, so that the trial sway comes out round."""
        return or_fraction(self.working.rounded(value), value, 100)

    def end_moments(self, cycles: int | None) -> Worked:
        analysis, working = self.analysis, self.working
        worked = Worked(end_shears=dict(self.fixed_end.shears), imposed=self.imposed, sways=[])
        tables = Tables(working, self.columns, cycles, worked)
        bending_row = analysis.structure.is_beam
        working.add(topics.distribution_heading(held=bool(self.cases), beam=analysis.structure.is_straight))
        if not self.held:
            working.add(topics.nothing_to_distribute(held=bool(self.cases)))
        finals = self.halves.distribute(tables, 0, self.held, [], bending_row and not self.cases)
        if self.cases:
            finals = self._release_props(tables, finals, worked, bending_row)
        worked.end_moments = self._by_end(finals) | self.fixed_end.arms
        self._note_mirrored(worked.end_moments)
        return worked

    def _by_end(self, finals: list[Expr], mark: str = "") -> dict[End, Quantity]:
        """Moments for every end but those of arms, the half that the table leaves out included."""
        skeleton = self.analysis.skeleton
        found = {column.end: final for column, final in zip(self.columns, finals, strict=True)}
        moments: dict[End, Quantity] = {}
        for end in (end for member in skeleton.core for end in member.ends):
            if end in found or not skeleton.mirror:
                printed = found[end]
            else:
                zero = self.working.rounded(ZERO, self.working.moment_places)
                printed = signed(-skeleton.mirror.parity, found.get(skeleton.mirror.ends[end], zero))
            moments[end] = self.working.result(end_moment(end, mark), printed)
        return moments

    def _note_mirrored(self, moments: dict[End, Quantity]) -> None:
        skeleton = self.analysis.skeleton
        if mirror := skeleton.mirror:
            ends = [end for m in skeleton.core for end in m.ends if not skeleton.in_half(end)]
            pairs = [
                (end_moment(e), signed(-mirror.parity, end_moment(mirror.ends[e])), moments[e]) for e in ends
            ]
            self.working.add(
                sway_topics.mirrored(half=mirror.name, pairs=pairs, unit=self.working.unit(1, 1))
            )

    def _release_props(
        self, tables: Tables, held: list[Expr], worked: Worked, bending_row: bool
    ) -> list[Expr]:
        analysis, working = self.analysis, self.working
        sways = [case.sway for case in self.cases]
        if self.held:
            self._note_mirrored(self._by_end(held))
        working.add(topics.holding_forces_heading(several=len(sways) > 1))
        sprung = any(s.spring or s.side_spring for s in analysis.structure.supports.values())
        # Where a support is called 1, R_1 is its reaction.
        marked = any(sway.number in analysis.structure.supports for sway in sways)
        sideways = any(s.side_spring for s in analysis.structure.supports.values())
        working.add(
            topics.holding_forces(
                sways=sways,
                sprung=sprung,
                on_members=any(analysis.problem.span_loads.values()),
                loaded=any(analysis.problem.loads_of(JointForce)),
                marked=marked,
                drop=working.drop,
                sideways=sideways,
            )
        )
        drops = spring_drops(analysis, self.imposed, [])
        forces = HoldingForces(analysis, self._by_end(held), drops, "", working.force_places)
        holding = []
        for sway in sways:
            name = Letter("R", sway.number, "P" * marked)
            with working.aside() as lines:
                holding.append(forces.work(sway, name))
            if sway.slides:
                caption = topics.sliding_part(joints=sway.joints)
                working.add(Figure(sliding_free_body(analysis, sway, name), caption, len(lines)))
            working.steps += lines

        results: list[list[Expr]] = []
        per_case = []
        for case in self.cases:
            working.add(topics.sway_case_heading(number=case.sway.number))
            working.steps += case.steps
            results.append(self.halves.distribute(tables, len(results) + 1, case.start, [held, *results]))
            self._note_mirrored(self._by_end(results[-1]))
            working.add(topics.sway_forces(several=len(sways) > 1))
            drops = spring_drops(analysis, Imposed({}, {}, {}), [(case.sway, case.size)])
            longest = largest([member.length for member in case.sway.drifts]) or Rational(1)
            places = Places.giving(working.digits, _ROUND_MOMENT / longest)
            forces = HoldingForces(analysis, self._by_end(results[-1], "'"), drops, "'", places)
            per_case.append(
                [forces.work(s, Letter("R", _pair(s.number, case.sway.number), "'")) for s in sways]
            )

        working.add(topics.correction_heading())
        factors = self._correction_factors(holding, per_case)
        self.holding, self.corrections = holding, factors
        parts = [(topics.held_row(), held)] * bool(self.held)
        for case, finals, factor in zip(self.cases, results, factors, strict=True):
            label = topics.scaled_row(factor=factor.symbol, number=case.sway.number)
            parts.append((label, [factor * moment for moment in finals]))
        with working.aside() as added:
            finals = tables.superpose(parts, bending_row, working.moment_places)
        how = topics.superposition(
            held=bool(self.held),
            several=len(sways) > 1,
            tabulated=not working.letters,
            adjusted=tables.adjusted,
        )
        working.steps += [how, *added]

        working.add(topics.sway_size(several=len(sways) > 1))
        for case, factor in zip(self.cases, factors, strict=True):
            name = Letter("EI*Delta", case.sway.number)
            size = working.line(name, factor * case.size, unit=working.unit(1, 3))
            worked.movements[case.sway.prop] = analysis.displacement(case.sway.letter, size)
            assert worked.sways is not None
            worked.sways.append((case.sway, size))
        return finals

    def _correction_factors(self, holding: list[Quantity], per_case: list[list[Quantity]]) -> list[Quantity]:
        working = self.working
        unknowns = [Unknown(working.unknown("C", mark)) for mark in _factor_marks(len(self.cases))]
        working.add(topics.correction(several=len(unknowns) > 1))
        equations = []
        for row, held in enumerate(holding):
            terms = [(forces[row], u.letter) for forces, u in zip(per_case, unknowns, strict=True)]
            working.steps.append(
                Relation(total([held, *(c * force for force, c in terms)]), NOTHING, formula=True)
            )
            left = total(
                [as_printed(held), *(times(as_printed(force), c) for force, c in terms if force.value)]
            )
            equations.append(Numbered(working.next_label(), Form.of(left.value)))
            working.steps.append(Relation(left, NOTHING, equations[-1].label))
        return solve_simultaneous(working, unknowns, equations)


def _factor_marks(sways: int) -> list[str]:
    """A correction factor always has a subscript, or it would read as joint C."""
    return [str(number + 1) for number in range(sways)] if sways > 1 else ["s"]


def _pair(prop: str, case: str) -> str:
    return prop + "," * (len(prop + case) > 2) + case
