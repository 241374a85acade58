"""The box that a label fills in Latin Modern, estimated from above.

An expression is first spelt out with one character for each glyph, so that measuring is adding up.
"""

from __future__ import annotations

from functools import cache, lru_cache
from itertools import count, pairwise
from string import ascii_letters, digits
from typing import NamedTuple

from solutiongen.figures.drafting.scene import LABEL_SIZE
from solutiongen.working.expression import (
    Applied,
    Bracket,
    Function,
    Integral,
    Letter,
    Number,
    Power,
    Product,
    Quantity,
    Quotient,
    Root,
    Trig,
)
from solutiongen.working.notation import Notation
from solutiongen.working.text import Text, Unit


class Size(NamedTuple):
    width: float
    height: float
    depth: float


def _widths(characters: str, hundredths: str) -> dict[str, float]:
    return {c: int(width) * LABEL_SIZE / 100 for c, width in zip(characters, hundredths.split(), strict=True)}


# In hundredths of an em, rounded up. The italic widths include the italic correction.
_UPRIGHT = {
    **_widths(
        ascii_letters,
        "54 60 48 60 48 41 54 60 30 33 57 30 89 60 54 60 57 42 42 42 60 57 77 57 57 48 "
        "80 76 77 82 73 70 84 80 39 55 83 67 98 80 83 73 83 79 60 77 80 80 110 80 80 65",
    ),
    **_widths(digits, "54 " * 10),
    **_widths(" .,:;'()[]/-+=−×·°*", "36 30 30 30 30 30 42 42 30 30 54 36 83 83 83 83 54 60 54"),
}
_ITALIC = _widths(
    ascii_letters + digits + "*",
    "57 46 47 55 50 63 55 62 37 49 58 33 94 65 52 54 52 51 50 39 62 56 79 60 57 54 "
    "80 86 83 91 84 82 83 95 54 68 97 73 113 95 84 83 84 81 71 77 83 86 116 96 86 80 " + "54 " * 10 + "0",
)
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
    "phi chi psi omega"
)
_GREEK = dict.fromkeys(_GREEK_NAMES.split(), 6.0) | {name.title(): 7.2 for name in _GREEK_NAMES.split()}
_WIDEST = 1.12 * LABEL_SIZE
_THIN_SPACE = 1.45
_KERN = 0.25  # the most by which two letters are set apart
_SCRIPT = 0.91  # the 6 pt design is wider for its size than the 8 pt one
_AFTER_SCRIPT = 0.5
_CAPITAL, _TALL, _RAISED = 5.6, 6.05, 7.4
_TAIL, _DEEP = 1.6, 2.05
_FULL_HEIGHT = frozenset("/()[]")

_POWER, _ROOT, _LARGE = "^", "√", "∫"
_RAISED_GLYPHS = str.maketrans("-0123456789", "⁻" + "ⁿ" * 10)
_GLYPHS: dict[str, Size] = {
    **{glyph: Size(_UPRIGHT[glyph], _CAPITAL, 0.0) for glyph in digits + "."},
    **{glyph: Size(_UPRIGHT[glyph], _TALL, _DEEP) for glyph in "()/"},
    **dict.fromkeys("+-×", Size(_UPRIGHT["+"], _CAPITAL, 0.9)),
    " ": Size(1.9, 0.0, 0.0),
    "ⁿ": Size(3.75, _RAISED, 0.0),
    "⁻": Size(5.8, _RAISED, 0.0),
    _POWER: Size(_AFTER_SCRIPT, _RAISED, 0.0),
    _ROOT: Size(8.4, 9.8, 3.4),
    _LARGE: Size(24.0, 10.0, 5.0),
}
_private_code_points = count(0xF0000)  # each letter takes one as it is met
_NUMERIC = (*digits, "(-")


