import itertools
import os
import shutil
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from solutiongen.course.staging import staged
from solutiongen.rendering.files import OutputError
from tests.support.cases import ROOT

OLD = {"a.pdf": "old", "gone/old.pdf": "old", "record.json": "old", "mine.txt": "mine"}
NEW = {"a.pdf": "new", "b/c/new.pdf": "new", "record.json": "new"}


class Killed(BaseException):
    """No handler catches it, so like a kill it leaves a move where it was."""


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_text() for p in folder.rglob("*") if p.is_file()}


def replace_all(folder):
    with staged(folder) as stage:
        write(stage.files, NEW)
        stage.obsolete.append(Path("gone/old.pdf"))


def fail_at(patch, errors):
    """`errors` are by the number of the rename that meets each."""
    count, replace = itertools.count(), Path.replace

    def failing(source, target):
        if error := errors.get(next(count)):
            raise error
        return replace(source, target)

    patch.setattr(Path, "replace", failing)


@pytest.mark.parametrize("step", range(7))
def test_a_kill_at_any_step_of_the_move_mixes_nothing_and_is_mended(tmp_path, monkeypatch, step):
    write(tmp_path, OLD)
    with monkeypatch.context() as patch:
        fail_at(patch, {step: Killed()})
        with pytest.raises(Killed):
            replace_all(tmp_path)
    assert not {"old", "new"} <= {text for name, text in contents(tmp_path).items() if name[0] != "."}
    with staged(tmp_path) as stage:
        assert stage.recovered == (step > 0)
    assert contents(tmp_path) == (NEW | {"mine.txt": "mine"} if step else OLD)


@pytest.mark.parametrize("step", range(7, 12))
@pytest.mark.parametrize("second", [Killed, PermissionError])
def test_nothing_is_lost_when_undoing_a_move_stops_too(tmp_path, monkeypatch, step, second):
    write(tmp_path, OLD)
    with monkeypatch.context() as patch:
        fail_at(patch, {6: PermissionError(), step: second()})
        with pytest.raises((Killed, OutputError)):
            replace_all(tmp_path)
    assert list(contents(tmp_path).values()).count("old") == 3
    with staged(tmp_path):
        pass
    assert contents(tmp_path) == NEW | {"mine.txt": "mine"}


@pytest.mark.parametrize("journal", ['[["a', '[[], ["../outside.txt"]]'])
def test_a_damaged_list_of_moves_is_not_followed(tmp_path, journal):
    files = {"out/.solutiongen-run-0/move.json": journal, "outside.txt": "mine"}
    write(tmp_path, files)
    with pytest.raises(OutputError, match="damaged"):
        replace_all(tmp_path / "out")
    assert contents(tmp_path) == files


def test_a_second_run_is_refused_until_the_first_is_dead(desk):
    program = (
        "import pathlib, sys; from solutiongen.course.staging import staged\n"
        "with staged(pathlib.Path(sys.argv[1])): print(flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", program, desk.out], cwd=ROOT, **pipes) as first:
        first.stdout.readline()
        hidden = sorted(desk.out.iterdir())
        assert "another run" in desk.run("exam", "--count", 1, status=1).stderr
        assert sorted(desk.out.iterdir()) == hidden
        first.kill()
        first.wait()
    desk.run("exam", "--count", 1)
    assert not list(desk.out.glob(".*"))


def test_an_exam_killed_during_its_move_is_finished_by_the_next_run(desk, monkeypatch):
    desk.run("exam", "--count", 1, "--seed", "b")
    whole = desk.files()
    shutil.rmtree(desk.out)
    desk.run("exam", "--count", 1, "--seed", "a")
    with monkeypatch.context() as patch:
        fail_at(patch, {10: Killed()})
        with pytest.raises(Killed):
            desk.run("exam", "--count", 1, "--seed", "b", "--force")
    message = desk.run("exam", "--count", 1, "--seed", "a", status=2).stderr
    assert "now finished" in message
    assert "seed `b`" in message
    assert desk.files() == whole


@pytest.mark.parametrize("command", [("exam", "--count", 1), ("sheet",)])
def test_output_named_after_a_file(desk, command):
    file = desk.write("out", "mine")
    assert desk.run(*command, status=1).stderr.startswith(f"{file}: this is a file")
    assert file.read_text() == "mine"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no modes")
def test_output_is_made_with_ordinary_permissions(tmp_path):
    usual = os.umask(0o022)
    try:
        with staged(tmp_path) as stage:
            write(stage.files, NEW)
            # On Windows a file inherits its permissions from the folder in which it is made.
            assert stat.S_IMODE(stage.files.parent.stat().st_mode) == 0o755
    finally:
        os.umask(usual)
    assert {stat.S_IMODE(path.stat().st_mode) for path in tmp_path.rglob("*")} == {0o644, 0o755}
