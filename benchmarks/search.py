"""The sizing search against an exhaustive one over the same candidates.

    python -m benchmarks.search [FAMILY ...] --designs 50

The exhaustive search rates every ladder and believes no estimate of a ladder's heat or limits. It passes over only what
is heavier than the best found, and groups that miss a limit twofold.
A design agrees when none of its searches (a chiller has three)
can be bettered by more than 5 %. Exits 1 when fewer than 47 in 50 agree.
"""

import argparse
import math
import sys
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from typing import Any
from unittest.mock import patch

from benchmarks.envelope import design_text, machines
from calc.base import sizing
from calc.base.candidates import Group, Ladder, Offer, Trial
from calc.base.errors import DesignError
from generator.calculating.calculate import calculate_without_remedies
from generator.design_files.reading.loader import loads
from generator.process.startup import tune_process

WITHIN, LEAST_AGREEING = 1.05, 47 / 50
_DOUBTED_FLOOR = 1.1  # Groups are opened although their floors lie this far above the best found.
_HOPELESS = 2.0  # A group that misses a limit by this factor even at best is left closed.
_LONGER_SIZES = 4  # These are rated beyond the first that is large enough.


def _ladders(offers: Iterable[Offer[Any]], bound: float) -> Iterator[Ladder[Any]]:
    with suppress(DesignError):
        for offer in offers:
            if not isinstance(offer, Group):
                yield offer
            elif offer.floor < _DOUBTED_FLOOR * bound and offer.utilisation < _HOPELESS:
                with suppress(DesignError):
                    yield from _ladders(offer.open(), bound)


def _passing(ladder: Ladder[Any], bound: float) -> Trial[Any] | None:
    @cache
    def rated(size: float) -> Trial[Any] | None:
        with suppress(DesignError):
            return ladder.rate(size)
        return None

    def score(size: float) -> float:
        with suppress(DesignError):
            return ladder.screen(size).score
        return 0.0

    def large_enough(size: float) -> bool:
        trial = rated(size)
        return trial is not None and trial.worst("size") <= 1

    sizes = ladder.sizes[: bisect_right(ladder.sizes, bound, key=score)]
    if not sizes or (rated(sizes[-1]) and not large_enough(sizes[-1])):
        return None
    first = bisect_left(sizes, True, key=large_enough)
    return next(
        (trial for trial in map(rated, sizes[first : first + _LONGER_SIZES + 1]) if trial and trial.passes), None
    )


def gaps_of(family: str, seed: int) -> list[float]:
    """For each search of one random design, its score over the exhaustive search's. A false refusal is infinite."""
    gaps = []

    class Compared(sizing.BestFirst[Any]):
        def trials(self) -> Iterator[Trial[Any]]:
            def merit(trial: Trial[Any] | None) -> float:
                return trial.score * self.objective.penalty(trial.worst("practice")) if trial else math.inf

            self.offers = list(self.offers)
            trials = super().trials()
            found = next(trials)
            best = own = merit(found if found.passes else None)
            for ladder in _ladders(self.offers, best):
                best = min(best, merit(_passing(ladder, best)))
            gaps.append(1.0 if own == best else own / best)
            yield found
            yield from trials

    with patch.object(sizing, "BestFirst", Compared), suppress(DesignError):
        calculate_without_remedies(loads(design_text(family, seed)))
    return gaps


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("families", nargs="*", default=machines())
    parser.add_argument("--designs", type=int, default=50)
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    arguments = parser.parse_args()
    tune_process()
    sound = True
    for family in arguments.families:
        seeds = range(arguments.seed, arguments.seed + arguments.designs)
        gaps = {seed: max(gaps_of(family, seed), default=1.0) for seed in seeds}
        apart = {seed: f"{gap:.3f}" for seed, gap in gaps.items() if gap > WITHIN}
        agreeing = len(gaps) - len(apart)
        print(f"{family}: {agreeing} of {len(gaps)} within 5 %, the worst {max(gaps.values()):.3f}", apart or "")
        sound &= agreeing >= LEAST_AGREEING * len(gaps)
    return 0 if sound else 1


if __name__ == "__main__":
    sys.exit(main())
