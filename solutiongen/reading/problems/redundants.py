"""`redundants`: the forces that the force method is to release."""

from __future__ import annotations

from solutiongen.model.asked import Named
from solutiongen.model.faults import Fault
from solutiongen.model.problem import Problem
from solutiongen.model.stability import redundants
from solutiongen.model.structure import Structure
from solutiongen.reading import limits
from solutiongen.reading.problems.asked import find_name
from solutiongen.reading.report import Mistake, Report, quoted
from solutiongen.reading.text.nodes import Fields, Node, items, scalar


def read_redundants(given: Fields, structure: Structure, report: Report) -> tuple[Named, ...]:
    """Whether they leave a determinate structure is for the method to say, since it can offer others."""
    found: list[Named] = []

    def read(node: Node) -> None:
        word = scalar(node, "a redundant").word
        try:
            force = find_name(word, structure)
        except Mistake as mistake:
            raise mistake.at(node.line) from None
        if force.kind == "movements":
            mend = "name a reaction (R_B, H_B, M_B), an end moment (M_BA) or an axial force (N_BD)"
            raise Mistake(f"{quoted(word)} is a movement, and a redundant is a force; {mend}", node.line)
        if force in found:
            raise Mistake(f"{quoted(word)} is a redundant already; list each once", node.line)
        found.append(force)

    for node in report.attempt(items, given.get("redundants"), "redundants", limits.ASKED) or ():
        report.attempt(read, node)
    return tuple(found)


def redundant_faults(problem: Problem) -> list[Fault]:
    if not problem.redundants or redundants(problem):
        return []
    message = "the structure is statically determinate, so no force can be released; remove `redundants`"
    return [Fault(problem.file, problem.lines.get("redundants"), message)]
