"""The speed benchmark, run by scripts/bench."""

import sys


class BenchError(Exception):
    """A fault whose message is all that the user needs."""


def say(message: str) -> None:
    print(f"==> {message}", file=sys.stderr, flush=True)
