"""The edit in progress, and the rows that report to it.

The models only say which entries they touched. `catalog.history.recording` hears `edit_ending` and writes the history,
and `catalog.validation.full_clean` hears `validating` and applies the rules. Both import the models, so
neither is imported here.
"""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, ClassVar, Protocol, Self, TypeVar

from django.db import models, transaction
from django.dispatch import Signal

from catalog.models.records import CatalogState, Change

Key = tuple[str, int]  # An entry's family and primary key.
Row = TypeVar("Row", bound=models.Model)

edit_ending = Signal()  # Sent before the commit, with `touched`, `user`, `via` and `comment`.
validating = Signal()  # Sent by `full_clean`, with `row` and `exclude`. A receiver raises ValidationError.
_touched: ContextVar[set[Key] | None] = ContextVar("touched", default=None)


class Author(Protocol):
    def get_username(self) -> str: ...


@contextmanager
def editing(user: Author | None = None, via: str = Change.Via.SCRIPT, comment: str = "") -> Iterator[set[Key]]:
    """One all-or-nothing edit, under the catalog's write lock. An edit inside another joins it.

    The models add to the yielded set as they are written. At the end each touched entry that really differs gets
    one `Change`. The lock makes a check such as If-Match hold until the commit, and makes the ids of changes rise in
    commit order, which is what lets the newest serve as the revision.
    """
    if (touched := _touched.get()) is not None:
        yield touched
        return
    with transaction.atomic():
        CatalogState.lock()
        touched = set()
        reset = _touched.set(touched)
        try:
            yield touched
            name = user.get_username() if user else ""
            edit_ending.send(Change, touched=touched, user=name, via=via, comment=comment[:300])
        finally:
            _touched.reset(reset)


class TrackedQuerySet(models.QuerySet):
    """Bulk writes reach the history and the revision like any other."""

    def owners(self) -> set[Key]:
        return {
            (family, pk)
            for column, family in self.model.owner_columns().items()
            for pk in self.order_by().values_list(column, flat=True).distinct()
            if pk
        }

    def update(self, **values: object) -> int:
        with editing() as touched:
            touched |= self.owners()
            moving = any(self.model.names_owner(name) for name in values)
            pks = list(self.values_list("pk", flat=True)) if moving else []
            count = super().update(**values)
            for start in range(0, len(pks), 500):
                touched |= self.model.objects.filter(pk__in=pks[start : start + 500]).owners()
            return count

    def delete(self) -> tuple[int, dict[str, int]]:
        with editing() as touched:
            touched |= self.owners()
            return super().delete()

    def bulk_create(self, objs: Iterable[Any], *args: Any, **options: Any) -> list[Any]:
        with editing() as touched:
            rows = list(objs)
            if options.get("update_conflicts") and not self.model.owns_itself():
                touched |= self.model.objects.filter(pk__in=[row.pk for row in rows if row.pk]).owners()
            newest = self.model.objects.aggregate(pk=models.Max("pk"))["pk"] if options.get("ignore_conflicts") else 0
            rows = super().bulk_create(rows, *args, **options)
            touched.update(key for row in rows for key in row.owners())
            if options.get("ignore_conflicts"):  # The rows come back without their keys.
                touched |= self.model.objects.filter(pk__gt=newest or 0).owners()
            return rows


class TrackedManager(models.Manager[Row]):
    """Like Django's own, it has no `delete`: emptying a table takes an explicit `.all()`."""

    def get_queryset(self) -> TrackedQuerySet:
        return TrackedQuerySet(self.model, using=self._db)


class Tracked(models.Model):
    """A row whose every write is recorded in the history of the entry that owns it."""

    objects: ClassVar[TrackedManager[Self]] = TrackedManager()
    form_applies_rules = False  # Set by the admin, which judges a line together with the points typed beside it.

    class Meta:
        abstract = True
        base_manager_name = "objects"  # Which `cable.attenuation.add(point)` writes through.

    def save(self, *args: Any, **options: Any) -> None:
        with editing() as touched:
            touched |= self._stored_owners()
            super().save(*args, **options)
            touched |= self.owners()

    def delete(self, *args: Any, **options: Any) -> tuple[int, dict[str, int]]:
        with editing() as touched:
            touched |= self.owners() | self._stored_owners()
            return super().delete(*args, **options)

    @classmethod
    def owner_columns(cls) -> dict[str, str]:
        """The columns that can hold the owning entry's key, each with that entry's family."""
        raise NotImplementedError

    @classmethod
    def owns_itself(cls) -> bool:
        return "pk" in cls.owner_columns()

    @classmethod
    def names_owner(cls, field_name: str) -> bool:
        return bool({field_name, f"{field_name}_id"} & cls.owner_columns().keys())

    def owners(self) -> set[Key]:
        return {(family, pk) for column, family in self.owner_columns().items() if (pk := getattr(self, column))}

    def _stored_owners(self) -> set[Key]:
        """Who owns the row in the database, which differs from `owners` while it is being moved."""
        return TrackedQuerySet(type(self)).filter(pk=self.pk).owners() if self.pk and not self.owns_itself() else set()

    def validate_constraints(self, exclude: Collection[str] | None = None) -> None:
        """The catalog's rules cover the database's constraints and more, with messages that name the field."""
        if not self.form_applies_rules:
            validating.send(type(self), row=self, exclude=set(exclude or ()))
