"""The box of answers: what the working arrived at, beside the exact values."""

from __future__ import annotations

from collections import Counter

from solutiongen.exact.spans import Extreme
from solutiongen.methods.movements import page_sign
from solutiongen.methods.page import EI, Page, end_moment
from solutiongen.methods.reactions import force_axes, reaction_letter
from solutiongen.methods.setting import Displacement, Setting, Worked
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value, lettered, sample, settle
from solutiongen.working.expression import NOTHING, Expr, Letter, X, as_printed
from solutiongen.working.notation import plain_text
from solutiongen.working.rounding import decimal, fraction, is_simple, over, significant
from solutiongen.working.sheet import is_unwieldy
from solutiongen.working.steps import Answer, Answers, Note, Table, Text, Unit

_TOPICS = ("end_moments", "reactions", "peaks", "movements", "sections")
_SENSES = {
    "x": ("right", "left"),
    "y": ("up", "down"),
    "moment": ("clockwise", "anticlockwise"),
    # By the way that a member's right-hand side faces: the side that a positive moment stretches.
    "bends down": ("sagging", "hogging"),
    "bends up": ("hogging", "sagging"),
    "bends right": ("stretches right", "stretches left"),
    "bends left": ("stretches left", "stretches right"),
    "moves down": ("down", "up"),
    "moves up": ("up", "down"),
    "moves right": ("right", "left"),
    "moves left": ("left", "right"),
}


def _facing(member: Member) -> str:
    if abs(float(member.dx)) >= abs(float(member.dy)) / 2:
        return "down" if float(member.dx) > 0 else "up"
    return "right" if float(member.dy) > 0 else "left"


def exact_value(page: Page, value: Value, figures: int) -> Expr:
    value = settle(value)
    if page.letters and not lettered(value) and is_simple(value, 10**4):
        return fraction(value)
    return decimal(value, figures) if value else NOTHING


def exact_displacement(page: Page, value: Value, figures: int, angle: bool = False) -> tuple[Expr, str]:
    """As the page shows movements: over EI, in radians, or in millimetres or inches."""
    units = page.problem.units
    if page.structure.ei_kind == "factored":
        return over(exact_value(page, value, figures), EI), ""
    if angle or page.letters:
        return exact_value(page, value, figures), "" if page.unitless else "rad" if angle else units.length
    return significant(settle(value * units.small_per_length), figures) if value else NOTHING, units.small


def exact_at_section(page: Page, member: Member, x: Value) -> dict[str, Value]:
    span = page.exact.spans[member]
    functions = {
        "shear": span.shear,
        "moment": span.moment,
        "slope": span.slope,
        "deflection": span.deflection,
    }
    return {name: settle(function.after(x)) for name, function in functions.items()}


