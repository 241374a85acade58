"""The shapes of the diagrams, small enough for three questions to share a page."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.scene import Label, Path, Scene
from solutiongen.mechanics.bending.plots import curve
from solutiongen.mechanics.working import Working
from solutiongen.model.structure import Structure
from solutiongen.model.values import sample
from solutiongen.working.expression import Letter
from solutiongen.working.illustrations import Curve
from solutiongen.working.text import Text

WIDTH = 176.0
_FRAME_HEIGHT, _BEAM_DEPTH, _FRAME_DEPTH = 44.0, 24.0, 13.0
_GAP = 6.0


class _Drawing:
    """In points, about any origin."""

    def __init__(self) -> None:
        self.paths: list[Path] = []
        self.labels: list[Label] = []

    def label(self, text: Text, middle: complex) -> None:
        size = measure(text)
        self.labels.append(Label(text, middle.real, middle.imag - size.height / 2, *size))

    def scene(self) -> Scene:
        points = [(z.real, z.imag) for path in self.paths for run in path.points for z in run]
        for t in self.labels:
            points += [(t.x - t.width / 2, t.y - t.depth), (t.x + t.width / 2, t.y + t.height)]
        (left, right), (bottom, top) = ((min(axis), max(axis)) for axis in zip(*points, strict=True))
        for path in self.paths:
            path.origin = -complex(left, bottom)
        for label in self.labels:
            label.x, label.y = label.x - left, label.y - bottom
        return Scene(right - left, top - bottom, self.paths, self.labels)


def thumbnails(working: Working) -> Scene | None:
    """Shear and moment, one above the other on a beam; or a truss with its struts in grey."""
    structure, exact, drawing = working.structure, working.exact, _Drawing()
    if working.problem.ignores_loads:
        return _lines(working) if working.problem.influence else None
    if structure.is_truss:
        joints = _placed(structure, WIDTH - 20, _FRAME_HEIGHT + 10)
        for bar, force in exact.bar_forces.items():
            run = [joints[bar.start.name], joints[bar.end.name]]
            pushes = sample(force) < 0
            drawing.paths.append(
                Path([run], 2.2, 0.6) if pushes else Path([run], 0.6, dash=() if force else (1.5, 1.5))
            )
        _name_joints(drawing, joints)
        drawing.label(
            ("struts grey, idle bars dashed",), complex(max(z.real for z in joints.values()) / 2, -19)
        )
        return drawing.scene()
    side = working.sagging * working.moment_side
    shear = {member.name: curve(span.shear) for member, span in exact.spans.items()}
    moment = {member.name: curve(span.moment, side) for member, span in exact.spans.items()}
    if structure.is_straight:
        return _strips(structure, [((Letter("V"),), shear), ((Letter("M"),), moment)])
    room = WIDTH / 2 - 2 * _FRAME_DEPTH - _GAP
    for number, (name, plots) in enumerate((("V", shear), ("M", moment))):
        joints = _placed(structure, room, _FRAME_HEIGHT, number * WIDTH / 2)
        most = max(abs(height) for plot in plots.values() for _, height in plot)
        _plot(drawing, structure, joints, plots, _FRAME_DEPTH / most if most else 0)
        drawing.label(
            (Letter(name),),
            complex(number * WIDTH / 2 + max(z.real - number * WIDTH / 2 for z in joints.values()) / 2, -8),
        )
    return drawing.scene()


def _lines(working: Working) -> Scene:
    """The first few influence lines, each along the path."""
    from solutiongen.exact.influence import influence_lines

    influence, drawing, top = working.problem.influence, _Drawing(), 0.0
    assert influence
    run = (WIDTH - 30) / float(influence.length)
    for effect, line in list(zip(influence.effects, influence_lines(working.problem), strict=True))[:3]:
        plot = curve(line.curve, effect.sign(working.style))
        scale, axis = _strip([plot], top)
        outline = [complex(x * run, axis + height * scale) for x, height in plot]
        drawing.paths.append(_shaded([complex(0, axis), *outline, complex(WIDTH - 30, axis)]))
        drawing.label((Letter(effect.letter, effect.subscript),), complex(-15, axis))
        top -= _BEAM_DEPTH + _GAP
    return drawing.scene()


def _strip(plots: list[Curve], top: float) -> tuple[float, float]:
    """The scale, and the height of the axis."""
    heights = [0.0, *(height for plot in plots for _, height in plot)]
    scale = _BEAM_DEPTH / ((max(heights) - min(heights)) or 1)
    return scale, top - scale * max(heights)


def _strips(structure: Structure, diagrams: list[tuple[Text, dict[str, Curve]]]) -> Scene:
    drawing, top = _Drawing(), 0.0
    level = _placed(structure, WIDTH - 18, 1)
    for name, plots in diagrams:
        turned = [[(x, y * float(structure.member[m].cos)) for x, y in plot] for m, plot in plots.items()]
        scale, axis = _strip(turned, top)
        _plot(drawing, structure, {joint: z + 1j * axis for joint, z in level.items()}, plots, scale)
        drawing.label(name, complex(-10, axis))
        top -= _BEAM_DEPTH + _GAP
    guides = [[z, z + 1j * (top + _GAP)] for z in level.values()]
    drawing.paths.insert(0, Path(guides, 0.3, 0.55, dash=(1.5, 1.5)))
    last = -WIDTH
    for joint, z in sorted(level.items(), key=lambda pair: pair[1].real):
        if z.real - last > 8:
            drawing.label((joint,), z + 1j * top)
            last = z.real
    return drawing.scene()


def _placed(structure: Structure, width: float, height: float, left: float = 0) -> dict[str, complex]:
    xs, ys = ([float(getattr(joint, axis)) for joint in structure.joints] for axis in "xy")
    scale = 1 / max((max(xs) - min(xs)) / width, (max(ys) - min(ys)) / height)
    places = (left + scale * complex(x - min(xs), y - min(ys)) for x, y in zip(xs, ys, strict=True))
    return dict(zip(structure.joint, places, strict=True))


def _plot(
    drawing: _Drawing,
    structure: Structure,
    joints: Mapping[str, complex],
    plots: Mapping[str, Curve],
    scale: float,
) -> None:
    """A positive height goes to the member's left-hand side."""
    for name, plot in plots.items():
        member = structure.member[name]
        start, end = joints[member.start.name], joints[member.end.name]
        run, rise = (end - start) / float(member.length), 1j * scale * (end - start) / abs(end - start)
        drawing.paths.append(_shaded([start, *(start + run * x + rise * y for x, y in plot), end]))
    for members, width in ((structure.members, 0.9), (structure.bars, 0.4)):
        drawing.paths.append(Path([[joints[m.start.name], joints[m.end.name]] for m in members], width))


def _name_joints(drawing: _Drawing, joints: Mapping[str, complex]) -> None:
    top = max(z.imag for z in joints.values())
    for name, z in joints.items() if len(joints) <= 20 else ():
        drawing.label((name,), z + (-7j if z.imag < top / 100 else 7j if z.imag > top * 0.99 else -5 + 5j))


def _shaded(outline: list[complex]) -> Path:
    return Path([outline], 0.4, fill=0.87, closed=True)
