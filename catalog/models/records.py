"""The catalog's own bookkeeping: its write lock, its history, and the imports that await confirmation."""

import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class CatalogState(models.Model):
    """One row. Every edit locks it first, so edits happen one at a time."""

    shipped_catalog_loaded = models.BooleanField(default=False)

    def __str__(self) -> str:
        return "catalog state"

    @classmethod
    def lock(cls) -> None:
        """Waits for other edits to end, and keeps them out until this transaction ends.

        An update that changes nothing takes the lock on both databases. If there is no row yet, it is made first.
        """
        while not cls.objects.filter(pk=1).update(shipped_catalog_loaded=models.F("shipped_catalog_loaded")):
            cls.objects.get_or_create(pk=1)


class Change(models.Model):
    """One edit of one entry, points and bands included. The newest change's id is the catalog's revision."""

    class Action(models.TextChoices):
        CREATED = "created", _("Created")
        UPDATED = "updated", _("Changed")
        DELETED = "deleted", _("Deleted")

    class Via(models.TextChoices):
        ADMIN = "admin", _("Admin")
        API = "api", _("API")
        IMPORT = "import", _("Import")
        SHIPPED = "shipped", _("Shipped catalog")
        SCRIPT = "script", _("Script")

    at = models.DateTimeField(_("when"), default=timezone.now)
    user = models.CharField(_("user"), max_length=150, blank=True)  # A name, so that it outlives the account.
    via = models.CharField(_("through"), max_length=20, choices=Via)
    comment = models.CharField(_("comment"), max_length=300, blank=True)
    action = models.CharField(_("action"), max_length=20, choices=Action)
    family = models.CharField(_("family"), max_length=20)
    entry_id = models.BigIntegerField()
    slug = models.CharField(_("slug"), max_length=100)
    document = models.JSONField(help_text="The entry after the change or, for a deletion, before it.")
    previous = models.JSONField(default=dict, help_text="The values that an update replaced, by field.")

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["entry_id", "family"]), models.Index(fields=["slug"])]
        default_permissions = ["view"]
        verbose_name = _("change")
        verbose_name_plural = _("history")

    def __str__(self) -> str:
        return f"{self.slug} #{self.pk}"


class PendingImport(models.Model):
    """An upload between its preview and its confirmation. In the database, since either can reach any server."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE)
    created_at = models.DateTimeField(default=timezone.now)
    file_name = models.CharField(max_length=255)
    content = models.BinaryField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.file_name
