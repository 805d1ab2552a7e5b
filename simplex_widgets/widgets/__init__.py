"""Carry clicks in and markup out."""
