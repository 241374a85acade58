"""The course of a moment distribution: the held structure, each sway, and their sum."""

from __future__ import annotations

from dataclasses import dataclass
from types import SimpleNamespace

from solutiongen.exact.stiffness import largest
from solutiongen.methods.distribution.factors import columns_of, work_factors
from solutiongen.methods.distribution.tables import Start, Tables
from solutiongen.methods.fixed_end import FixedEndMoments, work_fixed_end_moments
from solutiongen.methods.formulas import CASES
from solutiongen.methods.illustrations import SwayPlan
from solutiongen.methods.movements import Imposed, Sway, props_of, sway_vectors, work_sway
from solutiongen.methods.page import EI, end_moment
from solutiongen.methods.setting import Setting, Worked
from solutiongen.methods.sway import HoldingForces, sliding_free_body, spring_drops, work_joint_movements
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO, Rational, Value, lettered, sample
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, Quantity, as_printed, signed, total
from solutiongen.working.form import Form
from solutiongen.working.handbook import times
from solutiongen.working.rounding import Places, fraction, is_simple
from solutiongen.working.simultaneous import Numbered, Unknown, solve_simultaneous
from solutiongen.working.steps import Equation, Note, Relation, Step, Table

_ROUND_MOMENT = 100


@dataclass
class SwayCase:
    sway: Sway
    steps: list[Step]  # its geometry and assumed moments
    start: Start
    size: Quantity  # EI times the sway that gives the assumed moments


