"""`thermodraft new`."""

from argparse import Namespace

from generator.families.registry import family_names, find_family
from generator.process.status import Status


def run(arguments: Namespace) -> Status:
    if arguments.family:
        print(find_family(arguments.family).template, end="")
    else:
        print("\n".join(f"{name:22}{find_family(name).title}" for name in family_names()))
    return Status.PASSED
