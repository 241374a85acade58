"""The result as JSON data: x right, y up, end moments and rotations clockwise, sagging positive."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from solutiongen.exact.spans import Extreme
from solutiongen.exact.surds import at_root
from solutiongen.mechanics.exact_values import exact_at_section
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Displacement
from solutiongen.model.kinematics import Freedom
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, lettered, sample, settle
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.expression import Expr, as_printed, signed
from solutiongen.working.notation import formula_text, plain_text
from solutiongen.working.printed_values import decimal
from solutiongen.working.rounding import significant
from solutiongen.working.steps import (
    Answers,
    Distribution,
    Equation,
    Figure,
    Heading,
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


def _quantity(value: Value, worked: Expr | None = None, sign: int = 1, over_ei: bool = False) -> Json:
    value = settle(value)
    over_ei = over_ei and bool(value)
    text = _exact_text(value)
    return {
        "exact": f"({text})/EI" if over_ei and not text.lstrip("-").isdigit() else text + "/EI" * over_ei,
        "value": None if over_ei or lettered(value) else float(value),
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


def _result(solution: WorkedSolution) -> Json:
    working, worked, problem = solution.working, solution.worked, solution.problem
    exact, structure = working.exact, problem.structure
    over_ei = structure.ei_kind == "factored"

    reactions: dict[str, Json] = {}
    for (joint, part), value in exact.forces.reactions.items():
        sign = working.clockwise if part == "moment" else 1
        quantity = None if value is None else _quantity(value, worked.reactions[joint, part], sign)
        reactions.setdefault(joint, {})[part] = quantity
    joints: dict[str, Json] = {name: {} for name in structure.joint}
    for name, movement in joints.items():
        for freedom in (Freedom(name, axis) for axis in "xy"):
            found = worked.movements.get(freedom)
            value = exact.movements.get(freedom, ZERO)
            movement[freedom.axis] = _quantity(value, _plain(found), page_sign(freedom), over_ei)
        if name in exact.rotations:
            found = worked.rotations.get(name)
            movement["rotation"] = _quantity(exact.rotations[name], _plain(found), working.clockwise, over_ei)
    sections = []
    for section, here in zip(problem.sections, worked.sections, strict=True):
        values = exact_at_section(working, section.member, section.at)
        sections.append(
            {
                "member": section.member.name,
                "at": _quantity(section.at, here.at),
                "shear": _quantity(values["shear"], here.shear),
                "moment": _quantity(values["moment"], here.moment, working.sagging),
                "slope": _quantity(values["slope"], here.slope.plain, 1, over_ei),
                "deflection": _quantity(values["deflection"], here.deflection.plain, 1, over_ei),
            }
        )
    result = {
        "format": FORMAT,
        "file": problem.file,
        "title": problem.title,
        "method": solution.method.name,
        "units": {"force": problem.units.force, "length": problem.units.length},
        "end_moments": {
            end.name: _quantity(exact.end_moments[end], worked.end_moments[end], working.clockwise)
            for end in structure.ends
        },
        "reactions": reactions,
        "joints": joints,
        "members": {member.name: _member(solution, member) for member in structure.members},
        "sections": sections,
    }
    if worked.largest_deflection and exact.largest_deflection:
        member, place, size = worked.largest_deflection
        peak = exact.largest_deflection[1]
        value_at = {"value": _quantity(peak.value, size.plain, 1, over_ei), "at": _quantity(peak.at, place)}
        result["max_deflection"] = {"member": member.name, **value_at}
    return {**result, "steps": [record for step in solution.steps for record in _records(step)]}


def _member(solution: WorkedSolution, member: Member) -> Json:
    working, worked = solution.working, solution.worked
    span = working.exact.spans[member]

    def extreme(true: Extreme) -> Json:
        def distance(pair: tuple[Expr, Expr]) -> Value:
            off = abs(sample(pair[0].value * working.sagging - true.value)) / (
                working.exact.largest_bending_moment or 1
            )
            return off + abs(sample(pair[1].value - true.at)) / sample(member.length)

        moment, place = min(worked.moments[member], key=distance)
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
        "contraflexure": places and list(map(zero, places, worked.contraflexure[member])),
    }


def text_of(text: Text) -> str:
    return "".join(
        plain_text(part)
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
    elif isinstance(step, Heading):
        yield {"kind": "heading", "topic": step.topic, "level": step.level}
    elif isinstance(step, Figure):
        yield {"kind": "figure", "shows": type(step.illustration).__name__}
    else:
        yield {"kind": "answers"} if isinstance(step, Answers) else {"kind": "note", "topic": step.topic}


def _cell(cell: Text | Equation | Note) -> str:
    if isinstance(cell, Note):
        return " ".join(map(str, cell.facts.values())) or cell.topic
    return plain_text(cell.result) if isinstance(cell, Equation) else text_of(cell)
