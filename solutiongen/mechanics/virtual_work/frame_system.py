"""The forces of a beam, a frame or a mixture, each by one short line of statics."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.equilibrium.equations import Balance, Crossing, Equilibrium, Way
from solutiongen.mechanics.equilibrium.route import Move
from solutiongen.mechanics.forces.free_bodies import shear_direction
from solutiongen.mechanics.forces.slanted import LineOfAction, sloping_rollers
from solutiongen.mechanics.loads.actions import components
from solutiongen.mechanics.virtual_work import topics
from solutiongen.mechanics.virtual_work.system import Case, ForceSystem
from solutiongen.model.asked import Named
from solutiongen.model.caching import cached_property
from solutiongen.model.structure import Joint, Member
from solutiongen.model.values import ONE
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, solve_by_substitution, solved_for
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Number,
    Product,
    Quotient,
    Sum,
    as_printed,
    folded,
    sign_of,
    signed,
    split_sign,
    terms_of,
    total,
    total_of_nonzero,
)
from solutiongen.working.steps import Equation, Note

_MOST_TERMS_CARRIED = 3


class FrameSystem(ForceSystem):
    def __init__(
        self, analysis: Analysis, case: Case, equilibrium: Equilibrium, route: Mapping[Named, Move]
    ) -> None:
        super().__init__(analysis, case)
        self.equilibrium, self.route = equilibrium, route
        self._carried: dict[Named, Expr] = {}  # too plain for a line, so written out where they are used

    def find(self, forces: Iterable[Named]) -> None:
        wanted = list(forces)
        self._reach(wanted, set(wanted))

    def term(self, force: Named) -> Expr:
        """The force, to go into a line of some other quantity."""
        self._reach([force], set())
        return self._known(force)

    def _known(self, force: Named) -> Expr:
        if not self.acts(force):
            return NOTHING
        return folded(self.found[force]) if force in self.found else self._carried[force]

    def _reach(self, forces: list[Named], shown: set[Named]) -> None:
        moves: dict[Move, None] = {}
        for force in forces:
            settled = force in self.found or (force in self._carried and force not in shown)
            if self.acts(force) and not settled and (move := self.route[force]) not in moves:
                moves[move] = None
                forces += [other for balance in move.balances for other in balance.coefficients]
        for move in sorted(moves, key=lambda move: move.place):
            if len(move.balances) > 1:
                self._solve_together(move)
            else:
                self._solve(move, move.forces[0] in shown)

    def _solve(self, move: Move, shown: bool) -> None:
        (balance,), (force,) = move.balances, move.forces
        own = next(crossing for crossing in balance.crossings if crossing.force == force)
        coefficient, terms = self._coefficient(own, balance), self._terms(balance, [force])
        expression = solved_for(coefficient, total(terms), reordered=True)
        rest = split_sign(expression)[1]
        plain = not isinstance(rest, Sum | Product | Quotient) or (
            len(terms) == 1 and abs(coefficient.value) == 1
        )
        short = move.at_cut and len(terms) <= _MOST_TERMS_CARRIED
        if not shown and force.end and not force.end.member.is_bar and (plain or short):
            self._carried[force] = expression
            return
        name, result = self.letter(force.letter, force.subscript), self.rounded(expression.value)
        unit = self.unit(1, int(force.letter == "M"))
        self.working.add(Equation(name, expression, result, unit, self._lead(balance), formula=False))
        self.found[force] = self.working.result(name, result)

    def _solve_together(self, move: Move) -> None:
        working, unknowns, conditions = self.working, {}, []
        for balance in move.balances:
            left = [force for force in balance.coefficients if self._is_open(force, move)]
            conditions.append(Condition(self._lead(balance), self._terms(balance, left), in_symbols=False))
            for crossing in (crossing for crossing in balance.crossings if crossing.force in left):
                force = crossing.force
                if force not in unknowns:
                    name = self.letter(force.letter, force.subscript)
                    unit = self.unit(1, int(force.letter == "M"))
                    unknowns[force] = Unknown(working.unknown(name.name, name.sub), unit)
                printed = self._coefficient(crossing, balance)
                conditions[-1].add(unknowns[force], balance.coefficients[force], printed)
        found = solve_by_substitution(working, [unknowns[force] for force in move.forces], conditions)
        self.found |= {force: found[unknowns[force]] for force in move.forces}

    def _is_open(self, force: Named, move: Move) -> bool:
        return force in self.route and self.route[force].place >= move.place

    def _terms(self, balance: Balance, but: list[Named]) -> list[Expr]:
        """Those of the forces already found, and then of the loads."""
        terms = [
            self._known(crossing.force) * self._coefficient(crossing, balance)
            for crossing in balance.crossings
            if crossing.force not in but and self.acts(crossing.force)
        ]
        actions, loads, sums = self.analysis.actions, self.case.applied.of(balance.parts), balance.sums
        if isinstance(sums, Joint):
            terms += actions.moments(loads, sums)
        elif isinstance(sums.of, Member):
            terms += actions.resolved(loads, *self._vector(sums))
        else:
            terms += components(loads, sums.kind)
        return [part for term in terms for part in terms_of(term) if part.value]

    @cached_property
    def _rollers(self) -> dict[str, LineOfAction]:
        return sloping_rollers(self.analysis)

    def _vector(self, way: Way) -> tuple[Expr, Expr]:
        if isinstance(member := way.of, Member):
            if way.kind == "across":
                return shear_direction(self.analysis, member)
            return self.analysis.loading.cosine(member, "x"), self.analysis.loading.cosine(member, "y")
        if way.kind == "normal":
            return self._rollers[member].printed["x"], self._rollers[member].printed["y"]
        return (Number(1), NOTHING) if way.kind == "x" else (NOTHING, Number(1))

    def _coefficient(self, crossing: Crossing, balance: Balance) -> Expr:
        exact, sums, way = balance.coefficients[crossing.force], balance.sums, crossing.way
        if way is None or exact in (ONE, -ONE):
            return signed(sign_of(exact), Number(1))
        vector = self._vector(way)
        if not isinstance(sums, Joint):
            shares = (as_printed(a) * as_printed(b) for a, b in zip(vector, self._vector(sums), strict=True))
            return signed(crossing.sign, total_of_nonzero(shares))
        if way.kind == "across" and isinstance(way.of, Member) and sums in (way.of.start, way.of.end):
            return signed(sign_of(exact), self.analysis.loading.lengths[way.of].printed)
        line = LineOfAction(
            dict(zip("xy", self.equilibrium.vector(way), strict=True)),
            dict(zip("xy", map(as_printed, vector), strict=True)),
        )
        return signed(crossing.sign, line.lever(self.analysis, crossing.at, sums)[1])

    def _lead(self, balance: Balance) -> Note:
        parts, sums = balance.parts, balance.sums
        whole = len(parts) == len(self.equilibrium.everything)
        members = [] if whole else [part.name for part in parts if isinstance(part, Member)]
        joints = [] if whole or members else [str(part) for part in parts]
        if isinstance(sums, Joint):
            return topics.free_body_sum(members=members, joints=joints, about=sums.name, axis="", of="")
        axis, of = sums.kind, ""
        if isinstance(sums.of, Member):
            level = (sums.kind == "along") == bool(sums.of.dx)
            axis, of = (sums.kind, sums.of.name) if sums.of.inclined else ("x" if level else "y", "")
        return topics.free_body_sum(members=members, joints=joints, about="", axis=axis, of=of)
