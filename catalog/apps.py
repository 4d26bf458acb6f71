from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _


class CatalogConfig(AppConfig):
    name = "catalog"
    verbose_name = _("Catalog")

    def ready(self) -> None:
        from catalog.history.keys import reserve_deleted_keys
        from catalog.history.recording import record_edit
        from catalog.models.tracking import edit_ending, validating
        from catalog.validation.full_clean import apply_rules

        edit_ending.connect(record_edit)
        validating.connect(apply_rules)
        post_migrate.connect(reserve_deleted_keys, sender=self)
