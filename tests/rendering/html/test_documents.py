import json
import re
from dataclasses import dataclass
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

import solutiongen
from solutiongen.cli.main import commands
from solutiongen.figures.drafting.scene import Label, Scene
from solutiongen.figures.draw import draw
from solutiongen.rendering.html.documents import solution_html, style_sheet
from solutiongen.rendering.html.figures import description
from solutiongen.rendering.html.svg import scene_svg
from solutiongen.rendering.templates import templates_in
from solutiongen.working.illustrations import ForceArrow, ProblemFigure
from solutiongen.working.steps import Illustration
from tests.support.cases import FOLDER, ROOT, path_of, solved, solved_text
from tests.support.markup import parsed, rows_of, text_of

TWO_SPANS = "beams/two-span-fixed-ends"
BEAM = {
    "beam": {"spans": [4, 5], "supports": ["fixed", "roller", "pin"]},
    "loads": [{"member": "AB", "udl": 3}],
}
MARKUP = '<script>x = 1</script> &amp; "q" </title> $title'
# The first of each folder, so that a new kind of problem is covered as soon as it has cases.
SPECIMENS = [
    f"{folder.name}/{min(folder.glob('*.yaml')).stem}"
    for folder in sorted(FOLDER.iterdir())
    if not folder.name.startswith("refused") and any(folder.glob("*.yaml"))
]


def run(*arguments):
    return CliRunner().invoke(commands, list(map(str, arguments)), catch_exceptions=False)


def main_of(html):
    return parsed(html).find(".//main")


def headings(main):
    return [(int(part.tag[1]), text_of(part)) for part in main.iter() if re.fullmatch(r"h\d", part.tag)]


def assert_sound(main):
    levels = [level for level, _ in headings(main)]
    assert levels.count(1) == levels[0] == 1
    assert all(after <= before + 1 for before, after in pairwise(levels))
    assert "\\" not in text_of(main)
    assert all(len(svg.get("aria-label")) > 15 for svg in main.iter("svg"))
    assert all(table.find("thead/tr/th") is not None for table in main.iter("table"))


@pytest.mark.parametrize("name", [*SPECIMENS, "frames/gable"])
def test_every_method_gives_a_sound_page(name):
    html = solution_html(solved(name, "all")._workings)
    assert not html.unknown
    assert_sound(main_of(html.page()))


def test_a_solution_has_the_sentences_and_numbers_of_the_book():
    main = main_of(solved(TWO_SPANS).to_html())
    assert headings(main)[1:4] == [(2, "1 Problem"), (2, "2 Fixed-end moments"), (3, "Member AB")]
    assert "Worked solution by moment distribution" in text_of(main)
    assert "MABF=−wL212=−1×15212=−18.75 kN·m" in map(text_of, main.iter("p"))
    rows = rows_of(main.find(".//div[@class='sg-table sg-distribution']"))
    assert rows[:2] == [["Joint", "A", "B", "C"], ["Member", "AB", "BA", "BC", "CB"]]
    assert ["FEM", "−18.75", "+18.75", "−9.60", "+14.40"] in rows


def test_the_figures_are_described():
    main = main_of(solved_text(BEAM).to_html())
    words = " ".join(svg.get("aria-label") for svg in main.iter("svg"))
    assert "AB is 4 m long, BC is 5 m. It is fixed at A, on a roller at B and pinned at C." in words
    assert "a uniform load of 3 kN/m on AB" in words
    assert "Free body of AB. At A, V_AB points up." in words
    assert re.search(r"Bending moment diagram of the beam. From A to B it is marked −5\.2\d* at A", words)


def test_a_new_illustration_is_described_from_what_it_holds():
    @dataclass(frozen=True)
    class ThrustLine(Illustration):
        joint: str
        forces: tuple

    figure = ThrustLine("B", (ForceArrow("B", (-0.6, 0.8), ("5 kN",)),))
    scene = Scene(50, 50, [], [Label(("crown",), 30, 0, 9, 5, 1), Label(("foot",), 10, 0, 9, 5, 1)])
    assert description(figure, scene, templates_in()) == (
        "Thrust line of joint B. At B, 5 kN points up and to the left. "
        "Its labels, from left to right: foot; crown."
    )


