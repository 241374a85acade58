"""Problems too long to keep as files."""

from __future__ import annotations


def many_loads(count: int, mixed: bool = False) -> str:
    """Two spans, with this many loads on the first: all forces, or forces, couples and short udls."""
    lines = ["beam:", "  spans: [10, 6]", "  supports: [fixed, roller, pin]", "loads:"]
    for number in range(count):
        at, size = round(10 * (number + 0.5) / count, 4), 1 + number % 7
        kinds = [
            f"point: {size}, at: {at}",
            f"udl: {size}, from: {at}, to: {round(at + 4 / count, 4)}",
            f"moment: {size}, at: {at}",
        ]
        lines.append(f"  - {{member: AB, {kinds[number % 3 * mixed]}}}")
    return "\n".join(lines) + "\n"
