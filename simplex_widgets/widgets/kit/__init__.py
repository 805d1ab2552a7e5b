"""What every widget is made of: the one anywidget, the page, controls, and the script."""
