"""What `eppjson to-json` is compared with: a file of frames to JSON Lines, checking no schema."""
import json
import sys

import xmltodict

DECLARATION = b"<?xml "

with open(sys.argv[1], "rb") as file:
    frames = file.read().split(DECLARATION)[1:]
for frame in frames:
    sys.stdout.write(json.dumps(xmltodict.parse(DECLARATION + frame)) + "\n")
