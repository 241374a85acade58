import codecs
import os

import pytest

from solutiongen.editor.folder import ChangedElsewhereError, Folder, NotSavedError


@pytest.fixture
def file(tmp_path):
    (tmp_path / "course").mkdir()
    path = tmp_path / "course" / "beam.yaml"
    path.write_text("title: first\n")
    return path


def save(folder, text):
    return folder.save(folder.opened, text, folder.read(folder.opened).version)


def test_a_save_gives_the_version_for_the_next(file):
    folder = Folder(file)
    folder.save("beam.yaml", "title: θ\n", save(folder, "title: second\n").version)
    assert file.read_text(encoding="utf-8") == "title: θ\n"
    assert list(file.parent.iterdir()) == [file]


def test_a_change_elsewhere_is_seen_even_with_the_same_size_and_time(file):
    folder, before = Folder(file), file.stat()
    version = folder.read("beam.yaml").version
    file.write_text("title: other\n")
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    with pytest.raises(ChangedElsewhereError):
        folder.save("beam.yaml", "title: mine\n", version)
    assert file.read_text() == "title: other\n"
    assert list(file.parent.iterdir()) == [file]


def test_a_file_made_elsewhere_after_the_start_is_not_written_over(tmp_path):
    folder = Folder(tmp_path / "new.yaml")
    version = folder.read("new.yaml").version
    (tmp_path / "new.yaml").write_text("theirs")
    with pytest.raises(ChangedElsewhereError):
        folder.save("new.yaml", "mine", version)
    assert (tmp_path / "new.yaml").read_text() == "theirs"


def test_a_file_that_has_gone_is_made_again(file):
    folder = Folder(file)
    version = folder.read("beam.yaml").version
    file.unlink()
    folder.save("beam.yaml", "mine", version)
    assert file.read_text() == "mine"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (codecs.BOM_UTF8 + "a: é\r\n".encode(), codecs.BOM_UTF8 + "a: é\r\nb: 2\r\n".encode()),
        ("a: é\n".encode("utf-16"), "a: é\nb: 2\n".encode()),
    ],
)
def test_a_file_keeps_its_line_ends_and_its_mark(file, before, after):
    file.write_bytes(before)
    folder = Folder(file)
    save(folder, folder.read("beam.yaml").text + "b: 2\n")
    assert file.read_bytes() == after


@pytest.mark.skipif(os.name == "nt", reason="links and permissions differ on Windows")
def test_a_link_stays_a_link_and_a_private_file_private(file, tmp_path):
    file.chmod(0o640)
    (link := tmp_path / "link.yaml").symlink_to(file)
    save(Folder(link), "second")
    assert (link.is_symlink(), file.read_text(), file.stat().st_mode & 0o777) == (True, "second", 0o640)


@pytest.mark.skipif(os.name == "nt", reason="links differ on Windows")
def test_a_new_file_is_not_written_through_a_link(file, tmp_path):
    (file.parent / "new.yaml").symlink_to(tmp_path / "outside.yaml")
    with pytest.raises(NotSavedError, match="exists already"):
        Folder(file).create("new", "text")
    assert not (tmp_path / "outside.yaml").exists()


@pytest.mark.parametrize(
    "name", ["", "..", "../up", "a/b", "a\\b", "C:b", ".hidden", "nul.yaml", "a\0", "a" * 300]
)
def test_a_new_name_is_a_plain_one(file, tmp_path, name):
    with pytest.raises(NotSavedError, match="cannot be a file's name"):
        Folder(file).create(name, "text")
    assert sorted(tmp_path.rglob("*")) == [file.parent, file]


def test_a_new_file_is_yaml_and_may_be_saved_again(file):
    folder = Folder(file)
    made = folder.create("poutre à 2.5 m", "one")
    folder.save(made.name, "two", made.version)
    assert (file.parent / "poutre à 2.5 m.yaml").read_text() == "two"


def test_no_other_file_of_the_folder_is_read_or_written(file):
    (other := file.with_name("other.yaml")).write_text("theirs")
    folder = Folder(file)
    assert folder.read("other.yaml").text == ""
    with pytest.raises(NotSavedError, match="exists already"):
        folder.create("other", "mine")
    with pytest.raises(NotSavedError, match="not open in this editor"):
        folder.save("other.yaml", "mine", Folder(other).read("other.yaml").version)
    assert other.read_text() == "theirs"
