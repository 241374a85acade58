"""Each of a book's forms is the same problem as the one spelt out span by span."""

import random
from itertools import pairwise

import pytest

from solutiongen.exact.stiffness import solve_exactly
from solutiongen.reading.problems.problem_file import ProblemFile

TWO = "beam: {spans: [6, 4], supports: [fixed, roller, roller]}\n"
ONE = "beam: {spans: [8], supports: [pin, roller]}\n"
ARM = "beam: {spans: [6, 2], supports: [pin, roller, free]}\n"
HINGED = "beam: {spans: [4, 6], supports: [fixed, free, roller]}\nhinges: [B]\n"
PORTAL = """
joints: {A: [0, 0], B: [0, 2], C: [0, 5], D: [6, 5]}
members: [AB, CB, CD]
supports: {A: fixed, D: pin}
"""
UDL = "loads: [{member: AB, udl: 5}]"


def two_with(keys):
    return TWO.replace("]}", f"], {keys}}}")


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("beam: {length: 10, supports: {0: fixed, 6: roller, 10: roller}}", TWO),
        ("beam: {supports: {10 m: roller, 0: fixed, 6000 mm: simple}}", TWO),
        ("beam: {spans: [6, 4], supports: {0: fixed, 6: roller, 10: roller}}", TWO),
        ("beam: {spans: {AB: 6, BC: 4}, supports: {C: roller, A: fixed, b: roller}}", TWO),
        ("beam: {spans: [AB: 6, BC: 4], length: 10, supports: [fixed at A, roller at B, roller at C]}", TWO),
        ("beam: {joints: {A: 0, B: 6, C: 10}, supports: {fixed: A, roller: [B, C]}}", TWO),
        ("beam: {joints: {A: [0, 0], B: [6, 0], C: {x: 10, y: 0}}, supports: [fixed, roller, roller]}", TWO),
        ("beam: {length: 10, supports: {fixed: 0, roller: [6, 10]}}", TWO),
        ("beam: {length: 10, supports: [fixed at 0, roller @ 6, {type: roller, position: right end}]}", TWO),
        ("beam: {length: 8, supports: {A: {at: 0, type: pin}, B: roller at 6}}", ARM),
        ("beam: {spans: [6, 2], supports: {A: pin, B: roller}}", ARM),
        ("beam: {length: 8, supports: {0: simple, 6: simple}}", ARM),
        ("beam: {length: 8, supports: [simple, simply supported]}", ONE),
        ("beam: {span: 8, supports: simply supported}", ONE),
        ("beam: {length: 8, supports: {left: pin, right: roller}, EI: constant}", ONE),
        ("beam: {length: 10, supports: {0: fixed, 10: roller}}\nhinges: [4]", HINGED),
        ("beam: {length: 10, supports: {0: fixed, 10: roller}, hinges: [{at: 4 m}]}", HINGED),
        ("beam: {length: 10, supports: {0: fixed, 4: internal hinge, 10: roller}}", HINGED),
        ("beam: {length: 10, supports: {A: fixed, C: roller}}\nhinges: 4", HINGED),
        (
            "parameters: {a: 4, L: 10}\nbeam: {length: L, supports: {0: fixed, L: roller}}\nhinges: [a]",
            HINGED,
        ),
        (
            "beam: {spans: 2 x 5 m, supports: [pin, pin, pin]}",
            "beam: {spans: [5, 5], supports: [pin, pin, pin]}",
        ),
        (two_with("EI: {BC: 2EI}"), two_with("EI: [EI, 2EI]")),
        (two_with("I: {AC: 2I}"), two_with("EI: 2EI")),
        (TWO.replace("[6, 4]", "{AB: {length: 6, EI: 3EI}, BC: 4}"), two_with("EI: [3EI, EI]")),
        (TWO + "units: kip-ft", TWO + "units: {force: kip, length: ft}"),
        (TWO + "units: [mm, N]", TWO + "units: {force: N, length: mm}"),
        (TWO + "units: US", TWO + "units: {force: kip, length: ft}"),
        (PORTAL.replace("[0, 2]", "(0, 2)"), PORTAL),
    ],
)
def test_a_structure(build, content, typed, plain):
    source = ProblemFile.from_text(f"{typed}\n{UDL}")
    assert content(source.build()) == content(build(f"{plain}\n{UDL}"))
    assert content(build(source.build_with_text()[1])) == content(source.build())


def described(problem):
    """The loads and sections, less how they were typed."""
    parts = (*problem.loads, *problem.sections)
    return repr([{k: v for k, v in vars(part).items() if k not in ("whole", "total")} for part in parts])


