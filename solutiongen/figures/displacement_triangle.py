"""The joints' movements drawn from one origin, with a side at right angles to each member that turns."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import BOLD, DASHED, INK, Canvas
from solutiongen.figures.drafting.plane import DOWN, LEFT, RIGHT, UP, dot, unit
from solutiongen.figures.drafting.scene import Scene
from solutiongen.working.expression import Letter
from solutiongen.working.illustrations import DisplacementTriangle

_SIZE = 62.0


def draw(triangle: DisplacementTriangle) -> Scene:
    moves = {name: complex(*move) for name, move in triangle.movements.items()}
    xs, ys = ([0.0, *(getattr(move, part) for move in moves.values())] for part in ("real", "imag"))
    scale = _SIZE * (1 + 0.25 * max(0, len(triangle.sides) - 3)) / max(max(xs) - min(xs), max(ys) - min(ys))
    points = {name: complex(round(m.real * scale, 3), round(m.imag * scale, 3)) for name, m in moves.items()}
    corners: dict[complex, list[str]] = {}
    for name, point in points.items():
        corners.setdefault(point, []).append(name)
    centre = sum(corners) / len(corners)
    canvas = Canvas()
    canvas.line([complex(min(xs) * scale), complex(max(xs) * scale)], DASHED)
    for member in triangle.sides:
        start, end = points[member.start.name], points[member.end.name]
        canvas.line([start, end], BOLD)
        across = unit(end - start) * 1j
        across = across if dot(across, (start + end) / 2 - centre) >= 0 else -across
        spots = [(start + (end - start) * s, way) for way in (across, -across) for s in (0.5, 0.3, 0.7)]
        canvas.label((Letter("Delta", member.name),), spots)
    for point, names in corners.items():
        canvas.symbol([[point + 1.5 * 1j ** (turn / 2) for turn in range(8)]], INK)
        outward = unit(point - centre) if point != centre else UP
        level = [other.real for other in corners if other.imag == point.imag]
        if min(level) < point.real < max(level):
            outward = -outward  # outside, it would run on from the labels of the sides that meet there
        ways = (outward, UP, DOWN, LEFT, RIGHT)
        canvas.label((", ".join(name + "'" * bool(point) for name in names),), [(point, w) for w in ways], 0)
        if point.imag and sum(abs(other.real - point.real) < 1 for other in corners) == 1:
            canvas.line([complex(point.real), point], DASHED)
            spots = [(complex(point.real, point.imag * s), w) for s in (0.2, 0.4) for w in (RIGHT, LEFT)]
            canvas.label((Letter(triangle.drop, names[0]),), spots, 2)
    return canvas.scene()
