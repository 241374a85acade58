"""The quick ways through the built-in TeX give the bytes that the plain way does."""

import pikepdf
import pytest
from click.testing import CliRunner

from solutiongen.cli.main import commands
from solutiongen.course.exams import printing
from solutiongen.rendering.latex.engine import EngineError, compile_as_written, compile_tex
from solutiongen.rendering.latex.escaping import escape
from solutiongen.rendering.latex.tinytex import built_in_pdflatex
from tests.support.cases import ROOT, solved

pytestmark = pytest.mark.skipif(built_in_pdflatex() is None, reason="needs the built-in TeX")
START = "\\begin{document}"


@pytest.fixture
def plainly(tmp_path):
    """A folder of templates, even an empty one, turns the shortcuts off."""
    (tmp_path / "none").mkdir()
    return lambda tex: compile_tex(tex, inputs=tmp_path / "none").pdf


@pytest.mark.parametrize(
    ("name", "method"),
    [("frames/gable", None), ("frames/two-storey", "stiffness-matrix"), ("symbolic/portal", "all")],
)
def test_a_solution(name, method, plainly):
    tex = solved(name, method).to_tex()
    preamble = tex[: tex.index(START)]
    assert compile_tex(tex).pdf == compile_as_written(preamble, lambda: tex).pdf == plainly(tex)


def test_only_our_own_fonts_are_looked_up(plainly):
    tex = solved("frames/gable").to_tex().replace(START, START + escape("Nguyễn, €5, ½ and β"))
    compiled = compile_tex(tex)
    assert compiled.pdf == plainly(tex)
    assert "latin-modern.map" in compiled.log
    assert "pdftex.map" not in compiled.log


def test_the_notes(plainly, tmp_path):
    assert CliRunner().invoke(commands, ["notes", "-o", str(tmp_path)]).exit_code == 0
    assert (tmp_path / "notes.pdf").read_bytes() == plainly((tmp_path / "notes.tex").read_text("utf-8"))


def test_an_exam(plainly, tmp_path, monkeypatch):
    same = []

    def compared(tex, *more):
        compiled = compile_tex(tex, *more)
        same.append(compiled.pdf == plainly(tex))
        return compiled

    monkeypatch.setattr(printing, "compile_tex", compared)
    CliRunner().invoke(commands, ["exam", f"{ROOT}/problems/exam.yaml", "--count", "1", "-o", str(tmp_path)])
    assert same == [True]


def test_a_fault_after_the_pause_is_found_at_its_own_line():
    preamble = "\\documentclass{article}\n\n"
    with pytest.raises(EngineError, match="Undefined control sequence, at line 4 "):
        compile_as_written(preamble, lambda: f"{preamble}{START}\n\\nosuchcommand")


def test_a_failure_in_writing_is_not_blamed_on_tex():
    def write():
        raise PermissionError("the folder is read-only")

    with pytest.raises(PermissionError):
        compile_as_written("\\documentclass{article}", write)


def test_an_exam_has_its_paths_put_back_where_tex_would_set_them(tmp_path):
    def pages(folder, *options):
        given = ["exam", f"{ROOT}/problems/exam.yaml", "--count", "1", "--seed", "1", "-o", str(folder)]
        assert CliRunner().invoke(commands, [*given, *options]).exit_code == 0
        with pikepdf.open(folder / "exam" / "keys.pdf") as keys:
            assert all(page.Contents.Filter == "/FlateDecode" for page in keys.pages)
            return [page.Contents.read_bytes().split() for page in keys.pages]

    (tmp_path / "none").mkdir()
    assert pages(tmp_path / "held") == pages(tmp_path / "plain", "--templates", str(tmp_path / "none"))
