import re
import shutil
from fractions import Fraction

import pytest

from solutiongen import InputError
from solutiongen.rendering.latex.engine import EngineError, compile_tex
from tests.support.calculator import calculate, rounding_allowed
from tests.support.cases import BEAMS, ROOT, SOLVABLE, SWAYING, solved, solved_text
from tests.support.pages import overfull_boxes, page_texts

TWO_SPAN = "beams/two-span-fixed-ends"
BEAM = {"beam": {"spans": [4], "supports": ["fixed", "roller"]}, "loads": [{"member": "AB", "udl": 2}]}


@pytest.mark.parametrize("name", SOLVABLE)
def test_nothing_enters_the_margin(name):
    assert overfull_boxes(solved(name, "all").to_tex()) == []


@pytest.mark.parametrize("name", ["gable", "two-storey", "box-culvert", "footing-settles", "bridge"])
def test_answers_in_two_columns_stay_inside_the_margin(name):
    assert overfull_boxes(solved(f"frames/{name}", "slope-deflection", detail="answers").to_tex()) == []


@pytest.mark.parametrize("name", ["thirty-spans", "five-storeys", "long-letters", "every-load"])
def test_large_structures_stay_inside_the_margin(name):
    text = (ROOT / "tests" / "figures" / "structures" / f"{name}.yaml").read_text()
    assert overfull_boxes(solved_text(text, paper="letter").to_tex()) == []


def as_arithmetic(latex):
    """What a reader would key in, or None if it holds a letter."""
    text = re.sub(r"\{\\times\}10\^\{(-?\d+)\}", r"e\1", latex).replace(r"\Bigl", "").replace(r"\Bigr", "")
    text = re.sub(r"\\penalty\d+|\\nobreak", "", text)
    text = re.sub(r"\^\{(\d+)\}", r"**\1", text).replace(r"\times", "*")
    text = re.sub(r"\\sqrt\{([^{}]*)\}", r"sqrt(\1)", text)
    text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"([\d)]) +\(", r"\1*(", text)
    return None if re.search(r"[^\d\s.()+*/-]", re.sub(r"sqrt|(?<=\d)e", "", text)) else text.strip()


@pytest.mark.parametrize("name", BEAMS + SWAYING)
def test_each_typeset_line_works_out(name):
    checked = 0
    for chain in re.findall(r"\\sgfirsteq ([^$]*)\$", solved(name, "all").to_tex()):
        *working, result = map(as_arithmetic, chain.split(r"\sgeq"))
        for text in filter(None, working) if result else ():
            assert abs(calculate(text) - calculate(result)) <= rounding_allowed(result, {}) + Fraction(
                1, 10**12
            ), chain
            checked += 1
    assert checked >= 8


def test_a_two_span_beam_takes_three_pages_at_most_and_has_every_section():
    pages = page_texts(solved(TWO_SPAN).to_pdf())
    assert 2 <= len(pages) <= 3
    headings = re.findall(r"^\d (\D+)$", "\n".join(pages), re.MULTILINE)
    sections = ["Problem", "Fixed-end moments", "Distribution", "Reactions", "Shear and bending", "Answers"]
    assert [heading for heading in (h.split("\n")[0] for h in headings) if heading in sections] == sections


def test_detail():
    full, brief, answers = (
        solved(TWO_SPAN, detail=detail).to_tex() for detail in ("full", "brief", "answers")
    )
    assert ["Clamp every joint" in tex for tex in (full, brief, answers)] == [True, False, False]
    assert ["Balance" in tex for tex in (full, brief, answers)] == [True, True, False]
    assert "-21.36" in answers


def test_the_page_says_what_bending_does_not_decide():
    assert (
        "Bending alone does not decide $H_{A}$ and $H_{D}$"
        in solved("frames/bridge", detail="brief").to_tex()
    )


def test_the_statement_names_single_hinged_ends_and_springs():
    assert "At C, only CE is hinged" in solved("frames/two-bay-one-release").to_tex()
    assert "There is a hinge at C" in solved("frames/unequal-legs-hinge").to_tex()
    sprung = solved("beams-with-free-joints/partly-fixed-and-guided").to_tex()
    assert "A rotational spring at A has stiffness $k_r = {}$$9000$" in sprung


