"""From a path to text, whatever the editor or spreadsheet that saved it."""

from __future__ import annotations

import codecs
import re
import stat
import unicodedata
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from solutiongen.model.faults import Fault
from solutiongen.reading.report import Mistake, closest, quoted, refusal

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DOCUMENTS = {
    b"PK\x03\x04": "a spreadsheet or word-processor file",
    b"\xd0\xcf\x11\xe0": "a spreadsheet or word-processor file",
    b"%PDF": "a PDF",
    b"{\\rtf": "rich text",
}
_SPACES = dict.fromkeys([0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000, 0x0C, 0x85], " ")
_INVISIBLE = dict.fromkeys([0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF], "")
_FULL_WIDTH = {code + 0xFEE0: chr(code) for code in range(128) if chr(code).isalnum()}
_PLAIN = {**_SPACES, **_INVISIBLE, **_FULL_WIDTH, 0x2028: " ", 0x2029: " "}
_CODE_FENCE = re.compile(r"(?m)^```\w*$")
_UTF_8_LETTER = re.compile(rb"[\xc2-\xc5\xce\xcf][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")
# No Western language has four accented letters in a row, or a £ or ³ inside a word.
_OTHER_CODE_PAGE = re.compile(r"\ufffd|[^\x00-\x7f\xa0–—…·•]{4}|[£¥¯][a-z]|[a-z][³¹¿][a-z]")
_OR_NAME_IT = "or name its code page, as in --encoding windows-1250"
# One choice holds for every file of a run, however deep in a set file it is named.
_choice: ContextVar[tuple[str | None, Callable[[Fault], object]]] = ContextVar(
    "encoding", default=(None, lambda notice: warnings.warn(str(notice), UnicodeWarning, stacklevel=2))
)


@contextmanager
def assuming(encoding: str | None, warn: Callable[[Fault], object]) -> Iterator[None]:
    """Inside, a file that is not Unicode is read in `encoding`. Without one, `warn` hears of any doubt."""
    token = _choice.set((encoding, warn))
    try:
        yield
    finally:
        _choice.reset(token)


def is_encoding(name: str) -> bool:
    """Python's codecs include escapes and ciphers, in which no file is saved."""
    sample = b"a.b +-\\u0041\n"
    try:
        unicode = codecs.lookup(name).name.startswith(("utf-16", "utf-32"))
        return unicode or sample.decode(name) == sample.decode()
    except (LookupError, ValueError):
        return False


def read_text(path: str | Path, most_bytes: int, save_as: str) -> str:
    return text_of_file(read_bytes(path, most_bytes), str(path), save_as)


def read_bytes(path: str | Path, most_bytes: int) -> bytes:
    file = str(path)
    try:
        mode = Path(path).stat().st_mode
        if stat.S_ISDIR(mode):
            raise refusal(file, None, "this is a folder; name a file in it")
        with Path(path).open("rb") as stream:
            data = stream.read(most_bytes + 1)
    except FileNotFoundError:
        raise refusal(file, None, f"there is no such file; {_other_name(Path(path))}") from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise refusal(file, None, f"cannot be read ({cause}); check its name and permissions") from None
    if len(data) > most_bytes:
        raise refusal(
            file, None, f"the file is larger than the limit of {most_bytes // 10**6} MB; is it the right one?"
        )
    return data


def text_of_file(data: bytes, file: str, save_as: str, holds_names: bool = False) -> str:
    """A likely misreading is refused in a list of names, where it would be printed on people's papers."""
    for signature, kind in _DOCUMENTS.items():
        if data.startswith(signature):
            raise refusal(file, None, f"this is {kind}; save it as {save_as}")
    encoding, warn = _choice.get()
    try:
        text = _unicode(data)
    except Mistake as mistake:
        raise refusal(file, mistake.line, f"{mistake.message}; save it as {save_as}") from None
    try:
        if text is None and encoding:
            text = _in_code_page(data, encoding)
        elif text is None:
            text, doubt = _western(data, holds_names)
            if doubt:
                warn(Fault(file, doubt.line, f"{doubt.message}; save it as {save_as}, {_OR_NAME_IT}"))
    except Mistake as mistake:
        raise refusal(file, mistake.line, f"{mistake.message}; save it as {save_as}, {_OR_NAME_IT}") from None
    if "\0" in text.rstrip("\0"):
        raise refusal(file, None, f"this is not a text file, since it holds zero bytes; save it as {save_as}")
    return text


def tidied(text: str) -> str:
    """Text with one kind of line end and of space, accents composed, and no Markdown fence."""
    text = text.rstrip("\0\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", _CODE_FENCE.sub("", text).translate(_PLAIN))


def _unicode(data: bytes) -> str | None:
    """None if the file is in an old code page."""
    encoding = _marked_encoding(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding == "utf-8-sig":
            raise _mixed(data, error) from None
        if encoding:
            raise Mistake(f"the file starts as {encoding.upper()} but is damaged") from None
        return None


def _mixed(data: bytes, error: UnicodeDecodeError) -> Mistake:
    line = data.count(b"\n", 0, error.start) + 1
    return Mistake("a character on this line is not in UTF-8, unlike others in the file", line)


def _in_code_page(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise Mistake(f"a character on this line is not in {encoding}", line) from None


def _western(data: bytes, strict: bool) -> tuple[str, Mistake | None]:
    """The text as Windows-1252, and any doubt about that."""
    from solutiongen.reading.text.code_pages import doubt_of

    text = data.decode("cp1252", "replace")
    if "\0" in text.rstrip("\0"):
        return text, None
    if _UTF_8_LETTER.search(data):
        try:
            data.decode()
        except UnicodeDecodeError as error:
            raise _mixed(data, error) from None
    if found := _OTHER_CODE_PAGE.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise Mistake("the letters here are not in UTF-8, UTF-16 or Windows-1252, and would be garbled", line)
    if (doubt := doubt_of(text)) is None:
        return text, None
    cause = f"the file is not in UTF-8, and {quoted(doubt.word)} may be a misreading of its letters"
    if strict and doubt.widespread:
        raise Mistake(cause, doubt.line)
    return text, Mistake(cause, doubt.line)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:200]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def _other_name(path: Path) -> str:
    try:
        match = closest(path.name, sorted(entry.name for entry in path.parent.iterdir()))
    except OSError:
        match = None
    return f"did you mean `{match}`?" if match else "check its name and folder"
