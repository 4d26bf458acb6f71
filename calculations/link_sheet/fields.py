"""What a link sheet's columns can hold: each option of a link, under its name, its label or the trade's words."""

from dataclasses import replace
from functools import cache

from django.utils.translation import gettext_lazy as _

from calculations.design.request import OPTIONS, PORT_OPTIONS
from calculations.labels import CHOICES, LABELS, NAMED_PARTS
from feedline.i18n.text import Text
from feedline.spreadsheets.fields import Bound, Field, by_spelling
from feedline.spreadsheets.notation.labels import word_set
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.reading.vocabulary import Vocabulary

NAMES = ("id", "link", "name", "name_a", "name_b")  # They say which link it is, and change no figure.
OTHER_NAMES = {
    "id": ["link id", "id do enlace"],
    "name": ["nome", "nome do enlace"],
    "length_a_m": ["comprimento a"],
    "length_b_m": ["comprimento b"],
    "frequency_pairs": ["frequency pair", "pares de frequências", "par de frequências"],
    "polarisation": ["polarization", "polarização"],
    "water_vapour_g_per_m3": ["water vapor"],
    "practice": ["prática"],
    "radio_port_a": ["radio port", "porta do rádio", "porta do rádio a"],
    "radio_port_b": ["porta do rádio b"],
    "antenna_port_a": ["antenna port", "porta da antena", "porta da antena a"],
    "antenna_port_b": ["porta da antena b"],
    "if_cable": ["cabo de fi"],
}
# Word order, case, accents, units and usual abbreviations need no entry. See `feedline.spreadsheets.notation.labels`.
ALIASES = {
    "id": "hop id, link number, código, código do enlace, code, ref, reference",
    "link": "hop, lance",
    "name": "hop name",
    "name_a": "site a, estação a, station a",
    "name_b": "site b, estação b, station b",
    "frequency_ghz": "tx frequency, tx, f, f tx, ftx, frequency a, tx frequency a, tx a, rx frequency b, rx b, "
    "go frequency, frequência de ida, frequency a-b, low frequency, centre frequency",
    "return_frequency_ghz": "rx frequency, rx, f rx, frx, frequency b, tx frequency b, tx b, rx frequency a, rx a, "
    "frequência de volta, frequência de retorno, reverse frequency, frequency b-a, high frequency",
    "configuration": "cfg, conf, radio configuration, link configuration",
    "channel_bandwidth_mhz": "bandwidth, bw, channel width, channel bw, largura de banda, largura do canal",
    "channel_plan": "plan, plano, canalização, frequency plan, plano de frequências",
    "channels": "channel, canal, channel numbers, channel number, channel list, ch",
    "frequency_pairs": "licensed pairs, channel pairs, pairs, pares",
    "polarisation": "pol, pol v/h, pol h/v, polarisation v/h, polarization v/h, polarização v/h, polarity, polaridade",
    "one_way": "one way link, unidirectional, unidirecional, sentido único",
    "gases": "atmospheric gases, gases atmosféricos",
    "water_vapour_g_per_m3": "water vapour density, water vapor density, vapor de água, vapor d'água, "
    "densidade de vapor de água",
    "rain_rate_mm_per_h": "r0.01, rain rate r0.01, rainfall rate, rain intensity, taxa de chuva, "
    "taxa de precipitação, intensidade de chuva, rain, chuva",
    "receiver_overload_dbm": "rx overload, overload level, overload, saturação do receptor, sobrecarga do receptor",
    "co_channel": "xpic, ccdp",
    "transmit_power_dbm": "power, tx, ptx, output power, radio power",
    "temperature_c": "ambient temperature, temperatura ambiente",
    "antenna_vswr": "roe da antena",
    "distance_km": "path length, hop length, link length, link distance, path distance, length, comprimento do enlace",
    "receiver_threshold_dbm": "threshold, rx threshold, sensitivity, rx sensitivity, limiar, sensibilidade",
    "feeder_manufacturer": "cable manufacturer",
    "feeder": "feeder a, feeder type, feeder type a, cable, cable a, cabo, cabo a, waveguide, waveguide a, "
    "guia de onda, guia de onda a",
    "feeder_b": "feeder type b, cable b, cabo b, waveguide b, guia de onda b",
    "if_cable": "if cable type, if cable model, tipo de cabo de fi, cabo if, idu odu cable, cabo idu odu",
    "if_frequency_mhz": "intermediate frequency, frequência intermediária, frequência de fi",
    "max_if_loss_db": "if loss limit, if cable loss limit, perda máxima de fi",
}
# Each of these has an option for either site. Without a site it is A's, which B then takes too.
SITE_ALIASES = {
    "length_{}_m": "length, feeder length, cable length, waveguide length, run, run length, feeder run, cable run, "
    "comprimento do alimentador, comprimento do cabo, comprimento do guia, feeder, cable, cabo, guia, alimentador",
    "diversity_length_{}_m": "diversity length, sd length, diversity feeder length, comprimento de diversidade",
    "antenna_gain_{}_dbi": "antenna gain, gain, ant gain, ganho, ganho da antena",
    "mounting_{}": "mounting, mount, montagem, radio mounting",
    "if_length_{}_m": "if length, if cable length, if cable, if run, idu odu cable length, idu odu cable, "
    "comprimento de fi, comprimento do cabo de fi, cabo de fi, comprimento do cabo if, cabo if, cabo idu odu",
}
TRADE_CHOICES = {
    "hot_standby": "HSB, MHSB, standby",
    "twin_path": "FD, frequency diversity, diversidade de frequência",
    "outdoor": "ODU, split, split mount, all outdoor, full outdoor, externo, externa",
    "indoor": "all indoor, full indoor, interno, interna",
    "three_port": "3, 3 port, 3 portas",
    "four_port": "4, 4 port, 4 portas",
}
ON_DATE = Text("A spreadsheet seems to have turned this into a date or a time. Format the column as text.")
LOWEST_LINK_MHZ = 10
# Words that may stand above any column and change nothing, and those that may stand above one group of options.
GROUPS = "link links enlace enlaces general geral parameters parâmetros details equipment equipamento radio rf options"
OWN_GROUPS = {
    "frequency": "frequency channel canal licence license licença",
    "channels": "frequency channel channels canal canais licence license licença",
    "configuration": "configuration a b",
    "branching": "branching",
    "parts": "parts peças branching",
    "runs": "feeder cable waveguide alimentador",
    "limits": "limits limites feeder cable waveguide alimentador",
    "path": "path hop percurso budget",
    "names": "identification identificação",
}
OF_BOTH_RADIOS = ("transmit_power_dbm", "receiver_threshold_dbm")  # Under "Site A" and "Site B" they must agree.
RUN_LENGTHS = ("length_a_m", "length_b_m", "diversity_length_a_m", "diversity_length_b_m")
# Without one of these, the link that is planned would not be the one that the sheet describes.
NEEDED = ("frequency_ghz", "configuration", "channels", *RUN_LENGTHS)
IF_LENGTHS = ("if_length_a_m", "if_length_b_m")
OF_THE_IF_CABLE = (*IF_LENGTHS, "if_cable", "if_frequency_mhz", "max_if_loss_db")
OF_THE_AIR = ("gases", "water_vapour_g_per_m3", "rain_rate_mm_per_h", "receiver_overload_dbm")
# They change no loss, and lists of links have such columns for their own ends. See `extras`.
EXTRAS = ("polarisation", *OF_THE_AIR, *OF_THE_IF_CABLE)
# They change the loss, and a list of links may mean something else by them, such as a slot of the indoor unit.
# So they are read only under an exact heading, and only if some cell of the column is a port or a practice.
EXACT_ONLY = ("practice", *PORT_OPTIONS)


