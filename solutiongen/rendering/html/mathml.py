"""A tree of mathematics as MathML, in pieces where it is long, because browsers will not break it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from html import escape

from solutiongen.reading.maths.symbols import ACCENTS
from solutiongen.reading.maths.tree import (
    Accented,
    Array,
    Fenced,
    Fraction,
    Group,
    Node,
    Radical,
    Row,
    Scripted,
    Space,
    Symbol,
    Words,
)

# In ems, by the estimate of `ems`. A phone's line holds about nineteen.
PHONE_LINE = 16.0
_LONGEST_WHOLE = 8.5
_SHORTEST_PIECE = 2.0
_OPERATORS = ("sign", "times", "relation")
_SNUG = ' lspace="0" rspace="0"'
_INFIX = ' form="infix"'
_WIDTHS = {"sign": 1.25, "times": 1.25, "relation": 1.35, "open": 0.4, "close": 0.4, "comma": 0.45}
_WIDTHS["large"] = 1.1
_STYLES = {
    "mathbf": ' class="sg-bold"',
    "displaystyle": ' displaystyle="true"',
    "textstyle": ' displaystyle="false"',
    "scriptstyle": ' displaystyle="false" scriptlevel="1"',
    "scriptscriptstyle": ' displaystyle="false" scriptlevel="2"',
}


def ems(row: Row | None) -> float:
    """About how wide it is."""
    return sum(map(_ems, row)) if row else 0.0


def _ems(node: Node) -> float:
    if isinstance(node, Symbol):
        return _WIDTHS.get(node.role) or len(node.text) * (0.8 if node.text.isupper() else 0.52)
    match node:
        case Space():
            return node.ems
        case Words():
            return 0.5 * len(node.source)
        case Scripted():
            return _ems(node.base) + 0.72 * max(ems(node.below), ems(node.above))
        case Fraction():
            return max(ems(node.above), ems(node.below)) + 0.3
        case Radical() | Fenced():
            return ems(node.inside) + 1.0
        case Array():
            return max((sum(ems(cell) + 0.8 for cell in row) for row in node.rows), default=0.0)
    return ems(node.parts if isinstance(node, Group) else node.base)


@dataclass(frozen=True)
class MathML:
    words: Callable[[str], str]  # the plain text of what a template has in \mbox
    display: bool = False
    upright: bool = False

    def __call__(self, row: Row) -> str:
        if len(row) == 1 and isinstance(row[0], Group) and row[0].style == "displaystyle":
            return replace(self, display=True)(row[0].parts)
        # A line breaks between equations before it breaks at =, and there before it breaks at +.
        equations = [self._equation(part) for part in _cut(row, _follows_a_gap)]
        if len(equations) == 1:
            return equations[0]
        return "".join(f'<span class="sg-side">{equation}</span>' for equation in equations)

    def _equation(self, row: Row) -> str:
        if ems(row) <= _LONGEST_WHOLE:
            return self._math(row, False, wide=False)
        name, *forms = _cut(row, _is_relation)
        if forms and ems(name) < _LONGEST_WHOLE / 2 and ems(name + forms[0]) <= PHONE_LINE - 2:
            name += forms.pop(0)  # a short name is not left alone at the end of a line
        sides = []
        for number, side in enumerate((name, *forms)):
            terms = _pieces(side)
            maths = "".join(
                self._math(term, bool(number or place), wide) for place, (term, wide) in enumerate(terms)
            )
            sides.append(f'<span class="sg-side">{maths}</span>' if len(terms) > 1 else maths)
        return "".join(sides)

    def _math(self, row: Row, continues: bool, wide: bool) -> str:
        style = ' displaystyle="true"' * self.display
        math = f"<math{style}>{self.row(row, continues)}</math>"
        return f'<span class="sg-scroll" tabindex="0">{math}</span>' if wide else math

    def row(self, row: Row, continues: bool = False) -> str:
        """`continues` if an operand stands before it, in another piece."""
        parts = []
        for place, node in enumerate(row):
            role = _role(node)
            if role == "function" and continues:
                parts.append('<mspace width="0.17em"></mspace>')
            if isinstance(node, Symbol) and role in _OPERATORS:
                between = continues or role == "relation"
                parts.append(f"<mo{_INFIX if between else _SNUG}>{escape(node.text)}</mo>")
            else:
                parts.append(self.node(node))
            if role == "function" and place + 1 < len(row):
                gap = "0" if _role(row[place + 1]) == "open" else "0.17em"
                parts.append(f'<mo lspace="0" rspace="{gap}">\u2061</mo>')
            if not isinstance(node, Space):
                continues = role not in (*_OPERATORS, "open", "comma", "large", "function")
        return "".join(parts)

    def one(self, row: Row) -> str:
        if len(row) == 1 and _role(row[0]) != "function":
            return self.node(row[0])
        return f"<mrow>{self.row(row)}</mrow>"

    def node(self, node: Node) -> str:
        match node:
            case Symbol():
                return self._symbol(node)
            case Space():
                return f'<mspace width="{max(node.ems, 0):g}em"></mspace>'
            case Words():
                return f"<mtext>{escape(self.words(node.source)).replace(' ', '&#160;')}</mtext>"
            case Group():
                return self._group(node)
            case Scripted():
                return self._scripted(node)
            case Fraction():
                return f"<mfrac>{self.one(node.above)}{self.one(node.below)}</mfrac>"
            case Radical() if node.degree:
                return f"<mroot>{self.one(node.inside)}{self.one(node.degree)}</mroot>"
            case Radical():
                return f"<msqrt>{self.row(node.inside)}</msqrt>"
            case Accented():
                return self._accented(node)
            case Fenced():
                left, right = (f"<mo>{escape(s.text)}</mo>" if s else "" for s in (node.left, node.right))
                return f"<mrow>{left}{self.one(node.inside)}{right}</mrow>"
        return self._array(node)

    def _symbol(self, symbol: Symbol) -> str:
        text = escape(symbol.text)
        if symbol.role == "letter":
            upright = self.upright or (symbol.text.isupper() and not symbol.text.isascii())
            return f'<mi mathvariant="normal">{text}</mi>' if upright else f"<mi>{text}</mi>"
        if symbol.role in ("number", "function"):
            return f"<mn>{text}</mn>" if symbol.role == "number" else f"<mi>{text}</mi>"
        if symbol.height:
            size = f'minsize="{symbol.height}em" maxsize="{symbol.height}em"'
            return f'<mo stretchy="true" symmetric="true" {size}{_SNUG}>{text}</mo>'
        if symbol.role in ("comma", "large"):
            return f"<mo>{text}</mo>"
        return f'<mo stretchy="false"{_SNUG}>{text}</mo>'

    def _group(self, group: Group) -> str:
        if group.style == "phantom":
            return f"<mphantom>{self.row(group.parts)}</mphantom>"
        if group.style not in ("mathrm", "mathsf", "mathbf"):
            return f"<mrow{_STYLES.get(group.style, '')}>{self.row(group.parts)}</mrow>"
        letters = [part.text for part in group.parts if isinstance(part, Symbol) and part.role == "letter"]
        bold = _STYLES.get(group.style, "")
        if len(letters) == len(group.parts) > 0:  # one word, to be read out as one
            return f'<mi mathvariant="normal"{bold}>{"".join(letters)}</mi>'
        return f"<mrow{bold}>{replace(self, upright=True).row(group.parts)}</mrow>"

    def _scripted(self, node: Scripted) -> str:
        base = self.node(node.base)
        raised = "".join(getattr(part, "text", "?") for part in node.above or ()).replace("∘", "°")
        if raised and not raised.strip("′°"):  # these stand high enough by themselves
            base = f"<mrow>{base}<mo{_SNUG}>{raised}</mo></mrow>"
            return base if node.below is None else f"<msub>{base}{self.one(node.below)}</msub>"
        scripts = [self.one(script) for script in (node.below, node.above) if script is not None]
        tag = "msubsup" if len(scripts) == 2 else "msub" if node.above is None else "msup"
        if isinstance(node.base, Symbol) and node.base.text in "∑∏":
            tag = {"msubsup": "munderover", "msub": "munder", "msup": "mover"}[tag]
        return f"<{tag}>{base}{''.join(scripts)}</{tag}>"

    def _accented(self, node: Accented) -> str:
        tag, kind = ("munder", "accentunder") if node.accent == "underline" else ("mover", "accent")
        stretchy = "true" if node.accent.endswith("line") or node.accent.startswith("wide") else "false"
        mark = f'<mo stretchy="{stretchy}"{_SNUG}>{ACCENTS[node.accent]}</mo>'
        return f'<{tag} {kind}="true">{self.one(node.base)}{mark}</{tag}>'

    def _array(self, array: Array) -> str:
        rows = (
            "".join(
                f'<mtd class="sg-{array.aligns[place : place + 1] or "c"}">{self.row(cell)}</mtd>'
                for place, cell in enumerate(row)
            )
            for row in array.rows
        )
        return f"<mtable>{''.join(f'<mtr>{row}</mtr>' for row in rows)}</mtable>"


def _role(node: Node) -> str:
    return _role(node.base) if isinstance(node, Scripted) else getattr(node, "role", "")


def _follows_a_gap(row: Row, place: int) -> bool:
    return isinstance(before := row[place - 1], Space) and before.ems >= 1


def _is_relation(row: Row, place: int) -> bool:
    return _role(row[place]) == "relation"


def _is_outer_sign(row: Row, place: int) -> bool:
    depth = sum((_role(node) == "open") - (_role(node) == "close") for node in row[:place])
    return depth <= 0 and _role(row[place]) == "sign" and _may_break(row, place)


def _may_break(row: Row, place: int) -> bool:
    role, before = _role(row[place]), row[place - 1]
    if role in _OPERATORS:
        return _role(before) not in (*_OPERATORS, "open", "comma")
    return (
        getattr(before, "text", "") in ("/", ",")
        or (role == "open" and _role(before) == "close")
        or isinstance(before, Space | Fraction)
    ) and role not in ("close", "comma")


def _cut(row: Row, breaks_at: Callable[[Row, int], bool], shortest: float = 0.0) -> list[Row]:
    pieces, start = [], 0
    for place in range(1, len(row)):
        if breaks_at(row, place) and (not shortest or ems(row[start:place]) > shortest):
            pieces.append(row[start:place])
            start = place
    return [*pieces, row[start:]]


def _pieces(side: Row) -> list[tuple[Row, bool]]:
    """Whole if a phone's line can hold it; else its terms; and a term that is too long, its factors.

    Each comes with whether it is too wide even so.
    """
    if ems(side) <= PHONE_LINE:
        return [(side, False)]
    terms = _cut(side, _is_outer_sign, _SHORTEST_PIECE)
    return [
        (piece, ems(piece) > PHONE_LINE)
        for term in terms
        for piece in ([term] if ems(term) <= PHONE_LINE else _cut(term, _may_break, _SHORTEST_PIECE))
    ]
