"""Ways of writing one number that arithmetic would read as another, each refused with what to write."""

from __future__ import annotations

import re

from solutiongen.reading.report import Mistake, quoted

_DASH = "[-−–—‐‑]"
_STARTS = r"(?<![\w.])"
_DECIMAL = r"[0-9]*\.?[0-9]+"
_AMOUNT = rf"(?:[0-9]+(?: +|{_DASH}))?[0-9]+/[0-9]+|[0-9]*[½⅓⅔¼¾⅛]|{_DECIMAL}"
_FOOT_MARK, _INCH_MARK = "['’′´]", "(?:[\"”″]|['’′]{2})"
_ENCLOSED = re.compile(r"\s*[“”‘’„«»](.*)[“”‘’„«»]\s*")
_FEET_AND_INCHES = re.compile(
    rf"(?i)({_DECIMAL}) *(?:{_FOOT_MARK} *{_DASH}? *|(?:ft|feet|foot)\.?(?: *{_DASH}|{_DASH} +| *))"
    rf"({_AMOUNT})(?![0-9.]| *(?:ft|feet|foot))(?<!ft[234](?! *in))"
)
_MARKED = re.compile(rf"{_STARTS}({_AMOUNT}) *(?:({_INCH_MARK})|{_FOOT_MARK})")
_MIXED = re.compile(rf"(?<![\w./^])([0-9]+)( +|{_DASH})(?:([0-9]+)[/⁄∕]([0-9]+)(?![0-9.])|(?<! )([½⅓⅔¼¾⅛]))")
_RAISED_POINT = re.compile(rf"{_STARTS}([0-9]+)[·⋅∙•](?!10 *(?:\^|\*\*|[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))([0-9]+)(?![0-9.])")
_RANGE = re.compile(rf"{_STARTS}({_DECIMAL})[–—]({_DECIMAL})")


def check_notation(text: str) -> None:
    enclosed = _ENCLOSED.fullmatch(text)
    if ambiguity := _ambiguity(re.sub(r"\s", " ", enclosed[1] if enclosed else text)):
        raise Mistake(f"{quoted(text)} {ambiguity}")


def _ambiguity(text: str) -> str:
    if found := _FEET_AND_INCHES.search(text):
        return f"looks like feet and inches; write `{found[1]} ft + {_summed(found[2])} in`"
    if found := _MARKED.search(text):
        name, unit = ("inches", "in") if found[2] else ("feet", "ft")
        return f"has a mark for {name}; write `{_summed(found[1])} {unit}`"
    for found in _MIXED.finditer(text):
        whole, gap, above, below, glyph = found.groups()
        fraction = glyph or f"{above}/{below}"
        if gap.isspace():
            return f"has a gap in a mixed number; write `({whole} + {fraction})`, or a decimal"
        if glyph or int(above) < int(below):
            mend = f"write `({whole} + {fraction})` or `{whole} - {fraction}`"
            return f"could be a mixed number or a difference; {mend}"
    if found := _RAISED_POINT.search(text):
        return f"could be a decimal or a product; write `{found[1]}.{found[2]}` or `{found[1]}*{found[2]}`"
    if found := _RANGE.search(text):
        return (
            f"could be a range or a difference; write `{found[1]} - {found[2]}` to subtract, "
            f"or `linear: [{found[1]}, {found[2]}]` for a load that varies"
        )
    return ""


def _summed(amount: str) -> str:
    found = _MIXED.fullmatch(amount)
    return f"({found[1]} + {found[3]}/{found[4]})" if found else amount
