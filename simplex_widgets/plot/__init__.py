"""Draw exact geometry."""
