"""Questions with blanks, on the arithmetic of a pivot and on reading a tableau."""
