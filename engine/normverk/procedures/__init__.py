"""Procedures that a formula cannot express. Their numbers come from the rules, through a `Calculation`."""
