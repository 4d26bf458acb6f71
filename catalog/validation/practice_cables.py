"""Keeps a practice naming cables that exist: it follows a rename, and blocks a deletion.

The standard practice blocks none, and has that field emptied instead. It arrives in catalogs that did not ask for it,
and must not stop their keepers from deleting a cable.
"""

from collections.abc import Collection

from django.db.models import ProtectedError

from catalog.documents import Document
from catalog.models import Cable, Change, Practice
from catalog.models.practices import STANDARD_PRACTICE


def _practices_naming(slugs: Collection[str]) -> list[Practice]:
    return [
        practice
        for practice in Practice.objects.all()
        if any(getattr(practice, field) in slugs for field in Practice.cable_fields)
    ]


def blocking_practices(slugs: Collection[str]) -> list[Practice]:
    """The practices that keep any of these cables from being deleted."""
    return [practice for practice in _practices_naming(slugs) if practice.slug != STANDARD_PRACTICE]


def follow_renames(given_up: dict[str, str | None]) -> None:
    """Updates the practices after an edit. `given_up` maps a cable's old slug to its new one, or None if deleted."""
    if not given_up:
        return
    for practice in _practices_naming(given_up):
        for field in Practice.cable_fields:
            slug = getattr(practice, field)
            if slug in given_up:
                setattr(practice, field, given_up[slug] or _replace_deleted(slug, practice))
        practice.save(update_fields=Practice.cable_fields)


def _replace_deleted(slug: str, practice: Practice) -> str:
    if Cable.objects.filter(slug=slug).exists():  # Another cable took over the slug in the same edit.
        return slug
    if practice.slug != STANDARD_PRACTICE:
        raise ProtectedError(f"The practice {practice.slug} names {slug}.", {practice})
    return ""


def with_local_cables(shipped: Document) -> Document:
    """A shipped practice, or a blank one, with each cable under its slug in this catalog. A missing one is left out."""
    return shipped | {field: _find_local_slug(shipped[field]) for field in Practice.cable_fields if shipped.get(field)}


def _find_local_slug(shipped_slug: str) -> str:
    creations = Change.objects.filter(
        family=Cable.family, via=Change.Via.SHIPPED, action=Change.Action.CREATED, slug=shipped_slug
    )
    slugs = Cable.objects.values_list("slug", flat=True)
    return slugs.filter(slug=shipped_slug).first() or slugs.filter(pk__in=creations.values("entry_id")).first() or ""
