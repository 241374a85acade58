import multiprocessing
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pikepdf
import pytest

import solutiongen

PROBLEMS = Path(__file__).parents[3] / "problems"


def test_the_variants_solved_again_give_the_table_and_the_keys(desk):
    desk.run("exam", "--count", 3, file=PROBLEMS / "exam.yaml")
    for row in desk.rows("exam"):
        folder = desk.folder / "out" / "exam" / row["folder"]
        summary = desk.pages(folder / "key.pdf")[0]
        paper = "".join(desk.pages(folder / "paper.pdf"))
        for number, name in enumerate(("two-spans", "overhang", "portal"), 1):
            result = solutiongen.solve(solutiongen.load(folder / f"{name}.yaml")).to_dict()
            answers = {f"M_{end} (kN*m)": moment for end, moment in result["end_moments"].items()}
            answers |= {f"R_{joint} (kN)": parts["y"] for joint, parts in result["reactions"].items()}
            for heading, answer in answers.items():
                if answer["value"]:
                    cell = row[f"Q{number} {heading}"]
                    assert float(cell) == pytest.approx(answer["value"], rel=5e-4)
                    assert f"{heading.split()[0].replace('_', '')}={cell}" in summary
        assert f"awindloadof{row['Q3 given H']}kN" in paper
        assert not re.search(r"\d\.\d\d", paper)
        assert "Swayignored" in summary


def test_answers_and_slips_match_the_closed_form(desk):
    desk.run("exam", "--count", 3)
    for row in desk.rows():
        span, load = float(row["Q1 given L"]), float(row["Q1 given w"])
        fixed = load * span**2 / 12
        share, wrong_share = ((4 / span) / (4 / span + far / 5) for far in (3, 4))
        assert float(row["Q1 M_AB (kN*m)"]) == pytest.approx(-fixed * (1 + share / 2), rel=0.002)
        assert float(row["Q1 M_BA (kN*m)"]) == pytest.approx(fixed * (1 - share), rel=0.004)
        summary = desk.pages(desk.out / row["folder"] / "key.pdf")[0]
        for label, moment in (("pinnedend", fixed * (1 + wrong_share / 2)), ("Nocarry-over", fixed)):
            assert float(re.search(rf"{label}-(\d+\.\d)", summary)[1]) == pytest.approx(moment, abs=0.15)


def test_the_example_roster_names_its_papers(desk):
    desk.run("exam", "--roster", PROBLEMS / "roster.csv", "--set", "detail=answers")
    assert [(row["id"], row["name"]) for row in desk.rows()][11] == ("0024112", "Student 12")


@pytest.mark.parametrize("lines", [0, 50, 100])
def test_each_paper_starts_on_a_front_side_and_every_page_is_labelled(desk, lines):
    desk.edit("quiz.yaml", "Show your working.", "|" + "\n  Show your working." * (lines + 1))
    desk.run("exam", *desk.roster(*((f"0{n}", f"Student {n}") for n in (3, 1, 2))))
    for joined, single in (("papers.pdf", "paper.pdf"), ("keys.pdf", "key.pdf")):
        expected = []
        for n in (3, 1, 2):
            pages = desk.pages(desk.out / "variants" / f"0{n}" / single)
            assert len(pages) % 2 == 0
            for number, text in enumerate(pages, 1):
                assert text.startswith(f"Student{n}ID0{n}")
                assert text.endswith(f"Page{number}of{len(pages)}")
            expected += pages
        assert desk.pages(desk.out / joined) == expected
        with pikepdf.open(desk.out / joined, attempt_recovery=False) as pdf:
            assert not pdf.get_warnings()
            assert all("/FontDescriptor" in font for font in pdf.pages[-1].Resources.Font.values())


def test_a_drawn_number_is_written_as_a_number(desk):
    desk.edit("beam.yaml", "[10, 12, 15, 18]", "[5/3, -7/2, sqrt(2), 2.5e1, 12 kN/m, 2*L]")
    desk.run("exam", "--count", 6, "--set", "L=5", "--set", "detail=answers")
    drawn = {row["Q1 given w"] for row in desk.rows()}
    assert drawn == {"1.66666666666667", "-3.5", "1.4142135623731", "2.5e1", "12 kN/m", "2*L"}


