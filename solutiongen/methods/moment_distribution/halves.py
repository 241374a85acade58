"""A symmetric frame's tables, worked on its left half where that is shorter.

Any starting moments are a symmetric set plus an antisymmetric one, and each stays so as it is distributed.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.loads.mirrored import AppliedLoad, part_of
from solutiongen.mechanics.skeleton import Skeleton, halving_mirror
from solutiongen.mechanics.sway.movements import props_of
from solutiongen.mechanics.symmetry import Mirror
from solutiongen.mechanics.working import end_moment
from solutiongen.methods.moment_distribution import topics
from solutiongen.methods.moment_distribution.factors import (
    Column,
    by_node,
    columns_of,
    crossing_ends,
    joints_on_axis,
    stiffness_note,
    work_factors,
)
from solutiongen.methods.moment_distribution.tables import Start, Tables
from solutiongen.model.loads import JointForce
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO, Value
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, Quantity, signed, total_of_nonzero
from solutiongen.working.illustrations import LoadSplit
from solutiongen.working.rounding import Places
from solutiongen.working.steps import Distribution, Equation, Figure, Note
from solutiongen.working.text import Text

WHOLE, SYMMETRIC, ANTISYMMETRIC = 0, 1, -1
Cell = Text | Equation | Note
Route = tuple[int, ...]  # the tables that a set of moments goes through
# What a route costs, in numbers to be worked.
_USUAL_CYCLES, _A_FACTOR, _EXPLAINING = 6, 3, 8


@dataclass
class _Half:
    analysis: Analysis
    columns: list[Column]
    places: list[int]  # of its columns in the whole table


class Halves:
    """Chooses a route for each set of starting moments, and records the factors that those routes need."""

    def __init__(self, analysis: Analysis, columns: list[Column], starts: list[Start], allowed: bool) -> None:
        self.analysis, self.working, self.columns, self.starts = analysis, analysis.working, columns, starts
        skeleton = analysis.skeleton
        self.routes: list[Route] = [(WHOLE,)] * len(starts)
        self.images: dict[int, tuple[int, int]] = {}  # a start that mirrors an earlier one, and the sign
        self.halves = {WHOLE: _Half(analysis, columns, list(range(len(columns))))}
        usable = allowed and not skeleton.mirror and not analysis.structure.is_straight
        self.mirror = halving_mirror(skeleton) if usable else None
        if self.mirror:
            self._choose_routes(self.mirror)
        used = [kind for kind in self.halves if any(kind in route for route in self.routes)] or [WHOLE]
        self._work_factors(used)

    def _work_factors(self, kinds: list[int]) -> None:
        """The two halves share one table."""
        working, tables = self.working, {}
        for kind in kinds:
            half = self.halves[kind]
            tables[kind] = work_factors(half.analysis, half.columns)
        working.add(topics.factors_heading())
        shared = any(table.rows for table in tables.values())
        working.add(stiffness_note(self.analysis.skeleton, self.columns, shared))
        if (whole := tables.pop(WHOLE, None)) and whole.rows:
            working.add(whole)
        if not tables:
            return
        half = self.halves[kinds[-1]]
        skeleton = half.analysis.skeleton
        working.add(
            topics.half_stiffness(
                halves=list(map(self._name, tables)),
                crossing=crossing_ends(half.columns),
                on_axis=joints_on_axis(skeleton),
                shared=self._on_axis(),
            )
        )
        both = topics.half_factors_columns()
        for kind, table in tables.items():
            both.rules |= {len(both.rows) + row for row in table.rules}
            label: Cell = topics.half_row(half=self._name(kind))
            both.rows += [[() if number else label, *row] for number, row in enumerate(table.rows)]
        if both.rows:
            working.add(both)

    def _choose_routes(self, mirror: Mirror) -> None:
        place = {column.end or column.node.joint: n for n, column in enumerate(self.columns)}
        self.twins = [
            place[mirror.ends[c.end] if c.end else mirror.joints[c.node.joint]] for c in self.columns
        ]
        for parity in (SYMMETRIC, ANTISYMMETRIC):
            analysis = copy(self.analysis)
            hung = analysis.skeleton.hung
            analysis.skeleton = Skeleton(analysis.problem, replace(mirror, parity=parity), hung=hung)
            columns = columns_of(analysis.skeleton)
            self.halves[parity] = _Half(analysis, columns, [place[c.end or c.node.joint] for c in columns])

        totals = list(map(self._totals, self.starts))
        split: list[Route] = []
        for number, (start, own) in enumerate(zip(self.starts, totals, strict=True)):
            for earlier, sign in ((n, sign) for n in range(1, number) for sign in (1, -1)):
                if start and own == [sign * totals[earlier][twin] for twin in self.twins]:
                    self.images.setdefault(number, (earlier, sign))
            parts = tuple(parity for parity in (SYMMETRIC, ANTISYMMETRIC) if self._has_part(start, parity))
            split.append(() if number in self.images else parts if self._halves_evenly(start) else (WHOLE,))
        plans = [[(WHOLE,) if len(route) > most else route for route in split] for most in (0, 1, 2)]
        self.routes = min(plans, key=self._cost)

    def _totals(self, start: Start) -> list[Value]:
        return start.totals(len(self.columns))

    def _couples(self, start: Start) -> list[Value]:
        """That on each column's joint."""
        return [start.couples.get(column.node, ZERO) for column in self.columns]

    def _has_part(self, start: Start, parity: int) -> bool:
        kinds = self._totals(start), self._couples(start)
        return any(own[n] != parity * own[twin] for own in kinds for n, twin in enumerate(self.twins))

    def _halves_evenly(self, start: Start) -> bool:
        """A cantilever's moment and a couple must come back to the last digit, or a joint would be out."""
        if self.working.letters:
            return True
        arms = [ZERO if c.far else m for c, m in zip(self.columns, self._totals(start), strict=True)]
        for known in (arms, self._couples(start)):
            units = list(map(start.places.units, known))
            if any((units[n] + units[twin] * (n != twin)) % 2 for n, twin in enumerate(self.twins)):
                return False
        return True

    def _cost(self, routes: list[Route]) -> int:
        cost = 0
        for kind, half in self.halves.items():
            turning = [c for c in half.columns if c.far and not c.node.held and not c.node.pinned]
            coupled = any(c.target is not None and half.columns[c.target] in turning for c in turning)
            tables = sum(kind in route for route in routes)
            cost += tables * (len(half.columns) + 2 * len(turning) * (_USUAL_CYCLES if coupled else 1))
            cost += bool(tables) * (_A_FACTOR * len(turning) + _EXPLAINING * (kind != WHOLE))
        for start, route in zip(self.starts, routes, strict=True):
            if len(route) > 1:
                cost += _EXPLAINING + len(self.columns) + 2 * sum(map(bool, self._totals(start)))
        return cost

    def distribute(
        self, tables: Tables, number: int, start: Start, earlier: list[list[Expr]], bending_row: bool = False
    ) -> list[Expr]:
        """The final moment in each column of the whole table. `earlier` has those of the starts before."""
        working, route = self.working, self.routes[number]
        if number in self.images:
            return self._as_image(earlier, *self.images[number])
        if route in ((), (WHOLE,)):
            return tables.distribute(start, bending_row)
        if len(route) == 1:
            twins = [] if route in self.routes[:number] else self._twins()
            working.add(topics.one_half(half=self._name(route[0]), sway=number > 0, twins=twins))
            finals = self._distribute_half(tables, start, route[0], self._split(start, route, None)[0])
            self._work_axis(finals, start.places, "'" * (number > 0))
            return finals
        if number == 0:
            self._draw_loads()
        working.add(topics.split(sway=number > 0))
        table = topics.split_columns()
        halved = self._split(start, route, table.rows)
        working.add(table)
        parts = []
        for parity, own in zip(route, halved, strict=True):
            with working.aside() as steps:
                finals = self._distribute_half(tables, start, parity, own)
            parts.append((topics.half_row(half=self._name(parity)), finals))
            # The heading comes after the words on the first balance, so that two small tables share a row.
            place = next((n for n, step in enumerate(steps) if isinstance(step, Distribution)), 0)
            steps.insert(0 if working.letters else place, topics.half_heading(half=self._name(parity)))
            working.steps += steps
        working.add(topics.halves_added(doubled=self._on_axis()))
        return tables.superpose(parts, bending_row, start.places)

    def _twins(self) -> list[tuple[End, End]]:
        """Each end of the right half, and the one that it mirrors."""
        left = self.halves[ANTISYMMETRIC].places
        right = (n for n, column in enumerate(self.columns) if n not in left and column.far)
        pairs = ((self.columns[n].end, self.columns[self.twins[n]].end) for n in right)
        return [(end, twin) for end, twin in pairs if end and twin]

    def _name(self, parity: int) -> str:
        assert self.mirror
        return replace(self.mirror, parity=parity).name

    def _on_axis(self) -> list[str]:
        ends = (column.end for n, column in enumerate(self.columns) if self.twins[n] == n)
        return list(dict.fromkeys(end.member.name for end in ends if end))

    def _draw_loads(self) -> None:
        """While the frame is held, a force on one of its joints bends nothing."""
        assert self.mirror
        skeleton = self.analysis.skeleton
        held = {joint.name for joint in skeleton.joints}
        problem = replace(skeleton.drawn, alphabet=None)
        loads = [load for load in problem.loads if not (isinstance(load, JointForce) and load.joint in held)]
        applied = [load for load in loads if isinstance(load, AppliedLoad)]
        if applied == loads:
            parts = (part_of(applied, replace(self.mirror, parity=parity)) for parity in (1, -1))
            whole, even, odd = (replace(problem, loads=tuple(part)) for part in (applied, *parts))
            caption = topics.load_split(others=len(loads) < len(problem.loads))
            self.working.add(Figure(LoadSplit(whole, even, odd, props_of(self.analysis)), caption, beside=1))

    def _split(self, start: Start, route: Route, rows: list[list[Cell]] | None) -> list[Start]:
        """The start of each half table. With `rows`, those of the table that works them."""
        working, places = self.working, start.places
        halved = [Start(places) for _ in route]
        totals, couples = self._totals(start), self._couples(start)
        firsts = {own[0] for own in by_node(self.halves[ANTISYMMETRIC].columns).values()}
        for order, place in enumerate(self.halves[ANTISYMMETRIC].places):
            twin, column = self.twins[place], self.columns[place]
            for values, is_couple in ((totals, False), (couples, True)):
                if not (values[place] or values[twin]) or (is_couple and order not in firsts):
                    continue
                pair = (
                    [place]
                    if twin == place or (is_couple and self.columns[twin].node is column.node)
                    else [place, twin]
                )
                names = [self.columns[n].node.joint if is_couple else self.columns[n].name for n in pair]
                row: list[Cell] = [topics.split_row(names=names, couple=is_couple)]
                for parity, own in zip(route, halved, strict=True):
                    half = self.halves[parity]
                    if len(pair) == 1 and parity == SYMMETRIC:
                        row.append((NOTHING,))
                        continue
                    terms = [
                        signed(sign, working.rounded(values[n], places))
                        for n, sign in zip(pair, (1, -parity), strict=False)
                    ]
                    line = working.equation(
                        Letter("M", names[0], self._name(parity)[0]),
                        total_of_nonzero(terms) / 2,
                        places,
                        formula=False,
                    )
                    row.append(line)
                    if place not in half.places or not line.result.value:
                        continue
                    at = half.places.index(place)
                    if is_couple:
                        own.couples[half.columns[at].node] = line.result.value
                    else:
                        own.rows.setdefault("loads", {})[at] = [line.result.value]
                if rows is not None:
                    rows.append(row)
        return halved

    def _distribute_half(self, tables: Tables, start: Start, parity: int, own: Start) -> list[Expr]:
        working, half = self.working, self.halves[parity]
        with tables.over(half.columns):
            found = dict(zip(half.places, tables.distribute(own), strict=True))
        finals = []
        for place, twin in enumerate(self.twins):
            final = found.get(place, signed(-parity, found.get(twin, NOTHING)))
            if place == twin:
                final = working.rounded(2 * final.value, start.places, extra=8)
            finals.append(final)
        return finals

    def _work_axis(self, finals: list[Expr], places: Places, mark: str) -> None:
        working = self.working
        for place, (column, final) in enumerate(zip(self.columns, finals, strict=True)):
            if column.end and column.far and self.twins[place] == place and final.value:
                doubled = Number(2) * working.rounded(final.value / 2, places, extra=8)
                name, lead = end_moment(column.end, mark), topics.both_halves()
                working.add(Equation(name, doubled, final, working.unit(1, 1), lead, formula=False))

    def _as_image(self, earlier: list[list[Expr]], number: int, sign: int) -> list[Expr]:
        finals = [signed(sign, earlier[number][twin]) for twin in self.twins]
        moments = [
            Quantity(end_moment(column.end, "'"), final)
            for column, final in zip(self.columns, finals, strict=True)
            if column.end and final.value
        ]
        unit = self.working.unit(1, 1)
        self.working.add(topics.image_of_sway(number=number, opposite=sign < 0, moments=moments, unit=unit))
        return finals
