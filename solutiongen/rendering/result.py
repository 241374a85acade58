"""The result as JSON data: x right, y up, end moments and rotations clockwise, sagging positive."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import starmap, zip_longest
from typing import Any

from solutiongen.exact.spans import Extreme
from solutiongen.exact.surds import at_root
from solutiongen.mechanics.exact_values import exact_at_section, exact_tension
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Displacement
from solutiongen.model.classification import classify
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, lettered, sample, settle
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.expression import Expr, Letter, as_printed, signed
from solutiongen.working.matrices import Matrix, MatrixName, MatrixPart
from solutiongen.working.notation import formula_text, plain_text
from solutiongen.working.printed_values import decimal
from solutiongen.working.rounding import significant
from solutiongen.working.steps import (
    Answers,
    Distribution,
    Equation,
    Figure,
    Heading,
    Matrices,
    Note,
    Relation,
    Step,
    Table,
)
from solutiongen.working.text import Text, Unit

FORMAT = 1
_EXACT_FIGURES = 20
Json = dict[str, Any]


def _exact_text(value: Value) -> str:
    if lettered(value):
        return plain_text(decimal(value, _EXACT_FIGURES))
    short = max(abs(value.numerator), value.denominator) < 10**15
    return str(value) if short else plain_text(significant(value, _EXACT_FIGURES))


def _quantity(value: Value, worked: Expr | None = None, sign: int = 1, over: str | None = None) -> Json:
    value = settle(value)
    over = over if value else None
    text = _exact_text(value)
    return {
        "exact": text if not over else f"{text}/{over}" if text.lstrip("-").isdigit() else f"({text})/{over}",
        "value": None if over or lettered(value) else float(value),
        "worked": None if worked is None else plain_text(signed(sign, as_printed(worked))),
    }


def _plain(displacement: Displacement | None) -> Expr | None:
    return displacement.plain if displacement else None


def result_of(solutions: list[WorkedSolution]) -> Json:
    """With several methods, the first one's result, and each of them in full under `methods`."""
    results = [_result(solution) for solution in solutions]
    if solutions[0].problem.method != "all":
        return results[0]
    steps = [step for result in results for step in result["steps"]]
    return {**results[0], "method": "all", "steps": steps, "methods": {r["method"]: r for r in results}}


def _heading(solution: WorkedSolution) -> Json:
    problem, classification = solution.problem, classify(solution.problem.structure)
    return {
        "format": FORMAT,
        "file": problem.file,
        "title": problem.title,
        "method": solution.method.name,
        "units": {"force": problem.units.force, "length": problem.units.length},
        "classification": {"stable": classification.stable, "degree": classification.degree},
    }


def _result(solution: WorkedSolution) -> Json:
    steps = [record for step in solution.steps for record in _records(step)]
    if solution.problem.only_classifies:
        return {**_heading(solution), "steps": steps}
    working, worked, problem = solution.working, solution.worked, solution.problem
    lines = {"influence": list(_influence(solution))} if problem.influence else {}
    if lines and not problem.loads:
        return {**_heading(solution), **lines, "steps": steps}
    exact, structure = working.exact, problem.structure
    over = structure.factored_rigidity

    reactions: dict[str, Json] = {}
    for (joint, part), value in exact.forces.reactions.items():
        sign = working.clockwise if part == "moment" else 1
        quantity = None if value is None else _quantity(value, worked.reactions.get((joint, part)), sign)
        reactions.setdefault(joint, {})[part] = quantity
    joints: dict[str, Json] = {name: {} for name in structure.joint}
    for name, movement in joints.items():
        for freedom in (Freedom(name, axis) for axis in "xy"):
            found = worked.movements.get(freedom)
            value = exact.movements.get(freedom, ZERO)
            movement[freedom.axis] = _quantity(value, _plain(found), page_sign(freedom), over)
        if name in exact.rotations:
            found = worked.rotations.get(name)
            movement["rotation"] = _quantity(exact.rotations[name], _plain(found), working.clockwise, over)
    sections = []
    for section, here in zip_longest(problem.sections, worked.sections):
        values = exact_at_section(working, section.member, section.at)
        found_here = (
            (here.at, here.shear, here.moment, here.slope.plain, here.deflection.plain) if here else None
        )
        at, shear, moment, slope, deflection = found_here or (None,) * 5
        sections.append(
            {
                "member": section.member.name,
                "at": _quantity(section.at, at),
                "shear": _quantity(values["shear"], shear),
                "moment": _quantity(values["moment"], moment, working.sagging),
                "slope": _quantity(values["slope"], slope, 1, over),
                "deflection": _quantity(values["deflection"], deflection, 1, over),
            }
        )
    tensions = {end: exact_tension(exact, end) for end in structure.ends}
    result = {
        **_heading(solution),
        "end_moments": {
            end.name: _quantity(exact.end_moments[end], worked.end_moments.get(end), working.clockwise)
            for end in structure.ends
        },
        "reactions": reactions,
        "bar_forces": {
            bar.name: _quantity(exact.forces.tensions[bar] or ZERO, worked.bar_forces.get(bar))
            for bar in structure.bars
        },
        "axial_forces": {
            end.name: None if value is None else _quantity(value, worked.tensions.get(end))
            for end, value in tensions.items()
        },
        "joints": joints,
        "members": {member.name: _member(solution, member) for member in structure.members},
        "sections": sections,
    }
    if (worked.largest_deflection or (sections and structure.is_straight)) and exact.largest_deflection:
        member, peak = exact.largest_deflection
        _, place, size = worked.largest_deflection or (None, None, None)
        value_at = {"value": _quantity(peak.value, _plain(size), 1, over), "at": _quantity(peak.at, place)}
        result["max_deflection"] = {"member": member.name, **value_at}
    return {**result, **lines, "steps": steps}


