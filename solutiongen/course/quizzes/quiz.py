"""A quiz: the files that one platform imports."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import count as counting
from itertools import takewhile
from pathlib import Path

from solutiongen.course.assignment import Assignment
from solutiongen.course.quizzes.canvas import canvas_package
from solutiongen.course.quizzes.moodle import moodle_files
from solutiongen.course.quizzes.pools import Pools, draw_pools
from solutiongen.course.staging import staged
from solutiongen.model.faults import Fault


@dataclass(frozen=True)
class WrittenQuiz:
    quiz: Pools
    files: list[Path]
    notices: list[Fault]


def write_quiz(
    assignment: Assignment,
    platform: str,
    count: int,
    folder: Path,
    seed: str | None,
    limit: int,
    one_number: bool = False,
    templates: Path | None = None,
    advance: Callable[[int], object] = lambda variants_done: None,
) -> WrittenQuiz:
    """`limit` is the most bytes in a file for Moodle, and `one_number` is for Canvas."""
    quiz = draw_pools(assignment, count, seed, templates, advance)
    notices = list(quiz.notices)

    def name(number: int) -> str:
        return f"{assignment.name}-moodle{f'-{number}' if number > 1 else ''}.xml"

    if platform == "canvas":
        files = {f"{assignment.name}-canvas.zip": canvas_package(quiz, one_number)}
    else:
        made = moodle_files(quiz, limit)
        files = {name(number): content for number, content in enumerate(made.contents, 1)}
        notices += made.notices
    with staged(folder) as stage:
        for file, content in files.items():
            (stage.files / file).write_bytes(content)
        if platform == "moodle":  # the last files of a longer run would be imported with these
            later = map(name, counting(len(files) + 1))
            stage.obsolete += map(Path, takewhile(lambda file: (folder / file).is_file(), later))
    return WrittenQuiz(quiz, [folder / file for file in files], notices)
