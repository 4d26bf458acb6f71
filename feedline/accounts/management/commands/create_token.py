from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import timezone

from feedline.accounts.models import Token


class Command(BaseCommand):
    help = "Prints a new API token, once, as the last line."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--name", default="", help="What the token is for.")
        parser.add_argument("--days", type=int, help="Days until it expires. By default it does not.")
        parser.add_argument("--read-only", action="store_true")

    def handle(self, *args: Any, username: str, name: str, days: int | None, read_only: bool, **options: Any) -> None:
        user = User.objects.filter(username=username, is_active=True).first()
        if user is None:
            raise CommandError(f"There is no active user {username!r}. Make one in the admin or with createsuperuser.")
        if days is not None and not 1 <= days <= 36500:
            raise CommandError("--days must be from 1 to 36500.")
        if len(name) > 100:
            raise CommandError("--name must have at most 100 characters.")
        expires_at = timezone.now() + timedelta(days=days) if days else None
        secret = Token(user=user, name=name, expires_at=expires_at, read_only=read_only).issue()
        self.stdout.write(f"Token for {username}. It cannot be shown again.\n{secret}")
