from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate
from django.utils.translation import gettext_lazy as _


class AccountsConfig(AppConfig):
    name = "feedline.accounts"
    verbose_name = _("API access")

    def ready(self) -> None:
        from feedline.accounts.groups import note_permissions, update_editors_group

        pre_migrate.connect(note_permissions, sender=self)
        # Sent app by app, and the catalog comes first in INSTALLED_APPS, so its permissions exist by now.
        post_migrate.connect(update_editors_group, sender=self)
