"""What the families share."""

import re
from collections.abc import Iterable
from contextlib import AbstractContextManager
from typing import Any, ClassVar

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator, URLValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.quantities import FREQUENCY_GHZ, below, quantity

SLUG_PATTERN = r"^[a-z0-9][a-z0-9_-]*$"
validate_slug = RegexValidator(SLUG_PATTERN, _("Use lower-case letters, digits, hyphens and underscores."))
Key = tuple[str, int]  # An entry's family and primary key.


def validate_text(value: str) -> None:
    """Keeps out what a workbook or an SVG file cannot hold."""
    if re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", value):
        raise ValidationError(_("Control characters are not allowed."), "control_character")


def text(label: Any, length: int, **options: Any) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=length, validators=[validate_text], **options)


def _editing() -> AbstractContextManager[set[Key]]:
    from catalog.editing import editing  # It imports the models.

    return editing()


class TrackedQuerySet(models.QuerySet):
    """Bulk writes reach the history and the revision like any other."""

    def _owners(self) -> set[Key]:
        return {
            (family, pk)
            for column, family in self.model.owner_columns().items()
            for pk in self.order_by().values_list(column, flat=True).distinct()
            if pk
        }

    def update(self, **values: Any) -> int:
        with _editing() as touched:
            touched |= self._owners()
            return super().update(**values)

    def delete(self) -> tuple[int, dict[str, int]]:
        with _editing() as touched:
            touched |= self._owners()
            return super().delete()

    def bulk_create(self, objs: Iterable[Any], *args: Any, **options: Any) -> list[Any]:
        with _editing() as touched:
            rows = super().bulk_create(objs, *args, **options)
            touched.update(key for row in rows for key in row.owners())
            return rows


class Tracked(models.Model):
    """A row whose every write is recorded in the history of the entry that owns it."""

    objects: ClassVar[Any] = TrackedQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, *args: Any, **options: Any) -> None:
        with _editing() as touched:
            super().save(*args, **options)
            touched |= self.owners()

    def delete(self, *args: Any, **options: Any) -> tuple[int, dict[str, int]]:
        with _editing() as touched:
            touched |= self.owners()
            return super().delete(*args, **options)

    @classmethod
    def owner_columns(cls) -> dict[str, str]:
        """The columns that can hold the owning entry's key, each with that entry's family."""
        raise NotImplementedError

    def owners(self) -> set[Key]:
        return {(family, pk) for column, family in self.owner_columns().items() if (pk := getattr(self, column))}

    def validate_constraints(self, exclude: Any = None) -> None:
        """`catalog.rules` checks the same things, with messages that name the field."""


class Entry(Tracked):
    """Anything that the catalog keeps under a slug: a part or a dielectric."""

    family: ClassVar[str]
    lists: ClassVar[tuple[str, ...]] = ()  # The related rows that belong to the entry.

    slug = models.CharField(
        _("slug"), max_length=100, unique=True, validators=[validate_slug], help_text=_("Its name in the API.")
    )
    name = text(_("name"), 200)
    source = text(_("source"), 500, blank=True, help_text=_("Where the figures came from. Shown with every loss."))
    notes = models.TextField(_("notes"), max_length=10_000, blank=True, validators=[validate_text])

    class Meta:
        abstract = True
        ordering = ["slug"]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def owner_columns(cls) -> dict[str, str]:
        return {"pk": cls.family}


class Part(Entry):
    manufacturer = text(_("manufacturer"), 100, blank=True)
    datasheet_url = models.CharField(
        _("datasheet URL"), max_length=500, blank=True, validators=[URLValidator(["http", "https"]), validate_text]
    )
    discontinued = models.BooleanField(_("discontinued"), default=False, help_text=_("Never picked unless named."))

    class Meta(Entry.Meta):
        abstract = True

    @classmethod
    def suitable_at(cls, frequency_ghz: float) -> models.Q:
        return models.Q(band_low_ghz__lte=frequency_ghz, band_high_ghz__gte=frequency_ghz)


class Band(models.Model):
    band_low_ghz = quantity(_("band low (GHz)"), FREQUENCY_GHZ)
    band_high_ghz = quantity(_("band high (GHz)"), FREQUENCY_GHZ)

    class Meta:
        abstract = True
        constraints = [below("band_low_ghz", "band_high_ghz")]
