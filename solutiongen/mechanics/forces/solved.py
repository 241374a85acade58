"""Solved forces as arrows that point the way they act."""

from __future__ import annotations

from collections.abc import Mapping

from solutiongen.mechanics.working import Working
from solutiongen.model.values import lettered
from solutiongen.working.expression import Expr, Quantity, Sum, as_printed, sign_of, split_sign
from solutiongen.working.illustrations import CoupleArrow, ForceArrow, SolvedStructure, Vector
from solutiongen.working.recorder import is_unwieldy
from solutiongen.working.text import Text, Unit

_AXES = {"x": (1.0, 0.0), "y": (0.0, 1.0)}


def size_of(working: Working, value: Expr, unit: str = "") -> tuple[int, Text]:
    """Its sense, and its size as printed. A long result in letters keeps its name and sense."""
    printed = as_printed(value)
    if is_unwieldy(printed) and isinstance(value, Quantity):
        return 1, (value.symbol,)
    sense = -1 if float(value.value) < 0 else 1
    if sense < 0:
        plain = not working.letters or split_sign(printed)[0] < 0
        printed = -printed if plain and not isinstance(printed, Sum) else working.in_full(-value.value)
    return sense, (printed, Unit(unit)) if unit else (printed,)


def acting_force(working: Working, joint: str, positive: Vector, value: Expr) -> ForceArrow:
    sense, text = size_of(working, value, working.unit(1, 0))
    return ForceArrow(joint, (sense * positive[0], sense * positive[1]), text)


def sure_sense(working: Working, value: Expr) -> int:
    """Its sign, or 0 where it is zero or the letters leave the sign open."""
    alphabet = working.problem.alphabet
    guesses = alphabet.guesses if alphabet else 0
    sense = sign_of(value.value) if value.value else 0
    return sense if not alphabet or alphabet.guesses == guesses else 0


def marked(working: Working, tension: Expr) -> Text:
    """A bar's force as 50 T, 30 C or 0. Beside other letters, T and C go in brackets."""
    sense, text = size_of(working, tension)
    if is_unwieldy(as_printed(tension)):
        sense = sure_sense(working, tension)
    if not (tension.value and sense):
        return text
    mark = "T" if sense > 0 else "C"
    return *text, f" ({mark})" if lettered(tension.value) else f" {mark}"


def solved_structure(
    working: Working,
    reactions: Mapping[tuple[str, str], Expr],
    tensions: Mapping[str, Expr] | None = None,
    small: bool = False,
) -> SolvedStructure:
    """`reactions` are by joint and `x`, `y` or `moment`, in the page's signs; `tensions` by a bar's name."""
    forces, couples = [], []
    for (joint, part), value in reactions.items():
        if value.value and part in _AXES:
            forces.append(acting_force(working, joint, _AXES[part], value))
        elif value.value and part == "moment":
            sense, text = size_of(working, value, working.unit(1, 1))
            couples.append(CoupleArrow(joint, sense * working.clockwise > 0, text))
    labels = {name: marked(working, tension) for name, tension in (tensions or {}).items()}
    return SolvedStructure(working.problem, tuple(forces), tuple(couples), labels, small=small)
