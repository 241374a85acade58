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
