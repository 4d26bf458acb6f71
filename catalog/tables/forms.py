"""The form by which a page takes a table file."""

from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.tables.sheet import Upload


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

    def options(self) -> dict:
        return {name: self.cleaned_data[name] for name in ("encoding", "decimal", "sheet")}

    def upload(self) -> Upload:
        file = self.cleaned_data["file"]
        return Upload(file.name, file.read(), **self.options())
