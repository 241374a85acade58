"""Finding a letter that cannot have one dimension in all the values that use it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.model.linear import subtract_multiple
from solutiongen.model.values import ONE, Rational, Value
from solutiongen.reading import vocabulary
from solutiongen.reading.report import listed
from solutiongen.reading.text.nodes import Scalar
from solutiongen.reading.values.grammar import Measured, Name, Number, Tree
from solutiongen.reading.values.scope import Scope

Powers = dict[str, Value]
_DIMENSIONS = {"(force)", "(length)"}  # stand beside the letters in an equation
_SPREAD = ("udl", "uniform")


def clashing_letters(scope: Scope) -> Iterator[tuple[int | None, str]]:
    """Each product of letters says what their dimensions add up to, and elimination finds a clash."""
    pivots: dict[str, Powers] = {}
    seen: list[tuple[Scalar, str, set[str]]] = []
    told: set[str] = set()
    for node, measure, key in sorted(scope.uses, key=lambda use: use[0].line or 0):
        if not (powers := _powers(scope.trees[node], scope)):
            continue
        force, length = measure.dimensions[0][:2]
        row = dict(powers)
        subtract_multiple(row, ONE, {"(force)": Rational(force), "(length)": Rational(length)})
        for letter, pivot in pivots.items():
            if row.get(letter):
                subtract_multiple(row, row[letter] / pivot[letter], pivot)
        row = {name: power for name, power in row.items() if power}
        if unknown := sorted(row.keys() - _DIMENSIONS):
            pivots[unknown[0]] = row
            seen.append((node, key, set(powers)))
        elif row and not told & powers.keys():
            other, other_key, letters = next(use for use in reversed(seen) if use[2] & powers.keys())
            told |= letters & powers.keys()
            shared = listed(sorted(letters & powers.keys()))
            yield node.line, _notice(shared, [(other_key, other), (key, node)])


def _notice(letter: str, pairs: list[tuple[str, Scalar]]) -> str:
    cause = f"{letter} has one dimension in {' and another in '.join(f'`{k}: {v.word}`' for k, v in pairs)}"
    mend = "give each its own letter, or multiply or divide one by a length"
    spread = [node for key, node in pairs if key in _SPREAD]
    if spread and any(vocabulary.LOAD.find(key) in ("point", "couple") for key, _ in pairs):
        mend = f"write `total: {spread[0].word}` if that is the whole load, or give it its own letter"
    return f"{cause}, so the answers will add unlike terms; {mend}"


def _powers(tree: Tree, scope: Scope) -> Powers | None:
    """None unless it is a product of symbols and plain numbers, which alone says anything sure."""
    if isinstance(tree, Number):
        return {}
    if isinstance(tree, Name):
        is_symbol = tree.name in scope.letters and tree.name not in scope.known
        return {tree.name: ONE} if is_symbol else None
    if isinstance(tree, Measured):
        return None
    first, last = _powers(tree.operands[0], scope), _powers(tree.operands[-1], scope)
    if first is None or last is None:
        return None
    if tree.operator in ("*", "/"):
        subtract_multiple(first, ONE if tree.operator == "/" else -ONE, last)
        return first
    if tree.operator == "^" and isinstance(exponent := tree.operands[1], Number):
        return {name: power * exponent.value for name, power in first.items() if exponent.value}
    return first if tree.operator == "negative" or (tree.operator in "+-" and first == last) else None
