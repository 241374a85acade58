"""Every way to part a truss in two by cutting a few bars."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

from solutiongen.mechanics.trusses.bodies import Body
from solutiongen.mechanics.trusses.truss import Force, Truss
from solutiongen.model.graphs import reached

_FEW_BARS = 45  # up to here, cuts through five bars are cheap to list


def sides_of_cuts(truss: Truss) -> list[Body]:
    """Both sides of each cut through up to four or five bars, where neither side is a lone joint.

    A cut beside a wall may leave the supports in several pieces, and then only the free side counts.
    """
    bodies = []
    for bars in _cuts(truss):
        first = truss.structure.bar[str(min(bars))]
        sides = [_side(truss, joint.name, bars) for joint in (first.start, first.end)]
        pieces = [Body(truss, (name for name in truss.at if name in side)) for side in sides]
        whole = [piece for piece in pieces if len(piece.bars) == len(bars)]
        for piece in whole:
            if 1 < len(piece.joints) < len(truss.at) - 1 and (len(whole) == 2 or piece.bars == piece.pulls):
                bodies.append(piece)
    return sorted(bodies, key=lambda body: (len(body.joints), min(truss.at[name] for name in body.joints)))


def _cuts(truss: Truss) -> Iterator[frozenset[Force]]:
    """Bars make a cut just where they cross every closed loop an even number of times."""
    loops = _loops_through(truss)
    crossing: dict[int, list[tuple[Force, ...]]] = defaultdict(list)
    for size in (0, 1, 2):
        for bars in combinations(loops, size):
            crossing[_crossed(loops, bars)].append(bars)
    seen = set()
    for size in (1, 2, 3) if len(loops) <= _FEW_BARS else (1, 2):
        for bars in combinations(loops, size):
            for others in crossing.get(_crossed(loops, bars), ()):
                cut = frozenset(bars + others)
                if len(cut) == size + len(others) and cut not in seen:
                    seen.add(cut)
                    if len(cut) < 3 or all(loops[bar] for bar in cut):
                        yield cut


def _crossed(loops: dict[Force, int], bars: tuple[Force, ...]) -> int:
    crossed = 0
    for bar in bars:
        crossed ^= loops[bar]
    return crossed


def _loops_through(truss: Truss) -> dict[Force, int]:
    """For each bar, a bit for each loop that it is on, of those that close a spanning tree."""
    loops: dict[Force, int] = dict.fromkeys(truss.structure.bar, 0)
    paths: dict[str, frozenset[Force]] = {}
    for root in truss.at:
        queue = [] if root in paths else [root]
        paths.setdefault(root, frozenset())
        for name in queue:
            for pull in truss.pulls[name]:
                if pull.toward and pull.toward not in paths:
                    paths[pull.toward] = paths[name] | {pull.force}
                    queue.append(pull.toward)
    for place, bar in enumerate(truss.structure.bars):
        for on_loop in paths[bar.start.name] ^ paths[bar.end.name] ^ {bar.name}:
            loops[on_loop] |= 1 << place
    return loops


def _side(truss: Truss, start: str, cut: frozenset[Force]) -> set[str]:
    def beside(joint: str) -> Iterator[str]:
        return (pull.toward for pull in truss.pulls[joint] if pull.toward and pull.force not in cut)

    return set(reached(start, beside))
