"""Faults of a load that come from choosing the wrong key, each pointed to the key that fits."""

from __future__ import annotations

from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.text.nodes import COMMA_MEND, Node, Scalar
from solutiongen.reading.values import unit_names
from solutiongen.reading.values.scope import WrongDimension

_SPREAD = ("udl", "linear", "distributed")


def wrong_kind(fault: WrongDimension, kind: str, node: Scalar, length: str) -> Mistake:
    """Dropping the unit would run, and give the answer to another question."""
    size, dimension = node.word, fault.dimension
    force, intensity, couple = (
        dimension in measure.dimensions
        for measure in (unit_names.POINT_FORCE, unit_names.INTENSITY, unit_names.COUPLE)
    )
    if force and kind == "udl":
        mend = f"write {quoted(f'total: {size}')} if that is the whole load, or {fault.other_unit}"
    elif force and kind in _SPREAD:
        mend = f"{fault.other_unit}; a triangle's greatest intensity is twice its total over its length"
    elif force and kind == "couple":
        mend = f"write {quoted(f'point: {size}')} for a force, or {fault.other_unit}"
    elif intensity and kind in ("point", "total"):
        mend = f"write {quoted(f'udl: {size}')} for a load per length, or {fault.other_unit}"
    elif couple and kind == "point":
        mend = f"write {quoted(f'couple: {size}')} for a couple, or {fault.other_unit}"
    elif dimension == unit_names.STRESS and kind in _SPREAD:
        mend = f"multiply it by the width that the member carries, like {quoted(f'{size} * 3 {length}')}"
    elif dimension == unit_names.ANGLE and kind == "settlement":
        mend = f"write {quoted(f'rotation: {size}')} for a support that turns, or {fault.other_unit}"
    else:
        return fault
    return Mistake(f"{fault.cause}; {mend}", fault.line)


def not_two_ends(key: str, ends: list[Node], line: int | None) -> Mistake:
    words = [end.word if isinstance(end, Scalar) else "" for end in ends]
    mend = f"write `{key}: [0, 12]`"
    if len(words) == 1 and words[0]:
        rising, falling = (quoted(f"{key}: [{pair}]") for pair in (f"0, {words[0]}", f"{words[0]}, 0"))
        mend = (
            f"write {rising} if it grows from its start (on a beam, to the right), or {falling} if it falls"
        )
    elif any(isinstance(end, Scalar) and end.after_tight_comma for end in ends):
        mend += f", and {COMMA_MEND}"
    elif len(words) == 3 and all(words):
        up, down = (quoted(f"{key}: [{a}, {b}]") for a, b in (words[:2], words[1:]))
        mend = f"for a middle peak give two loads, {up} with `to: midspan` and {down} with `from: midspan`"
    return Mistake(f"`{key}` takes the intensities at its two ends; {mend}", line)
