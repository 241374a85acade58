"""Each value that a working arrives at, beside the exact one and in the signs of the page."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

from solutiongen.mechanics.exact_values import exact_at_section, exact_tension
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Displacement, Worked
from solutiongen.mechanics.working import Working, end_moment
from solutiongen.model.asked import Named
from solutiongen.model.values import ZERO, Value, sample
from solutiongen.working.expression import NOTHING, Applied, Expr, Letter, Quantity

Key = TypeVar("Key")
Result = TypeVar("Result")
Found = TypeVar("Found", bound=Expr)
_NO_MOVEMENT = Displacement(NOTHING, "", NOTHING)


def review(working: Working, worked: Worked) -> None:
    """Hold what is new in `worked` against the exact solution, and clear what is only rounding."""
    exact, asked, seen = working.exact, working.problem.asked, working.reviewed

    def new(group: str, results: dict[Key, Result]) -> list[tuple[Key, Result]]:
        fresh = [(key, result) for key, result in results.items() if seen.get((group, key)) is not result]
        seen.update({(group, key): result for key, result in fresh})
        return fresh

    def checked(found: Found, value: Value, kind: str, named: Named, name: Expr | None = None) -> Any:
        name = name or Letter(named.letter, named.subscript)
        cleared = working.checked(name, found, value, kind, alone=named in asked.items)
        return found if cleared is found else Quantity(name, cleared)

    def moved(found: Displacement, value: Value, kind: str, name: Expr, alone: bool) -> Displacement:
        cleared = working.checked(name, found.plain, value, kind, alone)
        return found if cleared is found.plain else replace(_NO_MOVEMENT, unit=found.unit)

    for end, moment in new("end_moments", worked.end_moments):
        value = exact.end_moments[end] * working.clockwise
        worked.end_moments[end] = checked(moment, value, "moment", Named.at("M", end), end_moment(end))
    for key, reaction in new("reactions", worked.reactions):
        if (true := exact.forces.reactions.get(key)) is not None:
            sign, kind = (working.clockwise, "moment") if key[1] == "moment" else (1, "force")
            worked.reactions[key] = checked(reaction, true * sign, kind, Named.reaction(*key))
    for bar, force in new("bar_forces", worked.bar_forces):
        if (true := exact.forces.tensions[bar]) is not None:
            worked.bar_forces[bar] = checked(force, true, "force", Named.at("N", bar.ends[0]))
    for end, tension in new("tensions", worked.tensions):
        if (true := exact_tension(exact, end)) is not None:
            name = tension.symbol if isinstance(tension, Quantity) else None  # both ends may share one
            worked.tensions[end] = checked(tension, true, "axial", Named.at("N", end), name)
    for joint, turn in new("rotations", worked.rotations):
        if joint in exact.rotations:
            value, alone = exact.rotations[joint] * working.clockwise, Named("theta", joint) in asked.items
            worked.rotations[joint] = moved(turn, value, "rotation", Letter("theta", joint), alone)
    for freedom, size in new("movements", worked.movements):
        named = Named("u" if freedom.axis == "x" else "v", freedom.joint)
        value = exact.movements.get(freedom, ZERO) * page_sign(freedom)
        name = Letter(named.letter, named.joint)
        worked.movements[freedom] = moved(size, value, "sway", name, named in asked.items)

    for place, (section, here) in enumerate(zip(working.problem.sections, worked.sections, strict=False)):
        values = exact_at_section(working, section.member, section.at)
        shear, bending, slope, sag = (Applied(Letter(n), here.at) for n in ("V", "M", "theta", "delta"))
        worked.sections[place] = replace(
            here,
            shear=working.checked(shear, here.shear, values["shear"], "shear", alone=True),
            moment=working.checked(bending, here.moment, values["moment"] * working.sagging, "bending", True),
            slope=moved(here.slope, values["slope"], "slope", slope, alone=True),
            deflection=moved(here.deflection, values["deflection"], "movement", sag, alone=True),
        )
    if worked.largest_deflection and exact.largest_deflection:
        (_, at, size), peak = worked.largest_deflection, exact.largest_deflection[1]
        moved(size, peak.value, "movement", Letter("delta", "max"), alone=True)
        working.checked(Letter("x"), at, peak.at, "distance")
    for member, moments in worked.moments.items():
        for pick, extreme in zip((max, min), exact.moment_extremes[member] or (), strict=False):
            found = pick((moment for moment, _ in moments), key=lambda m: sample(m.value) * working.sagging)
            working.checked(Letter("M", "peak"), found, extreme.value * working.sagging, "bending")
    working.note_residues()


def has_found(working: Working, worked: Worked, item: str | Named) -> bool:
    """Whether the working has reached one of the things that can be asked. What is undecided counts."""
    structure, forces = working.structure, working.exact.forces
    if isinstance(item, str):
        groups = {
            "end moments": lambda: all(end in worked.end_moments for end in structure.ends),
            "reactions": lambda: all(k in worked.reactions or v is None for k, v in forces.reactions.items()),
            "bar forces": lambda: all(bar in worked.bar_forces for bar in structure.bars),
            "peaks": lambda: len(worked.peaks) == len(structure.members),
            "largest deflection": lambda: bool(worked.largest_deflection) or item in worked.shown,
            "sections": lambda: len(worked.sections) == len(working.problem.sections),
        }
        return groups[item]() if item in groups else item in worked.shown
    if item.end and item.letter == "N":
        member = item.end.member
        return member in worked.bar_forces or item.end in worked.tensions or forces.tensions[member] is None
    if item.end:
        return item.end in worked.end_moments
    if item.kind == "reactions":
        key = item.joint, item.component
        return key in worked.reactions or forces.reactions[key] is None
    if item.letter == "theta":
        return item.joint in worked.rotations
    return (item.joint, item.component) in worked.movements
