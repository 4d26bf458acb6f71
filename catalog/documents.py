"""An entry as one plain value, with its points and bands. Every way of writing, and the history, works on these."""

import hashlib
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from typing import Any, TypeVar

import orjson
from django.db.models import Field, Model
from django.db.models.options import Options

from catalog.models import AttenuationPoint, CableBand, Entry, Line, PowerPoint
from catalog.models.base import ListRow

Document = dict[str, Any]
T = TypeVar("T")

LISTS: dict[str, type[ListRow]] = {"attenuation": AttenuationPoint, "bands": CableBand, "power": PowerPoint}
FIRST, LAST = ["slug", "name", "manufacturer"], ["source", "datasheet_url", "notes", "discontinued"]
CHUNK = 500


def chunks(items: Iterable[T]) -> Iterator[list[T]]:
    iterator = iter(items)
    while chunk := list(islice(iterator, CHUNK)):
        yield chunk


def fields_of(model: type[Model]) -> dict[str, Field]:
    """The columns of a document or of a list's row, in the order in which people read them."""
    return _fields_of(model._meta)


@cache
def _fields_of(options: "Options[Model]") -> dict[str, Field]:
    fields = {
        field.name: field
        for field in options.concrete_fields
        if not field.primary_key and field.name not in ("cable", "waveguide")
    }
    # What sets a cable or a waveguide apart comes before what every line has.
    of_any_line = {field.name for field in Line._meta.fields} if issubclass(options.model, Line) else set()
    figures = sorted((name for name in fields if name not in FIRST + LAST), key=of_any_line.__contains__)
    order = [*FIRST, *figures, *LAST]
    return {name: fields[name] for name in order if name in fields}


def label_of(model: type[Entry], name: str) -> str:
    if name in model.lists:
        return str(LISTS[name]._meta.verbose_name_plural)
    return str(fields_of(model)[name].verbose_name) if name in fields_of(model) else name


def blank(model: type[Entry]) -> Document:
    return {name: field.get_default() for name, field in fields_of(model).items()} | {name: [] for name in model.lists}


def tidy_list(name: str, rows: Iterable[Document]) -> list[Document]:
    """A list as it comes back from the database: every column present, in order of frequency."""
    columns, order = fields_of(LISTS[name]), LISTS[name]._meta.ordering or ()
    rows = [{column: row.get(column) for column in columns} for row in rows]
    return sorted(rows, key=lambda row: [row[column] for column in order])


def columns_of(row: Model) -> Document:
    """The columns of an entry or of a list's row, as they stand in memory."""
    return {name: getattr(row, field.attname) for name, field in fields_of(type(row)).items()}


def up_to_date(model: type[Entry], recorded: Document) -> Document:
    """A document from the history as it would be read today: a field that was added since has its default."""
    document: Document = {name: recorded.get(name, default) for name, default in blank(model).items()}
    return document | {name: tidy_list(name, document[name]) for name in model.lists}


def read(model: type[Entry], pks: Iterable[int] | None = None) -> Iterator[tuple[int, Document]]:
    """Each entry's key and document: those of `pks` that exist, in that order, or all by slug."""
    names = list(fields_of(model))
    owner = f"{model._meta.model_name}_id"
    for chunk in chunks(model.objects.values_list("pk", flat=True) if pks is None else pks):
        found = {
            pk: dict(zip(names, values, strict=True)) | {name: [] for name in model.lists}
            for pk, *values in model.objects.filter(pk__in=chunk).order_by().values_list("pk", *names)
        }
        for name in model.lists:
            columns = list(fields_of(LISTS[name]))
            for pk, *values in LISTS[name].objects.filter(**{f"{owner}__in": found}).values_list(owner, *columns):
                found[pk][name].append(dict(zip(columns, values, strict=True)))
        yield from ((pk, found[pk]) for pk in chunk if pk in found)


def read_one(model: type[Entry], pk: int) -> Document | None:
    return dict(read(model, [pk])).get(pk)


def write(model: type[Entry], entries: list[tuple[int | None, Document]], lists: Iterable[str]) -> list[int]:
    """Creates or replaces validated entries, and those of their lists that are named. Returns their keys.

    Call it inside `editing`, with at most CHUNK entries.
    """
    fields = fields_of(model)
    rows = [
        model(**{field.attname: entry[name] for name, field in fields.items()} | {"pk": pk}) for pk, entry in entries
    ]
    model.objects.bulk_create(rows, update_conflicts=True, unique_fields=["id"], update_fields=list(fields))
    owner = f"{model._meta.model_name}_id"
    pks = [row.pk for row in rows]
    for name in lists:
        child = LISTS[name]
        child.objects.filter(**{f"{owner}__in": pks}).delete()
        child.objects.bulk_create(
            child(**{owner: pk}, **row) for pk, (_, entry) in zip(pks, entries, strict=True) for row in entry[name]
        )
    return pks


def changed_fields(before: Document, after: Document) -> list[str]:
    return [name for name, value in after.items() if before.get(name) != value]


def etag_of(model: type[Entry], pk: int, derived: object = None) -> str:
    """A tag that changes with the entry, and with whatever else is shown of it."""
    return f'"{hashlib.sha256(orjson.dumps([read_one(model, pk), derived])).hexdigest()[:32]}"'