def test_each_pdf_has_its_title_and_language(desk):
    desk.run("exam", *desk.roster(("7", "Łucja (A)")))
    titles = {
        "papers.pdf": "Quiz: papers",
        "keys.pdf": "Quiz: keys",
        "variants/7/paper.pdf": "Quiz: paper for Łucja (A)",
        "variants/7/key.pdf": "Quiz: key for Łucja (A)",
    }
    for name, title in titles.items():
        with pikepdf.open(desk.out / name, attempt_recovery=False) as pdf:
            assert (str(pdf.docinfo.Title), str(pdf.Root.Lang)) == (title, "en")


def test_the_columns_and_code_page_can_be_chosen_and_are_reported(desk):
    roster = desk.folder / "class.csv"
    roster.write_bytes("Kód;Kdo\n7;Jiří Dvořák\n".encode("cp1250"))
    options = ["--roster", roster, "--id-column", "Kód", "--name-column", "2", "--set", "detail=answers"]
    assert "UTF-8" in desk.run("exam", *options, status=2).stderr
    assert "code page" in desk.run("exam", *options, "--encoding", "rot13", status=2).stderr
    assert "IDs from `Kód`, names from `Kdo`" in desk.run("exam", *options, "--encoding", "cp1250").stdout
    assert [(row["id"], row["name"]) for row in desk.rows()] == [("7", "Jiří Dvořák")]


def test_names_and_ids_stay_text(desk):
    names = [r"=1+1 & 5% a_b \input{x}", "Łukasz Şahin Nguyễn αβ", "学生"]
    result = desk.run("exam", *desk.roster(*zip(["../up", "007", "-3"], names, strict=True)))
    assert [(row["id"], row["name"]) for row in desk.rows()] == [
        ("../up", "'" + names[0]),
        ("007", names[1]),
        ("'-3", names[2]),
    ]
    assert all(float(row["Q1 M_AB (kN*m)"]) < 0 for row in desk.rows())
    assert (desk.out / "answers.csv").read_bytes().startswith(b"\xef\xbb\xbfid,name,")
    assert len(list(desk.out.glob("variants/*/paper.pdf"))) == 3
    pages = desk.pages(desk.out / "papers.pdf")
    assert pages[0].startswith(names[0].replace(" ", "") + "ID../up")
    assert "ID-3" in pages[4]
    assert "?" not in "".join(pages)
    (warning,) = result.stderr.splitlines()
    assert "`-3`" in warning
    assert "xelatex" in warning


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex", "lualatex"])
def test_other_engines(desk, engine):
    if not shutil.which(engine):
        pytest.skip(f"{engine} is not installed")
    desk.run("exam", "--count", 1, "--engine", engine)
    with pikepdf.open(desk.out / "papers.pdf") as pdf:
        assert len(pdf.pages) == 2


@pytest.mark.parametrize("method", [m for m in multiprocessing.get_all_start_methods() if m != "fork"])
def test_the_same_input_gives_the_same_bytes_however_workers_start(desk, method):
    desk.run("exam", "--count", 3)
    first = desk.files()
    shutil.rmtree(desk.out)
    program = (
        f"import multiprocessing as m, solutiongen.cli.main as c; m.set_start_method({method!r}); c.main()"
    )
    command = [sys.executable, "-c", program, "exam", "quiz.yaml", "--count", "3"]
    run = subprocess.run(command, cwd=desk.folder, capture_output=True, check=True)
    assert desk.files() == first
    assert run.stderr == b""  # no progress bar without a terminal


def test_a_problem_without_parameters_is_set_with_a_warning(desk):
    assert "the same numbers" in desk.run("exam", "--count", 2, "--set", "L=5", "--set", "w=7").stderr
    assert len({row["Q1 M_AB (kN*m)"] for row in desk.rows()}) == 1


@pytest.mark.parametrize(
    "arguments", [(), ("--count", 0), ("--count", 2, "--roster", "x.csv"), ("--count", 99)]
)
def test_bad_requests_write_nothing(desk, arguments):
    desk.run("exam", *arguments, status=2)
    assert not (desk.folder / "out").exists()


def test_the_faults_of_set_and_roster_come_together(desk):
    desk.edit("quiz.yaml", "marks: 10", "marks: many")
    message = desk.run("exam", *desk.roster(("1", "A"), ("1", "B")), status=2).stderr
    assert "quiz.yaml:5: " in message
    assert "class.csv:3: " in message
