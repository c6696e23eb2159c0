"""The connection types: which rule applies to which part."""
