"""Edits that apply to the whole OpenAPI schema, in the order that the settings list.

Each hook takes the generated document and returns it.
"""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from feedline.api.components import COMPONENTS

Json = dict[str, Any]
NULL = {"type": "null"}
FIRST_TAG = {"name": "calculations", "description": "Start with `link`: it picks the parts and returns the losses."}


def _components(document: Json, requests: bool) -> Iterator[tuple[str, Json]]:
    """The object components of the requests, or else those of the answers."""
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
    """Makes the two alternatives of an optional URL exclude each other.

    drf-spectacular writes `oneOf` a URL and an empty string. A validator that ignores formats finds that "" matches
    both, and so refuses it.
    """
    for component in result["components"]["schemas"].values():
        for field in component.get("properties", {}).values():
            if {"type": "string", "maxLength": 0} in field.get("oneOf", ()):
                url = field["oneOf"][0]
                url["minLength"] = 1
    return result


def let_optional_fields_be_null(result: Json, **_: Any) -> Json:
    """In a JSON request null stands for absent, except in a PATCH, where it would mean "empty this field"."""
    for name, component in _components(result, requests=True):
        fields = component["properties"]
        is_upload = any(field.get("format") == "binary" for field in fields.values())
        if is_upload or name.startswith("Patched"):
            continue
        required = component.get("required", ())
        for field_name, field in fields.items():
            if field_name in required:
                continue
            type_name = name + field_name.title().replace("_", "")
            fields[field_name] = _allow_null(field, type_name, result["components"]["schemas"])
    return result


def _allow_null(field: Json, type_name: str, components: Json) -> Json:
    """The field's schema with null added. An enum moves into `components`, as `type_name`."""
    declared = field.get("type")
    types = declared if isinstance(declared, list) else [declared]
    if "null" in types or NULL in field.get("oneOf", ()):
        return field
    notes = {key: field.pop(key) for key in ("description", "default") if key in field}
    if "oneOf" in field:
        return {"oneOf": [*field["oneOf"], NULL], **notes}
    if "enum" in field:
        # Client generators number an enum inside a union. As a component it keeps the name that they give a plain one.
        components[type_name] = field
        return {"oneOf": [{"$ref": f"#/components/schemas/{type_name}"}, NULL], **notes}
    if "type" in field:
        return field | {"type": [*types, "null"], **notes}
    return {"oneOf": [*field.get("allOf", [field]), NULL], **notes}


def add_answers(result: Json, **_: Any) -> Json:
    """Adds the components that describe the answers' dataclasses."""
    schemas = result["components"]["schemas"] | deepcopy(COMPONENTS)
    result["components"]["schemas"] = dict(sorted(schemas.items()))
    return result


def put_calculations_first(result: Json, **_: Any) -> Json:
    """The API reference opens on the calculations, with `link` at the top."""
    calculations = "/api/v1/calculations/"

    def rank(path: str) -> int:
        if path.startswith(f"{calculations}link"):
            return 0
        if path.startswith(calculations):
            return 1
        return 2

    result["tags"] = [FIRST_TAG]
    result["paths"] = {path: result["paths"][path] for path in sorted(result["paths"], key=rank)}
    return result
