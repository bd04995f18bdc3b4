"""Scores the extractor on a labelled corpus: labels -> compare -> scores -> gate."""
