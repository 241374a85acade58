"""Following a message's advice gives the problem that was meant, with no further fault or notice."""

import re

import pytest

from solutiongen.exact.stiffness import solve_exactly
from solutiongen.model.faults import InputError

TWO = "beam:\n  spans: [6, 4]\n  supports: [fixed, roller, roller]\n"
UDL = "loads:\n  - {member: AB, udl: 10}\n"
US = "units: {force: kip, length: ft}\n"
HINGED = "beam:\n  spans: [4, 6]\n  supports: [fixed, free, roller]\nhinges: [B]\n" + UDL
PORTAL = "joints: {A: [0, 0], B: [0, 4], C: [6, 4]}\nmembers: [AB, BC]\nsupports: {A: fixed, C: pin}\n"
ON_BC = UDL.replace("AB", "BC")
LETTERS = "symbols: [W, L]\nbeam: {spans: [L], supports: [fixed, roller]}\n"


def loaded(*loads):
    return TWO + "loads:\n" + "".join(f"  - {load}\n" for load in loads)


def beam(*lines):
    return "beam:\n" + "".join(f"  {line}\n" for line in lines) + UDL


def answers(problem):
    exact = solve_exactly(problem)
    return repr((problem.units, list(exact.end_moments.values()), list(exact.forces.reactions.values())))


