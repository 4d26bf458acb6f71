"""Replaces cells in the XML of an XLSX file, for `marks`.

calamine reads XML that is not well formed, as some programs write it. So this uses patterns, and not a parser.
"""

import re
from collections.abc import Callable
from html import unescape

Attributes = dict[str, str]

PREFIX = rb"(?:[\w.-]++:)?"
NOT_MARKUP = rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)"
ATTRIBUTES = rb"""(?:[^<>"']++|"[^"]*+"|'[^']*+')*+"""
TAG_REST = rb"(?=[\s/>])(%b)>" % ATTRIBUTES
ATTRIBUTE = re.compile(rb"""(?<![\w:.-])([\w:.-]++)\s*+=\s*+(["'])(.*?)\2""", re.DOTALL)
SHEET_DATA = re.compile(rb"sheetData[\s>]")
NUMBER_FORMAT = re.compile(rb"<%bnumFmt%b" % (PREFIX, TAG_REST))
CELL_STYLES = re.compile(rb"<%bcellXfs[\s>].*?(?:</%bcellXfs|\Z)" % (PREFIX, PREFIX), re.DOTALL)
STYLE = re.compile(rb"<%bxf%b" % (PREFIX, TAG_REST))
HAS_ERROR_TYPE = rb"""(?=[^<]*\bt\s*+=\s*+["']e["'])"""
HAS_NO_PLAIN_VALUE = rb"(?![^<>]*+>(?:<f[^<]*+(?:</f>)?)?<v>[^<\s])"
HAS_STYLE = rb"""(?=[^<]*\bs\s*+=\s*+["'](?:%b)["'])"""
FORMULA = re.compile(rb"<%bf[\s/>]" % PREFIX)
VALUE = re.compile(rb"<%b(?:is[\s/>]|v(?:\s[^<>]*+)?(?<!/)>\s*+(?!</)\S)" % PREFIX)
NUMBER = re.compile(rb"<%bv(?:\s[^<>]*+)?>\s*+[-+.\d]" % PREFIX)
TEXT_VALUE = re.compile(rb"<%b(?:is|v)[\s/>]" % PREFIX)  # Empty text is a result too.
# A sheet with none of these has no error and no formula. Each starts with a rare letter, which makes it quick to find.
SIGNS_OF_NO_VALUE = [re.compile(rb"""e["'](?<=["']..)"""), re.compile(rb"f(?<=[<:]f)[\s/>]")]
# A module of Excel 5 macros is listed as a tab with no part, for which calamine refuses the whole workbook.
MODULE_TAB = re.compile(rb"""<%bsheet\s[^<>]*?:id=(?:""|'')[^<>]*+(?<=/)>""" % PREFIX)


def is_sheet(part: bytes) -> bool:
    return bool(SHEET_DATA.search(part))


def drop_module_tabs(part: bytes) -> bytes:
    return MODULE_TAB.sub(b"", part) if b"sheetId" in part else part


def read_formats(part: bytes) -> list[str]:
    """The code of each cell style's number format. It is empty for a built-in one."""
    cell_styles = CELL_STYLES.search(part)
    if not cell_styles:
        return []
    formats = map(_parse_attributes, NUMBER_FORMAT.findall(part))
    codes = {item.get("numFmtId"): item.get("formatCode", "") for item in formats}
    styles = map(_parse_attributes, STYLE.findall(cell_styles[0]))
    return [codes.get(style.get("numFmtId"), "") for style in styles]


def replace_errors(sheet: bytes, text: str) -> bytes:
    """Puts `text` in each cell that has an error, or a formula with no stored result."""
    if not any(sign.search(sheet) for sign in SIGNS_OF_NO_VALUE):
        return sheet
    condition = rb"(?:%b|%b)" % (HAS_ERROR_TYPE, HAS_NO_PLAIN_VALUE)
    return _replace_cells(sheet, condition, lambda tag, content: text if _lacks_value(tag, content) else None)


def replace_styled(sheet: bytes, texts: dict[int, str]) -> bytes:
    """Puts the text for its style in each cell that has a number and one of these styles."""
    by_attribute = {str(style): text for style, text in texts.items()}
    condition = HAS_STYLE % "|".join(by_attribute).encode()

    def choose_text(attributes: Attributes, content: bytes) -> str | None:
        return by_attribute.get(attributes.get("s", "")) if NUMBER.search(content) else None

    return _replace_cells(sheet, condition, choose_text)


def _parse_attributes(tag: bytes) -> Attributes:
    return {name.decode(): unescape(value.decode(errors="replace")) for name, _, value in ATTRIBUTE.findall(tag)}


def _lacks_value(attributes: Attributes, content: bytes) -> bool:
    if attributes.get("t") == "e":
        return True
    result = TEXT_VALUE if attributes.get("t") == "str" else VALUE
    return bool(FORMULA.search(content)) and not result.search(content)


def _replace_cells(sheet: bytes, condition: bytes, choose_text: Callable[[Attributes, bytes], str | None]) -> bytes:
    """`condition` looks ahead from the name of a cell's element, and spares most cells the call of `choose_text`."""
    content = rb"(?:[^<]++|%b|<(?!/?%bc[\s/>]))*+" % (NOT_MARKUP, PREFIX)
    start = rb"<%bc(?=[\s/>])%b(?P<tag>%b)" % (PREFIX, condition, ATTRIBUTES)
    cell = rb"%b(?:(?<=/)>|>(?P<content>%b)</[^<>]++>)" % (start, content)

    def replace(found: re.Match[bytes]) -> bytes:
        if found["tag"] is None:
            return found[0]
        attributes = _parse_attributes(found["tag"])
        text = choose_text(attributes, found["content"] or b"")
        if text is None:
            return found[0]
        place = f' r="{attributes["r"]}"' if "r" in attributes else ""
        escaped = "".join(f"&#{ord(char)};" for char in text)  # Right in any encoding.
        return f'<c{place} t="str"><v>{escaped}</v></c>'.encode()

    return re.sub(NOT_MARKUP + b"|" + cell, replace, sheet, flags=re.DOTALL)