def is_a_limit(name: str) -> bool:
    """Whether it rules parts out. The IF cable's greatest loss only gives a warning."""
    if name not in OPTIONS or name in EXTRAS:
        return False
    return OPTIONS[name].group == "limits" or name.startswith(("min_", "max_"))


@cache
def vocabulary() -> Vocabulary:
    identifiers = [_build_identifier("id", _("ID")), _build_identifier("link", _("Link"))]
    options = [_build_option(name) for name in OPTIONS]
    return Vocabulary([*identifiers, *options])


def _build_identifier(name: str, caption: object) -> Field:
    groups = word_set(f"{GROUPS} {OWN_GROUPS['names']}")
    return Field(name, str, caption, OTHER_NAMES.get(name, []), _list_aliases(name), groups, identifies=True)


def _build_option(name: str) -> Field:
    field = _build_field(name)
    if name == "frequency_pairs":
        # Pairs name the channels, as a plan does. So their heading must be wholly understood, and their errors show.
        return replace(field, type=list, text_units=("MHz", "GHz"), names_a_part=True)
    if name == "practice":  # Its "none" is an answer: it sets the sheet's practice aside.
        return replace(field, may_be_pending=False)
    if name == "if_frequency_mhz":  # A note such as "Frequencies in GHz" is not about it.
        field.words.discard("frequency")
    return field


def _build_field(name: str) -> Field:
    option = OPTIONS[name]
    is_plain = option.kind in (float, bool) and not option.many
    is_needed = name in NEEDED or is_a_limit(name)
    groups = [GROUPS, OWN_GROUPS.get(option.group, "")]
    if name in OF_BOTH_RADIOS:
        groups.append("a b")
    return Field(
        name,
        option.kind if is_plain else str,
        caption=LABELS[name],
        other_names=OTHER_NAMES.get(name, []),
        aliases=_list_aliases(name),
        groups=word_set(" ".join(groups) + " site"),
        identifies=name == "name",
        names_a_part=name in (*NAMED_PARTS, "accessories", "channel_plan") and name not in EXTRAS,
        is_needed=is_needed,
        choices=_list_trade_choices(option.choices) | by_spelling(CHOICES.get(name, {}).items()),
        bound=_find_bound(name),
        sure_below=LOWEST_LINK_MHZ if option.unit == "GHz" else 0,
        may_be_pending=not is_needed and option.group != "names",
        dash_is_empty=name not in NAMES,
        on_date=ON_DATE if name in ("configuration", "channels") else "",
    )


def _list_aliases(name: str) -> list[str]:
    aliases = ALIASES[name].split(", ") if name in ALIASES else []
    for pattern, listed in SITE_ALIASES.items():
        if name == pattern.format("a"):
            aliases += [f"{alias} a" for alias in listed.split(", ")] + listed.split(", ")
        elif name == pattern.format("b"):
            aliases += [f"{alias} b" for alias in listed.split(", ")]
    return aliases


def _list_trade_choices(choices: tuple[str, ...]) -> dict[str, str]:
    return {squash(word): choice for choice in choices for word in TRADE_CHOICES.get(choice, choice).split(", ")}


def _find_bound(name: str) -> Bound:
    if name.startswith("min_"):
        return "min"
    if name.startswith("max_") or "loss" in name or name == "antenna_vswr":
        return "max"
    return ""
