import pytest

from tests.support.importers import read_canvas, read_moodle


class Lecturer:
    """Writes quizzes of the desk's set, and imports them."""

    def __init__(self, desk):
        self.desk, self.out = desk, desk.folder / "out"

    def sets(self, problem, entry="marks: 10", more=""):
        self.desk.write("beam.yaml", problem)
        self.desk.write("quiz.yaml", f"title: Quiz\n{more}\nproblems:\n  - {{file: beam.yaml, {entry}}}\n")
        return self

    def run(self, platform, *arguments, count=1, status=0):
        self.result = self.desk.run("quiz", "--for", platform, "--count", count, *arguments, status=status)
        return self.result

    def moodle(self, *arguments, count=1):
        self.run("moodle", *arguments, count=count)
        return read_moodle(*sorted(self.out.glob("quiz-moodle*.xml")))

    def canvas(self, *arguments, count=1):
        self.run("canvas", *arguments, count=count)
        return read_canvas(self.out / "quiz-canvas.zip")

    def rows(self, *arguments):
        (question,) = self.moodle(*arguments)
        return question.rows()


@pytest.fixture
def lecturer(desk):
    return Lecturer(desk)
