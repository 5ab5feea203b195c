"""Read xlsx, ods and xls workbooks.

A cell's value alone is not enough: its number format may hold a unit, an error must not pass for a blank, and a
formula may never have been calculated. The fast libraries drop all three, so the two XML formats are read here.
"""
