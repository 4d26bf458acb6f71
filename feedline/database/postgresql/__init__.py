"""The database backend that the settings name as ENGINE for PostgreSQL.

Django loads it from `base`. A request can be kept waiting in three ways:

- A statement is slow, or waits for a lock. The server ends it, and the connection stays usable. See `connection`.
- One connection is dead. Feedline closes it once the server's timeout is overdue. See `connection` too.
- The server hangs. Every request that waits for it fails, and so do new ones for a short while. See `watch`.
"""
