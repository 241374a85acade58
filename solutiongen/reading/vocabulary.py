"""The keys and keywords of problem and set files, with the other words that people use for them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache

from solutiongen.methods import every_method, method_names
from solutiongen.model.asked import GROUPS
from solutiongen.model.style import CHOICES, RANGES
from solutiongen.reading.report import closest


@lru_cache(maxsize=1024)
def folded(word: str) -> str:
    """A word without the case, hyphens, spaces and accent in which its spellings differ."""
    return re.sub(r"[\s_\-‐‑–—−]", "", word[:100].casefold()).replace("é", "e")


class Words:
    """Proper names, each with its synonyms."""

    def __init__(self, what: str, names: Iterable[str], synonyms: Mapping[str, str] | None = None) -> None:
        self.what = what
        self.names = tuple(names)
        self.spellings = {
            spelling: name
            for name in self.names
            for spelling in (name, *(synonyms or {}).get(name, "").split())
        }
        self._folded = {folded(spelling): name for spelling, name in self.spellings.items()}

    def find(self, word: str) -> str | None:
        return self._folded.get(folded(word))

    def nearest(self, word: str) -> str | None:
        match = closest(folded(word), self._folded)
        return self._folded[match] if match else None


# The descriptions appear in the JSON Schema, and so in an editor's hints.
PROBLEM_KEYS = {
    "format": "The version of the file format.",
    "title": "The heading, as plain text with simple $maths$.",
    "text": "The statement, as plain text with simple $maths$. {L} prints the parameter L.",
    "units": "The units of bare numbers and of all results.",
    "beam": "A straight beam, by its length or its spans. Its joints are A, B, C... from the left.",
    "joints": "A frame's joints, each as [x, y] with x right and y up.",
    "members": "A frame's members, each named by its two joints, with or without a stiffness.",
    "bars": "Pin-ended bars that stretch, each named by its two joints, with or without a stiffness.",
    "supports": "A frame's supports, by joint.",
    "hinges": "C frees every member end at C, and CE only the C end of CE. On a beam, 8 is a distance.",
    "loads": "Forces, couples, support movements, misfits and temperatures.",
    "EI": "The value of the name EI.",
    "E": "Young's modulus.",
    "I": "The second moment of area.",
    "EA": "The value of the name EA.",
    "area": "The cross-sectional area, which with E gives EA its value.",
    "sections": "Places where shear, moment, slope and deflection are worked out.",
    "find": "What is asked: names such as R_B and theta_B, or words such as reactions and diagrams.",
    "parts": "What is asked, as parts (a), (b), (c), each with its marks.",
    "redundants": "The forces that the force method releases, such as R_B, M_A, M_BA and N_BD.",
    "influence": "Influence lines, and the largest and least effects of moving loads.",
    "symbols": "Positive quantities that are left as letters.",
    "parameters": "Named values, choices and ranges.",
    "require": "Conditions that a drawn variant must meet.",
    "method": "The hand method.",
    "style": "The conventions of the course.",
}
SET_KEYS = {
    "format": PROBLEM_KEYS["format"],
    "title": "The heading of the sheet or exam.",
    "course": "The name of the course.",
    "instructions": "What students are told before the first question.",
    "style": PROBLEM_KEYS["style"],
    "tolerance": "How near a student's number must be to earn its marks, such as 2%. The usual is 1%.",
    "problems": "The problem files, relative to this file.",
}
PROBLEM = Words(
    "a problem",
    PROBLEM_KEYS,
    {
        "joints": "nodes",
        "loads": "load",
        "hinges": "hinge",
        "sections": "section",
        "text": "statement",
        "influence": "influence_lines influence_line",
        "EA": "AE",
        "area": "A",
    },
)
SET = Words("a set file", SET_KEYS, {"problems": "questions"})
ENTRY = Words(
    "a problem in a set",
    ("file", "marks", "method", "scheme", "tolerance"),
    {"marks": "points", "scheme": "marking-scheme section-marks"},
)
UNITS = Words("`units`", ("force", "length"))
BEAM = Words(
    "`beam`",
    ("spans", "length", "supports", "names", "hinges", "EI", "I", "section"),
    {"spans": "span", "names": "joints nodes points", "hinges": "hinge"},
)
_AT = "position distance location"
COORDINATES = Words("a joint", ("x", "y"))
STIFFNESS = Words(
    "a stiffness",
    ("E", "I", "EI", "section", "EA", "area"),
    {"EA": "AE", "area": "A", "section": "rectangle"},
)
BAR_STIFFNESS = Words("a bar's stiffness", ("E", "EA", "area"), {"EA": "AE", "area": "A"})
SUPPORT = Words(
    "a support",
    ("type", "spring", "rotational_spring", "side_spring", "angle"),
    {"type": "kind", "side_spring": "horizontal_spring", "angle": "slope"},
)
SECTION = Words("a section", ("member", "at"), {"member": "span", "at": _AT})
PART = Words("a part", ("find", "marks", "text"), {"marks": "points mark"})
ASKED = Words(
    "something to find",
    GROUPS,
    {
        "classification": "classify determinacy stability degree",
        "end moments": "moments member-end-moments support-moments",
        "reactions": "reaction support-reactions",
        "bar forces": "forces member-forces",
        "peaks": "peak peak-moments",
        "diagrams": "diagram",
        "sections": "section",
        "influence lines": "influence influence-line",
        "moving loads": "moving-load largest-effects worst-effects",
        "largest deflection": "max-deflection maximum-deflection greatest-deflection delta-max",
    },
)
INFLUENCE = Words(
    "`influence`",
    ("of", "path", "step", "axles", "spacing", "udl"),
    {
        "of": "for",
        "path": "deck",
        "step": "interval",
        "axles": "axle wheels train point",
        "spacing": "spacings",
        "udl": "uniform live_load",
    },
)
EFFECT = Words("an entry of `of`", ("moment", "shear", "at"), {"moment": "bending_moment", "at": _AT})
RANGE = Words("a range", ("from", "to", "step"))

# For each kind of load, the other keys that it takes.
_SPREAD = ("member", "from", "to", "direction", "projected")
LOAD_KINDS = {
    "point": ("member", "joint", "at", "direction"),
    "udl": _SPREAD,
    "linear": _SPREAD,
    "distributed": _SPREAD,
    "total": _SPREAD,
    "couple": ("member", "joint", "at", "direction"),
    "settlement": ("joint", "direction"),
    "rotation": ("joint", "direction"),
    "misfit": ("member",),
    "temperature": ("member", "alpha"),
    "gradient": ("member", "depth", "alpha"),
}
LOAD = Words(
    "a load",
    dict.fromkeys([*LOAD_KINDS, *(key for keys in LOAD_KINDS.values() for key in keys)]),
    {
        "member": "span bar members spans bars on",
        "joint": "node joints support",
        "at": _AT,
        "from": "start",
        "to": "end",
        "settlement": "sinks settles",
        "point": "force point_load concentrated",
        "udl": "uniform",
        "linear": "triangular trapezoidal uvl",
        "couple": "moment",
    },
)

SUPPORT_KINDS = Words(
    "a kind of support",
    ("fixed", "pin", "roller", "side-roller", "guided", "free"),
    {
        "fixed": "built-in encastre encastré clamped fix",
        "pin": "pinned hinged",
        "roller": "rollers rocker simple simply-supported simple-support",
        "guided": "slider",
        "free": "none unsupported",
    },
)
DIRECTIONS = Words(
    "a direction",
    ("down", "up", "left", "right", "normal"),
    {
        "down": "downward downwards",
        "up": "upward upwards",
        "left": "leftward leftwards",
        "right": "rightward rightwards",
        "normal": "perpendicular",
    },
)
_OTHER_WORDS = {
    "clockwise": "cw",
    "anticlockwise": "counterclockwise ccw acw",
    "fraction": "fractions",
    "decimal": "decimals",
    "letter": "us-letter",
}
CONSTANT = Words("the same throughout", ("constant",), {"constant": "const uniform same"})
PLACES = Words(
    "a place",
    ("midspan", "middle", "left", "right", "tip"),
    {"middle": "mid midpoint centre center", "left": "left-end", "right": "right-end", "tip": "free-end"},
)
SENSES = Words("a sense of turning", ("clockwise", "anticlockwise"), _OTHER_WORDS)
TRUTH = Words("true or false", ("true", "false"), {"true": "yes on y 1", "false": "no off n 0"})
STYLE = Words("`style`", (*CHOICES, *RANGES))
STYLE_CHOICES = {key: Words(f"a value of `{key}`", values, _OTHER_WORDS) for key, values in CHOICES.items()}


def method_words() -> Words:
    """This loads every method, for its synonyms."""
    return Words("a method", (*method_names(), "all"), {m.name: m.synonyms for m in every_method()})


def describes_set(folded_keys: Collection[str]) -> bool:
    listing = any(SET.find(key) == "problems" for key in folded_keys)
    return listing and not any(PROBLEM.find(key) in ("beam", "joints") for key in folded_keys)
