"""What any question must offer, the sheet that keeps answers, and the teacher's marking. It knows no chapter."""
