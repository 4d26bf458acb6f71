"""Bytes to text.

Statistical detectors need more text than a parts list has: charset-normalizer reads a short Portuguese file as
Central European and turns "padrão" into "padrăo". So a code page is accepted here only if it gives words that one
language could have written, and a tie is reported.
"""

import codecs
import re

from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.fences import remove_fence

MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
WESTERN = ["áàâãçéêíóôõúü", "áéíñóúü", "àâçéèêëîïôùûüœ", "äöüß", "àèéìòù", "åäöé", "æøåé"]
CENTRAL = ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"]
CYRILLIC = ["абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїє"]
CODE_PAGES = {"cp1252": WESTERN, "cp850": WESTERN, "mac_roman": WESTERN, "cp1250": CENTRAL, "cp1251": CYRILLIC}
SIGNS = set("°±µ×²³¼½¾®©™–—‘’“”„«»€£§ºªØΩ√·•…\xa0")
INSIDE_WORDS = set("–—’®™\xa0°")


def unicode_text(content: bytes) -> str | None:
    """The text, if the bytes are UTF-8, UTF-16 or UTF-32, with a byte-order mark or without."""
    encoding = next((name for mark, name in MARKS if content.startswith(mark)), "utf-8")
    head = content[:400]
    if encoding == "utf-8" and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding).lstrip("\ufeff")
    except UnicodeError:
        return None


def decode(content: bytes, encoding: str = "") -> tuple[str, list[Fault]]:
    """The text of a file, out of any code fence, with a warning if its code page had to be inferred."""
    text, warnings = _decode(content, encoding)
    return remove_fence(text), warnings


def _decode(content: bytes, encoding: str) -> tuple[str, list[Fault]]:
    if encoding:
        try:
            text = content.decode(encoding)
            text.encode()
        except (LookupError, ValueError):
            message = Text("The file cannot be read as {encoding}.", encoding=shorten(encoding))
            raise Refusal.of("encoding", "encoding", message) from None
        return text.lstrip("\ufeff"), []
    if (unicode := unicode_text(content)) is not None:
        return unicode, []
    words = [word for word in set(re.findall(rb"[A-Za-z\x80-\xff]+", content[:2_000_000])) if not word.isascii()]
    fitting = [page for page, alphabets in CODE_PAGES.items() if _reads_as_words(words, page, alphabets)]
    if "cp1252" in fitting or (not fitting and _reads_as_words(words, "cp1252", ["".join(WESTERN)])):
        fitting = ["cp1252"]  # What Excel writes in the Americas and Western Europe.
    readings = {content.decode(page, "replace"): page for page in fitting}
    if len(readings) != 1 or "\ufffd" in (text := next(iter(readings))):
        message = Text(
            "The file's encoding is unclear. Save it as UTF-8, or give the encoding, such as cp1252 or cp850."
        )
        first = re.search(rb"[\x80-\xff]", content)
        raise Refusal.of("file", "encoding", message, content.count(b"\n", 0, first.start() if first else 0) + 1)
    message = Text(
        "The file was read as {encoding}. If accents look wrong, give its encoding.", encoding=readings[text]
    )
    return text, [Fault("file", "encoding", message)]


def _reads_as_words(words: list[bytes], page: str, alphabets: list[str]) -> bool:
    letters: set[str] = set()
    for word in (word.decode(page, "replace") for word in words):
        for index, char in enumerate(word):
            before, after = word[index - 1 : index], word[index + 1 : index + 2]
            if char.isascii():
                continue
            if char in SIGNS:
                if before.isalpha() and after.isalpha() and char not in INSIDE_WORDS:
                    return False
            elif (char.isupper() and before.islower()) or (char.islower() and char != "ß" and after.isupper()):
                return False
            else:
                letters.add(char.lower())
        if not _has_the_shape_of_a_word(word, alphabets is CYRILLIC):
            return False
    return any(letters <= set(alphabet) for alphabet in alphabets)


def _has_the_shape_of_a_word(word: str, cyrillic: bool) -> bool:
    """Text in another script, read in the wrong code page, comes out as long runs of accents or in random case."""
    if not cyrillic:
        return not re.search(r"[^\x00-\x7f]{4}", word)
    return set(word) <= SIGNS or (
        not re.search("[A-Za-z]", word) and (word.islower() or word.isupper() or word.istitle())
    )
