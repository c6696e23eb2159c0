"""The input model and its readers."""
