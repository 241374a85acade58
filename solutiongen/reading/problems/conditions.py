"""The conditions under `require`, over parameters and results."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from solutiongen.model.asked import nameable
from solutiongen.model.structure import Structure
from solutiongen.model.values import ONE, Value, difference, sample
from solutiongen.reading.report import Inadmissible, Mistake, quoted, suggestion
from solutiongen.reading.text.nodes import Node, Scalar, scalar
from solutiongen.reading.values.grammar import Names, Tree, names_in, parse_comparison
from solutiongen.reading.values.quantities import Quantity, common_dimension
from solutiongen.reading.values.scope import Scope, Unvalued

_RESULT = re.compile(r"\b(?:[MRHNuv]|theta)_\w+")
_NUMBERED_END = re.compile(r"\b([MN]_[0-9]+)-([A-Za-z][0-9]*|[0-9]+)\b(?!\.)")
# The signs of left minus right that satisfy each comparison.
_SATISFIED = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "==": (0,), "=": (0,), "!=": (-1, 1)}

ScopeMaker = Callable[[Mapping[str, str]], Scope]


@dataclass(frozen=True, eq=False)
class Condition:
    text: str
    line: int | None
    results: tuple[str, ...]  # the names such as M_AB and R_A that it uses
    sides: list[Tree] = field(repr=False)
    signs: list[str] = field(repr=False)
    make_scope: ScopeMaker = field(repr=False)

    @property
    def needs_results(self) -> bool:
        return bool(self.results)

    def holds(self, values: Mapping[str, str], results: Mapping[str, Value | None] | None = None) -> bool:
        """False too where it cannot be worked out: a division by zero, or a result left undecided."""
        try:
            return self._test(self.make_scope(values), results or {})
        except Mistake:
            return False

    def _test(self, scope: Scope, results: Mapping[str, Value | None]) -> bool:
        for name in self.results:
            if (result := results.get(_hyphenated(name))) is None:
                return False
            scope.known[name] = Quantity(ONE * sample(result), loose=True)
        sides = [scope.calculate(side, Scalar(self.text, self.line)) for side in self.sides]
        try:
            common_dimension(sides)
        except Mistake as mistake:
            raise Mistake(f"{quoted(self.text)} {mistake.message}", self.line) from None
        gaps = [difference(left.value, right.value) for left, right in pairwise(sides)]
        return all(
            (gap > 0) - (gap < 0) in _SATISFIED[sign] for gap, sign in zip(gaps, self.signs, strict=True)
        )

    def check(self, structure: Structure | None, scope: Scope) -> None:
        """Refuse a condition that no variant could be tested against."""
        if structure and self.results:
            available = nameable(structure)
            for name in map(_hyphenated, self.results):
                if name not in available:
                    mend = suggestion(name, available)
                    raise Mistake(f"{quoted(name)} is not a result of this structure; {mend}", self.line)
        try:
            self._test(scope, dict.fromkeys(map(_hyphenated, self.results), ONE))
        except Inadmissible:
            pass
        except Unvalued:
            cause = f"{quoted(self.text)} uses a name that is not a number"
            raise Mistake(f"{cause}; use only parameters and results", self.line) from None


def _hyphenated(name: str) -> str:
    """The grammar would take the hyphen of M_1-2 for a minus, so it is given M_1_2."""
    return re.sub(r"^([MN]_[^_]+)_", r"\1-", name)


def read_condition(node: Node, names: Names, make_scope: ScopeMaker) -> Condition:
    text = scalar(node, "a condition").word
    spelt = _NUMBERED_END.sub(lambda end: end[0] if end[1] in names.declared else f"{end[1]}_{end[2]}", text)
    results = set(_RESULT.findall(spelt)) - names.declared
    try:
        sides, signs = parse_comparison(spelt, names._replace(declared=names.declared | results))
    except Mistake as mistake:
        raise mistake.at(node.line) from None
    used = {name for side in sides for name in names_in(side)}
    return Condition(text, node.line, tuple(sorted(results & used)), sides, signs, make_scope)
