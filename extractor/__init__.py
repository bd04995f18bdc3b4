"""Reads exchange notices into events, and restates the contracts that they affect."""
