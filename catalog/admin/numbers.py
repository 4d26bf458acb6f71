"""The admin's number fields. They read what the designer reads, such as `450 MHz`, `1,2` or `200 ft`."""

import math
from dataclasses import replace
from typing import Any

from django import forms
from django.contrib import admin
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.http import HttpRequest

from catalog.exchange.part_table import may_be_large
from catalog.models.quantities import field_bounds
from feedline.i18n.bounds import bound_messages
from feedline.i18n.text import Text, shorten
from feedline.i18n.translation import number, say
from feedline.rf.bounds import Bounds
from feedline.spreadsheets.notation.numbers import lacks_unit, read_number
from feedline.spreadsheets.notation.units import UNITS, Unreadable, unit_suffix

_LOWEST_BARE_GHZ, HIGHEST_BARE_GHZ = UNITS["_ghz"].evident  # A higher number with no unit may well be in MHz.


class QuantityInput(forms.Field):
    """A number in the unit that `name` ends in, or with a unit of its own. Either decimal mark will do."""

    def __init__(self, name: str, bounds: Bounds, may_be_large: bool = False, **options: Any) -> None:
        """With `may_be_large`, 1,000 is ambiguous even in a unit in which it is usually 1."""
        least, most = bounds
        options["validators"] = [MinValueValidator(least), MaxValueValidator(most)]
        options["error_messages"] = bound_messages(bounds)
        super().__init__(**options)
        # The label states the unit, so a bare number of any size is in that unit.
        self.unit = replace(UNITS[unit_suffix(name)], evident=(-math.inf, math.inf))
        self.may_be_large = may_be_large

    def to_python(self, value: Any) -> float | None:
        text = "" if value is None else str(value).strip()
        if not text:
            return None
        try:
            return self._read(text)
        except Unreadable as error:
            raise forms.ValidationError(say(error.args[0]), "invalid") from None

    def _read(self, text: str) -> float:
        figure = read_number(text, self.unit, self.unit.symbol, may_be_large=self.may_be_large)
        if self.unit.symbol == "GHz" and figure > HIGHEST_BARE_GHZ and lacks_unit(text):
            raise Unreadable(Text("Give the unit: {figure} MHz or {figure} GHz.", figure=shorten(text)))
        return figure

    def prepare_value(self, value: Any) -> Any:
        """A stored number is written so that it reads back the same: 1.234 MHz as 1.2340, and 110 GHz with its unit."""
        if not isinstance(value, int | float):  # It is empty, or it is what was typed.
            return value
        digits = number(value, "").removesuffix(".0").removesuffix(",0")
        for spelling in (digits, f"{digits} {self.unit.symbol}", f"{digits}0"):
            if self._reads_as(spelling, value):
                return spelling
        return digits

    def _reads_as(self, text: str, value: float) -> bool:
        try:
            return self._read(text) == value
        except Unreadable:
            return False


class CountInput(QuantityInput):
    """A whole number."""

    def to_python(self, value: Any) -> int | None:
        figure = super().to_python(value)
        if figure is None:
            return None
        if not figure.is_integer():
            raise forms.ValidationError(forms.IntegerField.default_error_messages["invalid"], "invalid")
        return int(figure)


class NumberInputs(admin.options.BaseModelAdmin):
    """Gives each number column of an admin or an inline one of the fields above."""

    def formfield_for_dbfield(self, db_field: models.Field, request: HttpRequest, **kwargs: Any) -> forms.Field | None:
        bounds = field_bounds(db_field)
        if db_field.auto_created or not bounds:
            return super().formfield_for_dbfield(db_field, request, **kwargs)
        return db_field.formfield(
            form_class=CountInput if isinstance(db_field, models.IntegerField) else QuantityInput,
            name=db_field.name,
            bounds=bounds,
            may_be_large=may_be_large(db_field.name, db_field),
        )
