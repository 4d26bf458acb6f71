"""What holds for the whole schema. Each hook takes the generated document and returns it."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from feedline.api.components import COMPONENTS

Json = dict[str, Any]
NULL = {"type": "null"}
FIRST_TAG = {"name": "calculations", "description": "Start with `link`: it picks the parts and returns the losses."}


def _components(document: Json, requests: bool) -> Iterator[tuple[str, Json]]:
    for name, component in list(document["components"]["schemas"].items()):
        if "properties" in component and name.endswith("Request") == requests:
            yield name, component


def refuse_unknown_fields(result: Json, **_: Any) -> Json:
    for _name, component in _components(result, requests=True):
        component["additionalProperties"] = False
    return result


def require_every_answered_field(result: Json, **_: Any) -> Json:
    """An answer leaves no field out: what is not known is null or empty."""
    for _name, component in _components(result, requests=False):
        component["required"] = list(component["properties"])
    return result


def let_urls_be_blank(result: Json, **_: Any) -> Json:
    """drf-spectacular writes "either a URL or empty", and to a validator that ignores formats "" is both."""
    for component in result["components"]["schemas"].values():
        for field in component.get("properties", {}).values():
            if {"type": "string", "maxLength": 0} in field.get("oneOf", ()):
                field["oneOf"][0]["minLength"] = 1
    return result


def let_optional_fields_be_null(result: Json, **_: Any) -> Json:
    """In a JSON request null stands for absent, except in a PATCH, where it would mean "empty this field"."""
    for name, component in _components(result, requests=True):
        fields = component["properties"]
        is_upload = any(field.get("format") == "binary" for field in fields.values())
        if is_upload or name.startswith("Patched"):
            continue
        for field_name in [field_name for field_name in fields if field_name not in component.get("required", ())]:
            type_name = name + field_name.title().replace("_", "")
            fields[field_name] = _or_null(fields[field_name], type_name, result["components"]["schemas"])
    return result


def _or_null(field: Json, type_name: str, components: Json) -> Json:
    types = field["type"] if isinstance(field.get("type"), list) else [field.get("type")]
    if "null" in types or NULL in field.get("oneOf", ()):
        return field
    notes = {key: field.pop(key) for key in ("description", "default") if key in field}
    if "oneOf" in field:
        return {"oneOf": [*field["oneOf"], NULL], **notes}
    if "enum" in field:  # Under the name that client generators give it in place. In a union they would number it.
        components[type_name] = field
        return {"oneOf": [{"$ref": f"#/components/schemas/{type_name}"}, NULL], **notes}
    if "type" in field:
        return field | {"type": [*types, "null"], **notes}
    return {"oneOf": [*field.get("allOf", [field]), NULL], **notes}


def add_answers(result: Json, **_: Any) -> Json:
    """The components of the dataclasses."""
    result["components"]["schemas"] = dict(sorted((result["components"]["schemas"] | deepcopy(COMPONENTS)).items()))
    return result


def put_calculations_first(result: Json, **_: Any) -> Json:
    """The reference opens on them, with `link` at the top."""
    calculations = "/api/v1/calculations/"

    def place(path: str) -> tuple[bool, bool]:
        return not path.startswith(calculations), not path.startswith(f"{calculations}link")

    result["tags"] = [FIRST_TAG]
    result["paths"] = {path: result["paths"][path] for path in sorted(result["paths"], key=place)}
    return result
