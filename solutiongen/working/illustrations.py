"""What the working asks to have drawn. The `figures` package turns each into a scene.

Positions and heights are floats in the problem's units (letters at their sample values). Every
number to be printed arrives as the expression that the working printed, so figure and text agree.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from solutiongen.model.influence import Effect, Leg
from solutiongen.model.kinematics import Freedom
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Joint, Member
from solutiongen.working.steps import Illustration
from solutiongen.working.text import Text

Vector: TypeAlias = tuple[float, float]
# (distance from the member's start, height) in order of distance; a jump repeats the distance.
Curve: TypeAlias = list[Vector]


@dataclass(frozen=True)
class ProblemFigure(Illustration):
    """Supports, hinges, every load and movement, dimensions, joint names, stiffnesses, sections."""

    problem: Problem


@dataclass(frozen=True)
class FixedEndSketch(Illustration):
    """One member laid level, the right way up, with its loads; small enough to stand beside text."""

    problem: Problem
    member: Member
    ends: tuple[str, str]  # each `fixed`, `pin` or `free`
    moments: tuple[Text, Text]  # names for the end moments, drawn in the style's positive sense; may be empty
    drift: float = 0.0  # only its sign counts: positive puts the right-hand end lower
    drift_label: Text = ()


@dataclass(frozen=True)
class SwayPlan(Illustration):
    """frame = held frame + C1 x sway 1 + ..., as a row of small sketches."""

    problem: Problem
    props: tuple[Freedom, ...]
    shapes: tuple[dict[str, Vector], ...]  # joint movements of each sway case
    multipliers: tuple[Text, ...]


@dataclass(frozen=True)
class DisplacementDiagram(Illustration):
    """The frame, and over it its chords moved by `movements` (joint -> dx, dy, to be exaggerated).

    Members with a joint missing from `movements` are cantilever arms, drawn in place only.
    """

    problem: Problem
    movements: dict[str, Vector]
    joint_labels: dict[str, Text]  # beside the arrow from a joint to its new place
    member_labels: dict[Member, Text]  # each member's drift
    props: tuple[Freedom, ...] = ()  # the props that hold
    small: bool = False  # to stand beside text


@dataclass(frozen=True)
class DisplacementTriangle(Illustration):
    """The joints' movements (dx, dy) from one origin; a side joins the ends of each member that turns."""

    problem: Problem
    movements: dict[str, Vector]
    sides: tuple[Member, ...]
    drop: str = "v"  # the letter for a movement downward


@dataclass(frozen=True)
class LoadSplit(Illustration):
    """The loads of `problem` = those of `symmetric` + those of `antisymmetric`, as a row of sketches."""

    problem: Problem
    symmetric: Problem
    antisymmetric: Problem
    props: tuple[Freedom, ...] = ()


@dataclass(frozen=True)
class MechanismSketch(Illustration):
    problem: Problem
    movements: dict[str, Vector]  # of every joint, to any scale


@dataclass(frozen=True)
class ForceArrow:
    joint: str
    direction: Vector  # a unit vector, the way the arrow points
    label: Text
    pulls: bool = False  # it starts at the joint, as a cut bar's tension does


@dataclass(frozen=True)
class CoupleArrow:
    joint: str
    clockwise: bool
    label: Text


@dataclass(frozen=True)
class FreeBody(Illustration):
    """Some members and joints cut free: no supports, their own loads, and the given arrows."""

    problem: Problem
    members: tuple[Member, ...]  # drawn with their span loads
    loaded_joints: tuple[str, ...]  # drawn with their joint forces and couples
    forces: tuple[ForceArrow, ...]
    couples: tuple[CoupleArrow, ...] = ()
    stubs: tuple[Member, ...] = ()  # members cut close to a loaded joint, shown as a short stub
    small: bool = False  # to stand beside text
    axis: str = ""  # `x` or `y`, to draw only the forces that have a part along it


@dataclass(frozen=True)
class Cut:
    """A member or bar cut through, and what acts on the piece left at `joint`. No label, no arrow."""

    joint: str
    toward: str  # the joint at its other end
    axial: Text = ()
    pushes: bool = False  # draw the axial force as a compression
    slope: tuple[Text, ...] = ()  # the run, rise and hypotenuse of its slope triangle
    shear: Text = ()
    shear_direction: Vector = (0.0, 0.0)
    moment: Text = ()
    clockwise: bool = True


@dataclass(frozen=True)
class JointFreeBody(Illustration):
    """One joint cut free; small enough for two to stand beside text."""

    problem: Problem
    joint: str
    cuts: tuple[Cut, ...]
    forces: tuple[ForceArrow, ...] = ()
    couples: tuple[CoupleArrow, ...] = ()
    loads: Literal["forces", "couples", "all", "none"] = "forces"  # which of the problem's to draw
    axes: str = "xy"  # a load with no part along these is left out


