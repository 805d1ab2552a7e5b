"""The words of the primal simplex method."""
