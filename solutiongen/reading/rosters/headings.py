"""What a heading of a class list means, in the main European languages."""

# ruff: noqa: SIM905

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum, auto
from functools import lru_cache
from typing import NamedTuple


class Kind(IntEnum):
    # These can serve as IDs, and the better comes first.
    STUDENT_NUMBER = auto()
    ID = auto()
    LOGIN = auto()
    EMAIL = auto()
    ROW_NUMBER = auto()

    FULL = auto()
    NAME = auto()  # the whole name, or beside one half of it the other half
    FIRST = auto()
    MIDDLE = auto()
    LAST = auto()
    SECOND_LAST = auto()
    PERSON = auto()  # as in `Student`


# Terms are in lower case without spaces or accents, and the better comes first. One that ends in `?` is
# so common a word that it counts only alone, or with the words of _NEUTRAL.
_TERMS = {
    Kind.STUDENT_NUMBER: """
        studentid studentidnumber studentnumber studentno studentnum studentnr studentcode sid? idnumber
        idno sisuserid sisid orgdefinedid universityid matriculationnumber matricnumber matricno
        matrikelnummer matricula registrationnumber registrationno regnumber regno enrolmentnumber
        enrollmentnumber enrolmentno enrollmentno rollnumber rollno candidatenumber candidateno
        candidateid indexnumber indexno identificationnumber matriculationno admissionnumber admissionno
        matrikelnr matrikel matrnr mtknr idnummer idnr studentennummer studentnummer
        studienummer studienr numerodidentification numeroetudiant numerodetudiant noetudiant nodetudiant
        netudiant numetudiant codeetudiant matricule codepermanent numerodeid numeroid
        numerodeidentificacion numerodeidentificacao numerodidentificacio numerodeestudiante
        numerodeestudante numerodealumno numerodealuno numeromecanografico nia? niu? matricola
        codiceidentificativo numerindeksu nrindeksu numeralbumu nralbumu numerid numeridentyfikacyjny
        identifikacnicislo idcislo osobnicislo osobnecislo uco? neptunkod azonositoszam numaridentificator
        numarmatricol nrmatricol opiskelijanumero tunnistenumero ogrencino ogrencinumarasi idnumarasi
        kimliknumarasi vpisnastevilka idstevilka idbroj jmbag brojindeksa αριθμοςμητρωου αεμ? αριθμοςid
        индивидуальныйномер номерзачетнойкнижки ідентифікаційнийномер""",
    Kind.ID: """
        id? userid identifier? identifiant? identificador? identificativo? identifikator? azonosito?
        kennung? dni? codigo?""",
    Kind.LOGIN: """
        sisloginid loginid netid username login? loginname anmeldename benutzername nomdutilisateur
        nombredeusuario nomdusuari nomedeusuario nomedeutilizador nomeutente gebruikersnaam anvandarnamn
        brugernavn brukernavn kayttajatunnus nazwauzytkownika uzivatelskejmeno felhasznalonev
        numedeutilizator kullaniciadi ονομαχρηστη логин? имяпользователя""",
    Kind.EMAIL: """
        emailaddress email? mail? emailadresse emailadres adressedecourriel courriel? adresseemail
        direcciondecorreo correoelectronico correo? enderecodeemail indirizzoemail adresemail
        emailovaadresa epostadress epostadresse epost? epostaadresi eposta? sahkopostiosoite emailcim
        adresadeemail адресэлектроннойпочты""",
    Kind.ROW_NUMBER: "number? no? nr? nummer? numero? num?",
    Kind.FULL: """
        fullname studentname studentfullname nameofstudent names? displayname vollstandigername
        vorundnachname nomcomplet nombrecompleto nomecompleto nominativo volledigenaam fullstandigtnamn
        fuldenavn fulltnavn kokonimi celejmeno teljesnev numecomplet adsoyad adisoyadi tamadi
        ονοματεπωνυμο фио піб""",
    Kind.NAME: """
        name? nombre? nombres? nom? nome? naam? namn? navn? nimi? nev? jmeno? meno? nume? numele? ime? ad?
        adi? isim? ονομα? имя? імя?""",
    Kind.FIRST: """
        firstname firstnames givenname givennames forename forenames first? given? christianname fname
        vorname vornamen rufname prenom prenoms nombredepila primernombre primeironome nomeproprio
        voornaam voornamen roepnaam fornamn fornavn etunimi etunimet eesnimi imie imiona krestnijmeno
        krstnemeno keresztnev utonev prenume prenumele vardas vards voorletters?""",
    Kind.MIDDLE: "middlename middlenames middle? segundonombre tussenvoegsel tussenvoegsels voorvoegsel",
    Kind.LAST: """
        lastname surname familyname last? family? lastnames surnames lname nachname familienname zuname
        nomdefamille nomdusage nomusuel nomdenaissance nompatronymique apellido apellidos primerapellido
        apellidopaterno apellido1 cognom cognoms cognome sobrenome apelido apelidos ultimonome achternaam
        familienaam efternamn efternavn etternavn sukunimi perekonnanimi nazwisko prijmeni priezvisko
        vezeteknev csaladnev numedefamilie prezime priimek pavarde uzvards soyad soyadi soyisim επωνυμο
        επιθετο фамилия прізвище""",
    Kind.SECOND_LAST: "segundoapellido apellidomaterno apellido2 secondsurname segoncognom",
    Kind.PERSON: """
        student? candidate? participant? learner? etudiant? estudiante? alumno? aluno? estudante?
        studente? teilnehmer? teilnehmerin? studierende? opiskelija? ogrenci?""",
}
_NEUTRAL = frozenset(
    """student students s candidate participant learner pupil of the and your legal official registered
    des der und studierenden studenten de du d l la et etudiant e del y estudiante alumno a do da aluno
    estudante di dello studente van en i och og ja studenta ve ogrenci si""".split()
)
# With one of these, the name or number is somebody else's, or no person's.
_OTHERS = frozenset(
    """course module class section group team programme program degree school faculty department college
    institution campus assignment quiz test grade mark score total points status file project teacher tutor
    instructor lecturer advisor adviser supervisor marker grader parent guardian father mother emergency
    contact phone room city town country address preferred nick maiden previous former phonetic access
    kurs gruppe studiengang dozent betreuer cours groupe enseignant tuteur curso grupo profesor asignatura
    corso gruppo docente turma""".split()
)
_LONGEST_TERM = 5  # in words
_HALVES = {Kind.NAME, Kind.FIRST, Kind.LAST}


