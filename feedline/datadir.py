"""The folder that holds the SQLite file and the generated secret key."""

import os
import secrets
from pathlib import Path

from django.core.files import locks


def data_dir() -> Path:
    """FEEDLINE_DATA_DIR, else `data/` in a checkout, else the user's data folder. Created when missing."""
    root = Path(__file__).resolve().parent.parent
    if chosen := os.environ.get("FEEDLINE_DATA_DIR"):
        folder = Path(chosen).expanduser().resolve()
    elif (root / "manage.py").exists():
        folder = root / "data"
    else:
        folder = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "feedline"
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def kept_secret_key(folder: Path) -> str:
    """The key in `folder`, generated on first use. The lock makes processes that start together agree."""
    with open(folder / "secret_key", "a+", opener=lambda path, flags: os.open(path, flags, 0o600)) as file:
        locks.lock(file, locks.LOCK_EX)
        file.seek(0)
        if not (key := file.read().strip()):
            file.write(key := secrets.token_urlsafe(50))
        return key
