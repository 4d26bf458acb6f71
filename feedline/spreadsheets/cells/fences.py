"""The Markdown code fence around a table that was copied from a chat or a document."""

import re

# A spreadsheet program that saves such a file pads the fence's lines with separators.
OPENING = re.compile(r"(?P<blank_lines>\s*+)(?P<fence>`{3,}+|~{3,}+) *+[\w+./-]*+[ \t,;]*+(?=[\r\n])")
PADDING = " \t\r\n,;"


def remove_fence(text: str) -> str:
    """Empties the first and last lines if they are a fence, so that every other line keeps its number."""
    opening = OPENING.match(text)
    if not opening:
        return text
    fence = opening["fence"]
    rest = text[opening.end() :].rstrip(PADDING)
    inside = rest.rstrip(fence[0]).rstrip(" \t")
    if not rest.endswith(fence) or not inside.endswith(("\r", "\n")):
        return text
    return opening["blank_lines"].rstrip(" \t") + inside
