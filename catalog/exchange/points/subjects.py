"""What the titles so far say of the rows below them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from catalog.exchange.points.kinds import POINT_KINDS
from catalog.exchange.points.labels import OTHER, OTHER_FIGURES, find_figure
from catalog.exchange.points.table import PointTable
from catalog.exchange.points.titles import Title
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Unusable
from feedline.spreadsheets.reading.prose import Prose
from feedline.spreadsheets.reading.sections import Passage

BOTH = "both"  # The figure under titles that give the units of both kinds of point.


class PartName(NamedTuple):
    """A name as the file gives it, and where."""

    name: str | Unusable = ""  # Empty if nothing names the part.
    line: int | None = None
    column: str | None = None
    maker: str = ""
    unknown_title: str = ""  # What stands where a name was looked for.


@dataclass(frozen=True)
class Subject:
    part: PartName
    maker: str
    figure: str
    temperature_c: float | None
    said_by: Prose | None  # The last title.
    peak_note: Prose | None  # One that says that the power figures are peak values.


class SubjectReader:
    """Takes a table's passages in order."""

    def __init__(self, table: PointTable, captions: Sequence[Prose], given_part: PartName) -> None:
        self.table = table
        self.captions = [self._read(prose) for prose in captions]
        self.given_part = given_part
        self.first_titles: list[str] | None = None
        self.latest: Subject | None = None
        self.latest_notes: Sequence[Prose] | None = None
        self.noted_c: float | None = None
        self.peak_note: Prose | None = None
        self.warnings: list[Fault] = []

    def read(self, passage: Passage) -> Subject:
        is_a_new_block = passage.notes is not self.latest_notes
        if is_a_new_block:
            self._read_notes(passage.notes)
        if self.latest is None or is_a_new_block or passage.titles:
            self.latest = self._read_titles(passage.titles, self.latest)
        return self.latest

    def _read(self, prose: Prose) -> Title:
        title = self.table.titles.read(prose.text)
        is_a_property = title.prose.is_understood and not prose.is_understood and not title.part
        return Title(prose) if is_a_property else title

    def _read_notes(self, notes: Sequence[Prose]) -> None:
        self.latest_notes = notes
        self.noted_c = self.table.titles.find_temperature((note.text for note in notes), self.table.kind)
        self.peak_note = self._find_peak(notes)

    def _find_peak(self, texts: Sequence[Prose]) -> Prose | None:
        return next((prose for prose in texts if self._read(prose).says_peak), None)

    def _read_titles(self, titles: Sequence[Prose], before: Subject | None) -> Subject:
        read = [self._read(prose) for prose in titles]
        temperatures = [
            self.table.titles.find_temperature((prose.text for prose in titles), self.table.kind),
            self.noted_c,
            before.temperature_c if before else None,
        ]
        figure = self._find_figure(read)
        peak_note = self._find_peak(titles) or self.peak_note
        if not figure:
            figure = before.figure if before else self._find_figure(self.captions)
        return Subject(
            part=self._find_part(titles, before),
            maker=next((title.maker for title in read if title.maker), before.maker if before else ""),
            figure=figure,
            temperature_c=next((found for found in temperatures if found is not None), None),
            said_by=titles[-1] if titles else None,
            peak_note=peak_note,
        )

    def _find_figure(self, titles: list[Title]) -> str:
        """A unit says the most, and then the last title's words."""
        claims = [claim for title in titles for claim in (*title.prose.claims, *title.prose.hints)]
        by_unit = {find_figure(set(), (unit,)) for claim in claims for unit in claim.units} - {""}
        if titles and titles[-1].words & OTHER_FIGURES and (not by_unit or titles[-1].says_peak):
            return OTHER
        if by_unit:
            return by_unit.pop() if len(by_unit) == 1 else BOTH
        words = {word for title in titles for word in title.words}
        named = [kind.name for kind in (self.table.kind, *POINT_KINDS.values()) if words & kind.words]
        return named[0] if named else ""

    def _find_part(self, titles: Sequence[Prose], before: Subject | None) -> PartName:
        """A title that is not understood ends the part before it, since it may name another."""
        find = self.table.directory.find
        named = [PartName(part, prose.line) for prose in titles if (part := self._read(prose).part)]
        texts = [prose.text for prose in titles]
        if self.first_titles is None:
            self.first_titles = texts
        if self.given_part.name and (before is None or (texts and texts == self.first_titles)):
            self._warn_of_another_part(named)
            return self.given_part
        if len({tuple(find(str(part.name))) for part in named}) == 1:
            return named[0]
        if unknown := [prose for prose in titles if not self._read(prose).is_plain]:
            title = unknown[-1] if before else unknown[0]
            return PartName(line=title.line, unknown_title=title.text)
        if before:
            return before.part
        names = [title.part for title in self.captions if title.part]
        return PartName(names[0]) if len(names) == 1 else PartName()

    def _warn_of_another_part(self, named: list[PartName]) -> None:
        find = self.table.directory.find
        if named and find(str(named[0].name)) != find(str(self.given_part.name)):
            message = Text("The title names {other}. The points go to the part that was given.", other=named[0].name)
            self.warnings.append(Fault("part", "other_part", message, named[0].line))
