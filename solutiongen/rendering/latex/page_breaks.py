"""Where a page may not break. TeX fills each page, and ends it at the last place that is left open."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

# Heights are estimates, in points. The page is that of letter paper; A4 holds 50 more.
_PAGE = 686.0
_THIRD_OF_A_PAGE = _PAGE / 3
_MOST_WITH_A_FIGURE = 400.0
_MOST_ON_A_PAGE = 600.0
_WELL_FILLED = 520.0  # two thirds of a page, and the error of the estimate
_LEAST_COMPANY = 50.0  # of the working, on the page of the answers
_LEAST_ROOM = 70.0  # for the head and first rows of a long table

Role = Literal["section", "part", "words", "line", "figure", "table", "long table"]


@dataclass(slots=True)
class Piece:
    """A heading, a paragraph, a line, a row of figures or a table."""

    role: Role
    latex: str
    height: float
    kept: bool = False  # on the page of the next piece
    spaced: bool = False  # ends in a space, at which TeX would break in spite of a penalty after it


def joined(pieces: Sequence[Piece]) -> str:
    for place, piece in enumerate(pieces):
        if piece.role == "figure":
            _keep_with_its_lines(pieces, place)
    _keep_the_end_company(pieces)
    parts = []
    tail, height = _tail(pieces)
    for place, piece in enumerate(pieces):
        if tail and place == tail:
            parts.append(r"\sgtail")
        if piece.kept and not (place and pieces[place - 1].kept):
            last = _last_kept(pieces, place)
            if pieces[last].role == "long table":
                # It allows a break just before itself, so what leads up to it asks for room.
                parts.append(rf"\par\sgroom{{{_height(pieces[place:last]) + _LEAST_ROOM:.0f}pt}}")
        parts.append(_latex(piece))
    return "\n".join(parts) + rf"\sgendtail{{{height:.0f}pt}}" * bool(tail)


def _latex(piece: Piece) -> str:
    if not piece.kept or piece.role in ("section", "part", "long table"):
        return piece.latex
    return rf"{{\sgkept{piece.latex}}}" if piece.spaced else piece.latex + r"\nobreak"


def _height(pieces: Sequence[Piece]) -> float:
    return sum(piece.height for piece in pieces)


def _last_kept(pieces: Sequence[Piece], place: int) -> int:
    while place < len(pieces) - 1 and pieces[place].kept:
        place += 1
    return place


def _first_kept(pieces: Sequence[Piece], place: int) -> int:
    while place and pieces[place - 1].kept:
        place -= 1
    return place


def _keep(pieces: Sequence[Piece], place: int, most: float) -> bool:
    """Keeps a piece with the next, unless all that must then share a page is taller than `most`."""
    together = pieces[_first_kept(pieces, place) : _last_kept(pieces, place + 1) + 1]
    if pieces[place].role != "long table" and _height(together) <= most:
        pieces[place].kept = True
    return pieces[place].kept


def _keep_with_its_lines(pieces: Sequence[Piece], figure: int) -> None:
    """The lines under a figure are read from it, as far as the next heading, figure or table."""
    if figure + 1 < len(pieces) and pieces[figure + 1].role == "table":
        _keep(pieces, figure, _MOST_WITH_A_FIGURE)
    last = figure
    for place in range(figure + 1, len(pieces)):
        if pieces[place].role == "line":
            last = place
        elif pieces[place].role != "words":
            break
    for place in range(figure, last):
        if not _keep(pieces, place, _MOST_WITH_A_FIGURE):
            break


def _keep_the_end_company(pieces: Sequence[Piece]) -> None:
    """A last section that is only a table takes the end of the working to its page."""
    start = max((place for place, piece in enumerate(pieces) if piece.role == "section"), default=0)
    if {piece.role for piece in pieces[start + 1 :]} - {"words"} != {"table"}:
        return
    for place in range(start, len(pieces) - 1):
        _keep(pieces, place, _MOST_ON_A_PAGE)
    if not (start and _keep(pieces, start - 1, _MOST_ON_A_PAGE)):
        return
    # One line is poor company, but all that moves with it leaves a gap on the page before.
    while first := _first_kept(pieces, start):
        most = _THIRD_OF_A_PAGE
        if _height(pieces[first:start]) < _LEAST_COMPANY:
            most = min(_MOST_ON_A_PAGE, max(most, _height(pieces[first:]) + 2 * _LEAST_COMPANY))
        if not _keep(pieces, first - 1, most):
            break


def _tail(pieces: Sequence[Piece]) -> tuple[int, float]:
    """Where the last page but one may start early, and the height from there to the closing pieces.

    A tall close that misses its page leaves a gap, which is smaller if the page before takes a share.
    """
    close = _first_kept(pieces, len(pieces) - 1) if pieces else 0
    closing = _height(pieces[close:])
    if closing < _THIRD_OF_A_PAGE or pieces[0].role != "section":  # a question is set in a box
        return 0, 0.0
    starts, height = [], 0.0
    for place in range(len(pieces) - 1, 0, -1):
        height += pieces[place].height * (place < close)
        if pieces[place].role == "long table" or height > _PAGE:  # the first cannot be set in a box
            break
        if place < close and not pieces[place - 1].kept:
            starts.append((place, height))
    enough = [start for start in starts if start[1] >= _WELL_FILLED]
    headed = [start for start in enough[:4] if pieces[start[0]].role in ("section", "part", "figure")]
    return (headed or enough or starts[-1:] or [(0, 0.0)])[0]
