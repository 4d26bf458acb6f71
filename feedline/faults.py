"""How any layer refuses an input. The API turns a refusal into problem+json; pages and commands print its faults."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong with a request or a file."""

    field: str | None
    code: str
    message: str
    line: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        place = []
        if self.line:
            place.append(f"line {self.line}")
        if self.column:
            place.append(f"column {self.column}")
        elif self.field:
            place.append(self.field)
        if not place:
            return self.message
        return f"{', '.join(place)}: {self.message}"


class Refusal(Exception):
    """The input is malformed."""

    status = 400

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(faults)
        super().__init__(self.faults)

    @classmethod
    def of(cls, field: str | None, code: str, message: str, line: int | None = None) -> Self:
        """A refusal with one fault."""
        return cls([Fault(field, code, message, line)])

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class Conflict(Refusal):
    """The catalog's present state does not allow it."""

    status = 409


class Stale(Refusal):
    """The part has changed since the writer read it."""

    status = 412


class TooLarge(Refusal):
    """The input is past a stated limit."""

    status = 413


class NoAnswer(Refusal):
    """The request is valid, but the catalog or the physics has no answer to it."""

    status = 422
