"""A linear program, its standard form, its dual, and proofs about it."""
