"""What a learner is told, in whole sentences of plain text."""
