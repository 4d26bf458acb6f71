"""Gives the standard practice to a database that is already in use. A new one gets it from `load_catalog`."""

import json
from typing import Any

from django.db import migrations

from feedline.datadir import SHIPPED_DIR

FAMILY = "practices"


def add(apps: Any, schema_editor: Any) -> None:
    def rows(model: str) -> Any:
        return apps.get_model("catalog", model).objects.using(schema_editor.connection.alias)

    def find_local_slug(shipped_slug: str) -> str:
        """The team may have renamed or deleted a shipped cable, or never loaded it."""
        creations = rows("Change").filter(family="cables", via="shipped", action="created", slug=shipped_slug)
        slugs = rows("Cable").values_list("slug", flat=True)
        renamed = slugs.filter(pk__in=creations.values("entry_id"))
        return slugs.filter(slug=shipped_slug).first() or renamed.first() or ""

    was_loaded = rows("CatalogState").filter(shipped_catalog_loaded=True).exists()
    was_edited = rows("Change").exclude(via="shipped").exists()
    if rows("Practice").exists() or not (was_loaded or was_edited):
        return
    columns = [field for field in rows("Practice").model._meta.fields if not field.primary_key]
    for practice in json.loads((SHIPPED_DIR / "common" / f"{FAMILY}.json").read_bytes()):
        document = {column.name: practice.get(column.name, column.get_default()) for column in columns}
        for field in ("if_cable", "jumper_cable"):
            document[field] = find_local_slug(document[field])
        row = rows("Practice").create(**document)
        rows("Change").create(
            via="shipped", action="created", family=FAMILY, entry_id=row.pk, slug=row.slug, document=document
        )


class Migration(migrations.Migration):
    dependencies = [("catalog", "0007_ports_and_practices")]
    operations = [migrations.RunPython(add, migrations.RunPython.noop)]