class _Spelling(Notation):
    def number(self, node: Number) -> str:
        spelt = "-" * (node.units < 0) + node.digits
        return self.power(spelt + "×10", node.exponent) if node.exponent else spelt

    def letter(self, node: Letter) -> str:
        return _letter_glyph(node.name, node.sub, node.sup)

    def product(self, node: Product) -> str:
        spelt, after_value = "", False
        for factor in node.factors:
            is_quotient = isinstance(self.shown(factor), Quotient)
            part = self.bracket(self(factor)) if is_quotient else self.grouped(factor)
            is_value = isinstance(factor.base if isinstance(factor, Power) else factor, Quantity)
            if spelt and (is_value or part.startswith(_NUMERIC) or (after_value and part[0] == "(")):
                spelt += " × "
            spelt, after_value = spelt + part, is_value
        return spelt

    def quotient(self, node: Quotient) -> str:
        above = self.grouped(node.numerator)
        stacked = isinstance(self.shown(node.numerator), Quotient)
        return f"{self.bracket(above) if stacked else above}/{self.divisor(node.denominator)}"

    def power(self, base: str, exponent: int) -> str:
        return base + _POWER + str(exponent).translate(_RAISED_GLYPHS)

    def function(self, node: Function) -> str:
        if isinstance(node, Root):
            return _ROOT + self(node.radicand)
        if isinstance(node, Applied):
            return self(node.function) + self.bracket(self(node.argument) + (_POWER + "⁻") * bool(node.side))
        if isinstance(node, Bracket):
            return self.power(self.bracket(f"× - {self.grouped(node.start)}"), node.exponent)
        if isinstance(node, Trig):
            return _LARGE + self.grouped(node.degrees)
        inside = node.integrand if isinstance(node, Integral) else node.primitive
        return _LARGE + "".join(map(self.grouped, (node.start, node.stop, inside)))


_spell = _Spelling()


@lru_cache(maxsize=512)  # names, lengths and loads recur, and many a label is measured twice
def measure(text: Text) -> Size:
    width = height = depth = 0.0
    for part in text:
        if isinstance(part, str):
            size = _words(part)
        else:
            size = _unit(part.name) if isinstance(part, Unit) else _mathematics(_spell(part))
        if len(text) == 1:
            return size
        width, height, depth = width + size[0], max(height, size[1]), max(depth, size[2])
    return Size(width, height, depth)


@lru_cache(maxsize=4096)
def _mathematics(spelt: str) -> Size:
    widths, heights, depths = zip(*map(_GLYPHS.__getitem__, spelt), strict=True)
    # A power stands higher on a bracket, or on a letter that has a superscript already.
    lifted = 1.4 if any(_GLYPHS[base[-1]].height > _CAPITAL for base in spelt.split(_POWER)[:-1]) else 0.0
    return Size(sum(widths), max(heights) + lifted, max(depths))


@lru_cache(maxsize=1024)
def _words(words: str) -> Size:
    width = sum(_UPRIGHT.get(character, _WIDEST) for character in words)
    width += _KERN * sum(a.isalpha() and b.isalpha() for a, b in pairwise(words))
    if words.isascii() and words.replace(" ", "").replace(".", "").isalnum():
        return Size(width, _CAPITAL, _TAIL if set(words) & set("gjpqyQ") else 0.0)
    return Size(width, _TALL if words.isascii() else _RAISED, _DEEP)


@lru_cache(maxsize=256)
def _unit(name: str) -> Size:
    if not name:
        return Size(0.0, 0.0, 0.0)
    _, height, depth = _words(name.replace("*", "").replace("^", ""))
    width = _THIN_SPACE + _words(name.replace("^", "").replace("-", "−").replace("*", ".")).width
    return Size(width, _RAISED if "^" in name else height, depth)


@cache
def _letter_glyph(name: str, sub: str, sup: str) -> str:
    def italic(letters: str) -> float:
        return _GREEK.get(letters) or sum(_ITALIC.get(letter, _WIDEST) for letter in letters)

    def script(letters: str) -> float:
        return _SCRIPT * max(
            sum(_ITALIC.get(c, 0.0) or _UPRIGHT.get(c, _WIDEST) for c in letters), _words(letters).width
        )

    width = italic(name) + (max(script(sub), script(sup)) + _AFTER_SCRIPT if sub or sup else 0.0)
    depth = _DEEP if name in _GREEK or set(name) & set("fgjpqyQ") else 0.0
    if sub:
        descends = not sub.isalnum() or set(sub) & set("fgjpqyQ")
        depth = max(depth, (3.0 if sup else 1.5) + (1.9 if set(sub) & _FULL_HEIGHT else 1.2 * bool(descends)))
    height = _RAISED if sup else _TALL if name in _GREEK else _CAPITAL
    if sub:
        # TeX lifts a superscript that hangs below its line, to clear the subscript.
        height += 1.4 if set(sup) & _FULL_HEIGHT else 0.4 * bool(set(sup) & set("+-"))
    glyph = chr(next(_private_code_points))
    _GLYPHS[glyph] = Size(width, height, depth)
    return glyph
