"""Distributed loads as rows of arrows under their own outline, stacked where they overlap."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import copysign, isclose

from solutiongen.figures.drafting.canvas import INK, PLAIN, THIN, TINT, Canvas
from solutiongen.figures.drafting.layout import Bar, Layout
from solutiongen.figures.drafting.placing import Spot
from solutiongen.figures.drafting.plane import dot, unit
from solutiongen.figures.symbols.arrows import head
from solutiongen.figures.symbols.lettering import magnitude
from solutiongen.model.loads import DistributedLoad
from solutiongen.model.units import Units
from solutiongen.model.values import Value, lettered
from solutiongen.working.expression import Letter
from solutiongen.working.printed_values import in_x
from solutiongen.working.text import Text, Unit

_SEAT = 1.0  # arrowheads stop at the member's face
_TALLEST = 24.0
_LEAST_HEIGHT = 6.0  # a load too slight to be seen at the common scale is drawn this high
_SPACING = 10.0
_LABEL_ROOM = 17.0  # between stacked loads, so that the lower one's label is plainly nearer it
_SHARES = (0.5, 0.3, 0.7, 0.15, 0.85)


@dataclass(slots=True, eq=False)
class Block:
    """One load as drawn. Its arrows run from `outline` to the line from `first` to `last`."""

    load: DistributedLoad
    bar: Bar
    start: float
    stop: float
    back: complex  # against the arrows, where the load is greatest
    profile: list[float]  # intensities at even steps, positive in the sense of the greatest
    peak: float
    first: complex = 0j
    last: complex = 0j
    lift: float = _SEAT
    height: float = 0.0
    outline: list[complex] = field(default_factory=list)
    total: Value | None = None
    others: list[Block] = field(default_factory=list)  # the other pieces of a load on several members

    @property
    def is_axial(self) -> bool:
        return abs(dot(self.back, self.bar.left)) < 0.25

    @property
    def is_on_plan(self) -> bool:
        """Projected, and drawn so: in a member laid level there is no plan to project on."""
        askew = 0.25 <= abs(dot(self.back, self.bar.left)) < 0.999
        return self.load.projected and askew and self.bar.turn == 1

    @property
    def side(self) -> complex:
        left = self.bar.left
        if self.is_axial:
            return left if left.imag - 0.1 * left.real > 0 else -left
        return left if dot(self.back, left) > 0 else -left

    @property
    def depth(self) -> float:
        """How far it stands out from the member."""
        return self.lift + self.height * (1.0 if self.is_axial else dot(self.back, self.side))


def draw_distributed_loads(
    canvas: Canvas,
    layout: Layout,
    loads: Sequence[DistributedLoad],
    units: Units,
    size: float = 1.0,
    totals: bool = False,
) -> list[Block]:
    """With `totals`, a load that was given by its total is labelled so."""
    blocks = [_block(load, layout) for load in loads]
    if not blocks:
        return blocks
    for block in blocks if totals else ():
        block.total = (block.load.whole or block.load).total
    wholes = _wholes(blocks)
    greatest = max(block.peak for block in blocks)
    all_alike = all(len(set(block.profile)) == 1 and block.peak == greatest for block in blocks)
    tallest = 11.0 if all_alike else min(_TALLEST, max(17.0, 8 * greatest / min(b.peak for b in blocks)))
    to_scale = _running_on(blocks)
    wholes.sort(key=lambda whole: (whole[0].is_on_plan, sum((b.start - b.stop) * b.bar.scale for b in whole)))
    room = _LABEL_ROOM if canvas.labelled else 1.5
    on_plan, blocks = [block for block in blocks if block.is_on_plan], []
    for whole in wholes:
        _seat(whole, blocks, on_plan, room)
        for block in whole:
            least = 0.0 if to_scale.intersection(whole) else _LEAST_HEIGHT
            block.height = size * max(least, tallest * block.peak / greatest)
            if block.is_axial:
                _draw_along(canvas, block)
            else:
                _draw_across(canvas, block, size)
        blocks += whole
    if canvas.labelled:
        told: list[tuple[complex, float]] = []  # corners whose intensity a label gives already
        for row in sorted(_rows(blocks), key=lambda row: row[0].load.intensity.degree):
            _label(canvas, row, units, told)
    return blocks


def _block(load: DistributedLoad, layout: Layout) -> Block:
    start, stop = float(load.start), float(load.stop)
    coefficients = [float(coefficient) for coefficient in load.intensity.coefficients]
    steps = 1 if len(coefficients) <= 2 else 16
    places = [start + (stop - start) * step / steps for step in range(steps + 1)]
    profile = [sum(c * x**power for power, c in enumerate(coefficients)) for x in places]
    peak = max(profile, key=abs) or 1.0
    back = -layout.heading(load.direction) * (1 if peak > 0 else -1)
    return Block(load, layout.bars[load.member], start, stop, back, [w / peak for w in profile], abs(peak))


def _wholes(blocks: list[Block]) -> list[list[Block]]:
    """The pieces of each load, brought to the scale and sense of its greatest so that they join up."""
    wholes: dict[tuple[int, complex], list[Block]] = {}
    for block in blocks:
        wholes.setdefault((id(block.load.whole or block), block.bar.turn), []).append(block)
    for whole in wholes.values():
        greatest = max(whole, key=lambda block: block.peak)
        for block in whole:
            scale = copysign(block.peak / greatest.peak, dot(block.back, greatest.back))
            block.profile = [share * scale for share in block.profile]
            block.back, block.peak = greatest.back, greatest.peak
            block.others = [other for other in whole if other is not block]
    return list(wholes.values())


def _running_on(blocks: list[Block]) -> set[Block]:
    """Those that meet another load at one intensity, where a change of scale would show a false step."""
    at_ends: dict[tuple[float, float, str], set[Block]] = {}
    for block in blocks:
        for place, share in ((block.start, block.profile[0]), (block.stop, block.profile[-1])):
            if abs(share) > 1e-9:
                point, intensity = block.bar.at(place), f"{abs(share) * block.peak:.6g}"
                at_ends.setdefault((round(point.real, 2), round(point.imag, 2), intensity), set()).add(block)
    return {block for met in at_ends.values() if len({b.peak for b in met}) > 1 for block in met}


def _seat(whole: list[Block], earlier: list[Block], on_plan: list[Block], room: float) -> None:
    """Every piece stands as far out as any of them must."""
    for block in whole:
        if block.is_on_plan:
            _seat_on_plan(block, earlier, on_plan, room)
        else:
            _seat_on_member(block, earlier, room)
    lift, level = max(block.lift for block in whole), max(dot(block.first, block.back) for block in whole)
    for block in whole:
        shift = block.side * (lift - block.lift)
        if block.is_on_plan:
            shift = block.back * (level - dot(block.first, block.back))
        block.first, block.last, block.lift = block.first + shift, block.last + shift, lift


def _seat_on_member(block: Block, earlier: list[Block], room: float) -> None:
    for other in earlier:
        overlaps = other.bar is block.bar and other.start < block.stop and block.start < other.stop
        if overlaps and other.side == block.side:
            block.lift = max(block.lift, other.depth + room)
    offset = block.side * block.lift
    block.first, block.last = block.bar.at(block.start) + offset, block.bar.at(block.stop) + offset


def _seat_on_plan(block: Block, earlier: list[Block], on_plan: list[Block], room: float) -> None:
    """On a line square to the load, clear of its own slope and of the slopes that meet it."""
    back, bar = block.back, block.bar
    slopes = [other.bar for other in on_plan if {other.bar.start, other.bar.end} & {bar.start, bar.end}]
    level = max(dot(end, back) for slope in slopes for end in (slope.start, slope.end)) + 4
    ends = [bar.at(block.start), bar.at(block.stop)]
    low, high = sorted(dot(end, back * 1j) for end in ends)
    for other in earlier:
        if any(other.bar is slope for slope in slopes):
            top = max(dot(point, back) for point in other.outline)
            start, stop = sorted(dot(end, back * 1j) for end in (other.first, other.last))
            if not other.is_on_plan:
                level = max(level, top + 3)
            elif start < high - 0.1 and low < stop - 0.1:
                level = max(level, top + room)
    block.first, block.last = (end + back * (level - dot(end, back)) for end in ends)


def _draw_across(canvas: Canvas, block: Block, size: float) -> None:
    first, run, profile = block.first, block.last - block.first, block.profile
    rise = block.back * block.height
    steps = len(profile) - 1
    block.outline = [first + run * step / steps + rise * share for step, share in enumerate(profile)]
    count = max(1, round(abs(run) / (_SPACING * size)))
    barbs = head(0j, -block.back, 3.6 * size**0.5)
    shafts, heads = [], []
    for index in range(count + 1):
        step = min(index * steps // count, steps - 1)
        share = profile[step] + (profile[step + 1] - profile[step]) * (index * steps / count - step)
        foot = first + run * index / count
        shafts.append([foot + rise * share, foot])
        if abs(share) * block.height > 4 * size:
            sense = 1 if share > 0 else -1
            heads.append([foot, foot + sense * barbs[1], foot + sense * barbs[2]])
    if block.lift > _SEAT or block.is_on_plan:
        shafts.append([first, block.last])
    region = [first, *block.outline, block.last, first]
    canvas.paint([region], TINT, behind=True)
    canvas.paint(shafts, THIN)
    canvas.paint(heads, INK)
    canvas.paint([block.outline], PLAIN)
    canvas.keep_off(region)
    for barbed in heads[:1] + heads[-1:]:
        canvas.keep_off(barbed)


def _draw_along(canvas: Canvas, block: Block) -> None:
    """A load along the member is a file of arrows beside it."""
    block.height = 5.0
    first, run = block.first + 3 * block.side, block.last - block.first
    count = max(1, round(abs(run) / 13))
    shafts, heads = [], []
    for index in range(count):
        share = block.profile[round((index + 0.5) / count * (len(block.profile) - 1))]
        heading = -block.back if share >= 0 else block.back
        middle = first + run * (index + 0.5) / count
        shafts.append([middle - 4.5 * heading, middle + 3 * heading])
        heads.append(head(middle + 4.5 * heading, heading, 3.6))
    canvas.paint(shafts, THIN)
    canvas.paint(heads, INK)
    overrun = unit(run) * max(0.0, 4.5 - abs(run) / count / 2)
    block.outline = [first - overrun + 2 * block.side, first + run + overrun + 2 * block.side]
    canvas.keep_off([block.first - overrun, *block.outline, block.last + overrun, block.first - overrun])


def _rows(blocks: list[Block]) -> list[list[Block]]:
    """Equal uniform loads that run on from one another share a label."""
    rows: list[list[Block]] = []
    for block in sorted(blocks, key=lambda b: ((b.first + b.last).real, (b.first + b.last).imag)):
        row = next((row for row in rows if _runs_on(row[-1], block)), None)
        if row:
            row.append(block)
        else:
            rows.append([block])
    return rows


def _runs_on(before: Block, after: Block) -> bool:
    if before.peak != after.peak or before.load.intensity.degree or abs(before.back - after.back) > 1e-6:
        return False
    if (before.total or after.total) and after not in before.others:
        return False
    meets = any(abs(a - b) < 0.01 for a in (before.first, before.last) for b in (after.first, after.last))
    return meets and before.load.intensity == after.load.intensity


def _label(canvas: Canvas, row: list[Block], units: Units, told: list[tuple[complex, float]]) -> None:
    block = row[0]
    load, outline = block.load, block.outline
    away = block.back if block.is_on_plan else block.side
    needs_saying = load.projected and not block.is_on_plan and abs(dot(block.back, block.bar.left)) < 0.999
    note: Text = (" projected",) if needs_saying else ()
    if load.intensity.degree == 0:
        along = unit(block.last - block.first)
        ends = sorted((end for each in row for end in each.outline), key=lambda end: dot(end, along))
        spots = [(ends[0] + (ends[-1] - ends[0]) * share, away) for share in _SHARES]
        told += [(end, block.peak) for end in ends]
        spots += [(ends[0] - 2 * away, -along), (ends[-1] - 2 * away, along)]
        size = magnitude(load.intensity.coefficients[0], units.intensity)
        text = (*magnitude(block.total, units.force), " in all") if block.total else (*size, *note)
        canvas.label(text, spots, rank=2)
        return
    inward = unit(block.last - block.first)
    joins = [other.outline[end] for other in block.others for end in (0, -1)]
    for place, share, corner, way in (
        (load.start, block.profile[0], outline[0], inward),
        (load.stop, block.profile[-1], outline[-1], -inward),
    ):
        if (
            abs(share) > 1e-9
            and load.intensity.degree == 1
            and all(abs(corner - join) > 0.01 for join in joins)
            and not _is_told(corner, share * block.peak, told)
        ):
            told.append((corner, abs(share) * block.peak))
            out = away if share > 0 or block.is_axial else -away
            spots = [(corner, out), (corner, unit(out + way)), (corner, unit(out - way)), (corner, -way)]
            canvas.label((*magnitude(load.intensity(place), units.intensity), *note), spots, rank=2)
    crests = [(max(b.profile), b.first.real, b.first.imag) for b in (block, *block.others)]
    if load.intensity.degree > 1 and crests[0] == max(crests):
        canvas.label((*_formula(block, units), *note), _along_curve(block, away), rank=2)


def _is_told(corner: complex, intensity: float, told: list[tuple[complex, float]]) -> bool:
    return any(abs(corner - other) < 0.01 and isclose(abs(intensity), size) for other, size in told)


def _formula(block: Block, units: Units) -> Text:
    load = (block.others and block.load.whole) or block.load
    intensity = load.intensity
    # The arrows show the sense, so the formula is that of the load they show.
    flipped = dot(block.back, complex(float(load.direction.x), float(load.direction.y)) * block.bar.turn) > 0
    formula = in_x(-intensity if flipped else intensity, 4)
    origin: Text = (", ", Letter("x"), f" from {load.member.start.name}")
    if any(map(lettered, intensity.coefficients)):
        return formula, *origin
    several = sum(map(bool, intensity.coefficients)) > 1
    return *(("(", formula, ")") if several else (formula,)), Unit(units.intensity), *origin


def _along_curve(block: Block, away: complex) -> list[Spot]:
    outline, along = block.outline, unit(block.last - block.first)
    crest = outline[min(block.profile.index(max(block.profile)), len(outline) - 1)]
    downhill = -along if block.profile[-1] > block.profile[0] else along
    return [
        (outline[len(outline) // 2], unit(away + downhill)),
        (crest, away),
        (crest, unit(away + downhill)),
    ]
