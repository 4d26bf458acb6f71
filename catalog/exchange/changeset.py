"""What a file would do to the catalog."""

from dataclasses import dataclass, field
from typing import Literal, Self

from catalog import documents
from catalog.documents import Document
from catalog.models import LINES, Entry, Measurement
from catalog.validation import moves, plausibility, ratings, typos
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets.reading.values import ColumnRead, Reading

Status = Literal["created", "updated", "unchanged"]
READINGS_KEPT = 300


@dataclass
class ImportedPart:
    """What happens to one part."""

    line: int
    slug: str
    status: Status
    changed_fields: list[str]


@dataclass
class Write:
    line: int
    model: type[Entry]
    pk: int | None
    document: Document
    previous: Document  # The values that an update replaces.


@dataclass
class ChangeSet:
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    ignored_columns: list[str] = field(default_factory=list)
    columns: list[ColumnRead] = field(default_factory=list)
    readings: list[tuple[int, Document]] = field(default_factory=list)  # The first values, as they were read.
    parts: list[ImportedPart] = field(default_factory=list)
    writes: list[Write] = field(default_factory=list)
    measurements: list[Measurement] = field(default_factory=list)

    @classmethod
    def of(cls, reading: Reading) -> Self:
        return cls(
            faults=list(reading.faults),
            warnings=reading.ignored_columns + reading.warnings,
            ignored_columns=reading.ignored_titles,
            columns=reading.list_columns(),
        )

    def note_reading(self, line: int, values: Document) -> None:
        if len(self.readings) < READINGS_KEPT:
            self.readings.append((line, values))

    def add(
        self, line: int, model: type[Entry], pk: int | None, before: Document | None, after: Document
    ) -> list[Fault]:
        """Notes a valid document. Returns its warnings, for the caller to place."""
        previous = {name: before[name] for name in documents.changed_fields(before, after)} if before else {}
        status: Status = "created" if before is None else "updated" if previous else "unchanged"
        self.parts.append(ImportedPart(line, after["slug"], status, list(previous)))
        if status == "unchanged":
            return []
        self.writes.append(Write(line, model, pk, after, previous))
        cleared = [name for name, old in previous.items() if isinstance(old, float) and after[name] is None]
        message = Text("The empty cell clears the figure that is stored now.")
        warnings = [*typos.likely_typos(model, after), *(Fault(name, "cleared", message) for name in cleared)]
        if before:
            warnings += moves.large_changes(before, after, previous)
        return warnings


def impossible_losses(model: type[Entry], before: Document | None, after: Document) -> list[Fault]:
    """The last defence against a misread loss or power rating, whatever the layout."""
    if model not in LINES:
        return []
    return plausibility.refusals(after, before) + ratings.refusals(after, before)
