"""Many links from a spreadsheet. Nothing is stored: the page itself carries the file and its result."""

import base64
from dataclasses import replace
from functools import partial
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.response import TemplateResponse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods, require_safe

from calculations.labels import LABELS
from calculations.link_sheet.results import open_links, plan_file
from calculations.link_sheet.table import LinkTable
from calculations.snapshot import current
from catalog.models.practices import STANDARD_PRACTICE
from designer.addresses import as_typed
from designer.forms.examples import Example, list_examples
from designer.presenters.network import present_network
from designer.presenters.wording import IN_FORM_ORDER
from designer.views.access import for_readers
from feedline import limits
from feedline.faults import Refusal
from feedline.http.downloads import download
from feedline.i18n.translation import say, uses_decimal_comma
from feedline.spreadsheets.cells.sheet import Sheet
from feedline.spreadsheets.forms import UploadForm
from feedline.spreadsheets.reading.outline import outline_sheet
from feedline.spreadsheets.reading.values import ColumnRead
from feedline.spreadsheets.upload import FixedValue, Upload
from feedline.spreadsheets.writing import CONTENT_TYPES, write_xlsx

CARRIED_BYTES = 4 * limits.MB  # A larger file has to be chosen again for a second try.
MOST_SHOWN = 200


class SheetForm(UploadForm):
    """After a first try, the hidden fields carry the file in base64, so that it need not be chosen again."""

    file_format = forms.ChoiceField(label=_("Result as"), choices=[("xlsx", "XLSX"), ("csv", "CSV")])
    practice = forms.ChoiceField(
        label=LABELS["practice"],
        required=False,
        initial=STANDARD_PRACTICE,
        help_text=_("For the rows that name none."),
        error_messages={"invalid_choice": _("The catalog has no practice “%(value)s”.")},
    )
    set = forms.CharField(
        label=_("For every row"),
        required=False,
        max_length=10_000,
        widget=forms.Textarea({"rows": 2}),
        help_text=_("For what the file lacks. One to a line, such as length_a_m=40."),
    )
    carried = forms.CharField(required=False, widget=forms.HiddenInput)
    carried_name = forms.CharField(required=False, max_length=255, widget=forms.HiddenInput)

    def __init__(self, request: HttpRequest) -> None:
        data = request.POST if request.method == "POST" else None
        super().__init__(data, request.FILES or None, auto_id="plan_%s")
        self.fields["file"].required = not request.POST.get("carried")
        self.practice_names = {slug: say(practice.name) for slug, practice in current().practices.items()}
        practices = sorted(self.practice_names.items(), key=lambda choice: choice[1].casefold())
        self.fields["practice"].choices = [("", _("No practice")), *practices]  # type: ignore[attr-defined]

    def clean_carried(self) -> bytes:
        try:
            return base64.b64decode(self.cleaned_data["carried"], validate=True)
        except ValueError:
            raise forms.ValidationError(_("Choose the file again.")) from None

    def clean_set(self) -> tuple[FixedValue, ...]:
        try:
            return tuple(FixedValue.parse(line) for line in self.cleaned_data["set"].splitlines() if line.strip())
        except Refusal as refusal:
            raise forms.ValidationError(say(refusal.faults[0].message)) from None

    def options(self) -> dict[str, Any]:
        return super().options() | {"fixed": self.cleaned_data["set"]}

    def upload(self) -> Upload:
        if self.cleaned_data["file"]:
            return super().upload()
        return Upload(self.cleaned_data["carried_name"], self.cleaned_data["carried"], **self.options())

    def reading_options(self) -> list[forms.BoundField]:
        return [field for field in self.visible_fields() if field.name not in ("file", "practice", "file_format")]


def _embed_result(result: bytes, response: HttpResponse) -> None:
    """Puts the file in the page's download link. A template would copy it several times, and it may have 20 MB.

    This runs after the view, when the sheet has been freed. No user's text can match, since its quotes are escaped.
    """
    before, _empty_address, after = response.content.partition(b';base64,"')
    response.content = b"".join([before, b";base64,", base64.b64encode(result), b'"', after])


def _retry_context(
    form: SheetForm, upload: Upload, sheet: Sheet | None, read: list[ColumnRead] | None
) -> dict[str, object]:
    context: dict[str, object] = {"file_name": upload.name}
    if len(upload.content) <= CARRIED_BYTES:
        context["carried"] = base64.b64encode(upload.content).decode()
    if sheet:  # A file that cannot be opened has no columns to explain.
        table = LinkTable(sheet, replace(upload, fixed=()))
        context |= form.show_outline(outline_sheet(sheet, upload, table, read))
    return context


@require_http_methods(["GET", "POST"])
@for_readers
def plan_many(request: HttpRequest) -> HttpResponse:
    """The page's button asks for a report. A post without it, as from a script, gets the file alone."""
    form = SheetForm(request)
    context: dict[str, object] = {"form": form, "most": MOST_SHOWN}
    if not form.is_valid():
        return render(request, "designer/plan.html", context, status=400 if form.is_bound else 200)
    upload = form.upload()
    file_format = form.cleaned_data["file_format"]
    status = 200
    sheet = read = result = None
    try:
        sheet = open_links(upload)
        planned = plan_file(
            upload,
            file_format,
            uses_decimal_comma(),
            sheet=sheet,
            practice=form.cleaned_data["practice"],
            for_a_person="report" in request.POST,
        )
        read = planned.columns
    except Refusal as refusal:
        context["faults"] = refusal.faults
        status = refusal.status
    else:
        name = f"feedline-links.{file_format}"
        content_type = CONTENT_TYPES[file_format]
        if planned.network is None:
            return download(planned.content, name, content_type)
        result = planned.content
        address = f"data:{content_type.replace(' ', '')};base64,"  # `_embed_result` completes it.
        context |= {"result_name": name, "result_address": address, "file_format": file_format}
        context["planned"] = replace(planned, content=b"", network=None)
        context |= present_network(planned.network)
        context["practices"] = [(form.practice_names.get(slug, slug), n) for slug, n in planned.practices.items()]
    context |= _retry_context(form, upload, sheet, read)
    response = TemplateResponse(request, "designer/plan.html", context, status=status)
    if result:
        response.add_post_render_callback(partial(_embed_result, result))
    return response


@require_safe
@for_readers
def example_sheet(request: HttpRequest) -> HttpResponse:
    """Three links to start a sheet from, under the form's labels."""
    examples = list_examples(current())
    used = {name for example in examples for name in example.link}
    names = [name for name in IN_FORM_ORDER if name in used]
    header = ["ID", *(str(LABELS[name]) for name in names)]
    rows = [_example_row(example, names) for example in examples]
    content = write_xlsx({"links": [header, *rows]})
    return download(content, "feedline-example.xlsx", CONTENT_TYPES["xlsx"])


def _example_row(example: Example, names: list[str]) -> list[object]:
    row: list[object] = [str(example.title)]
    for name in names:
        value = example.link.get(name)
        if isinstance(value, list):
            value = as_typed(name, value, local=True)
        row.append(value)
    return row
