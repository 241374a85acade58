"""Reads the mathematics that the notes print, so that tests can put true values into it."""

import re

import sympy

x = sympy.Symbol("x")
_LETTER = r"(?:EI|d[xVM](?![_A-Z])|d\\(?:delta|theta)|\\bar\{x\}|\\[A-Za-z]+|[A-Za-z])"
_MARKS = r"(?:\^\{\\mathrm\{[FP]\}\})?'*(?:_\{\\mathrm\{\w+\}\}|_\{[\w/]+\}|_\w)?"
_TOKEN = re.compile(rf"\\frac|\\int_|\\,dx(?= *$)|\\,|{_LETTER}{_MARKS}|\d+|\S")


def displayed(tex):
    """Each displayed equation."""
    displays = re.findall(r"(?<!\\)\\\[(.*?)\\\]", tex, re.DOTALL)
    return [" ".join(part.split()).rstrip(".,") for display in displays for part in display.split(r",\qquad")]


def sides(equation, values):
    return [evaluate(side, values) for side in equation.split("=")]


def evaluate(latex, values):
    """`values` names letters without their TeX: M^{\\mathrm{F}}_{AB} is MF_AB, and R' is Rprime."""
    tokens = _TOKEN.findall(re.sub(r"\\Big[lr]|\\times", " ", latex))
    value = _Reader(tokens, values).sum()
    assert not tokens, f"could not read {latex}"
    return value


class _Reader:
    def __init__(self, tokens, values):
        self.tokens, self.values = tokens, {"x": x, **values}

    def sum(self):
        value = sympy.Integer(0)
        while self.tokens and self.tokens[0] not in ")}":
            sign = -1 if self.tokens[0] == "-" else 1
            if self.tokens[0] in "+-":
                self.tokens.pop(0)
            value += sign * self.product()
        return value

    def product(self):
        value = sympy.Integer(1)
        while self.tokens and self.tokens[0] not in "+-)}":
            if self.tokens[0] == r"\int_":
                return value * self.integral()
            factor = self.atom()
            if self.tokens[:1] == ["^"]:
                self.tokens.pop(0)
                factor **= self.atom()
            value *= factor
        return value

    def integral(self):
        self.tokens.pop(0)
        start = self.atom()
        self.tokens.pop(0)
        stop = self.atom()
        assert self.tokens.pop() == r"\,dx"
        return sympy.integrate(self.product(), (x, start, stop))

    def atom(self):
        token = self.tokens.pop(0)
        if token in "({":
            value = self.sum()
            self.tokens.pop(0)
            return value
        if token == r"\frac":
            return self.atom() / self.atom()
        if token == r"\,":
            return 1
        if token == r"\,dx":
            return self.values["dx"]
        if token.isdigit():
            return sympy.Integer(token)
        name = re.sub(r"\\mathrm|[\\{}^/]", "", token.replace(r"\bar{x}", "xbar").replace("'", "prime"))
        return sympy.sympify(self.values[name])
