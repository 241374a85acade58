"""The figure for each free body of a truss. An unknown bar pulls, and a known force acts the way it does."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.mechanics.forces.solved import size_of
from solutiongen.mechanics.trusses.balances import Balances
from solutiongen.mechanics.trusses.bodies import Balance, Body
from solutiongen.mechanics.trusses.terms import Terms
from solutiongen.mechanics.trusses.truss import Force, Pull
from solutiongen.working.expression import Number, Trig
from solutiongen.working.form import Form
from solutiongen.working.illustrations import Cut, CutTruss, ForceArrow, FreeBody, JointFreeBody
from solutiongen.working.steps import Illustration
from solutiongen.working.text import Text


def free_body(writer: Balances, body: Body, balances: Sequence[Balance]) -> Illustration:
    """As things stand before `balances` are solved."""
    terms = writer.terms
    problem = terms.truss.problem
    written = [part for balance in balances for part in balance.parts or (balance,) if part.body is body]
    used = {force for balance in written for force in balance.terms}
    cuts = tuple(_cut(terms, pull, pull.force in used) for pull in body.bars)
    arrows = tuple(filter(None, (_arrow(terms, pull) for pull in body.pulls if not pull.toward)))
    if body.is_joint:
        return JointFreeBody(problem, body.joints[0], cuts, arrows)
    if body.is_whole:
        return FreeBody(problem, problem.structure.bars, body.joints, arrows)
    points = [(writer.pole_name(b), terms.pole(b)) for b in written if b.meeting]
    poles = tuple((name, (float(x), float(y))) for name, (x, y) in points)
    return CutTruss(problem, body.joints, cuts, arrows, poles)


def _label(terms: Terms, force: Force, unit: str = "") -> tuple[int, Text]:
    """Its sense and its size, or else its name. One that is known to be zero has neither."""
    found = terms.found.get(force)
    if found is None or isinstance(found.value, Form):
        return 1, (terms.letters[force],)
    return size_of(terms.working, found, unit) if found.value else (1, ())


def _cut(terms: Terms, pull: Pull, resolved: bool) -> Cut:
    sense, label = _label(terms, pull.force)
    sides: tuple[Text, ...] = ()
    if label and resolved and all(pull.way) and not isinstance((slope := terms.slope(pull)).run, Trig):
        # A root or a decimal would crowd the figure, and follows from the other two sides.
        is_whole = isinstance(slope.hypotenuse, Number) and not slope.hypotenuse.places
        sides = ((slope.run,), (slope.rise,), (slope.hypotenuse,))[: 2 + is_whole]
    return Cut(pull.joint, pull.toward, label, pushes=sense < 0, slope=sides)


def _arrow(terms: Terms, pull: Pull) -> ForceArrow | None:
    sense, label = _label(terms, pull.force, "" if terms.unit_load else terms.working.unit(1, 0))
    way = sense * float(pull.way[0]), sense * float(pull.way[1])
    return ForceArrow(pull.joint, way, label) if label else None
