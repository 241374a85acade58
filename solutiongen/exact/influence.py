"""Influence lines, by putting the unit load on the structure and solving it.

Along a member every force is a cubic in the load's place, and by statics a straight line, so a few
solutions fix it. Signs are the fixed ones, and x runs along the path.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache

from solutiongen.exact.moving_loads import InfluenceLine
from solutiongen.exact.spans import Piecewise
from solutiongen.exact.stiffness import ExactSolution, solve_exactly
from solutiongen.model.influence import Effect, Influence, Leg
from solutiongen.model.loads import JointForce, Load, PointLoad
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.problem import Problem
from solutiongen.model.values import ONE, ZERO, Rational, Value, difference, settle


@lru_cache(maxsize=4)
def influence_lines(problem: Problem) -> list[InfluenceLine]:
    influence = problem.influence
    assert influence
    unloaded = replace(problem, loads=(), on_runs=frozenset())

    @cache
    def under(load: Load) -> list[Value]:
        exact = solve_exactly(replace(unloaded, loads=(load,)))
        return [_without_simple_span(exact, effect) for effect in influence.effects]

    stretches: list[list[tuple[Value, Polynomial]]] = [[] for _ in influence.effects]
    for leg in influence.legs:
        shares, loads = _trial_loads(influence, leg)
        share_at_x = Polynomial([-leg.start / leg.length, ONE / leg.length])
        for effect, line, *values in zip(influence.effects, stretches, *map(under, loads), strict=True):
            curve = _through(shares, values, influence.length if effect.is_moment else ONE)
            for stop, own in _on_simple_span(effect, leg):
                line.append((stop, (curve + own).of(share_at_x)))
    return [InfluenceLine(_joined(line), influence) for line in stretches]


def _trial_loads(influence: Influence, leg: Leg) -> tuple[list[Value], list[Load]]:
    """How far along the leg each stands, as a share of it."""
    if not leg.member:
        return [ZERO, ONE], [JointForce(joint.name, ONE) for joint in (leg.first, leg.last)]
    count = 2 if influence.by_statics else 4
    shares = [Rational(2 * n + 1, 2 * count) for n in range(count)]
    return shares, [PointLoad(leg.member, ONE, leg.length * (1 - t if leg.backward else t)) for t in shares]


def _without_simple_span(exact: ExactSolution, effect: Effect) -> Value:
    """At a section, only what the end moments put there, which has no kink or jump as the load passes."""
    if effect.member:
        fixing = exact.spans[effect.member].fixing
        return (fixing if effect.kind == "moment" else fixing.derivative())(effect.at)
    named, end = effect.named, effect.end
    assert named
    if end is None:
        return exact.forces.reactions[named.joint, named.component] or ZERO
    if named.letter == "M":
        return exact.end_moments[end]
    carried = exact.spans[end.member].simple.load_along if end.is_start and not end.member.is_bar else ZERO
    return difference(exact.forces.tensions[end.member] or ZERO, -carried)


def _on_simple_span(effect: Effect, leg: Leg) -> list[tuple[Value, Polynomial]]:
    """The rest, in the share of the leg travelled, with the place where each of its stretches stops."""
    member = effect.member
    if member is None or member is not leg.member:
        return [(leg.stop, Polynomial())]
    behind = Polynomial([ONE, -ONE] if leg.backward else [ZERO, ONE]) * member.cos
    ahead = -behind + member.cos
    if effect.kind == "moment":
        sides = [behind * difference(member.length, effect.at), ahead * effect.at]
    else:
        sides = [-behind, ahead]
    if not effect.point:
        return [(leg.stop, sides[not effect.at])]
    first, second = sides[::-1] if leg.backward else sides
    return [(leg.place_of(effect.at), first), (leg.stop, second)]


def _through(places: Sequence[Value], values: Sequence[Value], scale: Value) -> Polynomial:
    """Lagrange's polynomial."""
    curve = Polynomial()
    for place, value in zip(places, values, strict=True):
        term = Polynomial([ONE])
        for other in places:
            if other != place:
                term *= Polynomial([-other / (place - other), ONE / (place - other)])
        curve += term * value
    return Polynomial(settle(coefficient, scale) for coefficient in curve.coefficients)


def _joined(stretches: Sequence[tuple[Value, Polynomial]]) -> Piecewise:
    """With a break only where the curve changes."""
    breaks, pieces = [ZERO], list[Polynomial]()
    for stop, piece in stretches:
        if pieces and not pieces[-1] + -piece:
            breaks[-1] = stop
        else:
            breaks.append(stop)
            pieces.append(piece)
    return Piecewise(breaks, pieces)
