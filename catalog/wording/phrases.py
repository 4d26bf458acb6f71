"""The English of the shipped entries, as templates that `make messages` collects.

A text in `fixtures/` must fit one of these, unless it is a product's name or a document's number. The first that fits
is used. A placeholder that has a format stands for a number. Any other stands for text, which may be a phrase itself.
"""

from feedline.i18n.text import Text

PART_NAMES = [
    Text("Tunable bandpass {low:.1f}-{high:.1f} GHz"),
    Text("Circulator {low:.1f}-{high:.1f} GHz"),
    Text("Equal coupler"),
    Text("{coupling:g} dB coupler"),
    Text("Transmit switch"),
    Text("Orthomode transducer"),
    Text("Coaxial connector"),
    Text("Elliptical waveguide connector"),
    Text("Waveguide-to-coax adapter"),
    Text("Flexible twist, 1 ft"),
    Text("Flexible twist {size}, {length:g} mm"),
    Text("Pressure window"),
    Text("EIA standard"),  # In the place of a manufacturer.
]

PART_SOURCES = [
    Text("Nominal figure in the {radio} manual"),
    Text("Assumption: no published figure"),
    Text("Assumption: a typical upper figure"),
    Text("EIA WR inside dimensions and bands; cutoff computed"),
    Text("A straight-line fit to RFS figures, in {place}"),
    Text("Typical for {product}"),
    Text("Upper figure"),
    Text("RFS kmP product catalogue"),
    Text("RFS ratings, undated"),
    Text("{maker} datasheet figures"),
    Text("{maker} figures"),
    Text("RFS datasheet rev. {revision}, {day} Feb {year}"),
    Text("RFS datasheet rev. {revision}, {day} May {year}"),
    Text("RFS datasheet rev. {revision}, {day} Dec {year}"),
]

# How a source reached Feedline. These come before the sources that they hold.
ROUTES = [
    Text("{source}, as tabulated in a radio-link textbook"),
    Text("{source}, as tabulated in {place}"),
    Text("{source}, as listed in {place}"),
    Text("{source}, as transcribed in {place}"),
    Text("{source}, from a copy in {place}"),
    Text("{source}, from a public transcription"),
    Text("{source}, from a transcription marked as unverified in {place}"),
]

PART_NOTES = [
    Text("A stand-in. The figure is for one 1/2-inch connector, up to 8.8 GHz."),
    Text("A stand-in. The figure is for one connector at 7.125-8.5 GHz."),
    Text("A stand-in. The figure is for a {size} part, at {low:g}-{high:g} GHz."),
    Text("Its maximum frequency is the last one tabulated."),
    Text(
        "Its maximum frequency is the last one tabulated. "
        "This table differs from current CELLFLEX datasheets by up to {percent:g}%."
    ),
    Text(
        "Band and loss are a third party's fit, not the datasheet. The cutoff is estimated as the band's centre / 1.64."
    ),
    Text('Name as printed. Its 22 mm outer conductor is that of a 7/8" cable: confirm the size before ordering.'),
    Text("Air with a polyethylene helix."),
]

PLAN_NAMES = [
    Text("{band}, {width:g} MHz channels, {duplex:g} MHz duplex"),
    Text("{name} (US)"),
    Text("{name} (Poland)"),
    Text("{name}, Annex {annex}"),
    Text("E-band"),
    Text("{at:g} GHz"),
]

PLAN_SOURCES = [
    Text("A channel list that names no standard, in {place}"),
    Text("The Vietnamese regulator's (RFD) channel plans, citing the 1997 edition"),
    Text("The Polish regulator's (UKE) plan sheet"),
    Text("The Polish regulator's (UKE) plan sheet {sheet}"),
    Text("47 CFR 101.147 of about 2020"),
    Text("CEPT's EFIS, {place}"),
    Text("{file}.csv in {place}"),
]

PLAN_STANDARDS = [
    Text("UKE plan {plan}, citing {standard}"),
    Text("UKE plan {plan}"),
    Text("FCC fixed-service channelisation"),
    Text("{standard} Annex {annex}"),
]

PLAN_NOTES = [
    Text("Seen in one source."),
    Text("Seen in one unofficial source. Check it against your licence."),
    Text("Agrees with a second, independent list."),
    Text("Checked against a second source."),
    Text("Centres worked out from the published edges. Seen in one source."),
    Text("Channels are 59.3 MHz apart. Seen in one source."),
    Text("A sheet of 2008. Its centres are 7 MHz above those of band-15-28-420. Seen in one source."),
    Text(
        "The sheet gives 71000 + 250 n and lists only n = 9 to 19, which Poland assigns. "
        "A second list has 36 of the 38 centres."
    ),
    Text(
        "Duplex spacing read from the two runs of centres. "
        "Seen in one unofficial source. Check it against your licence."
    ),
]

PRACTICES = [
    Text("Standard practice"),
    Text(
        "Grounding: the SAGEM-LINK F manual. Filter rejection: the annex of a radio-link textbook's chapter on "
        "feeders. The rest is Feedline's own assumption."
    ),
    Text(
        "Three grounding kits for a run, and one more for each full 50 m, is the rule of the SAGEM-LINK F manual. "
        "The 40 dB of rejection is the figure in the chapter's annex. Every other length, quantity and loss is "
        "Feedline's own assumption, as are the two cables. Check them against your team's rules, and copy this "
        "practice to change them."
    ),
]

PHRASES = [
    *ROUTES,
    *PART_NAMES,
    *PART_SOURCES,
    *PART_NOTES,
    *PLAN_NAMES,
    *PLAN_SOURCES,
    *PLAN_STANDARDS,
    *PLAN_NOTES,
    *PRACTICES,
]

# By slug. The dielectrics come from a migration, and not from `fixtures/`.
DIELECTRIC_NAMES = {
    "solid_pe": Text("Solid polyethylene"),
    "foam_pe": Text("Polyethylene foam"),
    "air": Text("Air"),
}
