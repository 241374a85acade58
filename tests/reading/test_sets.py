from fractions import Fraction

import pytest

from solutiongen.model.faults import InputError
from solutiongen.reading.sets import is_set_file, read_set


@pytest.fixture
def write(tmp_path, beam):
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub" / "good.yaml").write_text(beam())

    def written(text, name="set.yaml"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return written


def test_a_set(write):
    path = write(
        "Title: Midterm\ncourse: Structures II\nstyle: {End Moments: CCW}\nproblems:\n"
        "  - {file: sub/good.yaml, marks: 12.5, method: Slope Deflection}\n  -\n  - sub\\good.yaml\n"
    )
    found = read_set(path)
    assert is_set_file(path)
    assert (found.title, found.course, found.instructions) == ("Midterm", "Structures II", "")
    assert found.style == {"end_moments": "anticlockwise"}
    assert [(e.marks, e.method, e.line) for e in found.entries] == [
        (Fraction(25, 2), "slope-deflection", 5),
        (None, None, 7),
    ]


def test_the_faults_of_the_set_and_its_problems_come_together(write, beam):
    write(beam("{member: AD, udl: 1}"), "bad.yaml")
    path = write("corse: S\nproblems:\n  - {file: bad.yaml, marks: -1}\n  - gone.yaml\n  - bad.yaml\n")
    with pytest.raises(InputError) as caught:
        read_set(path)
    places = [(fault.file.removeprefix(str(path.parent))[1:], fault.line) for fault in caught.value.faults]
    assert places == [("set.yaml", 1), ("set.yaml", 3), ("set.yaml", 4), ("bad.yaml", 5)]


def test_a_fault_of_some_draws_only_is_left_to_the_exam(write, beam):
    write(beam("{member: AB, point: 1, at: a}", extra="parameters: {a: [9, 2]}"), "drawn.yaml")
    assert len(read_set(write("problems: [drawn.yaml]")).entries) == 1


def test_a_problem_is_not_a_set(write, beam):
    path = write(beam())
    assert not is_set_file(path)
    with pytest.raises(InputError, match="problem file, not a set"):
        read_set(path)


def test_a_set_cannot_list_itself(write):
    with pytest.raises(InputError, match="set file, not a problem"):
        read_set(write("problems: [set.yaml]"))
