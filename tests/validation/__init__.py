"""Published answers, and steelcheck's own for the same problems."""
