"""Which way a force or a settlement acts."""

from __future__ import annotations

import re

from solutiongen.model.loads import DOWN, LEFT, RIGHT, UP, Direction
from solutiongen.model.structure import Member
from solutiongen.model.values import Value, cos_sin
from solutiongen.reading import vocabulary
from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.text.nodes import Node, Scalar, scalar
from solutiongen.reading.values.grammar import names_in
from solutiongen.reading.values.quantities import degrees
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import ROTATION

_QUARTERS = (RIGHT, UP, LEFT, DOWN)
_NAMED = {direction.name: direction for direction in _QUARTERS}
_ARROWS = dict(zip("↓↑←→↻↺⟳⟲", ["down", "up", "left", "right", *["cw", "ccw"] * 2], strict=True))
_LAST_WORD = re.compile(
    rf"(?i)(.*?[^ ])((?: (?:acting )?(?:to the )?| ?\(| ?(?=[{''.join(_ARROWS)}]))"
    rf"((?:anti |counter )?[a-z-]+|[{''.join(_ARROWS)}])\)?)"
)


def split_direction(node: Scalar, scope: Scope) -> tuple[Scalar, Scalar | None]:
    """The size and the direction of `20 kN up` or `15 (anticlockwise)`."""
    found = _LAST_WORD.fullmatch(node.word) if len(node.word) < 400 else None
    word = _ARROWS.get(found[3], found[3]) if found else ""
    is_direction = vocabulary.DIRECTIONS.find(word) or vocabulary.SENSES.find(word)
    if not found or not is_direction or word in scope.names.declared:
        return node, None
    return scope.within(node, "", found[1], found[2]), Scalar(word, node.line)


def read_direction(node: Node, scope: Scope) -> Direction | None:
    """None stands for `normal`, which only a member can turn into a vector."""
    text = scalar(node, "`direction`")
    if name := vocabulary.DIRECTIONS.find(text.word):
        return _NAMED.get(name)
    if text.word.replace("-", "").isalpha() and not _is_name(node, scope):
        match = vocabulary.DIRECTIONS.nearest(text.word)
        mend = f"did you mean `{match}`?" if match else "use down, up, left, right, normal or an angle"
        raise Mistake(f"{quoted(text.word)} is not the direction of a force or movement; {mend}", node.line)
    angle = scope.quantity(node, ROTATION, "direction")
    try:
        return at_angle(degrees(angle))
    except Mistake as mistake:
        raise Mistake(f"the direction {quoted(text.word)} {mistake.message}", node.line) from None


def _is_name(node: Node, scope: Scope) -> bool:
    try:
        return bool(names_in(scope.parse(scalar(node, ""))))
    except Mistake:
        return False


def at_angle(turn: Value) -> Direction:
    turn %= 360
    if not turn % 90:
        return _QUARTERS[int(turn // 90)]
    return Direction(*cos_sin(turn), "angle", turn)


def normal_to(member: Member, backward: bool) -> Direction:
    right_hand = Direction(member.sin, -member.cos, "normal")
    return opposite(right_hand) if backward else right_hand


def opposite(direction: Direction) -> Direction:
    if direction.name in _NAMED:
        return _QUARTERS[_QUARTERS.index(direction) - 2]
    turn = None if direction.degrees is None else (direction.degrees + 180) % 360
    return Direction(-direction.x, -direction.y, direction.name, turn)


def without_member(direction: Direction) -> Direction:
    """`normal` says nothing at a joint, so it takes a plain name where it has one."""
    return next((named for named in _QUARTERS if (named.x, named.y) == (direction.x, direction.y)), direction)
