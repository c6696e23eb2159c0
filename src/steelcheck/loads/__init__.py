"""Load cases: combinations, and the force tables of analysis programs."""
