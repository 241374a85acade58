"""A student's calculator: it works printed text again, and shares no code with the solver."""

import ast
import math
import operator
import re
from fractions import Fraction

_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_FUNCTIONS = {"sqrt": math.sqrt, "sin": math.sin, "cos": math.cos}
_DECIMAL = re.compile(r"\d*\.\d+(?:e[-+]?\d+)?")
_ADDED_ROWS = {"fem", "release", "balance", "carry-over", "part"}


def calculate(text, letters=None):
    """A letter without a given value gets one that its name decides."""
    quoted = re.sub(r"(?<![\w.])\d+(?:\.\d+)?(?:e[-+]?\d+)?", lambda number: f"'{number[0]}'", text)
    return _value(ast.parse(quoted, mode="eval").body, letters or {})


def _value(node, letters):
    if isinstance(node, ast.Constant):
        return Fraction(node.value)
    if isinstance(node, ast.Name):
        return Fraction(
            math.pi if node.id == "pi" else letters.get(node.id, 1 + Fraction(sum(node.id.encode()) % 17, 10))
        )
    if isinstance(node, ast.UnaryOp):
        return -_value(node.operand, letters)
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](_value(node.left, letters), _value(node.right, letters))
    if node.func.id != "Integral":
        return Fraction(_FUNCTIONS[node.func.id](_value(node.args[0], letters)))
    # Newton-Cotes on nine points is exact for polynomials up to degree nine.
    start, stop = (_value(limit, letters) for limit in node.args[1].elts[1:])
    weights = (989, 5888, -928, 10496, -4540, 10496, -928, 5888, 989)
    heights = (_value(node.args[0], {**letters, "x": start + (stop - start) * n / 8}) for n in range(9))
    return (stop - start) * sum(map(operator.mul, weights, heights)) / 28350


def last_place(number):
    digits, _, exponent = number.partition("e")
    return Fraction(10) ** (int(exponent or 0) - len(digits.partition(".")[2]))


def rounding_allowed(result, letters):
    """Half a unit in the last place of each rounded number in the result."""
    if re.fullmatch(r"-?\d+", result):
        return Fraction(1, 2)
    value = calculate(result, letters)
    moved = (
        f"{result[: m.start()]}({m[0]}+{last_place(m[0]) / 2}){result[m.end() :]}"
        for m in _DECIMAL.finditer(result)
    )
    return sum(abs(calculate(text, letters) - value) for text in moved)


def slips_in(steps, letters=None):
    """Every line that does not recompute, column that does not add up, and joint out of balance."""
    slips = []
    for step in steps:
        if step["kind"] == "equation":
            printed, allowed = calculate(step["result"], letters), rounding_allowed(step["result"], letters)
            for text in (step["substitution"], *filter(None, [step.get("via")])):
                again = calculate(text, letters)
                if abs(again - printed) > allowed + abs(again) / 10**12 + Fraction(1, 10**13) * (
                    "pi" in text
                ):
                    slips.append(f"{text} is {float(again):.9g}, printed as {step['result']}")
            if re.search(
                r"[-+*/] ?[-+]|-0\.0+(?!\d)",
                re.sub(r"e-", "e", step["substitution"] + " = " + step["result"]),
            ):
                slips.append(f"clumsy signs in {step['substitution']} = {step['result']}")
        elif step["kind"] in ("distribution", "superposition"):
            slips += _table_slips(step, letters)
    return slips


def _table_slips(table, letters):
    totals = [0] * len(table["columns"])
    previous = []
    for row in table["rows"]:
        cells = [calculate(cell, letters) if cell else 0 for cell in row["cells"]]
        if row["role"] == "carry-over":
            for column, text, cell in zip(table["columns"], row["cells"], cells, strict=True):
                near, far = re.findall(r"[A-Za-z]\d*", column) if text else ("", "")
                if (
                    text
                    and abs(cell - previous[table["columns"].index(far + near)] / 2) > last_place(text) / 2
                ):
                    yield f"{text} is not half of what {far + near} took"
        if row["role"] in _ADDED_ROWS:
            totals = [a + b for a, b in zip(totals, cells, strict=True)]
        elif row["role"] == "sum" and totals != cells:
            yield f"the columns add up to {list(map(float, totals))}, printed as {row['cells']}"
        previous = cells
