"""Prices, ranges, and changes to a solved problem."""
