"""Results for people and for other programs: terminal, HTML, CSV and ISO 20022."""
