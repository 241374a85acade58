"""Shear and bending along each member: ordinates, zero shear, peaks and contraflexure."""

from __future__ import annotations

from dataclasses import dataclass, field

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending import topics
from solutiongen.mechanics.bending.free_moments import (
    FreeMoments,
    work_free_moments,
)
from solutiongen.mechanics.bending.internal_forces import InternalForces
from solutiongen.mechanics.bending.roots import work_root
from solutiongen.mechanics.forces.free_bodies import shear_sense
from solutiongen.mechanics.worked import Worked
from solutiongen.model.loads import SpanCouple
from solutiongen.model.structure import Member, Structure
from solutiongen.model.values import ONE, ZERO, Value, difference
from solutiongen.working.expression import Applied, Expr, Letter, Quantity, as_printed, folded, signed
from solutiongen.working.recorder import is_unwieldy
from solutiongen.working.steps import Equation, Note

_PLAINLY = 0.01  # more than rounding could account for


@dataclass
class Bending:
    """What has been worked along one member."""

    internal: InternalForces
    free: FreeMoments | None = None
    shears: list[tuple[Value, Expr]] = field(default_factory=list)
    moments: list[tuple[Value, Expr]] = field(default_factory=list)
    zero_shear: list[Expr] = field(default_factory=list)
    contraflexure: list[Expr | None] = field(default_factory=list)
    functions: dict[tuple[str, int], Quantity] = field(default_factory=dict)


def _just_inside(
    analysis: Analysis, worked: Worked, member: Member
) -> tuple[tuple[Expr, Expr], tuple[Expr, Expr]]:
    """The bending moments at the two ends, and the shears."""
    working, sense, (near, far) = analysis.working, shear_sense(member), member.ends
    moments = (
        working.bending_at(near, worked.end_moments[near]),
        working.bending_at(far, worked.end_moments[far]),
    )
    return moments, (signed(sense, worked.end_shears[near]), signed(-sense, worked.end_shears[far]))


def bending_along(analysis: Analysis, worked: Worked, member: Member) -> Bending:
    """With nothing worked as yet."""
    return Bending(InternalForces(analysis, member, *_just_inside(analysis, worked, member)))


def work_bending(
    analysis: Analysis, worked: Worked, free: dict[Member, FreeMoments] | None, by_sections: bool
) -> dict[Member, Bending]:
    """`free` holds free moments already on the page. `by_sections` writes out V(x) and M(x) throughout."""
    working = analysis.working
    working.add(topics.bending_heading())
    to_free = [
        member
        for member in analysis.structure.members
        if not by_sections and member not in (free or ()) and _shows_free_moments(analysis, member)
    ]
    beam, couples = analysis.structure.is_beam, any(analysis.problem.loads_of(SpanCouple))
    turned = any(shear_sense(member) < 0 for member in analysis.structure.members)
    working.add(
        topics.bending(beam=beam, by_sections=by_sections, free=bool(to_free), couples=couples, turned=turned)
    )
    results: dict[Member, Bending] = {}
    straight, unbent, curved, written = [], [], [], []
    # A beam's free moments are drawn span by span, so only a frame's twins are spared.
    mirror = (
        None if analysis.structure.is_beam or working.letters else worked.mirror or analysis.skeleton.mirror
    )
    for member in analysis.structure.members:
        moments, shears = _just_inside(analysis, worked, member)
        bending = results[member] = bending_along(analysis, worked, member)
        image = mirror.ends[member.ends[0]] if mirror else None
        if mirror and image and image.member in written:
            _copy_from_twin(bending, results[image.member], worked, mirror.parity, image.is_start)
            continue
        with working.aside() as lines:
            if free and member in free:
                bending.free = free[member]
            elif member in to_free:
                bending.free = work_free_moments(analysis, member)
            _work_member(analysis, bending, worked, by_sections)
        if lines:
            written.append(member)
            working.add(topics.along_member_heading(member=member.name, start=member.start.name))
            working.add(
                topics.member_ends(
                    moments=moments,
                    shear=shears[0],
                    length=analysis.loading.lengths[member].printed,
                    units=(working.unit(1, 1), working.unit(1, 0)),
                    unwieldy=any(map(is_unwieldy, (*moments, shears[0]))),
                )
            )
            working.steps += lines
        elif not (bending.internal.loads or any(moment.value for moment in moments)):
            unbent.append(member.name)
        elif not bending.internal.loads:
            straight.append((member.name, shears[0], moments))
        elif not working.exact.shape_is_open:
            curved.append(member.name)
    if straight:
        working.add(
            topics.straight_lines(members=[own[0] for own in straight], ends=[] if beam else straight)
        )
    if unbent:
        working.add(topics.unbent(members=unbent))
    if curved:
        working.add(topics.no_crossings(members=curved))
    return results


