"""The built-in wording and notes keep to the LaTeX that HTML can be made from, in every branch."""

import re

import pytest

from solutiongen.reading.maths.parser import parse_maths
from solutiongen.reading.maths.source import OutsideSubsetError
from solutiongen.rendering.html.layout import Layout
from solutiongen.rendering.html.prose import Prose
from solutiongen.rendering.template_files import BUILT_IN
from solutiongen.rendering.templates import templates_in

_PAPER_ONLY = {"notes/layout.tex.j2"}  # it defines macros, and holds no words
FILES = sorted(
    name
    for folder in ("wording", "notes")
    for path in (BUILT_IN / folder).rglob("*.j2")
    if (name := path.relative_to(BUILT_IN).as_posix()) not in _PAPER_ONLY
)
_JINJA = re.compile(r"<#.*?#>|<%.*?%>|<<.*?>>", re.DOTALL)


def latex_in(name):
    """That of every branch, and that in Jinja's own strings."""
    source = (BUILT_IN / name).read_text(encoding="utf-8")
    code = " ".join(part for part in _JINJA.findall(source) if not part.startswith("<#"))
    return (
        _JINJA.sub(" 0 ", source).replace(r"\def\sgfoot", "")
        + " "
        + code.replace('\\n"', '"').replace("\\\\", "\\")
    )


def is_text(command, reader):
    reader.blocks(command + "{x}{x}{x}{x}")
    return command not in reader.unknown


def is_maths(command):
    try:
        parse_maths(command + "({x}{x}")
    except OutsideSubsetError as error:
        return str(error) != command
    return True


@pytest.mark.parametrize("name", FILES)
def test_a_template_uses_only_commands_of_the_subset(name):
    latex = latex_in(name)
    reader = Prose() if name.startswith("wording/") else Layout(templates_in())
    # These are read by the command that they belong to.
    parts = {r"\]", r"\end", r"\right", r"\item", r"\multicolumn", r"\sgrule", r"\sgthinrule", r"\hline"}
    commands = set(re.findall(r"\\(?:[A-Za-z]+|.)", latex)) - parts
    outside = {command for command in commands if not (is_text(command, reader) or is_maths(command))}
    assert not outside, "see 'The subset' in docs/development.md"
    environments = set(re.findall(r"\\begin\{(.*?)\}", latex))
    assert environments <= {"document", "array", "tabular", "itemize", "enumerate", "center"}


def test_the_check_would_notice_a_stranger():
    assert not is_text(r"\marginpar", Prose())
    assert not is_maths(r"\overbrace")
