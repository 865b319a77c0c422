"""The algorithms that the learner builds, step by step. Each step is tried with ours before it."""
