"""One reader for each field of an event."""
