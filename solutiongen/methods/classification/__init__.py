"""Classification, where it is all that is asked. With anything else, it opens another method's working."""

from __future__ import annotations

from pathlib import Path

from solutiongen.mechanics.method import Chapter, Method, Speciality, deferring

_later = deferring(__name__)

METHOD = Method(
    name="classification",
    title="counting and inspection",
    short_title="Classification",
    obstacle=_later(".scope.obstacle"),
    procedure=_later(".procedure.NothingMore"),
    by_statics=True,
    needs_stability=False,
    speciality=Speciality(
        ("classification",), _later(".answers.answers"), opens=_later(".procedure.work_classification")
    ),
    chapters=(
        Chapter(
            "classification",
            5,
            "Stability and determinacy",
            "whether a structure is stable, and its degree of indeterminacy",
            "stability determinacy indeterminacy degree mechanisms",
            Path(__file__).parent / "notes" / "classification",
        ),
    ),
)
