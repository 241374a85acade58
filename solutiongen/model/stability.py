"""Refusing mechanisms and impossible movements before solving, and counting redundants."""

from __future__ import annotations

from solutiongen.model.classification import classify, mechanisms
from solutiongen.model.faults import Fault
from solutiongen.model.kinematics import Freedom, kinematics, slides_freely
from solutiongen.model.loads import JointCouple, Movement, Settlement
from solutiongen.model.problem import Problem


def stability_faults(problem: Problem) -> list[Fault]:
    """Why the structure cannot carry its loads; empty if it can."""
    if problem.only_classifies:
        return []
    structure = problem.structure
    faults = []

    def report(key: str, message: str) -> None:
        faults.append(Fault(problem.file, problem.lines.get(key, problem.lines.get("loads", 1)), message))

    if mechanism := _mechanism(problem):
        hinged = any(end.hinged for end in structure.ends) and "hinges" in problem.lines
        short_of_bars = structure.is_truss and classify(structure).reaction_count >= 3
        report("hinges" if hinged else "bars" if short_of_bars else "supports", mechanism)
    for place, load in enumerate(problem.loads):
        if isinstance(load, JointCouple) and not structure.ends_at[load.joint]:
            cause = f"only bars reach {load.joint}, and their pins cannot take a couple"
            report(f"loads.{place}", f"{cause}; give it as two opposite forces at joints")
        elif isinstance(load, JointCouple) and not (
            structure.rigid_ends_at(load.joint) or structure.support(load.joint).resists("rotation")
        ):
            report(
                f"loads.{place}",
                f"the couple turns the hinge at {load.joint} as a mechanism, since no member is joined "
                "rigidly there; hinge only the other members' ends, so that one member takes the couple",
            )
    moved = any(isinstance(load, Movement) for load in problem.loads)
    if conflicts := moved and kinematics(problem, structure.members).conflicts:
        causes = [problem.loads[place] for place in conflicts]
        names = dict.fromkeys(
            f"the settlement of {load.joint}"
            if isinstance(load, Settlement)
            else f"the change in length of {load.member.name}"  # type: ignore[union-attr]
            for load in causes
        )
        report(
            f"loads.{conflicts[0]}",
            f"members that cannot stretch are unable to follow {' and '.join(names)}; "
            "free a support in that direction (a roller for a pin), or remove the movement",
        )
    return faults


def _mechanism(problem: Problem) -> str | None:
    structure = problem.structure
    slides = slides_freely(problem)
    held = [Freedom(structure.joints[0].name, "x")]
    shapes = mechanisms(structure, held) if slides else classify(structure).mechanisms
    if not shapes:
        return None
    loose = {freedom.joint for shape in shapes for freedom in shape}
    moving = [joint.name for joint in structure.joints if joint.name in loose]
    strain, mend = "member bending", "add a support or fix one"
    if structure.is_truss:
        strain, mend = "bar stretching", "add a bar or a support, so that the bars form triangles"
    elif any(end.hinged for end in structure.ends):
        mend = f"remove a hinge, {mend}"
    if structure.members and structure.bars:
        strain, mend = "member bending or any bar stretching", f"add a bar, {mend}"
    if not slides and not any(support.resists("x") for support in structure.supports.values()):
        mend = "nothing holds it sideways, so make one support a pin"
    return (
        f"this is a mechanism: {'joints' if len(moving) > 1 else 'joint'} {', '.join(moving)} "
        f"can move without any {strain}; {mend}"
    )


def redundants(problem: Problem) -> int:
    """The degree of static indeterminacy of a stable structure, under these loads.

    Forces along a straight beam that nothing pushes sideways are zero, so they do not count.
    """
    structure = problem.structure
    degree = classify(structure).excess
    if problem.force_axes == "y":
        sideways = sum(support.resists("x") for support in structure.supports.values())
        return degree - (len(structure.members) + sideways - len(structure.joints))
    return degree