# The file as typed, words of the advice, the text that it says to change, the change, and what was meant.
# In the change, <1> is the first piece of code that the advice itself shows.
CASES = {
    "force for udl": (loaded("{member: AB, udl: 60 kN}"), "whole load", "udl: 60 kN", "<1>", TWO + UDL),
    "udl for force": (
        loaded("{member: AB, point: 10 kN/m}"),
        "per length",
        "point: 10 kN/m",
        "<1>",
        TWO + UDL,
    ),
    "udl for total": (
        loaded("{member: AB, total: 10 kN/m}"),
        "per length",
        "total: 10 kN/m",
        "<1>",
        TWO + UDL,
    ),
    "couple for force": (
        loaded("{joint: B, point: 9 kNm}"),
        "a couple",
        "point: 9 kNm",
        "<1>",
        loaded("{joint: B, couple: 9}"),
    ),
    "pressure": (loaded("{udl: 2 kPa}"), "width", "2 kPa", "<1>", loaded("{udl: 6}")),
    "k": (loaded("{udl: 2 k/ft}"), "add", "beam:", "<1>\nbeam:", US + loaded("{udl: 2}")),
    "kip": (loaded("{udl: 2 kip/ft}"), "add", "beam:", "<1>\nbeam:", US + loaded("{udl: 2}")),
    "units in words": (
        "units: kips and so on\n" + TWO + UDL,
        "like",
        "kips and so on",
        "<1>",
        US + TWO + UDL,
    ),
    "self weight": (
        TWO + UDL + "self_weight: true\n",
        "own entry",
        "self_weight: true",
        "  - <2>",
        loaded("{member: AB, udl: 10}", "{udl: 3.6}"),
    ),
    "self weight of a member": (
        loaded("{member: BC, self-weight: yes}"),
        "own entry",
        "{member: BC, self-weight: yes}",
        "<3>",
        loaded("{member: BC, udl: 3.6}"),
    ),
    "rising triangle": (
        loaded("{triangular: 5}"),
        "grows",
        "triangular: 5",
        "<1>",
        loaded("{distributed: x/2}"),
    ),
    "falling triangle": (
        loaded("{triangular: 5}"),
        "falls",
        "triangular: 5",
        "<2>",
        loaded("{distributed: 5 - x/2}"),
    ),
    "middle peak": (
        loaded("{member: AB, triangular: [0, 3, 0]}"),
        "two loads",
        "triangular: [0, 3, 0]",
        "<1>, <2>}\n  - {member: AB, <3>, <4>",
        loaded("{distributed: x, to: 3}", "{distributed: 6 - x, from: 3, to: 6}"),
    ),
    "over a length": (
        loaded("{udl: 5 kN/m over 4 m}"),
        "`from` and `to`",
        " over 4 m",
        ", <2>: 0, <3>: 4",
        loaded("{member: AB, udl: 5, to: 4}"),
    ),
    "between": (
        loaded("{udl: 5, between: [2, 6]}"),
        "two ends",
        "between: [2, 6]",
        "<1>",
        loaded("{member: AB, udl: 5, from: 2}"),
    ),
    "loads by member": (TWO + "loads:\n  AB: {udl: 10}\n", "own line", "AB: {udl: 10}", "<1>", TWO + UDL),
    "unplaced force": (
        loaded("{point: 9}"),
        "left end",
        "9}",
        "9, <1>: 7}",
        loaded("{member: BC, point: 9, at: 1}"),
    ),
    "distance from the left with a member": (
        loaded("{member: BC, point: 9, at: 7}"),
        "remove `member`",
        "member: BC, ",
        "",
        loaded("{member: BC, point: 9, at: 1}"),
    ),
    "midspan of several": (
        loaded("{point: 9, at: midspan}"),
        "name the span",
        "{point",
        "{<1>: BC, point",
        loaded("{point: 9, at: 8}"),
    ),
    "angle": (
        loaded("{point: 9, at: 2, angle: 60}"),
        "300 deg points down",
        "angle: 60",
        "<1>: 300 deg",
        loaded("{point: 9, at: 2, direction: -60 deg}"),
    ),
    "supports outside": (
        beam("spans: [6, 4]").replace("loads", "supports: {A: fixed, B: roller, C: roller}\nloads"),
        "indent it under",
        "\nsupports",
        "\n  supports",
        TWO + UDL,
    ),
    "joints outside": (
        beam("supports: {A: fixed, B: roller, C: roller}").replace(
            "loads", "joints: {A: 0, B: 6, C: 10}\nloads"
        ),
        "indent it under",
        "\njoints",
        "\n  joints",
        TWO + UDL,
    ),
    "a frame under beam": (
        "beam:\n" + re.sub("(?m)^(?=.)", "  ", PORTAL) + ON_BC,
        "remove the line `beam:`",
        re.compile(r"beam:\n|  (?=joints|members|supports)"),
        "",
        PORTAL + ON_BC,
    ),
    "loads under beam": (
        TWO + "  loads: [{udl: 1}]\n",
        "left margin",
        "  loads",
        "loads",
        loaded("{udl: 1}"),
    ),
    "spans as keys": (
        beam("AB: 6", "BC: 4", "supports: [fixed, roller, roller]"),
        "under `spans`",
        "AB: 6\n  BC: 4",
        "<2>",
        TWO + UDL,
    ),
    "length and three supports": (
        beam("length: 10", "supports: [fixed, roller, roller]"),
        "distance from the left",
        "[fixed, roller, roller]",
        "{0: fixed, 6: roller, 10: roller}",
        TWO + UDL,
    ),
    "length with an overhang left out": (
        beam("length: 8", "spans: [6]", "supports: {A: pin, B: roller}"),
        "overhang as a span",
        "[6]",
        "[6, 2]",
        beam("spans: [6, 2]", "supports: [pin, roller, free]"),
    ),
    "support inside a span": (
        beam("spans: [8]", "supports: {0: pin, 6: roller}"),
        "`length` in place of `spans`",
        "spans: [8]",
        "<1>: 8",
        beam("spans: [6, 2]", "supports: [pin, roller, free]"),
    ),
    "numbers for names": (
        beam("spans: [6, 4]", "supports: {0: fixed, 1: roller, 2: roller}").replace("AB", "0-1"),
        "under `names`",
        "  spans",
        "  <3>: [0, 1, 2]\n  spans",
        TWO + UDL,
    ),
    "supports well inside one span": (
        beam("spans: [8]", "supports: {1: pin, 7: roller}"),
        "`length` in place",
        "spans: [8]",
        "<1>: 8",
        beam("spans: [1, 6, 1]", "supports: [free, pin, roller, free]"),
    ),
    "a point that is no joint": (
        loaded("{point: 9, at: D}"),
        "or a distance",
        "at: D",
        "at: 8",
        loaded("{member: BC, point: 9}"),
    ),
    "an overhang left out": (
        "beam: {supports: {0: pin, 6: roller}}\nloads: [{point: 9, at: 8}]",
        "an overhang",
        "{supports",
        "{<1>: 8, supports",
        "beam: {spans: [6, 2], supports: [pin, roller, free]}\nloads: [{joint: C, point: 9}]",
    ),
    "other names": (
        beam("spans: [2, 6]", "supports: {P: pin, Q: roller}").replace("member: AB, ", ""),
        "under `names`",
        "  supports",
        "  <2>: [O, P, Q]\n  supports",
        beam("spans: [2, 6]", "supports: [free, pin, roller]").replace("AB", "AC"),
    ),
    "names out of order": (
        TWO.replace("[fixed, roller, roller]", "{A: fixed, C: roller, B: roller}")
        + "loads: [{udl: 10, to: 6}]",
        "if they run as typed",
        "  supports",
        "  <1>\n  supports",
        TWO + UDL,
    ),
    "support with no kind": (
        beam("length: 8", "supports: {A: 0, B: roller at 6}"),
        "its kind",
        "A: 0",
        "<1>",
        beam("spans: [6, 2]", "supports: [pin, roller, free]"),
    ),
    "hinge as a support": (
        beam("length: 10", "supports: {0: fixed, 4: hinge, 10: roller}"),
        "write",
        "hinge",
        "<2>",
        HINGED,
    ),
    "hinge at a parameter": (
        "parameters: {a: 4}\nbeam: {spans: [10], supports: [fixed, roller]}\n"
        "hinges: [a]\nloads: [{udl: 10, to: 4}]",
        "for the distance",
        "[a]",
        "[<1>]",
        HINGED,
    ),
    "cantilever": (
        "cantilever:\n  length: 6\n" + UDL,
        "write `beam` here",
        "cantilever:",
        "<1>:\n  <2>",
        beam("spans: [6]", "supports: [fixed, free]"),
    ),
    "simple in a frame": (
        PORTAL.replace("pin", "simple") + ON_BC,
        "if it is not",
        "simple",
        "<1>",
        PORTAL + ON_BC,
    ),
    "section with no unit": (
        TWO + UDL + "E: 25 GPa\nsection: 300 x 500\n",
        "its unit",
        "section: 300 x 500",
        "<1>",
        TWO + UDL,
    ),
    "section with no E": (
        TWO + UDL + "section: 3 x 5 cm\n",
        "remove `section`",
        "section: 3 x 5 cm",
        "",
        TWO + UDL,
    ),
    "one letter, two dimensions": (
        LETTERS + "loads: [{udl: W}, {point: W, at: L/2}]",
        "whole load",
        "udl: W",
        "<1>",
        LETTERS + "loads: [{udl: W/L}, {point: W, at: L/2}]",
    ),
    "text with another member": (
        "text: Span PQ carries the load.\n" + TWO + "loads: [{udl: 10, to: 6}]",
        "with `names`",
        "  spans",
        "  <1>: [P, Q, R]\n  spans",
        TWO + UDL,
    ),
    "unit stiffness": (TWO + UDL + "EI: 1\n", "give EI no value", "EI: 1", "", TWO + UDL),
}


