"""Fields that name a part: a list while the catalog is small enough for one, and else the part's slug."""

from collections.abc import Sequence

from django import forms
from django.utils.translation import gettext as _

from calculations.design.catalog import Catalog
from calculations.design.parts import Line, Part

MOST_LISTED = 500


def _picker(choices: list | None, label: str, help_text: str) -> forms.Field:
    """Any slug is let through, for the calculation to refuse with its own message."""
    widget = (
        forms.TextInput({"placeholder": "slug"}) if choices is None else forms.Select(choices=[("", "–"), *choices])
    )
    return forms.CharField(label=label, help_text=help_text, required=False, widget=widget)


def _options(parts: Sequence[Part]) -> list[tuple[str, str]]:
    return [(part.slug, part.name) for part in parts]


def part_field(parts: Sequence[Part], label: str, help_text: str) -> forms.Field:
    listed = _options(sorted(parts, key=lambda part: part.low_ghz)) if len(parts) <= MOST_LISTED else None
    return _picker(listed, label, help_text)


def feeder_field(catalog: Catalog, label: str, help_text: str = "") -> forms.Field:
    if len(catalog.lines.parts) > MOST_LISTED:
        return _picker(None, label, help_text)

    def of_kind(kind: str) -> list[Line]:
        lines = [line for line in catalog.lines.parts if line.curve and line.traits.kind == kind]
        return sorted(lines, key=lambda line: (line.low_ghz, line.name.casefold()))

    kinds = {"coax": _("Coaxial"), "elliptical": _("Elliptical"), "rectangular": _("Rectangular")}
    return _picker([(title, _options(of_kind(kind))) for kind, title in kinds.items()], label, help_text)
