"""The terms of an equation of equilibrium, with the unit load at x."""

from __future__ import annotations

from solutiongen.mechanics.equilibrium.equations import Balance, Way
from solutiongen.mechanics.working import Working
from solutiongen.methods.influence_lines.line import LinePiece, printed
from solutiongen.methods.influence_lines.route import InfluenceRoute
from solutiongen.model.asked import Named
from solutiongen.model.influence import Leg
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import Joint, Member
from solutiongen.model.values import (
    ONE,
    ZERO,
    Value,
    difference,
    is_long,
    lettered,
    sample,
    settle,
    square_root,
)
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Number,
    Root,
    X,
    as_polynomial,
    kept_whole,
    sign_of,
    signed,
    total_of_nonzero,
)
from solutiongen.working.printed_values import times
from solutiongen.working.rounding import is_simple

UNIT_LOAD = kept_whole(Number(1))


class Terms:
    def __init__(self, working: Working, route: InfluenceRoute) -> None:
        self.working, self.equilibrium = working, route.equilibrium
        self.wholes = {piece: member for member, pieces in route.pieces.items() for piece in pieces}

    def coefficient(self, balance: Balance, force: Named) -> Expr:
        """Where a slope comes into it, as a lever arm times a side over the hypotenuse."""
        value = balance.coefficients[force]
        crossing = next(crossing for crossing in balance.crossings if crossing.force == force)
        ways = [way.of for way in (crossing.way, balance.sums) if isinstance(way, Way)]
        sloping = [member for member in ways if isinstance(member, Member) and member.inclined]
        if len(sloping) != 1:
            return printed(self.working, value)
        member, pole = sloping[0], balance.sums
        if isinstance(pole, Joint):
            for joint in (member.start, member.end) if member.is_bar else (crossing.at,):
                arms = [arm for arm in (difference(joint.x, pole.x), difference(joint.y, pole.y)) if arm]
                if len(arms) == 1:
                    return self._over_length(value / abs(arms[0]), member, abs(arms[0]))
        return self._over_length(value, member)

    def _over_length(self, value: Value, member: Member, arm: Value = ONE) -> Expr:
        member = self.wholes.get(member, member)
        working, side = self.working, settle(abs(value) * member.length)
        if lettered(member.length):
            square = settle(value**2)
            if lettered(square) or not is_long(settle(value)) or not is_simple(square, 1000):
                return printed(working, value * arm)
            above, below = (Number(int(whole)) for whole in (square.numerator, square.denominator))
            roots = [
                printed(working, root) if not is_long(root := square_root(n.value)) else Root(n)
                for n in (above, below)
            ]
            return signed(sign_of(value), printed(working, arm) * roots[0] / roots[1])
        length = working.datum(member.length)
        if is_long(member.length):
            length = Root(printed(working, member.dx**2 + member.dy**2))
        return signed(sign_of(value), printed(working, arm) * printed(working, side) / length)

    def load(self, balance: Balance, leg: Leg) -> Expr:
        """What the unit load adds to the sum while it is on this leg."""
        sums, parts = balance.sums, balance.parts
        whole = self._whole_load(sums, leg)
        reached = [joint for joint in (leg.first, leg.last) if joint.name in parts]
        if leg.member or len(reached) != 1:
            return whole if (leg.member in parts if leg.member else reached) else NOTHING
        (joint,) = reached
        datum = self.working.datum
        beyond = datum(leg.stop) - X if joint is leg.first else total_of_nonzero([X, -datum(leg.start)])
        factor = difference(joint.x, sums.x) if isinstance(sums, Joint) else -self.equilibrium.vector(sums)[1]
        share = times(printed(self.working, factor), beyond / datum(leg.length)) if factor else NOTHING
        # Where the other joint is the pole, the stringer changes nothing.
        return whole if as_polynomial(share.value) == as_polynomial(whole.value) else share

    def _whole_load(self, sums: Joint | Way, leg: Leg) -> Expr:
        working = self.working
        if isinstance(sums, Way):
            part = -self.equilibrium.vector(sums)[1]
            if isinstance(sums.of, Member) and sums.of.inclined:
                return self._over_length(part, sums.of) * UNIT_LOAD
            return printed(working, part) * UNIT_LOAD if part else NOTHING
        run = settle(difference(leg.last.x, leg.first.x) / leg.length)
        lever = Polynomial([difference(difference(leg.first.x, sums.x), run * leg.start), run])
        sign = -1 if sample(lever(leg.start + leg.length / 3)) < 0 else 1
        coefficients = tuple(printed(working, sign * value) for value in lever.coefficients)
        return signed(sign, UNIT_LOAD * LinePiece(ZERO, ZERO, ZERO, coefficients).at()) if lever else NOTHING
