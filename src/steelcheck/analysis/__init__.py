"""Mechanics on arrays, knowing no code of practice."""
