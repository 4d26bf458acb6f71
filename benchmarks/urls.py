from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from feedline.urls import urlpatterns as own


class BareView(APIView):
    """The baseline: no serializer and no database."""

    def post(self, request: Request) -> Response:
        return Response({name: request.data[name] for name in ("frequency_ghz", "configuration", "length_a_m")})


urlpatterns = [path("api/echo/", BareView.as_view()), *own]
