"""What the OpenAPI schema says of every operation, beyond drf-spectacular's defaults."""

from typing import Any

from drf_spectacular.openapi import AutoSchema

from feedline.api.components import build_schema
from feedline.http.error_responses import Problem

Json = dict[str, Any]
ERRORS = {
    "400": "The request is malformed.",
    "401": "A valid token or session is needed.",
    "403": "The caller lacks the permission.",
    "404": "There is no such part, change, file or page.",
    "408": "The body came too slowly.",
    "409": "The catalog's present state does not allow it.",
    "412": "The ETag in If-Match is stale, or If-None-Match matches.",
    "413": "The request is past a stated limit.",
    "415": "The body has the wrong content type.",
    "422": "The request is valid but has no answer.",
    "429": "Too many requests.",
    "503": "The server is busy, or its database or disk fails.",
}


def header(description: str, kind: str = "string") -> Json:
    return {"schema": {"type": kind}, "description": description}


def response_headers(method: str, status: str, response: Json) -> Json:
    headers = {}
    if method == "GET" and status in ("200", "304"):
        headers["ETag"] = header("For If-None-Match.")
    if method == "GET" and "application/octet-stream" in response.get("content", ()):
        headers["Content-Disposition"] = header("The file's name.")
    if status == "201":
        headers["Location"] = header("The path of the new entry.")
    if status == "401":
        headers["WWW-Authenticate"] = header("Bearer.")
    if status in ("429", "503"):
        headers["Retry-After"] = header("The seconds to wait.", "integer")
    return headers | response.get("headers", {})


class Schema(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> Json | None:
        operation = super().get_operation(*args, **kwargs)
        if not operation:
            return None
        responses = operation["responses"]
        if self.method == "GET":
            etag = header("The ETag of an answer that you hold. If it is still current, the answer is 304.")
            operation.setdefault("parameters", []).append({"in": "header", "name": "If-None-Match", **etag})
            responses["304"] = {"description": "What you hold is current."}
        for status in self.error_statuses():
            content = {"application/problem+json": {"schema": build_schema(Problem)}}
            responses[status] = {"description": ERRORS[status], "content": content}
        for status, response in responses.items():
            if headers := response_headers(self.method, status, response):
                response["headers"] = headers
        return operation

    def error_statuses(self) -> list[str]:
        statuses = ["400", "401", "403", "429", "503"]
        if self.path.startswith("/api/v1/calculations/") and self.method == "POST":
            statuses.append("422")
        else:
            statuses.append("404")
        if self.method != "GET":
            statuses += ["408", "413", "415"]
            if "{slug}" in self.path:
                statuses += ["409", "412"]
        return sorted(statuses)

    def get_operation_id(self) -> str:
        """`list_cables`, `update_cable`: a verb and a noun, which become method names in generated clients."""
        action = getattr(self.view, "action", None)
        template = getattr(self.view, "operation_names", {}).get(action)
        if template is None:
            return super().get_operation_id()
        model = self.view.model  # type: ignore[attr-defined]
        return template.format(one=model._meta.model_name, many=model.family.replace("-", "_"))
