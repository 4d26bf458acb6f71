"""A deleted entry's key stays taken, since its history and its restoration use it."""

from django.db import connections
from django.db.models import Max

from catalog.models import FAMILIES, Change


def reserve_deleted_keys(using: str, **_: object) -> None:
    """Runs after migrations. SQLite alters a table by rebuilding it, and then counts on from the highest key left."""
    connection = connections[using]
    if connection.vendor != "sqlite" or Change._meta.db_table not in connection.introspection.table_names():
        return
    highest_keys = dict(Change.objects.using(using).values_list("family").annotate(Max("entry_id")).order_by())
    with connection.cursor() as cursor:
        cursor.execute("SELECT name, seq FROM sqlite_sequence")
        counters = dict(cursor.fetchall())
        for family, model in FAMILIES.items():
            table = model._meta.db_table
            highest_key = highest_keys.get(family, 0)
            if highest_key <= counters.get(table, 0):
                continue
            if table in counters:
                cursor.execute("UPDATE sqlite_sequence SET seq = %s WHERE name = %s", [highest_key, table])
            else:
                cursor.execute("INSERT INTO sqlite_sequence (seq, name) VALUES (%s, %s)", [highest_key, table])
