"""No state of the cache changes what a run writes."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from solutiongen import cache
from solutiongen.rendering.latex.engine import compile_tex
from solutiongen.rendering.latex.tinytex import built_in_pdflatex, unpacked_format
from tests.support.cases import ROOT

posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no modes")
PAGE = r"\documentclass{article}\usepackage{lmodern}\begin{document}A beam\end{document}"


@pytest.fixture
def place(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path))
    cache.folder.cache_clear()
    yield tmp_path / "solutiongen"
    cache.folder.cache_clear()


def test_an_entry_serves_only_its_own_source_and_only_whole(place):
    cache.keep("kind/name", b"source", b"content")
    assert cache.recall("kind/name", b"source") == b"content"
    assert cache.recall("kind/name", b"edited") is None
    whole = (place / "kind/name").read_bytes()
    for spoilt in (b"", whole[:-1], whole[:-1] + b"?"):
        (place / "kind/name").write_bytes(spoilt)
        assert cache.recall("kind/name", b"source") is None


def test_it_can_be_turned_off(place, monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, "off")
    cache.keep("kind/name", b"", b"content")
    assert cache.folder() is None
    assert cache.recall("kind/name", b"") is None


def test_a_place_that_cannot_be_written_is_passed_over(place):
    place.mkdir(mode=0o700)
    (place / "kind").write_text("a file in the way")
    cache.keep("kind/name", b"", b"content")
    assert cache.recall("kind/name", b"") is None


@posix
def test_a_folder_that_others_can_write_is_not_used(place):
    place.mkdir()
    place.chmod(0o777)
    assert cache.folder() is None


@pytest.mark.skipif(built_in_pdflatex() is None, reason="needs the built-in TeX")
def test_a_spoilt_format_is_replaced(place):
    expected = compile_tex(PAGE).pdf
    unpacked = unpacked_format(built_in_pdflatex())
    unpacked.write_bytes(bytes(unpacked.stat().st_size))
    assert compile_tex(PAGE).pdf == expected
    assert not unpacked.exists()


def test_runs_that_share_a_cache_write_what_a_run_without_one_does(tmp_path):
    def run(name, where=tmp_path):
        code = "import sys, solutiongen.cli.main as m\ntry: m.main()\nfinally: print(*sys.modules)"
        command = [
            sys.executable,
            "-c",
            code,
            "solve",
            "--tex",
            "problems/two-span.yaml",
            "-o",
            tmp_path / name,
        ]
        environment = os.environ | {cache.VARIABLE: str(where), "PYTHONDONTWRITEBYTECODE": "1"}
        done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True, check=True)
        assert not done.stderr
        # A plain beam loads nothing that it does not use.
        for unused in ("sympy", "solutiongen.course", "rendering.html", "mechanics.trusses", "methods.force"):
            assert unused not in done.stdout
        return (tmp_path / name / "two-span.tex").read_bytes()

    with ThreadPoolExecutor() as pool:
        together = list(pool.map(run, ("first", "second")))
    assert {*together, run("warm")} == {run("without", "off")}


def test_gmpy2_learns_its_true_version_without_the_metadata_reader():
    code = (
        "import sys; from solutiongen.cli.start_up import hasten; hasten(); import gmpy2;"
        "loaded = 'importlib.metadata' in sys.modules; import importlib.metadata as reader;"
        "print(loaded, gmpy2.version() == reader.version('gmpy2'))"
    )
    run = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True)
    assert run.stdout.split() == ["False", "True"]
