"""An unknown force on a free body: in its equations, on its figure, and once it is found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.forces.slanted import LineOfAction
from solutiongen.mechanics.loads.actions import Action, components
from solutiongen.mechanics.working import Working
from solutiongen.model.asked import REACTION_LETTERS
from solutiongen.model.structure import Joint, JointOrMember
from solutiongen.model.values import ONE, Value
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition
from solutiongen.working.expression import Expr, Letter, signed
from solutiongen.working.illustrations import CoupleArrow, ForceArrow
from solutiongen.working.steps import Note


@dataclass(frozen=True)
class UnknownForce:
    """A reaction, the force in a hinge, or one of a pair: those of a cut bar or of an opened loop."""

    unknown: Unknown
    on: JointOrMember
    joint: Joint
    component: str  # x, y or moment; or, along a `line`, normal or bar
    sign: int = 1
    line: LineOfAction | None = None

    def share(self, analysis: Analysis, about: Joint | None, axis: str) -> tuple[Value, Expr]:
        """What a unit of it adds to the moments about a joint, or else to the forces along the axis."""
        if line := self.line:
            return (
                line.lever(analysis, self.joint, about) if about else (line.exact[axis], line.printed[axis])
            )
        if about is None:
            share = ONE * (self.component == axis)
        elif self.component == "moment":
            share = ONE * analysis.working.clockwise
        else:
            share = self.joint.lever(about, ONE * (self.component == "x"), ONE * (self.component == "y"))
        return self.sign * share, analysis.working.datum(self.sign * share)

    def action(self, analysis: Analysis, size: Expr) -> Action:
        return reaction_action(analysis, self.joint.name, self.component, signed(self.sign, size))


def balance(
    analysis: Analysis,
    lead: Note,
    loads: Sequence[Action],
    forces: Sequence[UnknownForce],
    about: Joint | None,
    axis: str = "",
    in_symbols: bool = True,
) -> Condition:
    """Clockwise moments about a joint, or forces along an axis. A pair that is all on the body cancels."""
    known = analysis.actions.moments(loads, about) if about else components(loads, axis)
    condition, count = Condition(lead, known, in_symbols=in_symbols), Counter(f.unknown for f in forces)
    for force in sorted(forces, key=lambda force: not force.line):
        if count[force.unknown] == 1:
            condition.add(force.unknown, *force.share(analysis, about, axis))
    return condition


def reaction_letter(joint: str, component: str) -> Letter:
    return Letter(REACTION_LETTERS[component], joint)


def reaction_action(analysis: Analysis, joint: str, component: str, size: Expr) -> Action:
    at = analysis.structure.joint[joint]
    if component == "moment":
        return Action((at.x, at.y), couple=analysis.working.turning(size))
    return Action((at.x, at.y), x=size) if component == "x" else Action((at.x, at.y), y=size)


def arrows(
    working: Working, letters: Mapping[tuple[str, str], Letter]
) -> tuple[tuple[ForceArrow, ...], tuple[CoupleArrow, ...]]:
    """Each in its positive sense, by joint and component."""
    forces, couples = [], []
    for (joint, component), letter in letters.items():
        if component == "moment":
            couples.append(CoupleArrow(joint, working.clockwise > 0, (letter,)))
        else:
            forces.append(ForceArrow(joint, (float(component == "x"), float(component == "y")), (letter,)))
    return tuple(forces), tuple(couples)
