"""A code's load models: their definitions, their loads on one beam, and where those stand for the worst effect."""
