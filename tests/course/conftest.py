import csv
import shutil
from pathlib import Path

import pikepdf
import pytest
from click.testing import CliRunner

from solutiongen.cli.main import commands


class Desk:
    """A lecturer's folder, holding quiz.yaml and its one problem, beam.yaml."""

    def __init__(self, folder):
        self.folder = folder
        self.out = folder / "out" / "quiz"
        self.stored = Path(__file__).parent / "stored"
        for name in ("quiz.yaml", "beam.yaml"):
            shutil.copy(self.stored / name, folder)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def edit(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def roster(self, *rows):
        with (self.folder / "class.csv").open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows([("ID", "Name"), *rows])
        return "--roster", self.folder / "class.csv"

    def run(self, command, *arguments, status=0, file="quiz.yaml"):
        words = [command, self.folder / file, "-o", self.folder / "out", *arguments]
        result = CliRunner().invoke(commands, list(map(str, words)), catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    def files(self):
        paths = sorted((self.folder / "out").rglob("*"))
        return {
            path.relative_to(self.folder).as_posix(): path.is_file() and path.read_bytes() for path in paths
        }

    def rows(self, name="quiz"):
        with (self.folder / "out" / name / "answers.csv").open(encoding="utf-8-sig", newline="") as stream:
            return list(csv.DictReader(stream))

    @staticmethod
    def pages(path):
        """The text that each page shows, without spaces. The built-in fonts keep ASCII in its place."""
        texts = []
        with pikepdf.open(path) as pdf:
            for page in pdf.pages:
                runs = [operands[0] for operands, _ in pikepdf.parse_content_stream(page, "TJ")]
                text = b"".join(
                    bytes(part) for run in runs for part in run if isinstance(part, pikepdf.String)
                )
                # The minus sign and the decimal point of the mathematical fonts.
                texts.append(text.decode("latin-1").replace("\0", "-").replace(":", "."))
        return texts


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
