"""The stored files against a copy of the package whose built-in templates have moved on."""

import re
import shutil

import pytest

from tests.released.using import (
    PACKAGE,
    PROBLEMS,
    STORED,
    draws,
    edit,
    missing_marks,
    run,
    run_exam,
    words_of,
)


@pytest.fixture
def later(tmp_path):
    home = tmp_path / "later"
    shutil.copytree(PACKAGE, home / "solutiongen")
    if not (PACKAGE / "templates").is_dir():
        shutil.copytree(PACKAGE.parent / "templates", home / "solutiongen/templates")
    return home


def reword(home, macro, words):
    """Put words at the start of a built-in macro."""
    count = 0
    for path in (home / "solutiongen/templates/wording").rglob("*.j2"):
        text, found = re.subn(
            rf"<% macro {macro}\(.*?%>", lambda start: start[0] + words, path.read_text(encoding="utf-8")
        )
        path.write_text(text, encoding="utf-8")
        count += found
    assert count == 1


def test_a_stored_exam_reruns_after_a_sentence_changes(desk, later):
    reword(later, "statement", "OurBetter words. ")
    run_exam(desk, home=later)
    assert draws(desk / "exam/record.json") == draws(STORED / "exam/record.json")
    assert not missing_marks(desk / "exam/papers.pdf", "Better")


def test_the_released_templates_outlast_new_macros_files_and_arguments(tmp_path, later):
    templates = later / "solutiongen/templates"
    for path in list((templates / "wording").rglob("*.j2")):
        path.rename(path.with_name(f"moved-{path.name}"))
    (templates / "wording/novel.tex.j2").write_text(
        r"<% macro novel(f) %>\begin{sgnovel}\sgnew{<< method_name(f, 1, more=2) >>}"
        r"\end{sgnovel}<% endmacro %>"
    )
    additions = r"\newif\ifsgseen \def\sgnew#1{OurNew #1}\newenvironment{sgnovel}[0]{OurBegin}{OurEnd}"
    edit(templates / "preamble.tex.j2", r"\makeatother", additions + "\n\\makeatother")
    reword(later, "convention", "<< novel({'method': 'statics'}) >>")
    ours = shutil.copytree(STORED / "templates", tmp_path / "ours")
    edit(ours / "wording/problem.tex.j2", "macro convention(", "macro unused(")
    run("solve", PROBLEMS / "two-span.yaml", "--templates", ours, "-o", tmp_path, home=later)
    assert "OurBeginOurNewstaticsOurEnd" in words_of(tmp_path / "two-span.pdf")
    assert not missing_marks(tmp_path / "two-span.pdf", "Preamble Problem Distribution Answers")
