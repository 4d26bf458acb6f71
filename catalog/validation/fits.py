"""An accessory's `fits` always names feeders that exist: it follows a rename, and stands in the way of a deletion.

Dropping a deleted feeder could leave the list empty, which says that the catalog does not know what the accessory fits.
"""

from collections.abc import Collection, Iterable

from django.db.models import ProtectedError

from catalog.models import LINES, Accessory, Change


def _existing(slugs: Iterable[str]) -> set[str]:
    """Those of `slugs` that a cable or a waveguide has."""
    slugs = list(slugs)
    return {slug for model in LINES for slug in model.objects.filter(slug__in=slugs).values_list("slug", flat=True)}


def accessories_for(slugs: Collection[str]) -> list[Accessory]:
    """The accessories that fit any of these feeders."""
    return [part for part in Accessory.objects.exclude(fits=[]) if any(slug in slugs for slug in part.fits)]


def follow(given_up: dict[str, str | None]) -> None:
    """Takes the feeders' slugs that an edit gave up, each with the new slug or, for a deletion, None."""
    for accessory in accessories_for(given_up) if given_up else ():
        slugs = {given_up.get(slug) or slug for slug in accessory.fits}
        if gone := (slugs & given_up.keys()) - _existing(slugs):
            raise ProtectedError(f"The accessory {accessory.slug} fits {', '.join(sorted(gone))}.", {accessory})
        accessory.fits = sorted(slugs)
        accessory.save(update_fields=["fits"])


def as_named_today(slugs: list[str], revision: int) -> list[str]:
    """The present slugs of the feeders that had `slugs` at an earlier revision. A deleted one keeps its last."""
    changes = Change.objects.filter(family__in=[model.family for model in LINES])

    def today(slug: str) -> str:
        then = changes.filter(slug=slug, pk__lte=revision).first()
        return changes.filter(family=then.family, entry_id=then.entry_id).latest("id").slug if then else slug

    return sorted(set(map(today, slugs)))
