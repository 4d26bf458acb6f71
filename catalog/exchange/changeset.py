"""What a file would do to the catalog."""

from dataclasses import dataclass, field
from typing import Any, Literal

from catalog import documents
from catalog.documents import Document
from catalog.exchange import typos
from catalog.models import Entry, Measurement
from feedline.faults import Fault
from feedline.text import Text


@dataclass
class ImportedPart:
    """What happens to one part."""

    line: int
    slug: str
    status: Literal["created", "updated", "unchanged"]
    changed_fields: list[str]


@dataclass
class Write:
    line: int
    model: type[Entry]
    pk: int | None
    document: Document
    previous: dict[str, Any]  # The values that an update replaces.


@dataclass
class ChangeSet:
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    ignored_columns: list[str] = field(default_factory=list)
    parts: list[ImportedPart] = field(default_factory=list)
    writes: list[Write] = field(default_factory=list)
    measurements: list[Measurement] = field(default_factory=list)

    def add(
        self, line: int, model: type[Entry], pk: int | None, before: Document | None, after: Document
    ) -> list[Fault]:
        """Notes a valid document. Returns its warnings, for the caller to place."""
        previous = {name: before[name] for name in documents.changed_fields(before, after)} if before else {}
        status: Any = "created" if before is None else "updated" if previous else "unchanged"
        self.parts.append(ImportedPart(line, after["slug"], status, list(previous)))
        if status == "unchanged":
            return []
        self.writes.append(Write(line, model, pk, after, previous))
        cleared = [name for name, old in previous.items() if isinstance(old, float) and after[name] is None]
        message = Text("The empty cell clears the figure that is stored now.")
        return [*typos.suspects(model, after), *(Fault(name, "cleared", message) for name in cleared)]
