"""From text to a stream of units (concepts, numbers, dates, money), and the patterns that match on it."""
