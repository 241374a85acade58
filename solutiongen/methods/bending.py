"""Shear and bending along each member: ordinates, zero shear, peaks and contraflexure."""

from __future__ import annotations

from dataclasses import dataclass, field

from solutiongen.methods.free_bodies import shear_sense
from solutiongen.methods.free_moments import FreeMoments, has_standard_free_moment, work_free_moments
from solutiongen.methods.roots import work_root
from solutiongen.methods.setting import Setting, Worked
from solutiongen.methods.walk import Walk
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, difference
from solutiongen.working.expression import Expr, Letter, Quantity, folded, signed
from solutiongen.working.sheet import is_unwieldy
from solutiongen.working.steps import Note


@dataclass
class Bending:
    """What has been worked along one member."""

    walk: Walk
    free: FreeMoments | None = None
    shears: list[tuple[Value, Expr]] = field(default_factory=list)
    moments: list[tuple[Value, Expr]] = field(default_factory=list)
    zero_shear: list[Expr] = field(default_factory=list)
    contraflexure: list[Expr | None] = field(default_factory=list)
    functions: dict[tuple[str, int], Quantity] = field(default_factory=dict)


def work_bending(
    setting: Setting, worked: Worked, free: dict[Member, FreeMoments] | None, by_sections: bool
) -> dict[Member, Bending]:
    """`free` holds free moments already on the page. `by_sections` writes out V(x) and M(x) throughout."""
    page = setting.page
    page.heading("bending")
    page.note("bending", beam=setting.structure.is_beam, by_sections=by_sections)
    results, straight = {}, []
    for member in setting.structure.members:
        near, far = member.ends
        sense = shear_sense(member)
        moments = (
            page.bending_at(near, worked.end_moments[near]),
            page.bending_at(far, worked.end_moments[far]),
        )
        shears = signed(sense, worked.end_shears[near]), signed(-sense, worked.end_shears[far])
        bending = results[member] = Bending(Walk(setting, member, moments, shears))
        with page.aside() as lines:
            if free and member in free:
                bending.free = free[member]
            elif not by_sections and _shows_free_moments(setting, member):
                bending.free = work_free_moments(setting, member)
            _work_member(setting, bending, worked, by_sections)
        if lines:
            page.heading("along_member", 2, member=member.name, start=member.start.name)
            page.note(
                "member_ends",
                moments=moments,
                shear=shears[0],
                length=setting.loading.lengths[member].printed,
                units=(page.unit(1, 1), page.unit(1, 0)),
                unwieldy=any(map(is_unwieldy, (*moments, shears[0]))),
            )
            page.steps += lines
        elif not bending.walk.loads:
            straight.append(member.name)
    if straight:
        page.note("straight_lines", members=straight)
    return results


def _shows_free_moments(setting: Setting, member: Member) -> bool:
    if member in setting.skeleton.arms or not setting.loading.across[member]:
        return False
    return setting.structure.is_beam or has_standard_free_moment(setting, member)


def _work_member(setting: Setting, bending: Bending, worked: Worked, by_sections: bool) -> None:
    page, walk = setting.page, bending.walk
    member = walk.member
    span = page.exact.spans[member]
    peaks = worked.peaks[member] = []
    for k, (start, stop, exact_shear) in zip(walk.stretches, span.shear, strict=True):
        a, b = walk.breaks[k : k + 2]
        if by_sections:
            if len(walk.stretches) > 1:
                page.note("stretch", True, start=page.datum(a), stop=page.datum(b), unit=page.unit(0, 1))
            _function(bending, "V", k)
            _function(bending, "M", k)
        for x in (a, b):
            bending.shears.append((x, walk.shear(k, x)))
            bending.moments.append((x, walk.moment(k, x)))
        for near in exact_shear.crossings(start, stop) or ():
            if place := _zero_shear(bending, k, near):
                lead = Note("peak")
                peak = page.moment(
                    Letter("M", "peak"),
                    walk.moment_expression(k, place if is_unwieldy(place) else place.value),
                    lead=lead,
                    formula=False,
                )
                bending.zero_shear.append(place)
                bending.moments.append((place.value, peak))
                peaks.append((peak, place))
    worked.moments[member] = [(moment, page.datum(x)) for x, moment in bending.moments]
    if not peaks:
        peaks += _peaks_at_breaks(worked.moments[member])

    for near in span.contraflexure or ():
        k = next(k for k, stop in enumerate(span.moment.breaks[1:]) if difference(stop, near) >= 0)
        if not difference(span.moment.breaks[k + 1], near):
            bending.contraflexure.append(page.datum(walk.breaks[k + 1]))
            page.note("contraflexure_at_break", True, at=bending.contraflexure[-1], unit=page.unit(0, 1))
        else:
            if by_sections:
                page.note(
                    "contraflexure_in",
                    True,
                    start=page.datum(walk.breaks[k]),
                    stop=page.datum(walk.breaks[k + 1]),
                    whole=len(walk.stretches) == 1,
                )
            function = _function(bending, "M", k, "contraflexure")
            stretch = walk.breaks[k], walk.breaks[k + 1]
            bending.contraflexure.append(work_root(page, function, member, stretch, near))
    if span.contraflexure is None:
        page.note("open_contraflexure", True)
    worked.contraflexure[member] = bending.contraflexure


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
    walk, page = bending.walk, bending.walk.page
    if (letter, k) not in bending.functions:
        expression = walk.shear_expression(k) if letter == "V" else walk.moment_expression(k)
        start, stop = (page.datum(x) for x in walk.breaks[k : k + 2])
        facts = {"purpose": purpose, "start": start, "stop": stop, "whole": len(walk.stretches) == 1}
        lead = Note("function", facts) if purpose else None
        bending.functions[letter, k] = page.line(
            walk.function(letter), expression, lead=lead, formula=False, extra=2
        )
    return bending.functions[letter, k]


def _zero_shear(bending: Bending, k: int, near: Value) -> Quantity | None:
    walk, page = bending.walk, bending.walk.page
    start, stop = walk.breaks[k : k + 2]
    intensity = walk.intensity(k)
    if intensity.degree != 0:
        return work_root(page, _function(bending, "V", k, "zero_shear"), walk.member, (start, stop), near)
    run = Quantity(Letter("V"), folded(walk.shear(k, start))) / page.named("w", intensity(ZERO))
    expression = page.named("a", start) + run if start else run
    if not float(start) < float(expression.value) < float(stop):
        return None
    return page.distance(Letter("x"), expression, walk.member, lead=Note("zero_shear"))
