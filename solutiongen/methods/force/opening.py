"""The degree, the redundants, and the picture of how the structure is made up."""

from __future__ import annotations

from solutiongen.mechanics.equilibrium.bodies import bodies
from solutiongen.mechanics.virtual_work.illustrations import ReleasePlan
from solutiongen.mechanics.virtual_work.systems import Systems
from solutiongen.methods.force import topics
from solutiongen.model.asked import Named
from solutiongen.model.classification import classify

_MOST_SKETCHED = 3


def state_release(systems: Systems) -> None:
    working, structure, release = systems.working, systems.structure, systems.release
    count, level = classify(structure), "x" not in systems.equilibrium.axes
    pieces = len(bodies(structure, structure.members))
    sideways = [
        Named("H", joint) for joint in structure.joint if level and structure.support(joint).resists("x")
    ]
    working.add(topics.release_heading())
    working.add(
        topics.degree(
            reactions=count.reaction_count - len(sideways),
            bars=count.bars,
            loops=count.members - count.member_joints + pieces,
            pieces=pieces,
            pins=count.bar_joints,
            hinges=count.release_count,
            level=level,
            degree=len(release.redundants) + len(release.set_aside),
        )
    )
    if aside := release.set_aside or sideways[1:]:
        exact = working.exact.forces
        undecided = None in exact.reactions.values() or None in exact.tensions.values()
        working.add(
            topics.set_aside(
                forces=aside, counted=not level, undecided=undecided, left=len(release.redundants)
            )
        )
    if release.redundants:
        sprung = [f for f, r in systems.equilibrium.restraints.items() if not r.rigid]
        working.add(
            topics.redundants(
                forces=release.redundants,
                sprung=sprung,
                removed=[joint for joint in structure.supports if not release.held(joint)],
                given=bool(working.problem.redundants),
            )
        )
        whole = len(release.redundants) <= _MOST_SKETCHED
        working.figure(ReleasePlan(working.problem, release, whole), topics.release_plan(whole=whole))
