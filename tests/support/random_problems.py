"""Seeded random problems, as the data of a problem file."""

import json
import math
import random
import string

import solutiongen
from solutiongen import InputError
from solutiongen.model.style import CHOICES

STIFF = {"E": "200 GPa", "I": "80e6 mm^4"}
EI = 16000


def random_style(rng):
    return {key: rng.choice(values) for key, values in CHOICES.items() if key != "detail"}


def span_load(rng, member, length, curved=True):
    a, b = sorted(rng.sample(range(1, 20), 2))
    a, b = round(length * a / 20, 2), round(length * b / 20, 2)
    size = rng.choice([2, 3.5, 8, 12, 20, 45])
    kinds = [
        {"udl": size},
        {"point": 2 * size, "at": a},
        {"udl": size, "from": a, "to": b},
        {"couple": size, "at": a},
        {"linear": [rng.choice([0, 4, 15]), size]},
        {"linear": [size, rng.choice([0, 5])], "from": a, "to": b},
    ]
    kinds += [
        {"distributed": f"{size} + 0.25*x^2", "from": a},
        {"point": size},
        {"linear": [-3, size]},
    ] * curved
    return {"member": member, **rng.choice(kinds)}


def random_beam(seed, plain=False):
    """With `plain`, only what PyCBA can take and the theorem of three moments covers."""
    rng = random.Random(seed)
    spans = [rng.choice([1.5, 2, 3, 4, 4.5, 5, 6, 7.2, 10]) for _ in range(rng.randint(1, 5))]
    names = string.ascii_uppercase[: len(spans) + 1]
    inner = ["roller"] * 8 + ["fixed"] + ["free", {"spring": 3000}] * (not plain)
    outer = ["fixed", "pin", "roller", "free"] + ["guided", {"type": "pin", "rotational_spring": 8000}] * (
        not plain
    )
    supports = [rng.choice(outer), *(rng.choice(inner) for _ in spans[1:]), rng.choice(outer)]
    loads = []
    for n, span in enumerate(spans):
        for _ in range(rng.choice([0, 1, 1, 1, 2, 3]) or n == 0):
            loads.append(span_load(rng, names[n : n + 2], span, curved=not plain))
            if rng.random() < 0.15:
                loads[-1]["direction"] = "anticlockwise" if "couple" in loads[-1] else "up"
        if not plain and rng.random() < 0.1:
            loads.append({"member": names[n : n + 2], "gradient": 15, "depth": 0.4, "alpha": "12e-6"})
    for name, support in zip(names, supports, strict=True):
        if support in ("fixed", "pin", "roller") and rng.random() < 0.12:
            loads.append({"joint": name, "settlement": 0.008})
        if not plain and support == "fixed" and rng.random() < 0.15:
            loads.append({"joint": name, "rotation": 0.001})
        if not plain and rng.random() < 0.2:
            loads.append({"joint": name, rng.choice(["point", "couple"]): rng.choice([6, 25])})
    ratios = [f"{rng.choice([1, 1, 1.5, 2, 3])}*EI" for _ in spans]
    beam = {"beam": {"spans": spans, "supports": supports, "EI": ratios}, "loads": loads, **STIFF}
    if not plain and len(spans) > 1 and rng.random() < 0.3:
        beam["hinges"] = [rng.choice(names[1:-1])]
    if rng.random() < 0.5:
        n = rng.randrange(len(spans))
        beam["sections"] = [
            {"member": names[n : n + 2], "at": round(spans[n] * rng.choice([0, 0.3, 0.5, 1]), 2)}
        ]
    return beam


def random_frame(seed, plain=False):
    """Up to three storeys of leaning columns and sloping beams. With `plain`, only forces and couples."""
    rng = random.Random(seed)
    storeys, bays = rng.choice([1, 1, 1, 2, 2, 3]), rng.choice([1, 1, 2])
    names = iter(string.ascii_uppercase)
    grid = {(level, line): next(names) for level in range(storeys + 1) for line in range(bays + 1)}
    joints = {
        name: [5 * line + rng.choice([0, 0, 0, 1, -1]), 4 * level + rng.choice([0, 0, 0, 0, 1])]
        for (level, line), name in grid.items()
    }
    pairs = [(grid[level - 1, line], name) for (level, line), name in grid.items() if level]
    pairs += [(grid[level, line - 1], name) for (level, line), name in grid.items() if level and line]
    if rng.random() < 0.25:
        (left, right), apex = pairs.pop(), next(names)
        joints[apex] = [(joints[left][0] + joints[right][0]) / 2, 4 * storeys + 3]
        pairs += [(left, apex), (apex, right)]
    if rng.random() < 0.3:
        root, tip = grid[1, 0], next(names)
        joints[tip] = [joints[root][0] - 2, joints[root][1] + rng.choice([0, 0, 1])]
        pairs.append((root, tip))
    if rng.random() < 0.15:
        pairs.append((grid[0, 0], grid[1, 1]))
    pairs = [pair if rng.random() < 0.7 else pair[::-1] for pair in pairs]
    ratios = [1, 1, 2, 3] if rng.random() < 0.7 else [1, 5, 40, 1000]
    feet = ["fixed", "fixed", "pin", "pin", "roller"] + [{"spring": 5000}] * (not plain)
    frame = {
        "joints": joints,
        "members": {a + b: f"{rng.choice(ratios)}*EI" for a, b in pairs},
        "supports": {grid[0, line]: rng.choice(feet) for line in range(bays + 1)},
        "hinges": [rng.choice([a + b, b + a, b]) for a, b in rng.sample(pairs, rng.choice([0, 0, 1, 2]))],
        "loads": [{"joint": grid[storeys, 0], "point": 10, "direction": rng.choice(["right", "200 deg"])}],
        **STIFF,
    }
    for a, b in rng.sample(pairs, rng.randint(1, 3)):
        load = span_load(rng, a + b, math.dist(joints[a], joints[b]), curved=not plain)
        if "couple" not in load:
            load["direction"] = rng.choice(["down", "down", "right", *["normal", "240 deg"] * (not plain)])
        if not plain and "udl" in load and load["direction"] == "down" and joints[a][0] != joints[b][0]:
            load["projected"] = rng.random() < 0.5
        frame["loads"].append(load)
    if rng.random() < 0.3:
        frame["loads"].append({"joint": grid[1, bays], "couple": 15})
    if not plain:
        member = "".join(rng.choice(pairs))
        extras = [
            {"joint": grid[0, 0], "settlement": "10 mm"},
            {"member": member, "misfit": "-3 mm"},
            {"member": member, "temperature": 30, "alpha": "12e-6"},
            {"member": member, "gradient": 20, "depth": 0.5, "alpha": "12e-6"},
        ]
        frame["loads"] += rng.sample(extras, rng.choice([0, 0, 1, 2]))
        if rng.random() < 0.4:
            frame["sections"] = [{"member": "".join(rng.choice(pairs)), "at": 1.5}]
    return frame


