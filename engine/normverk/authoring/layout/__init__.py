"""How listings, checks and diffs read."""
