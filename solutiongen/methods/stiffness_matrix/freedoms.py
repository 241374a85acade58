"""Numbering the freedoms, and how far each joint moves for one unit of each. Here y is upward."""

from __future__ import annotations

from collections import defaultdict
from copy import copy
from dataclasses import dataclass

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.forces.slanted import sloping_rollers
from solutiongen.mechanics.sway.movements import follow_members
from solutiongen.mechanics.sway.shapes import movement_letter, only_slides, page_sign, vectors_of
from solutiongen.methods.stiffness_matrix import topics
from solutiongen.methods.stiffness_matrix.scope import Framework
from solutiongen.model.kinematics import Freedom, Shape
from solutiongen.working.expression import Expr, Letter, Number, Quantity, as_printed, signed
from solutiongen.working.illustrations import DisplacementDiagram
from solutiongen.working.numbering import NumberedArrow, NumberedFreedoms
from solutiongen.working.steps import Figure

_UNIT = Number(1)
_MOST_WITH_ARROWS = 14  # joints of a truss


@dataclass(eq=False)
class Coordinate:
    joint: str
    kind: str  # x, y, rotation, or on a sloping roller `along` or `normal` to its surface
    free: bool = True
    prop: Freedom | None = None  # of a free movement: the one that it alone causes
    code: str = ""  # its number

    @property
    def turns(self) -> bool:
        return self.kind == "rotation"


Shares = dict[Coordinate, Expr]


def rigid_links(analysis: Analysis) -> Analysis:
    """The same, with only the members that keep their length tying the joints together."""
    links = copy(analysis)
    links.skeleton = copy(analysis.skeleton)
    links.skeleton.core = [member for member in analysis.skeleton.core if member.axial_ratio is None]
    return links


class Freedoms:
    """The free ones come first. Held ones are numbered only where the matrices give the reactions."""

    def __init__(self, analysis: Analysis, framework: Framework) -> None:
        self.analysis, self.working, self.framework = analysis, analysis.working, framework
        self.shares: defaultdict[tuple[str, str], Shares] = defaultdict(dict)  # by joint and x, y or rotation
        self._rollers = sloping_rollers(analysis)
        self._sways: dict[Coordinate, Shape] = {}  # those that move more than one joint, or one aslant
        found = [coordinate for joint in framework.joints for coordinate in self._at(joint.name)]
        self.every = sorted(found, key=lambda coordinate: not coordinate.free)
        self.free = [coordinate for coordinate in self.every if coordinate.free]
        for number, coordinate in enumerate(self.every, 1):
            coordinate.code = str(number)

    def _at(self, joint: str) -> list[Coordinate]:
        framework, structure = self.framework, self.analysis.structure
        support, found = structure.support(joint), []
        for axis in "xy" if framework.sideways else "y":
            if shape := framework.motion.modes.get(Freedom(joint, axis)):
                found.append(self._movement(Freedom(joint, axis), shape))
            elif framework.is_complete and support.holds(axis):
                found.append(Coordinate(joint, axis, free=False))
                self.shares[joint, axis][found[-1]] = _UNIT
        if framework.is_complete and joint in self._rollers:
            found.append(Coordinate(joint, "normal", free=False))
            for axis, share in self._rollers[joint].printed.items():
                self.shares[joint, axis][found[-1]] = share
        held = support.holds("rotation")
        if structure.rigid_ends_at(joint) and (framework.is_complete or not held):
            found.append(Coordinate(joint, "rotation", free=not held))
            self.shares[joint, "rotation"][found[-1]] = _UNIT
        return found

    def _movement(self, prop: Freedom, shape: Shape) -> Coordinate:
        coordinate = Coordinate(prop.joint, prop.axis, prop=prop)
        if prop.joint in self._rollers and all(freedom.joint == prop.joint for freedom in shape):
            coordinate.kind, normal = "along", self._rollers[prop.joint].printed
            self.shares[prop.joint, "x"][coordinate] = normal["y"]
            self.shares[prop.joint, "y"][coordinate] = -normal["x"]
            return coordinate
        if len(shape) > 1:
            self._sways[coordinate] = shape
        if only_slides(shape, prop):
            for freedom in shape:
                self.shares[freedom][coordinate] = _UNIT
        return coordinate

    def record(self) -> None:
        """The figure of the numbers, and the geometry of each sway that is more than a slide."""
        working, framework, structure = self.working, self.framework, self.analysis.structure
        sliding = {c: shape for c, shape in self._sways.items() if c.prop and only_slides(shape, c.prop)}
        working.add(topics.matrix_freedoms_heading())
        working.add(
            topics.matrix_freedoms(
                free=len(self.free),
                held=len(self.every) - len(self.free),
                moves=any(not coordinate.turns for coordinate in self.every),
                turns=any(coordinate.turns for coordinate in self.every),
                sideways=framework.sideways,
                keeping=[m for m in framework.core if framework.sideways and not framework.stretches(m)],
                stretches=bool(structure.stretching),
                shared=[(c.code, [f.joint for f in shape]) for c, shape in sliding.items()],
                sloping=[c.joint for c in self.every if c.kind == "along"],
                arms=list(framework.arms),
                hinges=list(dict.fromkeys(end.joint.name for end in structure.ends if end.hinged)),
                units=None if working.unitless else self.analysis.problem.units,
            )
        )
        if self.every:
            arrows = tuple(map(self._arrow, self.every))
            listed = structure.is_truss and len(structure.joints) > _MOST_WITH_ARROWS
            figure = NumberedFreedoms(self.analysis.problem, arrows, working.clockwise > 0, listed)
            working.figure(
                figure, topics.matrix_numbers(held=len(self.free) < len(self.every), listed=listed)
            )
        for place, coordinate in enumerate(c for c in self._sways if c not in sliding):
            self._work_sway(coordinate, first=not place)

    def _arrow(self, coordinate: Coordinate) -> NumberedArrow:
        way = {"x": (1.0, 0.0), "y": (0.0, 1.0)}.get(coordinate.kind)
        if coordinate.kind in ("along", "normal"):
            x, y = (float(self.shares[coordinate.joint, axis][coordinate].value) for axis in "xy")
            way = x, y
        return NumberedArrow(coordinate.joint, way, coordinate.code, coordinate.free)

    def _work_sway(self, coordinate: Coordinate, first: bool) -> None:
        working, prop, shape = self.working, coordinate.prop, self._sways[coordinate]
        assert prop
        with working.aside() as lines:
            known: dict[Freedom, Expr] = {
                prop: Quantity(movement_letter(working, prop), Number(page_sign(prop)))
            }
            moves = follow_members(rigid_links(self.analysis), shape, known, {}, "", {})
        for freedom, move in moves.items():
            self.shares[freedom][coordinate] = signed(page_sign(freedom), as_printed(move))
        vectors = vectors_of(shape, self.framework.joints)
        label = () if all(vectors[prop.joint]) else (Letter("d", coordinate.code),)
        diagram = DisplacementDiagram(self.analysis.problem, vectors, {prop.joint: label}, {}, small=True)
        working.add(topics.matrix_sway_heading(code=coordinate.code))
        note = topics.matrix_sway(prop=prop, first=first)
        working.steps += [Figure(diagram, beside=1 + len(lines)), note, *lines]
