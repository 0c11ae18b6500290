"""The time to calculate random designs in a warm process, refusals and remedies included.

    python -m benchmarks.sizing_speed [FAMILY ...] --designs 200

The process is left as a user's script would have it, unless `--as-command` tunes it as the command does. Times are
CPU seconds of all threads. Exits 1 when a median is over 0.5 s, or more than one design in a hundred takes 3 s.
"""

import argparse
import statistics
import sys
import time
from contextlib import suppress

import generator
from benchmarks.envelope import design_text, machines
from generator.design_files.reading.loader import loads
from generator.process.startup import tune_process

MEDIAN, SLOW, SHARE_SLOW = 0.5, 3.0, 0.01


def seconds(family: str, seed: int) -> float:
    text, start = design_text(family, seed), time.process_time()
    with suppress(generator.DesignError):
        generator.calculate(loads(text))
    return time.process_time() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("families", nargs="*", default=machines())
    parser.add_argument("--designs", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--as-command", action="store_true")
    arguments = parser.parse_args()
    if arguments.as_command:
        tune_process()
    sound = True
    for family in arguments.families:
        seconds(family, -1)
        times = {seed: seconds(family, seed) for seed in range(arguments.seed, arguments.seed + arguments.designs)}
        median, slow = statistics.median(times.values()), sum(each > SLOW for each in times.values())
        slowest = ", ".join(
            f"{times[seed]:.2f} s (seed {seed})" for seed in sorted(times, key=times.__getitem__)[:-4:-1]
        )
        print(f"{family}: median {median:.3f} s, {slow} of {len(times)} over {SLOW:g} s; slowest {slowest}")
        sound &= median < MEDIAN and slow <= SHARE_SLOW * len(times)
    return 0 if sound else 1


if __name__ == "__main__":
    sys.exit(main())
