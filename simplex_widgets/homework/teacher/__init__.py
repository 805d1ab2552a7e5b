"""The teacher's side: a class list and its hand-ins in, and sheets, marks and reports out."""
