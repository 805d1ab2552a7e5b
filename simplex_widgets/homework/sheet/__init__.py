"""A student's worksheet: its questions, the keeping of its work, and handing in."""
