"""From the bending moment to the curvature: steps in the stiffness, and differences in temperature."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from solutiongen.mechanics.deflections.beam import Beam
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND
from solutiongen.methods.macaulay import topics
from solutiongen.methods.macaulay.terms import Term, of_spread, unrounded
from solutiongen.model.loads import Gradient
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, sample
from solutiongen.working.expression import (
    Applied,
    Letter,
    Quotient,
    X,
    as_printed,
    folded,
    signed,
    split_sign,
    total,
)
from solutiongen.working.printed_values import times
from solutiongen.working.steps import Equation, Relation


def curvature_terms(beam: Beam, moments: list[Term]) -> list[Term]:
    """EI times the sagging curvature, where EI is the rigidity that the others are multiples of."""
    terms = [replace(t, divisor=t.divisor * beam.member_at(t.at, BEYOND).ratio) for t in moments]
    steps = [(before, after) for before, after in pairwise(beam.members) if before.ratio != after.ratio]
    if moments and any(member.ratio != 1 for member in beam.members):
        ratio = times(beam.working.datum(beam.members[0].ratio), Letter("EI"))
        beam.working.add(topics.own_stiffness(stepped=bool(steps), rigidity=ratio))
    for before, after in steps:
        if any(term.at < beam.start_of(after) for term in moments):
            terms += _at_a_step(beam, before, after)
    for load in beam.working.problem.loads_of(Gradient):
        terms += _warmed(beam, load)
    return sorted(terms, key=lambda term: sample(term.at))


def _at_a_step(beam: Beam, before: Member, after: Member) -> list[Term]:
    """The terms so far run on over the old stiffness, so the difference that the new one makes is added."""
    working, x, joint = beam.working, beam.start_of(after), after.start.name
    rigidities = [times(working.datum(member.ratio), Letter("EI")) for member in (before, after)]
    working.add(topics.stiffness_step(joint=joint, before=rigidities[0], after=rigidities[1]))
    moment, shear = signed(working.sagging, folded(beam.moment(x, BEFORE))), folded(beam.shear(x, BEFORE))
    carried = [Term(as_printed(size), x, power) for power, size in enumerate((moment, shear)) if size.value]
    carried += of_spread(working, beam.intensity(x, BEFORE), x)
    if not carried:
        working.add(topics.nothing_carried())
        return []
    name = Applied(Letter("m", joint), X)
    working.add(Relation(name, total(term.bracketed(working) for term in carried), lead=topics.carried_on()))
    change = ONE / after.ratio - ONE / before.ratio
    shares = [1 / working.datum(m.ratio) if m.ratio != 1 else working.datum(ONE) for m in (after, before)]
    factor = unrounded(working, change)
    lead = topics.step_factor(joint=joint)
    working.add(Equation(Letter("f", joint), shares[0] - shares[1], factor, lead=lead, formula=False))
    sign, size = split_sign(factor)
    above, below = (
        (size.numerator.value, size.denominator.value) if isinstance(size, Quotient) else (size.value, ONE)
    )
    return [
        replace(term, size=unrounded(working, sign * term.size.value * above), divisor=term.divisor * below)
        for term in carried
    ]


def _warmed(beam: Beam, load: Gradient) -> list[Term]:
    working, member = beam.working, load.member
    size = working.line(
        Letter("EI*kappa", member.name),
        working.ei * working.warming_strain(load) / working.named("d", load.depth),
        unit=working.unit(1, 1),
        lead=topics.free_curvature(member=member.name),
    ).printed
    start, stop = beam.start_of(member), beam.joints[member.end.name]
    return [Term(size, start, 0), *([Term(-size, stop, 0)] if stop != beam.length else [])]
