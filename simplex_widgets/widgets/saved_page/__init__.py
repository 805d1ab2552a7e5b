"""A board as one HTML file, with no Python behind it."""