class MomentDistribution:
    """Making one records what does not depend on the number of cycles; `end_moments` does the rest."""

    def __init__(self, setting: Setting) -> None:
        self.setting, self.page = setting, setting.page
        page, skeleton = setting.page, setting.skeleton
        self.propped = page.style.pinned_ends == "propped" and page.style.stiffness != "basic"
        self.imposed = work_joint_movements(setting)
        props = tuple(skeleton.motion.modes)
        if props:
            names = tuple((Letter("C", str(n + 1) * (len(props) > 1)),) for n in range(len(props)))
            page.note(
                "sway_plan",
                props=props,
                paired=len(props_of(setting)) > len(props),
                beam=setting.structure.is_straight,
            )
            page.figure(SwayPlan(setting.problem, props_of(setting), sway_vectors(setting), names))
        drawn = []
        for prop in props:
            with page.aside() as geometry:
                drawn.append((work_sway(setting, prop), geometry))
        if not all(sway.slides for sway, _ in drawn):
            # Virtual work needs the shape of every sway, even for the held structure.
            for sway, geometry in drawn:
                page.heading("sway_geometry", 2, number=sway.number)
                page.steps += geometry
                geometry.clear()
        self.fixed_end = work_fixed_end_moments(setting, self.propped, self.imposed)
        self.columns = columns_of(skeleton)
        work_factors(setting, self.columns)
        self.held = self._held_start(self.fixed_end)
        self.cases = []
        for sway, geometry in drawn:
            with page.aside() as assumed:
                start, size = self._assumed_moments(sway)
            self.cases.append(SwayCase(sway, geometry + assumed, start, size))

    def _held_start(self, fixed_end: FixedEndMoments) -> Start:
        start = Start(self.page.moment_places)
        arms = {end: [moment.value] for end, moment in fixed_end.arms.items() if moment.value}
        rows = {"loads": {}, **fixed_end.parts}
        rows["loads"] = rows["loads"] | arms
        for cause, parts in rows.items():
            if row := {place: parts[c.end] for place, c in enumerate(self.columns) if c.end in parts}:
                start.rows[cause] = row
        nodes = self.setting.skeleton.nodes
        start.couples = {
            node: node.couple * self.page.clockwise for node in nodes if node.couple and not node.held
        }
        return start

    def _assumed_moments(self, sway: Sway) -> tuple[Start, Quantity]:
        """Fixed-end moments per unit of sway, scaled so that the largest is a round number."""
        setting, page, skeleton = self.setting, self.page, self.setting.skeleton
        start = Start(Places.giving(page.digits, Rational(_ROUND_MOMENT - 1)))
        name = Letter("EI*Delta", sway.number, "'")
        per_unit: list[tuple[list[End], Equation]] = []
        for member in (member for member in skeleton.worked_members if member in sway.drifts):
            clamped = [end for end in member.ends if not (self.propped and skeleton.is_pinned(end))]
            if clamped and (formula := CASES["drift"].formula(clamped[0].is_start, len(clamped) == 1)):
                drift = Quantity(Letter("Delta"), times(sway.drifts[member], sway.letter))
                length = setting.loading.lengths[member]
                moment = page.turning(
                    formula(SimpleNamespace(EI=page.rigidity_in_ei(member), Delta=drift, L=length))
                )
                result = times(self._coefficient(moment.value), EI * sway.letter)
                per_unit.append(
                    (clamped, Equation(end_moment(clamped[0], "F"), moment, result, formula=False))
                )
        if not per_unit:
            page.note("spring_only", True, size=Quantity(name, Number(_ROUND_MOMENT)), name=name)
            return start, Quantity(name, Number(_ROUND_MOMENT))

        top = self._coefficient(
            abs(max((line.result.value for _, line in per_unit), key=lambda v: abs(sample(v))))
        )
        table = Table("assumed", [], {"name": sway.letter})
        start.rows["sway"] = {}
        for ends, line in per_unit:
            scaled = _ROUND_MOMENT * Quantity(line.name, self._coefficient(line.result.value)) / top
            assumed = page.equation(line.name, scaled, start.places, formula=False)
            table.rows.append([(", ".join(end.name for end in ends),), line, assumed])
            places = (place for place, column in enumerate(self.columns) if column.end in ends)
            start.rows["sway"] |= {place: [assumed.result.value] for place in places}
        page.note(
            "assumed", propped=any(len(ends) == 1 for ends, _ in per_unit), name=name, unit=page.unit(1, 1)
        )
        page.steps.append(table)
        return start, page.line(name, _ROUND_MOMENT / top, unit=page.unit(1, 3), lead=Note("trial_size"))

    def _coefficient(self, value: Value) -> Expr:
        """A sixth stays a sixth, so that the trial sway comes out round."""
        short = self.page.rounded(value)
        return (
            short if short.value == value or lettered(value) or not is_simple(value, 100) else fraction(value)
        )

    def end_moments(self, cycles: int | None) -> Worked:
        setting, page = self.setting, self.page
        worked = Worked(imposed=self.imposed, sways=[])
        tables = Tables(page, self.columns, cycles, worked)
        bending_row = setting.structure.is_beam
        page.heading("distribution", held=bool(self.cases), beam=setting.structure.is_straight)
        if not self.held:
            page.note("nothing_to_distribute", True, held=bool(self.cases))
        finals = tables.distribute(self.held, bending_row and not self.cases)
        if self.cases:
            finals = self._release_props(tables, finals, worked, bending_row)
        worked.end_moments = self._by_end(finals) | self.fixed_end.arms
        self._note_mirrored(worked.end_moments)
        return worked

    def _by_end(self, finals: list[Expr], mark: str = "") -> dict[End, Quantity]:
        """Moments for every end but those of arms, the half that the table leaves out included."""
        skeleton = self.setting.skeleton
        found = {column.end: final for column, final in zip(self.columns, finals, strict=True)}
        moments: dict[End, Quantity] = {}
        for end in (end for member in skeleton.core for end in member.ends):
            if end in found or not skeleton.mirror:
                printed = found[end]
            else:
                zero = self.page.rounded(ZERO, self.page.moment_places)
                printed = signed(-skeleton.mirror.parity, found.get(skeleton.mirror.ends[end], zero))
            moments[end] = self.page.result(end_moment(end, mark), printed)
        return moments

    def _note_mirrored(self, moments: dict[End, Quantity]) -> None:
        skeleton = self.setting.skeleton
        if mirror := skeleton.mirror:
            ends = [end for m in skeleton.core for end in m.ends if not skeleton.in_half(end)]
            pairs = [
                (end_moment(e), signed(-mirror.parity, end_moment(mirror.ends[e])), moments[e]) for e in ends
            ]
            self.page.note("mirrored", True, half=mirror.name, pairs=pairs, unit=self.page.unit(1, 1))

    def _release_props(
        self, tables: Tables, held: list[Expr], worked: Worked, bending_row: bool
    ) -> list[Expr]:
        setting, page = self.setting, self.page
        sways = [case.sway for case in self.cases]
        if self.held:
            self._note_mirrored(self._by_end(held))
        page.heading("holding_forces", 2, several=len(sways) > 1)
        sprung = any(support.spring for support in setting.structure.supports.values())
        page.note("holding_forces", sways=sways, sprung=sprung)
        for sway in (sway for sway in sways if sway.slides):
            figure = sliding_free_body(setting, sway, Letter("R", sway.number))
            page.figure(figure, "sliding_part", joints=sway.joints)
        drops = spring_drops(setting, self.imposed, [])
        forces = HoldingForces(setting, self._by_end(held), drops, "", page.force_places)
        holding = [forces.work(sway, Letter("R", sway.number)) for sway in sways]

        results, per_case = [], []
        for case in self.cases:
            page.heading("sway_case", number=case.sway.number)
            page.steps += case.steps
            results.append(tables.distribute(case.start))
            self._note_mirrored(self._by_end(results[-1]))
            page.note("sway_forces", several=len(sways) > 1)
            drops = spring_drops(setting, Imposed({}, {}, {}), [(case.sway, case.size)])
            longest = largest([member.length for member in case.sway.drifts]) or Rational(1)
            places = Places.giving(page.digits, _ROUND_MOMENT / longest)
            forces = HoldingForces(setting, self._by_end(results[-1], "'"), drops, "'", places)
            per_case.append(
                [forces.work(s, Letter("R", _pair(s.number, case.sway.number), "'")) for s in sways]
            )

        page.heading("correction")
        factors = self._correction_factors(holding, per_case)
        parts = [(Note("held_row"), held)] * bool(self.held)
        for case, finals, factor in zip(self.cases, results, factors, strict=True):
            label = Note("scaled_row", {"factor": factor.symbol, "number": case.sway.number})
            parts.append((label, [factor * moment for moment in finals]))
        page.note("superposition", held=bool(self.held), several=len(sways) > 1, tabulated=not page.letters)
        finals = tables.superpose(parts, bending_row)

        page.note("sway_size", several=len(sways) > 1)
        for case, factor in zip(self.cases, factors, strict=True):
            name = Letter("EI*Delta", case.sway.number)
            size = page.line(name, factor * case.size, unit=page.unit(1, 3))
            worked.movements[case.sway.prop] = setting.displacement(case.sway.letter, size)
            assert worked.sways is not None
            worked.sways.append((case.sway, size))
        return finals

    def _correction_factors(self, holding: list[Quantity], per_case: list[list[Quantity]]) -> list[Quantity]:
        page = self.page
        unknowns = [Unknown(page.unknown("C", case.sway.number)) for case in self.cases]
        page.note("correction", several=len(unknowns) > 1)
        equations = []
        for row, held in enumerate(holding):
            terms = [(forces[row], u.letter) for forces, u in zip(per_case, unknowns, strict=True)]
            page.steps.append(
                Relation(total([held, *(c * force for force, c in terms)]), NOTHING, formula=True)
            )
            left = total(
                [as_printed(held), *(times(as_printed(force), c) for force, c in terms if force.value)]
            )
            equations.append(Numbered(page.next_label(), Form.of(left.value)))
            page.steps.append(Relation(left, NOTHING, equations[-1].label))
        return solve_simultaneous(page, unknowns, equations)


def _pair(prop: str, case: str) -> str:
    return prop + "," * (len(prop + case) > 2) + case
