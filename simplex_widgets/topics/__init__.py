"""A folder for each chapter, with its mathematics, words, scene, page, widget, exercise and generator."""
