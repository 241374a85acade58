"""Shear, moment and axial force diagrams, under a beam or on a frame's own shape."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.scene import MOST_HEIGHT, Scene
from solutiongen.figures.drafting.sizes import at_full_size, at_half_width, is_simple_frame
from solutiongen.figures.symbols.loaded_structure import footnotes
from solutiongen.figures.symbols.members import draw_guides, draw_hinges, draw_members, name_joints
from solutiongen.figures.symbols.plots import Graph, draw_graph, label_ordinates, mark_signs
from solutiongen.figures.symbols.zeros import dimension_zeros, point_to_zeros
from solutiongen.working.illustrations import Diagram
from solutiongen.working.text import Text

_BAY_AND_STOREY = {1: (130.0, 92.0), 2: (200.0, 150.0)}
_BEAM_DEPTH = {1: 54.0, 2: 76.0}  # from the highest ordinate to the lowest
_FRAME_DEPTH = {0: 25.0, 1: 28.0, 2: 36.0}  # of the greatest ordinate
_LARGER = 1.16  # than other figures at half the width, for these have no supports or loads round them
_AXIS = Pen(1.1)


def draw(diagram: Diagram) -> Scene:
    structure = diagram.problem.structure
    widths = [measure(o.label).width for plot in diagram.plots.values() for o in plot.ordinates]
    room = 0 if is_simple_frame(structure) and max(widths, default=0) < 48 else 1
    while True:
        scene, crowded = _drawn(diagram, room)
        # An axial force holds along a member, so a leader to it does no harm.
        if not crowded or room == 2 or (diagram.quantity == "axial" and not scene.lost):
            return scene
        room += 1


def _drawn(diagram: Diagram, room: int) -> tuple[Scene, bool]:
    """Room 0 is half the width, 1 ordinary and 2 generous. Also tells whether many labels needed leaders."""
    structure = diagram.problem.structure
    leaders: dict[str, int] = {}  # by strip

    def paint(canvas: Canvas, layout: Layout) -> None:
        scale = diagram.positive_side * _scale(diagram, layout, room)
        free = diagram.quantity == "overlay"
        graphs = [
            Graph(bar, diagram.plots[m], scale, free) for m, bar in layout.bars.items() if m in diagram.plots
        ]
        for graph in graphs:
            draw_graph(canvas, graph)
        bare = [bar for member, bar in layout.bars.items() if member not in diagram.plots]
        draw_members(canvas, layout, _AXIS, faint=[bar.member for bar in bare] if diagram.part else ())
        draw_hinges(canvas, layout, structure, 0.8)
        label_ordinates(canvas, graphs, _knees(layout) if diagram.quantity == "moment" else (), bare)
        if layout.is_strip or not structure.is_beam:
            name_joints(canvas, layout, rank=2)
        notes: list[Text] = []
        if layout.is_level:
            dimension_zeros(canvas, graphs)
        else:
            notes = point_to_zeros(canvas, graphs)
        canvas.place_labels()
        leaders[layout.own_joints[0]] = canvas.leaders + (0 if room else len(notes))
        mark_signs(canvas, graphs)
        if structure.is_beam:
            draw_guides(canvas, layout)
        footnotes(canvas, layout, [(f"{diagram.part} only",), *notes] if diagram.part else notes)

    scene = (
        at_full_size(structure, paint, *_BAY_AND_STOREY[room])
        if room
        else at_half_width(structure, paint, _LARGER)
    )
    # At a frame's joints a leader is often the plainest way to tell whose value it is.
    most_leaders = 2 if structure.is_straight else max(3, len(diagram.plots))
    return scene, max(leaders.values()) > most_leaders and scene.height < MOST_HEIGHT * 0.7


def _knees(layout: Layout) -> list[complex]:
    """Where just two members are rigidly joined, at an angle."""
    ways: dict[str, list[complex]] = {}
    for member, bar in layout.bars.items():
        for end in (end for end in member.ends if not end.hinged):
            ways.setdefault(end.joint.name, []).append(bar.along if end.is_start else -bar.along)
    return [layout.joints[joint] for joint, pair in ways.items() if len(pair) == 2 and abs(sum(pair)) > 1e-6]


def _scale(diagram: Diagram, layout: Layout, room: int) -> float:
    heights = [y for plot in diagram.plots.values() for _, y in (*plot.curve, *plot.fixing)]
    highest, lowest = max([0.0, *heights]), min([0.0, *heights])
    if highest == lowest:
        return 0.0
    if layout.is_level:
        return _BEAM_DEPTH[room] / (highest - lowest)
    deepest = min(_FRAME_DEPTH[room], 0.27 * layout.usual_length)
    return deepest * (0.65 if diagram.quantity == "axial" else 1.0) / max(highest, -lowest)