@pytest.mark.parametrize(
    ("structure", "typed", "plain"),
    [
        (TWO, "{udl: 5}", "{member: AB, udl: 5}, {member: BC, udl: 5}"),
        (TWO, "{member: ABC, udl: 5 kN per m}", "{member: [AB, BC], udl: 5}"),
        (TWO, "{member: all, udl: 5 kN/m run}", "{member: [AB, BC], udl: 5}"),
        (TWO, "{udl: 5, from: 4, to: 7}", "{member: AB, udl: 5, from: 4}, {member: BC, udl: 5, to: 1}"),
        (TWO, "{udl: 5, from: 6}", "{member: BC, udl: 5}"),
        (TWO, "{udl: 5, to: B}", "{member: AB, udl: 5}"),
        (TWO, "{udl: 5 from 1 to 2}", "{member: AB, udl: 5, from: 1, to: 2}"),
        (TWO, "{udl: 5 kN/m over BC}", "{member: BC, udl: 5}"),
        (TWO, "{total: 60}", "{member: AB, udl: 6}, {member: BC, udl: 6}"),
        (TWO, "{member: [AB, BC], total: 60}", "{member: AB, udl: 10}, {member: BC, udl: 15}"),
        (TWO, "{member: AB, total: 60, from: 1, to: 4}", "{member: AB, udl: 20, from: 1, to: 4}"),
        (TWO, "{linear: [0, 10]}", "{member: AB, linear: [0, 6]}, {member: BC, linear: [6, 10]}"),
        (TWO, "{member: CA, linear: [0, 10]}", "{member: BC, linear: [4, 0]}, {member: AB, linear: [10, 4]}"),
        (
            TWO,
            "{linear: [6, -4]}",
            "{member: AB, linear: [6, 0]}, {member: BC, linear: [0, 4], direction: up}",
        ),
        (TWO, "{member: AB, linear: 2000 to 6000 N/m}", "{member: AB, linear: [2, 6]}"),
        (TWO, "{distributed: x^2}", "{member: AB, distributed: x^2}, {member: BC, distributed: (x + 6)^2}"),
        (TWO, "{point: 9, at: 7}", "{member: BC, point: 9, at: 1}"),
        (TWO, "{point: 9, at: 6}", "{joint: B, point: 9}"),
        (TWO, "{member: CA, point: 9, at: 7}", "{member: AB, point: 9, at: 3}"),
        (TWO, "{point: 9 kN up at 3 m from C}", "{member: BC, point: 9, at: 1, direction: up}"),
        (TWO, "{member: BC, point: 9, at: mid-span}", "{member: BC, point: 9, at: 2}"),
        (TWO, "{point: [9, 8], at: [1, 7]}", "{member: AB, point: 9, at: 1}, {member: BC, point: 8, at: 1}"),
        (TWO, "{type: point load, magnitude: 9, position: 1}", "{member: AB, point: 9, at: 1}"),
        (TWO, "{moment: 15 kN·m ↺, at: B}", "{joint: B, couple: -15}"),
        (TWO, "{joint: B, moment: 15 (counter-clockwise)}", "{joint: B, couple: -15}"),
        (TWO, "{support: [B, C], sinks: 1 mm}", "{joint: B, settlement: 1 mm}, {joint: C, settlement: 1 mm}"),
        (ARM, "{point: 9, at: free end}", "{joint: C, point: 9}"),
        (ONE, "{point: 9, at: midspan}", "{member: AB, point: 9}"),
        (
            PORTAL,
            "{member: AC, udl: 2 to the right, from: 1, to: 4}",
            "{member: AB, udl: 2, direction: right, from: 1}, {member: BC, udl: 2, direction: right, to: 2}",
        ),
        (
            PORTAL,
            "{member: AC, gradient: 9, depth: 1, alpha: 1e-5}",
            "{member: [AB, BC], gradient: 9, depth: 1, alpha: 1e-5}",
        ),
    ],
)
def test_a_load(build, structure, typed, plain):
    problem = build(f"{structure}EI: 9e4\nloads: [{typed}]")
    assert described(problem) == described(build(f"{structure}EI: 9e4\nloads: [{plain}]"))
    assert not problem.notices


def test_sections_by_distance(build):
    plain = "sections: [{member: AB, at: 2}, {member: BC, at: 1}]"
    for typed in ("[2, 7]", "[{at: 2}, {member: AC, at: 7}]", "{at: [2, 7]}"):
        assert described(build(f"{TWO}{UDL}\nsections: {typed}")) == described(build(f"{TWO}{UDL}\n{plain}"))


