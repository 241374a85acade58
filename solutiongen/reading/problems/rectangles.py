"""The second moment of area of a rectangle typed as `300 x 500 mm`, breadth first."""

from __future__ import annotations

import re

from solutiongen.model.units import Rectangle, Stated
from solutiongen.model.values import ONE, sample
from solutiongen.reading import vocabulary
from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.text.nodes import Node, Pairs, Scalar, scalar
from solutiongen.reading.values.quantities import Quantity
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import DEPTH, INERTIA, LENGTH

_SIDES = re.compile(
    r"(?i)(.+?)((?: wide)?(?: x | by | ?× ?|(?<=[\dm])x ?(?=[\d.])| x(?=[\d.])))(.+?)( deep)?"
)
_SIDE = r"[0-9.]+ ?(?:mm|cm|m|in)"
_UNMISTAKABLE = re.compile(rf"(?:{_SIDE}|[0-9.]+) ?(?:[x×] ?{_SIDE}|x ?[0-9.]+)")
_FLATTEST = 100


def is_rectangle(node: Node) -> bool:
    return isinstance(node, Scalar) and bool(_SIDES.fullmatch(node.word[:400]))


def as_inertia(node: Node) -> Pairs:
    """The value of an `I` that stands for this rectangle."""
    return Pairs(((Scalar("section", node.line), node),), node.line)


def rectangle_in(inertia: Node) -> Node | None:
    """The text of `{section: ...}`, or a stiffness that can be nothing else, such as `300 x 500 mm`."""
    if isinstance(inertia, Scalar) and _UNMISTAKABLE.fullmatch(inertia.word):
        return inertia
    only = inertia.pairs if isinstance(inertia, Pairs) and len(inertia.pairs) == 1 else ()
    return next((node for key, node in only if vocabulary.STIFFNESS.find(key.word) == "section"), None)


def read_rectangle(node: Node, scope: Scope) -> tuple[Quantity, Stated]:
    text = scalar(node, "`section`")
    if not (found := _SIDES.fullmatch(text.word[:400])):
        mend = "write its breadth and depth like `300 x 500 mm`, or give `I` in place of `section`"
        raise Mistake(f"{quoted(text.text)} is not a rectangle; {mend}", node.line)
    nodes = [Scalar(found[1], node.line), Scalar(found[3], node.line)]
    scope.inner[text] = nodes[0], " x ", nodes[1]
    breadth, depth = sides = [scope.positive(side, DEPTH, "section") for side in nodes]
    measured = next((side for side in (depth, breadth) if side.typed), None)
    size, unit = ONE, scope.units.length
    if measured and measured.typed:
        size, unit = measured.value / measured.typed[0], measured.typed[1]
    # The unit of one side serves for a bare other.
    b, d = (side.value if not side.bare else side.value * size for side in sides)
    if not sample(d) / _FLATTEST < sample(b) < sample(d) * _FLATTEST:
        cause = f"one side of {quoted(text.text)} is over {_FLATTEST} times the other"
        raise Mistake(f"{cause}; give each its own unit", node.line)
    for side_node, side, length in zip(nodes, sides, (b, d), strict=True):
        if not side.bare:
            scope.typed[side_node] = side.typed or (length, scope.units.length)
    calculator = scope.calculator
    cube = calculator.power(Quantity(d, LENGTH), Quantity(ONE * 3))
    value = calculator.product(Quantity(b / 12, LENGTH), cube).value
    inertia = Quantity(value, INERTIA.dimensions[0])
    if breadth.bare and depth.bare:
        scope.sizes.append((text, DEPTH, "section", Quantity(d)))
    return inertia, Stated(value, value / size**4, f"{unit}^4", Rectangle(b / size, d / size, unit))
