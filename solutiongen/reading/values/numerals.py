"""Numbers as plain text."""

from __future__ import annotations

from solutiongen.model.values import Value, is_long, lettered


def exact_text(number: Value) -> str:
    """Text that reads back as the same number: a decimal where one ends, else a fraction."""
    denominator = int(number.denominator)
    if denominator == 1:
        return str(number.numerator)
    places = next((n for n in range(31) if 10**n % denominator == 0), None)
    if places is None:
        return f"{number.numerator}/{denominator}"
    digits = str(abs(number.numerator) * 10**places // denominator).rjust(places + 1, "0")
    return ("-" if number < 0 else "") + (f"{digits[:-places]}.{digits[-places:]}" if places else digits)


def readable_text(value: Value) -> str:
    """Text for a sentence, in which an irrational is rounded."""
    if lettered(value):
        return str(value).replace("**", "^")
    if not is_long(value) and len(text := exact_text(value)) <= 16:
        return text
    return f"{float(value):.6g}" if abs(value) < 10**300 else "a huge number"
