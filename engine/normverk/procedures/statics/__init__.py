"""The statics of a straight beam on rigid supports: influence lines, and the worst place for loads on them.

Loads act downwards. A sagging moment, a shear that lifts the left part, an upward reaction and a downward
deflection are positive. Forces are in kN, lengths in m and deflections in mm. No rule is read here.

Whatever seeks a worst place does so for both signs at once. Of n lines it gives 2n *sides*: first the largest effect
on each line, and then the size of the smallest.
"""
