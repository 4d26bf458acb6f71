"""One bill for all the links of a sheet."""

import sys
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from operator import attrgetter

from calculations.design.answers import SITES, BillLine, Site, Specification
from calculations.design.inventory.parts import Line
from calculations.design.ordering.bill import BillEntry
from calculations.design.ordering.items import ROLE_ORDER, OrderItem
from calculations.link_sheet.articles import FIGURES, Article, Figures, cover_both
from feedline.i18n.text import Text
from feedline.i18n.translation import Translator
from feedline.spreadsheets.cells.sheet import Cell, is_blank, text_of
from feedline.spreadsheets.notation.text import folded
from feedline.spreadsheets.rows.values import PENDING

# Programs may read the bill by position, so a new column goes last.
RELEASED_FIGURES = FIGURES[: FIGURES.index("power_w") + 1]
HEADER = ["role", "part", "name", "manufacturer", "quantity", "unit", *RELEASED_FIGURES, "note", "links"]
HEADER += ["ports", "part_number", "item_code", "min_rejection_db", "min_return_loss_db", "assumed"]
HEADER += [name for name in FIGURES if name not in HEADER]
MOST_LISTED = 100  # Notes or links in one cell.
CENTRE = FIGURES.index("center_ghz")
INTERFACE = FIGURES.index("interface")
UNSPECIFIED = Specification()

_get_figures = attrgetter(*FIGURES)


@dataclass(slots=True)
class SummedLine:
    """Kept small, since each frequency of a sheet can add several. So it has tuples, and texts already translated."""

    manufacturer: str
    part_number: str
    item_code: str
    unit: str
    figures: Figures
    ports: str = ""
    assumed: tuple[str, ...] = ()
    quantity: float = 0
    notes: tuple[str, ...] = ()
    links: tuple[str, ...] = ()
    cut_lengths_m: Counter[float] | None = None


def identify_sites(name_a: Cell, name_b: Cell) -> dict[Site, str]:
    """The names that tell a link's sites, without case or accents."""
    sites = {}
    for site, cell in zip(SITES, (name_a, name_b), strict=True):
        if cell is None or is_blank(cell):
            continue
        name = " ".join(folded(unicodedata.normalize("NFC", text_of(cell))).split())
        if name not in PENDING:
            sites[site] = name
    if sites.get("a") == sites.get("b"):  # A link has two sites, so this names something else, such as their town.
        return {}
    return sites


