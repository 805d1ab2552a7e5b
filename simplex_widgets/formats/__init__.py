"""Text, files and sympy expressions, read as problems."""
