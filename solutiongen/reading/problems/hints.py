"""Where to send someone whose key is not one of ours, or is in the wrong place."""

from __future__ import annotations

from solutiongen.reading import vocabulary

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
_OVERHANG = "list an overhang among the `spans`, with the support `free` at its tip"

PROBLEM_HINTS = {
    **_UNDER_LOADS,
    **_WEIGHT_HINTS,
    **dict.fromkeys(("spans", "span", "length", "names"), "indent it under `beam`"),
    **dict.fromkeys(vocabulary.STYLE.names, "put it under `style`"),
    "force": "put it under `units`",
    "frame": "remove this line, and move what is under it to the left margin",
    "marks": "give marks in the set file",
}
BEAM_HINTS = {
    **_UNDER_LOADS,
    **_WEIGHT_HINTS,
    **dict.fromkeys(vocabulary.PROBLEM.spellings, _MARGIN),
    **dict.fromkeys(("overhang", "overhangs", "cantilever"), _OVERHANG),
    "I": (
        "rename it `EI`, as in `EI: [2I, I]` or `EI: [{I: 2e8 mm^4}, {I: 1e8 mm^4}]`, "
        "or move a single value out of `beam`, to the left margin"
    ),
}
LOAD_HINTS = {
    **_WEIGHT_HINTS,
    **dict.fromkeys(("type", "kind", "value", "magnitude", "size", "intensity", "load"), _KIND_AS_KEY),
    **dict.fromkeys(("w", "q", "dead", "live", "dead_load", "live_load"), "write `udl` for a uniform load"),
    "P": "write `point` for a force",
    "M": "write `couple`",
    **dict.fromkeys(("x", "a", "position", "distance", "location"), "write `at`"),
    "start": "write `from`",
    "end": "write `to`",
    "length": "give the load's two ends as `from` and `to`",
    "angle": "write `direction`, with the angle anticlockwise from +x: 300 deg points down and to the right",
    "support": "write `joint`",
    "on": "write `member`",
    **dict.fromkeys(
        ("peak", "max", "maximum"),
        "give the intensity at each end of the load, as in `linear: [0, 12]` or `linear: [12, 0]`",
    ),
}
