"""Import and export over HTTP."""

from typing import Any

from django.http import Http404, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog.api import filters
from catalog.exchange.exporter import export, models_for_kind
from catalog.exchange.importer import KINDS, ImportReport, import_file
from catalog.models import FAMILIES
from feedline import limits
from feedline.accounts.permissions import MayWrite
from feedline.api import fields
from feedline.api.components import build_responses
from feedline.faults import Refusal
from feedline.http.downloads import download
from feedline.spreadsheets.upload import ColumnChoice, Upload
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


def _require_known_kind(kind: str) -> None:
    if kind not in KINDS:
        raise Http404(f"The kinds are: {', '.join(KINDS)}.")


def _export_filter_parameters() -> list[OpenApiParameter]:
    """The filters of all families together, since one route exports them all."""
    by_name: dict[str, OpenApiParameter] = {}
    for model in FAMILIES.values():
        for parameter in filters.schema_parameters(model):
            merged = by_name.setdefault(parameter.name, parameter)
            if merged.enum and parameter.enum:
                merged.enum = list(dict.fromkeys([*merged.enum, *parameter.enum]))
    # Accessories have a filter `kind`, as the path does. A generated client cannot take two arguments of one name.
    by_name.pop(KIND.name, None)
    return list(by_name.values())


def _read_query_dry_run(request: Request) -> bool:
    filters.refuse_unknown(request.query_params, ["dry_run"])
    values, errors = ImportSerializer().check_fields(request.query_params, partial=True)
    if errors:
        raise serializers.ValidationError(errors)
    return values.get("dry_run", False)


def _read_import_form(request: Request) -> dict[str, Any]:
    given = dict(request.data.items())
    if "column" in given:  # It can be repeated, and `items` gives only the last value.
        given["column"] = [text for text in request.POST.getlist("column") if text != ""]
    return ImportSerializer().to_internal_value(given)


class ImportView(APIView):
    permission_classes = [MayWrite]
    parser_classes = [MultiPartParser]

    @extend_schema(
        operation_id="import_parts",
        parameters=[KIND, OpenApiParameter("dry_run", bool, description="As in the body. Either one is enough.")],
        request=ImportSerializer,
        responses=build_responses(ImportReport),
    )
    def post(self, request: Request, kind: str) -> Response:
        """Creates or updates parts from a file: all of it or, with every cause listed, none."""
        _require_known_kind(kind)
        dry_run_in_query = _read_query_dry_run(request)
        options = _read_import_form(request)
        dry_run_in_body = options.pop("dry_run", False)
        file = options.pop("file")
        columns = tuple(map(ColumnChoice.parse, options.pop("column", [])))
        upload = Upload(file.name, file.read(), columns=columns, **options)
        # Either place counts, so that a dry run is never taken for a real import.
        report, _changes = import_file(kind, upload, user=request.user, dry_run=dry_run_in_query or dry_run_in_body)
        return Response(report)


class ExportView(APIView):
    @extend_schema(
        operation_id="export_parts",
        parameters=[
            KIND,
            OpenApiParameter("file_format", str, enum=list(CONTENT_TYPES), default="csv"),
            *_export_filter_parameters(),
        ],
        responses={(200, "application/octet-stream"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, kind: str) -> HttpResponse:
        """A file that imports back unchanged. A family takes every filter of its list."""
        _require_known_kind(kind)
        query = request.query_params
        if kind not in FAMILIES:
            filters.refuse_unknown(query, ["file_format", *COMMON_FILTERS])
        selection = [filters.select_entries(model, query, ["file_format"]) for model in models_for_kind(kind)]
        file_format = query.get("file_format", "csv")
        if file_format not in CONTENT_TYPES:
            raise Refusal.of("file_format", "invalid_choice", f"Choose from: {', '.join(CONTENT_TYPES)}.")
        return download(export(kind, file_format, selection), f"{kind}.{file_format}", "application/octet-stream")
