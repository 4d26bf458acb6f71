"""One spelling for characters that look alike."""

import re
import unicodedata

LONGEST_TEXT = 1000
# East Asian keyboards type ASCII's characters in full width.
NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans("【】〔〕〜", "[]()~")
SIGNS = str.maketrans({"℃": "°C", "℉": "°F", "º": "°", "˚": "°", "−": "-"})
SPLIT_SYMBOL = re.compile(r"(?<![\w-])(?:d b|[gmk] hz|k w|w/g)\b", re.IGNORECASE)


def narrow(text: str) -> str:
    """
    >>> narrow("１３．１（ｄＢ）")
    '13.1(dB)'
    """
    return text if text.isascii() else text.translate(NARROW)


def tidy(text: str) -> str:
    """With single spaces, one sign for degrees and for minus, and no space inside a unit's symbol."""
    text = " ".join(narrow(text[:LONGEST_TEXT]).split())
    text = unicodedata.normalize("NFC", text).translate(SIGNS)
    return SPLIT_SYMBOL.sub(lambda found: re.sub("[ /]", "", found[0]), text)


def folded(text: str) -> str:
    """In lower case and without accents. Each character keeps its place."""
    if not text.isascii():
        text = "".join(unicodedata.normalize("NFD", char.lower())[0] for char in text)
    return text.lower().replace("_", " ")
