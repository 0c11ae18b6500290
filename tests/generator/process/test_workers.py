import os

import pytest

from calc.base.errors import DesignError
from generator.families.registry import find_family
from generator.process.workers import WorkerError, WorkerPool


def test_a_job_that_fails_or_crashes_does_not_stop_the_next():
    with WorkerPool(1) as pool:
        crashed = pool.submit(os._exit, 9)
        refused = pool.submit(find_family, "heder")
        faulty = pool.submit(divmod, 1, 0)
        pool.submit(print, "a library's chatter")
        assert pool.submit(divmod, 7, 2).result() == (3, 1)
    with pytest.raises(WorkerError, match="status 9"):
        crashed.result()
    with pytest.raises(DesignError, match="Did you mean header"):
        refused.result()
    with pytest.raises(WorkerError, match="ZeroDivisionError"):
        faulty.result()
