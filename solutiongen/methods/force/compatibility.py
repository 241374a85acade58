"""The equations that close each release, and the redundants that they give."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.mechanics.virtual_work.illustrations import ReleaseMovements
from solutiongen.mechanics.virtual_work.shapes import deflected_shapes
from solutiongen.methods.force import topics
from solutiongen.methods.force.flexibility import Flexibility, Pair
from solutiongen.model.asked import Named
from solutiongen.working.equations import topics as equation_topics
from solutiongen.working.equations.simultaneous import Numbered, Unknown, solve_simultaneous, write_numbered
from solutiongen.working.expression import NOTHING, Expr, Quantity, kept_whole, total_of_nonzero
from solutiongen.working.form import Form
from solutiongen.working.printed_values import times
from solutiongen.working.steps import Relation

_MOST_SKETCHED, _MOST_JOINTS_SKETCHED = 3, 16


def find_redundants(flexibility: Flexibility, coefficients: Mapping[Pair, Expr]) -> dict[Named, Quantity]:
    working, products, systems = flexibility.working, flexibility.products, flexibility.systems
    redundants, restraints = systems.release.redundants, systems.equilibrium.restraints
    unknowns = [
        Unknown(working.unknown("X", str(number)), working.unit(1, int(force.letter == "M")))
        for number, force in enumerate(redundants, 1)
    ]
    moved = {f: products.support_movement(f) if f in restraints else NOTHING for f in redundants}
    springs = {f: restraints[f].stiffness if f in restraints else None for f in redundants}
    working.add(topics.compatibility_heading())
    if len(redundants) <= _MOST_SKETCHED and len(systems.structure.joints) <= _MOST_JOINTS_SKETCHED:
        working.figure(_movements(flexibility), topics.release_movements(count=len(redundants)))
    working.add(
        topics.compatibility(
            count=len(redundants),
            moved=any(size.value for size in moved.values()),
            sprung=any(springs.values()),
            rigidity=flexibility.rigidity.symbol,
        )
    )
    equations = []
    for i, (force, own) in enumerate(zip(redundants, unknowns, strict=True), 1):
        terms = (
            times(coefficients[i, j], u.letter) for j, u in enumerate(unknowns, 1) if coefficients[i, j].value
        )
        left = total_of_nonzero([coefficients[i, 0], *terms])
        gaps: list[Expr] = [kept_whole(moved[force])]
        if stiffness := springs[force]:
            gaps.append(-(own.letter / working.datum(stiffness)))
        gap = total_of_nonzero(gaps)
        lead = topics.closes(
            force=force,
            alone=len(systems.structure.ends_at[force.joint]) <= 2,
            moved=bool(moved[force].value),
            sprung=bool(stiffness),
        )
        if gap is NOTHING:
            equations.append(Numbered(working.next_label(), Form.of(left.value)))
            working.add(Relation(left, NOTHING, equations[-1].label, lead))
        else:
            right = flexibility.rigidity.printed * gap
            working.add(Relation(left, right, lead=lead))
            equations.append(
                write_numbered(working, Form.of(left.value) + -right.value, equation_topics.that_is())
            )
    if len(unknowns) > 1:
        working.add(equation_topics.elimination(several=True, none=False))
    return dict(zip(redundants, solve_simultaneous(working, unknowns, equations), strict=True))


def _movements(flexibility: Flexibility) -> ReleaseMovements:
    systems, cases = flexibility.systems, range(len(flexibility.cases))
    names = tuple(tuple((flexibility.name((i, j), False),) for i in cases[1:]) for j in cases)
    shapes = deflected_shapes(systems, flexibility.cases)
    return ReleaseMovements(systems.working.problem, systems.release, tuple(shapes), names)