def _shows_free_moments(analysis: Analysis, member: Member) -> bool:
    loaded = member not in analysis.skeleton.arms and bool(analysis.loading.across[member])
    return loaded and has_overlay(analysis.structure)


def has_overlay(structure: Structure) -> bool:
    """Free moments are set on the fixing moments only for a beam that runs on from support to support."""
    loose = (end.hinged and end.joint.name not in structure.supports for end in structure.ends)
    return structure.is_beam and not any(loose)


def _copy_from_twin(bending: Bending, twin: Bending, worked: Worked, parity: int, same_way: bool) -> None:
    """`same_way` if the two members start from twin joints."""
    working, member, other = bending.internal.working, bending.internal.member, twin.internal.member
    length, way = bending.internal.breaks[-1], 1 if same_way else -1
    sign = -parity * way
    working.add(
        topics.like_twin(
            member=member, twin=other.name, opposite=sign < 0, from_far_end=not same_way, parity=parity
        )
    )

    def place(x: Expr, lead: Note) -> Expr:
        distance = as_printed(x) if same_way else working.datum(length) - x
        return working.distance(Letter("x"), distance, member, lead=lead, formula=False)

    for own, known, factor in ((bending.shears, twin.shears, -parity), (bending.moments, twin.moments, sign)):
        own += [(x if same_way else length - x, signed(factor, as_printed(y))) for x, y in known[::way]]
    bending.moments.sort(key=lambda pair: pair[0])
    worked.moments[member] = [(moment, working.datum(x)) for x, moment in bending.moments]
    peaks = worked.peaks[member] = []
    for peak, x in worked.peaks[other][: len(twin.zero_shear)][::way]:
        bending.zero_shear.append(place(x, topics.zero_shear()))
        size = working.moment(Letter("M", "peak"), signed(sign, as_printed(peak)), lead=topics.peak())
        peaks.append((size, bending.zero_shear[-1]))
    peaks += _peaks_beyond(peaks, worked.moments[member])
    zeros = twin.contraflexure[::way]
    bending.contraflexure = [x and place(x, topics.contraflexure_at()) for x in zeros]
    worked.contraflexure[member] = bending.contraflexure


