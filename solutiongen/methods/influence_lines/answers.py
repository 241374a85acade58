"""Influence lines as answers: their highest and lowest ordinates, and the worst effects."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.exact.influence import influence_lines
from solutiongen.mechanics.exact_values import exact_value
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Working
from solutiongen.model.influence import Effect
from solutiongen.model.values import Value
from solutiongen.working.expression import Expr, Letter
from solutiongen.working.steps import Answer
from solutiongen.working.text import Text, Unit

_EXTREMES = {1: "max", -1: "min"}


def answers(working: Working, worked: Worked, figures: int) -> dict[str, Iterator[Answer]]:
    if not worked.influence:
        return {}
    influence = working.problem.influence
    assert influence
    lines = list(zip(influence.effects, influence_lines(working.problem), worked.influence, strict=True))

    def answer(name: Text, found: Expr, value: Value, unit: str, sense: str = "") -> Answer:
        exact, marked = (exact_value(working, value, n) for n in (working.digits + 2, figures))
        return Answer(name, found, exact, unit, sense, marked=marked)

    def peaks() -> Iterator[Answer]:
        origin = Unit(working.unit(0, 1)), f" from {influence.legs[0].first.name}"
        for effect, line, found in lines:
            for sign, peak in found.peaks.items():
                name = Letter("y", _EXTREMES[sign]), " of ", Letter(effect.letter, effect.subscript)
                value = effect.sign(working.style) * line.ordinate(peak.place, peak.side)
                row = answer(name, peak.ordinate, value, working.unit(0, 1) * effect.is_moment)
                if peak.alone:
                    row.at = row.marked_at = peak.found_at, *origin
                if peak.alone and peak.found_at.value != peak.place:
                    row.marked_at = exact_value(working, peak.place, figures), *origin
                yield row

    def worst() -> Iterator[Answer]:
        for effect, line, found in lines:
            for sign, size in found.worst.items():
                own = effect.sign(working.style)
                value = line.worst(sign * own).effect
                name = Letter(effect.letter, f"{effect.subscript},{_EXTREMES[sign]}")
                unit = working.unit(1, int(effect.is_moment))
                yield answer((name,), size, own * value, unit, _sense(effect, value))

    return {"ordinates": peaks(), "moving_loads": worst()}


def _sense(effect: Effect, value: Value) -> str:
    senses = {"R": ("up", "down"), "H": ("right", "left"), "N": ("tension", "compression")}
    words = senses.get(effect.letter) or ("clockwise", "anticlockwise")
    if member := effect.member:
        if effect.kind == "shear" or abs(float(member.dx)) < abs(float(member.dy)) / 2:
            return ""
        words = ("sagging", "hogging") if float(member.dx) > 0 else ("hogging", "sagging")
    return words[float(value) < 0] if value else ""
