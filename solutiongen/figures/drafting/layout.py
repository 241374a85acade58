"""Where the joints and members fall on the page."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, pairwise

from solutiongen.figures.drafting.plane import AXES, DIAGONALS, dot, freest, unit
from solutiongen.figures.drafting.scene import PAGE_WIDTH
from solutiongen.model.loads import Direction
from solutiongen.model.structure import Joint, Member, Structure

BEAM_MARGIN = 36.0  # room for a wall, a sideways force or half a label
_SHORTEST_BAR = 36.0


@dataclass(slots=True)
class Bar:
    """A member as drawn. `turn` takes the problem's directions to the page's."""

    member: Member
    start: complex
    end: complex
    along: complex
    length: float
    scale: float  # points to a unit of distance along it
    turn: complex = 1

    @classmethod
    def between(cls, member: Member, start: complex, end: complex, turn: complex = 1) -> Bar:
        length = abs(end - start)
        return cls(member, start, end, unit(end - start), length, length / float(member.length), turn)

    @property
    def left(self) -> complex:
        """Toward its left-hand side: up, for a beam."""
        return self.along * 1j

    @property
    def most_labels(self) -> int:
        """How many values of one kind can be read along it."""
        return max(10, round(self.length / 17))

    def at(self, distance: float) -> complex:
        return self.start + self.along * (distance * self.scale)

    def share(self, share: float) -> complex:
        return self.start + self.along * (share * self.length)


class Layout:
    def __init__(self, joints: dict[str, complex], members: Iterable[Member], turn: complex = 1) -> None:
        self.joints = joints
        self.turn = turn
        self.bars = {m: Bar.between(m, joints[m.start.name], joints[m.end.name], turn) for m in members}
        self.spokes: dict[str, list[complex]] = {name: [] for name in joints}  # where members leave a joint
        self.shortest_at: dict[str, float] = {}
        for member, bar in self.bars.items():
            for name in (member.start.name, member.end.name):
                self.shortest_at[name] = min(bar.length, self.shortest_at.get(name, bar.length))
            self.spokes[member.start.name].append(bar.along)
            self.spokes[member.end.name].append(-bar.along)
        # Symbols add their own directions here, so that later ones go elsewhere.
        self.taken = {name: list(spokes) for name, spokes in self.spokes.items()}
        self.own_joints = list(joints)  # a joint that two strips of a beam share is loaded in only one
        self.pins = {end.joint.name for member in self.bars if member.is_bar for end in member.ends}
        self.is_strip = False
        self.centre = sum(joints.values()) / len(joints)
        self.is_level = all(abs(point.imag - self.centre.imag) < 1e-6 for point in joints.values())

    def fresh(self) -> Layout:
        """A copy for one figure, which may move its joints and take their sides. The bars are shared."""
        own = object.__new__(Layout)
        vars(own).update(vars(self), joints={**self.joints}, own_joints=[*self.own_joints])
        own.spokes = {name: [*ways] for name, ways in self.spokes.items()}
        own.taken = {name: [*ways] for name, ways in self.taken.items()}
        return own

    @property
    def usual_length(self) -> float:
        return sorted(bar.length for bar in self.bars.values())[len(self.bars) // 2]

    def heading(self, direction: Direction) -> complex:
        return complex(float(direction.x), float(direction.y)) * self.turn

    def open_side(self, joint: str) -> complex:
        return freest((*AXES[::-1], *DIAGONALS), self.taken[joint])

    def outside(self, bar: Bar) -> complex:
        """The side of a bar that faces away from the middle of the figure, or else up."""
        away = (bar.share(0.5) - self.centre + 0.01j - 0.001) / bar.left
        return bar.left if away.real >= 0 else -bar.left


def position(joint: Joint) -> complex:
    return complex(float(joint.x), float(joint.y))


def beam_layout(members: Sequence[Member]) -> Layout:
    """The same for every figure of one beam."""
    return _beam_layout(tuple(members), PAGE_WIDTH.get() - 2 * BEAM_MARGIN).fresh()


@lru_cache(maxsize=8)
def _beam_layout(members: tuple[Member, ...], width: float) -> Layout:
    joints = [members[0].start, *(member.end for member in members)]
    xs = [float(joint.x) for joint in joints]
    x_at = _spread(xs, [*map(set, pairwise(xs))], width / (xs[-1] - xs[0]), _SHORTEST_BAR, width)
    return Layout({j.name: complex(BEAM_MARGIN + x_at[x]) for j, x in zip(joints, xs, strict=True)}, members)


def level_layout(member: Member, length: float, start_on_right: bool = False) -> Layout:
    left, right = (member.end, member.start) if start_on_right else (member.start, member.end)
    turn = unit(position(right) - position(left)).conjugate()
    return Layout({left.name: 0j, right.name: complex(length)}, [member], turn)


def frame_layout(
    members: Sequence[Member], width: float, height: float, others: Iterable[Joint] = ()
) -> Layout:
    """As large as fits. To scale, but for bays and storeys too narrow to draw on."""
    joints = {joint.name: joint for member in members for joint in (member.start, member.end)}
    joints.update((joint.name, joint) for joint in others)
    places = {name: position(joint) for name, joint in joints.items()}
    xs, ys = sorted({p.real for p in places.values()}), sorted({p.imag for p in places.values()})
    wide, tall = xs[-1] - xs[0], ys[-1] - ys[0]
    scale = 1 / (max(wide / width, tall / height) or 1.0)
    if any(member.inclined for member in members):
        # Widening a bay would change the slopes.
        return Layout({name: (p - complex(xs[0], ys[0])) * scale for name, p in places.items()}, members)
    least = min(_SHORTEST_BAR + 10, 0.2 * max(width, height))
    ends = [(places[member.start.name], places[member.end.name]) for member in members]
    x_at = _spread(xs, [{a.real, b.real} for a, b in ends], scale, least, width)
    y_at = _spread(ys, [{a.imag, b.imag} for a, b in ends], scale, least, height)
    return Layout({name: complex(x_at[p.real], y_at[p.imag]) for name, p in places.items()}, members)


def truss_strips(
    structure: Structure, axis: complex, count: int, room: float, most_scale: float
) -> list[Layout]:
    """A long truss in `count` lengths at one scale. Each bar, and each load, is in just one."""
    reach = {joint.name: dot(position(joint), axis) for joint in structure.joints}
    first, last = min(reach.values()), max(reach.values())
    shares = (first + (last - first) * index / count for index in range(1, count))
    cuts = [min(reach.values(), key=lambda at: abs(at - share)) + 1e-9 * (last - first) for share in shares]
    groups: list[list[Member]] = [[] for _ in range(count)]
    for member in structure.members_and_bars:
        groups[bisect(cuts, (reach[member.start.name] + reach[member.end.name]) / 2)].append(member)
    strips = [(g, {end.joint.name: end.joint for m in g for end in m.ends}) for g in groups if g]
    spans = [[reach[name] for name in joints] for _, joints in strips]
    scale = min(most_scale, room / max(max(span) - min(span) for span in spans))
    layouts, seen = [], set[str]()
    for members, joints in strips:
        layout = Layout({name: position(joint) * scale for name, joint in joints.items()}, members)
        layout.is_strip, layout.own_joints = True, [name for name in joints if name not in seen]
        seen.update(joints)
        layouts.append(layout)
    return layouts


def _spread(
    stations: list[float], spans: list[set[float]], scale: float, least: float, room: float
) -> dict[float, float]:
    """Each station's place, with no member's span under `least`; the wide gaps give way if room is short.

    Any other gap, as between two feet at different levels, needs room only for its dimension.
    """
    gaps = [(b - a) * scale for a, b in pairwise(stations)]
    least = min(least, 0.8 * room / max(1, len(gaps)))
    floors = [least if {a, b} in spans else least / 2 for a, b in pairwise(stations)]
    spares = [max(0.0, gap - floor) for gap, floor in zip(gaps, floors, strict=True)]
    kept = min(1.0, (room - sum(floors)) / sum(spares)) if any(spares) else 1.0
    widths = [floor + spare * kept for floor, spare in zip(floors, spares, strict=True)]
    return dict(zip(stations, accumulate(widths, initial=0.0), strict=True))