def test_a_figure_stands_alone_as_svg():
    problem = solutiongen.loads(json.dumps(BEAM))._model
    root = ElementTree.fromstring(scene_svg(draw(ProblemFigure(problem)), "A beam"))
    labels = {text_of(label) for label in root.iter("{http://www.w3.org/2000/svg}text")}
    assert {"A", "B", "C", "4 m", "5 m", "3 kN/m"} <= labels


def test_a_users_words_stay_words():
    root = parsed(solved_text(BEAM | {"title": MARKUP, "text": MARKUP}).to_html())
    assert text_of(root.find(".//head/title")) == text_of(root.find(".//h1")) == MARKUP
    assert MARKUP in map(text_of, root.iter("p"))
    assert not list(root.find(".//main").iter("script"))


def test_the_command_writes_what_the_api_gives_and_nothing_else(tmp_path):
    result = run("solve", path_of(TWO_SPANS), "--html", "-o", tmp_path)
    (page,) = tmp_path.iterdir()
    assert (result.exit_code, result.stderr, page.name) == (0, "", "two-span-fixed-ends.html")
    assert page.read_text(encoding="utf-8") == solved(TWO_SPANS).to_html()
    assert run("solve", path_of(TWO_SPANS), "--html", "--tex").exit_code == 2


def test_a_sheet_keeps_its_answers_for_the_key(tmp_path):
    result = run("sheet", ROOT / "problems/homework.yaml", "--html", "-o", tmp_path)
    assert (result.exit_code, result.stderr) == (0, "")
    key, questions = (main_of(path.read_text(encoding="utf-8")) for path in sorted(tmp_path.iterdir()))
    assert_sound(key)
    assert_sound(questions)
    assert [words[:10] for _, words in headings(questions)[1:]] == [f"Question {n}" for n in (1, 2, 3)]
    assert not questions.findall(".//table")
    assert any(re.fullmatch(r"2 Fixed-end moments \[[\d.]+\]", words) for _, words in headings(key))


def test_every_chapter_of_the_notes_is_sound_and_linked_from_the_contents(tmp_path):
    result = run("notes", "--html", "-o", tmp_path)
    assert (result.exit_code, result.stderr) == (0, "")
    main = main_of((tmp_path / "notes.html").read_text(encoding="utf-8"))
    assert_sound(main)
    places = [f"#{part.get('id')}" for part in main.iter() if part.get("id")]
    # A whole course's contents give each example and its exercises one line.
    listed = [place for place in places if not place.endswith(".exercises")]
    assert [link.get("href") for link in main.iter("a")] == listed
    assert len(places) > 20
    assert all(svg.findall("g/path") for svg in main.iter("svg"))


def test_a_users_wording_reaches_the_page_even_from_outside_the_subset(tmp_path):
    (tmp_path / "wording").mkdir()
    macro = r"<% macro convention(f) %>\fbox{Our \textbf{own} signs}<% endmacro %>"
    (tmp_path / "wording/ours.tex.j2").write_text(macro)
    (tmp_path / "extra.tex.j2").write_text(r"\def\sglanguage{en-IE}")
    with pytest.warns(UserWarning, match=r"\\fbox in your templates"):
        html = solved(TWO_SPANS).to_html(templates=tmp_path)
    assert "<p>Our <strong>own</strong> signs</p>" in html
    assert '<html lang="en-IE">' in html


def test_the_released_templates_make_a_page():
    html = solved(TWO_SPANS).to_html(templates=ROOT / "tests/released/stored/templates")
    assert_sound(main_of(html))


def test_a_notebook_shows_a_problem_without_its_answers():
    problem = solutiongen.load(path_of(TWO_SPANS))
    question, solution = (parsed(shown._repr_html_()) for shown in (problem, solutiongen.solve(problem)))
    assert [part.tag for part in question] == [part.tag for part in solution] == ["style", "div"]
    assert question.find(".//svg") is not None
    assert "18.75" in text_of(solution[1])
    assert "18.75" not in text_of(question[1])


def test_no_style_reaches_outside_a_fragment():
    rules = re.sub(r"/\*.*?\*/|\([^()]*\)", "", style_sheet(), flags=re.DOTALL)
    heads = [part.rpartition("}")[2].strip() for part in re.sub(r"\([^()]*\)", "", rules).split("{")[:-1]]
    selectors = [selector.strip() for head in heads if head[0] != "@" for selector in head.split(",")]
    assert len(selectors) > 40
    assert not [selector for selector in selectors if not selector.startswith(".solutiongen")]
