import pytest

from solutiongen.model.faults import InputError
from solutiongen.reading.rosters.class_list import Student, read_roster
from solutiongen.reading.rosters.columns import Chosen

CLASS = (Student("007", "José Müller"), Student("012", "Ann Lee"))


@pytest.fixture
def read(tmp_path):
    def students(text, encoding="utf-8", **chosen):
        (tmp_path / "class.csv").write_bytes(text.encode(encoding))
        return read_roster(tmp_path / "class.csv", Chosen(**chosen)).students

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


@pytest.mark.parametrize(
    "header",
    [
        "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel",
        "Prénom de l'étudiant,NOM,N° étudiant,Nom du groupe",
        "Vorname,Nachname,ID-Nummer,E-Mail-Adresse",
        "Vorname,Name,Matr.-Nr.,Anmeldename",
        "Nombre,Apellido(s),Número de ID,Nombre de usuario",
        "Nome,Cognome,Codice identificativo,Indirizzo email",
        "Nome,Sobrenome,Número de identificação,Endereço de email",
        "Nom,Cognoms,Número ID,Grup",
        "Voornaam,Achternaam,Studentnummer,E-mailadres",
        "Förnamn,Efternamn,ID-nummer,E-postadress",
        "Etunimi,Sukunimi,Opiskelijanumero,Sähköpostiosoite",
        "Imię,Nazwisko,Nr albumu,Nazwa użytkownika",
        "Křestní jméno,Příjmení,Osobní číslo,E-mailová adresa",
        "Keresztnév,Vezetéknév,Neptun kód,E-mail cím",
        "Prenume,Nume,Număr matricol,Grupa",
        "ADI,SOYADI,Öğrenci No,E-posta",
        "Όνομα,Επώνυμο,Αριθμός Μητρώου,Τμήμα",
        "Имя,Фамилия,Индивидуальный номер,Адрес электронной почты",
        "FIRST_NAME_OF_STUDENT,FAMILY_NAME_OF_STUDENT,REGISTRATION_NUMBER,COURSE_NAME",
        "studentFirstName,studentLastName,studentId,courseId",
        "Legal first name,Surname as in passport,Current student number,Tutor surname",
        "Name (first),Name (last),Student #,Phone number",
        "Taufname,Nachname,ID,Kursname",
        "Gvn,Surname,ID,Last access",
    ],
)
def test_headings_in_other_languages_and_with_other_words(read, header):
    assert read(f"{header}\nJosé,Müller,007,x\nAnn,Lee,012,y\n") == CLASS


@pytest.mark.parametrize(
    "heading", ["Nom et prénom", "Apellidos y nombre", "Imię i nazwisko", "First and last name", "Adı Soyadı"]
)
def test_both_halves_in_one_column(read, heading):
    assert read(f"ID;{heading};Town\n007;José Müller;Bonn\n012;Ann Lee;Cork") == CLASS


def test_an_assignment_is_not_taken_for_the_ids(read):
    assert read("Name,ID,Student ID card check (12)\nJosé Müller,007,1\nAnn Lee,012,0") == CLASS


def test_initials_go_with_a_surname_alone(read):
    assert read("ID,Surname,Initials\n1,Lee,A.B.") == (Student("1", "A.B. Lee"),)
    assert read("ID,Name,Initials\n1,Ann Lee,AL") == (Student("1", "Ann Lee"),)


def test_a_half_is_not_added_to_a_whole_name(read):
    assert read("ID,Name,Surname\n007,José Müller,Müller\n012,Ann Lee,Lee") == CLASS


@pytest.mark.parametrize("heading", ["Tournament Points Grade", "Course name", "Filename", "Last access"])
def test_a_list_without_names(read, heading):
    assert read(f"Student ID,{heading}\n007,abc\n012,def") == (Student("007", ""), Student("012", ""))


@pytest.mark.parametrize(
    "text",
    [
        'Student,ID,Section\nJosé Müller,007,A\nAnn Lee,012,A\n"Student, Test",99,A',
        "LastName,FirstName,ID,SIS User ID\nMüller,José,1,007\nLee,Ann,2,012\nStudent,Test,3,",
        f"Student,SIS User ID,SIS Login ID\nJosé Müller,007,j\nAnn Lee,012,a\nProefpersoon,,{'a1' * 20}",
        "Name,Username,Student ID\nJosé Müller,j,007\nAnn Lee,a,012\nA Tutor,tutor_previewuser,",
        "OrgDefinedId,First Name,Last Name\n#007,José,Müller\n#012,Ann,Lee\n#9,ZZDemo,ZZStudent",
    ],
)
def test_test_accounts_are_skipped_with_a_notice(read, tmp_path, text):
    assert read(text) == CLASS
    (notice,) = read_roster(tmp_path / "class.csv").notices
    assert (notice.line, "no paper" in notice.message) == (4, True)


def test_a_lecturers_own_test_student_gets_a_paper(read):
    assert read("ID,Name\n1,Test Student") == (Student("1", "Test Student"),)


@pytest.mark.parametrize(
    ("header", "chosen"),
    [
        ("Roll\nKod;B;A;ID\n", {"id": "kod", "names": ("A", "B")}),
        ("Kod;B;A;C\n", {"id": "1", "names": ("3", "2")}),
        ("", {"id": "1", "names": ("3", "2")}),
        ("Kod;Surname;Forename;ID\n", {"id": "Kod"}),
        ("ID;B;A;Name\n", {"names": ("A", "B")}),
    ],
)
def test_chosen_columns(read, header, chosen):
    assert read(f"{header}007;Müller;José;x\n012;Lee;Ann;y", **chosen) == CLASS


@pytest.mark.parametrize("name", ["Cod", "0", "3"])
def test_a_chosen_column_that_is_not_there(read, name):
    with pytest.raises(InputError, match=r"no column .* --id-column .*`Kod` and `Name`"):
        read("Kod,Name\n1,Ann", id=name)


def test_names_stay_as_typed(read):
    assert [s.name for s in read('id,name\n1,"Nguyễn, Łukasz"\n2,=1+1')] == ["Nguyễn, Łukasz", "=1+1"]


def test_every_faulty_row_is_named(read):
    with pytest.raises(InputError) as caught:
        read("id,name\na1,Ann\nA1,Bo\nn/a,Cy\n1.23E+07,Di\n5,Lee, Ed\n6,\n")
    words = ["also on line 2", "no ID", "spreadsheet", "more cells", "no name"]
    assert [(f.line, w in f.message) for f, w in zip(caught.value.faults, words, strict=True)] == [
        (line, True) for line in range(3, 8)
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("id,name\n", "no students"),
        ("name,group\nAnn,1\n", "IDs.*--id-column.*--name-column"),
        ("id,name\n#N/A,Ann\n", ":2: .* error `#N/A`"),
        ('id,name\n1,"Ann\n2,Bo\n', ":2: a quote"),
        ("id,name\n" + "".join(f"{n},A\n" for n in range(5001)), ":5002: .* limit of 5000"),
    ],
    ids=["empty", "header only", "no IDs", "error", "open quote", "too many"],
)
def test_lists_that_are_refused(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)
