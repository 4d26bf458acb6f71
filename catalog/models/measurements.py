"""Touchstone files, which filters, circulators and lines can carry."""

from django.db import models


class Measurement(models.Model):
    """A Touchstone file and the curves read from it. Never changed or deleted, since the history refers to it."""

    digest = models.CharField(primary_key=True, max_length=64)
    file_name = models.CharField(max_length=200)
    content = models.BinaryField()
    curves = models.JSONField()

    def __str__(self) -> str:
        return self.file_name
