"""The form by which a page takes a table file, and the rows in which its user says which column is what."""

import re
from typing import Any, NamedTuple

from django import forms
from django.utils.translation import gettext_lazy as _

from feedline import limits
from feedline.faults import Refusal
from feedline.i18n.translation import say
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.reading.outline import ColumnOutline, Outline
from feedline.spreadsheets.reading.values import ColumnRead
from feedline.spreadsheets.upload import IGNORE, ColumnChoice, Upload

CHOICE_NAME = re.compile(r"(?:meaning|unit)_(\d{1,3})")


class ColumnRow(NamedTuple):
    """One column of the file, with its two drop-down lists."""

    column: ColumnOutline
    read_as: str
    meaning: forms.BoundField
    unit: forms.BoundField


class UploadForm(forms.Form):
    file = forms.FileField(label=_("File"), help_text=_("CSV, TSV, XLSX, XLS, ODS or JSON."))
    encoding = forms.CharField(
        label=_("Encoding"), required=False, max_length=40, help_text=_("Only if asked for, such as cp1252.")
    )
    decimal = forms.ChoiceField(
        label=_("Decimal mark"),
        required=False,
        choices=[("", _("From the file")), ("point", _("Point")), ("comma", _("Comma"))],
    )
    sheet = forms.CharField(
        label=_("Sheet"), required=False, max_length=100, help_text=_("Only if the workbook has several tables.")
    )
    unit = forms.CharField(
        label=_("Units"),
        required=False,
        max_length=100,
        help_text=_("Only for columns whose headings have none, such as MHz, ft."),
    )
    column = forms.CharField(
        label=_("Columns"),
        required=False,
        max_length=10_000,
        widget=forms.Textarea({"rows": 2}),
        help_text=_(
            "Only for headings that are not understood. One to a line, such as Takt=frequency:MHz or C=ignore."
        ),
    )

    def clean_column(self) -> list[ColumnChoice]:
        try:
            return [ColumnChoice.parse(line) for line in self.cleaned_data["column"].splitlines() if line.strip()]
        except Refusal as refusal:
            raise forms.ValidationError(say(refusal.faults[0].message)) from None

    def options(self) -> dict[str, Any]:
        """All that the user says of the file, as `Upload` takes it."""
        said = {name: self.cleaned_data[name] for name in ("encoding", "decimal", "sheet", "unit")}
        indexes = {int(found[1]) for name in self.data if (found := CHOICE_NAME.fullmatch(name))}
        choices = (
            ColumnChoice(index, *(self.data.get(f"{name}_{index}", "")[:100] for name in ("meaning", "unit")))
            for index in sorted(indexes)[: limits.FILE_COLUMNS]
        )
        return said | {"columns": (*(c for c in choices if c.meaning or c.unit), *self.cleaned_data["column"])}

    def upload(self) -> Upload:
        file = self.cleaned_data["file"]
        return Upload(file.name, file.read(), **self.options())

    def show_outline(self, outline: Outline) -> dict[str, object]:
        """A page's context for how the file was read."""
        return {"header_lines": outline.header_lines, "columns": self._build_rows(outline.columns, outline.fields)}

    def _build_rows(self, columns: list[ColumnOutline], fields: list[Field]) -> list[ColumnRow]:
        """What a page shows so that the next post carries the user's choices. Render both lists of each row."""
        labels = {item.name: item.label for item in fields}
        meanings = [("", _("From its heading")), (IGNORE, _("Ignore it")), *((f.stem, f.label) for f in fields)]
        symbols = dict.fromkeys(symbol for item in fields for symbol in item.unit.conversions)
        units = [("", _("From the file")), *((symbol, symbol) for symbol in symbols)]
        lists, rows = forms.Form(self.data, auto_id=self.auto_id), []
        for column in columns:
            for name, choices, text in (
                ("meaning", meanings, _("What column %(letter)s holds")),
                ("unit", units, _("The unit of column %(letter)s")),
            ):
                widget = forms.Select({"aria-label": text % {"letter": column.letter}})
                lists.fields[f"{name}_{column.index}"] = forms.ChoiceField(
                    choices=choices, required=False, widget=widget
                )
            read_as = "; ".join(_describe(read, labels) for read in column.read_as)
            rows.append(ColumnRow(column, read_as, lists[f"meaning_{column.index}"], lists[f"unit_{column.index}"]))
        return rows


def _describe(read: ColumnRead, labels: dict[str, str]) -> str:
    text = labels.get(read.field, read.field)
    if read.unit:
        text += f" ({read.unit})"
    if read.part:
        text += f", {read.part}"
    return text
