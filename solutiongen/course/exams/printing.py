"""Several students' pages from one run of TeX, which is slow to start."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import accumulate, pairwise
from pathlib import Path

from solutiongen.course.exams.joining import CutPdf
from solutiongen.course.exams.record import Paper
from solutiongen.course.papers import page_counts
from solutiongen.reading.report import refusal
from solutiongen.reading.rosters.class_list import Student
from solutiongen.rendering.latex.engine import Compiled, compile_tex, find_engine
from solutiongen.rendering.latex.escaping import can_set
from solutiongen.rendering.latex.held_paths import HeldPaths
from solutiongen.rendering.latex.properties import titled
from solutiongen.rendering.latex.tinytex import built_in_pdflatex


@dataclass(frozen=True)
class Printed:
    pdf: CutPdf
    parts: list[range]  # the pages of each part of the document
    unnamed: list[str]  # the IDs of those whose name or ID cannot be printed
    unprinted: str


def print_parts(
    papers: Mapping[str, Paper],
    document: Callable[[dict[str, Student]], str],
    parts_each: int,
    title: str,
    engine: str | None,
    templates: Path | None,
) -> Printed:
    """`document` is given each student, by ID, as far as their name and ID can be printed."""
    system_fonts = Path(find_engine(engine)).stem.lower() != "pdflatex"

    def compiled_without(lacking: str) -> tuple[Compiled, CutPdf, dict[str, Student]]:
        def prints(text: str) -> bool:
            return set(text).isdisjoint(lacking) if system_fonts else can_set(text)

        students = {
            key: Student(key if prints(key) else paper.folder, paper.name if prints(paper.name) else "")
            for key, paper in papers.items()
        }
        return *_compiled(titled(document(students), title), engine, templates), students

    # Only TeX knows which characters the system's fonts lack, so that rare case costs a second run.
    compiled, whole, students = compiled_without("")
    if set(compiled.unprinted) & set("".join(key + paper.name for key, paper in papers.items())):
        compiled, whole, students = compiled_without(compiled.unprinted)
    counts = page_counts(compiled.log)
    if len(counts) != parts_each * len(papers) or sum(counts) != len(whole.pages):
        cause = "these templates make pages that belong to no student"
        raise refusal(str(templates), None, rf"{cause}; end every part with \sgendpart")
    parts = [range(start, stop) for start, stop in pairwise(accumulate(counts, initial=0))]
    unnamed = [key for key, paper in papers.items() if students[key] != Student(key, paper.name)]
    return Printed(whole, parts, unnamed, compiled.unprinted)


def _compiled(tex: str, engine: str | None, templates: Path | None) -> tuple[Compiled, CutPdf]:
    if templates or find_engine(engine) != str(built_in_pdflatex()):
        compiled = compile_tex(tex, engine, templates)
        return compiled, CutPdf.of(compiled.pdf)
    held = HeldPaths(tex)
    compiled = compile_tex(held.tex, engine)
    whole = CutPdf.of(compiled.pdf, built_in=True)
    for pieces in whole.objects.values():
        if len(pieces) == 1 and isinstance(pieces[0], bytes):  # a page's contents refer to nothing
            pieces[0] = held.put_back(pieces[0])
    return compiled, whole
