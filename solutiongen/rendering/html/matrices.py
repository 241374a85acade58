"""Lines of matrices as real tables, whose headers are the code numbers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape

from solutiongen.rendering.latex.maths import INLINE
from solutiongen.rendering.latex.matrices import factor_latex, name_latex, terms_of
from solutiongen.working.matrices import Matrix, MatrixName, MatrixPart
from solutiongen.working.steps import Matrices

Inline = Callable[[str], str]  # from LaTeX to HTML


def matrices_html(step: Matrices, inline: Inline) -> str:
    return f'<div class="sg-matrices">{"".join(_line(line, inline) for line in step.lines)}</div>'


def _line(line: Sequence[MatrixPart], inline: Inline) -> str:
    """It wraps before a sign, and a term wider than the screen scrolls."""
    terms = ("".join(_part(part, inline) for part in term) for term in terms_of(line))
    return "<div>" + "".join(f'<div class="sg-term" tabindex="0">{term}</div>' for term in terms) + "</div>"


def _part(part: Matrix | MatrixName | str, inline: Inline) -> str:
    if not isinstance(part, Matrix):
        return inline(f"${name_latex(part) if isinstance(part, MatrixName) else part}$")
    factor = inline(rf"$\displaystyle {factor_latex(part)}$") if part.factor else ""
    return factor + _table(part, inline) + '<sup title="transposed">T</sup>' * part.transposed


def _table(matrix: Matrix, inline: Inline) -> str:
    rows = []
    for number, row in enumerate(matrix.rows):
        cells = ""
        for place, entry in enumerate(row):
            ruled = ' class="sg-parted"' * (0 < place == matrix.partition)
            cells += f"<td{ruled}>{inline(f'${INLINE(entry)}$')}</td>"
        code = f'<th scope="row">{escape(matrix.row_codes[number])}</th>' if matrix.row_codes else ""
        ruled = ' class="sg-parted"' * (0 < number == matrix.partition)
        rows.append(f"<tr{ruled}>{cells}{code}</tr>")
    # Columns with no code numbers are counted, for a screen reader alone.
    names = matrix.column_codes or [str(place + 1) for place in range(len(matrix.rows[0]))]
    codes = "".join(f'<th scope="col">{escape(name)}</th>' for name in names)
    unseen = ' class="sg-unseen"' * (not matrix.column_codes)
    head = f"<thead{unseen}><tr>{codes}</tr></thead>"
    return f'<table class="sg-matrix">{head}<tbody>{"".join(rows)}</tbody></table>'
