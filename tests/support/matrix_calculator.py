"""Works each printed line of matrices again, from the JSON steps alone."""

from fractions import Fraction

from tests.support.calculator import calculate, rounding_allowed


def matrix_lines(steps):
    return [step["parts"] for step in steps if step["kind"] == "matrices"]


def printed_matrix(steps, name):
    """The last matrix of the line that opens with this name."""
    return next(parts[-1] for parts in matrix_lines(steps) if parts[0] == name)


def entries(matrix, letters=None, read=calculate):
    factor = calculate(matrix["factor"], letters)
    rows = [[factor * read(entry, letters) for entry in row] for row in matrix["rows"]]
    return _transposed(rows) if matrix["transposed"] else rows


def _transposed(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def _times(left, right):
    columns = _transposed(right)
    return [[sum(a * b for a, b in zip(row, column, strict=True)) for column in columns] for row in left]


def _split(parts, signs):
    pieces = [["+"]]
    for part in parts:
        if part in signs:
            pieces.append([part])
        else:
            pieces[-1].append(part)
    return pieces


def _side(parts, known, letters):
    total = None
    for sign, *factors in _split(parts, ("+", "-")):
        product, *others = (known[f] if isinstance(f, str) else entries(f, letters) for f in factors)
        for other in others:
            product = _times(product, other)
        total = total or [[0] * len(row) for row in product]
        for sums, row in zip(total, product, strict=True):
            sums[:] = [a + b if sign == "+" else a - b for a, b in zip(sums, row, strict=True)]
    return total


def matrix_slips(steps, letters=None):
    """Each entry that is not the product or sum printed just before it, and how many were worked."""
    known, slips, count = {}, [], 0
    for parts in matrix_lines(steps):
        name, *sides, (result,) = (side[1:] for side in _split(parts, ("=",)))
        printed, allowed = entries(result, letters), entries(result, letters, rounding_allowed)
        if isinstance(name[0], str) and len(name) == 1:
            known[name[0]], known[name[0].replace("_", "_T_", 1)] = printed, _transposed(printed)
        for side in sides:
            for rows in zip(_side(side, known, letters), printed, allowed, strict=True):
                for again, shown, gap in zip(*rows, strict=True):
                    count += 1
                    if abs(again - shown) > gap + abs(shown) * Fraction(1, 10**12):
                        slips.append(f"{name}: {float(again):.9g} is printed as {float(shown):.9g}")
    return slips, count
