"""One set of starting moments through the table, or through one table for each factor in letters."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from math import lcm

from solutiongen.mechanics.skeleton import Node
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Working
from solutiongen.methods.moment_distribution import topics
from solutiongen.methods.moment_distribution.balancing import Balancing, limit
from solutiongen.methods.moment_distribution.factors import Column, by_node
from solutiongen.model.loads import Misfit, Warming
from solutiongen.model.values import ONE, ZERO, Rational, Value, lettered
from solutiongen.working.expression import Expr, Letter, Number, Quantity, total, total_of_nonzero
from solutiongen.working.printed_values import given, times
from solutiongen.working.rounding import Places, fraction, is_simple, significant
from solutiongen.working.steps import Distribution, Equation, Note, Row

TOLERANCE = Rational(2, 1000)


@dataclass
class Start:
    """The moments with which a table opens: a row for each cause, and couples on the joints."""

    places: Places
    rows: dict[str, dict[int, list[Value]]] = field(default_factory=dict)  # cause -> column -> its parts
    couples: dict[Node, Value] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return any(self.couples.values()) or any(any(v) for row in self.rows.values() for v in row.values())

    def moments(self) -> list[Value]:
        """Each cell of its rows, and the couples."""
        cells = (sum(parts, ZERO) for row in self.rows.values() for parts in row.values())
        return [*cells, *self.couples.values()]

    def totals(self, columns: int) -> list[Value]:
        return [sum((v for row in self.rows.values() for v in row.get(p, ())), ZERO) for p in range(columns)]

    def in_whole_numbers(self, scale: int) -> Start:
        rows = {
            cause: {place: [scale * part for part in parts] for place, parts in row.items()}
            for cause, row in self.rows.items()
        }
        return Start(Places(0), rows, {node: scale * couple for node, couple in self.couples.items()})

    def rows_in_units(self) -> list[dict[int, int]]:
        units = self.places.units
        return [
            {place: units(sum(parts, ZERO)) for place, parts in row.items()} for row in self.rows.values()
        ]

    def couples_in_units(self) -> dict[Node, int]:
        return {node: self.places.units(couple) for node, couple in self.couples.items() if couple}


def _by_factor(start: Start) -> dict[Value, Start]:
    """Moments in letters as numbers times a few common factors: whole expressions, or single terms."""

    def split(termwise: bool) -> dict[Value, Start]:
        def parts(value: Value) -> list[tuple[Value, Value]]:
            if not (letters := lettered(value)):
                return [(value, ONE)] if value else []
            if termwise:
                return letters.terms()
            factor = abs(value / letters.factors()[0])
            return [(value / factor, factor)]

        starts: dict[Value, Start] = {}
        for cause, row in start.rows.items():
            for place, values in row.items():
                for number, factor in (part for value in values for part in parts(value)):
                    rows = starts.setdefault(factor, Start(start.places)).rows
                    rows.setdefault(cause, {}).setdefault(place, []).append(number)
        for node, couple in start.couples.items():
            for number, factor in parts(couple):
                starts.setdefault(factor, Start(start.places)).couples[node] = number
        return starts

    return min(split(False), split(True), key=len)


class Tables:
    def __init__(self, working: Working, columns: list[Column], cycles: int | None, worked: Worked) -> None:
        self.working, self.columns, self.cycles, self.worked = working, columns, cycles, worked
        self.explained = self.couples_explained = self.release_explained = self.limit_explained = False
        self.adjusted = False  # whether the last superposition altered a product to keep a joint in balance

    @contextmanager
    def over(self, columns: list[Column]) -> Iterator[None]:
        """Tables with other columns, which explain nothing a second time."""
        whole, self.columns = self.columns, columns
        try:
            yield
        finally:
            self.columns = whole

    def distribute(self, start: Start, bending_row: bool = False) -> list[Expr]:
        """The final moment in each column."""
        working = self.working
        if not start:
            return [working.rounded(ZERO, start.places)] * len(self.columns)
        if not working.letters:
            return self._table(start, None, bending_row)
        scaled = []
        starts = dict(self._scaled(factor, own) for factor, own in _by_factor(start).items())
        working.add(topics.in_coefficients(factors=[given(factor) for factor in starts if factor != ONE]))
        for factor, own in starts.items():
            finals = self._table(own, given(factor), bending_row and len(starts) == 1)
            scaled.append([times(final, given(factor)) for final in finals])
        if len(scaled) == 1:
            return [working.in_full(moment.value) for moment in scaled[0]]
        working.add(topics.parts_added())
        return self._add_in_letters(scaled)

    def _scaled(self, factor: Value, start: Start) -> tuple[Value, Start]:
        """Over a common denominator, if the table is then exact in whole numbers; else in decimals."""
        style, moments = self.working.style, start.moments()
        exact = limit(self.columns, start.totals(len(self.columns)), start.couples)
        common = lcm(*(int(value.denominator) for value in (*moments, *exact)))
        largest = max(map(abs, moments))

        def run(scale: int) -> Balancing:
            whole = start.in_whole_numbers(scale)
            return Balancing(
                self.columns, whole.rows_in_units(), whole.couples_in_units(), style, self.cycles
            )

        for scale in () if style.digits or style.cycles else (common, 2 * common, 4 * common):
            # Roundings can cancel in the totals, so each cell must be the same with more figures.
            coarse, fine = run(scale), run(1000 * scale)
            cells = [{place: 1000 * cell for place, cell in entry.cells.items()} for entry in coarse.entries]
            unrounded = cells == [entry.cells for entry in fine.entries]
            if unrounded and coarse.totals == [scale * value for value in exact] and scale * largest < 1000:
                return factor / scale, start.in_whole_numbers(scale)
        return factor, replace(start, places=Places.giving(self.working.digits, largest))

    def _table(self, start: Start, factor: Expr | None, bending_row: bool) -> list[Expr]:
        working, columns, places = self.working, self.columns, start.places
        count = range(len(columns))
        lengthened = any(isinstance(load, Misfit | Warming) for load in working.problem.loads)

        def cells(units: dict[int, int]) -> list[Expr | None]:
            return [Number(units[place], places.places) if place in units else None for place in count]

        rows = [Row("factor", [column.factor for column in columns], topics.factor_row())]
        opening, couples = start.rows_in_units(), start.couples_in_units()
        if couples:
            firsts = {own[0]: couples[node] for node, own in by_node(columns).items() if node in couples}
            rows.append(Row("couple", cells(firsts), topics.couple_row(), rule_above=True))
        for cause, units in zip(start.rows, opening, strict=True):
            rows.append(
                Row(
                    "fem",
                    cells(units),
                    topics.start_row(cause=cause, lengthened=lengthened),
                    rule_above=len(rows) == 1,
                )
            )
        run = Balancing(columns, opening, couples, working.style, self.cycles)
        self.worked.cycles = max(self.worked.cycles, run.cycles)
        self.worked.converged &= run.converged
        cycle = 0
        for entry in run.entries:
            cycle += entry.opens_cycle
            numbered = cycle if run.cycles > 1 and entry.role == "balance" and not entry.joint else ""
            label = topics.entry_row(role=entry.role, joint=entry.joint or numbered)
            rule = entry.opens_cycle and any(row.role not in ("factor", "couple", "fem") for row in rows)
            rows.append(Row(entry.role, cells(entry.cells), label, entry.sources, rule))
        rows.append(Row("sum", cells(dict(enumerate(run.totals))), topics.final_row(), rule_above=True))
        finals: list[Expr] = [places.from_units(units) for units in run.totals]
        if working.letters:
            limits = self._limits(start, finals)
            scale = Rational(10) ** places.exponent
            if limits != [final.value for final in finals]:
                rows.append(
                    Row("exact", [self._short(value / scale) for value in limits], topics.exact_row())
                )
        if bending_row:
            rows.append(self._bending_row([cell for cell in cells(dict(enumerate(run.totals))) if cell]))

        if not (explained := self.explained):
            self._explain(run, opening, places, "" if working.letters else working.unit(1, 1))
        elif not self.release_explained:
            released = (place for entry in run.entries if entry.role == "release" for place in entry.cells)
            if ends := [columns[place].name for place in released]:
                self.release_explained = True
                working.add(topics.late_release(ends=ends))
        if "sway" in start.rows and explained and working.steps and isinstance(working.steps[-1], Equation):
            working.add(topics.sway_table())
        if places.exponent:
            power = Number(10) ** places.exponent
            factor = power * factor if factor else power
        unit = working.unit(1, 1)
        working.steps.append(self._step(rows, None if factor and factor.value == ONE else factor, unit))
        return self._to_carry_on_with(finals, limits) if working.letters else finals

    def _step(
        self, rows: list[Row], factor: Expr | None, unit: str, kind: str = "distribution"
    ) -> Distribution:
        names, joints = [c.name for c in self.columns], [c.node.joint for c in self.columns]
        return Distribution(names, joints, rows, factor, unit, kind)

    def _limits(self, start: Start, finals: list[Expr]) -> list[Value]:
        opening = start.totals(len(finals))
        exact = limit(self.columns, opening, start.couples)
        gap = max(abs(final.value - value) for final, value in zip(finals, exact, strict=True))
        self.worked.rough |= gap > TOLERANCE * (max(map(abs, exact)) or max(map(abs, opening)))
        return exact

    def _short(self, value: Value) -> Expr:
        return fraction(value) if is_simple(value, 10**4) else significant(value, self.working.digits + 2)

    def _to_carry_on_with(self, finals: list[Expr], limits: list[Value]) -> list[Expr]:
        """The fractions that the table tends to, unless they are long or the user has fixed its precision."""
        working = self.working
        differ = any(final.value != value for final, value in zip(finals, limits, strict=True))
        if differ and (
            working.style.cycles or working.style.digits or not all(is_simple(v, 10**4) for v in limits)
        ):
            working.as_fractions = False
            return finals
        if differ and not self.limit_explained:
            self.limit_explained = True
            working.add(topics.tends_to(cycled=self.worked.cycles > 1))
        return list(map(fraction, limits))

    def _bending_row(self, finals: list[Expr]) -> Row:
        cells = [
            self.working.bending_at(c.end, m) if c.end else None
            for c, m in zip(self.columns, finals, strict=True)
        ]
        return Row("bending", cells, topics.bending_row(), rule_above=True)

    def _explain(self, run: Balancing, opening: list[dict[int, int]], places: Places, unit: str) -> None:
        """The release and the first balance, in words and numbers."""
        working = self.working
        number = places.from_units

        def line(name: Letter, expression: Expr, remark: Note | None = None) -> Quantity:
            equation = working.equation(name, expression, unit=unit, formula=False, remark=remark)
            equation.result = places.number(expression.value)
            working.steps.append(equation)
            return Quantity(name, equation.result)

        released = next((entry.cells for entry in run.entries if entry.role == "release"), {})
        if run.couples and not self.couples_explained:
            self.couples_explained = True
            working.add(topics.couples())
        if released and not self.release_explained:
            self.release_explained = True
            ends = [self.columns[place] for place in released]
            working.add(
                topics.release(
                    ends=[column.end for column in ends],
                    loaded=[
                        (column.name, number(run.totals[place]))
                        for place, column in zip(released, ends, strict=True)
                        if run.totals[place]
                    ],
                    unit=unit,
                )
            )
            for place, column in zip(released, ends, strict=True):
                held = [number(row[place]) for row in opening if row.get(place)]
                if run.totals[place] and held:
                    line(Letter("M", column.name, "rel"), number(run.totals[place]) - total(held))
        if run.first is None:
            working.add(
                topics.no_balance(
                    pinned_only=run.cycles > 0,
                    released=bool(released),
                    joints=[node.joint for node in run.places if not node.held and not node.pinned],
                )
            )
            return
        self.explained = True
        node, met, shares = run.first

        couple = run.couples.get(node, 0)
        working.add(topics.first_balance(joint=node.joint, couple=bool(couple), released=bool(released)))
        terms = [number(units) for units in (*met, -couple) if units]
        unbalance = line(Letter("Sum*M", node.joint), total(terms))
        products = {place: -(self.columns[place].factor * unbalance) for place in shares}
        rounded_off = [
            place for place, share in shares.items() if places.units(products[place].value) != share
        ]
        for place in (place for place in shares if place not in rounded_off):
            line(Letter("M", self.columns[place].name, "bal"), products[place])
        for place in rounded_off:
            others = [-number(units) for other, units in shares.items() if other != place]
            line(
                Letter("M", self.columns[place].name, "bal"), total([-unbalance, *others]), topics.remainder()
            )
        carried = [
            (self.columns[p].name, self.columns[t].name)
            for p in shares
            if (t := self.columns[p].target) is not None
        ]
        working.add(
            topics.carry_over(carried=carried, cycles=run.cycles, held=any(node.held for node in run.places))
        )

    def superpose(
        self, parts: list[tuple[Note, list[Expr]]], bending_row: bool, places: Places
    ) -> list[Expr]:
        """A table that adds the rows up. Each joint stays in balance to the last digit."""
        working = self.working
        if working.letters:
            return self._add_in_letters([terms for _, terms in parts])
        table, self.adjusted = [], False
        totals = [0] * len(self.columns)
        for label, terms in parts:
            row = [places.units(term.value) for term in terms]
            for node, own in by_node(self.columns).items():
                if not node.held and not total(terms[place] for place in own).value:
                    excess = sum(row[place] for place in own)
                    row[max(own, key=lambda place: abs(row[place]))] -= excess
                    self.adjusted |= bool(excess)
            table.append(
                Row("part", [Number(units, places.places) if units else None for units in row], label)
            )
            totals = [a + b for a, b in zip(totals, row, strict=True)]
        sums: list[Expr] = [Number(units, places.places) for units in totals]
        table.append(Row("sum", list(sums), topics.final_row(), rule_above=True))
        if bending_row:
            table.append(self._bending_row(sums))
        factor = Number(10) ** places.exponent if places.exponent else None
        working.steps.append(self._step(table, factor, working.unit(1, 1), "superposition"))
        return [places.from_units(units) for units in totals]

    def _add_in_letters(self, parts: list[list[Expr]]) -> list[Expr]:
        """Sums in letters are too wide for a table, so each has a line, with figures enough to balance."""
        finals = []
        for column, terms in zip(self.columns, zip(*parts, strict=True), strict=True):
            name, expression = Letter("M", column.name), total_of_nonzero(terms)
            equation = self.working.equation(
                name, expression, unit=self.working.unit(1, 1), formula=False, extra=5
            )
            self.working.steps += [equation] if expression.value else []
            finals.append(equation.result)
        return finals
