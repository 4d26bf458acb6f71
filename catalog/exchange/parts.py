"""A table of parts, one to a row."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from itertools import count
from typing import Any

from django.db import models
from django.utils.text import slugify
from django.utils.translation import gettext_lazy as _

from catalog import documents
from catalog.exchange import bands
from catalog.exchange.aliases import ALIASES, BAND_ALIASES, BOUNDS
from catalog.exchange.changeset import ChangeSet, impossible_losses
from catalog.exchange.directory import fold, several_match
from catalog.models import LINES, Entry
from catalog.models.fields import split_slugs
from catalog.validation import rules
from catalog.validation.writes import Validator
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Sheet
from feedline.spreadsheets.columns import Table
from feedline.spreadsheets.fields import Field, by_spelling
from feedline.spreadsheets.notation.units import Unreadable
from feedline.spreadsheets.upload import Upload
from feedline.spreadsheets.vocabulary import Vocabulary

KEYS = {"slug", "name"}
TYPES = {models.FloatField: float, models.IntegerField: int, models.BooleanField: bool}
BAND_ENDS, TOP_END = ("band_low_ghz", "band_high_ghz"), ("", "max_frequency_ghz")


@cache
def vocabulary_of(model: type[Entry]) -> Vocabulary:
    columns = documents.document_fields(model)
    fields = [
        Field(
            name,
            TYPES.get(type(column), str),
            caption=column.verbose_name,
            choices=by_spelling(column.flatchoices),
            aliases=ALIASES.get(name, []),
            bound=BOUNDS.get(name, ""),
            ends=TOP_END if name in TOP_END else None,
            plus_minus=name == "rejection_offset_mhz",
            dash_is_empty=name in ("dielectric", "waveguide_size", "fits") or bool(column.choices),
            on_date=rules.SIZE_AS_DATE if name == "size" else "",
        )
        for name, column in columns.items()
        if column.editable
    ]
    for ends in (BAND_ENDS, TOP_END):
        if ends[1] in columns:
            fields.append(Field("frequency_range_ghz", float, _("frequency range"), aliases=BAND_ALIASES, ends=ends))
    return Vocabulary([*fields, *(Field(name, list) for name in model.lists)])


class Matcher:
    """Finds the part that a row means: by its slug or, where it has none, by its manufacturer and name."""

    def __init__(self, model: type[Entry], slugs_in_file: set[str]) -> None:
        has_maker = "manufacturer" in documents.document_fields(model)
        self.keys: dict[str, int] = {}
        self.named: dict[str, list[tuple[str, str]]] = defaultdict(list)
        columns = ("pk", "slug", "name", "manufacturer" if has_maker else "slug")
        for pk, slug, name, maker in model.objects.order_by().values_list(*columns):
            self.keys[slug] = pk
            self.named[fold(name)].append((fold(maker) if has_maker else "", slug))
        others = [other for other in LINES if other is not model] if model in LINES else []
        self.foreign = {slug for other in others for slug in other.objects.values_list("slug", flat=True)}
        self.used = {*self.keys, *self.foreign, *slugs_in_file}
        self.lines: dict[str, int] = {}
        self.suffixes: dict[str, Iterator[int]] = defaultdict(lambda: count(1))  # Not yet tried, by stem.

    def identify(self, line: int, values: dict[str, Any]) -> list[Fault]:
        """Gives `values` its slug, made up if the part is new, and says what stands in the way."""
        slug, field = values.get("slug"), "slug"
        if slug is None:
            name, maker, field = fold(values.get("name")), fold(values.get("manufacturer")), "name"
            found = [known for its_maker, known in self.named[name] if its_maker == maker or not maker]
            if len(found) > 1:
                return [several_match(found)]
            if not name:
                return [Fault("name", "required", Text("The row has neither a slug nor a name."))]
            slug = values["slug"] = found[0] if found else self._new_slug(maker, name)
        if not isinstance(slug, str):
            return [Fault("slug", "invalid", Text("This must be text."))]
        if slug in self.lines:
            return [
                Fault(
                    field,
                    "repeated",
                    Text("{slug} is repeated from line {line}.", slug=slug[:100], line=self.lines[slug]),
                )
            ]
        self.lines[slug] = line
        return [rules.slug_taken(slug)] if slug in self.foreign else []

    def _new_slug(self, maker: str, name: str) -> str:
        stem = slugify(f"{maker} {name}".replace("/", "-").replace(".", "-"))[:90].strip("-_") or "part"
        slug = next(slug for n in self.suffixes[stem] if (slug := stem if n == 1 else f"{stem}-{n}") not in self.used)
        self.used.add(slug)
        self.named[name].append((maker, slug))
        return slug


def plan(model: type[Entry], sheet: Sheet, upload: Upload, progress: Callable[[int, int], None]) -> ChangeSet:
    table = Table.under_header(sheet, upload, vocabulary_of(model), KEYS)
    result = ChangeSet.of(table)
    validator = Validator(model)
    rows = [(line, values, faults + _normalise(values, validator)) for line, values, faults in table.records()]
    matcher = Matcher(model, {slug for _line, values, _faults in rows if isinstance(slug := values.get("slug"), str)})
    for number, chunk in enumerate(documents.chunks(rows)):
        progress(number * documents.CHUNK, len(rows))
        for line, values, faults in chunk:
            faults += matcher.identify(line, values)
        keys = [matcher.keys.get(str(values.get("slug"))) for _line, values, _faults in chunk]
        stored = dict(documents.read(model, filter(None, keys)))
        for (line, values, faults), pk in zip(chunk, keys, strict=True):
            before = stored[pk] if pk else None
            failed = [fault.field for fault in faults if fault.field] + ([] if values.get("slug") else ["slug"])
            after, invalid = validator.apply(values, before, partial=bool(before), unreadable=failed)
            if faults := faults + invalid:
                result.faults += [fault if fault.line else table.locate(fault, line) for fault in faults]
            else:
                result.note_reading(line, {name: after[name] for name in ("slug", *values)})
                result.faults += [table.locate(fault, line) for fault in impossible_losses(model, before, after)]
                result.warnings += [table.locate(typo, line) for typo in result.add(line, model, pk, before, after)]
    return result


def _normalise(values: dict[str, Any], validator: Validator) -> list[Fault]:
    """Turns cells into what the API would be sent. An empty cell clears its field, or resets it to the default."""
    faults = []
    for name, value in values.items():
        if value is None:
            values[name] = None if validator.serializer.inputs[name].required else validator.blank[name]
        elif name in ("slug", "dielectric") and isinstance(value, str):
            values[name] = value.lower()
        elif name == "fits" and isinstance(value, str):
            values[name] = split_slugs(value)
        elif name == "bands" and isinstance(value, str):
            try:
                values[name] = bands.from_text(value)
            except Unreadable as error:
                faults.append(Fault(name, "unreadable", error.args[0]))
    return faults
