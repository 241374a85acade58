"""Fixed-end moments, member by member, and the moments that cantilever arms put on their joints."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from types import SimpleNamespace

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.fixed_end import topics
from solutiongen.mechanics.fixed_end.formulas import ANY_LOAD, CASES, StandardCase
from solutiongen.mechanics.forces.free_bodies import work_tip_shears
from solutiongen.mechanics.loads.loading import W_OF_X, Couple, Point, Spread, Transverse, simple_shapes
from solutiongen.mechanics.sway.shapes import Imposed
from solutiongen.mechanics.working import end_moment
from solutiongen.model.loads import Gradient, JointForce
from solutiongen.model.structure import End, Member
from solutiongen.model.values import ZERO, Value
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Integral,
    Letter,
    Limits,
    Product,
    Quantity,
    as_polynomial,
    sign_of,
    signed,
    split_sign,
    total,
)
from solutiongen.working.illustrations import FixedEndSketch
from solutiongen.working.printed_values import in_x_exactly
from solutiongen.working.text import Text, Unit

# Each cause has a row of its own in a distribution table, and a mark of its own on the page.
MARKS = {"loads": "F", "settlement": "S", "rotation": "R", "gradient": "T"}
_SYMMETRIC = ("uniform", "central-point")  # loads whose two moments are equal and opposite


@dataclass(frozen=True)
class LoadEffect:
    """One entry of the table of fixed-end moments, with this member's quantities."""

    cause: str
    kind: str
    case: StandardCase
    sign: int
    quantities: SimpleNamespace
    described: dict[str, Text] = field(default_factory=dict)


@dataclass
class FixedEndMoments:
    totals: dict[str, dict[End, Quantity]] = field(default_factory=dict)  # by cause
    parts: dict[str, dict[End, list[Value]]] = field(default_factory=dict)
    arms: dict[End, Quantity] = field(default_factory=dict)  # both ends of every arm; these are final
    shears: dict[End, Quantity] = field(default_factory=dict)  # of the arms that carry hung parts

    def at(self, end: End) -> list[Expr]:
        return [moments[end] for moments in self.totals.values() if end in moments]


def work_fixed_end_moments(analysis: Analysis, propped: bool, imposed: Imposed | None) -> FixedEndMoments:
    """With `imposed`, support movements count as fixed-end moments too."""
    working, skeleton = analysis.working, analysis.skeleton
    found = FixedEndMoments()
    with working.aside() as steps:
        idle = []
        for member in analysis.structure.members:
            if member in skeleton.worked_members:
                effects = [*load_effects(analysis, member), *_imposed_effects(analysis, member, imposed)]
                if effects:
                    _work_member(analysis, member, effects, propped, found)
                else:
                    idle.append(member.name)
            elif member in skeleton.arms:
                _work_arm(analysis, skeleton.arms[member], found)
    working.add(topics.fixed_end_heading())
    half = skeleton.mirror.name if skeleton.mirror else ""
    working.add(
        topics.fixed_end(
            any_loaded=bool(found.totals),
            idle=idle,
            turned=[
                member.name for member in skeleton.worked_members if member.dy and member.name not in idle
            ],
            sloping=any(member.inclined and member.name not in idle for member in skeleton.worked_members),
            half=half,
            pinned=[node.ends[0] for node in skeleton.nodes if node.pinned and propped],
            arms=any(moment.value for moment in found.arms.values()),
            sideways=any(load.direction.x for load in analysis.problem.loads_of(JointForce)),
            on_joints=any(analysis.problem.loads_of(JointForce)),
            swaying=bool(skeleton.motion.modes),
        )
    )
    working.steps += steps
    return found


def work_member_moments(analysis: Analysis, member: Member, imposed: Imposed) -> FixedEndMoments:
    """One member's, under its own heading, with the skeleton's pinned ends left free. It may have none."""
    found = FixedEndMoments()
    if effects := [*load_effects(analysis, member), *_imposed_effects(analysis, member, imposed)]:
        _work_member(analysis, member, effects, True, found)
    return found


def work_arms(analysis: Analysis) -> FixedEndMoments:
    """The arms alone, for a method that has no use for fixed-end moments."""
    found = FixedEndMoments()
    for member in analysis.structure.members:
        if member in analysis.skeleton.arms:
            _work_arm(analysis, analysis.skeleton.arms[member], found)
    return found


