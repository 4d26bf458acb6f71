"""How long this thread waits for PostgreSQL to say something, while the server still answers others."""

import threading

from feedline import limits

READ_SECONDS = 6
WRITE_SECONDS = limits.TURN_SECONDS + 30  # The wait for the catalog's lock, and a large import's commit.


class Patience(threading.local):
    seconds: float | None = None  # Set for each request. Commands and scripts wait as long as it takes.


patience = Patience()
