"""The dielectrics of the chapter's tables 4.3 and 4.4, with their first history entries."""

from typing import Any

from django.db import migrations

SOURCE = "Material tables of a radio-link textbook"
DIELECTRICS = [
    ("solid_pe", "Solid polyethylene", 2.3, 0.0005, ""),
    ("foam_pe", "Polyethylene foam", 1.55, 0.00015, ""),
    ("ptfe", "PTFE", 2.1, 0.0005, ""),
    ("air", "Air", 1.0, 0.0001, ""),
    ("pvc", "PVC", None, None, "The permittivity is 3 to 6, depending on frequency. No loss tangent is tabulated."),
]


def add(apps: Any, schema_editor: Any) -> None:
    alias = schema_editor.connection.alias
    for values in DIELECTRICS:
        document = dict(
            zip(("slug", "name", "permittivity", "loss_tangent", "notes"), values, strict=True), source=SOURCE
        )
        row = apps.get_model("catalog", "Dielectric").objects.using(alias).create(**document)
        apps.get_model("catalog", "Change").objects.using(alias).create(
            via="shipped", action="created", family="dielectrics", entry_id=row.pk, slug=row.slug, document=document
        )


class Migration(migrations.Migration):
    dependencies = [("catalog", "0001_initial")]
    operations = [migrations.RunPython(add, migrations.RunPython.noop)]
