"""A folder for each chapter that stands on the simplex method, with its model, words, scene and page."""
