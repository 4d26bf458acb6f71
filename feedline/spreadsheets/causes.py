"""Says each cause once, however many rows it spoils."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text

LISTED_LINES = 8
LISTED_COLUMNS = 30
# One of these with the same message in several rows has one cause: a missing column, or one unknown name.
SAME_CAUSE = {"required", "unknown_slug", "extra_cells"}


@dataclass(frozen=True)
class ColumnFault(Fault):
    """Follows from its column or the whole file, whichever value its message quotes."""


def of_a_column(fault: Fault) -> ColumnFault:
    return ColumnFault(**vars(fault))


def refusal(faults: Iterable[Fault], ignored_columns: list[str]) -> Refusal:
    """The ignored columns are named too, since a figure that is missed may stand in one of them."""
    message = Text(
        "These columns were ignored: {names}. If one is needed, say what it holds.", names=_listed(ignored_columns)
    )
    return Refusal([*once_each(faults), *([Fault("column", "ignored_columns", message)] if ignored_columns else [])])


def columns_found(names: list[str]) -> list[Fault]:
    """Goes with a refusal for want of a header."""
    message = Text("The columns seem to be: {names}. Say which of them holds what.", names=_listed(names))
    return [Fault("column", "ignored_columns", message)] if len(names) > 1 else []


def merged(faults: Iterable[Fault]) -> list[Fault]:
    """The first fault of each cause, with the places of the others."""
    return [_for_all(same) for same in _by_cause(faults)]


def once_each(faults: Iterable[Fault], most_of_a_kind: int = 5) -> list[Fault]:
    """As `merged`, in the order of the file. More than a few of one kind are also taken to have one cause."""
    kinds: dict[tuple[object, ...], list[list[Fault]]] = defaultdict(list)
    causes = _by_cause(faults)
    for same in causes:
        kinds[_kind(same[0])].append(same)
    result = []
    for same in causes:
        groups = kinds[_kind(same[0])]
        if len(groups) <= most_of_a_kind:
            result.append(_for_all(same))
        elif same is groups[0]:
            result.append(_for_all([fault for group in groups for fault in group]))
    return sorted(result, key=lambda fault: fault.line or 0)


def _kind(fault: Fault) -> tuple[object, ...]:
    return fault.field, fault.code, fault.message.template if isinstance(fault.message, Text) else fault.message


def _by_cause(faults: Iterable[Fault]) -> list[list[Fault]]:
    causes: dict[object, list[Fault]] = defaultdict(list)
    for fault in dict.fromkeys(faults):
        same_words = (fault.field, fault.message) if fault.code in SAME_CAUSE else fault
        causes[_kind(fault) if isinstance(fault, ColumnFault) else same_words].append(fault)
    return list(causes.values())


def _for_all(faults: list[Fault]) -> Fault:
    first = Fault(**vars(faults[0]))
    if lines := sorted({fault.line for fault in faults if fault.line and fault.line != first.line}):
        listed = _listed([str(line) for line in lines[: LISTED_LINES + 1]], LISTED_LINES)
        message = Text(
            "{cause} More lines like it ({count}): {lines}", cause=first.message, count=len(lines), lines=listed
        )
    elif columns := [*dict.fromkeys(fault.column for fault in faults if fault.column and fault.column != first.column)]:
        message = Text("{cause} More columns like it: {names}", cause=first.message, names=_listed(columns))
    else:
        return first
    return replace(first, message=message)


def _listed(names: list[str], most: int = LISTED_COLUMNS) -> str:
    return ", ".join(names[:most]) + ("…" if len(names) > most else "")
