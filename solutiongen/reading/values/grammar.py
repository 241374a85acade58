"""The grammar of values and conditions. Nothing typed is ever run as code."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from solutiongen.model.values import Rational, Value
from solutiongen.reading import limits
from solutiongen.reading.report import Mistake, closest, quoted
from solutiongen.reading.values.tokens import Token, tokenise
from solutiongen.reading.values.unit_names import FORCE, LENGTH, UNIT_NAMES, Unit, find_unit

FUNCTIONS = ("sqrt", "sin", "cos", "tan", "abs", "min", "max")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=", "=")
US_UNITS = "add `units: {force: kip, length: ft}`"
_PROSE = {"at", "from", "to", "over", "on", "of", "per", "each", "and", "across", "along", "between", "for"}
_END = Token("end", "")


class Names(NamedTuple):
    """What decides how a word is read: the declared names, and whether `k` means kip."""

    declared: frozenset[str] = frozenset()
    customary: bool = False


@dataclass(frozen=True)
class Number:
    value: Value


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Measured:
    amount: Tree
    unit: Unit


@dataclass(frozen=True)
class Operation:
    operator: str  # + - * / ^, `negative`, or one of FUNCTIONS
    operands: tuple[Tree, ...]


Tree: TypeAlias = Number | Name | Measured | Operation


@lru_cache(maxsize=8192)
def parse_value(text: str, names: Names) -> Tree:
    parser = _Parser(text, names)
    tree = parser.sum()
    parser.finish()
    return tree


def parse_comparison(text: str, names: Names) -> tuple[list[Tree], list[str]]:
    """The sides of a chain such as `0 < a <= L`, and the signs between them."""
    parser = _Parser(text, names)
    sides, signs = [parser.sum()], []
    while parser.next.text in COMPARISONS:
        signs.append(parser.take().text)
        sides.append(parser.sum())
    parser.finish()
    if not signs:
        raise Mistake(f"{quoted(text)} compares nothing; use <, <=, >, >=, == or !=, as in `a < L`")
    return sides, signs


def names_in(tree: Tree) -> set[str]:
    if isinstance(tree, Operation):
        return {name for operand in tree.operands for name in names_in(operand)}
    if isinstance(tree, Measured):
        return names_in(tree.amount)
    return {tree.name} if isinstance(tree, Name) else set()


def _split(word: str, declared: frozenset[str]) -> list[str] | None:
    """`wL` as the declared names that it is made of, the longest first."""
    splits: dict[int, list[str]] = {len(word): []}
    for start in reversed(range(len(word) if len(word) <= 30 else 0)):
        for stop in sorted(splits, reverse=True):
            if word[start:stop] in declared:
                splits[start] = [word[start:stop], *splits[stop]]
                break
    return splits.get(0)


class _Parser:
    def __init__(self, text: str, names: Names) -> None:
        self.text = text
        self.names = names
        self.tokens = [part for token in tokenise(text) for part in self.parts(token)]
        self.place = 0
        self.depth = 0
        if len(self.tokens) > limits.VALUE_TOKENS:
            raise self.mistake(f"has more than the limit of {limits.VALUE_TOKENS} parts", "shorten it")

    def parts(self, token: Token) -> list[Token]:
        word, declared = token.text, self.names.declared
        if token.kind != "name" or word in declared or word.casefold() in (*FUNCTIONS, "pi"):
            return [token]
        # Where P and a are both declared, `Pa` is their product and not the pascal.
        split = _split(word, declared) if word == "Pa" or not find_unit(word) else None
        return [Token("name", part) for part in split] if split else [token]

    @property
    def next(self) -> Token:
        return self.peek(0)

    def peek(self, ahead: int) -> Token:
        place = self.place + ahead
        return self.tokens[place] if 0 <= place < len(self.tokens) else _END

    def take(self) -> Token:
        self.place += 1
        return self.peek(-1)

    def mistake(self, cause: str, mend: str) -> Mistake:
        return Mistake(f"{quoted(self.text)} {cause}; {mend}")

    def unexpected(self) -> Mistake:
        if self.next is _END:
            return self.mistake("stops short", "complete it, closing every bracket")
        if self.next.kind == "number":
            return self.mistake(
                f"has no sign before {self.next.text}", "close the gap, or put a comma, * or + in it"
            )
        return self.mistake(
            f"has a stray `{self.next.text}`", "write arithmetic such as `3*L/2` or `10 kN/m`"
        )

    def finish(self) -> None:
        if self.next is not _END:
            raise self.unexpected()

    def close(self) -> None:
        if self.next.text != ")":
            raise self.unexpected()
        self.take()

    def sum(self) -> Tree:
        tree = self.product()
        while self.next.text in ("+", "-"):
            tree = Operation(self.take().text, (tree, self.product()))
        return tree

    def product(self) -> Tree:
        tree = self.signed()
        last_sign, measured = "", False
        while True:
            if self.next.text == "/" and self.starts_unit(1):
                self.take()
                tree = Measured(tree, self.unit_run().raised(-1))
            elif self.starts_unit(0) or (self.next.text == "*" and self.starts_unit(1)):
                self.place += self.next.text == "*"
                unit = self.unit_run()
                # `1/2 in` is half an inch, but `10 kN / 2 m` divides by two metres.
                inner = measured or (last_sign == "*" and bool(names_in(tree)))
                if last_sign and inner and isinstance(tree, Operation):
                    tree = Operation(last_sign, (tree.operands[0], Measured(tree.operands[1], unit)))
                else:
                    tree = Measured(tree, unit)
                last_sign, measured = "", True
            elif self.next.text in ("*", "/"):
                last_sign = self.take().text
                tree = Operation(last_sign, (tree, self.signed()))
            elif self.next.kind == "name" or self.next.text == "(":
                factor = self.power()
                if last_sign == "/":
                    raise self.mistake("can be read two ways", "add brackets, as in `(1/2)*L` or `1/(2*L)`")
                tree, last_sign = Operation("*", (tree, factor)), "*"
            else:
                return tree

    def signed(self) -> Tree:
        negative = False
        while self.next.text in ("+", "-"):
            negative ^= self.take().text == "-"
        tree = self.power()
        return Operation("negative", (tree,)) if negative else tree

    def power(self) -> Tree:
        self.depth += 1
        if self.depth > limits.BRACKETS:
            raise self.mistake(f"is nested deeper than the limit of {limits.BRACKETS}", "simplify it")
        tree = self.atom()
        if self.next.text == "^":
            self.take()
            tree = Operation("^", (tree, self.signed()))
        self.depth -= 1
        return tree

    def atom(self) -> Tree:
        if self.next.kind == "number":
            return Number(self.number(self.take().text))
        if self.next.text == "(":
            self.take()
            tree = self.sum()
            self.close()
            return tree
        if self.next.kind != "name":
            raise self.unexpected()
        word = self.take().text
        if word in self.names.declared:
            return Name(word)
        if word.casefold() in FUNCTIONS:
            return self.call(word.casefold())
        if word.casefold() == "pi":
            return Name("pi")
        if word.casefold() == "ei" and "EI" in self.names.declared:
            return Name("EI")
        raise self.unknown(word)

    def number(self, text: str) -> Value:
        mantissa, _, exponent = text.lower().partition("e")
        whole, _, decimals = mantissa.partition(".")
        if abs(int(exponent or 0)) > limits.EXPONENT:
            raise self.mistake(f"has an exponent beyond the limit of {limits.EXPONENT}", "use a real size")
        return Rational(int(whole + decimals)) * Rational(10) ** (int(exponent or 0) - len(decimals))

    def call(self, function: str) -> Tree:
        if self.take().text != "(":
            raise self.mistake(f"lacks brackets after {function}", f"write `{function}(...)`")
        operands = [self.sum()]
        while self.next.text == "," and function in ("min", "max"):
            self.take()
            operands.append(self.sum())
        self.close()
        return Operation(function, tuple(operands))

    def unknown(self, word: str) -> Mistake:
        if word == "x":
            return self.mistake("uses x, the distance along a `distributed` load", "multiply with *")
        if (
            re.fullmatch(r"k|k(ft|in)2?", word)
            and not self.names.customary
            and self.peek(-2).kind == "number"
        ):
            mend = "write kN" if re.search(r"\bm\b", self.text) else US_UNITS
            if not re.search(r"ft|in|\bm\b", self.text):
                mend += ", or write kN for kilonewtons" + "; a letter k goes under `symbols`" * (
                    not self.peek(-1).spaced
                )
            return self.mistake("uses k, which is the kip only in US units", mend)
        if word.casefold() in _PROSE and self.place > 1:
            mend = "write only a number and its unit, and give places as `at`, or as `from` and `to`"
            return self.mistake(f"has the word `{word}` in it", mend)
        after_number = self.peek(-2).kind == "number" and self.peek(-1).spaced
        if after_number or self.unit_at(-3):
            match = closest(word, UNIT_NAMES)
            mend = f"did you mean `{match}`?" if match else "use a unit such as kN, m or kip"
            return Mistake(f"{quoted(word)} is not a unit or a name under `symbols` or `parameters`; {mend}")
        match = closest(word, sorted(self.names.declared))
        mend = f"did you mean `{match}`? If not, list" if match else "list"
        return Mistake(
            f"{quoted(word)} is not a known name; {mend} it under `symbols` to keep it as a letter, "
            "or give it a value under `parameters`"
        )

    def unit_at(self, ahead: int) -> Unit | None:
        token = self.peek(ahead)
        if token.kind != "name" or token.text in self.names.declared or token.text.casefold() in FUNCTIONS:
            return None
        return find_unit(token.text, self.names.customary)

    def starts_unit(self, ahead: int) -> bool:
        """A lone letter counts only where it cannot be a name that the user forgot to declare."""
        if self.peek(ahead).text == "(":
            return bool(self.unit_at(ahead + 1))
        unit, token, after = self.unit_at(ahead), self.peek(ahead), self.peek(ahead + 1)
        if not unit or len(token.text) > 1:
            return bool(unit)
        if ahead:
            return token.text in "CKF" and self.next.text == "/" and self.peek(-1).kind == "number"
        if token.spaced:
            return True
        multiplies = after.text == "*" and not self.unit_at(2)
        return token.text in ("m", "N", "t", "k", "C", "K") and not multiplies

    def unit_run(self) -> Unit:
        unit = self.unit_power()
        while True:
            sign = self.next.text
            follows = self.unit_at(1) or (self.peek(1).text == "(" and self.unit_at(2))
            hyphen = sign in ("-", ".") and (other := self.unit_at(1)) and self.hyphenates(unit, other)
            if (sign in ("*", "/") and follows) or hyphen:
                self.take()
            elif not self.unit_at(0):
                return unit
            unit = unit.over(self.unit_power()) if sign == "/" else unit.times(self.unit_power())

    def hyphenates(self, first: Unit, second: Unit) -> bool:
        """Whether they make a product written as `kip-ft`, `ft-lb` or `kN.m2`."""
        return (first.dimension == FORCE and not second.dimension.force) or (
            first.dimension == LENGTH and second.dimension == FORCE
        )

    def unit_power(self) -> Unit:
        word = self.next.text
        if self.next.text == "(" and self.unit_at(1):
            self.take()
            unit = self.unit_run()
            self.close()
        elif found := self.unit_at(0):
            self.take()
            unit = found
        else:
            raise self.unexpected()
        if self.next.text != "^":
            return unit
        self.take()
        sign = self.take().text if self.next.text == "-" else ""
        if not re.fullmatch(r"[1-4]", self.next.text) or max(map(abs, unit.dimension)) > 4:
            raise self.mistake("raises a unit to an unusual power", "use a power from 1 to 4, as in `mm^4`")
        power = sign + self.take().text
        # The square in `kNm^2` is the metre's alone.
        return find_unit(word + power) or unit.raised(int(power))
