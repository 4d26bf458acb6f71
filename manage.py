#!/usr/bin/env python3
"""Feedline's command, for a checkout. The installed package calls it `feedline`."""

import os
import sys
from importlib.util import find_spec
from pathlib import Path

if __name__ == "__main__":
    venv = Path(__file__).resolve().parent / ".venv"
    if find_spec("granian") is None:
        if not (venv / "installed").exists() or Path(sys.prefix) == venv:
            sys.exit("Feedline's requirements are not installed. Run `make setup` first.")
        os.execv(venv / "bin/python", [str(venv / "bin/python"), *sys.argv])
    from feedline.cli import main  # Only now, since it needs the requirements.

    main()
