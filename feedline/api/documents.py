"""Serves the OpenAPI schema."""

from drf_spectacular.views import SpectacularAPIView
from rest_framework.negotiation import DefaultContentNegotiation


class SchemaView(SpectacularAPIView):
    """YAML, or JSON by the Accept header or `?format=json`."""

    content_negotiation_class = DefaultContentNegotiation
