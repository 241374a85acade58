import json
import os
import shutil
import signal
import subprocess
import sys

import pytest
from click.testing import CliRunner
from pypdf import PdfReader

import solutiongen
from solutiongen.cli.main import commands
from tests.support.cases import cases, path_of, truth_of

BEAM = str(path_of("beams/two-span-fixed-ends"))
PROGRAM = [sys.executable, "-m", "solutiongen"]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    return CliRunner().invoke(commands, arguments, catch_exceptions=False)


def test_solve_writes_both_files_and_prints_the_answers(tmp_path):
    shutil.copy(BEAM, "poutre à deux.yaml")
    result = run("solve", "poutre à deux.yaml", "-o", "mes clés")
    assert result.exit_code == 0
    assert "M_AB = -21.36 kN*m (anticlockwise)" in result.stdout
    assert sorted(os.listdir("mes clés")) == ["poutre à deux.pdf", "poutre à deux.tex"]
    assert (tmp_path / "mes clés" / "poutre à deux.pdf").read_bytes().startswith(b"%PDF")


def test_tex_skips_the_pdf_and_json_writes_nothing():
    lines = run("solve", "--json", BEAM, BEAM).stdout.splitlines()
    assert [json.loads(line)["file"] for line in lines] == [BEAM, BEAM]
    assert os.listdir() == []
    run("solve", "--tex", BEAM)
    assert os.listdir("out") == ["two-span-fixed-ends.tex"]


def test_the_api_gives_what_the_command_prints():
    assert (
        json.loads(run("solve", "--json", BEAM).stdout) == solutiongen.solve(solutiongen.load(BEAM)).to_dict()
    )


@pytest.mark.parametrize("name", cases("refused"))
def test_refusals(name):
    result = run("solve", "--json", str(path_of(name)))
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.startswith(str(path_of(name)))
    for word in truth_of(name)["refuse"]:
        assert word in result.stderr.replace(str(path_of(name)), "")


def test_one_bad_file_does_not_stop_the_others():
    result = run("solve", "--json", "missing.yaml", BEAM)
    assert result.exit_code == 2
    assert json.loads(result.stdout)["method"] == "moment-distribution"
    assert "\x1b" not in result.stderr


def test_two_files_of_one_name_do_not_overwrite_each_other():
    shutil.copy(BEAM, ".")
    result = run("solve", "--tex", BEAM, "two-span-fixed-ends.yaml")
    assert result.exit_code == 2
    assert "would overwrite" in result.stderr


def test_a_folder_that_cannot_be_written(tmp_path):
    (tmp_path / "taken").write_text("mine")
    result = run("solve", "--tex", BEAM, "-o", "taken")
    assert result.exit_code == 1
    assert "taken: this is a file" in result.stderr
    assert (tmp_path / "taken").read_text() == "mine"


def test_an_engine_that_is_not_there(monkeypatch):
    monkeypatch.setenv("PATH", "")
    result = run("solve", BEAM, "--engine", "xelatex")
    assert (result.exit_code, "xelatex is not on PATH" in result.stderr) == (1, True)
    assert run("solve", BEAM).exit_code == 0


def test_a_negative_load_is_remarked_on(tmp_path):
    (tmp_path / "up.yaml").write_text(
        "beam: {spans: [4], supports: [pin, roller]}\nloads: [{member: AB, udl: -2}]"
    )
    result = run("solve", "--json", "up.yaml")
    assert "up.yaml:2:" in result.stderr
    assert "upward" in result.stderr
    assert json.loads(result.stdout)["reactions"]["A"]["y"]["value"] == -4


@pytest.mark.parametrize("kind", ["beam", "frame"])
def test_a_starter_solves_with_its_hints_switched_on_too(kind, tmp_path):
    run("new", kind, "mine.yaml")
    assert run("solve", "--json", "mine.yaml").exit_code == 0
    file = tmp_path / "mine.yaml"
    first, rest = file.read_text().split("\n", 1)
    file.write_text(first + "\n" + rest.replace("\n# ", "\n").replace("\n  # - ", "\n  - "))
    assert run("solve", "--json", "mine.yaml").exit_code == 0