def load_effects(analysis: Analysis, member: Member) -> Iterator[LoadEffect]:
    for load in analysis.loading.across[member]:
        yield from _standard_cases(analysis, member, load)


def _standard_cases(analysis: Analysis, member: Member, load: Transverse) -> Iterator[LoadEffect]:
    working = analysis.working
    length = analysis.loading.lengths[member]

    def distance(x: Value) -> Text:
        return working.datum(x), Unit(working.unit(0, 1))

    if isinstance(load, Point | Couple):
        letter, unit = ("P", working.unit(1, 0)) if isinstance(load, Point) else ("M", working.unit(1, 1))
        size = working.named(letter, abs(load.size))
        kind = "couple" if letter == "M" else "central-point" if 2 * load.at == length.value else "point"
        a, b = working.named("a", load.at), working.named("b", length.value - load.at)
        quantities = SimpleNamespace(L=length, a=a, b=b, **{letter: size})
        described = {"size": (size, Unit(unit)), "at": distance(load.at)}
        yield LoadEffect("loads", kind, CASES[kind], sign_of(load.size), quantities, described)
        return
    reach = (load.start, load.stop)
    shapes = []
    if load.intensity.degree <= 1 and reach == (ZERO, length.value):
        shapes = simple_shapes(load.intensity(load.start), load.intensity(load.stop))
    elif load.intensity.degree == 0 and reach in ((ZERO, length.value / 2), (length.value / 2, length.value)):
        shapes = [("right-half" if load.start else "left-half", load.intensity(ZERO))]
    for kind, peak in shapes:
        w = working.named("w", abs(peak))
        described = {"size": (w, Unit(working.unit(1, -1)))}
        yield LoadEffect("loads", kind, CASES[kind], sign_of(peak), SimpleNamespace(L=length, w=w), described)
    if not shapes:
        yield _any_load(analysis, load, length, {"start": distance(load.start), "stop": distance(load.stop)})


def _any_load(analysis: Analysis, load: Spread, length: Quantity, described: dict[str, Text]) -> LoadEffect:
    w = Quantity(W_OF_X, analysis.loading.intensity_in_x(load))
    a, b = (
        Quantity(Letter(name), analysis.working.datum(x)) for name, x in (("a", load.start), ("b", load.stop))
    )
    return LoadEffect(
        "loads", "any", ANY_LOAD, 1, SimpleNamespace(L=length, w=w, a=a, b=b), {**described, "w": (w,)}
    )


def _imposed_effects(analysis: Analysis, member: Member, imposed: Imposed | None) -> Iterator[LoadEffect]:
    working = analysis.working

    def effect(cause: str, kind: str, size: Value, letter: str, **others: Expr) -> LoadEffect:
        named = {letter: working.named(letter, abs(size)), **others}
        quantities = SimpleNamespace(L=analysis.loading.lengths[member], EI=working.rigidity(member), **named)
        return LoadEffect(cause, kind, CASES[kind], sign_of(size), quantities)

    if imposed:
        if member in imposed.drifts and imposed.drifts[member].value:
            length = analysis.loading.lengths[member]
            quantities = SimpleNamespace(L=length, EI=working.rigidity(member), Delta=imposed.drifts[member])
            yield LoadEffect("settlement", "drift", CASES["drift"], 1, quantities)
        for end, kind in zip(member.ends, ("start-rotates", "end-rotates"), strict=True):
            if not end.hinged and (turn := analysis.problem.support_rotation_at(end.joint.name)):
                yield effect("rotation", kind, turn, "theta")
    for load in analysis.problem.loads_of(Gradient):
        if load.member is member:
            alpha, depth = working.named("alpha", load.alpha), working.named("d", load.depth)
            yield effect("gradient", "gradient", load.difference, "T", alpha=alpha, d=depth)


