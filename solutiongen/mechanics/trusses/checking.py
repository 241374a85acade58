"""An equation that the route did not use, as a check on it."""

from __future__ import annotations

from collections import Counter

from solutiongen.mechanics.trusses import topics
from solutiongen.mechanics.trusses.bodies import Balance, Body
from solutiongen.mechanics.trusses.moves import Carry, Solve
from solutiongen.mechanics.trusses.route import Route
from solutiongen.mechanics.trusses.truss import is_bar
from solutiongen.mechanics.trusses.writing import Writer


def write_check(route: Route, writer: Writer) -> None:
    """At the last joint; or on a cut, or on the whole truss if its reactions came last. There may be none."""
    working, terms = writer.working, writer.terms
    used: list[Balance] = []
    for move in route.moves:
        if isinstance(move, Carry):
            used += [*(step.balance for step in move.moves), *move.closing]
        elif isinstance(move, Solve):
            used.append(move.balance)
    visits = Counter(balance.body for balance in used)
    used += [part for balance in used for part in balance.parts]

    def spare(body: Body) -> list[Balance]:
        about = [b for b in body.balances if b.about][:1] if body.is_whole else []
        unused = (balance for balance in (*body.resolved, *about) if balance not in used)
        return [b for b in unused if not route.open(b.terms) and len(list(terms.known(b))) > 1]

    def triviality(body: Body) -> tuple[bool, int]:
        only_mirrors = bool(route.twins) and all(balance.axis == "x" for balance in spare(body))
        return only_mirrors or body.joints[0] in route.far_half, visits[body]

    joints = [body for body in reversed(route.joints.values()) if not route.open(body.forces)]
    cuts = [body for body in reversed(visits) if body.is_cut and any(map(is_bar, route.known))]
    bodies = [*sorted(joints, key=triviality), *cuts, *([] if visits[route.whole] else [route.whole])]
    body = next((body for body in bodies if spare(body)), None)
    if body is None:
        return
    joint = body.joints[0] if body.is_joint else ""
    cut = [str(pull.force) for pull in body.bars] if body.is_cut else []
    working.add(topics.truss_check_heading(joint=joint, cut=cut))
    if body.is_joint:
        with writer.beside(body, spare(body), heading=False):
            _add_up(writer, spare(body))
    else:
        _add_up(writer, spare(body))


def _add_up(writer: Writer, balances: list[Balance]) -> None:
    writer.working.add(topics.truss_check(several=len(balances) > 1))
    for balance in balances:
        writer.balances.check(balance)
