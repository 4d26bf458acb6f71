"""What makers and catalog keepers call the fields, besides Feedline's own names and labels.

Word order, case, accents, units and usual abbreviations need no entry. See `feedline.spreadsheets.notation.labels`.
"""

from feedline.spreadsheets.fields import Bound
from feedline.spreadsheets.notation.labels import word_set

_PORTS = "connector, connectors, connector type, conector, conectores, flange, flanges, flange type, interface, ports"
PORT_ALIASES = _PORTS.split(", ")  # They do not say which end.
_ALIASES = {
    "name": "model, modelo, part number, model number, pn, p/n, part name, product name, product, produto, part, peça, "
    "designation, designação, código, cable, cabo, cable type, waveguide, guia de onda",
    "manufacturer": "brand, marca, maker, make, mfr, mfg, manufacturer name, brand name, nome do fabricante, "
    "cable manufacturer, fabricante do cabo",
    "part_number": "manufacturer part number, mfr part number, mfg part number, manufacturer p/n, mfr p/n, "
    "mfr part no, código do fabricante, order code, ordering code, catalog number, catalogue number, mpn",
    "item_code": "stock code, stock number, material code, internal code, erp code, código interno, sku",
    "approved": "aprovado, aprovada, homologado, homologada",
    "port": _PORTS,
    "port_1": f"{_PORTS}, port, port a, connector 1, connector a, conector 1, conector a, flange 1, flange a, "
    "interface 1, interface a, radio port",
    "port_2": "port b, connector 2, connector b, conector 2, conector b, flange 2, flange b, interface 2, interface b, "
    "antenna port",
    "average_power_w": "cw power, average forward power, forward power, average power handling, power handling, power",
    "size": "bitola, nominal size, cable size, tamanho nominal",
    "notes": "note, nota, remarks, comments, observação, obs",
    "permittivity": "permittivity εr, permittivity er",
    "loss_tangent": "loss tangent tan δ, loss tangent tan d",
    "vswr": "input vswr, vswr in/out, vswr input/output, vswr 1",
    "max_frequency_ghz": "fmax, f max, high frequency, max operating frequency, frequency limit, max usable frequency",
    "band_low_ghz": "low frequency, min frequency, fmin, f min, f low, flow, min band, low frequency range, "
    "min frequency range, low frequency band, min frequency band, low passband, "
    "low passband frequency",
    "band_high_ghz": "high frequency, max frequency, fmax, f max, f high, fhigh, max band, high frequency range, "
    "max frequency range, high frequency band, max frequency band, high passband, "
    "high passband frequency",
    "cutoff_ghz": "cutoff frequency, cut off, cut off frequency, fc, frequência de corte, corte, te10 cutoff frequency",
    "insertion_loss_db": "il, i l, ins loss, loss, perda por inserção, forward loss",
    "isolation_db": "iso, isol, isolamento, isolação",
    "return_loss_db": "rl, r l, ret loss, perda por retorno",
    "passband_mhz": "pass band, passband width, bandwidth, bw, largura de banda, banda passante",
    "rejection_center_ghz": "rejection frequency",
    "sections": "number of sections, poles, polos, cavities, cavidades",
    "impedance_ohm": "z0, zo, z",
    "velocity_factor": "vf, vop, velocity, velocity of propagation, relative propagation velocity, "
    "velocidade de propagação",
    "peak_power_kw": "potência de pico",
    "weight_kg_per_m": "cable weight, mass, massa, peso",
    "jacket_diameter_mm": "diameter over jacket, overall diameter, jacket od, diâmetro sobre a capa",
    "min_bend_radius_mm": "bend radius, bending radius, min bending radius, raio de curvatura",
    "clamp_spacing_m": "hanger spacing, recommended clamp spacing",
    "reference_temperature_c": "ref temperature",
    "waveguide_size": "wr, wr size, wg size",
    "channel_width_mhz": "channel bandwidth, bandwidth, largura de banda",
    "step_mhz": "channel spacing, channel step, espaçamento entre canais",
    "channels": "number of channels, número de canais",
    "first_channel": "1st channel, 1st channel number, first ch, lowest channel number, starting channel number, "
    "primeiro canal, nº do primeiro canal",
    "duplex_spacing_mhz": "duplex, tx rx spacing, t/r spacing, shifter",
}
ALIASES = {name: aliases.split(", ") for name, aliases in _ALIASES.items()}
BAND_ALIASES = [
    "frequency range",
    "frequency",
    "frequency band",
    "band",
    "range",
    "tuning range",
    "faixa de sintonia",
]
# Words that may stand above any column and change nothing, and those that may stand above some.
GROUPS = word_set(
    "electrical mechanical physical general rf specifications specs characteristics performance parameters properties "
    "ratings dimensions construction identification information details product part cable cables coaxial waveguide "
    "waveguides filter filters circulator circulators accessories elétricas mecânicas gerais especificações "
    "características dimensões construção identificação produto cabo cabos filtros circuladores acessórios data dados "
    "technical técnicos técnicas"
)
OWN_GROUPS = {
    **dict.fromkeys(("band_low_ghz", "band_high_ghz", "passband_mhz"), "passband frequency"),
    **dict.fromkeys(("insertion_loss_db", "return_loss_db", "vswr"), "passband"),
    **dict.fromkeys(("rejection_db", "rejection_center_ghz", "rejection_offset_mhz"), "stopband rejection"),
    **dict.fromkeys(("cutoff_ghz", "max_frequency_ghz"), "frequency"),
}
# The mark with which a datasheet guarantees each figure. The opposite one says nothing that a design can rest on.
BOUNDS: dict[str, Bound] = {
    **dict.fromkeys(("insertion_loss_db", "standby_loss_db", "loss_db_per_sqrt_ghz", "vswr", "band_high_ghz"), "max"),
    **dict.fromkeys(("max_frequency_ghz", "peak_power_kw", "weight_kg_per_m", "jacket_diameter_mm"), "max"),
    **dict.fromkeys(("clamp_spacing_m", "average_power_w"), "max"),
    **dict.fromkeys(("isolation_db", "return_loss_db", "rejection_db", "passband_mhz", "min_bend_radius_mm"), "min"),
    **dict.fromkeys(("band_low_ghz",), "min"),
}
