"""Why a method that counts only bending cannot work a structure."""

from __future__ import annotations

from solutiongen.model.structure import Structure


def support_obstacle(structure: Structure) -> str | None:
    for name, support in structure.supports.items():
        if support.angle and (support.spring or support.side_spring):
            return f"it cannot part the reaction at {name} between a sloping roller and a spring"
    return None


def stretch_obstacle(structure: Structure) -> str | None:
    if structure.is_truss:
        return "it is for members that bend, and this is a truss"
    for member in structure.stretching:
        what = f"{member.name} is a bar that stretches" if member.is_bar else f"{member.name} has an EA"
        return f"it takes no account of stretch, and {what}"
    return support_obstacle(structure)
