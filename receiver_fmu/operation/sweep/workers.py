"""Running tasks on local processes or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from contextlib import ExitStack
from typing import Any, TypeVar

from ...errors import InputError

Task = TypeVar("Task")
Result = TypeVar("Result")
MAX_LOCAL_WORKERS = 61  # Windows allows no more
_CONNECT_TIMEOUT_S = 10
_LEAST_IN_FLIGHT_ON_CLUSTER = 16


class Workers(ExitStack):
    """A context. Processes start at the first task that needs them."""

    def __init__(self, count: int | None, scheduler: str | None) -> None:
        super().__init__()
        if count is not None and scheduler is not None:
            raise InputError("give a number of local workers or a scheduler, not both")
        if count is not None and not 1 <= count <= MAX_LOCAL_WORKERS:
            raise InputError(f"the number of workers must be 1 to {MAX_LOCAL_WORKERS}, not {count}")
        self.count = count or min(_usable_cores(), MAX_LOCAL_WORKERS)
        self._client = None if scheduler is None else self.enter_context(_connect(scheduler))
        if self._client is not None:
            self.count = max(sum(self._client.nthreads().values()), 1)

    def run(
        self, function: Callable[[Task], Result], tasks: Iterable[Task], *, alone: bool = False
    ) -> Iterator[Result]:
        """Results as they come. Tasks are drawn only as needed, because each carries a file.

        `alone` says that the work is too little to start local processes for.
        """
        if self._client is None and (alone or self.count == 1):
            yield from map(function, tasks)
            return
        executor = self._executor()
        in_flight = max(2 * self.count, _LEAST_IN_FLIGHT_ON_CLUSTER if self._client else 0)
        pending: set[Future[Result]] = set()
        for task in tasks:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")
                pending.add(self._checked(executor.submit, function, task))
            pending = yield from self._collect(pending, in_flight - 1)
        yield from self._collect(pending, 0)

    def _collect(self, pending: set[Future[Result]], leave: int) -> Any:
        while len(pending) > leave:
            # Without a timeout, Windows would not let Ctrl+C through.
            done, pending = wait(pending, timeout=1, return_when=FIRST_COMPLETED)
            for future in done:
                yield self._checked(future.result)
        return pending

    def _checked(self, call: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return call(*arguments)
        except Exception as error:  # a killed process, a lost cluster, a missing package
            advice = (
                "every worker needs this release of receiver-fmu"
                if self._client
                else "try fewer workers; a script needs an `if __name__ == '__main__':` guard"
            )
            cause = f"{type(error).__name__}: {error}"
            raise InputError(f"a worker failed ({cause:.200}): {advice}") from error

    def _executor(self) -> Executor:
        executor: Executor
        if self._client is not None:
            executor = self._client.get_executor(pure=False)
            self.callback(executor.shutdown, wait=False)
            return executor
        # Started afresh everywhere, as on Windows: forking a process with threads can hang.
        context = multiprocessing.get_context("spawn")
        executor = ProcessPoolExecutor(self.count, context, initializer=_end_with_parent)
        self.callback(executor.shutdown, cancel_futures=True)
        return executor


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _end_with_parent() -> None:
    """Leave Ctrl+C's message to the parent, and do not outlive one that is killed."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _connect(scheduler: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "a scheduler needs the 'cluster' extra: run pip install \".[cluster]\" in the "
            'project\'s folder, or pip install "dask[distributed]"'
        ) from None
    if not scheduler.strip():  # Dask would start a cluster of its own
        raise InputError("the scheduler's address is empty")
    try:
        return Client(scheduler, timeout=_CONNECT_TIMEOUT_S, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {scheduler}: {error}") from None
