"""What is declared about an option of a link. The serializer, the form, the sheet and the remedies read it."""

from dataclasses import dataclass, replace
from types import NoneType, UnionType
from typing import Literal, Union, get_args, get_origin

from feedline.i18n.text import Text
from feedline.rf.bounds import Bounds

Group = Literal[
    "names",
    "channels",
    "frequency",
    "configuration",
    "sites",
    "path",
    "runs",
    "branching",
    "figures",
    "limits",
    "parts",
]


@dataclass(frozen=True)
class Option:
    group: Group
    label: Text
    help: Text
    unit: str = ""
    bounds: Bounds | None = None
    narrows: bool = False  # Whether leaving it out can turn a refusal into an answer, as for any limit or named part.
    describes: bool = False  # Whether it gives channels or describes the station, and so implies the signal path.
    # The rest is read off the field's type and default.
    kind: type = str
    many: bool = False
    choices: tuple[str, ...] = ()
    default: object = None


def options_of(request: type) -> dict[str, Option]:
    """The options of a named tuple whose fields are each `Annotated[type, Option(...)]`."""
    defaults = getattr(request, "_field_defaults", {})
    return {name: _completed(hint, defaults.get(name)) for name, hint in request.__annotations__.items()}


def _completed(annotated: object, default: object) -> Option:
    hint, option = get_args(annotated)
    if get_origin(hint) in (Union, UnionType):
        [hint] = (member for member in get_args(hint) if member is not NoneType)
    if many := get_origin(hint) is tuple:
        hint = get_args(hint)[0]
    choices = get_args(hint) if get_origin(hint) is Literal else ()
    narrows = option.narrows or option.group in ("limits", "parts")
    return replace(option, kind=str if choices else hint, many=many, choices=choices, default=default, narrows=narrows)
