"""Variables and their checks, conditions, and what a kind and a correlation consist of."""
