"""Geometry for judging a scene, written apart from the package's own so that it can catch its mistakes."""

from itertools import combinations, pairwise


def corners(label, margin=0.0):
    half = label.width / 2 + margin
    return label.x - half, label.y - label.depth - margin, label.x + half, label.y + label.height + margin


def segments(path):
    for run in path.runs:
        yield from pairwise([*run, run[0]] if path.closed else run)


def _turn(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _cross(a, b, c, d):
    return _turn(a, b, c) * _turn(a, b, d) <= 0 and _turn(c, d, a) * _turn(c, d, b) < 0


def touches(a, b, box):
    left, bottom, right, top = box
    if (
        max(a[0], b[0]) <= left
        or min(a[0], b[0]) >= right
        or max(a[1], b[1]) <= bottom
        or min(a[1], b[1]) >= top
    ):
        return False
    if any(left < x < right and bottom < y < top for x, y in (a, b)):
        return True
    ring = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
    return any(_cross(a, b, c, d) for c, d in pairwise(ring))


def _overlap(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def flaws(scene, words=repr):
    """Everything that a printer would send back."""
    found = []
    for a, b in combinations(scene.labels, 2):
        if _overlap(corners(a, 0.4), corners(b, 0.4)):
            found.append(f"{words(a.text)} touches {words(b.text)}")
    for label in scene.labels:
        left, bottom, right, top = corners(label)
        if left < 0 or bottom < 0 or right > scene.width or top > scene.height:
            found.append(f"{words(label.text)} is outside")
    for path in scene.paths:
        points = [point for run in path.runs for point in run]
        xs, ys = [x for x, _ in points], [y for _, y in points]
        if min(xs) < 0 or min(ys) < 0 or max(xs) > scene.width or max(ys) > scene.height:
            found.append(f"a path from {points[0]} is outside")
        if path.width or path.fill == 0:
            for label in scene.labels:
                box = corners(label, path.width / 2 + 0.3)
                near = _overlap(box, (min(xs), min(ys), max(xs), max(ys)))
                if near and any(touches(a, b, box) for a, b in segments(path)):
                    found.append(f"{words(label.text)} sits on a line")
    return found


def arrowheads(scene):
    """The tip of each, and the unit vector in which it points."""
    heads = []
    for path in scene.paths:
        if path.fill == 0:
            for run in path.runs:
                if len(run) == 3:
                    tip, a, b = (complex(*point) for point in run)
                    heading = tip - (a + b) / 2
                    heads.append((tip, heading / abs(heading)))
    return heads


def heaviest_line(scene):
    """The points of the structure's members."""
    path = max((path for path in scene.paths if path.fill is None), key=lambda path: path.width)
    return [complex(*point) for run in path.runs for point in run]


def _to_segment(point, a, b):
    p, a, b = complex(*point), complex(*a), complex(*b)
    share = ((p - a) / (b - a)).real if a != b else 0
    return abs(p - a - (b - a) * min(1, max(0, share)))


def gap(label, line):
    """From a label's box to the nearest point of a line."""
    box = left, bottom, right, top = corners(label)
    ring = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
    if any(touches(a, b, box) for a, b in pairwise(line)):
        return 0.0
    return min(
        _to_segment(point, a, b)
        for one, other in ((ring, line), (line, ring))
        for point in one
        for a, b in pairwise(other)
    )