def _work_member(
    analysis: Analysis, member: Member, effects: list[LoadEffect], propped: bool, found: FixedEndMoments
) -> None:
    working = analysis.working
    pinned = [propped and analysis.skeleton.is_pinned(end) for end in member.ends]
    working.add(problem_topics.member_heading(member=member.name))
    if all(pinned):
        working.add(topics.both_pinned(member=member.name))
        return
    clamped = [end for end, free in zip(member.ends, pinned, strict=True) if not free]
    marks = [mark for cause, mark in MARKS.items() if any(effect.cause == cause for effect in effects)]
    # The sketch shows every cause at once, so its arrows are the sum of their moments.
    names = [(end_moment(end, "+".join(marks)),) if end in clamped else () for end in member.ends]
    drift = next((float(effect.quantities.Delta.value) for effect in effects if effect.kind == "drift"), 0.0)
    supports = ["pin" if free else "fixed" for free in pinned]
    sketch = FixedEndSketch(
        analysis.skeleton.drawn,
        member,
        (supports[0], supports[1]),
        (names[0], names[1]),
        drift,
        (Letter("Delta"),),
    )
    with working.beside(sketch):
        for cause, mark in MARKS.items():
            own = [effect for effect in effects if effect.cause == cause]
            lines: dict[End, list[Quantity]] = {}
            for number, effect in enumerate(own, 1):
                if len(effects) > 1 or effect.kind == "any" or cause != "loads":
                    working.add(
                        topics.effect(kind=effect.kind, member=member, sign=effect.sign, **effect.described)
                    )
                for end in clamped:
                    if formula := effect.case.formula(end.is_start, any(pinned)):
                        name = Letter("M", end.name + f",{number}" * (len(own) > 1), mark)
                        expression = working.turning(signed(effect.sign, formula(effect.quantities)))
                        via = _integrated(expression) if effect.kind == "any" else None
                        if (
                            end != clamped[0]
                            and effect.kind in _SYMMETRIC
                            and (len(own) > 1 or analysis.skeleton.mirror)
                        ):
                            line = working.moment(name, -lines[clamped[0]][-1], runs_on=len(own) > 1)
                        else:
                            line = working.moment(name, expression, via=via)
                        lines.setdefault(end, []).append(line)
            for end, parts in lines.items():
                summed, first = parts[0], end == clamped[0]
                if len(own) > 1:
                    lead, name = topics.together() if first else None, end_moment(end, mark)
                    summed = working.moment(name, total(parts), lead=lead, formula=False, runs_on=not first)
                found.totals.setdefault(cause, {})[end] = summed
                found.parts.setdefault(cause, {})[end] = [part.value for part in parts]


def _integrated(expression: Expr) -> Expr:
    """The same line with its integral replaced by the antiderivative between limits."""
    sign, rest = split_sign(expression)
    assert isinstance(rest, Product)
    factor, integral = rest.factors
    assert isinstance(integral, Integral)
    primitive = in_x_exactly(as_polynomial(integral.integrand.value).integral_from(ZERO))
    return signed(sign, factor * Limits(primitive, integral.start, integral.stop))


def _work_arm(analysis: Analysis, root: End, found: FixedEndMoments) -> None:
    working, actions, member = analysis.working, analysis.actions, root.member
    tip = root.far
    beyond = actions.of(analysis.skeleton.hanging_from(tip.joint.name))
    moments = {
        tip: total(actions.moments(beyond, tip.joint)),
        root: -total(actions.moments([*actions.on[member], *beyond], root.joint)),
    }
    first = not any(moment.value for moment in found.arms.values())
    found.arms |= {end: working.zero_moment(end) for end in member.ends}
    if all(moment is NOTHING for moment in moments.values()):
        return
    names = [(end_moment(end),) if end is root else () for end in member.ends]
    supports = ["fixed" if end is root else "free" for end in member.ends]
    working.add(topics.arm_heading(member=member.name, beam=analysis.structure.is_straight))
    with working.beside(
        FixedEndSketch(analysis.skeleton.drawn, member, (supports[0], supports[1]), (names[0], names[1]))
    ):
        if first:
            working.add(topics.arm(member=member.name, root=root.joint.name))
        for end in (root, tip):
            if moments[end] is not NOTHING:
                lead = topics.moments_about(joint=end.joint.name)
                found.arms[end] = working.moment(
                    end_moment(end), working.turning(moments[end]), lead=lead, formula=False
                )
        carries = any(tip.joint.name in part.hinges for part in analysis.skeleton.hung)
        if (
            carries
            and analysis.structure.is_straight
            and analysis.problem.asked.any_of("reactions", "diagrams")
        ):
            found.shears |= work_tip_shears(analysis, tip)
