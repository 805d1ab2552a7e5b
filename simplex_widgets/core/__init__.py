"""The mathematics, exact, on the standard library alone."""
