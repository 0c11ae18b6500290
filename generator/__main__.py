"""`python -m generator` is `thermodraft`."""

from generator.commands.cli import main

main()
