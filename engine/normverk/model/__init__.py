"""The words that all layers share: what the rule files say, and what an evaluation gives."""

from normverk.model.declarations import Body, Bounds, Caution, Input, Limit, Origin, Rule, RuleCase
from normverk.model.notices import MAX_FAULTS, Doubt, Fault, Notice, Place, Reading, sentence
from normverk.model.plain_data import Json, PlainValue, plain
from normverk.model.printed_tables import Across, Column, Lookup, PrintedTable
from normverk.model.quantity import Quantity, passes
from normverk.numbers import TOLERANCE, Value

__all__ = [
    "MAX_FAULTS",
    "TOLERANCE",
    "Across",
    "Body",
    "Bounds",
    "Caution",
    "Column",
    "Doubt",
    "Fault",
    "Input",
    "Json",
    "Limit",
    "Lookup",
    "Notice",
    "Origin",
    "Place",
    "PlainValue",
    "PrintedTable",
    "Quantity",
    "Reading",
    "Rule",
    "RuleCase",
    "Value",
    "passes",
    "plain",
    "sentence",
]
