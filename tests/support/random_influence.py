"""Seeded random problems with influence lines. Some are mechanisms, or indeterminate frames."""

import random
import string
from itertools import pairwise

from tests.support.random_trusses import determinate_truss


def _moving(rng):
    count = rng.randint(0, 4)
    loads = {"udl": rng.choice([8, 12.5])} if rng.random() < 0.6 else {}
    loads |= {"axles": [rng.choice([20, 35, 50, 80]) for _ in range(count)]} if count else {}
    return loads | (
        {"spacing": [rng.choice([1, 1.5, 2, 4.3]) for _ in range(count - 1)]} if count > 1 else {}
    )


def _style(rng):
    return {
        "end_moments": rng.choice(["clockwise", "anticlockwise"]),
        "bending": rng.choice(["sagging", "hogging"]),
    }


def beam(seed, plain=False):
    """A plain one has rigid supports and no hinge, and the load crosses all of it from the left."""
    rng = random.Random(seed)
    spans = [rng.choice([3, 4, 5, 6, 7.5, 9]) for _ in range(rng.randint(1, 4))]
    names = string.ascii_uppercase[: len(spans) + 1]
    inner, outer = ["roller"] * 4 + ["free"], ["pin", "roller", "fixed", "free"]
    if not plain:
        inner += [{"spring": "0.2*EI"}, "fixed"]
        outer += ["guided", {"type": "pin", "rotational_spring": "2*EI"}, {"spring": "EI/8"}]
    supports = [rng.choice(outer), *(rng.choice(inner) for _ in spans[1:]), rng.choice(outer)]
    members = [a + b for a, b in pairwise(names)]
    of = [f"R_{name}" for name, kind in zip(names, supports, strict=True) if kind not in ("free", "guided")]
    of += [f"M_{name}" for name, kind in zip(names, supports, strict=True) if kind in ("fixed", "guided")]
    of = rng.sample(of, min(2, len(of)))
    for kind in ("moment", "shear"):
        span = rng.randrange(len(spans))
        of.append({kind: members[span], "at": rng.choice([1.5, 2] + [0, spans[span]] * (not plain))})
    problem = {
        "beam": {
            "spans": spans,
            "supports": supports,
            "EI": [rng.choice(["EI", "EI", "2*EI"]) for _ in spans],
        },
        "influence": {"of": of, "step": 0.5, **_moving(rng)},
    }
    if plain:
        return problem
    of.append("M_" + rng.choice(members)[:: rng.choice([1, -1])])
    path = [name for name in names if rng.random() < 0.85][:: rng.choice([1, 1, -1])]
    problem["influence"] |= {"path": path} if path[1:] else {}
    hinges = [name for name in names[1:-1] if rng.random() < 0.3]
    return problem | {"style": _style(rng)} | ({"hinges": hinges} if hinges else {})


def frame(seed):
    rng = random.Random(seed)
    eaves, ridge = rng.choice([3, 4]), rng.choice([0, 0, 2, 3])
    joints = {"A": [rng.choice([0, 0, -1]), 0], "B": [0, eaves], "C": [4, eaves + ridge], "D": [8, eaves]}
    joints |= {"E": [8, rng.choice([0, 0, 1])], "F": [10, eaves]}
    members = [name[:: rng.choice([1, 1, -1])] for name in ("AB", "BC", "CD", "DE", "DF")]
    held = rng.choice(
        [
            {"supports": {"A": "pin", "E": "pin"}, "hinges": ["C"]},
            {"supports": {"A": "pin", "E": "roller"}},
            {"supports": {"A": "pin", "E": {"type": "roller", "angle": "20 deg"}}},
            {"supports": {"A": "fixed", "E": "roller"}, "hinges": ["C"]},
            {"supports": {"A": "pin", "E": "roller"}, "hinges": ["C"], "bars": ["AE"]},
        ]
    )
    of = ["R_E", "H_A", *(f"{letter}_{rng.choice(members)}" for letter in "MN")]
    of += [{kind: rng.choice(members), "at": rng.choice([0, 1, 1.5])} for kind in ("moment", "shear")]
    path = rng.choice(["BCD", "BCDF", "FDCB", "BDF", "ABCD"])
    influence = {"of": rng.sample(of, 3) + ["N_AE"] * ("bars" in held), "path": list(path), **_moving(rng)}
    return {"joints": joints, "members": members, **held, "influence": influence, "style": _style(rng)}


def truss(seed):
    rng = random.Random(seed)
    problem = determinate_truss(seed, sloping=seed % 5 == 0)
    path = sorted(rng.sample(list(problem["joints"]), 3), key=problem["joints"].get)
    of = [f"N_{bar}" for bar in rng.sample(list(problem["bars"]), 2)]
    del problem["loads"]
    return problem | {"influence": {"of": of, "path": path, "step": 1, **_moving(rng)}}
