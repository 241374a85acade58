"""A figure being drawn: lines go down at once, and labels wait until the lines they must avoid are there."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from solutiongen.figures.drafting.metrics import Size, measure
from solutiongen.figures.drafting.obstacles import Box, Obstacle, bounds, obstacle, stretch_inside
from solutiongen.figures.drafting.placing import EDGE, Placer, Spot
from solutiongen.figures.drafting.plane import unit
from solutiongen.figures.drafting.scene import FULL_WIDTH, MOST_HEIGHT, PAGE_WIDTH, Label, Path, Scene
from solutiongen.figures.drafting.wrapping import wrapped
from solutiongen.working.text import Text


class Pen(NamedTuple):
    width: float
    stroke: float = 0.0
    fill: float | None = None
    closed: bool = False
    dash: tuple[float, ...] = ()


MEMBER = Pen(1.6)
BOLD = Pen(1.0)
PLAIN = Pen(0.6)
THIN = Pen(0.4)
HAIRLINE = Pen(0.3)
DASHED = Pen(0.6, dash=(2.5, 1.8))
GUIDE = Pen(0.3, stroke=0.55, dash=(1.5, 1.5))
INK = Pen(0, fill=0.0, closed=True)
SHADE = Pen(0, fill=0.87, closed=True)
TINT = Pen(0, fill=0.94, closed=True)
HOLLOW = Pen(0.6, fill=1.0, closed=True)

_LINE_GAP = 1.8
_MOST_LEADERS = 40
_LONGEST_LINE = 190.0
_Line = tuple[Text, Size]


class _Request(NamedTuple):
    rank: int
    text: Text
    spots: Sequence[Spot]
    leader: Spot
    may_shift: bool
    rivals: Sequence[Obstacle] = ()
    whose: Text = ()


class Canvas:
    def __init__(self, most_width: float = FULL_WIDTH, labelled: bool = True) -> None:
        self.placer = Placer(most_width)
        self.labelled = labelled
        self.leaders = self.lost = 0

        self._backdrop: list[tuple[Sequence[Sequence[complex]], Pen]] = []
        self._strokes: list[tuple[Sequence[Sequence[complex]], Pen]] = []
        self._yielding: dict[Pen, list[tuple[complex, complex]]] = {}
        self._requests: list[_Request] = []
        self._labels: list[tuple[Text, float, float, Size]] = []

    @classmethod
    def full_width(cls) -> Canvas:
        """A canvas whose x is the scene's own, so that stacked figures align."""
        canvas = cls(PAGE_WIDTH.get())
        canvas.placer.span(EDGE, PAGE_WIDTH.get() - EDGE)
        return canvas

    @property
    def extent(self) -> Box:
        return self.placer.extent

    def line(self, points: Sequence[complex], pen: Pen = PLAIN) -> None:
        self._strokes.append(([points], pen))
        self.keep_off([*points, points[0]] if pen.closed else points, solid=pen.closed)

    def symbol(self, runs: Sequence[Sequence[complex]], pen: Pen = PLAIN) -> None:
        """Small enough for labels to keep off its whole bounding box."""
        self._strokes.append((runs, pen))
        self.placer.obstacles.append((*bounds([point for run in runs for point in run]), (), True))

    def paint(self, runs: Sequence[Sequence[complex]], pen: Pen, behind: bool = False) -> None:
        """Labels take no notice: for shading, and for strokes inside a `keep_off`."""
        if runs:
            (self._backdrop if behind else self._strokes).append((runs, pen))

    def keep_off(self, outline: Sequence[complex], solid: bool = True) -> None:
        self.placer.obstacles.append(obstacle(outline, solid))

    def yielding_line(self, start: complex, end: complex, pen: Pen = HAIRLINE) -> None:
        """A guide or extension line, which breaks wherever a label falls on it."""
        self._yielding.setdefault(pen, []).append((start, end))

    def label(self, text: Text, spots: Sequence[Spot], rank: int = 1) -> None:
        """The best spot comes first, and low ranks choose first."""
        if text and self.labelled:
            self._requests.append(_Request(rank, text, spots, spots[0], True))

    def exact_label(self, text: Text, spots: Sequence[Spot], leader: Spot) -> None:
        """One that would mislead if it slid aside: at one of its spots, or else on a leader."""
        self._requests.append(_Request(0, text, spots, leader, False))

    def owned_label(
        self,
        text: Text,
        spots: Sequence[Spot],
        rivals: Sequence[Obstacle],
        leader: Spot,
        whose: Text,
    ) -> None:
        """One that stands well off the `rivals`, the outlines that it could be taken to belong to.

        Where it cannot, it goes on the leader, followed by `whose`.
        """
        if text:
            self._requests.append(_Request(0, text, spots, leader, False, rivals, whose))

    def label_now(self, text: Text, spots: Sequence[Spot], rivals: Sequence[Obstacle] = ()) -> bool:
        """Sets a label at one of its spots at once, if there is room there."""
        lines, width, height = self._set(text)
        box = self.placer.wanted(spots, width, height, rivals)
        if box:
            self._put(lines, box)
        return bool(box)

    def label_through(self, text: Text, start: complex, end: complex) -> bool:
        """Sets a label in a gap in a yielding line, if there is room there."""
        lines, width, height = self._set(text)
        box = self.placer.astride(start, end, width, height)
        if box:
            self._put(lines, box)
        return bool(box)

    def footnote(self, text: Text, x: float) -> None:
        """Under everything so far, centred on x as nearly as the figure's width allows."""
        lines, width, height = self._set(text, 0.7 * self.placer.most_width)
        left, bottom, right, _ = self.extent
        start = min(max(x - width / 2, left), max(left, right - width))
        self._put(lines, (start, bottom - 3.6 - height, start + width, bottom - 3.6))

    def place_labels(self) -> None:
        """A label is lost only in a figure too crowded to read, and the scene counts it."""
        requests, self._requests = sorted(self._requests, key=lambda request: request.rank), []
        placer = self.placer
        displaced = []
        for request in requests:
            lines, width, height = self._set(request.text)
            box = placer.wanted(request.spots, width, height, request.rivals)
            if box is None and request.may_shift:
                box = placer.close_by(request.spots, width, height)
            if box:
                self._put(lines, box)
            else:
                displaced.append(request)
        for request in displaced:
            lines, width, height = self._set((*request.text, *request.whose))
            spot = request.leader
            hopeless = self.leaders + self.lost >= _MOST_LEADERS
            if found := None if hopeless else placer.on_leader(spot, width, height, request.rivals):
                box, end = found
                self._put(lines, box)
                self.yielding_line(spot[0], end)
                aside = 1.5j * unit(end - spot[0])
                self.keep_off([spot[0], end + aside, end - aside, spot[0]])
                self.leaders += 1
            else:
                self.lost += 1

    def scene(self) -> Scene:
        self.place_labels()
        left, bottom, right, top = self.extent
        for segments in self._yielding.values():
            x0, y0, x1, y1 = bounds([point for segment in segments for point in segment])
            left, bottom, right, top = min(left, x0), min(bottom, y0), max(right, x1), max(top, y1)
        dx, dy = EDGE - left, EDGE - bottom
        broken = [(self._broken(segments), pen) for pen, segments in self._yielding.items()]
        origin = complex(dx, dy)
        paths = [Path(runs, *pen, origin) for runs, pen in (*self._backdrop, *broken, *self._strokes) if runs]
        labels = [Label(text, x + dx, y + dy, *size) for text, x, y, size in self._labels]
        return Scene(round(right + dx + EDGE, 6), round(top + dy + EDGE, 6), paths, labels, self.lost)

    def _set(self, text: Text, longest: float = _LONGEST_LINE) -> tuple[list[_Line], float, float]:
        """The label's lines, as yet without a place, and the width and height of them all."""
        size = measure(text)
        room = 0.7 * self.placer.most_width
        if size.width <= longest and size.width <= room:
            return [(text, size)], size.width, size.height + size.depth
        lines = [(line, measure(line)) for line in wrapped(text, min(longest, room))]
        height = sum(size.height + size.depth + _LINE_GAP for _, size in lines) - _LINE_GAP
        return lines, max(size.width for _, size in lines), height

    def _put(self, lines: list[_Line], box: Box) -> None:
        self.placer.take(box)
        top = box[3]
        for text, size in lines:
            self._labels.append((text, (box[0] + box[2]) / 2, top - size.height, size))
            top = top - size.height - size.depth - _LINE_GAP

    def _broken(self, segments: list[tuple[complex, complex]]) -> list[list[complex]]:
        boxes = [(x0 - 1.2, y0 - 1.2, x1 + 1.2, y1 + 1.2) for x0, y0, x1, y1 in self.placer.label_boxes]
        runs = []
        for start, end in segments:
            left, bottom, right, top = bounds((start, end))
            near = [
                box for box in boxes if box[0] < right and box[2] > left and box[1] < top and box[3] > bottom
            ]
            gaps = sorted(filter(None, [stretch_inside(start, end, box) for box in near])) if near else ()
            reached, step = 0.0, end - start
            for enters, leaves in (*gaps, (1.0, 1.0)):
                if (enters - reached) * abs(step) > 1.5:
                    runs.append([start + reached * step, start + enters * step])
                reached = leaves if leaves > reached else reached
        return runs


def fitted(drawn_at: Callable[[float], Canvas], most_width: float = FULL_WIDTH) -> Scene:
    """Draw at full size, and again smaller for as long as the figure is too big."""
    size = 1.0
    while True:
        scene = drawn_at(size).scene()
        excess = max(scene.width / most_width, scene.height / MOST_HEIGHT)
        if excess <= 1 or size < 0.1:
            return scene
        size *= 0.96 / excess
