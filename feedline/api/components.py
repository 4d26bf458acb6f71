"""Schema components derived from the dataclasses that the API sends, so that the two cannot drift apart."""

import dataclasses
import inspect
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

SCALARS = {str: "string", float: "number", int: "integer", bool: "boolean", NoneType: "null"}
COMPONENTS: dict[str, dict[str, Any]] = {}


def response_of(answer: type) -> dict[int, dict[str, Any]]:
    """For `extend_schema(responses=...)`."""
    return {200: schema_of(answer)}


def schema_of(hint: Any, field_name: str = "") -> dict[str, Any]:
    origin, arguments = get_origin(hint), get_args(hint)
    if hint in SCALARS:
        return {"type": SCALARS[hint]}
    if origin is Annotated:
        return schema_of(arguments[0], field_name) | {"description": arguments[1]}
    if origin is list:
        return {"type": "array", "items": schema_of(arguments[0], field_name)}
    if origin in (Union, UnionType):
        if all(argument in SCALARS for argument in arguments):
            return {"type": [SCALARS[argument] for argument in arguments]}
        return {"oneOf": [schema_of(argument, field_name) for argument in arguments]}
    if origin is Literal:
        return _register(field_name.title(), {"type": "string", "enum": list(arguments)})
    properties = {field.name: schema_of(field.type, field.name) for field in dataclasses.fields(hint)}
    required = [field.name for field in dataclasses.fields(hint) if field.init]  # Any other is sent only once set.
    description = inspect.cleandoc(hint.__doc__)
    return _register(
        hint.__name__,
        {"type": "object", "description": description, "properties": properties, "required": required},
    )


def _register(name: str, schema: dict[str, Any]) -> dict[str, Any]:
    if COMPONENTS.setdefault(name, schema) != schema:
        raise ValueError(f"Two different schema components are named {name}.")
    return {"$ref": f"#/components/schemas/{name}"}
