import time

import pytest

LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
SQUARES = "parameters: {p0: 9^99, " + ", ".join(f"p{n + 1}: p{n}^99" for n in range(50)) + "}"
CHAIN = "parameters: {" + ", ".join(f"p{n}: p{n + 1}" for n in range(90)) + ", p90: 1}"
LETTERS = "symbols: [a, b, c, d, e, f, g, h]"

PAST_A_LIMIT = {
    "size": lambda beam: beam(extra="#" * 1_000_001),
    "nesting": lambda beam: "title: " + "[" * 400_000,
    "block nesting": lambda beam: "- " * 400_000,
    "aliases": lambda beam: LAUGHS,
    "nodes": lambda beam: "loads: [" + "1," * 400_000 + "]",
    "members": lambda beam: beam(spans=str([1] * 101), supports=str(["pin"] * 102)),
    "loads": lambda beam: beam(*["{member: AB, udl: 1}"] * 501),
    "faults": lambda beam: beam(extra="".join(f"key{n}: 1\n" for n in range(9000))),
    "digits": lambda beam: beam(f"{{member: AB, udl: {'9' * 900_000}}}"),
    "brackets": lambda beam: beam(f"{{member: AB, udl: {'(' * 20}1{')' * 20}}}"),
    "powers": lambda beam: beam(extra=SQUARES),
    "chain": lambda beam: beam(extra=CHAIN),
    "arithmetic": lambda beam: beam(*["{member: AB, udl: " + "1^99*" * 12 + "1}"] * 500),
    "degree": lambda beam: beam("{member: AB, distributed: (1 + x)^9}"),
    "terms": lambda beam: beam("{member: AB, udl: (a+b+c+d+e+f+g+h)^8}", extra=LETTERS),
    "length in letters": lambda beam: beam(
        spans=str([f"1/(a+b+c+{n})" for n in range(100)]), supports=str(["pin"] * 101), extra=LETTERS
    ),
    "symbols": lambda beam: beam(extra=f"symbols: {[f's{n}' for n in range(13)]}"),
    "range": lambda beam: beam(extra="parameters: {a: {from: 0, to: 1e20, step: 1e-20}}"),
    "slenderness": lambda beam: beam(spans="[1e9, 1]"),
    "text": lambda beam: beam(extra="text: " + "{a} " * 200_000),
}


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_input_past_a_limit_is_refused_quickly(beam, faults, name):
    started = time.process_time()
    found = " ".join(faults(PAST_A_LIMIT[name](beam)))
    assert time.process_time() - started < 2
    assert any(word in found for word in ("limit", "too large", "stopped after", "more than", "millionth"))


def test_input_at_the_limits_is_read(beam, build):
    text = beam(*["{member: AB, udl: 1}"] * 500, spans=str([1] * 100), supports=str(["pin"] * 101))
    problem = build(text)
    assert (len(problem.structure.members), len(problem.loads)) == (100, 500)
