"""Whether the database is one that this release may work on."""

from django.db import DatabaseError, connection
from django.db.migrations.loader import MigrationLoader

DAMAGED = "the database is damaged"
LATER = "the database has been upgraded by a later release of Rivetweb"


def is_damage(problem: DatabaseError) -> bool:
    """A locked file or a full disk is not damage."""
    name = getattr(problem.__cause__, "sqlite_errorname", "")
    return name.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB"))


def is_later() -> bool:
    loader = MigrationLoader(connection)
    unknown = loader.applied_migrations.keys() - loader.disk_migrations.keys()
    return any(app in loader.migrated_apps for app, _name in unknown)


def fault() -> str | None:
    """Reads the whole of an SQLite file. PostgreSQL looks after its own."""
    try:
        if connection.vendor == "sqlite":
            with connection.cursor() as cursor:
                cursor.execute("PRAGMA quick_check(1)")
                if cursor.fetchall() != [("ok",)]:
                    return DAMAGED
        return LATER if is_later() else None
    except DatabaseError as problem:
        if is_damage(problem):
            return DAMAGED
        raise
