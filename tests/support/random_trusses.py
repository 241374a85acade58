"""Seeded random determinate trusses: simple, compound and complex, on any three or more restraints."""

import random
import string

_SUPPORTS = [
    ["pin", "roller"],
    ["pin", "roller"],
    ["pin", "side-roller"],
    ["pin", {"spring": 9000}],
    ["roller", "roller", "side-roller"],
    ["pin", "pin"],
    ["pin", "roller", "roller"],
    ["pin", "pin", "roller"],
]


def determinate_truss(seed, sloping=False):
    """A joint hangs on two bars, or on three with one taken out. It may be a mechanism."""
    rng = random.Random(seed)
    names = list(string.ascii_uppercase[: rng.randint(4, 9)])
    grid = [[2 * x, y * rng.choice([1.5, 1.5, 1.7])] for x in range(5) for y in range(3)]
    joints = dict(zip(names, rng.sample(grid, len(names)), strict=True))
    bars = ["AB", "AC", "BC"]
    for count, name in enumerate(names[3:], 3):
        held = rng.sample(names[:count], 2)
        if rng.random() < 0.5:
            split = bars.pop(rng.randrange(len(bars)))
            held = [*split, rng.choice([other for other in names[:count] if other not in split])]
        bars += [other + name for other in held]
    kinds = ["pin", {"type": "roller", "angle": "25 deg"}] if sloping else rng.choice(_SUPPORTS)
    for _ in range(len(kinds) + kinds.count("pin") - 3):
        bars.pop(rng.randrange(len(bars)))
    loads = [
        {"joint": rng.choice(names), "point": rng.randint(5, 60), "direction": way}
        for way in ["down", *rng.sample(["down", "right", "250 deg"], rng.randint(0, 2))]
    ]
    return {
        "joints": joints,
        "bars": dict.fromkeys(bars, "1*EA"),
        "supports": dict(zip(rng.sample(names, len(kinds)), kinds, strict=True)),
        "EA": 200000,
        "loads": loads,
    }


def pratt(panels, loads=None):
    """With 4 × panels - 3 bars. Its joints are L0, L1... below and U1, U2... above."""
    joints = {f"L{n}": [4 * n, 0] for n in range(panels + 1)} | {
        f"U{n}": [4 * n, 3] for n in range(1, panels)
    }
    bars = [f"L{n}L{n + 1}" for n in range(panels)] + [f"U{n}U{n + 1}" for n in range(1, panels - 1)]
    bars += [f"L{n}U{n}" for n in range(1, panels)] + ["L0U1", f"U{panels - 1}L{panels}"]
    bars += [f"U{n}L{n + 1}" if 2 * n < panels else f"L{n}U{n + 1}" for n in range(1, panels - 1)]
    return {
        "joints": joints,
        "bars": bars,
        "supports": {"L0": "pin", f"L{panels}": "roller"},
        "loads": [
            {"joint": f"L{n}", "point": size} for n, size in enumerate(loads or [12] * (panels - 1), 1)
        ],
    }
