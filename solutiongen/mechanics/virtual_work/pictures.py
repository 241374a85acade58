"""A system of forces as figures: its loads and reactions, and its bending moments."""

from __future__ import annotations

from solutiongen.mechanics.bending.plots import heights, label, ordinates, spaced
from solutiongen.mechanics.equilibrium.equations import tension
from solutiongen.mechanics.forces.solved import size_of
from solutiongen.mechanics.virtual_work import topics
from solutiongen.mechanics.virtual_work.illustrations import SystemForces, SystemMoments
from solutiongen.mechanics.virtual_work.release import Release
from solutiongen.mechanics.virtual_work.stretches import Moments, Stretch, breaks
from solutiongen.mechanics.virtual_work.system import ForceSystem
from solutiongen.mechanics.virtual_work.systems import Systems
from solutiongen.model.asked import Named
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, lettered
from solutiongen.working.expression import Expr, as_polynomial
from solutiongen.working.illustrations import CoupleArrow, Curve, ForceArrow, Plot
from solutiongen.working.steps import Figure, Step
from solutiongen.working.text import Text

_MOST_DRAWN_WHOLE = {"beam": 3, "frame": 7, "truss": 15}


def pictures(systems: Systems, system: ForceSystem, own: bool = False) -> list[Figure]:
    """`own` is for the forces of the structure itself, which are drawn without its releases."""
    working, case = systems.working, system.case
    release = Release(systems.structure) if own else systems.release
    members = _drawn(systems, system)
    forces, couples = [], []
    for force, restraint in systems.equilibrium.restraints.items():
        if force in system.found and system.force(force).value and force != case.unit:
            sense, text = size_of(working, system.force(force), system.unit(1, int(force.letter == "M")))
            if force.letter == "M":
                couples.append(CoupleArrow(force.joint, sense * working.clockwise > 0, text))
            else:
                forces.append(
                    ForceArrow(force.joint, (sense * float(restraint.x), sense * float(restraint.y)), text)
                )
    bars = [bar for bar in members if bar.is_bar and bar not in release.cuts]
    labels: dict[str, Text] = {bar.name: (label(system.force(tension(bar))),) for bar in bars}
    drawn = SystemForces(working.problem, release, members, case.unit, tuple(forces), tuple(couples), labels)
    symbol = system.letter("N") if bars else None
    redundant = case.number if isinstance(case.unit, Named) else ""
    caption = topics.system_caption(
        real=not case.unit,
        released=bool(release.redundants),
        redundant=redundant,
        bars=symbol,
        unit=system.unit(1, 0),
    )
    figures = [Figure(drawn, caption)]
    if systems.stretches:
        plots = {m: _plot(systems.moments(system), m) for m in members if not m.is_bar}
        if any(height for plot in plots.values() for _, height in plot.curve):
            diagram = SystemMoments(working.problem, release, tuple(plots), plots, working.moment_side)
            figures.append(
                Figure(diagram, topics.moments_caption(name=system.letter("M"), unit=system.unit(1, 1)))
            )
    return figures


def with_pictures(systems: Systems, system: ForceSystem, lines: list[Step]) -> list[Step]:
    """The lines stand beside a figure that is alone, and under two."""
    figures = pictures(systems, system)
    if len(figures) == 1 and not any(isinstance(line, Figure) for line in lines):
        figures[0].beside = len(lines)
    return [*figures, *lines]


def _drawn(systems: Systems, system: ForceSystem) -> tuple[Member, ...]:
    """Of a large structure, a unit redundant shows only the part that it strains."""
    structure = systems.structure
    everything = structure.members_and_bars
    kind = "truss" if structure.is_truss else "beam" if structure.is_straight else "frame"
    if not isinstance(system.case.unit, Named) or len(everything) <= _MOST_DRAWN_WHOLE[kind]:
        return everything
    strained = {force.end.member for force in system.case.true if force.end}
    return tuple(member for member in everything if member in strained) or everything


def _plot(moments: Moments, member: Member) -> Plot:
    runs: list[Curve] = []
    marks: list[tuple[Value, Expr]] = []
    for stretch in (stretch for stretch in moments.stretches if stretch.member is member):
        formula = as_polynomial(moments.over(stretch).value)
        places = spaced(float(stretch.start), float(stretch.stop), 12 if formula.degree > 1 else 1)
        length = float(stretch.length)
        points = [(x if stretch.origin.is_start else length - x, y) for x, y in heights(formula, places)]
        runs.append(points if stretch.origin.is_start else points[::-1])
        marks += [(stretch.turned(x), moments.at(stretch, x)) for x in _marked(moments, stretch)]
    return Plot([point for run in sorted(runs) for point in run], ordinates(marks))


def _marked(moments: Moments, stretch: Stretch) -> list[Value]:
    """Its ends, and the top of a parabola that stands well clear of them."""
    start, stop = stretch.start, stretch.stop
    formula = as_polynomial(moments.over(stretch).value)
    kinks = {
        ZERO,
        stretch.length,
        *map(stretch.turned, breaks(moments.system.case.applied.across.get(stretch.member, ()))),
    }
    ends = [x for x in (start, stop) if x in kinks]
    if formula.degree != 2:
        return ends
    top = -formula.coefficients[1] / (2 * formula.coefficients[2])
    share = (top - start) / (stop - start)
    return [*ends, top] if not lettered(share) and 0.15 < float(share) < 0.85 else ends
