"""Lines of matrices, with their code numbers, kept inside the margins."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from solutiongen.rendering.latex.maths import INLINE, DisplayNotation, width
from solutiongen.rendering.latex.page_breaks import Piece
from solutiongen.working.expression import Letter
from solutiongen.working.matrices import Matrix, MatrixName, MatrixPart
from solutiongen.working.steps import Matrices


class _Size(NamedTuple):
    command: str
    scale: float
    padding: float  # on each side of a column, in points
    row: float  # its height


_SIZES = (
    _Size("", 1.0, 4.0, 12.0),
    _Size(r"\small", 0.93, 3.0, 11.0),
    _Size(r"\footnotesize", 0.86, 2.5, 9.5),
)
_STRETCH = 1.1
_INDENT = 12.0
_SIGN, _BRACKETS, _GAP = 14.0, 15.0, 16.0  # their widths


class _Box(NamedTuple):
    """What is not broken across rows."""

    latex: str
    width: float


def name_latex(name: MatrixName) -> str:
    return INLINE(Letter(rf"\mathbf{{{name.letter}}}", name.sub, name.sup))


def factor_latex(matrix: Matrix) -> str:
    return DisplayNotation()(matrix.factor) if matrix.factor else ""


def terms_of(line: Sequence[MatrixPart]) -> list[list[Matrix | MatrixName | str]]:
    """Each sign with the product after it. A factor inside a product gets a cross before it."""
    terms: list[list[Matrix | MatrixName | str]] = []
    for part in line:
        if isinstance(part, str) or not terms:
            terms.append([])
        elif isinstance(part, Matrix) and part.factor and not isinstance(terms[-1][-1], str):
            terms[-1].append(r"\times")
        terms[-1].append(part)
    return terms


def matrices(step: Matrices, room: float) -> list[Piece]:
    """In the largest type that takes the fewest rows, but in the smallest only if a matrix needs it."""
    room -= _INDENT
    parts = [part for line in step.lines for part in line]
    cramped = any(_piece(part, _SIZES[1]).width > room - 2 * _SIGN for part in parts)
    choices = [(size, _rows(step, size, room)) for size in _SIZES[: 2 + cramped]]
    size, rows = min(choices, key=lambda choice: len(choice[1]))
    setup = rf"{size.command}\arraycolsep={size.padding:g}pt\def\arraystretch{{{_STRETCH}}}"
    tallest = max((len(part.rows) for part in parts if isinstance(part, Matrix)), default=1)
    height = tallest * size.row * _STRETCH + 16
    boxes = [rf"\par\addvspace{{3pt}}\sgline{{\hbox{{{setup}$\displaystyle {row.latex}$}}}}" for row in rows]
    pieces = [Piece("line", box, height) for box in boxes[:-1]]
    return [*pieces, Piece("line", boxes[-1] + r"\addvspace{5pt}", height, spaced=True)]


def _rows(step: Matrices, size: _Size, room: float) -> list[_Box]:
    """Short lines share a row, and a long one breaks before a sign."""
    rows: list[_Box] = []
    shares = False
    for line in step.lines:
        own = _packed(list(_terms(line, size, room)), room)
        if shares and len(own) == 1 and rows[-1].width + _GAP + own[0].width <= room:
            rows[-1] = _joined([rows[-1], _Box(rf"\hskip{_GAP:g}pt ", _GAP), own[0]])
        else:
            rows += own
            shares = len(own) == 1
    return rows


def _terms(line: Sequence[MatrixPart], size: _Size, room: float) -> Iterator[_Box]:
    for term in terms_of(line):
        pieces: list[_Box] = []
        for part in term:
            pieces += (
                _blocks(part, size, room - 3 * _SIGN) if isinstance(part, Matrix) else [_piece(part, size)]
            )
        yield from _packed(pieces, room)


def _packed(pieces: list[_Box], room: float) -> list[_Box]:
    rows: list[_Box] = []
    for piece in pieces:
        if rows and rows[-1].width + piece.width <= room:
            rows[-1] = _joined([rows[-1], piece])
        else:
            rows.append(piece)
    return rows


def _joined(pieces: Sequence[_Box]) -> _Box:
    return _Box("".join(piece.latex for piece in pieces), sum(piece.width for piece in pieces))


def _piece(part: Matrix | MatrixName | str, size: _Size) -> _Box:
    if isinstance(part, Matrix):
        return _matrix(part, size)
    if isinstance(part, MatrixName):
        return _Box(name_latex(part) + r"\,", 10 + 6.5 * max(len(part.sub), len(part.sup)))
    return _Box(f"{{}}{part}{{}}", _SIGN)


def _blocks(matrix: Matrix, size: _Size, room: float) -> list[_Box]:
    """One that is too wide for the page goes a few columns at a time, open where it continues."""
    count = len(matrix.rows[0])

    def block(start: int, stop: int) -> _Box:
        rows, codes = [row[start:stop] for row in matrix.rows], matrix.column_codes[start:stop]
        part = replace(matrix, rows=rows, column_codes=codes, factor=None if start else matrix.factor)
        return _matrix(part, size, start, stop == count)

    blocks, start = [], 0
    while start < count:
        stop = next((n for n in range(count, start, -1) if block(start, n).width <= room), start + 1)
        blocks.append(block(start, stop))
        start = stop
    return blocks


def _matrix(matrix: Matrix, size: _Size, first: int = 0, closed: bool = True) -> _Box:
    """`first` is the place of its first column in the whole matrix."""
    cells = [[INLINE(entry) for entry in row] for row in matrix.rows]
    columns = [size.scale * max(map(width, column)) + 2 * size.padding for column in zip(*cells, strict=True)]
    factor, strut = factor_latex(matrix), ""
    for place, code in enumerate(matrix.column_codes):
        cells[0][place] += rf"\llap{{\smash{{\raise{size.row + 1.5:g}pt\hbox{{{_code(code)}}}}}}}"
        strut = rf"\vrule width0pt height{len(cells) * size.row * _STRETCH / 2 + 13:.1f}pt"
    align = "c" if len(columns) == 1 and not any(cell[-1].isdigit() for (cell,) in cells) else "r"
    aligns = "".join("|" * (n > 0 and first + n == matrix.partition) + align for n in range(len(columns)))
    array = _array(f"@{{\\,}}{aligns}@{{\\,}}", ["&".join(row) for row in cells], matrix.partition, r"\hline")
    left, right = r"\cdots\left." if first else r"\left[", r"\right]" if closed else r"\right.\cdots"
    codes = r"^{\mathrm{T}}" * (matrix.transposed and closed)
    if matrix.row_codes:
        labels = [rf"\mbox{{{_code(code)}}}" for code in matrix.row_codes]
        codes = _array(r"@{}l@{\,}", labels, matrix.partition, r"\noalign{\kern.4pt}")
    spare = (
        _BRACKETS
        + 6 * matrix.transposed
        + 14 * (bool(first) + (not closed))
        + 5.5 * max(map(len, matrix.row_codes), default=0)
    )
    latex = rf"{strut}{{{factor}}}{left}{array}{right}{codes}"
    return _Box(latex, sum(columns) - 2 * size.padding + 4 + spare + size.scale * width(factor))


def _code(code: str) -> str:
    return rf"\scriptsize\itshape {code}"


def _array(columns: str, rows: list[str], partition: int, rule: str) -> str:
    ruled = (f"{rule} " * (0 < n == partition) + row for n, row in enumerate(rows))
    return rf"\begin{{array}}{{{columns}}}" + r"\\".join(ruled) + r"\end{array}"