def messages(build, text):
    try:
        return [notice.message for notice in build(text).notices]
    except InputError as error:
        return [fault.message for fault in error.faults]


@pytest.mark.parametrize("name", CASES)
def test_following_the_advice_mends_the_file(build, name):
    typed, words, old, new, meant = CASES[name]
    mends = [message.partition("; ")[2] for message in messages(build, typed)]
    assert mends
    assert all(words in mend for mend in mends), mends
    code = re.findall("`(.*?)`", mends[0])
    new = re.sub(r"<(\d)>", lambda found: code[int(found[1]) - 1], new)
    mended = build(typed.replace(old, new) if isinstance(old, str) else old.sub(new, typed))
    assert not mended.notices
    assert answers(mended) == answers(build(meant))


@pytest.mark.parametrize(
    ("loads", "clashes"),
    [
        ("{udl: W}, {point: 2W, at: L/2}", True),
        ("{udl: W/L}, {couple: W, at: L/2}", True),
        ("{point: L, at: L/2}", True),
        ("{udl: W}, {point: WL, at: L/2}, {couple: W*L^2/8, at: L/4}", False),
        ("{total: W}, {point: W, at: L/2}, {settlement: W*L^3/EI, joint: B}", False),
        ("{distributed: W*x/L}, {udl: W}", False),
    ],
)
def test_a_letter_keeps_one_dimension(build, loads, clashes):
    assert ["dimension" in message for message in messages(build, f"{LETTERS}loads: [{loads}]")] == [
        True
    ] * clashes


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("Span CD carries 10 kN/m.", "CD"),
        ("A UDL acts on AB and CD.", "CD"),
        ("The beam ABCD is continuous.", "ABCD"),
        ("Find $M_{CD}$.", "CD"),
        ("Support D settles.", "D"),
        ("Member 1-2 is loaded.", "1-2"),
        ("The beam ABC has a UDL on AC, and EI is constant. Find M_BA, and draw the SFD and BMD.", None),
        ("A beam designed to BS 5950 OR EN 1993 has a load at L/2 and 2-3 MN on BC.", None),
    ],
)
def test_a_text_names_only_what_is_there(build, text, named):
    found = [
        re.search(r"names (\S+),", m)[1] for m in messages(build, f"text: {text}\n{TWO}{UDL}") if "names" in m
    ]
    assert found == [named] * bool(named)


def test_a_text_cannot_name_a_member_round_a_corner(build):
    assert "names AC" in messages(build, f"text: Member AC is loaded.\n{PORTAL}{ON_BC}")[0]


@pytest.mark.parametrize(("rigidity", "noticed"), [(269, True), (271, False)])
def test_a_movement_larger_than_its_member(build, rigidity, noticed):
    # The tip falls wL^4/8EI, which is its length when EI is 270.
    text = beam("length: 6", "supports: cantilever") + f"EI: {rigidity}"
    assert ["AB moves by 6.02 m" in message for message in messages(build, text)] == [True] * noticed
