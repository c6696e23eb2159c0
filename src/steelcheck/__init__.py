"""steelcheck."""