def test_loads_that_the_figure_cannot_label_are_given_in_words():
    loads = [{"member": "AB", "point": 100 + n, "at": f"{n}/25"} for n in range(1, 70)]
    tex = solved_text({**BEAM, "loads": loads}, detail="answers").to_tex()
    assert all(f"a force of ${100 + n}$" in tex for n in range(1, 70))
    assert overfull_boxes(tex) == []


def test_the_deflected_shape_gives_the_sway_that_was_worked():
    # The exact sway is 4.336 mm, and one cycle falls short of it.
    solution = solved("frames/footing-settles", cycles=1)
    worked = abs(float(solution.to_dict()["joints"]["B"]["x"]["worked"])) * 1000
    labels = re.findall(r"\\sglabel.*\$(\d\.\d+)\$\\,.*mm", solution.to_tex())
    assert worked != pytest.approx(4.336, abs=0.01)
    assert float(labels[-1]) == pytest.approx(worked)


def test_a_conversion_from_inches_is_shown():
    assert r"\frac{29000 \times 800}{144}" in solved("beams/us-units").to_tex()


def test_all_methods_are_compared():
    tex = solved(TWO_SPAN, "all").to_tex()
    assert re.search(r"Distribution&Slope.-.deflection&Three moments&Exact", tex)
    assert tex.count("Solution by") == 3


def test_users_text_prints_as_typed():
    title = r"R&D 100% a_b \input{x} #1 $5 <ok> Łukasz"
    text = page_texts(solved_text({**BEAM, "title": title, "text": "θ ≤ 5° \u2212 Nguyễn"}).to_pdf())[0]
    assert title in text
    assert "Nguyễn" in text.replace(" ", "")


def test_a_script_without_a_font_is_reported():
    assert compile_tex(solved_text({**BEAM, "title": "Балка"}).to_tex()).unprinted == "Балк"


def test_the_same_input_gives_the_same_bytes():
    assert solved("frames/gable").to_pdf() == solved("frames/gable").to_pdf()


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex", "lualatex"])
def test_a_system_tex_compiles_it_too(engine):
    if not shutil.which(engine):
        pytest.skip(f"{engine} is not installed")
    compiled = compile_tex(solved("frames/gable").to_tex(), engine)
    assert "Overfull" not in compiled.log
    assert len(page_texts(compiled.pdf)) == len(page_texts(solved("frames/gable").to_pdf()))


def test_a_failed_compile_gives_the_cause_and_keeps_the_old_pdf(tmp_path):
    (tmp_path / "extra.tex.j2").write_text(r"\nosuchcommand")
    (tmp_path / "old.pdf").write_bytes(b"earlier")
    with pytest.raises(
        EngineError, match=r"Undefined control sequence.*nosuchcommand.*extra.tex.j2:1"
    ) as caught:
        solved(TWO_SPAN).to_pdf(tmp_path / "old.pdf", templates=tmp_path)
    assert len(str(caught.value)) < 200 + len(str(tmp_path))
    assert (tmp_path / "old.pdf").read_bytes() == b"earlier"


def test_shell_escape_is_off():
    log = compile_tex(
        r"\documentclass{article}\begin{document}\typeout{escape=\the\pdfshellescape}\rule{1pt}{1pt}\pagestyle{empty}\end{document}"
    ).log
    assert "escape=0" in log


def test_an_endless_template_is_stopped(monkeypatch):
    monkeypatch.setattr("solutiongen.rendering.latex.engine._SECONDS", 1)
    with pytest.raises(EngineError, match="stopped after 1 s"):
        compile_tex(r"\def\again{\again}\again")


def test_a_template_of_ones_own_replaces_the_built_in_one(tmp_path):
    own = (
        (ROOT / "templates" / "solution.tex.j2")
        .read_text()
        .replace(r"\sgtitle", r"Civil Engineering\par\sgtitle")
    )
    (tmp_path / "solution.tex.j2").write_text(own)
    assert "Civil Engineering" in page_texts(solved(TWO_SPAN).to_pdf(templates=tmp_path))[0]


def test_a_faulty_template_is_named_with_its_line(tmp_path):
    (tmp_path / "solution.tex.j2").write_text("fine\n<< titel >>")
    with pytest.raises(InputError, match=r"solution.tex.j2:2: 'titel' is undefined"):
        solved(TWO_SPAN).to_tex(templates=tmp_path)
