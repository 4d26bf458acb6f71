"""Where the data is: the SQLite file and the generated secret key, and the catalog that Feedline ships."""

import os
import secrets
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from django.core.files import locks

PACKAGE_DIR = Path(__file__).resolve().parent
IN_CHECKOUT = (PACKAGE_DIR.parent / "manage.py").exists()
# The wheel carries the repository's `fixtures` inside this package, since another project has that top-level name.
SHIPPED_DIR = PACKAGE_DIR / "shipped" if (PACKAGE_DIR / "shipped").is_dir() else PACKAGE_DIR.parent / "fixtures"


def unwritable(path: Path, cause: str | None) -> ImproperlyConfigured:
    return ImproperlyConfigured(f"FEEDLINE_DATA_DIR: cannot write to {path}: {cause}.")


def data_dir() -> Path:
    """FEEDLINE_DATA_DIR, else `data/` in a checkout, else the user's data folder. Created when missing."""
    if chosen := os.environ.get("FEEDLINE_DATA_DIR"):
        folder = Path(os.path.expanduser(chosen)).resolve()
    elif IN_CHECKOUT:
        folder = PACKAGE_DIR.parent / "data"
    else:
        folder = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "feedline"
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except FileExistsError:
        raise unwritable(folder, "it is not a folder") from None
    except OSError as error:
        raise unwritable(folder, error.strerror) from None
    return folder


def load_secret_key(folder: Path) -> str:
    """The key in `folder`, generated on first use. The lock makes processes that start together agree."""
    path = folder / "secret_key"
    try:
        with open(path, "a+", errors="replace", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            locks.lock(file, locks.LOCK_EX)
            file.seek(0)
            key = file.read().strip()
            if not key:
                key = secrets.token_urlsafe(50)
                file.write(key)
    except OSError as error:
        raise unwritable(path, error.strerror) from None
    return key
