"""Every stated limit of size, nesting and time. docs/api.md lists them for users."""

MB = 1024 * 1024

BODY_BYTES = 1 * MB
BATCH_BODY_BYTES = 16 * MB
JSON_DEPTH = 16
BATCH_LINKS = 20_000
BATCH_SECONDS = 60
SWEEP_POINTS = 10_001
PAGE_SIZE = 500
RADIOS = 64
ACCESSORY_LINES = 50
ATTENUATION_POINTS = 500
CABLE_BANDS = 50

FILE_BYTES = 32 * MB
FILE_UNPACKED_BYTES = 128 * MB
FILE_ROWS = 100_000
FILE_COLUMNS = 256
FILE_CELLS = 5_000_000  # Empty cells count too.
FILE_HEADERS = 2_000  # Rows that look like a header, each of which starts a table.
TOUCHSTONE_BYTES = 5 * MB
TOUCHSTONE_POINTS = 20_001

BODY_SILENCE_SECONDS = 15
BODY_BYTES_PER_SECOND = 4096  # The lowest average rate of an upload, after the first BODY_SILENCE_SECONDS.
HELD_BODY_BYTES = 1024 * MB  # The total size of the bodies that one worker is receiving or holding.
TURN_SECONDS = 30  # How long a request waits for a thread, and then a write for the catalog's lock.
