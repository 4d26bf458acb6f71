"""Serves the material tables of the source chapter, which docs/method.md describes."""

from dataclasses import dataclass

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.snapshot import current
from catalog.api.filters import refuse_unknown
from feedline.api.components import build_responses
from feedline.rf import coax


@dataclass
class OuterConductor:
    """Ka, from table 4.1."""

    slug: str
    factor_min: float
    factor: float
    factor_max: float


@dataclass
class InnerConductor:
    """K, from table 4.2."""

    slug: str
    factor: float


@dataclass
class DielectricConstants:
    """Tables 4.3 and 4.4, as the catalog now has them. Null is for the caller to give."""

    slug: str
    permittivity: float | None
    loss_tangent: float | None


@dataclass
class Materials:
    """The tables behind the coax calculation."""

    outer_conductors: list[OuterConductor]
    inner_conductors: list[InnerConductor]
    dielectrics: list[DielectricConstants]


class MaterialsView(APIView):
    @extend_schema(operation_id="get_materials", responses=build_responses(Materials))
    def get(self, request: Request) -> Response:
        """The conductor factors and dielectric constants that `coax` uses."""
        refuse_unknown(request.query_params, ())
        outer_conductors = [OuterConductor(slug, *factors) for slug, factors in coax.OUTER_FACTORS.items()]
        inner_conductors = [InnerConductor(slug, factor) for slug, factor in coax.STRANDING_FACTORS.items()]
        dielectrics = [DielectricConstants(slug, *constants) for slug, constants in current().dielectrics.items()]
        return Response(Materials(outer_conductors, inner_conductors, dielectrics))
