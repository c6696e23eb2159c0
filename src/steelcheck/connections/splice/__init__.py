"""Splices of flats."""
