"""Finding members and joints that the user's own words name and the structure lacks."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from itertools import islice

from solutiongen.model.structure import Joint, Structure
from solutiongen.model.values import sample
from solutiongen.reading.problems.naming import joints_in, spare_names
from solutiongen.reading.report import listed

_NAME = r"(?:[A-Z][0-9]?){1,9}|[0-9]+(?:[-–][0-9]+)+"
_MENTION = re.compile(
    r"(?:\b(?P<cue>(?i:members?|spans?|bars?|columns?|beams?|frame|joints?|supports?|on|at)) "
    r"|(?P<sub>\b[MN]_\{?)|\b)"
    rf"(?P<name>{_NAME})\b(?![/*^'’])"
)
_NO_MEMBERS = {
    "EI",
    "EA",
    "AE",
    "BM",
    "SF",
    "RC",
    "UB",
    "UC",
    "US",
    "SI",
    "MN",
    "II",
    "BMD",
    "SFD",
    "UDL",
    "FBD",
}


def unknown_mentions(text: str, structure: Structure, declared: Collection[str]) -> Iterator[str]:
    """Capitals are taken for a name after a word such as `member`, or if they would be the next joints."""
    joints = structure.joint
    likely = {*joints, *islice(spare_names(joints), 2)}
    told = set(_NO_MEMBERS).union(declared)
    for found in _MENTION.finditer(text):
        name, cue = found["name"], (found["cue"] or found["sub"] or "").casefold().removesuffix("s")
        if name in told:
            continue
        ends = joints_in(name) or [name]
        missing = [end for end in ends if end not in joints]
        is_near = likely.issuperset(ends)
        if len(ends) == 1:
            wrong = bool(missing) and (cue in ("joint", "support") or (cue == "at" and is_near))
        elif missing:
            is_cued = cue not in ("", "on", "at") and len(missing) < len(ends)
            wrong = is_cued or cue in ("member", "span") or (is_near and not ends[0].isdigit())
        else:
            is_cued = cue not in ("", "frame", "at", "joint", "support")
            wrong = len(ends) == 2 and is_cued and not _is_run(structure, *(joints[end] for end in ends))
        if wrong:
            told.add(name)
            has = joints if len(ends) != 2 else (member.name for member in structure.members_and_bars)
            cause = f"`text` names {name}, but the structure has only {listed(has, 'and')}"
            yield f"{cause}; correct the text, or rename the joints (with `names`, for a `beam`)"


def _is_run(structure: Structure, first: Joint, last: Joint) -> bool:
    """Whether members lead in a straight line from one to the other."""

    def place(joint: Joint) -> complex:
        return complex(float(sample(joint.x)), float(sample(joint.y)))

    joint, goal = first, place(last)
    while joint is not last:
        fars = [end.far.joint for end in (*structure.ends_at[joint.name], *structure.bars_at[joint.name])]
        shares = {far: (place(far) - place(joint)) / (goal - place(joint)) for far in fars}
        onward = [far for far, share in shares.items() if abs(share.imag) < 1e-9 < share.real < 1 + 1e-9]
        if not onward:
            return False
        joint = onward[0]
    return True
