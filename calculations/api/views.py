"""One function for each calculation. `@calculation` makes it a view, and lists it in VIEWS for `urls`."""

from collections.abc import Callable
from typing import Any

import orjson
from django.conf import settings
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from calculations import batch
from calculations.api import requests
from calculations.design import geometry, isolation, lookups, sweep
from calculations.design.answers import LinkAnswer
from calculations.design.link import compute_design, design_link
from calculations.drawing.diagram import link_diagram
from calculations.serializers import LinkSerializer, RequestSerializer, Values, to_request
from calculations.snapshot import current
from catalog.api.filters import refuse_unknown
from feedline.api.components import build_responses

EXAMPLE_LINK = {"frequency_ghz": 5.8, "configuration": "7+1", "length_a_m": 60, "length_b_m": 45}
BYTES = "application/octet-stream"  # Offered besides SVG, for which client generators have no type.
SVG = {(200, "image/svg+xml", BYTES): OpenApiTypes.BINARY}
VIEWS: dict[str, type[APIView]] = {}


class CalculationView(APIView):
    def perform_authentication(self, request: Request) -> None:
        """A calculation changes nothing. While reads are open it needs no session, and so no CSRF token either."""
        if "HTTP_AUTHORIZATION" in request.META or not settings.PUBLIC_READS:
            super().perform_authentication(request)


def calculation(route: str, serializer: type[RequestSerializer], example: Values) -> Callable:
    """Serves the decorated function at POST calculations/`route`/.

    The function gets the values that `serializer` has checked. It returns a dataclass, which is sent as JSON, or an
    HttpResponse with an SVG. Its name, docstring and return type go into the schema.
    """

    def register(solve: Callable[[Values], Any]) -> Callable[[Values], Any]:
        reader = serializer()  # It keeps no state, so one serves every request.
        answer_type = solve.__annotations__["return"]
        responses = SVG if answer_type is HttpResponse else build_responses(answer_type)

        class View(CalculationView):
            @extend_schema(
                operation_id=solve.__name__,
                description=solve.__doc__,
                request=serializer,
                responses=responses,
                examples=[OpenApiExample("Example", example, request_only=True)],
            )
            def post(self, request: Request) -> HttpResponse:
                if request.META.get("QUERY_STRING"):
                    refuse_unknown(request.query_params, ())
                result = solve(reader.read(request.data))
                if not isinstance(result, HttpResponse):
                    return HttpResponse(orjson.dumps(result), content_type="application/json")
                if request.headers.get("Accept") == BYTES:
                    result["Content-Type"] = BYTES
                return result

        VIEWS[route] = View
        return solve

    return register


@calculation("link", LinkSerializer, EXAMPLE_LINK)
def calculate_link(values: Values) -> LinkAnswer:
    """Picks the feeder, filter and circulator of a link, and returns its losses and bill of materials."""
    return design_link(current(), to_request(values))


@calculation("links", requests.LinksSerializer, {"links": [{"id": "north", **EXAMPLE_LINK}]})
def calculate_links(values: Values) -> batch.LinksAnswer:
    """Designs many links against one revision of the catalog. A bad row gets its own errors."""
    catalog = current()
    until = batch.deadline()
    results = [batch.design_row(catalog, row, until).result for row in values["links"]]
    return batch.LinksAnswer(results, catalog.revision)


@calculation("select", requests.SelectSerializer, {"frequency_ghz": 5.8})
def select_parts(values: Values) -> lookups.SelectAnswer:
    """Ranks the parts that suit a frequency."""
    limit = values.pop("limit")
    return lookups.select(current(), to_request(values), limit)


@calculation("feeder-loss", requests.FeederLossSerializer, {"feeder": "ep58", "frequency_ghz": 5.8, "length_m": 60})
def calculate_feeder_loss(values: Values) -> lookups.FeederLossAnswer:
    """The loss of one run of a named feeder."""
    return lookups.feeder_loss(current(), **values)


@calculation("branching", requests.BranchingSerializer, {"configuration": "7+1", "method": "signal_path"})
def calculate_branching(values: Values) -> lookups.BranchingAnswer:
    """The branching loss of a configuration, without choosing parts."""
    losses = values.pop("filter_loss_db", None), values.pop("circulator_loss_db", None)
    return lookups.branching(current(), to_request(values), *losses)


@calculation("sweep", requests.SweepSerializer, {"start_ghz": 5.4, "stop_ghz": 5.9, "points": 11, "length_a_m": 60})
def calculate_sweep(values: Values) -> sweep.SweepAnswer:
    """A design's loss from A to B against frequency, with its parts held fixed."""
    span = values.pop("start_ghz"), values.pop("stop_ghz"), values.pop("points")
    return sweep.sweep(current(), to_request(values), *span)


@calculation(
    "isolation",
    requests.IsolationSerializer,
    {"circulator": "ditom-5400-5900", "filter": "wainwright-4900-6000", "duplex_spacing_mhz": 300, "antenna_vswr": 1.1},
)
def calculate_isolation(values: Values) -> isolation.IsolationAnswer:
    """A circulator as an isolator, and the leakage from transmitter to receiver in a duplexer."""
    return isolation.isolation(current(), isolation.IsolationRequest(**values))


@calculation("diagram", requests.DiagramSerializer, EXAMPLE_LINK)
def draw_diagram(values: Values) -> HttpResponse:
    """An SVG block diagram of both stations of a link, with one path highlighted."""
    path = values.pop("path", None)
    return HttpResponse(link_diagram(compute_design(current(), to_request(values)), path), content_type="image/svg+xml")


@calculation(
    "coax",
    requests.CoaxSerializer,
    {
        "inner_conductor_diameter_mm": 18.6,
        "outer_conductor_diameter_mm": 40,
        "outer_conductor": "corrugated",
        "dielectric": "air",
        "frequency_ghz": 2,
        "impedance_ohm": 50,
    },
)
def calculate_coax(values: Values) -> geometry.CoaxAnswer:
    """A coaxial cable's impedance, attenuation and cutoff from its geometry."""
    return geometry.solve_coax(current(), **values)


@calculation("waveguide", requests.WaveguideSizeSerializer, {"shape": "rectangular", "a_mm": 100, "frequency_ghz": 2})
def calculate_waveguide(values: Values) -> geometry.WaveguideAnswer:
    """A waveguide's cutoff from its size or its size from its cutoff, and its wave at a frequency."""
    return geometry.solve_waveguide(**values)


@calculation("mismatch", requests.MismatchSerializer, {"vswr": 1.5})
def calculate_mismatch(values: Values) -> geometry.MismatchAnswer:
    """VSWR, return loss and reflection coefficient from any one of them, with the losses that follow."""
    return geometry.solve_mismatch(**values)
