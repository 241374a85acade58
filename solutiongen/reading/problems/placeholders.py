"""Filling the parameters into a title or a statement."""

from __future__ import annotations

import re
from contextlib import suppress

from solutiongen.model.polynomial import Polynomial
from solutiongen.reading.maths.symbols import SYMBOLS
from solutiongen.reading.maths.typed import maths_in
from solutiongen.reading.report import Mistake, closest
from solutiongen.reading.values.numerals import readable_text
from solutiongen.reading.values.quantities import degrees
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.tokens import spelt_out
from solutiongen.reading.values.unit_names import ANGLE, dimension_text

# Braces after a backslash word, a `_` or a `^` are someone's LaTeX, and print as typed.
_PLACEHOLDER = re.compile(r"(?<![\w^}])\{ ?([^\W\d]\w{0,19}) ?\}|\{(\w{1,20})\}")
_BEFORE_AN_ARGUMENT = re.compile(r"(?:[_^}\]]|(\\[A-Za-z]+)) *\Z")


class _WithMaths(str):
    """Words whose mathematics keeps braces that the first release took for parameters."""

    as_released: str


def as_released(words: str) -> str:
    """What an exam's record holds a digest of, so that an exam which is stored still reruns."""
    return words.as_released if isinstance(words, _WithMaths) else words


def filled(text: str, scope: Scope, symbols: list[str], line: int | None) -> str:
    """In `$\\frac{P}{2} = {R}$`, only R is a parameter: the other braces belong to the fraction."""
    spans = [range(span.start, span.stop) for span in maths_in(text) if span.maths]
    words = _filled(text, scope, symbols, line, spans)
    if spans:
        with suppress(Mistake):
            released = _filled(text, scope, symbols, line, [])
            words = _WithMaths(words)
            words.as_released = released
    return words


def _filled(text: str, scope: Scope, symbols: list[str], line: int | None, maths: list[range]) -> str:
    def replacement(found: re.Match[str]) -> str:
        typed = found[1] or found[2]
        name = spelt_out(typed)
        if any(found.start() in span for span in maths):
            before = _BEFORE_AN_ARGUMENT.search(text[max(0, found.start() - 30) : found.start()])
            if before and before[1] not in SYMBOLS:
                return found[0]
        if name in scope.definitions:
            return _parameter_text(name, scope)
        if found[1] and name in symbols:
            return typed
        if found[1] and scope.definitions:
            match = closest(name, scope.definitions)
            mend = f"did you mean {{{match}}}?" if match else "declare it, or remove the braces"
            raise Mistake(f"{{{typed}}} is not a parameter; {mend}", line)
        return found[0]

    return _PLACEHOLDER.sub(replacement, text)


def _parameter_text(name: str, scope: Scope) -> str:
    quantity = scope.look_up(name)
    assert not isinstance(quantity.value, Polynomial)
    if quantity.rigidity != 0:
        return scope.definitions[name].word
    if quantity.typed and not quantity.loose:
        if re.fullmatch(r"[-+]?[\d.]+[eE][-+]?\d+ .*", typed := scope.definitions[name].word):
            return typed
        return f"{readable_text(quantity.typed[0])} {quantity.typed[1]}"
    if quantity.dimension == ANGLE and not scope.letters:
        return f"{readable_text(degrees(quantity))} deg"
    unit = "" if quantity.bare else dimension_text(quantity.dimension, scope.units)
    return f"{readable_text(quantity.value)} {unit}".strip()
