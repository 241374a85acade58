"""The movements of the released structure at its releases, by virtual work, times EI or a truss's EA."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import ceil

from solutiongen.mechanics.equilibrium.equations import tension
from solutiongen.mechanics.virtual_work import topics as work_topics
from solutiongen.mechanics.virtual_work.products import Products
from solutiongen.mechanics.virtual_work.system import ForceSystem, result_of
from solutiongen.mechanics.virtual_work.tables import Cell, bar_cells, stretch_cells
from solutiongen.methods.force import topics
from solutiongen.model.values import ONE, Value, lettered
from solutiongen.working.expression import NOTHING, Expr, Letter, Sum, kept_whole, total
from solutiongen.working.notation import plain_text
from solutiongen.working.printed_values import times
from solutiongen.working.rounding import fraction, is_kept_as_fraction
from solutiongen.working.steps import Equation

Pair = tuple[int, int]  # the release, from 1, and its cause: 0 for the loads, or a redundant's number
_MOST_TABULATED = 2  # with more redundants, a table of bars has no room for the products
_LARGEST_FRACTION = 100
_MOMENT_COLUMNS, _TENSION_COLUMNS = 4, 6


class Flexibility:
    def __init__(self, products: Products) -> None:
        self.products, self.systems, self.working = products, products.systems, products.working
        self.truss = products.structure.is_truss
        self.rigidity = products.ea if self.truss else self.working.ei
        self.cases = [self.systems.real, *self.systems.redundants]
        count = len(self.cases)
        self.pairs = [(i, 0) for i in range(1, count)]
        self.pairs += [(i, j) for i in range(1, count) for j in range(i, count)]

    def name(self, pair: Pair, times_rigidity: bool = True) -> Letter:
        subscript = ("," if len(self.cases) > 10 else "").join(map(str, pair))
        return Letter(f"{'EA' if self.truss else 'EI'}*" * times_rigidity + "delta", subscript)

    def work(self) -> dict[Pair, Expr]:
        working = self.working
        tabulated: dict[Pair, Expr] = {}
        kinds: dict[str, None] = {}
        with working.aside() as lines:
            if self.systems.stretches:
                self._moment_tables()
            if self.products.structure.stretching and self.systems.lengthening:
                self.products.state_ea()
            if self.truss and len(self.cases) - 1 <= _MOST_TABULATED:
                tabulated = self._product_table()
            elif self.products.structure.stretching and self.systems.lengthening:
                self._tension_tables()
            terms = {pair: self._terms(pair, tabulated.get(pair)) for pair in self.pairs}
            found = {}
            for pair, by_kind in terms.items():
                kinds |= dict.fromkeys(kind for kind, parts in by_kind.items() if parts)
                found[pair] = self._line(pair, [part for parts in by_kind.values() for part in parts])
        working.add(topics.flexibility_heading())
        order = ("bending", "stretch", "springs", "extension", "gradient", "supports")
        working.add(
            topics.flexibility(
                terms=[kind for kind in order if kind in kinds],
                truss=self.truss,
                several=len(self.cases) > 2,
                factored=bool(self.products.structure.factored_rigidity),
            )
        )
        working.steps += lines
        if zeros := [self.name(pair, False) for pair, by_kind in terms.items() if not any(by_kind.values())]:
            working.add(topics.no_overlap(names=zeros))
        return found | {(j, i): size for (i, j), size in found.items() if j}

    def _terms(self, pair: Pair, tabulated: Expr | None) -> dict[str, list[Expr]]:
        products, working, rigidity = self.products, self.working, self.rigidity.printed
        unit, real = (self.cases[number] for number in pair)
        bending = _counted(
            _over(products.integral(row.stretch, row.real, row.unit), working.datum(row.stretch.member.ratio))
            for row in products.bent(real, unit)
            if row.real.value
        )
        if tabulated is None:
            parts = (products.stretch_term(real, unit, member) for member in self.systems.lengthening)
            stretch = _counted(part for part in parts if part.value)
        else:
            stretch = [tabulated] if tabulated.value else []
        if stretch and not self.truss:
            stretch = [rigidity / products.ea.printed * total(stretch)]

        def scaled(parts: list[Expr]) -> list[Expr]:
            return [rigidity * total(parts)] if parts else []

        imposed = not pair[1]
        return {
            "bending": bending,
            "stretch": stretch,
            "springs": scaled(products.spring_terms(real, unit)),
            "extension": scaled(products.extension_terms(unit) if imposed else []),
            "gradient": scaled(products.gradient_terms(unit) if imposed else []),
            "supports": [-part for part in scaled(products.support_terms(unit) if imposed else [])],
        }

    def _line(self, pair: Pair, terms: list[Expr]) -> Expr:
        if not terms:
            return NOTHING
        working, expression = self.working, total(terms)
        result = self._rounded(expression.value)
        via = None
        # The terms take as many figures as they need to add up to the result.
        for extra in range(1, 5) if len(terms) > 1 and not isinstance(result, Sum) else ():
            parts = total(self._rounded(term.value, extra) for term in terms)
            if self._rounded(parts.value).value == result.value:
                via = parts
                break
        turning = sum(self.systems.release.redundants[n - 1].letter == "M" for n in pair if n)
        unit = working.unit(int(not pair[1]), (1 if self.truss else 3) - turning)
        working.add(Equation(self.name(pair), expression, result, unit, formula=False, via=via))
        return result

    def _rounded(self, value: Value, extra: int = 1) -> Expr:
        """Thirds and sixths stay as they are, which keeps the equations exact."""
        if not lettered(value) and abs(value) < _LARGEST_FRACTION and is_kept_as_fraction(value):
            return fraction(value)
        return result_of(self.working, value, extra)

    def _groups(self, most: int) -> Sequence[Sequence[ForceSystem]]:
        """As few tables as will do, of much the same width."""
        size = ceil(len(self.cases) / ceil(len(self.cases) / most))
        return [self.cases[first : first + size] for first in range(0, len(self.cases), size)]

    def _moment_tables(self) -> None:
        working, systems = self.working, self.systems
        for group in self._groups(_MOMENT_COLUMNS):
            table = topics.unit_moments_columns(
                names=[case.letter("M") for case in group],
                length=working.unit(0, 1),
                moment=working.unit(1, 1),
            )
            for stretch in systems.stretches:
                formulas = [systems.moments(case).over(stretch) for case in group]
                if any(formula.value for formula in formulas):
                    table.rows.append([*stretch_cells(working, stretch), *((m,) for m in formulas)])
            working.steps += [table] if table.rows else []
        if len(systems.stretches) > len(systems.structure.members):
            working.add(topics.whole_members())

    def _tension_tables(self) -> None:
        products, working = self.products, self.working
        for group in self._groups(_TENSION_COLUMNS):
            members = [m for m in products.structure.stretching if any(c.acts(tension(m)) for c in group)]
            table = topics.unit_tensions_columns(
                names=[case.letter("N") for case in group],
                products=[],
                bars=all(member.is_bar for member in members),
                length=working.unit(0, 1),
                force=working.unit(1, 0),
            )
            table.numeric = set(range(3, 3 + len(group)))
            for member in members:
                table.rows.append(
                    [*bar_cells(products, member), *((products.tension(c, member),) for c in group)]
                )
            working.steps += [table] if table.rows else []

    def _product_table(self) -> dict[Pair, Expr]:
        products, working, bars = self.products, self.working, self.products.structure.bars
        names, alike = [case.letter("N") for case in self.cases], all(bar.axial_ratio == ONE for bar in bars)
        length = Letter("L") if alike else Letter("L") / Letter("c")
        table = topics.unit_tensions_columns(
            names=names,
            products=[
                times(names[i] ** 2 if i == j else names[min(i, j)] * names[max(i, j)], length)
                for i, j in self.pairs
            ],
            bars=True,
            length=working.unit(0, 1),
            force=working.unit(1, 0),
        )
        columns = [
            products.column([products.stretch_term(self.cases[j], self.cases[i], bar).value for bar in bars])
            for i, j in self.pairs
        ]
        table.numeric = set(range(3, 3 + len(names) + len(columns)))
        for bar, *cells in zip(bars, *columns, strict=False):
            tensions = [products.tension(case, bar) for case in self.cases]
            table.rows.append([*bar_cells(products, bar), *((cell,) for cell in (*tensions, *cells))])
        blank: list[Cell] = [()] * (len(self.cases) + 2)
        table.rules.add(len(bars))
        table.rows.append([work_topics.work_total(), *blank, *((column[-1],) for column in columns)])
        working.steps += [table] if alike else [table, topics.over_ea(count=len(columns))]
        return {pair: column[-1] for pair, column in zip(self.pairs, columns, strict=True)}


def _counted(terms: Iterable[Expr]) -> list[Expr]:
    """Terms that are alike, as on the two sides of a gable, are written once."""
    alike: dict[str, list[Expr]] = {}
    for term in terms:
        alike.setdefault(plain_text(term), []).append(term)
    return [len(group) * group[0] for group in alike.values()]


def _over(integral: Expr, ratio: Expr) -> Expr:
    return integral if ratio.value == ONE else 1 / kept_whole(ratio) * integral
