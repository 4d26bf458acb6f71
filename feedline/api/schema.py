"""What the OpenAPI schema says beyond drf-spectacular's defaults."""

from copy import deepcopy
from typing import Any

from drf_spectacular.openapi import AutoSchema

from feedline.api.components import COMPONENTS, schema_of
from feedline.error_responses import Problem

ERRORS = {
    "400": "The request is malformed.",
    "401": "A valid token or session is needed.",
    "403": "The caller lacks the permission.",
    "404": "There is no such part, change, file or page.",
    "409": "The catalog's present state does not allow it.",
    "412": "The part has changed since the ETag in If-Match was read.",
    "413": "The request is past a stated limit.",
    "415": "The body has the wrong content type.",
    "422": "The request is valid but has no answer.",
    "429": "Too many requests: see Retry-After.",
    "503": "The database is busy or does not answer.",
}


class Schema(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        if operation := super().get_operation(*args, **kwargs):
            for status in self.error_statuses():
                response = {
                    "description": ERRORS[status],
                    "content": {"application/problem+json": {"schema": schema_of(Problem)}},
                }
                operation["responses"][status] = response
        return operation

    def error_statuses(self) -> list[str]:
        statuses = ["400", "401", "403", "429", "503"]
        if self.path.startswith("/api/v1/calculations/") and self.method == "POST":
            statuses.append("422")
        else:
            statuses.append("404")
        if self.method != "GET":
            statuses += ["413", "415"]
            if "{slug}" in self.path:
                statuses += ["409", "412"]
        return sorted(statuses)

    def get_operation_id(self) -> str:
        """`list_cables`, `update_cable`: a verb and a noun, which become method names in generated clients."""
        verb = getattr(self.view, "operation_names", {}).get(getattr(self.view, "action", None))
        if verb is None:
            return super().get_operation_id()
        model = self.view.model  # type: ignore[attr-defined]
        return verb.format(one=model._meta.model_name, many=model.family)


def finish(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    """Adds the components of the dataclasses, and says in the schema that requests take no unknown field."""
    for name, component in result["components"]["schemas"].items():
        if name.endswith("Request") and "properties" in component:
            component["additionalProperties"] = False
    result["components"]["schemas"] = dict(sorted((result["components"]["schemas"] | deepcopy(COMPONENTS)).items()))
    return result
