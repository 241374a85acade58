"""Refusing joints and members that do not make one drawable structure."""

from __future__ import annotations

from solutiongen.model.structure import joined
from solutiongen.model.values import Value, difference, sample
from solutiongen.reading import limits
from solutiongen.reading.problems.framework import Framework
from solutiongen.reading.report import Inadmissible, Report, listed


def check_geometry(framework: Framework, report: Report, is_frame: bool) -> None:
    """Joints that are in a wrong place lose it, so that nothing is measured from them."""
    if is_frame:
        _check_coincidence(framework, report)
    places = {
        name: complex(float(joint.x), float(joint.y)) for name, joint in framework.joints.items() if joint
    }
    extent = max(map(abs, places.values()), default=0.0)
    for (start, end), link in framework.links.items():
        if start not in places or end not in places:
            continue
        chord = places[end] - places[start]
        if abs(chord) * limits.SLENDERNESS <= extent:
            cause = f"{link.kind} {joined(start, end)} is under a millionth of the structure's size"
            report.record(Inadmissible(f"{cause}; check the lengths and their units", link.line))
            framework.joints[end] = None
        elif is_frame:
            for name, place in places.items():
                share = (place - places[start]) / chord
                if abs(share.imag) < 1e-9 and 1e-9 < share.real < 1 - 1e-9:
                    cause = f"{link.kind} {joined(start, end)} runs through joint {name}"
                    report.record(
                        Inadmissible(
                            f"{cause}; split it into {joined(start, name)} and {joined(name, end)}", link.line
                        )
                    )
                    framework.all_links = False
                    break
    if is_frame and framework.all_links and framework.all_joints:
        _check_connection(framework, report)


def _check_coincidence(framework: Framework, report: Report) -> None:
    seen: list[tuple[str, Value, Value]] = []
    for name, joint in framework.joints.items():
        if joint is None:
            continue
        x, y = sample(joint.x), sample(joint.y)
        twin = next((other for other, a, b in seen if not difference(a, x) and not difference(b, y)), None)
        if twin:
            message = f"joints {twin} and {name} are at the same place; move one, or use a single joint"
            report.record(Inadmissible(message, framework.joint_lines[name]))
            framework.joints[name] = None
        else:
            seen.append((name, x, y))


def _check_connection(framework: Framework, report: Report) -> None:
    parts: dict[str, set[str]] = {}
    for start, end in framework.links:
        merged = parts.get(start, {start}) | parts.get(end, {end})
        parts.update(dict.fromkeys(merged, merged))
    kinds = " or ".join(dict.fromkeys(link.kind for link in framework.links.values()))
    for name in framework.joints:
        if name not in parts:
            report.add(
                framework.joint_lines[name], f"no {kinds} reaches joint {name}; add one, or remove the joint"
            )
    main = parts[next(iter(framework.links))[0]]
    if apart := [link for link in framework.links.values() if link.start not in main]:
        names = listed((joined(link.start, link.end) for link in apart), "and")
        report.add(apart[0].line, f"nothing joins {names} to the rest; add a {kinds}, or use separate files")
