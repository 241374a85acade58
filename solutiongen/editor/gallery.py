"""The examples that come with solutiongen, by subject, each with its figure."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from solutiongen.editor.jobs import Reply
from solutiongen.figures.draw import draw_across
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.model.faults import InputError
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.rendering.html.prose import plain
from solutiongen.rendering.html.svg import scene_svg
from solutiongen.rendering.latex.typed_maths import prose
from solutiongen.rendering.template_files import BUILT_IN
from solutiongen.solver.choice import methods_for
from solutiongen.working.illustrations import ProblemFigure

EXAMPLES = BUILT_IN.with_name("problems")  # beside the templates, in a wheel as in a checkout
_CARD_WIDTH = 250.0  # in points


def gallery(folder: Path = EXAMPLES) -> Reply:
    """A folder is a subject, and the files in none come first."""
    subjects: dict[str, list[Reply]] = {}
    for path in sorted(folder.rglob("*.yaml"), key=lambda path: (path.parent.parts, path.name)):
        subject = ": ".join(path.parent.relative_to(folder).parts).replace("-", " ") or "beams and frames"
        with suppress(InputError):  # a set file is no problem
            example = _example(path)
            subjects.setdefault(subject.capitalize(), []).append(example)
    return {"subjects": [{"name": name, "examples": examples} for name, examples in subjects.items()]}


def _example(path: Path) -> Reply:
    text = path.read_text(encoding="utf-8")
    source = ProblemFile.from_text(text, path.name)
    problem = source.build()
    methods = methods_for(Skeleton(problem))
    remarks = [methods[0].title.removeprefix("the ") if len(methods) == 1 else f"{len(methods)} methods"]
    remarks += ["in letters"] * bool(problem.alphabet) + ["with variants"] * bool(source.parameters)
    return {
        "title": plain(prose(problem.title or path.stem)),
        "remark": ", ".join(remarks),
        "text": text,
        "figure": scene_svg(draw_across(_CARD_WIDTH, ProblemFigure(problem)), ""),
    }
