"""What Feedline adds to Django's handling of SQLite and PostgreSQL. The models are in the apps.

Start with `failures`, which tells an outage, a full disk and a damaged file from a bug. For SQLite, `sqlite_file`
checks and locks the file, and `case_folding` makes searches ignore case beyond A to Z. `postgresql` is a backend that
holds statements to the limits in `timeouts`, and gives up on a hung server.
"""
