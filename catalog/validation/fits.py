"""Keeps an accessory's `fits` naming feeders that exist: it follows a rename, and blocks a deletion.

A deleted feeder is not simply dropped from the list. That could empty it, and an empty list means that the catalog
does not know what the accessory fits.
"""

from collections.abc import Collection, Iterable

from django.db.models import ProtectedError

from catalog.models import LINES, Accessory, Change


def _existing_feeders(slugs: Iterable[str]) -> set[str]:
    """Those of `slugs` that a cable or a waveguide has."""
    slugs = list(slugs)
    return {slug for model in LINES for slug in model.objects.filter(slug__in=slugs).values_list("slug", flat=True)}


def accessories_for(slugs: Collection[str]) -> list[Accessory]:
    """The accessories that fit any of these feeders."""
    candidates = Accessory.objects.exclude(fits=[])
    return [accessory for accessory in candidates if any(slug in slugs for slug in accessory.fits)]


def follow_renames(given_up: dict[str, str | None]) -> None:
    """Updates the accessories after an edit. `given_up` maps a feeder's old slug to its new one, or None if deleted."""
    if not given_up:
        return
    for accessory in accessories_for(given_up):
        slugs = {given_up.get(slug) or slug for slug in accessory.fits}
        # Another feeder may have taken over a slug in the same edit.
        gone = (slugs & given_up.keys()) - _existing_feeders(slugs)
        if gone:
            raise ProtectedError(f"The accessory {accessory.slug} fits {', '.join(sorted(gone))}.", {accessory})
        accessory.fits = sorted(slugs)
        accessory.save(update_fields=["fits"])


def as_named_today(slugs: list[str], revision: int) -> list[str]:
    """The present slugs of the feeders that had `slugs` at an earlier revision. A deleted one keeps its last."""
    return sorted({_present_slug(slug, revision) for slug in slugs})


def _present_slug(slug: str, revision: int) -> str:
    changes = Change.objects.filter(family__in=[model.family for model in LINES])
    earlier = changes.filter(slug=slug, pk__lte=revision).first()
    if earlier is None:
        return slug
    return changes.filter(family=earlier.family, entry_id=earlier.entry_id).latest("id").slug
