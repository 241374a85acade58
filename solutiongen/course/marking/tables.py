"""Tables with a column for each answer and a row for each slip, for the key and the marking page."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.marking.numbers import AskedNumber, symbol_of
from solutiongen.mechanics.exact_values import exact_value
from solutiongen.mechanics.working import end_moment
from solutiongen.model.values import Value, lettered
from solutiongen.rendering.latex.grids import Grid, Line
from solutiongen.rendering.latex.maths import unit
from solutiongen.rendering.templates import Latex, Templates, latex
from solutiongen.working.expression import NOTHING, Expr, signed
from solutiongen.working.rounding import Places

_FIGURES = 4
_OVER_RIGIDITY = ("1/EI", "1/EA")
_MOST_UNPAIRED = 8  # with more columns, two moments that differ only in sign share one
_UNCHANGED = r"$\cdot$"


def end_moment_table(guide: MarkingGuide, templates: Templates) -> Latex:
    """Empty where no slip changes the end moments."""
    working, ends = guide.solution.working, guide.solution.problem.structure.ends
    moments = [number for number in guide.numbers if number.group == "end_moments"]
    rows = [
        (guide.slip_label(slip, templates), [slip.outcome.named[f"M_{end.name}"] for end in ends])
        for slip, wrong in guide.slips
        if any(map(wrong.changes, moments)) and all(f"M_{end.name}" in slip.outcome.named for end in ends)
    ]
    if not rows:
        return Latex()

    def label(topic: str, **facts: object) -> Latex:
        return templates.render("course/slip.tex.j2", topic=topic, **facts).strip()

    rows.insert(0, (label("none"), [working.exact.end_moments[end] for end in ends]))
    columns = [[str(label("corner", unit=working.unit(1, 1))), *(str(words) for words, _ in rows)]]
    for end, *values in zip(ends, *(row for _, row in rows), strict=True):
        if any(values):
            shown = (working.rounded(value * working.clockwise, working.moment_places) for value in values)
            columns.append([str(latex(cell)) for cell in (end_moment(end), *shown)])
    return _in_tables(columns, 1, 0.92, 5.0)


def marking_table(
    guide: MarkingGuide, numbers: Sequence[AskedNumber], labels: Sequence[str], templates: Templates
) -> Latex:
    """`labels` head the rows of exact values and of the two ends of their ranges."""
    slips = [(slip, wrong) for slip, wrong in guide.slips if any(map(wrong.changes, numbers))]
    ranged = 0 if all(number.in_letters for number in numbers) else 2
    words = [str(guide.slip_label(slip, templates)) for slip, _ in slips]
    # Forces and moments need no unit each, which leaves the second row of the head to a twin.
    plain = all(number.kind in ("moment", "force", "axial") for number in numbers)
    units = ", ".join(dict.fromkeys(filter(None, map(bare_unit, numbers))))
    columns = [[units * plain, "", *labels[: 1 + ranged], *words]]
    values = {number: [number.value, *(wrong.gives(number) for _, wrong in slips)] for number in numbers}
    alone: dict[AskedNumber, list[str]] = {}
    for number in numbers:
        if plain and len(numbers) > _MOST_UNPAIRED and (twin := _twin(number, alone, values)):
            alone.pop(twin[0])[1] = str(latex(("= ", signed(twin[1], symbol_of(number.answer) or NOTHING))))
            continue
        column = [str(latex(short_name(number))), "" if plain else bare_unit(number)]
        column.append(str(latex(figures(guide, number))))
        column += list(("", "") if number.in_letters else map(str, map(latex, accepted(number))))[:ranged]
        for (_, wrong), value in zip(slips, values[number][1:], strict=True):
            shown = str(latex(figures(guide, number, value))) if wrong.changes(number) else _UNCHANGED
            column.append("" if value is None else shown)
        columns.append(alone.setdefault(number, column))
    return _in_tables(columns, 2, 0.85, 3.5, rule=1 + ranged) if numbers else Latex()


def _twin(
    number: AskedNumber, earlier: Iterable[AskedNumber], values: Mapping[AskedNumber, list[Value | None]]
) -> tuple[AskedNumber, int] | None:
    """An earlier moment at the same joint that is equal or opposite to it in every row, and which."""
    for other in earlier if number.kind == "moment" else ():
        first, second = other.answer.named, number.answer.named
        if first and second and other.kind == "moment" and first.joint == second.joint:
            for sign in (1, -1):
                if values[number] == [value and sign * value for value in values[other]]:
                    return other, sign
    return None


def short_name(number: AskedNumber) -> tuple[object, ...]:
    answer = number.answer
    if number.is_place:
        return ("at",)
    return (*answer.name, " at ", answer.marked_at[0]) if _is_section(number) else answer.name


def _is_section(number: AskedNumber) -> bool:
    return number.item == "sections" and "max" not in number.name


def bare_unit(number: AskedNumber) -> str:
    if number.is_place:
        return str(latex(number.answer.marked_at[1:]))
    return f"$1/{number.unit[2:]}$" if number.unit in _OVER_RIGIDITY else unit(number.unit)


def figures(guide: MarkingGuide, number: AskedNumber, value: Value | None = None) -> Expr:
    """Its exact value, or another in its place, to four figures. Over EI, only the coefficient."""
    if value is None and number.unit not in _OVER_RIGIDITY:
        return number.marked
    if value is not None and not lettered(value) and abs(value) < (number.high - number.low) / 1000:
        return NOTHING
    return exact_value(guide.solution.working, number.marked.value if value is None else value, _FIGURES)


def accepted(number: AskedNumber) -> tuple[Expr, Expr]:
    """Rounded inward, so that whatever lies between them on the page passes."""
    places = Places.plainly(_FIGURES if number.value else 2, max(abs(number.low), abs(number.high)))
    step = places.from_units(1).value
    low, high = -(-number.low // step), number.high // step
    return places.from_units(int(min(low, high))), places.from_units(int(max(low, high)))


def _in_tables(columns: list[list[str]], heads: int, scale: float, padding: float, rule: int = 0) -> Latex:
    """The first column labels the rows. Too many others for one table go on in another."""
    labels, *others = columns

    def grid(part: list[list[str]]) -> Grid:
        rows = [list(row) for row in zip(labels, *part, strict=True)]
        head = [Line([*row]) for row in rows[:heads] if any(row)]
        body = [Line([*row], rule_above=n == rule) for n, row in enumerate(rows[heads:]) if any(row[1:])]
        return Grid("l" + "r" * len(part), head, body, scale=scale, padding=padding)

    grids = []
    for count in range(1, len(others) + 1):
        size = -(-len(others) // count)
        grids = [grid(others[start : start + size]) for start in range(0, len(others), size)]
        if all(part.fits() for part in grids):
            break
    return Latex("\n".join(part.latex() for part in grids))
