"""Where the joints and members fall on the page."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, pairwise

from solutiongen.figures.canvas import Canvas
from solutiongen.figures.plane import AXES, DIAGONALS, freest, unit
from solutiongen.figures.scene import FULL_WIDTH
from solutiongen.model.loads import Direction
from solutiongen.model.structure import Joint, Member, Structure

BEAM_MARGIN = 36.0  # room for a wall, a sideways force or half a label
_SHORTEST_BAR = 30.0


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
        for member, bar in self.bars.items():
            self.spokes[member.start.name].append(bar.along)
            self.spokes[member.end.name].append(-bar.along)
        # Symbols add their own directions here, so that later ones go elsewhere.
        self.taken = {name: list(spokes) for name, spokes in self.spokes.items()}
        self.centre = sum(joints.values()) / len(joints)
        self.is_level = all(abs(point.imag - self.centre.imag) < 1e-6 for point in joints.values())
        self.shortest = min((bar.length for bar in self.bars.values()), default=_SHORTEST_BAR)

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


def beam_layout(structure: Structure) -> Layout:
    """The same for every figure of one beam."""
    return Layout(_beam_joints(structure), structure.members)


def level_layout(member: Member, length: float) -> Layout:
    turn = unit(position(member.end) - position(member.start)).conjugate()
    return Layout({member.start.name: 0j, member.end.name: complex(length)}, [member], turn)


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
    least = min(_SHORTEST_BAR, 0.2 * max(width, height))
    x_at, y_at = _spread(xs, scale, least, width), _spread(ys, scale, least, height)
    return Layout({name: complex(x_at[p.real], y_at[p.imag]) for name, p in places.items()}, members)


@lru_cache(maxsize=16)
def grid_size(structure: Structure) -> tuple[int, int]:
    """About how many bays and storeys there are."""
    places = [position(joint) for joint in structure.joints]
    return len({p.real for p in places}) - 1, len({p.imag for p in places}) - 1


def sheet(
    structure: Structure, size: float = 1.0, bay: float = 110, storey: float = 75
) -> tuple[Canvas, Layout]:
    """A full-width canvas with the whole structure laid out, allowing so much for a bay and a storey."""
    if structure.is_beam:
        return Canvas.full_width(), beam_layout(structure)
    bays, storeys = grid_size(structure)
    width = 340.0 if structure.is_straight else min(340.0, bay * (bays + 0.9))
    height = min(460.0, storey * (storeys + 0.45))
    return Canvas(), frame_layout(structure.members, size * width, size * height, structure.joints)


@lru_cache(maxsize=16)
def _beam_joints(structure: Structure) -> dict[str, complex]:
    x_of = {joint.name: float(joint.x) for joint in structure.joints}
    xs = sorted(set(x_of.values()))
    width = FULL_WIDTH - 2 * BEAM_MARGIN
    x_at = _spread(xs, width / (xs[-1] - xs[0]), _SHORTEST_BAR, width)
    return {name: complex(BEAM_MARGIN + x_at[x]) for name, x in x_of.items()}


def _spread(stations: list[float], scale: float, least: float, room: float) -> dict[float, float]:
    """Each station's place, with no gap under `least`; the wide gaps give way if room is short."""
    gaps = [(b - a) * scale for a, b in pairwise(stations)]
    least = min(least, 0.8 * room / max(1, len(gaps)))
    spare = sum(gap - least for gap in gaps if gap > least)
    kept = min(1.0, (room - least * len(gaps)) / spare) if spare else 1.0
    widths = [least + max(0.0, gap - least) * kept for gap in gaps]
    return dict(zip(stations, accumulate(widths, initial=0.0), strict=True))