def _influence(solution: WorkedSolution) -> Iterator[Json]:
    from solutiongen.exact.influence import influence_lines

    problem, influence = solution.problem, solution.problem.influence
    assert influence
    for effect, line, found in zip(
        influence.effects, influence_lines(problem), solution.worked.influence, strict=True
    ):
        sign, pairs = effect.sign(problem.style), zip(influence.places, found.ordinates, strict=True)
        record: Json = {
            "of": effect.name,
            "places": [_quantity(place) for place in influence.places],
            "ordinates": [_quantity(line.ordinate(place), ordinate, sign) for place, ordinate in pairs],
        }
        for key, way in (("largest", 1), ("least", -1)) if influence.has_loads else ():
            record[key] = _quantity(line.worst(way).effect, found.worst[way * sign], sign)
        yield record


def _member(solution: WorkedSolution, member: Member) -> Json:
    working, worked = solution.working, solution.worked
    span = working.exact.spans[member]

    def extreme(true: Extreme) -> Json:
        def distance(pair: tuple[Expr, Expr]) -> Value:
            off = abs(sample(pair[0].value * working.sagging - true.value)) / (
                working.exact.largest_bending_moment or 1
            )
            return off + abs(sample(pair[1].value - true.at)) / sample(member.length)

        moment, place = min(worked.moments.get(member, ()), key=distance, default=(None, None))
        value, at = _quantity(true.value, moment, working.sagging), _quantity(true.at, place)
        value["exact"] = at_root(span.shear, true.at, span.moment) or value["exact"]
        at["exact"] = at_root(span.shear, true.at) or at["exact"]
        return {"value": value, "at": at}

    def zero(x: Value, found: Expr | None) -> Json:
        quantity = _quantity(x, found)
        return {**quantity, "exact": at_root(span.moment, x) or quantity["exact"]}

    both, places = working.exact.moment_extremes[member], working.exact.contraflexure[member]
    return {
        "max_moment": both and extreme(both[0]),
        "min_moment": both and extreme(both[1]),
        "contraflexure": places
        and list(starmap(zero, zip_longest(places, worked.contraflexure.get(member, ())))),
    }


def _as_words(expression: Expr) -> str:
    """A name on its own keeps the hyphen of M_1-2, which in a formula would be a minus."""
    text = plain_text(expression)
    if isinstance(expression, Letter) and (end := expression.sub.partition(",")[0]):
        return text.replace(end.replace("-", "_"), end)
    return text


def text_of(text: Text) -> str:
    return "".join(
        _as_words(part)
        if isinstance(part, Expr)
        else f" {part.name}".rstrip()
        if isinstance(part, Unit)
        else part
        for part in text
    )


def _equation(line: Equation) -> Json:
    substitution = plain_text(line.expression)
    record = {
        "kind": "equation",
        "name": plain_text(line.name),
        "formula": formula_text(line.expression) if line.formula else substitution,
        "substitution": substitution,
        "result": plain_text(line.result),
        "unit": line.unit,
    }
    return record if line.via is None else {**record, "via": plain_text(line.via)}


def _records(step: Step) -> Iterator[Json]:
    if isinstance(step, Equation):
        yield _equation(step)
    elif isinstance(step, Relation):
        text = formula_text if step.formula else plain_text
        yield {"kind": "relation", "left": text(step.left), "right": text(step.right), "label": step.label}
    elif isinstance(step, Distribution):
        rows = [{"role": r.role, "cells": [plain_text(c) if c else "" for c in r.cells]} for r in step.rows]
        factor = plain_text(step.factor) if step.factor else "1"
        yield {
            "kind": step.kind,
            "columns": step.columns,
            "joints": step.joints,
            "factor": factor,
            "rows": rows,
        }
    elif isinstance(step, Table):
        cells = [[_cell(cell) for cell in row] for row in step.rows]
        yield {"kind": "table", "topic": step.topic, "rows": cells}
        yield from (_equation(cell) for row in step.rows for cell in row if isinstance(cell, Equation))
    elif isinstance(step, Matrices):
        yield from ({"kind": "matrices", "parts": list(map(_matrix_part, line))} for line in step.lines)
        yield from map(_equation, step.entries)
    elif isinstance(step, Heading):
        yield {"kind": "heading", "topic": step.topic, "level": step.level}
    elif isinstance(step, Figure):
        yield {"kind": "figure", "shows": type(step.illustration).__name__}
    else:
        yield {"kind": "answers"} if isinstance(step, Answers) else {"kind": "note", "topic": step.topic}


def _matrix_part(part: MatrixPart) -> Json | str:
    if isinstance(part, MatrixName):
        return plain_text(Letter(part.letter, part.sub, part.sup))
    if not isinstance(part, Matrix):
        return part
    return {
        "factor": plain_text(part.factor) if part.factor else "1",
        "rows": [list(map(plain_text, row)) for row in part.rows],
        "transposed": part.transposed,
        "row_codes": list(part.row_codes),
        "column_codes": list(part.column_codes),
    }


def _cell(cell: Text | Equation | Note) -> str:
    if isinstance(cell, Note):
        facts = (plain_text(fact) if isinstance(fact, Expr) else str(fact) for fact in cell.facts.values())
        return " ".join(facts) or cell.topic
    return plain_text(cell.result) if isinstance(cell, Equation) else text_of(cell)
