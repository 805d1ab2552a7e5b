"""A problem as a person types or pastes it. No pass here deletes text: `gate.py` accounts for all that is not read."""
