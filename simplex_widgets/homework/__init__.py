"""Pose, generate and mark exercises."""
