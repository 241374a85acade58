import io
import re

import pikepdf
import pytest
from click.testing import CliRunner

from solutiongen.cli.notes import notes
from solutiongen.course.notes.practice import topic_exercises
from solutiongen.course.notes.request import read_request
from solutiongen.course.notes.topics import every_topic
from solutiongen.methods import chapters
from solutiongen.model.style import Style
from solutiongen.rendering.latex.engine import compile_tex
from solutiongen.rendering.templates import templates_in

PROPPED = """\
title: Props & 100% of {L} m
parameters: {L: [4, 8]}
beam: {spans: [L], supports: [fixed, roller]}
loads: [{member: AB, udl: 10}]
"""


def run(folder, *arguments):
    return CliRunner().invoke(notes, [*map(str, arguments), "-o", str(folder)])


def page_texts(pdf):
    """The letters and digits on each page, read from the PDF's own drawing commands."""
    with pikepdf.open(io.BytesIO(pdf)) as document:
        shown = [
            b"".join(
                bytes(part)
                for operands, _ in pikepdf.parse_content_stream(page, "TJ")
                for part in operands[0]
                if isinstance(part, pikepdf.String)
            )
            for page in document.pages
        ]
    return [re.sub(rb"[^A-Za-z0-9]", b"", text).decode() for text in shown]


def test_the_booklet_stands_alone_with_true_page_numbers(tmp_path):
    assert run(tmp_path).exit_code == 0
    tex, pdf = (tmp_path / "notes.tex").read_text(encoding="utf-8"), (tmp_path / "notes.pdf").read_bytes()
    again = compile_tex(tex)
    assert again.pdf == pdf
    assert "Overfull" not in again.log
    pages = page_texts(pdf)
    entries = re.findall(r"^\\ntcontents\{[\d.]+em\}\{(.*)\}\{(\d+)\}", tex, re.MULTILINE)
    assert len(entries) == 2 + 2 * len(chapters())
    for title, page in entries:
        # The PDF holds ligatures as single characters, which are dropped with the punctuation.
        heading = re.sub(r"\\[a-z]+|f[fil]|[^A-Za-z0-9]", "", title).removesuffix("exercises")
        assert heading in pages[int(page) - 1], title
    assert [int(entries[0][1]), int(entries[-1][1])] == [2, len(pages)]  # the contents take one page


@pytest.mark.parametrize("paper", ["a4", "letter"])
def test_the_exam_sheet_is_one_page(tmp_path, paper):
    settings = [f"paper={paper}", "end_moments=anticlockwise", "bending=hogging"]
    assert run(tmp_path, "formulas", *(f"--set={setting}" for setting in settings)).exit_code == 0
    (page,) = page_texts((tmp_path / "notes.pdf").read_bytes())
    assert "anticlockwisepositive" in page
    assert "Contents" not in page


@pytest.mark.parametrize(
    ("words", "topics"),
    [
        (["Sway", "Mohr's theorems", "sway"], ["mohr", "sway"]),
        (["FEM,three_moments"], ["three-moment", "fixed-end"]),
        (["slope", "formulae"], ["slope-deflection", "formulas"]),
        (["all"], list(every_topic())),
    ],
)
def test_topic_names_are_forgiving(words, topics):
    assert read_request(words).topics == topics


def test_help_lists_every_topic():
    assert all(f"  {topic}  " in CliRunner().invoke(notes, ["--help"]).output for topic in every_topic())


def test_every_fault_is_reported_at_once(tmp_path):
    (tmp_path / "one.yaml").write_text(PROPPED.replace("member: AB", "member: AC"))
    (tmp_path / "two.yaml").write_text(PROPPED.replace("fixed", "pin") + "method: three-momnet\n")
    (tmp_path / "three.yaml").write_text(PROPPED + "method: statics\n")
    examples = [f"--example={tmp_path / name}.yaml" for name in ("one", "two", "three", "absent")]
    result = run(tmp_path / "out", "stifness", "--set", "bending=up", *examples)
    assert result.exit_code == 2
    for words in ("did you mean `stiffness`?", "three-moment, fixed-end", "`up`", "absent.yaml"):
        assert words in result.stderr
    for place in ("one.yaml:4:", "two.yaml:5:", "three.yaml:5:"):
        assert place in result.stderr
    assert not (tmp_path / "out").exists()


def test_an_example_takes_its_parameters_and_the_booklets_signs(tmp_path):
    (tmp_path / "mine.yaml").write_text(PROPPED + "style: {end_moments: anticlockwise}\n")
    result = run(tmp_path, "formulas", "--example", tmp_path / "mine.yaml", "--set", "L=8")
    assert result.exit_code == 0
    assert "mine.yaml:5: the notes use `end_moments: clockwise`" in result.stderr
    tex = (tmp_path / "notes.tex").read_text(encoding="utf-8")
    assert r"Props \& 100\% of 8 m" in tex
    assert re.search(r"M_\{AB\}\$&\\sgbold\{\$-80", tex)  # -wL^2/8


def test_a_lecturers_template_replaces_the_built_in_one(tmp_path):
    (tmp_path / "notes").mkdir()
    title = tmp_path / "notes" / "title.tex.j2"
    title.write_text("Structures II")
    assert run(tmp_path, "mohr", "--templates", tmp_path).exit_code == 0
    assert page_texts((tmp_path / "notes.pdf").read_bytes())[0].startswith("StructuresII")
    title.write_text("\n<< lecturer >>")
    result = run(tmp_path, "mohr", "--templates", tmp_path)
    assert result.exit_code == 2
    assert "title.tex.j2:2:" in result.stderr


@pytest.mark.parametrize(
    ("topic", "number", "group", "expected"),
    [
        ("shear-moment", 2, "peaks", 12 * 6**2 / (9 * 3**0.5)),
        ("mohr", 1, "movements", -1000 * 6 * 4**4 / (8 * 16000)),
        ("conjugate-beam", 2, "movements", -1000 * 12 * 3**3 / (3 * 12000)),
        ("macaulay", 1, "sections", 1000 * 45 * 2 * (36 - 4) ** 1.5 / (9 * 3**0.5 * 6 * 20000)),
        ("fixed-end", 1, "end_moments", -(10 * 6**2 / 12 + 15 * 6**2 / 30)),
        ("fixed-end", 2, "end_moments", -9 * 12 * 8**2 / 128),
        ("three-moment", 1, "end_moments", 16 * 5**2 / 16),
        ("three-moment", 2, "end_moments", 3 * 24000 * 0.01 / 6**2),
        ("sway", 1, "end_moments", -2 * 28 * 4 / 7),
    ],
)
def test_answers_are_the_handbooks_even_with_one_cycle(topic, number, group, expected):
    exercise = topic_exercises(chapters()[topic], Style(cycles=1, digits=2), templates_in())[number - 1]
    assert pytest.approx(expected, rel=5e-4) in [float(row.exact.value) for row in exercise.answers[group]]
