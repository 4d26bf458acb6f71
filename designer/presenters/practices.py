"""A practice in words: the defaults that it sets, and what its kit orders."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.models import Accessory, Cable, Practice
from catalog.models.practices import OPTION_GROUPS
from catalog.models.quantities import Label
from designer.presenters.columns import field_label, field_text
from feedline.i18n.text import Text

Kind = Accessory.Kind


class Rule(NamedTuple):
    applies_to: Text
    quantity: Text | str


class KitLine(NamedTuple):
    item: Label
    rule: Rule | None  # None if the practice does not order the item.


def list_defaults(practice: Practice) -> list[tuple[str, str]]:
    """The label and the text of each option that the practice sets."""
    texts = {name: _describe_default(practice, name) for _title, names in OPTION_GROUPS for name in names}
    return [(field_label(Practice, name), text) for name, text in texts.items() if text]


def _describe_default(practice: Practice, name: str) -> str:
    value = getattr(practice, name)
    if name == "if_cable":
        return _name_cable(value)
    if value is False and name != "approved_only":  # That one is off unless it is set.
        return _("No")
    return field_text(practice, name)


def _name_cable(slug: str) -> str:
    return Cable.objects.filter(slug=slug).values_list("name", flat=True).first() or slug


def describe_kit(practice: Practice) -> list[KitLine]:
    grounding = _describe_count(practice.grounding_from_m, practice.grounding_kits, practice.grounding_every_m)
    grips = _describe_count(practice.hoisting_grip_from_m, 1, practice.hoisting_grip_every_m)
    wall_entry = Rule(Text("Each run that enters the building"), "1")
    arrestor = Rule(
        Text("Each coaxial run that enters the building"),
        Text("1, at an estimated {loss:g} dB unless the catalog has one that suits", loss=practice.arrestor_loss_db),
    )
    weatherproofing = Rule(Text("Each coaxial joint outdoors"), "1")
    dry_air = Rule(Text("Each site with waveguide or air-dielectric cable"), "1")
    return [
        KitLine(_("Spare length"), _describe_spare(practice)),
        KitLine(Kind.GROUNDING_KIT.label, grounding),
        KitLine(Kind.HANGER.label, _describe_hangers(practice)),
        KitLine(Kind.HOISTING_GRIP.label, grips),
        KitLine(Kind.WALL_ENTRY.label, wall_entry if practice.wall_entry else None),
        KitLine(Kind.ARRESTOR.label, arrestor if practice.arrestor else None),
        KitLine(Kind.JUMPER.label, _describe_jumpers(practice)),
        KitLine(Kind.WEATHERPROOFING.label, weatherproofing if practice.weatherproofing else None),
        KitLine(Kind.DRY_AIR.label, dry_air if practice.dry_air else None),
    ]


def _describe_runs(from_m: float) -> Text:
    if from_m == 0:
        return Text("Each run")
    return Text("Each run of {length:g} m or more", length=from_m)


def _describe_spare(practice: Practice) -> Rule | None:
    if practice.spare_from_m is None:
        return None
    return Rule(
        Text("Each cut length of {length:g} m or more", length=practice.spare_from_m),
        Text(
            "{percent:g}%, rounded up to a whole metre. It is ordered, and is not in the loss",
            percent=practice.spare_percent,
        ),
    )


def _describe_count(from_m: float | None, count: int, every_m: float | None) -> Rule | None:
    if from_m is None:
        return None
    if every_m is None:
        return Rule(_describe_runs(from_m), str(count))
    quantity = Text("{count}, and 1 more for each full {length:g} m", count=count, length=every_m)
    return Rule(_describe_runs(from_m), quantity)


def _describe_hangers(practice: Practice) -> Rule | None:
    if practice.hangers_from_m is None:
        return None
    if practice.hanger_every_m is None:
        quantity = Text("At the line's stated spacing, or else none")
    else:
        quantity = Text(
            "At the line's stated spacing, or else 1, and 1 more for each full {length:g} m",
            length=practice.hanger_every_m,
        )
    return Rule(_describe_runs(practice.hangers_from_m), quantity)


def _describe_jumpers(practice: Practice) -> Rule | None:
    if practice.jumper_from_size_mm is None:
        return None
    applies_to = Text("Each end of a cable of {size:g} mm or more", size=practice.jumper_from_size_mm)
    if practice.jumper_cable:
        quantity = Text(
            "{length:g} m of {cable} with its connectors, in the loss",
            length=practice.jumper_length_m,
            cable=_name_cable(practice.jumper_cable),
        )
    else:
        quantity = Text("{length:g} m with its connectors. No cable is named for it", length=practice.jumper_length_m)
    return Rule(applies_to, quantity)
