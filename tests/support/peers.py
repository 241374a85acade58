"""The same problems through PyCBA and PyNiteFEA, which share nothing with solutiongen."""

import math
import string

from tests.support.random_problems import EI

_WAYS = {"down": (0, -1), "up": (0, 1), "right": (1, 0), "left": (-1, 0)}


def _ratio(text):
    return float(text.removesuffix("*EI"))


def beam_reactions(problem):
    """By joint and `y` or `moment`, up and clockwise."""
    import pycba

    beam = problem["beam"]
    names = string.ascii_uppercase[: len(beam["supports"])]
    held = [(kind != "free", kind == "fixed") for kind in beam["supports"]]
    matrix, settled = [], [None] * (2 * len(names))
    for load in problem["loads"]:
        if "settlement" in load:
            settled[2 * names.index(load["joint"])] = -load["settlement"]
            continue
        span = names.index(load["member"][0])
        sign = -1 if "direction" in load else 1
        start, stop = load.get("from", 0), load.get("to", beam["spans"][span])
        if "point" in load:
            matrix.append([span + 1, 2, sign * load["point"], load["at"]])
        elif "couple" in load:
            matrix.append([span + 1, 4, -sign * load["couple"], load["at"]])
        else:
            first, last = load.get("linear") or [load["udl"]] * 2
            matrix.append([span + 1, 5, sign * first, sign * last, start, stop - start])
    restraints = [-int(flag) for pair in held for flag in pair]
    rigidities = [EI * _ratio(text) for text in beam["EI"]]
    analysis = pycba.BeamAnalysis(beam["spans"], rigidities, restraints, matrix, D=settled)
    analysis.analyze()
    keys = [
        (name, part)
        for name, pair in zip(names, held, strict=True)
        for part, on in zip(("y", "moment"), pair, strict=True)
        if on
    ]
    return {
        key: value if key[1] == "y" else -value
        for key, value in zip(keys, analysis.beam_results.R, strict=True)
    }


def _way(text):
    if text in _WAYS:
        return _WAYS[text]
    angle = math.radians(float(text.split()[0]))
    return math.cos(angle), math.sin(angle)


def frame_results(problem):
    """Reactions by joint and part, and joint movements, with members all but unable to stretch."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("steel", 1, 1, 0.3, 0)
    joints, hinges = problem["joints"], set(problem["hinges"])
    rigid = set()
    for name, (x, y) in joints.items():
        model.add_node(name, x, y, 0)
    stiffest = max(map(_ratio, problem["members"].values()))
    for name, ratio in problem["members"].items():
        model.add_section(name, 1e7 * EI * stiffest, EI * _ratio(ratio), EI * _ratio(ratio), EI)
        model.add_member(name, *name, "steel", name)
        near, far = (bool({end[0], end} & hinges) for end in (name, name[::-1]))
        model.def_releases(name, Rzi=near, Rzj=far)
        rigid |= {joint for joint, hinged in zip(name, (near, far), strict=True) if not hinged}
    for name in joints:
        kind = problem["supports"].get(name)
        turns = kind != "fixed" and name in rigid
        sideways, upward = kind in ("fixed", "pin", "side-roller"), kind not in (None, "side-roller")
        model.def_support(name, sideways, upward, True, True, True, not turns)
    for load in problem["loads"]:
        _add_load(model, load, joints)
    model.analyze_linear(check_stability=False, sparse=False)
    return _at_nodes(model)


def _at_nodes(model):
    nodes = model.nodes.items()
    reactions = {
        n: {"x": node.RxnFX["Combo 1"], "y": node.RxnFY["Combo 1"], "moment": -node.RxnMZ["Combo 1"]}
        for n, node in nodes
    }
    return reactions, {n: {"x": node.DX["Combo 1"], "y": node.DY["Combo 1"]} for n, node in nodes}


def _add_load(model, load, joints):
    if "couple" in load and "joint" in load:
        model.add_node_load(load["joint"], "MZ", -load["couple"])
        return
    if "couple" in load:
        model.add_member_pt_load(load["member"], "MZ", -load["couple"], load["at"])
        return
    for axis, share in zip(("FX", "FY"), _way(load["direction"]), strict=True):
        if "joint" in load:
            model.add_node_load(load["joint"], axis, share * load["point"])
        elif "point" in load:
            model.add_member_pt_load(load["member"], axis, share * load["point"], load["at"])
        else:
            first, last = load.get("linear") or [load["udl"]] * 2
            length = math.dist(*(joints[name] for name in load["member"]))
            model.add_member_dist_load(
                load["member"], axis, share * first, share * last, load.get("from", 0), load.get("to", length)
            )


def stretching_results(problem):
    """Bar forces, reactions and joint movements, where every member has an EA."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("steel", 1, 1, 0.3, 0)
    joints, hinges = problem["joints"], set(problem.get("hinges", ()))
    for name, (x, y) in joints.items():
        model.add_node(name, x, y, 0)
    rigid = set()
    bars = {name: {"EI": "1*EI", "EA": ea} for name, ea in problem["bars"].items()}
    for name, own in (problem.get("members", {}) | bars).items():
        ei, ea = EI * _ratio(own["EI"]), problem["EA"] * float(own["EA"].removesuffix("*EA"))
        model.add_section(name, ea, ei, ei, EI)
        model.add_member(name, *name, "steel", name)
        near, far = (name in bars or bool({end[0], end} & hinges) for end in (name, name[::-1]))
        model.def_releases(name, Rzi=near, Rzj=far)
        rigid |= {joint for joint, hinged in zip(name, (near, far), strict=True) if not hinged}
    for name in joints:
        support = problem["supports"].get(name, {})
        support = support if isinstance(support, dict) else {"type": support}
        kind = support.get("type")
        turns = kind != "fixed" and name in rigid
        sideways, upward = kind in ("fixed", "pin", "side-roller"), kind not in (None, "side-roller")
        model.def_support(name, sideways, upward, True, True, True, not turns)
        for key, axis in (("spring", "DY"), ("side_spring", "DX")):
            if key in support:
                model.def_support_spring(name, axis, support[key])
    for load in problem["loads"]:
        _add_load(model, load, joints)
    model.analyze_linear(check_stability=False, sparse=False)
    return {name: -model.members[name].axial(0) for name in bars}, *_at_nodes(model)
