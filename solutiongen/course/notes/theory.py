"""What the templates print of the theory: formulas and figures as LaTeX, in the signs of the course."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from types import SimpleNamespace

import sympy

from solutiongen.course.notes import derivations
from solutiongen.course.notes.algebra import LETTERS, Algebra, L, h, written, x
from solutiongen.course.notes.case_sketches import derivation_sketch, table_sketch
from solutiongen.course.notes.derivations import FixedEnd
from solutiongen.course.notes.teaching_figures import shape_figure, teaching_figure
from solutiongen.figures.drafting.scene import Scene
from solutiongen.mechanics.fixed_end import formulas
from solutiongen.model.style import Style
from solutiongen.rendering.latex.maths import INLINE, DisplayNotation
from solutiongen.rendering.latex.pictures import picture
from solutiongen.rendering.templates import Latex
from solutiongen.working.expression import NOTHING, Expr, Letter, Number, signed

_DISPLAY = DisplayNotation()
_SHAPES = {
    "rectangle": h,
    "triangle": h * x / L,
    "parabola": 4 * h * x * (L - x) / L**2,
    "half-parabola": h * x * (2 * L - x) / L**2,
    "spandrel": h * x**2 / L**2,
}


@dataclass(frozen=True)
class Picture:
    latex: Latex
    width: int


@dataclass(frozen=True)
class TableRow:
    name: str
    sketch: Picture
    fixed: list[Latex]  # at A and at B
    propped: list[Latex]  # at A with B pinned, and at B with A pinned
    free: Latex  # may be empty


@dataclass(frozen=True)
class CaseDerivation:
    row: TableRow
    sketch: Picture
    free: list[tuple[Latex, Latex, Latex]]  # from, to and the free moment
    area: Latex
    first_moment: Latex
    conditions: list[Latex]
    bending: list[Latex]  # m_A and m_B
    three_moment_term: Latex


@dataclass(frozen=True)
class StiffnessRow:
    name: str
    sketch: Picture
    far_slope: Latex
    near_moment: Latex
    far_moment: Latex
    absolute: Latex  # as a multiple of EI/L
    used: Latex  # as the course writes it


@dataclass(frozen=True)
class Shape:
    name: str
    sketch: Picture
    area: Latex
    centroid: Latex


class Theory:
    """Raises DerivationError unless every formula of the solver's can be derived."""

    def __init__(self, style: Style) -> None:
        self._style = style
        self._derived = {name: derivations.derive_fixed_end(name) for name in formulas.CASES}
        derivations.check_any_load(self._derived["point"])
        self.stiffnesses = {name: self._stiffness(name) for name in formulas.STIFFNESS}

    def figure(self, name: str) -> Picture:
        return _picture(teaching_figure(name, self._style))

    @cached_property
    def table(self) -> dict[str, TableRow]:
        """The solver's own formulas."""
        return {name: self._row(name) for name in self._derived}

    @cached_property
    def derivations(self) -> dict[str, CaseDerivation]:
        return {name: self._derivation(name, derived) for name, derived in self._derived.items()}

    @cached_property
    def any_load(self) -> list[Latex]:
        """At A and B with both fixed, at A with B pinned, and at B with A pinned."""
        letters = SimpleNamespace(L=LETTERS.L, w=LETTERS.w, a=NOTHING, b=Letter("L"))
        general = (*formulas.ANY_LOAD.fixed, *formulas.ANY_LOAD.propped)
        return [_shown(signed(self._style.clockwise, formula(letters))) for formula in general if formula]

    @cached_property
    def shapes(self) -> list[Shape]:
        shapes = []
        for name, height in _SHAPES.items():
            area, centroid = derivations.area_and_centroid(height)
            sketch = shape_figure(height.subs({h: 1, L: 1}).as_poly(x).eval, self._style)
            shapes.append(Shape(name, _picture(sketch), _worked(area), _worked(centroid)))
        return shapes

    def _sense(self, name: str) -> int:
        """The sign of a case's cause as it is drawn, against the table's clockwise one."""
        return self._style.clockwise if derivations.CAUSES[name].turns else 1

    def _row(self, name: str) -> TableRow:
        case, sign = formulas.CASES[name], self._sense(name) * self._style.clockwise

        def moment(formula: formulas.Formula | None) -> Latex:
            return _shown(signed(sign, formula(LETTERS)) if formula else NOTHING)

        return TableRow(
            name,
            _picture(table_sketch(derivations.CAUSES[name], self._style)),
            [moment(formula) for formula in case.fixed],
            [moment(formula) for formula in case.propped],
            _shown(signed(self._style.sagging, case.free(LETTERS))) if case.free else Latex(),
        )

    def _derivation(self, name: str, derived: FixedEnd) -> CaseDerivation:
        sign = self._sense(name) * self._style.sagging
        return CaseDerivation(
            self.table[name],
            _picture(derivation_sketch(derivations.CAUSES[name], derived, self._style)),
            [
                (Latex(INLINE(written(start))), Latex(INLINE(written(stop))), _worked(sign * moment))
                for start, stop, moment in derived.free
            ],
            _worked(sign * derived.area),
            _worked(sign * derived.first_moment),
            [_worked(sign * value) for value in derived.conditions],
            [_worked(sign * derived.fixed[0]), _worked(-sign * derived.fixed[1])],
            _worked(sign * 6 * derived.first_moment / L),
        )

    def _stiffness(self, name: str) -> StiffnessRow:
        derived = derivations.derive_stiffness(name)
        absolute = Latex(INLINE(Number(derived.multiple) * LETTERS.EI / LETTERS.L))
        share = sympy.Rational(derived.multiple, formulas.STIFFNESS["fixed"])
        relative = Latex(("" if share == 1 else rf"{{\textstyle\frac{{{share.p}}}{{{share.q}}}}}") + "I/L")
        return StiffnessRow(
            name,
            self.figure(name),
            _worked(derived.far_slope),
            _worked(derived.near_moment),
            _worked(derived.far_moment),
            absolute,
            relative if self._style.stiffness == "relative" else absolute,
        )


def _shown(formula: Expr) -> Latex:
    return Latex(_DISPLAY(formula))


def _worked(value: Algebra) -> Latex:
    return _shown(written(value))


def _picture(scene: Scene) -> Picture:
    return Picture(Latex(picture(scene)), round(scene.width + 0.5))
