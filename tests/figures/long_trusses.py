"""Trusses of about a hundred bars, as the text of a problem file."""


def _file(joints, bars, supports, loads):
    places = ", ".join(f"{name}: [{x}, {y}]" for name, (x, y) in joints.items())
    bars, loads = ", ".join(bars), ", ".join(loads)
    return f"joints: {{{places}}}\nbars: [{bars}]\nsupports: {supports}\nloads: [{loads}]\n"


def warren(panels=25):
    joints = {f"L{n}": (4 * n, 0) for n in range(panels + 1)} | {
        f"U{n}": (4 * n + 2, 3) for n in range(panels)
    }
    bars = [bar for n in range(panels) for bar in (f"L{n}L{n + 1}", f"L{n}U{n}", f"U{n}L{n + 1}")]
    bars += [f"U{n}U{n + 1}" for n in range(panels - 1)]
    loads = [f"{{joint: L{n}, point: 10}}" for n in range(1, panels)]
    return _file(joints, bars, f"{{L0: pin, L{panels}: roller}}", loads)


def tower(storeys=24):
    joints = {f"{side}{n}": (x, 3 * n) for n in range(storeys + 1) for side, x in (("L", 0), ("R", 4))}
    bars = [
        bar
        for n in range(storeys)
        for bar in (f"L{n}L{n + 1}", f"R{n}R{n + 1}", f"L{n}R{n + 1}", f"L{n + 1}R{n + 1}")
    ]
    return _file(joints, bars, "{L0: pin, R0: pin}", [f"{{joint: L{storeys}, point: 10, direction: right}}"])
