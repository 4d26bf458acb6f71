"""Serves the OpenAPI schema."""

from functools import cache
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer, OpenApiYamlRenderer


class RenderedSchema(NamedTuple):
    content: bytes
    media_type: str


@cache
def _render_schema() -> dict[str, RenderedSchema]:
    """Both formats, generated once in a process: that takes about a second and depends only on the code."""
    document = SchemaGenerator().get_schema(request=None, public=True)
    return {
        "json": RenderedSchema(OpenApiJsonRenderer().render(document), OpenApiJsonRenderer.media_type),
        "yaml": RenderedSchema(OpenApiYamlRenderer().render(document), OpenApiYamlRenderer.media_type),
    }


@csrf_exempt  # So that a POST is refused for its method.
@require_safe
@vary_on_headers("Accept")
def schema(request: HttpRequest) -> HttpResponse:
    """YAML, or JSON by the Accept header or `?format=json`."""
    wanted = request.GET.get("format", request.headers.get("Accept", ""))
    file_format = "json" if "json" in wanted else "yaml"
    rendered = _render_schema()[file_format]
    return HttpResponse(rendered.content, content_type=rendered.media_type)