class Meaning(NamedTuple):
    kind: Kind
    loose: bool  # the heading has other words too
    rank: int


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ı", "i").replace("ł", "l"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


_KNOWN = {
    _folded(term.rstrip("?")): (kind, term.endswith("?"), rank)
    for kind, terms in _TERMS.items()
    for rank, term in enumerate(terms.split())
}


def words_of(heading: str) -> list[str]:
    heading = re.sub(
        r"(?<=\w) ?#$|(?<=\b[Nn])\.?[°º]", lambda m: " no" if "#" in m[0] else "o ", heading[:100]
    )
    return re.findall(r"[^\W\d_]+|\d+", _folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)))


def is_of_another(heading: str) -> bool:
    return not _OTHERS.isdisjoint(words_of(heading))


def looks_like_a_name(heading: str) -> bool:
    """A compound that no list could hold, such as `Teilnehmername`."""
    stems = (re.fullmatch(r"(.*?)s?(?:names?|naam|navn|namn|nimi)", word) for word in words_of(heading))
    return any(stem and stem[1] not in _OTHERS for stem in stems) and not is_of_another(heading)


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> Meaning | None:
    if "@" in heading:
        return None
    outside = _meaning(words_of(re.sub(r"\(.*\)|\[.*\]", "", heading[:100]).strip()))
    if outside and outside.kind == Kind.NAME:  # as in `Name (first)`
        words = set(words_of(heading))
        halves = {_KNOWN[word][0] for word in words & _KNOWN.keys()} & {Kind.FIRST, Kind.LAST}
        if len(halves) == 1:
            return outside._replace(kind=halves.pop())
    return outside


def _meaning(words: list[str]) -> Meaning | None:
    terms, others = _terms_in(words)
    if len(terms) > 1:
        terms = [term for term in terms if term[0] != Kind.PERSON] or terms
    if not terms or not _OTHERS.isdisjoint(others):
        return None
    kinds = {kind for kind, _, _ in terms}
    kind, common, rank = min(terms, key=lambda term: (term[1], term[0]))
    if common and not _NEUTRAL.issuperset(others):
        return None
    loose = len(terms) > 1 or not _NEUTRAL.issuperset(others)
    if len(kinds & _HALVES) > 1 or {Kind.FULL, Kind.LAST} <= kinds:  # as in `Nom et prénom`
        return Meaning(Kind.FULL, True, 0)
    if min(kinds) <= Kind.ROW_NUMBER < max(kinds):
        return None
    if kind == Kind.ROW_NUMBER and len(words) > 1:  # as in `Number of the student`
        return Meaning(Kind.ID, True, rank) if "students" not in words else None
    if loose and kind == Kind.STUDENT_NUMBER:  # it may be the title of an assignment
        return Meaning(Kind.LOGIN, True, rank)
    return Meaning(kind, loose, rank)


def _terms_in(words: list[str]) -> tuple[list[tuple[Kind, bool, int]], list[str]]:
    """The terms that runs of whole words spell, each as long as it can be, and the words left over."""
    terms, left, start = [], [], 0
    while start < len(words):
        for stop in range(min(len(words), start + _LONGEST_TERM), start, -1):
            if term := _KNOWN.get("".join(words[start:stop])):
                terms.append(term)
                break
        else:
            left.append(words[start])
        start = stop
    return terms, left
