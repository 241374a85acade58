"""A method declared here, and nowhere else, is a whole citizen."""

import json

import pytest
from click.testing import CliRunner

from solutiongen import methods
from solutiongen.cli.main import commands
from solutiongen.mechanics.completion import complete
from solutiongen.mechanics.forces.statics import Statics
from solutiongen.mechanics.method import Method, Procedure
from solutiongen.model.stability import redundants
from solutiongen.working import declaring
from tests.support.pages import page_texts

WORDING = """
<% macro look_heading(f) %>A good look<% endmacro %>
<% macro look(f) %>One sees << f.joints >> joints.<% endmacro %>
"""


@declaring.section(weight=90)
def look_heading(): ...
@declaring.note
def look(*, joints): ...


class Inspection(Procedure):
    def work(self, cycles):
        self.working.add(look_heading())
        self.working.add(look(joints=len(self.skeleton.joints)))
        *_, worked = Statics(self.analysis).stages(self.analysis.problem.asked)
        return complete(self.analysis, worked)


@pytest.fixture
def run(tmp_path, monkeypatch):
    (tmp_path / "inspection.tex.j2").write_text(WORDING)
    method = Method(
        name="inspection",
        title="close inspection",
        short_title="Inspected",
        synonyms="eyeballing",
        obstacle=lambda skeleton: "there is too much to see" if redundants(skeleton.problem) else None,
        procedure=Inspection,
        wording=tmp_path / "inspection.tex.j2",
    )
    monkeypatch.setitem(methods.registered, method.name, method)
    monkeypatch.chdir(tmp_path)
    for name, support in (("simple", "pin"), ("propped", "fixed")):
        beam = f"beam: {{spans: [6], supports: [{support}, roller]}}\nloads: [{{member: AB, udl: 5}}]"
        (tmp_path / f"{name}.yaml").write_text(beam)
    return lambda *words: CliRunner().invoke(commands, words)


@pytest.mark.parametrize("name", ["inspection", "Eyeballing"])
def test_it_is_chosen_by_name(run, name):
    result = json.loads(run("solve", "simple.yaml", "--method", name, "--json").stdout)
    assert (result["method"], result["reactions"]["B"]["y"]["worked"]) == ("inspection", "15")


def test_it_says_why_it_does_not_apply(run):
    assert "there is too much to see" in run("solve", "propped.yaml", "--method", "inspection").stderr


def test_it_is_among_all_and_in_the_schema(run, tmp_path):
    assert run("solve", "simple.yaml", "--method", "all", "--tex").exit_code == 0
    tex = (tmp_path / "out" / "simple.tex").read_text()
    assert all(words in tex for words in ("Solution by close inspection", "Inspected"))
    assert (
        "inspection"
        in json.loads(run("schema").stdout)["definitions"]["problem"]["properties"]["method"]["enum"]
    )


def test_its_section_takes_its_weight_in_a_marked_key(run, tmp_path):
    # Against reactions 3, member ends 3 and bending 4, it has nine tenths of the marks.
    (tmp_path / "set.yaml").write_text("problems: [{file: simple.yaml, marks: 100, method: inspection}]")
    assert run("sheet", "set.yaml").exit_code == 0
    text = " ".join(page_texts((tmp_path / "out" / "set-key.pdf").read_bytes()))
    assert "One sees 2 joints" in text
    assert "90" in text.partition("A good look")[2][:12]
