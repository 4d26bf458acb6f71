"""A document is an entry as one plain dict: its columns, and its lists of points and bands.

The API, the importer, the shipped catalog and the history all work on documents.
"""

import hashlib
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from typing import Any, TypeVar

import orjson
from django.db.models import Field, Model, QuerySet
from django.db.models.options import Options

from catalog.models import AttenuationPoint, CableBand, Component, Entry, Line, PowerPoint
from catalog.models.base import ListRow

Document = dict[str, Any]
T = TypeVar("T")

LISTS: dict[str, type[ListRow]] = {"attenuation": AttenuationPoint, "bands": CableBand, "power": PowerPoint}
FIRST = ["slug", "name", "manufacturer", "part_number", "item_code"]  # These are shown before an entry's figures.
LAST = ["source", "datasheet_url", "notes", "discontinued", "approved"]  # These are shown after them.
OWNER_FIELDS = ("cable", "waveguide")  # They tie a list's row to its line, and are no part of a document.
CHUNK = 500  # Entries in one query.


def chunks(items: Iterable[T]) -> Iterator[list[T]]:
    iterator = iter(items)
    while chunk := list(islice(iterator, CHUNK)):
        yield chunk


def document_fields(model: type[Model]) -> dict[str, Field]:
    """The columns of a document or of a list's row, in the order in which people read them."""
    return _ordered_fields(model._meta)


@cache
def _ordered_fields(options: "Options[Model]") -> dict[str, Field]:
    fields = {}
    for field in options.concrete_fields:
        if not field.primary_key and field.name not in OWNER_FIELDS:
            fields[field.name] = field
    figures = [name for name in fields if name not in FIRST + LAST]
    if issubclass(options.model, Line):
        # A cable's or a waveguide's own figures come before those that every line has.
        shared = {field.name for field in Line._meta.fields}
        figures.sort(key=lambda name: name in shared)
    if issubclass(options.model, Component):
        figures.sort(key=lambda name: name in ("port", "average_power_w"))  # After its electrical figures.
    return {name: fields[name] for name in [*FIRST, *figures, *LAST] if name in fields}


def field_label(model: type[Entry], name: str) -> str:
    """The translated label of a field or a list. Any other name is its own label."""
    if name in model.lists:
        return str(LISTS[name]._meta.verbose_name_plural)
    fields = document_fields(model)
    if name in fields:
        return str(fields[name].verbose_name)
    return name


def blank(model: type[Entry]) -> Document:
    """A document with every field at its default, and every list empty."""
    document = {name: field.get_default() for name, field in document_fields(model).items()}
    for name in model.lists:
        document[name] = []
    return document


def tidy_list(name: str, rows: Iterable[Document]) -> list[Document]:
    """A list as it comes back from the database: every column present, in order of frequency."""
    columns = document_fields(LISTS[name])
    ordering = LISTS[name]._meta.ordering or ()
    rows = [{column: row.get(column) for column in columns} for row in rows]
    return sorted(rows, key=lambda row: [row[column] for column in ordering])


def column_values(row: Model) -> Document:
    """The columns of an entry or of a list's row, as they stand in memory."""
    return {name: getattr(row, field.attname) for name, field in document_fields(type(row)).items()}


def fill_defaults(model: type[Entry], partial: Document) -> Document:
    """A whole document, as `read` would give it. One from the history lacks the fields that were added since."""
    document: Document = {name: partial.get(name, default) for name, default in blank(model).items()}
    for name in model.lists:
        document[name] = tidy_list(name, document[name])
    return document


def read(model: type[Entry], pks: Iterable[int] | None = None) -> Iterator[tuple[int, Document]]:
    """Each entry's key and document: those of `pks` that exist, in that order, or all by slug."""
    if pks is None:
        pks = model.objects.values_list("pk", flat=True)
    for chunk in chunks(pks):
        found = _read_chunk(model, chunk)
        for pk in chunk:
            if pk in found:
                yield pk, found[pk]


def _read_chunk(model: type[Entry], pks: list[int]) -> dict[int, Document]:
    """Takes one query for the entries, and one for each of their lists."""
    found: dict[int, Document] = {}
    for document in _select_entries(model, pks).order_by().values("pk", *document_fields(model)):
        found[document.pop("pk")] = document
    owner = _owner_column(model)
    for name in model.lists:
        for document in found.values():
            document[name] = []
        columns = list(document_fields(LISTS[name]))
        rows = LISTS[name].objects.filter(**{f"{owner}__in": found})
        for pk, *values in rows.values_list(owner, *columns):
            found[pk][name].append(dict(zip(columns, values, strict=True)))
    return found


def _select_entries(model: type[Entry], pks: list[int]) -> QuerySet:
    """The entries of an import have consecutive keys, and a range is much quicker to ask for than a long list."""
    first, last = min(pks), max(pks)
    if last - first + 1 == len(set(pks)):
        return model.objects.filter(pk__range=(first, last))
    return model.objects.filter(pk__in=pks)


def _owner_column(model: type[Entry]) -> str:
    """The column in which a list's row holds the key of its entry, such as `cable_id`."""
    return f"{model._meta.model_name}_id"


def read_one(model: type[Entry], pk: int) -> Document | None:
    return dict(read(model, [pk])).get(pk)


def write(model: type[Entry], entries: list[tuple[int | None, Document]], lists: Iterable[str]) -> list[int]:
    """Creates or replaces validated entries, and those of their lists that are named. Returns their keys.

    Each entry is its key, or None if it is new, and its document. Call it inside `editing`, with at most CHUNK entries.
    """
    fields = document_fields(model)
    instances = []
    for pk, document in entries:
        values = {field.attname: document[name] for name, field in fields.items()}
        values["pk"] = pk
        instances.append(model(**values))
    model.objects.bulk_create(instances, update_conflicts=True, unique_fields=["id"], update_fields=list(fields))

    pks = [instance.pk for instance in instances]
    owner = _owner_column(model)
    for name in lists:
        row_model = LISTS[name]
        row_model.objects.filter(**{f"{owner}__in": pks}).delete()
        rows: list[ListRow] = []
        for pk, (_, document) in zip(pks, entries, strict=True):
            rows.extend(row_model(**{owner: pk}, **row) for row in document[name])
        row_model.objects.bulk_create(rows)
    return pks


def changed_fields(before: Document, after: Document) -> list[str]:
    return [name for name, value in after.items() if before.get(name) != value]


def compute_etag(model: type[Entry], pk: int, derived: object = None) -> str:
    """A tag that changes with the stored entry, and with `derived`, which is anything else that is shown with it."""
    content = orjson.dumps([read_one(model, pk), derived])
    digest = hashlib.sha256(content).hexdigest()
    return f'"{digest[:32]}"'
