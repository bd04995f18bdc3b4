"""Reads formulas, and binds their symbols from the notice's own legend."""
