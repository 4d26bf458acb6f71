"""Form controls, written straight to HTML.

Django's widgets render a template for each control and each option. For the design form's 60 controls and 400
options, that would take several times as long as all the rest of the page.
"""

from collections.abc import Iterable, Mapping
from functools import cached_property
from html import escape
from typing import Any
from weakref import WeakKeyDictionary

from django import forms
from django.utils.safestring import SafeString

ValueAndLabel = tuple[str, str]
Attributes = dict[str, Any]

_empty_fields: WeakKeyDictionary[forms.Field, SafeString] = WeakKeyDictionary()


def _attributes(values: Mapping[str, object]) -> str:
    return "".join(f' {name}="{escape(str(value))}"' for name, value in values.items())


def _open_option(value: str) -> str:
    """The start of an option's tag, up to the end of its value."""
    return f'<option value="{escape(value)}"'


def _options(choices: Iterable[ValueAndLabel]) -> str:
    return "".join(f"{_open_option(value)}>{escape(str(label))}</option>" for value, label in choices)


class Input(forms.Widget):
    """A text box, with suggestions if it is given any."""

    def __init__(self, attrs: Attributes | None = None, suggestions: Iterable[ValueAndLabel] = ()) -> None:
        super().__init__(attrs)
        self.suggestions = _options(suggestions)

    def render(self, name: str, value: Any, attrs: Attributes | None = None, renderer: Any = None) -> SafeString:
        attributes = self.build_attrs(self.attrs, attrs) | {"type": "text", "name": name, "value": value or ""}
        datalist = ""
        if self.suggestions:
            attributes["list"] = f"{name}-list"
            datalist = f'<datalist id="{escape(name)}-list">{self.suggestions}</datalist>'
        return SafeString(f"<input{_attributes(attributes)}>{datalist}")


class Textarea(forms.Widget):
    """A box for several lines. It is as tall as its text, within limits."""

    FEWEST_ROWS = 2
    MOST_ROWS = 10

    def render(self, name: str, value: Any, attrs: Attributes | None = None, renderer: Any = None) -> SafeString:
        text = value or ""
        rows = min(max(len(text.splitlines()), self.FEWEST_ROWS), self.MOST_ROWS)
        attributes = self.build_attrs(self.attrs, attrs) | {"name": name, "rows": rows}
        # A browser drops the line break that follows the tag, so one at the start of the text is kept.
        return SafeString(f"<textarea{_attributes(attributes)}>\n{escape(text)}</textarea>")


class Select(forms.Widget):
    """A drop-down list. A value that is not in the list is added to it, so that the reader can see the mistake."""

    def __init__(
        self, choices: Iterable[ValueAndLabel] = (), groups: Mapping[str, list[ValueAndLabel]] | None = None
    ) -> None:
        super().__init__()
        self.choices = list(choices)  # A ChoiceField replaces these with its own.
        self.groups = groups or {}

    @cached_property
    def options(self) -> str:
        """A widget can serve many requests, all in one language, so its options are written once."""
        options = _options(self.choices)
        for title, group in self.groups.items():
            options += f'<optgroup label="{escape(title)}">{_options(group)}</optgroup>'
        return options

    def render(self, name: str, value: Any, attrs: Attributes | None = None, renderer: Any = None) -> SafeString:
        chosen = value or ""
        chosen_tag = _open_option(chosen)
        options = self.options
        if chosen and chosen_tag not in options:
            options += _options([(chosen, chosen)])
        options = options.replace(chosen_tag, f"{chosen_tag} selected", 1)
        attributes = self.build_attrs(self.attrs, attrs) | {"name": name}
        return SafeString(f"<select{_attributes(attributes)}>{options}</select>")


class Checkboxes(forms.CheckboxSelectMultiple):
    def render(self, name: str, value: Any, attrs: Attributes | None = None, renderer: Any = None) -> SafeString:
        ticked = value or ()
        boxes = ""
        for choice, label in self.choices:
            attributes = _attributes({"name": name, "value": choice})
            checked = " checked" if choice in ticked else ""
            boxes += f'<label><input type="checkbox"{attributes}{checked}>{escape(str(label))}</label>'
        element_id = (attrs or {}).get("id", name)
        return SafeString(f'<div id="{escape(element_id)}">{boxes}</div>')


def render_empty_field(field: forms.BoundField) -> SafeString:
    """One with no value and no error. The design form shares its fields between requests, and most stay empty."""
    if field.field not in _empty_fields:
        _empty_fields[field.field] = render_field(field)
    return _empty_fields[field.field]


def render_field(field: forms.BoundField, below: str = "") -> SafeString:
    """A control with its label and its line of help. `below` is HTML to put between the control and the help."""
    key = escape(field.auto_id)
    label = escape(str(field.label))
    described = ""
    if field.help_text:
        below += f'<small id="{key}_helptext">{escape(str(field.help_text))}</small>'
        described = f' aria-describedby="{key}_helptext"'
    if field.use_fieldset:
        return SafeString(f'<fieldset class="field ticks"{described}><legend>{label}</legend>{field}{below}</fieldset>')
    return SafeString(f'<div class="field"><label for="{key}">{label}</label>{field}<div>{below}</div></div>')
