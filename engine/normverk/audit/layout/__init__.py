"""How a run, its sheet and a replay read."""
