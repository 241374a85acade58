"""Seeded determinate beams, with every kind of support, load and imposed movement."""

import json
import random
import string

import solutiongen
from solutiongen.mechanics.deflections.sections import is_worked_whole
from tests.support.random_problems import random_style, span_load

_INNER = ["roller"] * 4 + ["free"] * 5 + [{"spring": 3000}, "fixed", "guided"]
_OUTER = ["fixed", "pin", "pin", "roller", "roller", "free", "free", "guided", {"spring": 5000}]
_OUTER += [{"type": "pin", "rotational_spring": 8000}, {"type": "roller", "angle": "25 deg"}]


def _attempt(rng, plain):
    spans = [rng.choice([1.5, 2, 3, 4, 5, 6, 7.2]) for _ in range(rng.randint(1, 4))]
    names = string.ascii_uppercase[: len(spans) + 1]
    outer, inner = (_OUTER[:7], _INNER[:9]) if plain else (_OUTER, _INNER)
    supports = [rng.choice(outer), *(rng.choice(inner) for _ in spans[1:]), rng.choice(outer)]
    hinges = [name for name in names[1:-1] if rng.random() < 0.35]
    members = [names[n : n + 2] for n in range(len(spans))]
    loads = [
        span_load(rng, member, span, curved=not plain)
        for member, span in zip(members, spans, strict=True)
        for _ in range(rng.choice([0, 1, 1, 2]) or member == "AB")
    ]
    joint, member = rng.choice(names), rng.choice(members)
    others = [{"joint": joint, "point": 9}, {"joint": joint, "couple": 14}]
    if not plain:
        others += [
            {"joint": joint, "settlement": "8 mm"},
            {"joint": joint, "rotation": 0.002},
            {"member": member, "gradient": 20, "depth": 0.4, "alpha": 1.2e-5},
            {"member": member, "temperature": 30, "alpha": 1.2e-5},
        ]
    loads += rng.sample(others, rng.choice([0, 1, 1, 2]))
    stiffness = [rng.choice(["EI", "EI", "2EI", "3EI", "1.5EI"]) for _ in spans]
    at = round(spans[members.index(member)] * rng.choice([0, 0.25, 0.5, 0.5, 0.8, 1]), 3)
    turning = [f"theta_{name}" for name in names if name not in hinges]
    find = rng.sample([*turning, *(f"v_{name}" for name in names), f"u_{joint}"], 3)
    return {
        "beam": {"spans": spans, "supports": supports, "EI": stiffness},
        **({"hinges": hinges} if hinges else {}),
        "loads": loads,
        "EI": 20000,
        "sections": [{"member": member, "at": at}],
        "find": [*find, "sections", "largest deflection"],
        "style": random_style(rng),
    }


def determinate_beam(seed, plain=False):
    """With `plain`, only forces and couples on rigid supports."""
    rng = random.Random(seed)
    while True:
        beam = _attempt(rng, plain)
        try:
            problem = solutiongen.loads(json.dumps(beam))._model
        except solutiongen.InputError:
            continue
        if is_worked_whole(problem):
            return beam
