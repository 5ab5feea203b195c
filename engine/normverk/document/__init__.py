"""Blocks that an answer is laid out in, and the two ways to show them: on a terminal and as HTML."""
