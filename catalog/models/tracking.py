"""The edit in progress, and the rows that report to it.

The models only report which entries they touched. `catalog.history.recording` receives `edit_ending` and writes the
history, and `catalog.validation.full_clean` receives `validating` and applies the rules. These are signals because both
of those modules import the models.

A row's owner is the entry in whose history it appears: a point's owner is its line, and an entry owns itself.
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
    touched = _touched.get()
    if touched is not None:
        yield touched
        return
    with transaction.atomic():
        CatalogState.lock()
        touched = set()
        token = _touched.set(touched)
        try:
            yield touched
            username = user.get_username() if user else ""
            edit_ending.send(Change, touched=touched, user=username, via=via, comment=comment[:300])
        finally:
            _touched.reset(token)


class TrackedQuerySet(models.QuerySet):
    """Bulk writes reach the history and the revision like any other."""

    def owners(self) -> set[Key]:
        keys: set[Key] = set()
        for column, family in self.model.owner_columns().items():
            pks = self.order_by().values_list(column, flat=True).distinct()
            keys.update((family, pk) for pk in pks if pk)
        return keys

    def update(self, **values: object) -> int:
        with editing() as touched:
            touched |= self.owners()
            if not any(self.model.names_owner(name) for name in values):
                return super().update(**values)
            # The rows move to other owners, and this query may not find them afterwards.
            pks = list(self.values_list("pk", flat=True))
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
            stored = self.model.objects
            if options.get("update_conflicts") and not self.model.owns_itself():
                # A row that is overwritten may leave its present owner.
                touched |= stored.filter(pk__in=[row.pk for row in rows if row.pk]).owners()
            if options.get("ignore_conflicts"):
                # The rows come back without their keys, so the new ones are looked up.
                highest_pk = stored.aggregate(pk=models.Max("pk"))["pk"] or 0
                rows = super().bulk_create(rows, *args, **options)
                touched |= stored.filter(pk__gt=highest_pk).owners()
            else:
                rows = super().bulk_create(rows, *args, **options)
            for row in rows:
                touched |= row.owners()
            return rows


class TrackedManager(models.Manager[Row]):
    """Like Django's own, it has no `delete`: emptying a table takes an explicit `.all()`."""

    def get_queryset(self) -> TrackedQuerySet:
        return TrackedQuerySet(self.model, using=self._db)


class Tracked(models.Model):
    """A row whose every write is recorded in the history of the entry that owns it."""

    objects: ClassVar[TrackedManager[Self]] = TrackedManager()
    form_applies_rules = False  # Set by the admin, which validates a line together with the points on the same page.

    class Meta:
        abstract = True
        base_manager_name = "objects"  # So that `cable.attenuation.add(point)` is recorded too.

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
        """Whether this field holds the owner's key."""
        columns = cls.owner_columns()
        return field_name in columns or f"{field_name}_id" in columns

    def owners(self) -> set[Key]:
        keys = set()
        for column, family in self.owner_columns().items():
            pk = getattr(self, column)
            if pk:
                keys.add((family, pk))
        return keys

    def _stored_owners(self) -> set[Key]:
        """Who owns the row in the database, which differs from `owners` while it is being moved."""
        if not self.pk or self.owns_itself():
            return set()
        return TrackedQuerySet(type(self)).filter(pk=self.pk).owners()

    def validate_constraints(self, exclude: Collection[str] | None = None) -> None:
        """The catalog's rules cover the database's constraints and more, with messages that name the field."""
        if not self.form_applies_rules:
            validating.send(type(self), row=self, exclude=set(exclude or ()))
