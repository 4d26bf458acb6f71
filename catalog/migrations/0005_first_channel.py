import django.core.validators
import django.db.models.expressions
from django.db import migrations, models

import catalog.models.quantities


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0004_shipped_channel_plans"),
    ]

    operations = [
        migrations.AddField(
            model_name="channelplan",
            name="first_channel",
            field=models.IntegerField(
                default=1,
                help_text="The number that a licence gives the lowest channel.",
                validators=[
                    django.core.validators.MinValueValidator(1),
                    django.core.validators.MaxValueValidator(10000),
                ],
                verbose_name="first channel number",
            ),
        ),
        migrations.AlterField(
            model_name="channelplan",
            name="first_lower_mhz",
            field=models.FloatField(
                help_text="The centre of the first channel in the lower half.",
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(1),
                    django.core.validators.MaxValueValidator(1000000),
                ],
                verbose_name="first lower centre (MHz)",
            ),
        ),
        migrations.AddConstraint(
            model_name="channelplan",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "first_channel__lte",
                        django.db.models.expressions.CombinedExpression(models.Value(10001), "-", models.F("channels")),
                    )
                ),
                name="channelplan_last_channel",
            ),
        ),
        migrations.AddConstraint(
            model_name="channelplan",
            constraint=models.CheckConstraint(
                condition=models.Q(("first_channel__range", (1, 10000))), name="channelplan_first_channel_range"
            ),
        ),
    ]
