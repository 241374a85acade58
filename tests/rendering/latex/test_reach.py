import io
import os
import shutil
import sys

import pikepdf
import pytest

from solutiongen.rendering.latex import engine
from solutiongen.rendering.latex.engine import EngineError, compile_tex
from solutiongen.rendering.latex.properties import titled
from solutiongen.rendering.latex.tinytex import built_in_pdflatex, tree_of

pytestmark = pytest.mark.skipif(not built_in_pdflatex(), reason="the built-in TeX does not run here")
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs links or a shell")


def document(body, preamble=""):
    start = r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern}"
    return f"{start}{preamble}\n\\begin{{document}}\nText {body}\n\\end{{document}}\n"


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


@posix
def test_an_install_under_a_path_with_a_comma(tmp_path, monkeypatch):
    usual, program = compile_tex(document("")).pdf, built_in_pdflatex()
    tree = tmp_path / "Doe, J {é} $x" / "TinyTeX"
    moved = tree / program.relative_to(tree_of(program))
    moved.parent.mkdir(parents=True)
    shutil.copy(program, moved)
    for name in ("texmf-dist", "texmf-var"):
        (tree / name).symlink_to(tree_of(program) / name)
    monkeypatch.setattr(engine, "built_in_pdflatex", lambda: moved)
    ours = write(tmp_path / "ours" / "empty.tex", "").parent
    assert compile_tex(document(""), inputs=ours).pdf == usual
    assert (tree / "texmf-dist" / "ls-R").exists()


def test_the_users_own_tex_is_ignored(tmp_path, monkeypatch):
    usual = compile_tex(document("")).pdf
    for home in ("texmf", "Library/texmf", ".texlive2024/texmf-config"):
        write(tmp_path / home / "tex/latex/lmodern.sty", r"\undefined")
    for name in ("HOME", "USERPROFILE", "TFMFONTS", "T1FONTS", "ENCFONTS", "TEXINPUTS", "TEXMFCNF"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setenv("main_memory", "1")
    assert compile_tex(document("")).pdf == usual


@pytest.mark.parametrize("name", ["ours", "Civil, {2}"])
def test_templates_read_from_their_own_folder(tmp_path, name):
    write(tmp_path / name / "parts/head.tex", r"\typeout{head found}")
    assert "head found" in compile_tex(document(r"\input{parts/head}"), inputs=tmp_path / name).log


@pytest.mark.parametrize(
    "command",
    [
        r"\input{FOLDER/mine.tex}",
        r"\input{../mine.tex}",
        r"\newread\f\openin\f=FOLDER/mine.tex \read\f to\x\x",
        r"\immediate\pdfobj stream file{FOLDER/mine.tex}",
        r"\pdfximage{FOLDER/mine.pdf}\pdfrefximage\pdflastximage",
        pytest.param(r"\input{link.tex}", marks=posix),
    ],
)
def test_templates_read_from_nowhere_else(tmp_path, command):
    mine = write(tmp_path / "mine.tex", r"\privatewords")
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(tmp_path / "mine.pdf")
    (ours := tmp_path / "ours").mkdir()
    if "link" in command:
        (ours / "link.tex").symlink_to(mine)
    with pytest.raises(EngineError, match=r"mine\..*only from their own folder") as caught:
        compile_tex(document(command.replace("FOLDER", tmp_path.as_posix())), inputs=ours)
    assert "privatewords" not in str(caught.value)


def test_the_bytes_of_a_file_elsewhere_cannot_be_dumped(tmp_path):
    mine = write(tmp_path / "mine.tex", "AB")
    (ours := tmp_path / "ours").mkdir()
    try:
        log = compile_tex(
            document(rf"\typeout{{[\pdffiledump length 2{{{mine.as_posix()}}}]}}"), inputs=ours
        ).log
    except EngineError as error:
        log = str(error)
    assert "[]" in log or "only from their own folder" in log


@posix
def test_tectonic_is_given_the_files_that_the_document_names(tmp_path, monkeypatch):
    stand_in = "#!/bin/sh\nfind . -type f > ../list; mv ../list document.log; : > document.pdf\n"
    write(tmp_path / "bin/tectonic", stand_in).chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}")
    for name, text in {"head.tex": "art/crest", "art/crest.png": "", "unused.png": ""}.items():
        write(tmp_path / "ours" / name, text)
    listing = compile_tex(document(r"\input{head}"), "tectonic", tmp_path / "ours").log
    assert sorted(listing.split()) == ["./art/crest.png", "./document.tex", "./head.tex"]


@pytest.mark.parametrize(("preamble", "language"), [("", "en"), (r"\def\sglanguage{cs}", "cs")])
def test_a_title_is_any_text(preamble, language):
    title = r"Příčný řez (a) 5% \x 梁"
    with pikepdf.open(io.BytesIO(compile_tex(titled(document("", preamble), title)).pdf)) as pdf:
        assert (str(pdf.docinfo.Title), str(pdf.Root.Lang)) == (title, language)
