"""Seeded random trusses, mixtures of members and bars, and structures on unusual supports."""

import math
import random
import string

from tests.support.random_problems import random_beam, random_frame


def random_truss(seed):
    """Each new joint hangs on two bars; then some bars and supports are added."""
    rng = random.Random(seed)
    count = rng.randint(3, 10)
    names = string.ascii_uppercase[:count]
    joints = {
        name: [2 * n + rng.choice([0, 0, 0.5]), 3 * (n % 2) + rng.choice([0, 0, 0.8])]
        for n, name in enumerate(names)
    }
    bars = ["AB", *(names[n - back] + names[n] for n in range(2, count) for back in (1, 2))]
    bars += [names[n - 3] + names[n] for n in range(3, count) if rng.random() < 0.2]
    far = rng.choice(["roller", "roller", "pin", {"spring": 9000}, {"type": "roller", "side_spring": 20000}])
    loads = [
        {"joint": rng.choice(names), "point": rng.randint(5, 60), "direction": way}
        for way in ["down", *rng.sample(["down", "right", "250 deg"], rng.randint(0, 2))]
    ]
    return {
        "joints": joints,
        "bars": {bar: f"{rng.choice([1, 1, 2, 3.5])}*EA" for bar in bars},
        "supports": {"A": "pin", names[-1]: far},
        "EA": 200000,
        "loads": loads,
    }


def random_mixture(seed):
    """A frame with a stay from a new anchor, some of whose members stretch too."""
    rng, frame = random.Random(seed), random_frame(seed, plain=True)
    top = max(frame["joints"], key=lambda name: frame["joints"][name][::-1])
    frame["joints"]["Z"] = [frame["joints"][top][0] + rng.choice([3, 4.5]), -1]
    frame["supports"]["Z"] = "pin"
    frame["bars"] = {top + "Z": f"{rng.choice([0.1, 0.5])}*EA"}
    frame["members"] = {
        name: {"EI": ei, "EA": f"{rng.choice([1, 4])}*EA"} for name, ei in frame["members"].items()
    }
    return frame | {"EA": 200000}


def hung_beam(seed):
    """A determinate beam held up by bars, one of which may be a pair that meets at a joint."""
    rng = random.Random(seed)
    joints = {"A": [0, 0], "B": [rng.choice([3, 4]), rng.choice([0, 0, 1])], "C": [7, 0]}
    held = rng.choice("BC")
    joints["D"] = [rng.choice([0, joints[held][0], 9]), rng.choice([3, 4, -3])]
    bars, supports = [rng.choice([held + "D", "D" + held])], {"A": "pin", "D": "pin"}
    layout = rng.choice(["one", "one", "three", "trussed", "hinged"])
    if layout == "three":
        joints |= {"E": [-2, 2], "F": [1, 5]}
        bars, supports = [*bars, "AE", "AF"], dict.fromkeys("DEF", "pin")
    elif layout == "trussed":
        joints["D"] = [joints["B"][0], -2]
        bars, supports = ["AD", "DC", "BD"], {"A": "pin", "C": {"type": "roller", "angle": "20 deg"}}
    elif layout == "hinged":
        bars, supports = ["CD"], {"A": "fixed", "D": "pin"}
    loads = [
        {"member": "AB", "udl": rng.randint(2, 12)},
        {"member": "BC", "point": rng.randint(5, 40), "at": 1, "direction": rng.choice(["down", "300 deg"])},
    ]
    hinges = ["B"] * (layout in ("trussed", "hinged"))
    stiffness = rng.choice([{}, {"EI": 20000, "EA": 90000}])
    frame = {"joints": joints, "members": ["AB", "BC"], "bars": bars, "supports": supports, "hinges": hinges}
    return frame | {"loads": loads} | stiffness


def on_unusual_supports(seed):
    """A beam or frame with a sloping roller, a side spring, or a spring whose base settles."""
    rng = random.Random(seed)
    problem = (random_beam if seed % 2 else random_frame)(seed)
    supports = problem["beam"]["supports"] if seed % 2 else problem["supports"]
    places = range(len(supports)) if seed % 2 else list(supports)
    for place in rng.sample(places, rng.choice([1, 1, 2])):
        name = string.ascii_uppercase[place] if seed % 2 else place
        supports[place], way = rng.choice(
            [
                ({"type": "roller", "angle": f"{rng.choice([30, -20, 45, 60])} deg"}, "down"),
                ({"type": "roller", "angle": f"{math.degrees(math.atan(0.75)):.2f} deg"}, "right"),
                ({"type": "roller", "side_spring": 2500}, "right"),
                ({"spring": 4000, "side_spring": 1500}, "210 deg"),
                ({"spring": 6000}, "down"),
            ]
        )
        problem["loads"] = [
            load for load in problem["loads"] if not (load.get("joint") == name and "rotation" in load)
        ]
        if rng.random() < 0.5:
            problem["loads"].append({"joint": name, "settlement": "12 mm", "direction": way})
    return problem
