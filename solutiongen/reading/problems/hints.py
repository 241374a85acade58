"""Where to send someone whose key is not one of ours, or is in the wrong place."""

from __future__ import annotations

from solutiongen.reading import vocabulary
from solutiongen.reading.problems.naming import joints_in
from solutiongen.reading.text.nodes import Node, Pairs

_MARGIN = "move it out of `beam`, to the left margin"
_WEIGHT = (
    "give the weight per length as its own entry under `loads`, like `{udl: 3.6}` on a beam "
    "or `{member: BC, udl: 24 kN/m^3 * 0.3 m * 0.5 m}`"
)
_WEIGHT_HINTS = dict.fromkeys(("self_weight", "own_weight", "weight", "density", "unit_weight"), _WEIGHT)
_KIND_AS_KEY = "make the kind of load the key of its size, like `{udl: 5}` or `{point: 20, at: 2}`"
_UNDER_LOADS = {
    spelling: f"list it under `loads`, like `loads: [{{{spelling}: ...}}]`"
    for spelling, name in vocabulary.LOAD.spellings.items()
    if name in vocabulary.LOAD_KINDS
}
_UNWRAP = "remove this line, and move what is under it to the left margin"
_OVERHANG = "list an overhang among the `spans`, with the support `free` at its tip"

PROBLEM_HINTS = {
    **_UNDER_LOADS,
    **_WEIGHT_HINTS,
    **dict.fromkeys(("spans", "span", "length", "names"), "indent it under `beam`"),
    **dict.fromkeys(vocabulary.STYLE.names, "put it under `style`"),
    "force": "put it under `units`",
    "frame": _UNWRAP,
    "cantilever": "write `beam` here, and add `supports: [fixed, free]` under it",
    "truss": _UNWRAP,
    "marks": "give marks in the set file",
}
BEAM_HINTS = {
    **_UNDER_LOADS,
    **_WEIGHT_HINTS,
    **dict.fromkeys(vocabulary.PROBLEM.spellings, _MARGIN),
    **dict.fromkeys(("overhang", "overhangs", "cantilever"), _OVERHANG),
}
LOAD_HINTS = {
    **_WEIGHT_HINTS,
    **dict.fromkeys(("type", "kind", "value", "magnitude", "size", "intensity", "load"), _KIND_AS_KEY),
    **dict.fromkeys(("w", "q", "dead", "live", "dead_load", "live_load"), "write `udl` for a uniform load"),
    "P": "write `point` for a force",
    "M": "write `couple`",
    **dict.fromkeys(("x", "a"), "write `at`"),
    **dict.fromkeys(("length", "over", "between"), "give the load's two ends, like `from: 2, to: 6`"),
    "angle": "write `direction`, with the angle anticlockwise from +x: 300 deg points down and to the right",
    **dict.fromkeys(
        ("peak", "max", "maximum"),
        "give the intensity at each end of the load, as in `linear: [0, 12]` or `linear: [12, 0]`",
    ),
}


def member_hints(node: Node, mend: str) -> dict[str, str]:
    """For keys that are members' names, each of which takes the place of `{}` in `mend`."""
    words = [key.word for key, _ in node.pairs] if isinstance(node, Pairs) else []
    return {word: mend.format(word) for word in words if word == word.upper() and len(joints_in(word)) == 2}
