"""Whether bytes that are not UTF-8 can be trusted as Windows-1252.

Nothing in a file says which code page it is in, and a few names are too little for statistics. But the
same byte is `ø` in Oslo and `ř` in Prague, and the two never stand in the same place in a word.
"""

from __future__ import annotations

import re
from typing import NamedTuple

_VOWEL = "[aeiouyáéíóúäöü]"
_CONSONANT = "[b-df-hj-np-tv-xzç]"
# Where Western languages put each character, and what its byte would be if it stood elsewhere.
_WESTERN = re.compile(
    rf"""(?ix)
      [áàâäåéíîóôöúüßÿ]                                         # the same in other code pages, or rare there
    | ç(?!{_CONSONANT}{{2}})                                    # ē
    | (?<![aeoyáí])è(?={_CONSONANT}{{1,3}}(?:e|ia\b)|s\b) | (?<!{_VOWEL})è\b    # č
    | ê(?=[snm]?\b|a|ts?\b|t[er]|[mn][eic]|ch|que|[lvp]e)       # ę
    | (?<={_VOWEL})ë                                            # ė
    | (?<!{_VOWEL})ì\b | (?<=[ot])ù\b | (?<=[pg]i)ù\b           # ě ů
    | (?<=[aeou])ï(?![aáou]|\b)                                 # ď
    | (?<!{_VOWEL})ò(?!{_VOWEL}) | (?<=[cpr]i)ò\b               # ň
    | (?<!{_VOWEL})[øæ](?![aiouáéí]|e\B)                       # ř ć
    | ñ(?={_VOWEL}) | ã(?=[oe]) | õ(?=e) | œ(?=[ui])            # ń ă ő ś
    | (?<=o)û | û(?=(?:|te?|re?|l[eé]\w*)s?\b)                  # ű ū
    | (?<={_VOWEL})[šž] | [šž](?={_VOWEL}|[tkp])                # ö and é on an old Mac
    | (?<![a-z]{{3}})[¹²³](?![a-z]{{2}}) | (?<![a-z]{{2}})[¼½¾ºª](?![a-z]{{2}})    # ą ł ľ ş
    | (?<![a-z])[¿¡] | £(?![a-z])                                       # ż Ł
    | (?<![a-z])[“‘„«µ] | [”’“‘»…](?![a-z]) | (?<![a-z]{{3}})[’´] | ’(?=(?:s|t|d|re|ll|ve|[aeiouh]\w+)\b)
    | (?<![a-z])[–—] | [–—](?-i:(?![a-z])) | (?<=[a-z]{{4}})[–—](?=[a-z]{{3}})     # ñ and ó on an old Mac
    | [\xa0\xad°×·÷±§©®€•™‰]
    """
)
# Icelandic has these bytes where Turkish has ğ, ş and ı, but Turkish has no acute accents.
_ICELANDIC_LETTERS, _ICELANDIC = "ðþýÐÞÝ", re.compile(r"(?i)[áíóú]|sson\b")
# Another alphabet comes out as a run of accents, or with capitals and quotation marks inside its words.
_NOT_LATIN = re.compile(
    r"[À-ÖØ-öø-ÿ]{4}|^\W*[À-ÖØ-öø-ÿ]{2,}\W*$|[a-zà-öø-ÿ][À-ÖØ-ÞŠŽŒ]|^(?:[‘’“”•–—™šœžŠŒŽ][@-ü]){2}$"
    r"|^[‘’”•–—™°·±§©®][À-ÿ]|[À-ÿ][°·±§©®][À-ÿ°-¿]|[À-ÿ]{2}[°·±§©®]|^[¹²³¼½¾ºª][À-ÿ]|^[¹ºª][A-Z]|Ÿ[a-z]"
)
_WORD = re.compile(r"[^\x00-@\xa0]+")


class Doubt(NamedTuple):
    line: int
    word: str  # the first that is in doubt
    widespread: bool  # rather than an unusual name or two among many Western ones


def doubt_of(text: str) -> Doubt | None:
    """`text` has been decoded as Windows-1252."""
    icelandic_file = "dóttir" in text
    doubtful: list[tuple[int, str]] = []
    accented = 0
    for number, line in enumerate(text.splitlines(), 1):
        if not line.isascii():
            allowed = _ICELANDIC_LETTERS if icelandic_file or _ICELANDIC.search(line) else ""
            words = [word for word in _WORD.findall(line) if not word.isascii()]
            accented += len(words)
            doubtful += [(number, word) for word in words if not _is_western(word, allowed)]
    if not doubtful:
        return None
    return Doubt(*doubtful[0], widespread=len(doubtful) > 1 and 4 * len(doubtful) >= accented)


def _is_western(word: str, allowed: str) -> bool:
    return not _NOT_LATIN.search(word) and all(
        character.isascii() or character in allowed or _WESTERN.match(word, place)
        for place, character in enumerate(word)
    )
