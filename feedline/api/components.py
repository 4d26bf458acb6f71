"""Schema components derived from the dataclasses that the API sends, so that the two cannot drift apart."""

import dataclasses
import inspect
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

SCALARS = {str: "string", float: "number", int: "integer", bool: "boolean", NoneType: "null"}
COMPONENTS: dict[str, dict[str, Any]] = {}


def build_responses(answer: type) -> dict[int, dict[str, Any]]:
    """For `extend_schema(responses=...)`."""
    return {200: build_schema(answer)}


def build_schema(hint: Any, field_name: str = "") -> dict[str, Any]:
    """The JSON schema of a type hint. A dataclass becomes a component, and so does a Literal, under `field_name`."""
    if hint in SCALARS:
        return {"type": SCALARS[hint]}
    origin = get_origin(hint)
    arguments = get_args(hint)
    if origin is Annotated:
        inner, description, *_ = arguments
        return build_schema(inner, field_name) | {"description": description}
    if origin is list:
        [item] = arguments
        return {"type": "array", "items": build_schema(item, field_name)}
    if origin in (Union, UnionType):
        return _union_schema(arguments, field_name)
    if origin is Literal:
        return _register(field_name.title(), {"type": "string", "enum": list(arguments)})
    return _register(hint.__name__, _dataclass_schema(hint))


def _union_schema(members: tuple[Any, ...], field_name: str) -> dict[str, Any]:
    if all(member in SCALARS for member in members):
        return {"type": [SCALARS[member] for member in members]}
    return {"oneOf": [build_schema(member, field_name) for member in members]}


def _dataclass_schema(answer: Any) -> dict[str, Any]:
    fields = dataclasses.fields(answer)
    return {
        "type": "object",
        "description": inspect.cleandoc(answer.__doc__),
        "properties": {field.name: build_schema(field.type, field.name) for field in fields},
        "required": [field.name for field in fields if _is_always_sent(field)],
    }


def _is_always_sent(field: dataclasses.Field) -> bool:
    """A field that has a default and that the constructor does not set is sent only once it is set."""
    return field.init or field.default is dataclasses.MISSING


def _register(name: str, schema: dict[str, Any]) -> dict[str, Any]:
    """Adds the component, and returns a reference to it."""
    if COMPONENTS.setdefault(name, schema) != schema:
        raise ValueError(f"Two different schema components are named {name}.")
    return {"$ref": f"#/components/schemas/{name}"}
