"""The ready-made group for people who keep the catalog."""

from django.apps.registry import Apps
from django.contrib.auth.models import Group, Permission
from django.db import connections
from django.db.models import QuerySet

EDITORS = "Catalog editors"
_before_migrating: dict[str, list[int]] = {}  # The catalog's permissions, by database.


def _catalog_permissions(using: str) -> QuerySet[Permission]:
    return Permission.objects.using(using).filter(content_type__app_label="catalog")


def note_permissions(using: str, **_: object) -> None:
    """Runs before migrations, so that a new permission can be told from one that an administrator took away."""
    if Permission._meta.db_table in connections[using].introspection.table_names():
        _before_migrating[using] = list(_catalog_permissions(using).values_list("pk", flat=True))
    else:
        _before_migrating[using] = []


def update_editors_group(using: str, apps: Apps | None = None, **_: object) -> None:
    """Creates the group if it is missing, and gives it the permissions of each new family.

    A permission that an administrator took from the group is not given back.
    """
    earlier = _before_migrating.pop(using, None)
    if apps is not None:
        migrated_apps = {config.label for config in apps.get_app_configs()}
        if not {"auth", "catalog"} <= migrated_apps:
            return
    group, created = Group.objects.using(using).get_or_create(name=EDITORS)
    if created:
        group.permissions.set(_catalog_permissions(using))
    elif earlier is not None:
        group.permissions.add(*_catalog_permissions(using).exclude(pk__in=earlier))