def _work_member(analysis: Analysis, bending: Bending, worked: Worked, by_sections: bool) -> None:
    working, internal = analysis.working, bending.internal
    member = internal.member
    span = working.exact.spans[member]
    peaks = worked.peaks[member] = []
    for k, (start, stop, exact_shear) in zip(internal.stretches, span.shear, strict=True):
        a, b = internal.breaks[k : k + 2]
        if by_sections:
            if len(internal.stretches) > 1:
                working.add(
                    topics.stretch(start=working.datum(a), stop=working.datum(b), unit=working.unit(0, 1))
                )
            _function(bending, "V", k)
            _function(bending, "M", k)
        exact_moment = span.moment.pieces[k] * (ONE * working.sagging)
        for x, true in ((a, start), (b, stop)):
            at_x = (Applied(Letter(letter), working.datum(x)) for letter in "VM")
            shear = working.checked(next(at_x), internal.shear(k, x), exact_shear(true), "shear")
            moment = working.checked(next(at_x), internal.moment(k, x), exact_moment(true), "bending")
            bending.shears.append((x, shear))
            bending.moments.append((x, moment))
        for near in exact_shear.crossings(start, stop) or ():
            if place := _zero_shear(bending, k, near):
                peak: Expr = working.moment(
                    Letter("M", "peak"),
                    internal.moment_expression(k, place if is_unwieldy(place) else place.value),
                    formula=False,
                    runs_on=isinstance(working.steps[-1], Equation),
                )
                peak = working.checked(Letter("M", "peak"), peak, exact_moment(near), "bending")
                working.checked(Letter("x"), place, near, "distance")
                bending.zero_shear.append(place)
                bending.moments.append((place.value, peak))
                peaks.append((peak, place))
    worked.moments[member] = [(moment, working.datum(x)) for x, moment in bending.moments]
    peaks += _peaks_beyond(peaks, worked.moments[member])

    introduced = set()
    for near in span.contraflexure or ():
        k = next(k for k, stop in enumerate(span.moment.breaks[1:]) if difference(stop, near) >= 0)
        if not difference(span.moment.breaks[k + 1], near):
            bending.contraflexure.append(working.datum(internal.breaks[k + 1]))
            working.add(topics.contraflexure_at_break(at=bending.contraflexure[-1], unit=working.unit(0, 1)))
        else:
            if by_sections and k not in introduced:
                introduced.add(k)
                working.add(
                    topics.contraflexure_in(
                        start=working.datum(internal.breaks[k]),
                        stop=working.datum(internal.breaks[k + 1]),
                        whole=len(internal.stretches) == 1,
                    )
                )
            function = _function(bending, "M", k, "contraflexure")
            stretch = internal.breaks[k], internal.breaks[k + 1]
            root = work_root(working, function, member, stretch, near)
            bending.contraflexure.append(root and working.checked(Letter("x"), root, near, "distance"))
    if span.contraflexure is None:
        working.add(topics.open_contraflexure())
    worked.contraflexure[member] = bending.contraflexure
    working.note_residues()


def _peaks_beyond(
    smooth: list[tuple[Expr, Expr]], moments: list[tuple[Expr, Expr]]
) -> list[tuple[Expr, Expr]]:
    """Those under a load, such as a couple, that plainly pass the `smooth` ones at zero shear."""
    if not smooth:
        return _peaks_at_breaks(moments)
    sizes = [float(peak.value) for peak, _ in smooth]
    margin = _PLAINLY * max(map(abs, sizes))
    extremes = _peaks_at_breaks(sorted(moments, key=lambda pair: float(pair[1].value)))
    return [
        pair for pair in extremes if not min(sizes) - margin <= float(pair[0].value) <= max(sizes) + margin
    ]


def _peaks_at_breaks(moments: list[tuple[Expr, Expr]]) -> list[tuple[Expr, Expr]]:
    """The highest and lowest moments, where they fall under a load rather than at an end."""
    inner = moments[1:-1]
    peaks = []
    for pick in (max, min):
        best = pick([moments[0], moments[-1], *inner], key=lambda pair: float(pair[0].value))
        if best in inner and best[0].value:
            peaks.append(best)
    return peaks


def _function(bending: Bending, letter: str, k: int, purpose: str = "") -> Quantity:
    internal, working = bending.internal, bending.internal.working
    if (letter, k) not in bending.functions:
        expression = internal.shear_expression(k) if letter == "V" else internal.moment_expression(k)
        start, stop = (working.datum(x) for x in internal.breaks[k : k + 2])
        whole = len(internal.stretches) == 1
        lead = topics.function(purpose=purpose, start=start, stop=stop, whole=whole) if purpose else None
        bending.functions[letter, k] = working.line(
            internal.function(letter), expression, lead=lead, formula=False, extra=2
        )
    return bending.functions[letter, k]


def _zero_shear(bending: Bending, k: int, near: Value) -> Quantity | None:
    internal, working = bending.internal, bending.internal.working
    start, stop = internal.breaks[k : k + 2]
    intensity = internal.intensity(k)
    if intensity.degree != 0:
        return work_root(
            working, _function(bending, "V", k, "zero_shear"), internal.member, (start, stop), near
        )
    run = Quantity(Letter("V"), folded(internal.shear(k, start))) / working.named("w", intensity(ZERO))
    expression = working.datum(start) + run if start else run
    if not float(start) < float(expression.value) < float(stop):
        return None
    return working.distance(Letter("x"), expression, internal.member, lead=topics.zero_shear())