def test_a_starter_exam_checks_and_nothing_is_overwritten():
    run("new", "exam", "my test")
    assert sorted(os.listdir()) == ["my test-beam.yaml", "my test-frame.yaml", "my test.yaml"]
    assert run("check", *os.listdir()).stdout.count("no faults") == 3
    again = subprocess.run([*PROGRAM, "new", "my test.yaml"], capture_output=True, text=True, check=False)
    assert (again.returncode, again.stderr) == (2, "my test.yaml: it exists already; choose another name\n")


def test_set_takes_a_parameter():
    run("new", "exam", "exam")
    result = json.loads(run("solve", "--json", "exam-beam.yaml", "--set", "w=0", "--set", "P=0.1").stdout)
    assert sum(parts["y"]["value"] for parts in result["reactions"].values()) == pytest.approx(0.1)


def test_version_schema_and_help():
    assert run("--version").stdout == f"solutiongen {solutiongen.__version__}\n"
    assert "beam" in json.dumps(json.loads(run("schema").stdout))
    for command in ("solve", "sheet", "exam", "notes", "new", "check", "schema"):
        assert f"solutiongen {command}" in run(command, "--help").stdout


def test_numbers_alone_do_not_load_sympy():
    script = (
        f"import sys, solutiongen as s; s.solve(s.load({BEAM!r})).to_tex(); print('sympy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_watch_solves_again_on_a_save_and_outlives_a_fault(tmp_path):
    def save(load):
        (tmp_path / "draft").write_text(
            f"beam: {{spans: [4], supports: [pin, roller]}}\nloads: [{{member: AB, udl: {load}}}]"
        )
        (tmp_path / "draft").replace(tmp_path / "beam.yaml")

    save(1)
    arguments = [*PROGRAM, "solve", "--watch", "--json", "beam.yaml"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as watcher:
        try:
            assert json.loads(watcher.stdout.readline())["reactions"]["A"]["y"]["value"] == 2
            save("ten")
            assert "beam.yaml:2:" in watcher.stderr.readline() + watcher.stderr.readline()
            save(30)
            assert json.loads(watcher.stdout.readline())["reactions"]["A"]["y"]["value"] == 60
            watcher.send_signal(signal.SIGINT)
            assert watcher.wait(20) == 0
        finally:
            watcher.kill()


@pytest.mark.skipif(sys.platform != "linux", reason="only there does the locale decode paths")
def test_accented_paths_under_an_ascii_locale(tmp_path):
    (tmp_path / "é").mkdir()
    shutil.copy(BEAM, "é/poutre à.yaml")
    (tmp_path / "é" / "contrôle.yaml").write_text("problems: [poutre à.yaml]", encoding="utf-8")
    ascii_locale = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    exam = ["exam", "é/contrôle.yaml", "--count", "1", "--seed", "été", "-o", "clés"]
    for words in (["sheet", "é/contrôle.yaml", "-o", "clés"], exam):
        done = subprocess.run([*PROGRAM, *words], env=ascii_locale, capture_output=True, check=False)
        assert done.returncode == 0, done.stderr
        assert "clés/contrôle".encode() in done.stdout
    # The record is the same in any locale, so a rerun finds nothing changed.
    assert run(*exam).exit_code == 0


def test_a_problem_file_in_an_old_code_page(tmp_path):
    text = "title: Příčný řez\nbeam: {spans: [6], supports: [fixed, roller]}\nloads: [{member: AB, udl: 1}]"
    (tmp_path / "a.yaml").write_bytes(text.encode("cp1250"))
    (warning,) = run("check", "a.yaml").stderr.splitlines()
    assert warning.startswith("a.yaml:1: the file is not in UTF-8")
    assert run("solve", "a.yaml", "--encoding", "windows-1250").stderr == ""
    pdf = PdfReader(tmp_path / "out/a.pdf")
    assert (pdf.metadata.title, pdf.root_object["/Lang"]) == ("Příčný řez", "en")
