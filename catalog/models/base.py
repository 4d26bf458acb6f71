"""What the families share."""

import re
from typing import Any, ClassVar

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator, URLValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.quantities import Label, below, quantity
from catalog.models.tracking import Key as Key
from catalog.models.tracking import Tracked
from feedline.rf.bounds import FREQUENCY_GHZ

SLUG_PATTERN = r"^[a-z0-9][a-z0-9_-]*$"
validate_slug = RegexValidator(SLUG_PATTERN, _("Use lower-case letters, digits, hyphens and underscores."))


def validate_text(value: str) -> None:
    """Refuses the characters that a workbook or an SVG file cannot hold."""
    if re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", value):
        raise ValidationError(_("Control characters are not allowed."), "control_character")


def text(label: Label, length: int, **options: Any) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=length, validators=[validate_text], **options)


class ListRow(Tracked):
    """A row of a list that belongs to an entry, such as one attenuation point of a cable."""

    most_rows: ClassVar[int]  # In one entry's list.

    class Meta(Tracked.Meta):
        abstract = True


class Entry(Tracked):
    """Anything that the catalog keeps under a slug: a part, a dielectric, a channel plan or a practice."""

    family: ClassVar[str]  # The model's name in URLs, files and the history, such as "cables".
    lists: ClassVar[tuple[str, ...]] = ()  # The related names of its lists. Each is a key of `documents.LISTS`.

    slug = models.CharField(
        _("slug"), max_length=100, unique=True, validators=[validate_slug], help_text=_("Its name in the API.")
    )
    name = text(_("name"), 200)
    source = text(_("source"), 500, blank=True, help_text=_("Where the figures came from. Shown with every loss."))
    notes = models.TextField(_("notes"), max_length=10_000, blank=True, validators=[validate_text])

    class Meta(Tracked.Meta):
        abstract = True
        ordering = ["slug"]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def owner_columns(cls) -> dict[str, str]:
        return {"pk": cls.family}


class Part(Entry):
    """An entry that can be bought."""

    manufacturer = text(_("manufacturer"), 100, blank=True)
    part_number = text(_("part number"), 100, blank=True, help_text=_("The manufacturer's. It goes on the bill."))
    item_code = text(_("item code"), 100, blank=True, help_text=_("Your team's own. It goes on the bill."))
    datasheet_url = models.CharField(
        _("datasheet URL"), max_length=500, blank=True, validators=[URLValidator(["http", "https"]), validate_text]
    )
    discontinued = models.BooleanField(_("discontinued"), default=False, help_text=_("Never picked unless named."))
    approved = models.BooleanField(
        _("approved"), default=False, help_text=_("By your team. A practice can allow approved parts only.")
    )

    class Meta(Entry.Meta):
        abstract = True

    @classmethod
    def suitable_at(cls, frequency_ghz: float) -> models.Q:
        """Selects the parts for this frequency. A family that has no `Band` must override it."""
        return models.Q(band_low_ghz__lte=frequency_ghz, band_high_ghz__gte=frequency_ghz)


class Band(models.Model):
    """The two columns of a frequency range."""

    band_low_ghz = quantity(_("band low (GHz)"), FREQUENCY_GHZ)
    band_high_ghz = quantity(_("band high (GHz)"), FREQUENCY_GHZ)

    class Meta:
        abstract = True
        constraints = [below("band_low_ghz", "band_high_ghz")]
