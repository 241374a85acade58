import json
from pathlib import Path

import pytest

from solutiongen.model.faults import InputError
from solutiongen.reading.problems.problem_file import ProblemFile

CASES = Path(__file__).parents[1] / "cases"
REFUSED = sorted(CASES.glob("refused/*.yaml"))
SOLVED = sorted(set(CASES.glob("*/*.yaml")) - set(REFUSED))


@pytest.mark.parametrize(
    "path", [p for p in SOLVED if p.parent.name not in ("classification", "influence")], ids=lambda p: p.stem
)
def test_a_case_has_the_member_ends_and_supports_of_its_answers(path):
    answers = json.loads(path.with_suffix(".json").read_text())["expect"]
    structure = ProblemFile.open(path).build().structure
    assert {end.name for end in structure.ends} == {k.split(".")[1] for k in answers if k.startswith("end_")}
    assert set(structure.supports) == {k.split(".")[1] for k in answers if k.startswith("reactions")}


@pytest.mark.parametrize("path", REFUSED, ids=lambda path: path.stem)
def test_a_refused_case_has_one_fault_with_the_right_words(path):
    with pytest.raises(InputError) as caught:
        ProblemFile.open(path).build()
    (fault,) = caught.value.faults
    for word in json.loads(path.with_suffix(".json").read_text())["refuse"]:
        assert word in str(fault).removeprefix(str(path))


@pytest.mark.parametrize("path", SOLVED, ids=lambda path: path.stem)
def test_a_case_written_out_again_is_the_same_problem(path, build, content):
    source = ProblemFile.open(path)
    assert content(build(source.build_with_text()[1])) == content(source.build())
