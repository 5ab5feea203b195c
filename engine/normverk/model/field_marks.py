"""Marks on the fields of a rule that say how each counts in its meaning. One without a mark counts as it stands."""

# It can change no answer.
PRESENTATION = {"meaning": "none"}
# Its owner states what it means in another form.
MEANT_OTHERWISE = {"meaning": "none"}
# Spacing, spare brackets and the forms of numbers do not count.
FORMULA = {"meaning": "formula"}
# Line breaks and spacing do not count.
PROSE = {"meaning": "prose"}
