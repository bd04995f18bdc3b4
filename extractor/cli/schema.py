"""`circulars schema`: the JSON Schema of a notice."""

import json

from extractor.model import Notice


def schema() -> None:
    """Print the JSON Schema of a notice, as `parse --json` writes it."""
    document = {"$schema": "https://json-schema.org/draft/2020-12/schema", **Notice.model_json_schema()}
    print(json.dumps(document, indent=2))
