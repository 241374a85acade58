from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from solutiongen.reading.schema import problem_schema

CASES = Path(__file__).parents[1] / "cases"
VALIDATOR = Draft7Validator(problem_schema())


def test_the_schema_is_a_schema():
    Draft7Validator.check_schema(problem_schema())


def test_every_solvable_case_is_valid():
    for path in set(CASES.glob("*/*.yaml")) - set(CASES.glob("refused/*")):
        VALIDATOR.validate(yaml.safe_load(path.read_text()))


@pytest.mark.parametrize("name", ["misspelt-key", "misspelt-support"])
def test_misspellings_are_invalid(name):
    assert not VALIDATOR.is_valid(yaml.safe_load((CASES / "refused" / f"{name}.yaml").read_text()))


def test_sets():
    assert VALIDATOR.is_valid({"title": "Midterm", "problems": [{"file": "a.yaml", "marks": 20}]})
    assert not VALIDATOR.is_valid({"problems": [{"marks": 20}]})


def test_an_empty_file_is_offered_the_keys_of_both_kinds():
    assert {"problems", "course", "instructions", "beam", "loads"} <= problem_schema()["properties"].keys()
    # Once a set's key is typed, what is missing is a set's too.
    (error,) = VALIDATOR.iter_errors({"course": "Structures"})
    assert {"required": ["problems"]} in error.validator_value


def test_the_starters_are_valid():
    for path in (Path(__file__).parents[2] / "solutiongen" / "cli" / "starters").glob("*.yaml"):
        VALIDATOR.validate(yaml.safe_load(path.read_text()))
