"""A cable's VSWR bands in one cell, such as `0.95-1.85 GHz VSWR 1.151 RL 23.1 dB | 1.7-2.3 GHz VSWR 1.151`."""

import re

from catalog.documents import Document
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.notation.units import Unreadable

NUMBER = r"(\d+(?:[.,]\d+)?(?:e-?\d+)?)"
BAND = re.compile(rf"{NUMBER}[-–]{NUMBER}ghz(?:vswr{NUMBER})?(?:rl{NUMBER}db)?")
COLUMNS = ("band_low_ghz", "band_high_ghz", "vswr", "return_loss_db")


def to_text(bands: list[Document]) -> str:
    return " | ".join(
        f"{band['band_low_ghz']}-{band['band_high_ghz']} GHz"
        + (f" VSWR {band['vswr']}" if band["vswr"] else "")
        + (f" RL {band['return_loss_db']} dB" if band["return_loss_db"] else "")
        for band in bands
    )


def from_text(text: str) -> list[Document]:
    bands = []
    for piece in text.split("|"):
        if not (found := BAND.fullmatch("".join(piece.lower().split()))):
            raise Unreadable(
                Text("Write “{value}” like 1.7-2.3 GHz VSWR 1.15 RL 23.1 dB.", value=shorten(piece.strip()))
            )
        values = zip(COLUMNS, found.groups(), strict=True)
        bands.append({name: float(value.replace(",", ".")) for name, value in values if value})
    return bands
