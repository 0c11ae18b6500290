"""`thermodraft schema`."""

import json
from argparse import Namespace

from generator.design_files.schema import design_schema
from generator.process.status import Status


def run(arguments: Namespace) -> Status:
    print(json.dumps(design_schema(arguments.family), indent=1, ensure_ascii=False))
    return Status.PASSED
