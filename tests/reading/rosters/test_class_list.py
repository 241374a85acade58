import pytest

from solutiongen.model.faults import InputError
from solutiongen.reading.rosters.class_list import Student, read_roster

CLASS = (Student("007", "José Müller"), Student("012", "Ann Lee"))


@pytest.fixture
def read(tmp_path):
    def students(text, encoding="utf-8"):
        (tmp_path / "class.csv").write_bytes(text.encode(encoding))
        return read_roster(tmp_path / "class.csv")

    return students


@pytest.mark.parametrize(
    "text",
    [
        "id,name\n007,José Müller\n012,Ann Lee",
        "007,José Müller\n012,Ann Lee\n",
        "Structures II, autumn\r\n\r\nName;Student No.\r\nJosé Müller;007\r\n;\r\nAnn Lee;012\r\nTotal: 2",
        'sep=|\nNo|Roll No|Name\n1|="007"|José Müller\n2|\'012| "Ann  Lee" \n',
        "Surname\tName\tID\nMüller\tJosé\t007\nLee\tAnn\t012\n",
        "First name,Last name,ID number,Email address\nJosé,Müller,007,j@x.org\nAnn,Lee,012,a@x.org\n",
        "First name,Surname,ID number,Username\nJosé,Müller,,007\nAnn,Lee,,012\n",
        '"Last Name","First Name","Username","Student ID"\n'
        '"Müller","José","jm","007"\n"Lee","Ann","al","012"',
        "Student,ID,SIS User ID,Quiz (1)\n,,,Manual Posting\n    Points Possible,,,10\n"
        'José Müller,51,007,\nAnn Lee,52,012,9\n"Student, Test",53,,\n',
        "OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#007,Müller,José,#\n#012,Lee,Ann,#\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_exports(read, text, encoding):
    assert read(text, encoding) == CLASS


def test_names_stay_as_typed(read):
    assert [s.name for s in read('id,name\n1,"Nguyễn, Łukasz"\n2,=1+1')] == ["Nguyễn, Łukasz", "=1+1"]


def test_every_faulty_row_is_named(read):
    with pytest.raises(InputError) as caught:
        read("id,name\na1,Ann\nA1,Bo\n,Cy\n1.23E+07,Di\n5,Lee, Ed\n6,\n")
    words = ["also on line 2", "no ID", "spreadsheet", "more cells", "no name"]
    assert [(f.line, w in f.message) for f, w in zip(caught.value.faults, words, strict=True)] == [
        (line, True) for line in range(3, 8)
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("id,name\n", "no students"),
        ("name,group\nAnn,1\n", "IDs"),
        ('id,name\n1,"Ann\n2,Bo\n', ":2: a quote"),
        ("id,name\n" + "".join(f"{n},A\n" for n in range(5001)), ":5002: .* limit of 5000"),
    ],
    ids=["empty", "header only", "no IDs", "open quote", "too many"],
)
def test_lists_that_are_refused(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)
