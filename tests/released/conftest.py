import shutil

import pytest

from tests.released.using import PROBLEMS, STORED


@pytest.fixture
def desk(tmp_path):
    """A folder with the stored problems, and the exam that was written from them."""
    shutil.copytree(PROBLEMS, tmp_path / "problems")
    shutil.copytree(STORED / "exam", tmp_path / "exam")
    return tmp_path