@pytest.mark.parametrize(
    ("beam", "names"),
    [
        ("spans: [6, 4], supports: {P: fixed, Q: roller, R: pin}", "PQ QR"),
        ("spans: [6, 4], supports: {1: fixed, 2: roller, 3: pin}", "1-2 2-3"),
        ("spans: {0-1: 6, 1-2: 4}, supports: {0: fixed, 2: pin}", "0-1 1-2"),
        ("length: 9, names: [A, 1, B], supports: {0: fixed, 6: pin}", "A-1 1-B"),
        ("spans: [6, 4], supports: [fixed, roller, pin], hinges: [8]", "AB BD DC"),
        ("spans: [6, 4], names: [1, 2, 3], supports: [fixed, roller, pin], hinges: [2]", "1-2 2-3"),
        ("spans: [6, 4], names: [1, 2, 3], supports: [fixed, roller, pin], hinges: [2 m]", "1-4 4-2 2-3"),
        ("length: 9, names: [1, 2, 3], supports: {0: fixed, 9: pin}, hinges: [2]", "1-2 2-3"),
    ],
)
def test_names(build, beam, names):
    assert " ".join(build(f"beam: {{{beam}}}\nloads: [{{udl: 1}}]").structure.member) == names


@pytest.mark.parametrize(
    "typed",
    [
        two_with("EI: {section: 300 x 500 mm}"),
        two_with("section: 0.3 m × 50 cm"),
        two_with("EI: 300x500mm"),
        TWO + "section: 300 mm by 500 mm\n",
        TWO + "parameters: {b: 300, d: [500, 600]}\nsection: b x d mm\n",
    ],
)
def test_a_rectangle_is_breadth_times_depth_cubed_over_twelve(build, typed):
    source = ProblemFile.from_text(f"{typed}E: 24 GPa\n{UDL}")
    for problem in (source.build(), build(source.build_with_text()[1])):
        assert [member.ratio * problem.structure.ei for member in problem.structure.members] == [75000] * 2


def test_rectangles_without_e_give_only_ratios(build):
    structure = build(two_with("section: [300 x 600 mm, 300 x 300 mm]") + UDL).structure
    assert [member.ratio for member in structure.members] == [8, 1]
    assert structure.ei_kind == "factored"


def test_a_long_load_is_stated_once(build):
    problem = build(TWO + "loads: [{udl: 5}, {linear: [1, 3], from: 4, to: 9}]")
    assert len(problem.loads) == 4
    assert [(load.member.name, load.start, load.stop) for load in problem.stated_loads] == [
        ("AC", 0, 10),
        ("AC", 4, 9),
    ]


def test_a_long_load_counts_toward_the_limit_once_for_each_member(faults):
    text = f"beam: {{spans: 60 x 2, supports: {{0: pin, 120: pin}}}}\nloads: [{'{udl: 1}, ' * 9}]"
    assert "more than 500 loads" in faults(text)[0]


def test_a_condition_names_the_end_of_a_numbered_member():
    (condition,) = ProblemFile.from_text(
        two_with("names: [1, 2, 3]") + "loads: [{udl: 1}]\nrequire: M_1-2 > M_1 - 2"
    ).conditions
    assert condition.holds({}, {"M_1-2": 0, "M_1": 1})
    assert not condition.holds({}, {"M_1-2": 0, "M_1": 3})


def test_places_in_letters(build):
    beam = "beam: {length: L + a, supports: {0: pin, L: roller}}"
    problem = build(f"symbols: [P, L, a]\n{beam}\nloads: [{{point: P, at: L + a/2}}]")
    P, L, a = map(problem.alphabet.letter, "PLa")
    assert not solve_exactly(problem).forces.reactions["A", "y"] + P * a / (2 * L)


def test_drawn_places_are_written_out_again(build, content):
    source = ProblemFile.from_text(
        "parameters: {a: [3, 1], P: 5}\n"
        "beam: {names: [1, 2, 3, 4], length: 9, supports: [fixed at 0, roller at 2a], hinges: [a]}\n"
        "loads: [{point: 2P up at a from 4}, {linear: P to 2P kN/m}]"
    )
    for a in "31":
        assert content(build(source.build_with_text({"a": a})[1])) == content(source.build({"a": a}))


@pytest.mark.parametrize("seed", range(20))
def test_reactions_balance_a_load_over_any_stretch(build, seed):
    draw = random.Random(seed)
    places = sorted(draw.sample(range(21), 3))
    (start, stop), (first, last) = sorted(draw.sample(range(21), 2)), draw.sample(range(-9, 20), 2)
    supports = ", ".join(f"{x}: simple" for x in places)
    load = f"{{linear: [{first}, {last}], from: {start}, to: {stop}}}"
    problem = build(f"beam: {{length: 20, supports: {{{supports}}}}}\nloads: [{load}]")
    joints = problem.structure.joints
    assert [joint.x for joint in joints] == sorted({0, 20, *places})
    assert all(a.name < b.name for a, b in pairwise(joints))
    reactions = solve_exactly(problem).forces.reactions
    forces = {joint.x: reactions[joint.name, "y"] for joint in joints if joint.x in places}
    length = stop - start
    assert 2 * sum(forces.values()) == (first + last) * length
    assert 6 * sum(force * (x - start) for x, force in forces.items()) == (first + 2 * last) * length**2