def mirrored_loading(seed):
    """A symmetric beam or frame whose loads are symmetric or antisymmetric."""
    rng = random.Random(seed)
    anti, centre = rng.random() < 0.5, rng.random() < 0.5
    if rng.random() < 0.5:
        half = {"A": [-9, 0], "B": [-7, 0], "C": [-3, 0]}
        supports = {
            "A": rng.choice(["free", "fixed", "pin"]),
            "B": "roller",
            "C": rng.choice(["roller", {"spring": 4000}]),
        }
        middle, held = [0, 0], rng.choice(["roller", "free", "fixed"])
    else:
        half = {"A": [-rng.choice([4, 5]), 0], "B": [-4, 3], "C": [-4, 6]}
        supports = {"A": rng.choice(["fixed", "pin"])}
        middle, held = [0, rng.choice([6, 8])], "free"
    twin = {"A": "Z", "B": "Y", "C": "X", "M": "M", "X": "C", "Y": "B"}
    joints = {**half, **({"M": middle} if centre else {})}
    joints |= {twin[name]: [-x, y] for name, (x, y) in reversed(half.items())}
    members = ["AB", "BC", *(["CM", "MX"] if centre else ["CX"]), "XY", "YZ"]
    members += ["BY"] * (half["B"][1] > 0 and rng.random() < 0.5)
    supports |= {twin[name]: kind for name, kind in supports.items()} | ({"M": held} if centre else {})
    loads = []
    for member in rng.sample(members[:3], 2):
        load = span_load(rng, member, math.dist(joints[member[0]], joints[member[1]]))
        image = {**load, "member": twin[member[0]] + twin[member[1]]}
        if "couple" in load:
            image["direction"] = "clockwise" if anti else "anticlockwise"
        else:
            load["direction"], image["direction"] = "normal", "normal"
            image = image if anti else _negated(image)
        loads += [load, image]
    if rng.random() < 0.3:
        loads += [{"joint": "B", "couple": 9}, {"joint": "Y", "couple": 9 if anti else -9}]
    if rng.random() < 0.3 and supports["A"] != "free":
        loads += [{"joint": "A", "settlement": 0.01}, {"joint": "Z", "settlement": -0.01 if anti else 0.01}]
    hinges = rng.choice([[], [], [], ["CB", "XY"], ["M"] * centre])
    supports = {name: kind for name, kind in supports.items() if kind != "free"}
    return {
        "joints": joints,
        "members": members,
        "supports": supports,
        "hinges": hinges,
        "loads": loads,
        **STIFF,
    }


def _negated(load):
    key = next(key for key in ("udl", "point", "linear", "distributed") if key in load)
    return {**load, key: [-w for w in load[key]] if key == "linear" else f"-({load[key]})"}


def in_letters(beam):
    """A plain beam with its lengths in L and its loads in w, P and C, and the values that undo that."""
    values = {"L": 2, "w": 5, "P": 4, "C": 10, "EI": EI}
    letters = {"udl": "w", "linear": "w", "point": "P", "couple": "C", "at": "L", "from": "L", "to": "L"}

    def scaled(value, letter):
        return (
            [scaled(v, letter) for v in value]
            if isinstance(value, list)
            else f"{value}*{letter}/{values[letter]}"
        )

    loads = [
        {k: scaled(v, letters[k]) if k in letters else v for k, v in load.items()} for load in beam["loads"]
    ]
    spans = scaled(beam["beam"]["spans"], "L")
    sections = [{**section, "at": scaled(section["at"], "L")} for section in beam.get("sections", [])]
    return {
        "beam": {**beam["beam"], "spans": spans},
        "loads": loads,
        "sections": sections,
        "symbols": list("LwPC"),
    }, values


def stable(generator, count, **options):
    """The first so many problems that are not refused."""
    found = []
    for seed in range(20 * count):
        problem = generator(seed, **options)
        try:
            solutiongen.loads(json.dumps(problem))
        except InputError:
            continue
        found.append(problem)
        if len(found) == count:
            return found
    raise AssertionError("too many of the random problems were refused")
