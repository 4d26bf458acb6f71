"""The ready-made group for people who keep the catalog."""

from typing import Any

from django.contrib.auth.models import Group, Permission

EDITORS = "Catalog editors"


def create_editors_group(using: str, apps: Any = None, **_: Any) -> None:
    """Made when missing. An administrator's later changes to its permissions stay."""
    if apps is not None and not {"auth", "catalog"} <= {config.label for config in apps.get_app_configs()}:
        return
    group, created = Group.objects.using(using).get_or_create(name=EDITORS)
    if created:
        group.permissions.set(Permission.objects.using(using).filter(content_type__app_label="catalog"))
