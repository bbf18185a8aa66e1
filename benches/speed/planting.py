"""Plants made-up tokens, which a tool must report for its time to count."""

import random
import string
import zlib

BASE62 = string.digits + string.ascii_uppercase + string.ascii_lowercase
TOKEN_PATTERN = "ghp_[A-Za-z0-9]{36}"

Place = tuple[str, int]
"""A path and a line number."""


class Planter:
    def __init__(self) -> None:
        self.random = random.Random(1)
        self.places: list[Place] = []

    def token(self) -> str:
        """A token in GitHub's format, checksum included, since every tool knows that one."""
        body = "".join(self.random.choices(BASE62, k=30))
        checksum = zlib.crc32(body.encode())
        return "ghp_" + body + "".join(BASE62[checksum // 62**n % 62] for n in range(5, -1, -1))

    def plant(self, path: str, content: bytes, count: int = 1) -> bytes:
        """Returns `content` with `count` more lines, each holding a new token."""
        if content and not content.endswith(b"\n"):
            content += b"\n"
        first = content.count(b"\n") + 1
        self.places += [(path, line) for line in range(first, first + count)]
        comment = "#" if path.endswith(".py") else "//"
        return content + "".join(f"{comment} {self.token()}\n" for _ in range(count)).encode()
