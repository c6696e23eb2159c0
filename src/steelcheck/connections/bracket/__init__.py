"""Brackets: a plate, its fixing and its support."""
