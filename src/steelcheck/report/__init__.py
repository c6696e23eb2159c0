"""Views of the results: terminal, sheet, drawings and Excel."""
