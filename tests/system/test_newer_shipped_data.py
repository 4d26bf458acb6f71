"""After an upgrade, `serve` says what `load_catalog` would bring."""

import json
import shutil
import sys
from dataclasses import replace

from benchmarks.harness import ROOT


def release_with_a_wrong_figure(folder):
    """The command of a copy of Feedline that ships another velocity factor for LMR-400."""
    for name in ("feedline", "catalog", "calculations", "designer", "fixtures"):
        shutil.copytree(ROOT / name, folder / name)
    shutil.copy(ROOT / "manage.py", folder)
    file = folder / "fixtures/extended/cables.json"
    cables = {cable["slug"]: cable for cable in json.loads(file.read_text())}
    cables["lmr-400"]["velocity_factor"] = 0.8
    file.write_text(json.dumps(list(cables.values())))
    return [sys.executable, str(folder / "manage.py")]


def test_serve_announces_a_release_that_has_only_corrections(empty_place, tmp_path):
    earlier = replace(empty_place, program=release_with_a_wrong_figure(tmp_path))
    earlier.serve(workers=1).stop()
    upgraded = empty_place.serve(workers=1)
    assert "Newer shipped data exists: 0 parts to add and 1 to correct." in upgraded.log.read_text()
