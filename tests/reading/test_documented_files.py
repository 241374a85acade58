import re
from pathlib import Path

import pytest
import yaml
from jsonschema import validate

from solutiongen.reading.schema import problem_schema
from solutiongen.reading.sets import read_set

DOCS = Path(__file__).parents[2] / "docs"
PAGE, SETS = ((DOCS / name).read_text(encoding="utf-8") for name in ("problem-files.md", "set-files.md"))
BLOCKS = re.findall(r"```yaml\n(.*?)```", PAGE + SETS, re.DOTALL)
LOADS = re.findall(r"`(\{(?:member|joint): .*?\})`", PAGE.partition("\n## Loads")[2].partition("\n## ")[0])


@pytest.mark.parametrize("text", BLOCKS, ids=lambda text: text.splitlines()[0])
def test_every_example_is_valid(tmp_path, beam, build, text):
    validate(yaml.safe_load(text), problem_schema())
    if "problems:" not in text:
        assert build(text).loads
        return
    for name in re.findall(r"\w+\.yaml", text):
        (tmp_path / name).write_text(beam())
    (tmp_path / "set.yaml").write_text(text)
    assert [entry.marks for entry in read_set(tmp_path / "set.yaml").entries] == [20, 30, None]


@pytest.mark.parametrize("load", LOADS)
def test_every_load_in_the_table_is_valid(beam, build, load):
    assert len(build(beam(load, extra="EI: 9000")).loads) == 1
