"""`influence`: the effects whose lines are wanted, the path of the load, and the loads that move."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import count, pairwise

from solutiongen.model.influence import Effect, Influence, Leg
from solutiongen.model.problem import Problem
from solutiongen.model.stability import redundants
from solutiongen.model.structure import Joint, Member, Structure, joined
from solutiongen.model.values import ZERO, Value, difference, lettered, sample, settle
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.problems.asked import find_name
from solutiongen.reading.problems.loads import read_section
from solutiongen.reading.problems.naming import joints_in
from solutiongen.reading.problems.runs import named_run
from solutiongen.reading.problems.structures import Parts
from solutiongen.reading.report import Inadmissible, Mistake, Report, quoted
from solutiongen.reading.text.nodes import Fields, Node, Pairs, Scalar, comma_hint, fields, items, scalar
from solutiongen.reading.values import unit_names
from solutiongen.reading.values.scope import Scope

_EXAMPLE = "{of: [R_A, {moment: AB, at: 4}], step: 1}"
_SECTION_EXAMPLE = "{moment: AB, at: 4}"
_HINTS = {
    "loads": "give `axles` with their `spacing`, or a live load as `udl`",
    **dict.fromkeys(("moment", "shear", "at"), f"list it under `of`, as in `of: [{_SECTION_EXAMPLE}]`"),
}
_PARTS_OF_A_SPAN = 4  # tabulated on a curved line, where no step is given


def read_influence(given: Fields, parts: Parts, scope: Scope, report: Report) -> Influence | None:
    return report.attempt(
        _Reader(parts, scope, report, given.key_lines["influence"]).read, given["influence"]
    )


class _Reader:
    def __init__(self, parts: Parts, scope: Scope, report: Report, line: int) -> None:
        self.parts, self.scope, self.report, self.line = parts, scope, report, line

    @property
    def structure(self) -> Structure:
        if not self.parts.structure:
            raise Mistake
        return self.parts.structure

    def read(self, node: Node) -> Influence:
        report, failures = self.report, self.report.failures
        given = fields(node, vocabulary.INFLUENCE, _EXAMPLE, report, _HINTS).without_blanks()
        effects = report.attempt(self._effects, given)
        legs = report.attempt(self._legs, given)
        train = report.attempt(self._train, given)
        step, udl = (
            report.attempt(self._size, given[key], measure, key) if key in given else None
            for key, measure in (("step", unit_names.POSITION), ("udl", unit_names.INTENSITY))
        )
        by_statics = report.attempt(self._is_determinate)
        if report.failures > failures or not (effects and legs and train) or by_statics is None:
            raise Mistake
        places = self._steps(legs, step, given["step"].line) if step else _usual_places(legs, by_statics)
        return Influence(tuple(effects), tuple(legs), tuple(places), by_statics, step, *train, udl or ZERO)

    def _size(self, node: Node, measure: unit_names.Measure, key: str) -> Value:
        return self.scope.absolute(self.scope.positive(node, measure, key))

    def _is_determinate(self) -> bool:
        """A mechanism passes here, and is refused as any other is."""
        structure = self.structure
        if (degree := redundants(Problem(structure, ()))) <= 0:
            return True
        sloping = [name for name, support in structure.supports.items() if support.angle]
        if structure.is_straight and not sloping:
            return False
        what = "truss" if structure.is_truss else "structure" if structure.bars else "frame"
        what = f"beam, with a sloping roller at {sloping[0]}," if structure.is_straight else what
        raise Mistake(
            f"this {what} is statically indeterminate to degree {degree}, and influence lines are drawn "
            "for determinate structures and for straight beams on level supports; release it with hinges "
            "or rollers, or remove `influence` and put the load in one place under `loads`",
            self.line,
        )

    def _effects(self, given: Fields) -> list[Effect]:
        missing = f"`influence` does not say which lines are wanted; write it like `{_EXAMPLE}`"
        entries = items(given.need("of", missing), "influence lines", limits.INFLUENCE_LINES)
        if not entries:
            raise Mistake(missing, given["of"].line)
        found: list[Effect] = []
        for entry in entries:
            for effect in self.report.attempt(self._effect, entry) or ():
                if effect in found:
                    self.report.add(entry.line, "this influence line is asked for twice; list each once")
                found.append(effect)
        if len(found) > limits.INFLUENCE_LINES:
            cause = f"there are more than {limits.INFLUENCE_LINES} influence lines, which is the limit"
            raise Mistake(f"{cause}; use fewer", given["of"].line)
        return self._with_points(found)

    def _effect(self, node: Node) -> list[Effect]:
        if isinstance(node, Pairs):
            return self._at_sections(node)
        word, structure = scalar(node, "an entry of `of`").word, self.structure
        if word[:2] == "V_" and (end := next((e for e in structure.ends if e.name == word[2:]), None)):
            return [Effect("shear", member=end.member, at=ZERO if end.is_start else end.member.length)]
        if word[:2] == "M_" and self._is_continuous_at(word[2:]):
            member = structure.ends_at[word[2:]][0].member
            return [self._at_section("moment", member, member.length)]
        try:
            named = find_name(word, structure)
        except Mistake as mistake:
            if word[:2] in ("M_", "V_") and word[2:] in structure.joint and structure.members:
                kind = "moment" if word[0] == "M" else "shear"
                ends = structure.ends_at[word[2:]] or structure.ends
                mend = (
                    f"for the {kind} there write {{{kind}: {ends[0].member.name}, at: {ends[0].joint.name}}}"
                )
                raise Mistake(f"{quoted(word)} is no reaction here; {mend}", node.line) from None
            if "_" not in word:
                mend = f"name one, as in R_A, M_BA or N_CD, or a section, as in {_SECTION_EXAMPLE}"
                raise Mistake(f"{quoted(word)} is not a force; {mend}", node.line) from None
            raise mistake.at(node.line) from None
        if named.kind == "movements":
            mend = "name a reaction, an end moment or an axial force, or the moment or shear at a section"
            raise Mistake(f"{quoted(word)} is a movement, and these lines are of forces; {mend}", node.line)
        sloping = any(support.angle for support in structure.supports.values())
        if named.letter in "HN" and structure.is_straight and not sloping:
            cause = f"{quoted(word)} is zero wherever a downward load stands on a level beam"
            raise Mistake(f"{cause}; leave it out", node.line)
        return [Effect(named.kind, named)]

    def _at_sections(self, node: Node) -> list[Effect]:
        given = fields(node, vocabulary.EFFECT, _SECTION_EXAMPLE, self.report).without_blanks()
        kinds = [kind for kind in ("moment", "shear") if kind in given]
        if len(kinds) != 1:
            raise given.missing(f"an entry of `of` is one `moment` or one `shear`, like {_SECTION_EXAMPLE}")
        where = given[kinds[0]]
        keys = {"member": where} | ({"at": given["at"]} if "at" in given else {})
        if "at" not in given and not self._names_members(where):
            keys = {"at": where}
        entry = Pairs(tuple((Scalar(key, node.line), value) for key, value in keys.items()), node.line)
        sections = read_section(entry, self.parts, self.scope, self.report)
        return [self._at_section(kinds[0], section.member, section.at) for section in sections]

    def _at_section(self, kind: str, member: Member, at: Value) -> Effect:
        joint = member.start.name if not at else "" if difference(member.length, at) else member.end.name
        if kind == "moment" and self._is_continuous_at(joint):
            member = self.structure.ends_at[joint][0].member
            return Effect(kind, member=member, at=member.length, over_joint=True)
        return Effect(kind, member=member, at=at)

    def _is_continuous_at(self, joint: str) -> bool:
        structure = self.structure
        inside = structure.is_beam and len(structure.ends_at.get(joint, ())) == 2
        return inside and not structure.support(joint).resists("rotation")

    def _names_members(self, node: Node) -> bool:
        """On a beam, `{moment: 4}` is a distance from its left end."""
        try:
            return not self.structure.is_straight or bool(named_run(node, self.parts))
        except Mistake:
            return isinstance(node, Scalar) and len(joints_in(node.word)) > 1 and node.word.isalpha()

    def _with_points(self, effects: list[Effect]) -> list[Effect]:
        """Sections inside members are called S, or S1, S2 and so on."""
        inside = [
            (e.member, e.at) for e in effects if e.member and e.at and difference(e.member.length, e.at)
        ]
        places = list(dict.fromkeys(inside))
        for (member, at), (other, other_at) in pairwise(sorted(places, key=lambda p: (p[0].name, p[1]))):
            if member is other:
                self.scope.compare(at, other_at, self.line)
        names: dict[tuple[Member | None, Value], str] = dict(
            zip(places, self._names(len(places)), strict=False)
        )
        return [replace(effect, point=names.get((effect.member, effect.at), "")) for effect in effects]

    def _names(self, wanted: int) -> Iterator[str]:
        taken = self.structure.joint
        if wanted == 1:
            yield from (name for name in "SXZ" if name not in taken)
        yield from (name for number in count(1) if (name := f"S{number}") not in taken)

    def _path(self, given: Fields) -> list[Joint]:
        structure = self.structure
        if "path" not in given:
            if structure.is_straight:
                return sorted(structure.joints, key=lambda joint: sample(joint.x))
            low = min(structure.joints, key=lambda joint: (sample(joint.y), sample(joint.x)))
            ends = (*structure.ends_at[low.name], *structure.bars_at[low.name])
            example = f"path: [{low.name}, {ends[0].far.joint.name}]"
            raise given.missing(
                f"`influence` needs the joints that the load passes; add them, as in `{example}`"
            )
        node = given["path"]
        entries = items(node, "joints in the path", limits.MEMBERS + 1)
        if len(entries) == 1 and isinstance(entries[0], Scalar) and (run := joints_in(entries[0].word)):
            entries = [Scalar(name, node.line) for name in run]
        names = [self.parts.framework.joint(entry) for entry in entries]
        if len(names) < 2:
            raise Mistake("a `path` has two joints or more; list them in order, as in [A, B, C]", node.line)
        if twice := next((name for name in names if names.count(name) > 1), None):
            raise Mistake(f"the path passes {twice} twice; list each joint once, in order", node.line)
        return [structure.joint[name] for name in names]

    def _legs(self, given: Fields) -> list[Leg]:
        members = {frozenset((m.start.name, m.end.name)): m for m in self.structure.members}
        line = given["path"].line if "path" in given else self.line
        legs: list[Leg] = []
        for first, last in pairwise(self._path(given)):
            member, start = members.get(frozenset((first.name, last.name))), legs[-1].stop if legs else ZERO
            legs.append(Leg(first, last, member, start, start + (member or Member(first, last)).length))
            if not member and self._is_run(name := joined(first.name, last.name)):
                cause = f"no one member joins {first.name} and {last.name}, so a stringer spans between them"
                self.report.notice(line, f"{cause}; to load {name} itself, list every joint along it")
        if len(legs) > limits.PATH_LEGS:
            cause = f"the load passes more than {limits.PATH_LEGS + 1} joints, which is the limit"
            raise Mistake(f"{cause}; give a shorter `path`", line)
        return legs

    def _is_run(self, name: str) -> bool:
        try:
            return not any(leg.member.is_bar for leg in named_run(Scalar(name, None), self.parts).legs)
        except Mistake:
            return False

    def _train(self, given: Fields) -> tuple[tuple[Value, ...], tuple[Value, ...]]:
        axles, gaps = (items(given.get(key), "axles", limits.AXLES) for key in ("axles", "spacing"))
        if gaps and len(axles) < 2:
            cause = "`spacing` is the distances between axles, and there are not two"
            raise Mistake(f"{cause}; list the `axles`, or remove it", given["spacing"].line)
        if len(axles) > 1 and len(gaps) not in (1, len(axles) - 1):
            wanted = "the distance between them" if len(axles) == 2 else f"{len(axles) - 1} distances, or one"
            cause = f"there are {len(axles)} axles, so `spacing` takes {wanted}"
            mend = f"write it like `spacing: [{', '.join(['2'] * (len(axles) - 1))}]`"
            message = f"{cause}; {mend}{comma_hint(axles + gaps)}"
            raise Mistake(message, given["spacing"].line) if gaps else given.missing(message)
        spacing = tuple(self._size(gap, unit_names.POSITION, "spacing") for gap in gaps)
        sizes = tuple(self._size(axle, unit_names.POINT_FORCE, "axles") for axle in axles)
        return sizes, spacing * (len(axles) - 1) if len(gaps) == 1 else spacing

    def _steps(self, legs: list[Leg], step: Value, line: int | None) -> list[Value]:
        steps = settle(legs[-1].stop / step)
        if any(lettered(leg.stop / step) for leg in legs):
            cause = "the letters leave open where these steps fall"
            raise Mistake(f"{cause}; make `step` a fraction of every span, or leave it out", line)
        if steps > limits.ORDINATES:
            cause = f"this `step` gives more than {limits.ORDINATES} ordinates, which is the limit"
            raise Inadmissible(f"{cause}; make it longer", line)
        if steps < 1:
            raise Inadmissible("this `step` is longer than the path; make it shorter", line)
        return [settle(step * number) for number in range(int(steps) + 1)]


def _usual_places(legs: list[Leg], by_statics: bool) -> list[Value]:
    parts = 1 if by_statics else _PARTS_OF_A_SPAN
    return [*(leg.start + leg.length * n / parts for leg in legs for n in range(parts)), legs[-1].stop]
