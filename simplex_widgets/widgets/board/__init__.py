"""The pivoting board: its state, the actions that change it, and the markup and panels that read it."""
