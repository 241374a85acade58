"""The lines of a determinate structure: the unit load at x, and each free body stretch by stretch."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from solutiongen.mechanics.equilibrium.equations import Balance
from solutiongen.mechanics.equilibrium.route import Move
from solutiongen.mechanics.working import Working
from solutiongen.methods.influence_lines import topics
from solutiongen.methods.influence_lines.bodies import free_body, summing
from solutiongen.methods.influence_lines.line import LinePiece, printed, symbol
from solutiongen.methods.influence_lines.route import InfluenceRoute
from solutiongen.methods.influence_lines.terms import Terms
from solutiongen.model.asked import Named
from solutiongen.model.influence import Effect, Influence
from solutiongen.model.linear import weights_for
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    Quotient,
    as_polynomial,
    positive_first,
    quantities,
    signed,
    split_sign,
    total,
    total_of_nonzero,
)
from solutiongen.working.printed_values import times
from solutiongen.working.steps import Equation, Note, Relation

Legs = list[int]  # the numbers of neighbouring legs on which an equation reads the same


class UnitLoadStatics:
    def __init__(self, working: Working, influence: Influence) -> None:
        self.working, self.route = working, InfluenceRoute(working.problem, influence)
        self.legs, self.terms = self.route.legs, Terms(working, self.route)
        self.found: dict[
            Named, list[LinePiece]
        ] = {}  # leg by leg, under the name and sign that the page uses
        self.remarked: set[Named] = set()
        self.names: dict[Named, tuple[Letter, int]] = {}
        for effect in reversed(influence.effects):
            self.names |= {force: (symbol(effect), sign) for force, sign in self.route.equals(effect).items()}

    def name(self, force: Named) -> tuple[Letter, int]:
        return self.names.get(force) or (Letter(force.letter, force.subscript), 1)

    def work(self, effect: Effect) -> list[LinePiece]:
        route, name = self.route, symbol(effect)
        equals = route.equals(effect)
        if not equals:
            shares = route.shares(effect)
            self._find([needed for force in shares for needed in route.leading_to(force, self.found)])
            self.working.add(topics.part_of_reaction(effect=effect))
            return self._from_others(name, shares)
        if not equals.keys() & route.moves.keys():
            self.working.add(topics.moment_at_hinge(effect=effect))
            return [LinePiece(ZERO, self.legs[-1].stop, ZERO, ())]
        for force in (force for force in equals if force not in self.found):
            route.cut_at(force, self.found)
        force = min(equals, key=lambda force: route.effort(force, self.found))
        if force in self.found:
            self.working.add(topics.found_on_the_way(name=self.name(force)[0]))
        self._find(route.leading_to(force, self.found))
        if (self.name(force)[0].name, self.name(force)[0].sub) != (name.name, name.sub):
            return self._from_others(name, {force: ONE * equals[force]})
        self.found |= dict.fromkeys(equals, self.found[force])
        return self.found[force]

    def _find(self, forces: Sequence[Named]) -> None:
        """Equations of one body that follow each other share its figure."""
        working, moves = self.working, self.route.moves
        wanted = [force for force in dict.fromkeys(forces) if force not in self.found]
        for _, run in groupby(wanted, key=lambda force: [balance.parts for balance in moves[force].balances]):
            by_move = [(move, list(finds)) for move, finds in groupby(run, key=moves.__getitem__)]
            balances = [balance for move, _ in by_move for balance in move.balances]
            with working.beside(free_body(self.route, balances, self.name, wanted)):
                for move, finds in by_move:
                    self._solve(move, finds)

    def _solve(self, move: Move, finds: list[Named]) -> None:
        working, route = self.working, self.route
        if len(move.balances) == len(move.forces) > 1:
            together = (f for f in move.forces if f not in route.idle and route.moves[f] is move)
            finds = [force for force in dict.fromkeys([*finds, *together]) if force not in self.found]
        present = dict.fromkeys(force for balance in move.balances for force in balance.coefficients)
        idle = [f for f in present if f in route.idle and f not in (*finds, *self.remarked, *self.found)]
        self.remarked.update(idle)
        sums = [summing(route, balance) for balance in move.balances]
        names = [self.name(force)[0] for force in finds]
        working.add(topics.balancing(sums=sums, finds=names, idle=[self.name(force)[0] for force in idle]))
        known = route.needs(move, finds)
        loads = [[self.terms.load(balance, leg) for balance in move.balances] for leg in self.legs]
        found: dict[Named, list[LinePiece]] = {force: [] for force in finds}
        for stretch in self._stretches(
            known, lambda n: tuple(as_polynomial(load.value) for load in loads[n])
        ):
            rests = [
                total_of_nonzero([*self._known_terms(balance, known, stretch[0]), load])
                for balance, load in zip(move.balances, loads[stretch[0]], strict=True)
            ]
            lead: Note | None = self._lead(stretch)
            if move.balances[1:]:
                for balance, rest in zip(move.balances, rests, strict=True):
                    working.add(Relation(self._unknown_terms(balance, known), -rest, lead=lead))
                    lead = topics.and_also()
                lead = None
            for force in finds:
                expression = self._solved(move, force, known, rests)
                found[force] += self._line(self.name(force)[0], expression, stretch, lead)
        self.found |= found

    def _stretches(self, known: Sequence[Named], loading: Callable[[int], Hashable]) -> Iterator[Legs]:
        def reading(number: int) -> Hashable:
            return loading(number), *(self.found[force][number].polynomial for force in known)

        return (list(numbers) for _, numbers in groupby(range(len(self.legs)), key=reading))

    def _lead(self, stretch: Legs) -> Note:
        first, last = self.legs[stretch[0]], self.legs[stretch[-1]]
        return topics.load_between(
            first=first.first.name, last=last.last.name, anywhere=len(stretch) == len(self.legs)
        )

    def _value(self, force: Named, number: int) -> Expr:
        name, sign = self.name(force)
        return signed(sign, Quantity(name, self.found[force][number].at()))

    def _known_terms(self, balance: Balance, known: Sequence[Named], number: int) -> Iterator[Expr]:
        for force in (force for force in known if force in balance.coefficients):
            yield times(self.terms.coefficient(balance, force), self._value(force, number))

    def _unknown_terms(self, balance: Balance, known: Sequence[Named]) -> Expr:
        unknown = [f for f in balance.coefficients if f not in known and f not in self.route.idle]
        return total(times(self.terms.coefficient(balance, f), signed(*self.name(f)[::-1])) for f in unknown)

    def _solved(self, move: Move, force: Named, known: Sequence[Named], rests: Sequence[Expr]) -> Expr:
        """Each of `rests` is all that is known of one equation."""
        own_sign = self.name(force)[1]
        if len(move.balances) == 1:
            sign, divisor = split_sign(self.terms.coefficient(move.balances[0], force))
            rest = positive_first(signed(-sign * own_sign, rests[0]))
            if rests[0] is NOTHING:
                return NOTHING
            return (
                divisor.denominator / divisor.numerator * rest
                if isinstance(divisor, Quotient)
                else rest / divisor
            )
        left_out = {*known, *self.route.idle} - {force}
        rows = {b: {f: c for f, c in b.coefficients.items() if f not in left_out} for b in move.balances}
        weights = weights_for(force, rows)
        return total_of_nonzero(
            times(printed(self.working, -own_sign * weights.get(balance, ZERO)), -rest)
            for balance, rest in zip(move.balances, rests, strict=True)
        )

    def _line(self, name: Letter, expression: Expr, stretch: Legs, lead: Note | None) -> list[LinePiece]:
        piece = LinePiece.of(self.working, expression, ZERO, ZERO, ZERO)
        named = any(isinstance(quantity.symbol, Letter) for quantity in quantities(expression))
        self.working.add(Equation(name, expression, piece.at(), lead=lead, formula=named))
        return [
            replace(piece, start=self.legs[number].start, stop=self.legs[number].stop) for number in stretch
        ]

    def _from_others(self, name: Letter, shares: dict[Named, Value]) -> list[LinePiece]:
        pieces = []
        for stretch in self._stretches(list(shares), lambda _: None):
            parts = (times(printed(self.working, s), self._value(f, stretch[0])) for f, s in shares.items())
            pieces += self._line(name, total(parts), stretch, self._lead(stretch))
        return pieces
