"""Why a method that counts only bending cannot work a structure."""

from __future__ import annotations

from solutiongen.model.structure import Structure


def stretch_obstacle(structure: Structure) -> str | None:
    if structure.is_truss:
        return "it is for members that bend, and this is a truss"
    for member in structure.stretching:
        what = f"{member.name} is a bar that stretches" if member.is_bar else f"{member.name} has an EA"
        return f"it takes no account of stretch, and {what}"
    return None
