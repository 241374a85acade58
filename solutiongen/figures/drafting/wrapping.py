"""Breaking a label in letters that is too long for its figure into lines."""

from __future__ import annotations

from solutiongen.figures.drafting.metrics import measure
from solutiongen.working.expression import Expr, Negative, Product, Quantity, Quotient, Sum
from solutiongen.working.text import Text, Unit

Part = str | Expr | Unit


def wrapped(text: Text, width: float) -> list[Text]:
    lines: list[Text] = [()]
    for part in text:
        for piece in _pieces(part, width):
            if lines[-1] and measure(lines[-1] + piece).width > width:
                lines.append(())
            lines[-1] += piece
    return lines


def _pieces(part: Part, width: float) -> list[Text]:
    """The part cut wherever a line may end, but no finer than the width needs."""
    if measure((part,)).width <= width - 24:  # leaves room for a sign and brackets
        return [(part,)]
    match part:
        case str():
            first, *others = part.split(" ")
            return [(first,), *((f" {word}",) for word in others)]
        case Quantity():
            return _pieces(part.printed, width)
        case Negative():
            return _led("−", _factor(part.operand, width))
        case Sum():
            pieces = _pieces(part.terms[0], width)
            for term in part.terms[1:]:
                if isinstance(term, Negative):
                    pieces += _led(" − ", _factor(term.operand, width))
                else:
                    pieces += _led(" + ", _pieces(term, width))
            return pieces
        case Product():
            pieces = _factor(part.factors[0], width)
            for factor in part.factors[1:]:
                pieces += (
                    _factor(factor, width) if isinstance(factor, Sum) else _led("·", _factor(factor, width))
                )
            return pieces
        case Quotient():
            return _factor(part.numerator, width) + _led("/", _bracketed(_pieces(part.denominator, width)))
    return [(part,)]


def _factor(expression: Expr, width: float) -> list[Text]:
    pieces = _pieces(expression, width)
    return _bracketed(pieces) if isinstance(expression, Sum | Negative) else pieces


def _led(sign: str, pieces: list[Text]) -> list[Text]:
    return [(sign, *pieces[0]), *pieces[1:]]


def _bracketed(pieces: list[Text]) -> list[Text]:
    opened = _led("(", pieces)
    return [*opened[:-1], (*opened[-1], ")")]
