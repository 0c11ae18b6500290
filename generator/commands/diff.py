"""`thermodraft diff`."""

from argparse import Namespace

from generator.process.status import Status
from generator.report.terminal import aligned
from generator.studies.changes import changes_between, snapshot_of


def run(arguments: Namespace) -> Status:
    changes = changes_between(snapshot_of(arguments.old), snapshot_of(arguments.new, arguments.set))
    blocks = [
        f"{title}\n{aligned([(change.subject, change.how) for change in listed])}"
        for title, listed in (
            ("Inputs and chosen dimensions", changes.inputs),
            ("Results", changes.results),
            ("Checks", changes.checks),
            ("Parts to issue or withdraw", changes.parts),
        )
        if listed
    ]
    if changes.every_sheet:
        blocks.append(f"Every sheet changes, because {changes.every_sheet}.")
    elif blocks:
        blocks.append(f"Items unchanged: {changes.unchanged_parts}.")
    print("\n\n".join(blocks) or "No differences.")
    return Status.PASSED
