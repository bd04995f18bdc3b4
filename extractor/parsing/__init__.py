"""Reads a document into a notice. Only this package loads spaCy."""
