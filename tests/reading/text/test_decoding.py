import pytest

import solutiongen
from solutiongen.model.faults import InputError
from solutiongen.reading.text.decoding import assuming, text_of_file

WESTERN = """José Müller, François Lefèvre, Geneviève Côté, Hélène Lévêque, Anaïs Benoît, Zoë Noël,
Loïc Lebœuf,
Søren Kjærgaard, Bjørn Øyvind Bøe, Åsa Löfgren, Väinö Jääskeläinen, Jürgen Größe, Íñigo Muñoz, Mª Ángeles,
João Gonçalves Simões, Inês Conceição, Niccolò Cantù, Mercè Agustí, Guðrún Þórsdóttir, Seán O’Brien,
MÜLLER, LEFÈVRE, Ève D’Angelo, N° étudiant, Nº, 5 kN/m², 2×10³, wL³/12, 30°, Slope–deflection, “Beam” A–B,
it’s 3½ m, £5, poutre à deux travées"""
OTHERS = {
    "cp1250": "Jiří, Dvořák, Černá, Němec, Kučera, Vlček, Krčma, Martinů, Naďa, Kubáň, Březina, "
    "Michał, Łukasz, "
    "Wiśniewski, Dąbrowski, Kamiński, Jędrzej, Żak, Szűcs, Győző, Petrović, Kovač, Đorđe, Ştefan, Mănescu",
    "cp1254": "Yılmaz, Şahin, Doğan, Ayşe, İpek, Aydın, Çağla",
    "cp1257": "Bērziņš, Šarūnas, Eglė, Rūta",
    "cp1251": "Ян, Ким, Иванов",
    "cp1253": "Ζωή, Νίκος",
    "cp932": "山田, 田中, 林, 佐藤, 鈴木, 高橋, 伊藤, 中村, 小林, 森, 原, ゆき",
    "gbk": "王, 李明, 张伟, 刘洋",
    "euc-kr": "김민, 이수, 박",
    "big5": "陳大, 林, 王明",
    "mac-roman": "José, Müller, Jörg, Muñoz, López, García",
    "cp850": "José, Müller, Jörg",
}


def read(text, encoding, assumed=None):
    """The text, and what was said of it."""
    said = []
    with assuming(assumed, said.append):
        try:
            return text_of_file(f"id,name\n1,{text}\n".encode(encoding), "f", "UTF-8", True)[10:-1], said
        except InputError as error:
            return None, error.faults


def test_western_text_passes_in_silence():
    for words in WESTERN.replace("\n", " ").split(", "):
        assert read(words, "cp1252") == (words, [])


@pytest.mark.parametrize(("encoding", "names"), OTHERS.items())
def test_a_single_name_in_another_code_page_is_never_garbled_in_silence(encoding, names):
    assert [name for name in names.split(", ") if not read(name, encoding)[1]] == []
    text, (fault,) = read(names, encoding)
    assert (text, fault.line) == (None, 2)
    assert "UTF-8" in fault.message
    assert "--encoding" in fault.message
    assert read(names, encoding, assumed=encoding) == (names, [])


def test_an_unusual_name_among_western_ones_only_brings_a_warning():
    text, (notice,) = read(f"Tõnu, {WESTERN}", "cp1252")
    assert text.startswith("Tõnu")
    assert "`Tõnu`" in notice.message


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_unicode_is_read_as_such_whatever_is_assumed(encoding):
    assert read("Jiří", encoding, assumed="cp1254") == ("Jiří", [])


def test_a_problem_file_in_doubt_still_opens(tmp_path):
    text = "title: Příčný řez\nbeam: {spans: [6], supports: [fixed, roller]}\nloads: [{member: AB, udl: 1}]"
    (tmp_path / "a.yaml").write_bytes(text.encode("cp1250"))
    with pytest.warns(UnicodeWarning, match="a.yaml:1: .*UTF-8"):
        solutiongen.load(tmp_path / "a.yaml")
    with assuming("cp1250", pytest.fail):
        assert solutiongen.load(tmp_path / "a.yaml").title == "Příčný řez"
