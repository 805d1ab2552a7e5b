"""A basis and its tableau, and all that can be read off them."""
