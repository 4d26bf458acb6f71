"""How long one statement of a request may run on PostgreSQL. The time between statements does not count."""

import threading

from feedline import limits

READ_SECONDS = 6
WRITE_SECONDS = limits.TURN_SECONDS + 30  # The wait for the catalog's lock, and a large import's commit.


class QueryTimeout(threading.local):
    seconds: float | None = None  # Set for each request. Commands and scripts wait as long as it takes.


query_timeout = QueryTimeout()
