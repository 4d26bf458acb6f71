"""Makes `icontains` and `iexact` ignore the case of every letter on SQLite, whose LIKE knows only A to Z."""

from typing import Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.signals import connection_created
from django.db.models import lookups
from django.db.models.sql.compiler import SQLCompiler


class CaseFoldedLookup(lookups.BuiltinLookup):
    def as_sqlite(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> tuple[str, list[Any]]:
        if not self.rhs_is_direct_value():  # Django builds another pattern around a column or an expression.
            sql, parameters = self.as_sql(compiler, connection)
            return sql, list(parameters)
        column, column_parameters = self.process_lhs(compiler, connection)
        pattern, pattern_parameters = self.process_rhs(compiler, connection)
        return f"casefold({column}) LIKE casefold({pattern}) ESCAPE '\\'", [*column_parameters, *pattern_parameters]


class IContains(CaseFoldedLookup, lookups.IContains):
    pass


class IExact(CaseFoldedLookup, lookups.IExact):
    pass


def _casefold(text: object) -> object:
    return text.casefold() if isinstance(text, str) else text


def _add_casefold(connection: BaseDatabaseWrapper, **_: object) -> None:
    if connection.vendor == "sqlite":
        connection.connection.create_function("casefold", 1, _casefold, deterministic=True)


def install() -> None:
    """The pages, the API's filters and the admin all search through these two lookups."""
    connection_created.connect(_add_casefold)
    for field in (models.CharField, models.TextField):
        field.register_lookup(IContains)
        field.register_lookup(IExact)
