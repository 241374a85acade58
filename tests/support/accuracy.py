"""The rule that every worked answer is held to, applied to a JSON result."""

from tests.support.calculator import calculate


def quantities(data, path=""):
    if isinstance(data, dict) and "exact" in data:
        yield path, data
    elif isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if key not in ("steps", "methods"):
                yield from quantities(value, f"{path}.{key}".lstrip("."))


def kind_of(path):
    if path.endswith(".at") or "contraflexure" in path:
        return "distance"
    if "moment" in path:
        return "moment"
    if path.endswith(("rotation", "slope")):
        return "angle"
    return "force" if path.startswith(("reactions", "bar_forces", "axial_forces")) else "movement"


def too_far(result, letters=None, named=()):
    """Worked answers beyond 0.5% of their own value and 0.02% of the largest of their kind."""
    found = dict(quantities(result))
    exact = {path: calculate(quantity["exact"], letters) for path, quantity in found.items()}
    largest = {}
    for path, value in exact.items():
        largest[kind_of(path)] = max(largest.get(kind_of(path), 0), abs(value))
    faults = []
    for path, quantity in found.items():
        alone = path in named or path.startswith("sections") or not exact[path]
        allowed = max(abs(exact[path]) / 200, 0 if alone else largest[kind_of(path)] / 5000)
        worked = quantity["worked"]
        if worked is not None and abs(calculate(worked, letters) - exact[path]) > allowed:
            faults.append(f"{path}: {worked} for {float(exact[path]):.6g}")
    return faults
