"""The words on the buttons that several widgets have, so that one thing has one name."""

HINT, NEXT_HINT, SHOW_ANSWER = "Hint", "Next hint", "Show the answer"
DOWNLOAD, OPEN_FILE = "Download", "Open a file"
# Reset only goes back, and can be redone. This sets all the work aside.
CLEAR = "Clear my work"
