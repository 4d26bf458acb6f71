"""Columns that hold names: a waveguide size, a port, a cable, and a list of feeders."""

import re

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.base import validate_slug
from catalog.models.quantities import Label
from feedline.i18n.translation import say
from feedline.rf.ports import explain_unknown_port, read_port, write_port
from feedline.rf.waveguide_sizes import standard_name


def validate_waveguide_size(value: str) -> None:
    if standard_name(value) is None:
        raise ValidationError(_("This is no standard waveguide size. Write it as WR-137, R70 or WG14."), "unknown_size")


class WaveguideSizeField(models.CharField):
    """Takes any usual spelling, and stores and looks up the form WR-137."""

    default_validators = [validate_waveguide_size]

    def to_python(self, value: object) -> str | None:
        text = super().to_python(value)
        if not text:
            return text
        return standard_name(text) or text


def waveguide_size(help_text: Label) -> WaveguideSizeField:
    return WaveguideSizeField(_("waveguide size"), max_length=20, blank=True, help_text=help_text)


def validate_port(value: str) -> None:
    if read_port(value) is None:
        raise ValidationError(say(explain_unknown_port(value)), "unknown_port")


def respell_port(text: str) -> str:
    """A port as it is stored. Any other text is returned as it is.

    >>> respell_port("N(f)"), respell_port("BNC")
    ('N female', 'BNC')
    """
    port = read_port(text)
    if port is None:
        return text
    return write_port(port)


class PortField(models.CharField):
    """Takes any usual spelling, and stores and looks up the form N female."""

    default_validators = [validate_port]

    def to_python(self, value: object) -> str | None:
        text = super().to_python(value)
        if not text:
            return text
        return respell_port(text)


def port_field(label: Label, help_text: Label) -> PortField:
    return PortField(label, max_length=60, blank=True, help_text=help_text)


class CableSlugField(models.CharField):
    """Names a cable. `catalog.validation.practice_cables` keeps it true when the cable is renamed or deleted."""

    default_validators = [validate_slug]


def split_slugs(text: str) -> list[str]:
    """The slugs in a line of text, in the form in which a list of them is stored.

    >>> split_slugs("EP60, e60; ep60")
    ['e60', 'ep60']
    """
    return sorted(set(re.findall(r"[^\s,;|]+", text.lower())))


class SlugListField(models.JSONField):
    """A sorted list of slugs."""

    def validate(self, value: object, model_instance: models.Model | None) -> None:
        if not isinstance(value, list) or not all(isinstance(slug, str) for slug in value):
            raise ValidationError(_("This must be a list of slugs."), "invalid")

    def pre_save(self, model_instance: models.Model, add: bool) -> list[str]:
        slugs = super().pre_save(model_instance, add)
        self.validate(slugs, model_instance)
        return sorted(set(slugs))
