"""Link sheets."""

from random import Random
from typing import Any

from benchmarks.files.tables import Column, Headings, Table, Truth, Wording, build_column, move_units_to_row, name_value

_EVERY_HEADING = [
    Headings(
        "frequency_ghz",
        "Frequency (GHz)",
        "Frequência (GHz)",
        ["Frequency (MHz)", "Freq (GHz)", "Tx frequency (MHz)", "Freq. TX (MHz)"],
    ),
    Headings("configuration", "Configuration", "Configuração", ["Config", "Cfg"]),
    Headings(
        "length_a_m",
        "Length at A (m)",
        "Comprimento em A (m)",
        ["Length A (m)", "Length at A (ft)", "Feeder length A (m)", "Cabo A (m)"],
    ),
    Headings(
        "length_b_m",
        "Length at B (m)",
        "Comprimento em B (m)",
        ["Length B (m)", "Length at B (ft)", "Feeder length B (m)", "Cabo B (m)"],
    ),
    Headings(
        "return_frequency_ghz",
        "Return frequency (GHz)",
        "Frequência de volta (GHz)",
        ["Rx frequency (MHz)", "Return frequency (MHz)"],
    ),
    Headings("method", "Method", "Método", ["Method"]),
    Headings("temperature_c", "Temperature (°C)", "Temperatura (°C)", ["Ambient temperature (°C)"]),
    Headings("transmit_power_dbm", "Transmit power (dBm)", "Potência de transmissão (dBm)", ["Tx power (dBm)"]),
    Headings("distance_km", "Distance (km)", "Distância (km)", ["Path length (km)", "Hop length (km)"]),
    Headings("antenna_gain_a_dbi", "Antenna gain at A (dBi)", "Ganho da antena em A (dBi)", ["Antenna gain (dBi)"]),
]
HEADINGS = {headings.field_name: headings for headings in _EVERY_HEADING}
ID = Headings("id", "ID", "Enlace", ["Link", "Name", "Nome", "Link ID"])
NAMES = ["North", "South", "Ridge 2", "Ft Worth", "Recife-Olinda", "H17"]
ECHOED = ["frequency_ghz", "configuration", "length_a_m", "length_b_m"]  # A result repeats these.
LEVEL_INPUTS = ["transmit_power_dbm", "distance_km", "antenna_gain_a_dbi"]
SHARES = {"configuration": 0.7, "length_b_m": 0.6, "return_frequency_ghz": 0.2, "method": 0.15, "temperature_c": 0.15}
LEVEL_SHARE = 0.15


def _make_link(chance: Random) -> dict[str, Any]:
    frequency_ghz = round(chance.choice([1.8, 2.1, 4.5, 6.0, 7.6]) + chance.uniform(0, 0.1), 2)
    return {
        "frequency_ghz": frequency_ghz,
        "return_frequency_ghz": round(frequency_ghz + 0.06, 2),
        "configuration": chance.choice(["1+0", "1+1", "3+1", "7+1"]),
        "length_a_m": chance.randint(20, 180) / 2,
        "length_b_m": chance.randint(10, 90),
        "method": chance.choice(["textbook", "signal_path"]),
        "temperature_c": chance.randint(30, 50),
        "transmit_power_dbm": chance.randint(18, 30),
        "distance_km": round(chance.uniform(5, 40), 1),
        "antenna_gain_a_dbi": chance.randint(30, 42),
    }


def make_link_sheet(chance: Random) -> Table:
    wording = chance.choice(list(Wording))
    links = {name: _make_link(chance) for name in chance.sample(NAMES, chance.randint(1, 4))}
    names = ["frequency_ghz", "length_a_m"]
    names += [name for name, share in SHARES.items() if chance.random() < share]
    truth = Truth(requests={name: {} for name in links})
    table = Table("links", [Column(ID.choose(wording, chance), [*links])], truth, [wording])
    table.is_exactly_named = wording != Wording.DATASHEET
    if chance.random() < LEVEL_SHARE:
        names += LEVEL_INPUTS
        table.traits.append("levels")
    for name in names:
        heading = HEADINGS[name].choose(wording, chance)
        column, values = build_column(name, heading, [link[name] for link in links.values()])
        table.columns.append(column)
        for link, value in zip(links, values, strict=True):
            truth.requests[link][name] = value
            if name in ECHOED:
                truth.values[name_value(link, name)] = value
    if chance.random() < 0.2:
        chance.shuffle(table.columns)
    if chance.random() < 0.1:
        move_units_to_row(table)
    return table


def make_misleading_link_sheet(chance: Random) -> Table:
    """A sheet whose only length is not the feeder's."""
    columns = [Column("Link", ["H1"]), Column("Frequency (GHz)", [chance.choice([6.1, 7.6])])]
    table = Table("links", columns, Truth(must_be_refused=True), [])
    if chance.random() < 0.5:
        columns += [Column("Quantity", [2], upper="Jumper"), Column("Length (m)", [1.5])]
        table.is_staggered = chance.random() < 0.5
        table.traits.append("a jumper's length")
    else:
        columns += [Column("Length (m)", [chance.randrange(850, 990, 10)]), Column("Antenna height A (m)", [25])]
        table.traits.append("a hop's length")
    return table
