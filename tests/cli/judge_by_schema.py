"""Judges the documents of cases.json by the schemas that `eppspec init` wrote."""

import json
import sys
from functools import cache
from pathlib import Path

from jsonschema import Draft202012Validator
from jsonschema.exceptions import best_match


@cache
def validator(kind):
    schema = json.loads(Path(f".eppspec/{kind}.schema.json").read_text())
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


wrong = 0
for kind, path, document, valid in json.loads(Path("cases.json").read_text()):
    error = best_match(validator(kind).iter_errors(document))
    if (error is None) != valid:
        wrong += 1
        print(path, f"{error.json_path}: {error.message[:200]}" if error else "passed")
sys.exit(1 if wrong else 0)
