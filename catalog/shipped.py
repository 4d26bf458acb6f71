"""Loads the catalog that Feedline ships."""

from dataclasses import dataclass
from importlib.resources import files

import orjson

from catalog import validation
from catalog.editing import editing
from catalog.models import PARTS, CatalogState, Change
from catalog.rules import Rules

SETS = ("textbook", "extended")


@dataclass
class Loaded:
    added: int = 0
    kept: int = 0
    left_deleted: int = 0


def was_loaded() -> bool:
    return CatalogState.objects.filter(shipped_catalog_loaded=True).exists()


def load(sets: tuple[str, ...] = SETS, restore_deleted: bool = False) -> Loaded:
    """Adds the shipped parts that this database never had. One that was edited, renamed or deleted stays so."""
    loaded = Loaded()
    with editing(via=Change.Via.SHIPPED):
        for model in PARTS:
            paths = [files("fixtures") / name / f"{model.family}.json" for name in dict.fromkeys(sets)]
            parts = [part for path in paths if path.is_file() for part in orjson.loads(path.read_bytes())]
            slugs = [part["slug"] for part in parts]
            past = Change.objects.filter(family=model.family, slug__in=slugs)
            known = set(past.values_list("slug", flat=True))
            alive = set(past.filter(entry_id__in=model.objects.values("pk")).values_list("slug", flat=True))
            alive.update(Rules(model).taken_slugs(slugs))
            for part in parts:
                if part["slug"] in alive:
                    loaded.kept += 1
                elif part["slug"] in known and not restore_deleted:
                    loaded.left_deleted += 1
                else:
                    validation.save(model, None, part)
                    loaded.added += 1
        CatalogState.objects.update(shipped_catalog_loaded=True)
    return loaded
