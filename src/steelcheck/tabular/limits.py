"""Sizes past which a file is refused, so that no file can exhaust the memory."""

MEGABYTE = 2**20

FILE_BYTES = 500 * MEGABYTE
TEXT_LINES = 5_000_000
LINE_BYTES = MEGABYTE
WORKBOOK_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 500 * MEGABYTE
WORKBOOK_PARTS = 10_000
# Cells held one by one. A workbook's count takes in the empty cells between the filled ones,
# because its reader allocates the whole rectangle.
CELLS = 16_000_000
