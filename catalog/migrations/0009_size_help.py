"""The help of a cable's size says that it may be in millimetres. No column changes."""

from django.db import migrations, models

import catalog.models.base


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0008_standard_practice"),
    ]

    operations = [
        migrations.AlterField(
            model_name="cable",
            name="size",
            field=models.CharField(
                blank=True,
                help_text="Nominal, in inches or millimetres, such as 7/8, 1 5/8 or 12 mm.",
                max_length=20,
                validators=[catalog.models.base.validate_text],
                verbose_name="size",
            ),
        ),
    ]
