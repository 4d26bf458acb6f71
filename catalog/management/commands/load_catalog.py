from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog import shipped
from feedline.faults import Refusal


class Command(BaseCommand):
    help = "Adds the shipped parts. Safe to repeat: it undoes no edit and no deletion."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("sets", nargs="*", metavar="SET", help="textbook, extended or (the default) both.")
        parser.add_argument("--restore-deleted", action="store_true", help="Also add shipped parts that were deleted.")

    def handle(self, *args: Any, sets: list[str], restore_deleted: bool, **options: Any) -> None:
        if unknown := set(sets) - set(shipped.SETS):
            raise CommandError(f"There is no set {', '.join(sorted(unknown))}. Choose from {', '.join(shipped.SETS)}.")
        try:
            loaded = shipped.load(tuple(sets) or shipped.SETS, restore_deleted)
        except Refusal as refusal:
            raise CommandError(f"Nothing was added: a shipped part does not fit this catalog.\n{refusal}") from None
        self.stdout.write(f"Added {loaded.added} shipped parts; {loaded.kept} were already there.")
        if loaded.left_deleted:
            self.stdout.write(f"{loaded.left_deleted} stay deleted. --restore-deleted adds them again.")
