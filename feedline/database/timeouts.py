"""How long a request waits for a reply from a PostgreSQL server that still answers other connections."""

import threading

from feedline import limits

READ_SECONDS = 6
WRITE_SECONDS = limits.TURN_SECONDS + 30  # The wait for the catalog's lock, and a large import's commit.


class QueryTimeout(threading.local):
    seconds: float | None = None  # Set for each request. Commands and scripts wait as long as it takes.


query_timeout = QueryTimeout()
