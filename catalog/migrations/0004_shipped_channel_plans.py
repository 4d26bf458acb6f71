"""Gives the channel plans to a database that already has the shipped catalog. They change no earlier answer."""

import json
from typing import Any

from django.db import migrations

from feedline.datadir import SHIPPED_DIR

FAMILY = "channel-plans"


def add(apps: Any, schema_editor: Any) -> None:
    def rows(model: str) -> Any:
        return apps.get_model("catalog", model).objects.using(schema_editor.connection.alias)

    if rows("ChannelPlan").exists() or not rows("CatalogState").filter(shipped_catalog_loaded=True).exists():
        return
    columns = [field for field in rows("ChannelPlan").model._meta.fields if not field.primary_key]
    for plan in json.loads((SHIPPED_DIR / "extended" / f"{FAMILY}.json").read_bytes()):
        document = {column.name: plan.get(column.name, column.get_default()) for column in columns}
        row = rows("ChannelPlan").create(**document)
        rows("Change").create(
            via="shipped", action="created", family=FAMILY, entry_id=row.pk, slug=row.slug, document=document
        )


class Migration(migrations.Migration):
    dependencies = [("catalog", "0003_channel_plans_power_and_fits")]
    operations = [migrations.RunPython(add, migrations.RunPython.noop)]
