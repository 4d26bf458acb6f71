"""What is declared about an option of a link. The serializer, the form, the sheet and the remedies read it."""

from dataclasses import dataclass, replace
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from feedline.i18n.text import Text
from feedline.rf.bounds import Bounds

Group = Literal[
    "names",
    "channels",
    "frequency",
    "configuration",
    "sites",
    "ports",
    "if_cable",
    "path",
    "runs",
    "branching",
    "figures",
    "limits",
    "parts",
]


@dataclass(frozen=True)
class Option:
    # Its place on the form. An option that a part can fail on a middle channel belongs in "limits" or "path":
    # see `carriers_to_check`.
    group: Group
    label: Text
    help: Text
    unit: str = ""
    bounds: Bounds | None = None
    # Whether it rules parts out, so that leaving it out can turn a refusal into an answer.
    # This is set for you in the groups "limits" and "parts".
    narrows: bool = False
    # Whether it gives channels or describes the station. With any value but its default, it makes the signal path
    # the default method.
    describes: bool = False
    # `collect_options` fills in the rest from the field's type and default.
    kind: type = str  # Of the value, or of each one in a list.
    many: bool = False  # Whether it takes a list.
    choices: tuple[str, ...] = ()
    default: object = None


def collect_options(request_type: type) -> dict[str, Option]:
    """The options of a named tuple whose fields are each `Annotated[type, Option(...)]`."""
    defaults = getattr(request_type, "_field_defaults", {})
    options = {}
    for name, annotation in request_type.__annotations__.items():
        value_type, declared = get_args(annotation)
        options[name] = _complete(declared, value_type, defaults.get(name))
    return options


def _complete(declared: Option, value_type: Any, default: object) -> Option:
    if get_origin(value_type) in (Union, UnionType):
        [value_type] = [member for member in get_args(value_type) if member is not NoneType]

    many = get_origin(value_type) is tuple
    if many:
        value_type, _ellipsis = get_args(value_type)

    choices = ()
    if get_origin(value_type) is Literal:
        choices = get_args(value_type)
        value_type = str

    narrows = declared.narrows or declared.group in ("limits", "parts")
    return replace(declared, kind=value_type, many=many, choices=choices, default=default, narrows=narrows)
