"""Gives the plans that migration 0004 has just loaded their first channel number, which it had no column for."""

import json
from typing import Any

from django.db import migrations

from feedline.datadir import SHIPPED_DIR

FAMILY = "channel-plans"


def renumber(apps: Any, schema_editor: Any) -> None:
    def rows(model: str) -> Any:
        return apps.get_model("catalog", model).objects.using(schema_editor.connection.alias)

    for plan in json.loads((SHIPPED_DIR / "extended" / f"{FAMILY}.json").read_bytes()):
        first_channel = plan.get("first_channel", 1)
        if first_channel == 1:
            continue
        # No release without the column shipped such a plan, so nobody can have edited it yet.
        for creation in rows("Change").filter(via="shipped", action="created", family=FAMILY, slug=plan["slug"]):
            rows("ChannelPlan").filter(pk=creation.entry_id).update(first_channel=first_channel)
            creation.document["first_channel"] = first_channel
            creation.save(update_fields=["document"])


class Migration(migrations.Migration):
    dependencies = [("catalog", "0005_first_channel")]
    operations = [migrations.RunPython(renumber, migrations.RunPython.noop)]
