"""Serves the OpenAPI schema."""

from functools import cache

from django.http import HttpRequest, HttpResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer, OpenApiYamlRenderer


@cache
def _rendered() -> dict[bool, tuple[bytes, str]]:
    """Generated once in a process, since it takes about a second and depends only on the code."""
    schema = SchemaGenerator().get_schema(request=None, public=True)
    renderers = {True: OpenApiJsonRenderer(), False: OpenApiYamlRenderer()}
    return {as_json: (renderer.render(schema), renderer.media_type) for as_json, renderer in renderers.items()}


@csrf_exempt  # So that a POST is refused for its method.
@require_safe
@vary_on_headers("Accept")
def schema(request: HttpRequest) -> HttpResponse:
    """YAML, or JSON by the Accept header or `?format=json`."""
    content, media_type = _rendered()["json" in request.GET.get("format", request.headers.get("Accept", ""))]
    return HttpResponse(content, content_type=media_type)
