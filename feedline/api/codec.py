"""JSON in and out."""

import json
import re
from collections.abc import Iterable, Mapping
from typing import IO, Any

import orjson
from rest_framework import negotiation, parsers, renderers
from rest_framework.request import Request

from feedline import limits
from feedline.faults import Refusal
from feedline.i18n.text import Text

# A JSON string, or one that the end of the body cuts off. The possessive quantifiers rule out backtracking.
STRINGS = re.compile(rb'"(?:[^"\\]++|\\.)*+(?:"|\\?\Z)', re.DOTALL)
BRACES_TO_BRACKETS = bytes.maketrans(b"{}", b"[]")
NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))


def nests_too_deep(body: bytes) -> bool:
    """Judges by the brackets alone, so that no parser has to recurse into such a body."""
    if body.count(b"[") + body.count(b"{") <= limits.JSON_DEPTH:
        return False
    without_strings = STRINGS.sub(b"", body)
    brackets = without_strings.translate(BRACES_TO_BRACKETS, delete=NOT_BRACKETS)
    for _ in range(limits.JSON_DEPTH):
        brackets = brackets.replace(b"[]", b"")  # Each pass takes off the innermost level.
    # What is left is deeper levels, or brackets that never close.
    return b"[]" in brackets or brackets.count(b"[") > limits.JSON_DEPTH


def load_json(body: bytes) -> Any:
    if nests_too_deep(body):
        message = Text("The JSON is nested deeper than the limit of {limit} levels.", limit=limits.JSON_DEPTH)
        raise Refusal.of(None, "too_deep", message)
    try:
        return orjson.loads(body)
    except orjson.JSONDecodeError as error:
        try:
            # The standard parser lets NaN and infinity through, so that the field that holds one can be named.
            return json.loads(body.decode("utf-8-sig"))
        except ValueError:
            message = Text("This is not valid JSON: {cause}.", cause=str(error))
            raise Refusal.of(None, "parse_error", message, error.lineno) from None


class JSONParser(parsers.BaseParser):
    media_type = "application/json"

    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        return load_json(stream.read())


class JSONRenderer(renderers.BaseRenderer):
    media_type = "application/json"
    format = "json"
    charset = None

    def render(self, data: Any, media_type: str | None = None, context: Mapping[str, Any] | None = None) -> bytes:
        return b"" if data is None else orjson.dumps(data)


class OneFormat(negotiation.DefaultContentNegotiation):
    """Each route has one format, so no Accept header is refused."""

    def select_renderer(
        self, request: Request, renderers: Iterable[renderers.BaseRenderer], format_suffix: str | None = None
    ) -> tuple[renderers.BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type
