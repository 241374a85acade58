"""One support: its kind, its springs, and the slope of a roller's surface."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.model.loads import Direction
from solutiongen.model.supports import PLAIN, Support
from solutiongen.model.values import ZERO, Value
from solutiongen.reading import vocabulary
from solutiongen.reading.report import Inadmissible, Mistake, Report, quoted
from solutiongen.reading.text.nodes import Node, Pairs, Scalar, fields, keyword, scalar
from solutiongen.reading.values.quantities import degrees
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import ROTATION, SPRING, TURNING_SPRING

_SPRINGS = (
    ("spring", SPRING, "y"),
    ("side_spring", SPRING, "x"),
    ("rotational_spring", TURNING_SPRING, "rotation"),
)


def read_support(node: Node, is_valued: bool, scope: Scope, report: Report) -> Support:
    """`is_valued` says whether the structure's rigidity has a value."""
    if not isinstance(node, Pairs):
        return PLAIN[_kind(node)]
    given = fields(node, vocabulary.SUPPORT, "", report)
    if not given:
        raise given.missing("this support is empty; write `free`, or give a `type` or a `spring`")
    kind = _kind(given["type"]) if "type" in given else "roller" if "angle" in given else "free"
    angle = ZERO
    if "angle" in given:
        if kind != "roller":
            cause = f"only a roller has a surface to slope, and this is a {kind} support"
            raise Mistake(f"{cause}; write `type: roller`, or remove the `angle`", given["angle"].line)
        angle = _slope(given["angle"], scope)
        if angle == 90:
            kind, angle = "side-roller", ZERO
    springs: dict[str, Value] = {}
    for key, measure, component in _SPRINGS:
        if key not in given:
            continue
        if Support(kind, angle=angle).holds(component):
            cause = f"a {kind} support is rigid where the `{key}` would act"
            raise Mistake(f"{cause}; change or remove its `type`", given[key].line)
        spring = scope.quantity(given[key], measure, key)
        if spring.value and not scope.is_positive(spring.value):
            raise Inadmissible(
                f"the `{key}` is negative; give a stiffness greater than zero", given[key].line
            )
        scope.forces_depend_on_ei |= bool(spring.value) and not is_valued and spring.rigidity != 1
        springs[key] = spring.value
    return Support(kind, angle=angle, **springs)


def with_simple_pinned(
    supports: dict[str, Support], nodes: list[tuple[str | None, Node]], is_level: bool, report: Report
) -> dict[str, Support]:
    """`simple` is a roller, but the first is a pin if nothing else holds the structure sideways."""
    simple = [(name, node) for name, node in nodes if name in supports and _is_simple(node)]
    simple.sort(key=lambda entry: list(supports).index(entry[0]))
    if simple and not any(support.resists("x") for support in supports.values()):
        return supports | {simple[0][0]: replace(supports[simple[0][0]], kind="pin")}
    for name, node in () if is_level else simple:
        cause = f"the simple support at {name} is taken to be a roller, free to move sideways"
        report.notice(node.line, f"{cause}; write `pin` if it is not, or `roller` if it is")
    return supports


def _is_simple(node: Node) -> bool:
    parts = [value for _, value in node.pairs] if isinstance(node, Pairs) else [node]
    return any(isinstance(part, Scalar) and part.word.casefold().startswith("simpl") for part in parts)


def _slope(node: Node, scope: Scope) -> Value:
    """Above -90 degrees and up to 90: a roller holds both ways, so half a turn changes nothing."""
    angle = scope.quantity(node, ROTATION, "angle")
    try:
        return 90 - (90 - degrees(angle)) % 180
    except Mistake as mistake:
        raise Mistake(f"the slope {quoted(scalar(node, '').word)} {mistake.message}", node.line) from None


def _kind(node: Node) -> str:
    word = scalar(node, "a support").word.casefold()
    if word == "hinge":
        cause = "`hinge` could be a support or a joint between members"
        raise Mistake(f"{cause}; write `pin` or `internal hinge`", node.line)
    if word == "spring":
        raise Mistake("a spring needs its stiffness; write it like {spring: 4000}", node.line)
    return keyword(node, vocabulary.SUPPORT_KINDS)


def check_support_moves(support: Support, joint: str, direction: Direction | None, line: int | None) -> None:
    """Refuse a settlement, or with no direction a rotation, that the support could not pass on."""
    mend = "change the support, the joint or the direction"
    if direction is None:
        if not support.holds("rotation"):
            cause = f"no support holds {joint} rigidly against turning, so it cannot be given this rotation"
            raise Mistake(f"{cause}; {mend}", line)
    elif support.angle:
        if not any(restraint.along(direction.x, direction.y) for restraint in support.restraints):
            raise Mistake(f"this settlement runs along the surface that {joint} rolls on; {mend}", line)
    else:
        for axis, way in (("x", "sideways"), ("y", "vertically")):
            if getattr(direction, axis) and not support.resists(axis):
                cause = f"no support holds {joint} {way}, so it cannot be given this settlement"
                raise Mistake(f"{cause}; {mend}", line)
