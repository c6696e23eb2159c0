"""Runs the rules on the parts of each connection: check, capacity and size."""
