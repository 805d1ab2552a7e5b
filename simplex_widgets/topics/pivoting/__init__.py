"""Pivoting by hand: the widget, its exercises and their marking, practice, and seeded problems."""
