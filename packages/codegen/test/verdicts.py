"""Reads {"schemas": [...], "cases": [[reference, value], ...]}, and prints a verdict for each case."""
import json
import sys
import warnings

from jsonschema import Draft202012Validator, RefResolver

# `re` warns of classes that it may read otherwise one day.
warnings.simplefilter("error", FutureWarning)

task = json.load(sys.stdin.buffer)
store = {schema["$id"]: schema for schema in task["schemas"]}
resolver = RefResolver("", {}, store=store)
verdicts = [
    Draft202012Validator({"$ref": reference}, resolver=resolver).is_valid(value)
    for reference, value in task["cases"]
]
json.dump(verdicts, sys.stdout)