class SummedBill:
    def __init__(self) -> None:
        self.lines: dict[Article, SummedLine] = {}
        self.dry_air_by_site: dict[str, SummedLine] = {}
        self.translator = Translator()
        # So that equal ones are stored once.
        self.names: dict[str, str] = {}
        self.name_lists: dict[tuple[str, ...], tuple[str, ...]] = {}

    def add(self, link: str, bill: list[BillEntry], sites: Mapping[Site, str]) -> None:
        """Links that have the same name in `sites` share that site's dry air."""
        links = (link,)  # Most lines are for one link, and they share this tuple.
        for item, line in bill:
            if line.role == "dry_air" and sites:
                self._add_dry_air(links, item, line, sites)
            else:
                self._add_line(links, item, line, line.quantity)

    def rows(self) -> Iterator[list[object]]:
        yield list(HEADER)
        for article in sorted(self.lines, key=_position_in_bill):
            yield _write_row(article, self.lines[article], self.translator)

    def _add_dry_air(self, links: tuple[str], item: OrderItem, line: BillLine, sites: Mapping[Site, str]) -> None:
        for site, quantity in zip(SITES, (line.site_a, line.site_b), strict=True):
            if not quantity:
                continue
            name = sites.get(site)
            if name is None:
                self._add_line(links, item, line, quantity)
            elif shared := self.dry_air_by_site.get(name):
                shared.links = _list_once(shared.links, links)
            else:
                self.dry_air_by_site[name] = self._add_line(links, item, line, quantity)

    def _add_line(self, links: tuple[str], item: OrderItem, line: BillLine, quantity: float) -> SummedLine:
        total = self._find_total(item, line)
        total.quantity += quantity
        total.links = _list_once(total.links, links)
        if isinstance(item.part, Line) and item.length_mm:
            total.cut_lengths_m = total.cut_lengths_m or Counter()
            length_m = item.length_mm / 1000
            total.cut_lengths_m[length_m] += round(quantity / length_m)
        elif line.note:
            total.notes = _list_once(total.notes, self._share([self._say(line.note)]))
        return total

    def _find_total(self, item: OrderItem, line: BillLine) -> SummedLine:
        """The summed line that it belongs to, with a specification that now covers it too."""
        specification = line.specification or UNSPECIFIED
        figures = self._list_figures(specification)
        ports = sys.intern("; ".join(line.ports))
        article = Article(
            role=line.role,
            part=line.part,
            name=self.names.setdefault(line.name, line.name),
            ports="" if isinstance(item.part, Line) else ports,
            is_receive_only=item.is_receive_only,
            figures=(),
            assumed_figures=(),
        )
        if not item.is_stock_part:
            assumed_figures = self._share([name for name in specification.assumed if name != "ports"])
            article = article._replace(figures=figures, assumed_figures=assumed_figures)

        total = self.lines.get(article)
        if total is None:
            total = SummedLine(line.manufacturer, line.part_number, line.item_code, line.unit, figures)
            self.lines[article] = total
        total.figures = cover_both(total.figures, figures, item)
        total.ports = total.ports or ports
        if specification.assumed:
            total.assumed = self._share([*total.assumed, *specification.assumed])
        return total

    def _list_figures(self, specification: Specification) -> Figures:
        figures = list(_get_figures(specification))
        if specification.interface:
            figures[INTERFACE] = self._say(specification.interface)
        return tuple(figures)

    def _say(self, text: str) -> str:
        return sys.intern(self.translator.say(text))

    def _share(self, names: list[str]) -> tuple[str, ...]:
        distinct = tuple(dict.fromkeys(names))
        return self.name_lists.setdefault(distinct, distinct)


def _list_once(listed: tuple[str, ...], added: tuple[str, ...]) -> tuple[str, ...]:
    """`added` has one text. Keeps one more than a cell shows, to tell that there are more."""
    if not listed:
        return added
    if len(listed) > MOST_LISTED or added[0] in listed:
        return listed
    return listed + added


def _position_in_bill(article: Article) -> tuple[int, str, float]:
    centre_ghz = article.figures[CENTRE] if article.figures else None
    return ROLE_ORDER[article.role], article.name, centre_ghz or 0


def _write_row(article: Article, total: SummedLine, translator: Translator) -> list[object]:
    cells: dict[str, object] = dict(zip(FIGURES, total.figures, strict=True))
    cells |= {
        "role": article.role,
        "part": article.part,
        "name": translator.say(article.name),
        "manufacturer": total.manufacturer,
        "quantity": round(total.quantity, 6),
        "unit": total.unit,
        "note": _join_notes(total, translator),
        "links": _join_links(total),
        "ports": total.ports,
        "part_number": total.part_number,
        "item_code": total.item_code,
    }
    cells["assumed"] = ", ".join(name for name in total.assumed if cells[name] is not None)
    return [cells[name] for name in HEADER]


def _join_notes(total: SummedLine, translator: Translator) -> str:
    notes = list(total.notes)
    if total.cut_lengths_m:
        longest_first = sorted(total.cut_lengths_m.items(), reverse=True)
        lengths = "; ".join(f"{count} × {translator.number(length_m)} m" for length_m, count in longest_first)
        notes.append(translator.say(Text("Of this, in cut lengths: {lengths}.", lengths=lengths)))
    return " ".join(notes[:MOST_LISTED])


def _join_links(total: SummedLine) -> str:
    listed = ", ".join(total.links[:MOST_LISTED])
    if len(total.links) > MOST_LISTED:
        return listed + "…"
    return listed
