"""Grids and tables, as text, HTML and LaTeX."""
