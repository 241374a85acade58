"""Solving a sparse set of conditions as a person does: one unknown at a time wherever possible."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from solutiongen.model.linear import deciding, weights_for
from solutiongen.model.values import Value
from solutiongen.working.equations import topics
from solutiongen.working.equations.simultaneous import Unknown, solve_simultaneous, write_numbered
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Quantity,
    Quotient,
    Trig,
    positive_first,
    signed,
    split_sign,
    total,
    total_of_nonzero,
)
from solutiongen.working.form import Form
from solutiongen.working.recorder import Recorder
from solutiongen.working.steps import Note, Relation

_MOST_TOGETHER = 4


@dataclass(eq=False)
class Condition:
    """sum(coefficient x unknown) + sum(known) = 0. Coefficients come exact and as printed."""

    lead: Note
    known: list[Expr] = field(default_factory=list)
    coefficients: dict[Unknown, tuple[Value, Expr]] = field(default_factory=dict)
    last_resort: bool = False
    in_symbols: bool = True  # whether its formula means anything without the numbers

    def add(self, unknown: Unknown, exact: Value, printed: Expr) -> None:
        if exact:
            self.coefficients[unknown] = (exact, printed)


def solve_by_substitution(
    recorder: Recorder, wanted: Sequence[Unknown], conditions: Sequence[Condition], in_full: bool = False
) -> dict[Unknown, Quantity]:
    """Find each of `wanted`, which the conditions must decide. Other unknowns may stay open.

    With `in_full`, each condition is written out before it is solved.
    """
    return _Solver(recorder, wanted, conditions, in_full).solve()


def conditions_needed(wanted: Sequence[Unknown], conditions: Sequence[Condition]) -> list[Condition]:
    """Those that a person would use to reach `wanted`, and no more."""
    solver = _Solver(Recorder(0), wanted, conditions, in_full=True)
    sources: dict[Unknown, list[Condition]] = {}
    while any(unknown not in sources for unknown in wanted):
        if not (move := solver.next_move()):
            return list(conditions)
        sources |= dict.fromkeys(move[1], move[0])
        solver.found |= {unknown: Quantity(unknown.letter, NOTHING) for unknown in move[1]}
    needed, waiting = set(), list(wanted)
    for unknown in waiting:
        for condition in (c for c in sources[unknown] if c not in needed):
            needed.add(condition)
            waiting += condition.coefficients
    return [condition for condition in conditions if condition in needed]


def solved_for(coefficient: Expr, known: Expr, reordered: bool = False) -> Expr:
    """The unknown of `coefficient × unknown + known = 0`. If `reordered`, its positive terms lead."""
    if known is NOTHING:
        return known
    sign, divisor = split_sign(coefficient)
    known = positive_first(signed(-sign, known)) if reordered else signed(-sign, known)
    if isinstance(divisor, Quotient):
        return known * (divisor.denominator / divisor.numerator)
    return known / divisor


def _term(coefficient: Expr, value: Expr) -> Expr:
    """2u, but N cos α."""
    return (
        value * coefficient
        if isinstance(split_sign(coefficient)[1], Quantity | Trig)
        else coefficient * value
    )


def _open_term(coefficient: Expr, letter: Expr) -> Expr:
    return letter * coefficient if isinstance(split_sign(coefficient)[1], Trig) else coefficient * letter


class _Solver:
    def __init__(
        self, recorder: Recorder, wanted: Sequence[Unknown], conditions: Sequence[Condition], in_full: bool
    ) -> None:
        self.recorder, self.wanted, self.in_full = recorder, wanted, in_full
        self.conditions = sorted(conditions, key=lambda condition: condition.last_resort)
        self.found: dict[Unknown, Quantity] = {}

    def solve(self) -> dict[Unknown, Quantity]:
        while any(unknown not in self.found for unknown in self.wanted):
            if not (move := self.next_move()):
                self._solve_by_combination([c for c in self.conditions if self._open(c)])
            elif len(move[1]) == 1:
                self._solve_one(move[0][0], move[1][0])
            else:
                self._solve_together(*move)
        return self.found

    def next_move(self) -> tuple[list[Condition], list[Unknown]] | None:
        """A condition with one unknown left, or else a few that can be solved together."""
        live = [(c, left) for c in self.conditions if (left := self._open(c))]
        singles = [([c], left) for c, left in live if len(left) == 1]
        if singles and not singles[0][0][0].last_resort:
            return singles[0]
        ordinary = [(c, left) for c, left in live if not c.last_resort]
        return next(self._groups(ordinary), None) or next(iter(singles), None)

    def _open(self, condition: Condition) -> list[Unknown]:
        return [unknown for unknown in condition.coefficients if unknown not in self.found]

    def _known_terms(self, condition: Condition) -> list[Expr]:
        found = [
            (condition.coefficients[u][1], self.found[u]) for u in condition.coefficients if u in self.found
        ]
        return [term for term in (*(_term(*pair) for pair in found), *condition.known) if term.value]

    def _left(self, condition: Condition) -> Expr:
        open_terms = [_open_term(condition.coefficients[u][1], u.letter) for u in self._open(condition)]
        return total([*open_terms, *self._known_terms(condition)])

    def _write(self, condition: Condition) -> Expr:
        left = self._left(condition)
        self.recorder.steps.append(Relation(left, NOTHING, lead=condition.lead))
        return left

    def _solve_one(self, condition: Condition, unknown: Unknown) -> None:
        known, divisor = total(self._known_terms(condition)), condition.coefficients[unknown][1]
        if self.in_full and known is not NOTHING:
            self._write(condition)
        expression = solved_for(divisor, known)
        written = self.in_full and known is not NOTHING
        self.found[unknown] = self.recorder.line(
            unknown.letter,
            expression,
            unknown.places,
            unknown.unit,
            lead=topics.hence() if written else condition.lead,
            formula=condition.in_symbols and not self.in_full,
        )

    def _groups(
        self, live: list[tuple[Condition, list[Unknown]]]
    ) -> Iterator[tuple[list[Condition], list[Unknown]]]:
        """Sets of conditions that decide all of their own few unknowns."""
        rows = self._rows([condition for condition, _ in live])
        for size in range(2, (_MOST_TOGETHER if self.in_full else 2) + 1):
            for _, unknowns in (pair for pair in live if len(pair[1]) == size):
                if group := deciding(unknowns, rows):
                    yield group, unknowns

    def _rows(self, conditions: list[Condition]) -> dict[Condition, dict[Unknown, Value]]:
        return {c: {unknown: c.coefficients[unknown][0] for unknown in self._open(c)} for c in conditions}

    def _solve_together(self, group: list[Condition], unknowns: list[Unknown]) -> None:
        equations = []
        for condition in group:
            if self._known_terms(condition):
                form = Form.of(self._write(condition).value)
                equations.append(write_numbered(self.recorder, form, topics.that_is()))
            else:
                equations.append(
                    write_numbered(self.recorder, Form.of(self._left(condition).value), condition.lead)
                )
        self.found |= zip(unknowns, solve_simultaneous(self.recorder, unknowns, equations), strict=True)

    def _solve_by_combination(self, live: list[Condition]) -> None:
        """Weight and add the conditions so that all unknowns but one cancel."""
        target = next(unknown for unknown in self.wanted if unknown not in self.found)
        weights = weights_for(target, self._rows(live))
        terms, used = [], []
        for condition in live:
            if condition in weights and (known := self._known_terms(condition)):
                terms.append(self.recorder.datum(weights[condition]) * total(known))
                used.append(condition.lead)
        self.recorder.add(topics.combination(unknown=target.letter, conditions=used))
        self.found[target] = self.recorder.line(
            target.letter, total_of_nonzero(terms), target.places, target.unit, formula=False
        )
