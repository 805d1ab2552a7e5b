"""The words of the dual simplex method."""
