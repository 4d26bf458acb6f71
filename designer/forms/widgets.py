"""Form controls, written straight to HTML.

Django's own render a template for each control and each option, which for the design form's 60 controls and 400
options would take several times as long as all the rest of the page.
"""

from collections.abc import Iterable, Mapping
from html import escape
from typing import Any

from django import forms
from django.utils.safestring import SafeString

Choice = tuple[str, str]
Attributes = dict[str, Any]


def _attributes(values: Mapping[str, object]) -> str:
    return "".join(f' {name}="{escape(str(value))}"' for name, value in values.items())


def _options(choices: Iterable[Choice], chosen: str | None = None) -> str:
    return "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(str(label))}</option>'
        for value, label in choices
    )


class Input(forms.Widget):
    def __init__(self, attrs: Attributes | None = None, suggestions: Iterable[Choice] = ()) -> None:
        super().__init__(attrs)
        self.suggestions = list(suggestions)

    def render(self, name: str, value: Any, attrs: Attributes | None = None, renderer: Any = None) -> SafeString:
        attributes = self.build_attrs(self.attrs, attrs) | {"type": "text", "name": name, "value": value or ""}
        if not self.suggestions:
            return SafeString(f"<input{_attributes(attributes)}>")
        listed = f'<datalist id="{escape(name)}-list">{_options(self.suggestions)}</datalist>'
        return SafeString(f"<input{_attributes(attributes | {'list': f'{name}-list'})}>{listed}")


class Select(forms.Widget):
    """A value that is not in the list is added to it, so that a mistake stays where it can be seen."""

    def __init__(self, choices: Iterable[Choice] = (), groups: Mapping[str, list[Choice]] | None = None) -> None:
        super().__init__()
        self.choices, self.groups = list(choices), groups or {}

    def render(self, name: str, value: Any, attrs: Attributes | None = None, renderer: Any = None) -> SafeString:
        chosen = value or ""
        listed = _options(self.choices, chosen)
        for title, group in self.groups.items():
            listed += f'<optgroup label="{escape(title)}">{_options(group, chosen)}</optgroup>'
        if chosen and not any(chosen in dict(group) for group in (self.choices, *self.groups.values())):
            listed += _options([(chosen, chosen)], chosen)
        return SafeString(
            f"<select{_attributes(self.build_attrs(self.attrs, attrs) | {'name': name})}>{listed}</select>"
        )


class Ticks(forms.CheckboxSelectMultiple):
    def render(self, name: str, value: Any, attrs: Attributes | None = None, renderer: Any = None) -> SafeString:
        boxes = (
            f'<label><input type="checkbox"{_attributes({"name": name, "value": choice})}'
            f"{' checked' * (choice in (value or ()))}>{escape(str(label))}</label>"
            for choice, label in self.choices
        )
        return SafeString(f'<div id="{escape((attrs or {}).get("id", name))}">{"".join(boxes)}</div>')


def labelled(field: forms.BoundField, below: str = "") -> SafeString:
    """A control with its label and its line of help. `below` is HTML to put between the control and the help."""
    key, label = escape(field.auto_id), escape(str(field.label))
    if field.help_text:
        below += f'<small id="{key}_helptext">{escape(str(field.help_text))}</small>'
    if field.use_fieldset:
        described = f' aria-describedby="{key}_helptext"' * bool(field.help_text)
        return SafeString(f'<fieldset class="field ticks"{described}><legend>{label}</legend>{field}{below}</fieldset>')
    return SafeString(f'<div class="field"><label for="{key}">{label}</label>{field}<div>{below}</div></div>')
