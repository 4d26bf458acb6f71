"""What a heading, a row's label or a title says of the points beside it."""

import re
from dataclasses import dataclass

from catalog.exchange.directory import Directory
from catalog.exchange.point_kinds import ATTENUATION, POINT_KINDS, POWER, PointKind
from feedline.spreadsheets.notation.labels import TEMPERATURE, celsius, folded, label, tidy, words_in
from feedline.spreadsheets.vocabulary import FILLERS, QUALIFIERS

OTHER = "other"
# Figures that stand in the same tables, and are not points of either kind.
OTHER_FIGURES = set(
    words_in(
        "vswr swr roe return retorno rl peak pico price preço cost custo delay atraso velocity velocidade impedance "
        "impedância weight peso efficiency eficiência voltage tensão isolation shielding blindagem phase fase "
        "connector conector tolerance tolerância uncertainty incerteza wavelength capacitance"
    )
)
PLAIN_WORDS = {*FILLERS, *QUALIFIERS, *OTHER_FIGURES, *ATTENUATION.words, *POWER.words} | set(
    words_in(
        "frequency average cw rf insertion inserção handling capacity capability input entrada group grupo per por "
        "length unit units values valores figures data dados table tabela chart datasheet sheet specifications "
        "especificações electrical elétricas characteristics características performance desempenho cable cables cabo "
        "cabos coax coaxial coaxiais waveguide waveguides guia guias onda elliptical elíptico feeder line linha part "
        "model modelo type tipo product produto name number for para against with com by all todos are a as os o is "
        "continued cont continuação metric métrico imperial ambient ambiente temperature reference referência low "
        "flexible flexível foam espuma air ar dielectric dielétrico corrugated corrugado copper cobre communications "
        "p total measured medida medido calculated calculada standard padrão heliax cellflex heliflex flexwell"
    )
)
# After a part's name in a title, these begin the name of another product.
VARIANTS = {"low", "flexible", "foam", "air", "standard", "copper", "type"}
NOT_OF_THE_FIGURES = re.compile(r"range|operat|storage|install|armazen|faixa|operac|inner conductor|interno")
SIZE_OR_IMPEDANCE = re.compile(r"(\d[ -])?\d+/\d|50[ -]?(ohm|ω)", re.IGNORECASE)
TOKEN = re.compile(r"[,;:()\[\]|]|(?:[^\s_,;:()\[\]|]|(?<=\d),(?=\d))+")


@dataclass(frozen=True)
class Said:
    figure: str = ""  # The name of a kind of point, or OTHER.
    name: str = ""  # Whatever is left over, which may be a part's.
    units: tuple[str, ...] = ()
    frequency: str = ""
    temperature_c: float | None = None
    qualifiers: tuple[str, ...] = ()
    words: tuple[str, ...] = ()


def figure_in(words: set[str], units: tuple[str, ...]) -> str:
    if words & OTHER_FIGURES:
        return OTHER
    named = (kind.name for kind in POINT_KINDS.values() if words & kind.words)
    by_unit = (kind.name for kind in POINT_KINDS.values() if set(units) & kind.unit.conversions.keys())
    return next(named, "") or next(by_unit, ATTENUATION.name if any("dB/" in unit for unit in units) else "")


class PointLabels:
    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self.makers = {word for maker in directory.makers for word in words_in(maker)}
        self.known: dict[str, Said] = {}

    def said(self, text: str) -> Said:
        if text not in self.known:
            self.known[text] = Said(name=text) if self.directory.find(text) else self._said(text)
        return self.known[text]

    def _said(self, text: str) -> Said:
        parsed = label(text)
        tokens = [token for token in TOKEN.findall(parsed.rest) if re.search(r"\w", token)]
        odd = [place for place, token in enumerate(tokens) if not set(words_in(token)) <= PLAIN_WORDS]
        start, end = (odd[0], odd[-1] + 1) if odd else (0, 0)
        for run in self.directory.names_among(tokens[:30]) if odd else ():
            if run[0] <= start and end <= run[1]:  # A name may hold plain words, as FLEXWELL EP58 does.
                start, end = run
        words = words_in(" ".join(tokens[:start] + tokens[end:]))
        name = " ".join(tokens[start:end])
        figure = figure_in(set(words if self.directory.find(name) else parsed.words), parsed.units)
        if re.search(r"dielectric (loss|attenuation)|(loss|attenuation) dieletrico", " ".join(words)):
            figure = OTHER
        qualifiers = tuple(word for word in words if word in QUALIFIERS)
        return Said(figure, name, parsed.units, parsed.frequency, parsed.temperature_c, qualifiers, words)

    def is_plain(self, title: str) -> bool:
        """Whether a title names nothing, such as "Attenuation (continued)"."""
        return not self.said(re.sub(r"(?i)\b(page|p[aá]gina) \d+( (of|de) \d+)?", "", title)).name

    def parts_in(self, title: str) -> list[str]:
        """The names of parts in a title. "LMR-400 UltraFlex" does not name LMR-400."""
        if self.directory.find(title):
            return [title]
        tokens = TOKEN.findall(tidy(title))[:60]
        names = []
        for start, end in self.directory.names_among(tokens):
            name, after = " ".join(tokens[start:end]), tokens[end:]
            if not name.isdigit() and self._ends_a_name(after):
                names.append(name)
        return names

    def _ends_a_name(self, after: list[str]) -> bool:
        if after[:1] == ["("]:
            after = after[1:]
        if not after or not re.search(r"\w", after[0]):
            return True
        words = set(label(" ".join(after)).words[:1] if label(after[0]).words else ())
        if words & VARIANTS:  # Unless it goes on as a description does: "Low Loss Coax".
            return len(after) > 2
        return words <= PLAIN_WORDS | self.makers or bool(SIZE_OR_IMPEDANCE.match(" ".join(after)))


def temperature_in(texts: list[str], kind: PointKind) -> float | None:
    """The one temperature that titles or notes give for a kind of point. Each is for the last figure named."""
    found = set()
    for text in texts:
        plain, subject, end = folded(tidy(text)), "", 0
        if not NOT_OF_THE_FIGURES.search(plain.partition("°")[0]):
            taken: set[str] = set()
            for temperature in TEMPERATURE.finditer(plain):
                words = words_in(plain[end : temperature.start()])
                named = [other.name for word in words for other in POINT_KINDS.values() if word in other.words]
                subject, end = named[-1] if named else subject, temperature.end()
                if subject not in taken and (subject or ATTENUATION.name) == kind.name:
                    found.add(celsius(temperature))
                taken.add(subject)
    return found.pop() if len(found) == 1 else None
