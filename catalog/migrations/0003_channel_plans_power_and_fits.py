import django.core.validators
import django.db.models.deletion
import django.db.models.expressions
from django.db import migrations, models

import catalog.models.base
import catalog.models.fields
import catalog.models.quantities


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0002_dielectrics"),
    ]

    operations = [
        migrations.CreateModel(
            name="ChannelPlan",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "slug",
                    models.CharField(
                        help_text="Its name in the API.",
                        max_length=100,
                        unique=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z0-9][a-z0-9_-]*$", "Use lower-case letters, digits, hyphens and underscores."
                            )
                        ],
                        verbose_name="slug",
                    ),
                ),
                (
                    "name",
                    models.CharField(
                        max_length=200, validators=[catalog.models.base.validate_text], verbose_name="name"
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        help_text="Where the figures came from. Shown with every loss.",
                        max_length=500,
                        validators=[catalog.models.base.validate_text],
                        verbose_name="source",
                    ),
                ),
                (
                    "notes",
                    models.TextField(
                        blank=True,
                        max_length=10000,
                        validators=[catalog.models.base.validate_text],
                        verbose_name="notes",
                    ),
                ),
                (
                    "standard",
                    models.CharField(
                        blank=True,
                        help_text="Such as ITU-R F.383.",
                        max_length=100,
                        validators=[catalog.models.base.validate_text],
                        verbose_name="standard",
                    ),
                ),
                (
                    "channel_width_mhz",
                    models.FloatField(
                        validators=[
                            catalog.models.quantities.validate_finite,
                            django.core.validators.MinValueValidator(0.001),
                            django.core.validators.MaxValueValidator(100000),
                        ],
                        verbose_name="channel width (MHz)",
                    ),
                ),
                (
                    "step_mhz",
                    models.FloatField(
                        help_text="From one channel's centre to the next.",
                        validators=[
                            catalog.models.quantities.validate_finite,
                            django.core.validators.MinValueValidator(0.001),
                            django.core.validators.MaxValueValidator(100000),
                        ],
                        verbose_name="step (MHz)",
                    ),
                ),
                (
                    "channels",
                    models.IntegerField(
                        help_text="How many there are in each half of the band.",
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(2000),
                        ],
                        verbose_name="channels",
                    ),
                ),
                (
                    "first_lower_mhz",
                    models.FloatField(
                        help_text="The centre of channel 1 in the lower half.",
                        validators=[
                            catalog.models.quantities.validate_finite,
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(1000000),
                        ],
                        verbose_name="first lower centre (MHz)",
                    ),
                ),
                (
                    "duplex_spacing_mhz",
                    models.FloatField(
                        help_text="From a channel's lower centre to its upper one.",
                        validators=[
                            catalog.models.quantities.validate_finite,
                            django.core.validators.MinValueValidator(0.001),
                            django.core.validators.MaxValueValidator(100000),
                        ],
                        verbose_name="duplex spacing (MHz)",
                    ),
                ),
                (
                    "waveguide_size",
                    catalog.models.fields.WaveguideSizeField(
                        blank=True,
                        help_text="The usual size of the radios' ports in this band, such as WR-137.",
                        max_length=20,
                        verbose_name="waveguide size",
                    ),
                ),
            ],
            options={
                "verbose_name": "channel plan",
                "verbose_name_plural": "channel plans",
                "ordering": ["slug"],
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="PowerPoint",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "frequency_ghz",
                    models.FloatField(
                        validators=[
                            catalog.models.quantities.validate_finite,
                            django.core.validators.MinValueValidator(1e-06),
                            django.core.validators.MaxValueValidator(1000),
                        ],
                        verbose_name="frequency (GHz)",
                    ),
                ),
                (
                    "average_power_kw",
                    models.FloatField(
                        validators=[
                            catalog.models.quantities.validate_finite,
                            django.core.validators.MinValueValidator(1e-06),
                            django.core.validators.MaxValueValidator(100000),
                        ],
                        verbose_name="average power (kW)",
                    ),
                ),
            ],
            options={
                "verbose_name": "power rating",
                "verbose_name_plural": "power ratings",
                "ordering": ["frequency_ghz"],
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.AlterModelOptions(
            name="accessory",
            options={
                "base_manager_name": "objects",
                "ordering": ["slug"],
                "verbose_name": "accessory",
                "verbose_name_plural": "accessories",
            },
        ),
        migrations.AlterModelOptions(
            name="attenuationpoint",
            options={
                "base_manager_name": "objects",
                "ordering": ["frequency_ghz"],
                "verbose_name": "attenuation point",
                "verbose_name_plural": "attenuation points",
            },
        ),
        migrations.AlterModelOptions(
            name="cable",
            options={
                "base_manager_name": "objects",
                "ordering": ["slug"],
                "verbose_name": "cable",
                "verbose_name_plural": "cables",
            },
        ),
        migrations.AlterModelOptions(
            name="cableband",
            options={
                "base_manager_name": "objects",
                "ordering": ["band_low_ghz", "band_high_ghz"],
                "verbose_name": "VSWR band",
                "verbose_name_plural": "VSWR bands",
            },
        ),
        migrations.AlterModelOptions(
            name="circulator",
            options={
                "base_manager_name": "objects",
                "ordering": ["slug"],
                "verbose_name": "circulator",
                "verbose_name_plural": "circulators",
            },
        ),
        migrations.AlterModelOptions(
            name="dielectric",
            options={
                "base_manager_name": "objects",
                "ordering": ["slug"],
                "verbose_name": "dielectric",
                "verbose_name_plural": "dielectrics",
            },
        ),
        migrations.AlterModelOptions(
            name="filter",
            options={
                "base_manager_name": "objects",
                "ordering": ["slug"],
                "verbose_name": "filter",
                "verbose_name_plural": "filters",
            },
        ),
        migrations.AlterModelOptions(
            name="waveguide",
            options={
                "base_manager_name": "objects",
                "ordering": ["slug"],
                "verbose_name": "waveguide",
                "verbose_name_plural": "waveguides",
            },
        ),
        migrations.AddField(
            model_name="accessory",
            name="fits",
            field=catalog.models.fields.SlugListField(
                blank=True,
                default=list,
                help_text="The slugs of the cables and waveguides that it is made for.",
                verbose_name="fits",
            ),
        ),
        migrations.AddField(
            model_name="accessory",
            name="length_mm",
            field=models.FloatField(
                blank=True,
                help_text="Of a flexible section.",
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.1),
                    django.core.validators.MaxValueValidator(100000),
                ],
                verbose_name="length (mm)",
            ),
        ),
        migrations.AddField(
            model_name="accessory",
            name="waveguide_size",
            field=catalog.models.fields.WaveguideSizeField(
                blank=True, help_text="Of its flanges, such as WR-137.", max_length=20, verbose_name="waveguide size"
            ),
        ),
        migrations.AddField(
            model_name="cable",
            name="clamp_spacing_m",
            field=models.FloatField(
                blank=True,
                help_text="The bill counts a run's hangers from this.",
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.05),
                    django.core.validators.MaxValueValidator(20),
                ],
                verbose_name="clamp spacing (m)",
            ),
        ),
        migrations.AddField(
            model_name="cable",
            name="estimated",
            field=models.BooleanField(
                default=False, help_text="The loss is an assumption, not a published figure.", verbose_name="estimated"
            ),
        ),
        migrations.AddField(
            model_name="cable",
            name="jacket_diameter_mm",
            field=models.FloatField(
                blank=True,
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.001),
                    django.core.validators.MaxValueValidator(1000),
                ],
                verbose_name="jacket diameter (mm)",
            ),
        ),
        migrations.AddField(
            model_name="cable",
            name="min_bend_radius_mm",
            field=models.FloatField(
                blank=True,
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.1),
                    django.core.validators.MaxValueValidator(100000),
                ],
                verbose_name="minimum bend radius (mm)",
            ),
        ),
        migrations.AddField(
            model_name="cable",
            name="peak_power_kw",
            field=models.FloatField(
                blank=True,
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(1e-06),
                    django.core.validators.MaxValueValidator(100000),
                ],
                verbose_name="peak power (kW)",
            ),
        ),
        migrations.AddField(
            model_name="cable",
            name="touchstone",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="catalog.measurement",
            ),
        ),
        migrations.AddField(
            model_name="cable",
            name="velocity_factor",
            field=models.FloatField(
                blank=True,
                help_text="As a share of the speed of light, such as 0.88.",
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.1),
                    django.core.validators.MaxValueValidator(1),
                ],
                verbose_name="velocity factor",
            ),
        ),
        migrations.AddField(
            model_name="cable",
            name="weight_kg_per_m",
            field=models.FloatField(
                blank=True,
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.0001),
                    django.core.validators.MaxValueValidator(200),
                ],
                verbose_name="weight (kg/m)",
            ),
        ),
        migrations.AddField(
            model_name="waveguide",
            name="clamp_spacing_m",
            field=models.FloatField(
                blank=True,
                help_text="The bill counts a run's hangers from this.",
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.05),
                    django.core.validators.MaxValueValidator(20),
                ],
                verbose_name="clamp spacing (m)",
            ),
        ),
        migrations.AddField(
            model_name="waveguide",
            name="estimated",
            field=models.BooleanField(
                default=False, help_text="The loss is an assumption, not a published figure.", verbose_name="estimated"
            ),
        ),
        migrations.AddField(
            model_name="waveguide",
            name="jacket_diameter_mm",
            field=models.FloatField(
                blank=True,
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.001),
                    django.core.validators.MaxValueValidator(1000),
                ],
                verbose_name="jacket diameter (mm)",
            ),
        ),
        migrations.AddField(
            model_name="waveguide",
            name="min_bend_radius_mm",
            field=models.FloatField(
                blank=True,
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.1),
                    django.core.validators.MaxValueValidator(100000),
                ],
                verbose_name="minimum bend radius (mm)",
            ),
        ),
        migrations.AddField(
            model_name="waveguide",
            name="peak_power_kw",
            field=models.FloatField(
                blank=True,
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(1e-06),
                    django.core.validators.MaxValueValidator(100000),
                ],
                verbose_name="peak power (kW)",
            ),
        ),
        migrations.AddField(
            model_name="waveguide",
            name="touchstone",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="catalog.measurement",
            ),
        ),
        migrations.AddField(
            model_name="waveguide",
            name="velocity_factor",
            field=models.FloatField(
                blank=True,
                help_text="As a share of the speed of light, such as 0.88.",
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.1),
                    django.core.validators.MaxValueValidator(1),
                ],
                verbose_name="velocity factor",
            ),
        ),
        migrations.AddField(
            model_name="waveguide",
            name="weight_kg_per_m",
            field=models.FloatField(
                blank=True,
                null=True,
                validators=[
                    catalog.models.quantities.validate_finite,
                    django.core.validators.MinValueValidator(0.0001),
                    django.core.validators.MaxValueValidator(200),
                ],
                verbose_name="weight (kg/m)",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("length_mm__range", (0.1, 100000))), name="accessory_length_mm_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="cable",
            constraint=models.CheckConstraint(
                condition=models.Q(("velocity_factor__range", (0.1, 1))), name="cable_velocity_factor_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="cable",
            constraint=models.CheckConstraint(
                condition=models.Q(("peak_power_kw__range", (1e-06, 100000))), name="cable_peak_power_kw_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="cable",
            constraint=models.CheckConstraint(
                condition=models.Q(("weight_kg_per_m__range", (0.0001, 200))), name="cable_weight_kg_per_m_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="cable",
            constraint=models.CheckConstraint(
                condition=models.Q(("jacket_diameter_mm__range", (0.001, 1000))), name="cable_jacket_diameter_mm_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="cable",
            constraint=models.CheckConstraint(
                condition=models.Q(("min_bend_radius_mm__range", (0.1, 100000))), name="cable_min_bend_radius_mm_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="cable",
            constraint=models.CheckConstraint(
                condition=models.Q(("clamp_spacing_m__range", (0.05, 20))), name="cable_clamp_spacing_m_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="waveguide",
            constraint=models.CheckConstraint(
                condition=models.Q(("velocity_factor__range", (0.1, 1))), name="waveguide_velocity_factor_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="waveguide",
            constraint=models.CheckConstraint(
                condition=models.Q(("peak_power_kw__range", (1e-06, 100000))), name="waveguide_peak_power_kw_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="waveguide",
            constraint=models.CheckConstraint(
                condition=models.Q(("weight_kg_per_m__range", (0.0001, 200))), name="waveguide_weight_kg_per_m_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="waveguide",
            constraint=models.CheckConstraint(
                condition=models.Q(("jacket_diameter_mm__range", (0.001, 1000))),
                name="waveguide_jacket_diameter_mm_range",
            ),
        ),
        migrations.AddConstraint(
            model_name="waveguide",
            constraint=models.CheckConstraint(
                condition=models.Q(("min_bend_radius_mm__range", (0.1, 100000))),
                name="waveguide_min_bend_radius_mm_range",
            ),
        ),
        migrations.AddConstraint(
            model_name="waveguide",
            constraint=models.CheckConstraint(
                condition=models.Q(("clamp_spacing_m__range", (0.05, 20))), name="waveguide_clamp_spacing_m_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="channelplan",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "duplex_spacing_mhz__gte",
                        django.db.models.expressions.CombinedExpression(
                            django.db.models.expressions.CombinedExpression(
                                django.db.models.expressions.CombinedExpression(
                                    django.db.models.expressions.CombinedExpression(
                                        models.F("channels"), "-", models.Value(1)
                                    ),
                                    "*",
                                    models.F("step_mhz"),
                                ),
                                "+",
                                models.F("channel_width_mhz"),
                            ),
                            "-",
                            models.Value(1e-06),
                        ),
                    )
                ),
                name="channelplan_halves_apart",
            ),
        ),
        migrations.AddConstraint(
            model_name="channelplan",
            constraint=models.CheckConstraint(
                condition=models.Q(("channel_width_mhz__range", (0.001, 100000))),
                name="channelplan_channel_width_mhz_range",
            ),
        ),
        migrations.AddConstraint(
            model_name="channelplan",
            constraint=models.CheckConstraint(
                condition=models.Q(("step_mhz__range", (0.001, 100000))), name="channelplan_step_mhz_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="channelplan",
            constraint=models.CheckConstraint(
                condition=models.Q(("channels__range", (1, 2000))), name="channelplan_channels_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="channelplan",
            constraint=models.CheckConstraint(
                condition=models.Q(("first_lower_mhz__range", (1, 1000000))), name="channelplan_first_lower_mhz_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="channelplan",
            constraint=models.CheckConstraint(
                condition=models.Q(("duplex_spacing_mhz__range", (0.001, 100000))),
                name="channelplan_duplex_spacing_mhz_range",
            ),
        ),
        migrations.AddField(
            model_name="powerpoint",
            name="cable",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="power",
                to="catalog.cable",
            ),
        ),
        migrations.AddField(
            model_name="powerpoint",
            name="waveguide",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="power",
                to="catalog.waveguide",
            ),
        ),
        migrations.AddConstraint(
            model_name="powerpoint",
            constraint=models.CheckConstraint(
                condition=models.Q(("cable", None), ("waveguide", None), _connector="XOR"), name="rating_has_one_line"
            ),
        ),
        migrations.AddConstraint(
            model_name="powerpoint",
            constraint=models.UniqueConstraint(
                condition=models.Q(("waveguide", None)),
                fields=("cable", "frequency_ghz"),
                name="one_cable_rating_a_frequency",
            ),
        ),
        migrations.AddConstraint(
            model_name="powerpoint",
            constraint=models.UniqueConstraint(
                condition=models.Q(("cable", None)),
                fields=("waveguide", "frequency_ghz"),
                name="one_guide_rating_a_frequency",
            ),
        ),
        migrations.AddConstraint(
            model_name="powerpoint",
            constraint=models.CheckConstraint(
                condition=models.Q(("frequency_ghz__range", (1e-06, 1000))), name="powerpoint_frequency_ghz_range"
            ),
        ),
        migrations.AddConstraint(
            model_name="powerpoint",
            constraint=models.CheckConstraint(
                condition=models.Q(("average_power_kw__range", (1e-06, 100000))),
                name="powerpoint_average_power_kw_range",
            ),
        ),
    ]
