"""The slope-deflection method. The unknowns are EI times the joint rotations and the sways."""

from __future__ import annotations

from solutiongen.methods.fixed_end import work_fixed_end_moments
from solutiongen.methods.formulas import STIFFNESS
from solutiongen.methods.movements import Sway, work_sway
from solutiongen.methods.page import EI, end_moment
from solutiongen.methods.setting import Setting, Worked
from solutiongen.methods.skeleton import Node
from solutiongen.methods.sway import load_work, moment_work, spring_drops, spring_forces, work_joint_movements
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, sample
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.form import Form
from solutiongen.working.handbook import times
from solutiongen.working.notation import plain_text
from solutiongen.working.simultaneous import Numbered, Unknown, solve_simultaneous, write_numbered
from solutiongen.working.steps import Note, Relation

_LONGEST_WRITTEN_OUT = 260


class SlopeDeflection:
    def __init__(self, setting: Setting) -> None:
        self.setting, self.page, self.skeleton = setting, setting.page, setting.skeleton
        page = self.page
        self.imposed = work_joint_movements(setting)
        self.short_form = page.style.stiffness != "basic"
        self.propped = self.short_form and page.style.pinned_ends == "propped"
        self.rotations = {
            node: Unknown(page.unknown("EI*theta", self._name(node)), page.unit(1, 2))
            for node in self.skeleton.nodes
            if not node.held and not self._is_released(node)
        }
        self.sways: dict[Sway, Unknown] = {}
        for prop in self.skeleton.motion.modes:
            with page.aside() as geometry:
                sway = work_sway(setting, prop)
            page.heading("sway_geometry", 2, number=sway.number)
            page.steps += geometry
            self.sways[sway] = Unknown(page.unknown("EI*Delta", sway.number), page.unit(1, 3))
        self.fixed_end = work_fixed_end_moments(setting, self.propped, None)

    @staticmethod
    def _name(node: Node) -> str:
        return node.ends[0].name if node.ends and node.ends[0].hinged else node.joint

    def _is_released(self, node: Node) -> bool:
        return self.short_form and node.pinned

    def end_moments(self, cycles: int | None = None) -> Worked:
        page = self.page
        unknowns = [*self.rotations.values(), *self.sways.values()]
        page.heading("member_equations")
        page.note(
            "unknowns",
            unknowns=[u.letter for u in unknowns],
            held=[node.joint for node in self.skeleton.nodes if node.held],
            released=[node.ends[0] for node in self.skeleton.nodes if self._is_released(node)],
            slipped=any(self.setting.problem.slip_at(node.joint) for node in self.skeleton.nodes),
            drifts=bool(self.sways or self.imposed.drifts),
        )
        moments = dict(self.fixed_end.arms)
        for node in (node for node in self.skeleton.nodes if self._is_released(node)):
            known = self._out_of_balance(node, moments)
            zero = Quantity(end_moment(node.ends[0]), page.rounded(ZERO, page.moment_places))
            lead = Note("joint", {"joint": node.joint, "axis": "moment"})
            moments[node.ends[0]] = page.moment(zero.symbol, -known, lead=lead) if known.value else zero
        for member in self.skeleton.core:
            moments |= self._member_equations(member, moments)

        found: dict[Unknown, Quantity] = {}
        if unknowns:
            page.heading("equilibrium")
            page.note("equilibrium", joints=bool(self.rotations), sways=list(self.sways))
            equations = [self._joint_equation(node, moments) for node in self.rotations]
            equations += [self._sway_equation(sway, moments) for sway in self.sways]
            page.heading("solution")
            page.note("elimination", several=len(unknowns) > 1)
            found = dict(zip(unknowns, solve_simultaneous(page, unknowns, equations), strict=True))

        worked = Worked(imposed=self.imposed, sways=[(sway, found[u]) for sway, u in self.sways.items()])
        for node, unknown in self.rotations.items():
            name = self._name(node)
            worked.rotations[name] = self.setting.displacement(
                Letter("theta", name), found[unknown], angle=True
            )
        for sway, unknown in self.sways.items():
            worked.movements[sway.prop] = self.setting.displacement(sway.letter, found[unknown])
        worked.end_moments = self._substitute_back(moments, found)
        return worked

    def _out_of_balance(self, node: Node, moments: dict[End, Quantity]) -> Expr:
        """The moments on a node other than those of its ends in the equations."""
        couple = self.page.turning(self.page.named("M", node.couple, node.joint)) if node.couple else NOTHING
        return total_of_nonzero([*(moments[arm] for arm in node.arms), -couple])

    def _rotation(self, end: End) -> Expr:
        """EI times the rotation of an end that is not released."""
        page, node = self.page, self.skeleton.node_of[end]
        symbol = Letter("theta", self._name(node))
        if node in self.rotations:
            return Quantity(symbol, self.rotations[node].letter)
        slip = self.setting.problem.slip_at(node.joint) * page.clockwise
        return Quantity(symbol, page.ei * Quantity(symbol, page.datum(slip))) if slip else NOTHING

    def _chord(self, member: Member) -> Expr:
        """EI times the chord's rotation."""
        page, length = self.page, self.setting.loading.lengths[member]
        terms = [s.drifts[member] * u.letter for s, u in self.sways.items() if member in s.drifts]
        name = Letter("EI*psi", member.name)
        imposed = self.imposed.drifts.get(member)
        if not terms:
            turn = (
                page.line(name, page.turning(page.ei * imposed / length), formula=False).printed
                if imposed
                else NOTHING
            )
        else:
            # Left unworked, so that a third is not rounded before it is multiplied by three.
            turn = page.turning(total([*terms, page.ei * imposed if imposed else NOTHING]) / length)
            page.steps.append(Relation(name, turn))
        return turn if turn is NOTHING else Quantity(Letter("psi", member.name), turn)

    def _member_equations(self, member: Member, known: dict[End, Quantity]) -> dict[End, Quantity]:
        page, length = self.page, self.setting.loading.lengths[member]
        ends = [end for end in member.ends if end not in known]
        if not ends:
            return {}
        page.heading("member", 2, member=member.name)
        chord = self._chord(member)
        # EI goes with the rotations, which leaves the member's own multiple of it in front.
        rigidity = Quantity(EI, page.datum(member.ratio))
        equations = {}
        for end in ends:
            fixed = self.fixed_end.at(end)
            if end.far in known:
                turns = total_of_nonzero([self._rotation(end), -chord])
                elastic = STIFFNESS["pinned"] * rigidity / length * turns
                fixed += [-(moment / 2) for moment in self.fixed_end.at(end.far)] + [known[end.far] / 2]
            else:
                turns = total_of_nonzero([2 * self._rotation(end), self._rotation(end.far), -(3 * chord)])
                elastic = 2 * rigidity / length * turns
            equations[end] = page.line(end_moment(end), total_of_nonzero([elastic, *fixed]))
        return equations

    def _write(self, left: Expr, lead: Note, sign: int = 1) -> Numbered:
        page = self.page
        page.steps.append(Relation(left, NOTHING, lead=lead, formula=True))
        if len(plain_text(left)) > _LONGEST_WRITTEN_OUT:
            return write_numbered(page, Form.of(signed(sign, left).value), Note("collected"))
        page.steps.append(Relation(left, NOTHING))
        return write_numbered(page, Form.of(signed(sign, left).value), Note("that_is"))

    def _joint_equation(self, node: Node, moments: dict[End, Quantity]) -> Numbered:
        terms: list[Expr] = [moments[end] for end in node.ends]
        if node.spring:
            terms.append(self.page.spring_over_ei(node.spring) * self.rotations[node].letter)
        left = total([*terms, self._out_of_balance(node, moments)])
        return self._write(left, Note("joint", {"joint": node.joint, "axis": "moment"}))

    def _sway_equation(self, sway: Sway, moments: dict[End, Quantity]) -> Numbered:
        page, setting = self.page, self.setting
        page.note("sway_equation", sway=sway, turning=[member.name for member in sway.drifts])
        terms = moment_work(setting, sway, moments)
        if (work := load_work(setting, sway)).value:
            lead = Note("load_work", {"number": sway.number})
            terms.append(
                page.line(Letter("U", sway.number), work, unit=page.unit(1, 0), lead=lead, formula=False)
            )
        drops = spring_drops(setting, self.imposed, [(s, u.letter) for s, u in self.sways.items()])
        left = total([*terms, *(-force for force in spring_forces(setting, sway, drops))])
        return self._write(left, Note("sway_lead", {"number": sway.number}), -page.clockwise)

    def _substitute_back(
        self, moments: dict[End, Quantity], found: dict[Unknown, Quantity]
    ) -> dict[End, Quantity]:
        page = self.page
        page.heading("end_moments")
        page.note("substitute_back", any_unknown=bool(found))
        by_key = {unknown.key: value for unknown, value in found.items()}
        finals = dict(moments)
        for node in (node for node in self.skeleton.nodes if not self._is_released(node)):
            lines = {}
            for end in node.ends:
                form = Form.of(moments[end].value)
                terms = [
                    times(page.in_full(form.coefficient(key)), value)
                    for key, value in by_key.items()
                    if form.coefficient(key)
                ]
                expression = total_of_nonzero([*terms, page.in_full(form.constant)])
                lines[end] = page.equation(
                    end_moment(end), expression, page.moment_places, page.unit(1, 1), formula=False
                )
                finals[end] = page.result(end_moment(end), lines[end].result)
            rest = self._out_of_balance(node, moments)
            balance = total([*(finals[end] for end in node.ends), rest])
            if node.held or node.spring or not page.rounded(balance.value, page.moment_places).value:
                page.steps += lines.values()
                continue
            # Rounding has left the joint a digit out, so its largest moment comes from its balance.
            last = max(node.ends, key=lambda end: abs(sample(finals[end].value)))
            page.steps += [line for end, line in lines.items() if end != last]
            others = total_of_nonzero([*(finals[end] for end in node.ends if end != last), rest])
            lead = Note("joint", {"joint": node.joint, "axis": "moment"})
            finals[last] = page.moment(end_moment(last), -others, lead=lead)
        return finals
