"""Refusing mechanisms and impossible movements before solving, and counting redundants."""

from __future__ import annotations

from typing import Any

from solutiongen.model.faults import Fault
from solutiongen.model.kinematics import Kinematics, drift, kinematics, slides_freely
from solutiongen.model.linear import Elimination, subtract_multiple
from solutiongen.model.loads import JointCouple, Settlement
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Structure
from solutiongen.model.values import ONE, Value


def stability_faults(problem: Problem) -> list[Fault]:
    """Why the structure cannot carry its loads by bending; empty if it can."""
    structure = problem.structure
    motion = kinematics(problem, structure.members)
    faults = []

    def report(key: str, message: str) -> None:
        faults.append(Fault(problem.file, problem.lines.get(key, problem.lines.get("loads", 1)), message))

    if moving := _loose_joints(structure, motion):
        hinged = any(end.hinged for end in structure.ends)
        mend = "remove a hinge, add a support or fix one" if hinged else "add a support or fix one"
        if not any(support.holds("x") for support in structure.supports.values()):
            mend = mend if slides_freely(problem) else "nothing holds it sideways, so make one support a pin"
        report(
            "hinges" if hinged and "hinges" in problem.lines else "supports",
            f"this is a mechanism: {'joints' if len(moving) > 1 else 'joint'} {', '.join(moving)} "
            f"can move without any member bending; {mend}",
        )
    for place, load in enumerate(problem.loads):
        if isinstance(load, JointCouple) and not (
            structure.rigid_ends_at(load.joint) or structure.support(load.joint).resists("rotation")
        ):
            report(
                f"loads.{place}",
                f"the couple turns the hinge at {load.joint} as a mechanism, since no member is joined "
                "rigidly there; hinge only the other members' ends, so that one member takes the couple",
            )
    if motion.conflicts:
        causes = [problem.loads[place] for place in motion.conflicts]
        names = dict.fromkeys(
            f"the settlement of {load.joint}"
            if isinstance(load, Settlement)
            else f"the change in length of {load.member.name}"  # type: ignore[union-attr]
            for load in causes
        )
        report(
            f"loads.{motion.conflicts[0]}",
            f"members that cannot stretch are unable to follow {' and '.join(names)}; "
            "free a support in that direction (a roller for a pin), or remove the movement",
        )
    return faults


def _loose_joints(structure: Structure, motion: Kinematics) -> list[str]:
    """The joints that move in some mode in which no member bends and no spring strains."""
    turning = [joint.name for joint in structure.joints if structure.rigid_ends_at(joint.name)]
    system: Elimination[Any] = Elimination([*turning, *motion.modes])
    for name in turning:
        if structure.support(name).resists("rotation"):
            system.add({name: ONE})
        for end in structure.rigid_ends_at(name):
            turns = {prop: drift(mode, end.member) for prop, mode in motion.modes.items()}
            system.add({name: -end.member.length, **turns})
    for name, support in structure.supports.items():
        if support.spring:
            system.add({prop: mode[name, "y"] for prop, mode in motion.modes.items() if (name, "y") in mode})  # type: ignore[index]
    solution = system.solution()
    moving = set()
    for free in system.free:
        shape: dict[Any, Value] = {}
        for prop, mode in motion.modes.items():
            if free in solution[prop]:
                subtract_multiple(shape, solution[prop][free], mode)
        moving |= {freedom.joint for freedom in shape}
    return [joint.name for joint in structure.joints if joint.name in moving]


def redundants(problem: Problem) -> int:
    """The degree of static indeterminacy of a stable structure.

    Forces along a straight beam that nothing pushes sideways are zero, so they do not count.
    """
    structure = problem.structure
    axes = "y" if structure.is_straight and not problem.has_horizontal_load else "xy"
    unknowns = sum(not end.hinged for end in structure.ends) + ("x" in axes) * len(structure.members)
    equations = len(axes) * len(structure.joints)
    for joint in structure.joints:
        support = structure.support(joint.name)
        unknowns += sum(support.resists(axis) for axis in axes)
        equations += bool(structure.rigid_ends_at(joint.name)) and not support.resists("rotation")
    return unknowns - equations
