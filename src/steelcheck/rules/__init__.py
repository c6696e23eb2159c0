"""The clause registry: parse, check dimensions, evaluate, trace."""
