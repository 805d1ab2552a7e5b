"""The method: rules, verdicts, a whole solve, and a learner's attempt."""