def answers(setting: Setting, worked: Worked) -> Answers:
    page, exact, structure = setting.page, setting.page.exact, setting.structure
    figures = page.digits + 2

    def sense(kind: str, value: Value) -> str:
        """Left out where the letters leave the sign open."""
        alphabet = page.problem.alphabet
        guesses = alphabet.guesses if alphabet else 0
        word = _SENSES[kind][value < ZERO] if value and kind else ""
        return word if not alphabet or alphabet.guesses == guesses else ""

    def answer(
        name: Text, found: Expr | None, value: Value | None, unit: str, kind: str, sign: int = 1
    ) -> Answer:
        if found is None or value is None:
            return Answer(name, None, None)
        shown = as_printed(found)
        word = sense(kind, value) if shown.value else ""
        return Answer(name, shown, exact_value(page, value * sign, figures), unit, word)

    def movement(name: Text, found: Displacement, value: Value, kind: str, sign: int = 1) -> Answer:
        size, _ = exact_displacement(page, value * sign, figures, kind == "moment")
        return Answer(name, found.shown, size, found.unit, sense(kind, value))

    def place(member: Member, x: Expr) -> Text:
        return as_printed(x), Unit(page.unit(0, 1)), f" from {member.start.name}"

    moment, force = page.unit(1, 1), page.unit(1, 0)
    groups: dict[str, list[Answer]] = {key: [] for key in _TOPICS}
    for end in structure.ends:
        found, value = worked.end_moments[end], exact.end_moments[end]
        if value or found.value:
            groups["end_moments"].append(
                answer((end_moment(end),), found, value, moment, "moment", page.clockwise)
            )
    for (joint, part), reaction in exact.forces.reactions.items():
        if part != "x" or "x" in force_axes(setting):
            unit, sign = (moment, page.clockwise) if part == "moment" else (force, 1)
            name = (reaction_letter(joint, part),)
            groups["reactions"].append(
                answer(name, worked.reactions.get((joint, part)), reaction, unit, part, sign)
            )
    for member, peaks in worked.peaks.items():
        candidates = exact.spans[member].moment.candidates() if peaks else None
        for peak, x in peaks if candidates else ():
            assert candidates
            true = nearest_candidate(candidates, peak.value * page.sagging, x.value, member)
            name = (Letter("M", "peak"), f" in {member.name}")
            groups["peaks"].append(
                answer(name, peak, true.value, moment, f"bends {_facing(member)}", page.sagging)
            )
            if is_unwieldy(x):
                groups["peaks"].append(
                    answer(("at ", X, f" from {member.start.name}"), x, true.at, page.unit(0, 1), "")
                )
            else:
                groups["peaks"][-1].at = place(member, x)
    for name, rotation in worked.rotations.items():
        if name in exact.rotations:
            symbol = (Letter("theta", name),)
            groups["movements"].append(
                movement(symbol, rotation, exact.rotations[name], "moment", page.clockwise)
            )
    for number, (prop, size) in enumerate(worked.movements.items(), 1):
        value = exact.movements.get(prop, ZERO) * page_sign(prop)
        groups["movements"].append(
            movement(
                (Letter("Delta", str(number) * (len(worked.movements) > 1)), f" at {prop.joint}"),
                size,
                value,
                "x" if prop.axis == "x" else "moves down",
            )
        )
    for section, found_here in zip(page.problem.sections, worked.sections, strict=False):
        member = section.member
        values = exact_at_section(page, member, section.at)
        rows = [
            answer((Letter("V"), f" in {member.name}"), found_here["shear"], values["shear"], force, ""),
            answer(
                (Letter("M"), f" in {member.name}"),
                found_here["moment"],
                values["moment"],
                moment,
                f"bends {_facing(member)}",
                page.sagging,
            ),
            movement((Letter("theta"), f" in {member.name}"), found_here["slope"], values["slope"], "moment"),
            movement(
                (Letter("delta"), f" in {member.name}"),
                found_here["deflection"],
                values["deflection"],
                f"moves {_facing(member)}",
            ),
        ]
        for row in rows:
            row.at = place(member, found_here["at"])
        groups["sections"] += rows
    if worked.largest_deflection and exact.largest_deflection:
        member, x, size = worked.largest_deflection
        name = (Letter("delta", "max"), f" in {member.name}")
        groups["sections"].append(
            movement(name, size, exact.largest_deflection[1].value, f"moves {_facing(member)}")
        )
        groups["sections"][-1].at = place(member, x)
    return Answers({topic: rows for topic, rows in groups.items() if rows})


def comparison(boxes: dict[str, Answers]) -> Table:
    """The answers of several methods side by side."""
    rows: dict[tuple[str, str, int], dict[str, Answer]] = {}
    for method, box in boxes.items():
        for topic, group in box.groups.items():
            seen: Counter[str] = Counter()
            for answer in group:
                name = "".join(
                    plain_text(part) if isinstance(part, Expr) else str(part) for part in answer.name
                )
                seen[name] += 1
                rows.setdefault((topic, name, seen[name]), {})[method] = answer
    table = Table("comparison", [], {"methods": list(boxes)})
    for topic in _TOPICS:
        table.rules.add(len(table.rows))
        for row in (row for key, row in rows.items() if key[0] == topic):
            first = next(iter(row.values()))
            values = [*(row[method].worked if method in row else None for method in boxes), first.exact]
            name = Note("compared", {"name": first.name, "at": first.at, "unit": first.unit})
            table.rows.append([name, *(("–",) if value is None else (value,) for value in values)])
    return table


def nearest_candidate(candidates: list[Extreme], moment: Value, x: Value, member: Member) -> Extreme:
    """The exact moment that a worked one stands for: at the same place, and on the same side of a jump."""
    scale = max(abs(sample(c.value)) for c in candidates) or ONE
    best = min(
        candidates,
        key=lambda c: abs(sample(c.at - x)) / sample(member.length) + abs(sample(c.value - moment)) / scale,
    )
    return best
