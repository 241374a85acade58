"""Notices for a problem that is legal as a whole, but probably not what its writer meant."""

from __future__ import annotations

import re
from collections.abc import Iterator

from solutiongen.model.loads import (
    Gradient,
    JointCouple,
    Misfit,
    Settlement,
    SpanLoad,
    SupportRotation,
    Warming,
)
from solutiongen.model.structure import Structure
from solutiongen.model.units import METRES, NEWTONS
from solutiongen.model.values import lettered
from solutiongen.reading.maths.typed import maths_notices, texts_of_parts
from solutiongen.reading.problems.assembly import Assembly
from solutiongen.reading.problems.letter_dimensions import clashing_letters
from solutiongen.reading.problems.mentions import unknown_mentions
from solutiongen.reading.report import quoted
from solutiongen.reading.text.nodes import Fields, Scalar
from solutiongen.reading.values.grammar import Measured, Operation, Tree
from solutiongen.reading.values.numerals import readable_text
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import AREA, INERTIA, MODULUS, MOVEMENT, NONE

Notice = tuple[int | None, str]

READ_AS = "read as"  # in each notice of a doubtful size
_GIGAPASCALS = (2, 1200)  # from plastics to diamond
_SLENDERNESS = (8, 1000)  # the longest member over the fourth root of I
_BAR_SLENDERNESS = (2, 5000)  # the longest member over the square root of an area
_MOVEMENT_SHARE = 20
_CUSTOMARY = re.compile(r"\b(kip|lb|ft|in|[pk]s[if]|[pk]lf)\b")
_IMPOSED = {
    Settlement: "settlement",
    SupportRotation: "support rotation",
    Misfit: "misfit",
    Warming: "temperature",
    Gradient: "temperature gradient",
}


def notices_of(given: Fields, reading: Assembly, structure: Structure) -> Iterator[Notice]:
    if "units" not in given:
        yield from _customary_units(reading.scope)
    yield from _sizes(reading.scope, structure)
    yield from clashing_letters(reading.scope)
    yield from maths_notices(given)
    texts = [(node.line, node.text) for node in texts_of_parts(given)]
    if isinstance(text := given.get("text"), Scalar):
        texts.insert(0, (given.key_lines["text"], text.text))
    for line, words in texts:
        for message in unknown_mentions(words, structure, reading.scope.names.declared - {"E", "I"}):
            yield line, message
    kind = structure.ea_kind if structure.is_truss else structure.ei_kind
    if kind == "letter" and "symbols" not in given:
        yield from _unvalued_ei(reading, structure)
    if (
        reading.loads
        and _is_pin_jointed(structure)
        and not any(isinstance(load, SpanLoad | JointCouple | Gradient) for load in reading.loads)
    ):
        cause = "every joint is hinged and every load is at a joint, so nothing bends and this is a truss"
        mend = "to have it worked as one, rename `members` to `bars` and remove `hinges`"
        yield given.key_lines.get("hinges"), f"{cause}; {mend}"


def _is_pin_jointed(structure: Structure) -> bool:
    """A frame of members that are all bars in everything but name."""
    loose_ends = all(
        end.hinged
        or (
            len(structure.ends_at[end.joint.name]) == 1
            and not structure.support(end.joint.name).resists("rotation")
        )
        for end in structure.ends
    )
    return loose_ends and not structure.is_straight and any(end.hinged for end in structure.ends)


def _customary_units(scope: Scope) -> Iterator[Notice]:
    nodes = [node for node, tree in scope.trees.items() if _is_customary(tree)]
    if node := min(nodes, key=lambda node: node.line or 0, default=None):
        cause = f"{quoted(node.text)} is in US units, but bare numbers and the results are in kN and m"
        yield node.line, f"{cause}; add `units: {{force: kip, length: ft}}`, or the units that you mean"


def _is_customary(tree: Tree) -> bool:
    if isinstance(tree, Measured):
        return bool(_CUSTOMARY.search(tree.unit.spelling))
    return isinstance(tree, Operation) and any(map(_is_customary, tree.operands))


def _sizes(scope: Scope, structure: Structure) -> Iterator[Notice]:
    units = scope.units
    lengths = [member.length for member in structure.members_and_bars]
    longest = None if any(map(lettered, lengths)) else max(lengths)
    examples = (
        ("29000 ksi", "500 in^4", "0.5 in") if scope.names.customary else ("200 GPa", "50e6 mm^4", "10 mm")
    )
    told = set()
    for node, measure, key, quantity in scope.sizes:
        value, bare = quantity.value, quantity.dimension == NONE
        if lettered(value) or key in told:
            continue
        if measure == MODULUS and bare:
            gigapascals = value * NEWTONS[units.force] / METRES[units.length] ** 2 / 10**9
            if _GIGAPASCALS[0] <= gigapascals <= _GIGAPASCALS[1]:
                continue
            cause, example = f"{float(gigapascals):.3g} GPa, unlike any structural material", examples[0]
        elif measure == INERTIA and bare and longest:
            if _SLENDERNESS[0] ** 4 <= longest**4 / value <= _SLENDERNESS[1] ** 4:
                continue
            cause, example = "out of proportion to the members' lengths", examples[1]
        elif measure == AREA and bare and longest:
            if _BAR_SLENDERNESS[0] ** 2 <= longest**2 / value <= _BAR_SLENDERNESS[1] ** 2:
                continue
            cause = "out of proportion to the lengths"
            example = "2 in^2" if scope.names.customary else "1200 mm^2"
        elif key == "section" and longest and value > longest:
            cause = "deeper than the members are long"
            example = "12 x 20 in" if scope.names.customary else "300 x 500 mm"
        elif measure == MOVEMENT and longest and abs(value) * _MOVEMENT_SHARE > longest:
            cause, example = "over a twentieth of the longest member", examples[2]
        else:
            continue
        told.add(key)
        read = f"`{key}` is {READ_AS} {readable_text(value)} {measure.unit(units)}"
        yield node.line, f"{read}, which is {cause}; check it and give its unit, as in `{key}: {example}`"


def _unvalued_ei(reading: Assembly, structure: Structure) -> Iterator[Notice]:
    """A size written in terms of EI shows that the letter is wanted."""
    causes = [
        (reading.lines.get("supports"), "spring")
        for support in structure.supports.values()
        if any(
            k and not lettered(k) for k in (support.spring, support.side_spring, support.rotational_spring)
        )
    ]
    causes += [
        (reading.lines.get(f"loads.{place}"), _IMPOSED[type(load)])
        for place, load in enumerate(reading.loads)
        if type(load) in _IMPOSED and not any(map(lettered, vars(load).values()))
    ]
    name, part = ("EA", "area") if structure.is_truss else ("EI", "I")
    for line, what in causes[:1]:
        cause = f"{name} has no value, so with this {what} the answers keep {name} as a letter"
        mend = f"for numbers, give `E` and `{part}` at the top of the file, or else add `symbols: [{name}]`"
        yield line, f"{cause}; {mend}"