@dataclass(frozen=True)
class CutTruss(Illustration):
    """A section through a truss: one side as a free body with its loads, and the next joints faint."""

    problem: Problem
    joints: tuple[str, ...]  # those of the free body
    cuts: tuple[Cut, ...]
    forces: tuple[ForceArrow, ...] = ()
    poles: tuple[tuple[str, Vector], ...] = ()  # named points, other than joints, where cut bars' lines meet


@dataclass(frozen=True)
class SolvedStructure(Illustration):
    """The structure off its supports, with its loads and its reactions as they act."""

    problem: Problem
    forces: tuple[ForceArrow, ...]
    couples: tuple[CoupleArrow, ...] = ()
    labels: dict[str, Text] = field(default_factory=dict)  # by the name of a bar or member
    loaded: bool = True  # False leaves out the problem's loads, as for a unit load among `forces`
    small: bool = False  # half the width of the page, if it can be read at that


@dataclass(frozen=True)
class SideBySide(Illustration):
    """Small figures in a row, and in further rows if they are wider than `width` points."""

    parts: tuple[Illustration, ...]
    width: float = 250.0


@dataclass(frozen=True)
class Ordinate:
    at: float
    height: float
    label: Text


@dataclass(frozen=True)
class Plot:
    """One member's part of a diagram."""

    curve: Curve
    ordinates: tuple[Ordinate, ...] = ()  # peaks, ends and both sides of jumps
    zeros: tuple[tuple[float, Text], ...] = ()  # where the curve crosses the axis, and that distance
    fixing: Curve = field(default_factory=list)  # the fixing moments, where `curve` is the free moments


@dataclass(frozen=True)
class Diagram(Illustration):
    """Shear, moment or axial force, under a beam or on a frame's own shape.

    Heights carry the sign that the page prints. Positive ones go to the member's left-hand side
    (above a beam) if `positive_side` is 1, and to its right-hand side if it is -1.
    """

    problem: Problem
    quantity: Literal["shear", "moment", "overlay", "axial"]
    plots: dict[Member, Plot]
    positive_side: int = 1
    part: Literal["", "beams", "columns"] = ""  # a frame of many storeys has a diagram for each


@dataclass(frozen=True)
class LoadedBeam(Illustration):
    """The beam and its loads without dimensions, to head the diagrams that align under it."""

    problem: Problem


@dataclass(frozen=True)
class DeflectedShape(Illustration):
    problem: Problem
    movements: dict[Member, list[tuple[float, Vector]]]  # (distance along the member, (dx, dy))
    marks: tuple[tuple[Member, float, Text], ...] = ()  # labelled places on the deflected line
    contraflexure: tuple[tuple[Member, float], ...] = ()


@dataclass(frozen=True)
class AreaPiece:
    outline: Curve  # a closed polygon
    centroid: float
    label: Text
    on_chord: bool = False  # its outline is a curve, and then the way back along what it stands on


@dataclass(frozen=True)
class AreaDiagram(Illustration):
    """A member's moment diagram, laid level, cut into numbered pieces."""

    problem: Problem
    member: Member
    plot: Plot
    pieces: tuple[AreaPiece, ...]
    positive_side: int = 1


class Axle(NamedTuple):
    number: int  # in the train, from 0
    at: float
    on_path: bool


@dataclass(frozen=True)
class InfluenceDiagram(Illustration):
    """Distances are along the path of the problem's moving loads."""

    problem: Problem
    plot: Plot
    axles: tuple[Axle, ...] = ()
    covered: tuple[tuple[float, float], ...] = ()  # by the live load


@dataclass(frozen=True)
class MovingLoadsFigure(Illustration):
    problem: Problem


@dataclass(frozen=True)
class ReleasedShape(Illustration):
    """A straight beam given a unit movement at `effect`. Heights are upward; a section parts a curve."""

    problem: Problem
    effect: Effect
    curves: dict[Member, list[Curve]]


@dataclass(frozen=True)
class UnitLoadBody(Illustration):
    """Some members and joints cut free. A cut whose joint is not among them is at a member's own end."""

    problem: Problem
    members: tuple[Member, ...]
    joints: tuple[str, ...]
    cuts: tuple[Cut, ...]
    forces: tuple[ForceArrow, ...]
    couples: tuple[CoupleArrow, ...]
    legs: tuple[Leg, ...]  # the path, as far as the leg that the unit load is drawn on
    poles: tuple[Joint, ...]  # points, other than joints, that moments are taken about
