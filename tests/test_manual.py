"""The README, the docs and the examples, run as a user would."""

import re
import shlex
import shutil

import pytest
import yaml
from click.testing import CliRunner

from solutiongen.cli.main import commands
from tests.support.cases import ROOT

PAGES = [ROOT / "README.md", ROOT / "problems" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def command_lines(page):
    return re.findall(r"(?:^ *|/)solutiongen ([^#\n]*)", "".join(blocks(page, "sh")), re.MULTILINE)


@pytest.fixture(autouse=True)
def beside_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "problems", tmp_path / "problems")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", list(filter(command_lines, PAGES)), ids=lambda page: page.name)
def test_commands_run(page, tmp_path):
    for line in command_lines(page):
        result = CliRunner().invoke(commands, shlex.split(line), catch_exceptions=False)
        assert result.exit_code == 0, f"{line}: {result.output}"
    written = (*tmp_path.rglob("*.pdf"), *tmp_path.rglob("*.html"))
    assert any(file.read_bytes().startswith((b"%PDF", b"<!DOCTYPE html>")) for file in written)


def test_the_python_example_runs(tmp_path):
    (example,) = blocks(ROOT / "docs" / "results.md", "python")
    exec(example, {})
    assert (tmp_path / "out" / "two-span.pdf").read_bytes().startswith(b"%PDF")


def test_the_example_of_a_web_page_runs(tmp_path):
    (example,) = blocks(ROOT / "docs" / "html.md", "python")
    exec(example, {})
    assert "<math" in (tmp_path / "out" / "two-span.html").read_text(encoding="utf-8")


def test_the_readme_shows_the_file_that_it_solves():
    (shown,) = blocks(ROOT / "README.md", "yaml")
    assert yaml.safe_load(shown) == yaml.safe_load((ROOT / "problems" / "two-span.yaml").read_text())


def test_every_example_problem_solves(tmp_path):
    files = [str(file) for file in tmp_path.glob("problems/**/*.yaml") if "problems:" not in file.read_text()]
    result = CliRunner().invoke(commands, ["solve", "--tex", "--json", *files])
    assert (result.exit_code, len(result.stdout.splitlines()), result.stderr) == (0, len(files), "")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
        target = (page.parent / file if file else page).read_text(encoding="utf-8")
        headings = re.findall(r"^#+ (.*)", target, re.MULTILINE)
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_gallery_lists_every_example():
    listed = set(re.findall(r"\]\((.*?)\)", (ROOT / "problems" / "README.md").read_text(encoding="utf-8")))
    files = {file.relative_to(ROOT / "problems").as_posix() for file in ROOT.glob("problems/**/*.yaml")}
    assert listed == {file for file in files if not file.startswith(("exam/", "homework/"))}


def test_the_readme_leads_to_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in ROOT.glob("docs/*.md") if f"(docs/{page.name}" not in readme] == []
