"""Pages of a list."""

from typing import Any

from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request

from feedline import limits
from feedline.faults import Refusal


class Pagination(PageNumberPagination):
    page_size = 50
    page_size_query_param = "page_size"
    page_size_query_description = f"Results on a page, at most {limits.PAGE_SIZE}."
    BOUNDS = {"page": 10**9, "page_size": limits.PAGE_SIZE}

    def get_page_size(self, request: Request) -> int | None:
        for name, most in self.BOUNDS.items():
            text = request.query_params.get(name, "1")
            is_short_number = text.isascii() and text.isdecimal() and len(text) < 12
            if not is_short_number or not 1 <= int(text) <= most:
                raise Refusal.of(name, "out_of_range", f"This must be a whole number from 1 to the limit of {most}.")
        return super().get_page_size(request)

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        parameters = super().get_schema_operation_parameters(view)
        for parameter in parameters:
            parameter["schema"] |= {"minimum": 1, "maximum": self.BOUNDS[parameter["name"]]}
        return parameters

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        link = {"type": ["string", "null"]}
        properties = {"count": {"type": "integer"}, "next": link, "previous": dict(link), "results": schema}
        return {"type": "object", "required": list(properties), "properties": properties}
