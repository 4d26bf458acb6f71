"""`python -m benchmarks [NAME ...]`, on SQLite or on a scratch database of DATABASE_URL's server."""

import sys

from benchmarks.harness import postgres_url
from benchmarks.importing import imports
from benchmarks.load import load
from benchmarks.pages import pages
from benchmarks.releases import release
from benchmarks.responsiveness import responsiveness
from benchmarks.service import air, batch, rate, scale, trunk
from benchmarks.sheets import sheets
from benchmarks.sweeping import sweep


def main() -> None:
    every = imports, sheets, rate, trunk, air, release, batch, scale, pages, load, responsiveness, sweep
    known = {benchmark.__name__: benchmark for benchmark in every}
    if unknown := set(sys.argv[1:]) - set(known):
        sys.exit(f"There is no benchmark {', '.join(unknown)}. Choose from: {', '.join(known)}.")
    print("PostgreSQL" if postgres_url() else "SQLite")
    missed = False
    for name in sys.argv[1:] or known:
        for result in known[name]():
            print(result, flush=True)
            missed |= not result.met
    sys.exit(missed)


main()
