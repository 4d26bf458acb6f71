"""Import and export over HTTP."""

from django.http import Http404, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog.api import filters
from catalog.exchange.exporter import export, models_of
from catalog.exchange.importer import KINDS, ImportReport, import_file
from catalog.models import FAMILIES
from feedline import limits
from feedline.accounts.permissions import MayWrite
from feedline.api import fields
from feedline.api.components import response_of
from feedline.faults import Refusal
from feedline.http.downloads import download
from feedline.spreadsheets.sheet import ColumnChoice, Upload
from feedline.spreadsheets.writing import CONTENT_TYPES

KIND = OpenApiParameter("kind", str, OpenApiParameter.PATH, enum=KINDS)
COMMON_FILTERS = ("frequency_ghz", "manufacturer", "search", "discontinued")


class ImportSerializer(fields.StrictSerializer):
    file = serializers.FileField(help_text="CSV, TSV, XLSX, XLS, ODS or JSON.")
    dry_run = serializers.BooleanField(default=False, help_text="Report what would change, and write nothing.")
    encoding = fields.String(
        required=False, allow_blank=True, max_length=40, help_text="Such as cp1252, if the file leaves it unclear."
    )
    decimal = fields.Choice(
        ["point", "comma"], required=False, allow_blank=True, help_text="If the numbers leave it unclear."
    )
    sheet = fields.String(
        required=False, allow_blank=True, max_length=100, help_text="If a workbook has several tables."
    )
    column = serializers.ListField(
        child=fields.String(max_length=400),
        required=False,
        max_length=limits.FILE_COLUMNS,
        help_text="What a column holds, by its heading or letter: HEADING=FIELD, HEADING=FIELD:UNIT, HEADING=:UNIT "
        "or HEADING=ignore. One form field for each.",
    )
    unit = fields.String(
        required=False,
        allow_blank=True,
        max_length=100,
        help_text="For columns whose headings state none, such as `MHz, dB/100 ft`.",
    )
    part = fields.String(
        required=False, allow_blank=True, max_length=200, help_text="The line that a table of points is for."
    )


def _known(kind: str) -> None:
    if kind not in KINDS:
        raise Http404(f"The kinds are: {', '.join(KINDS)}.")


def _every_filter() -> list[OpenApiParameter]:
    """Of all families together, since one route serves them all."""
    found: dict[str, OpenApiParameter] = {}
    for parameter in (each for model in FAMILIES.values() for each in filters.parameters_of(model)):
        first = found.setdefault(parameter.name, parameter)
        if first.enum and parameter.enum:
            first.enum = list(dict.fromkeys([*first.enum, *parameter.enum]))
    return [parameter for name, parameter in found.items() if name != KIND.name]  # Clients cannot have it twice.


class ImportView(APIView):
    permission_classes = [MayWrite]
    parser_classes = [MultiPartParser]

    @extend_schema(
        operation_id="import_parts",
        parameters=[KIND, OpenApiParameter("dry_run", bool, description="As in the body. Either one is enough.")],
        request=ImportSerializer,
        responses=response_of(ImportReport),
    )
    def post(self, request: Request, kind: str) -> Response:
        """Creates or updates parts from a file: all of it or, with every cause listed, none."""
        _known(kind)
        filters.refuse_unknown(request.query_params, ["dry_run"])
        # Asked for in either place, a dry run must never be taken for the real thing.
        in_query, errors = ImportSerializer().check_fields(request.query_params, partial=True)
        if errors:
            raise serializers.ValidationError(errors)
        given = dict(request.data.items())
        if "column" in given:
            given["column"] = [text for text in request.POST.getlist("column") if text != ""]
        values = ImportSerializer().to_internal_value(given)
        values["columns"] = tuple(map(ColumnChoice.parse, values.pop("column", [])))
        dry_run = values.pop("dry_run", False) | in_query.get("dry_run", False)
        file = values.pop("file")
        report, _ = import_file(kind, Upload(file.name, file.read(), **values), user=request.user, dry_run=dry_run)
        return Response(report)


class ExportView(APIView):
    @extend_schema(
        operation_id="export_parts",
        parameters=[
            KIND,
            OpenApiParameter("file_format", str, enum=list(CONTENT_TYPES), default="csv"),
            *_every_filter(),
        ],
        responses={(200, "application/octet-stream"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, kind: str) -> HttpResponse:
        """A file that imports back unchanged. A family takes every filter of its list."""
        _known(kind)
        query = request.query_params
        if kind not in FAMILIES:
            filters.refuse_unknown(query, ["file_format", *COMMON_FILTERS])
        selection = [filters.filtered(model, query, ["file_format"]) for model in models_of(kind)]
        if (file_format := query.get("file_format", "csv")) not in CONTENT_TYPES:
            raise Refusal.of("file_format", "invalid_choice", f"Choose from: {', '.join(CONTENT_TYPES)}.")
        return download(export(kind, file_format, selection), f"{kind}.{file_format}", "application/octet-stream")
