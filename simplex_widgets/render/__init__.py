"""Layouts and wording, as text, HTML and LaTeX."""
