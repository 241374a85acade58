"""The first lines of a working, from a rectangle's sides, a total load, or a load over several members."""

from __future__ import annotations

from itertools import pairwise

from solutiongen.mechanics import topics
from solutiongen.mechanics.working import EI, Working
from solutiongen.model.loads import DistributedLoad
from solutiongen.model.structure import Member
from solutiongen.model.units import Stated
from solutiongen.model.values import ONE, difference
from solutiongen.working.expression import Expr, Letter, Quantity
from solutiongen.working.printed_values import given, times
from solutiongen.working.steps import Equation, Note
from solutiongen.working.text import Unit


def record_rectangles(working: Working) -> None:
    structure = working.structure
    names: dict[Stated, str] = {structure.inertia: ""} if structure.inertia else {}
    for member in structure.members:
        if member.inertia:
            names.setdefault(member.inertia, member.name)
    for inertia, name in names.items():
        if shape := inertia.rectangle:
            b, d = Quantity(Letter("b"), given(shape.breadth)), Quantity(Letter("d"), given(shape.depth))
            formula = b * d**3 / given(12 * ONE)
            in_letters = {"b", "d"} & set(working.letters or ())
            working.steps.append(
                Equation(
                    Letter("I", name), formula, given(formula.value), inertia.unit, formula=not in_letters
                )
            )
    first = structure.members[0] if structure.members else None
    if first and first.inertia and structure.ei_kind != "valued" and len(names) > 1:
        ratios = [(member.name, times(working.datum(member.ratio), EI)) for member in structure.members]
        common = given(first.inertia.amount / first.ratio), Unit(first.inertia.unit)
        working.add(topics.reference_inertia(inertia=common, ratios=ratios))


def record_intensities(working: Working) -> None:
    """Those that the members' own loads start from, where the question gives something else."""
    unit = "" if working.unitless else working.unit(1, -1)

    def line(name: Letter, expression: Expr, lead: Note) -> None:
        result = working.datum(expression.value)
        working.steps.append(Equation(name, expression, result, unit, lead, formula=False))

    pieces = working.problem.loads_of(DistributedLoad)
    for load in working.problem.stated_loads:
        if not isinstance(load, DistributedLoad):
            continue
        first, last = load.intensity(load.start), load.intensity(load.stop)
        if load.total:
            spread = given(load.total) / given(load.total / first)
            line(Letter("w"), spread, topics.equivalent_udl(member=load.member.name))
        elif load.intensity.degree == 1:
            ends = [{p.member.start, p.member.end} for p in pieces if p.whole is load]
            for (joint,) in (before & after for before, after in pairwise(ends)):
                reach = difference(Member(load.member.start, joint).length, load.start)
                rise = given(last) - given(first) if first else given(last)
                share = rise * given(reach) / given(difference(load.stop, load.start))
                at_joint = given(first) + share if first else share
                line(Letter("w", joint.name), at_joint, topics.load_at_joint(joint=joint))
