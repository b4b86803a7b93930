"""The file: its format, its connections, and what its errors mean to the user."""

import json
import re
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any

from bridge.history.store import StoreError

FORMAT = 1
_APPLICATION_ID = int.from_bytes(b"THBR")
_SCHEMA = f"""
BEGIN;
CREATE TABLE journal (id INTEGER PRIMARY KEY, samples BLOB NOT NULL);
CREATE TABLE points (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    sealed_count INTEGER NOT NULL,  -- how many samples have ever gone into chunks
    sealed_through INTEGER NOT NULL  -- the last journal row that they came from
);
CREATE TABLE chunks (
    id INTEGER PRIMARY KEY,
    point INTEGER NOT NULL,
    earliest INTEGER NOT NULL,  -- all times are Unix microseconds
    latest INTEGER NOT NULL,
    samples BLOB NOT NULL
);
CREATE INDEX chunks_by_time ON chunks (point, latest, earliest);
CREATE TABLE events (
    arrival INTEGER PRIMARY KEY,
    id BLOB NOT NULL,
    time INTEGER NOT NULL,
    kind TEXT NOT NULL,
    source TEXT NOT NULL,
    fields TEXT NOT NULL
);
CREATE INDEX events_by_time ON events (time);
CREATE TABLE periods (start INTEGER NOT NULL, end INTEGER NOT NULL);
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {FORMAT};
COMMIT;
"""
_TABLES = frozenset(re.findall(r"CREATE TABLE (\w+)", _SCHEMA))


class UnusableError(StoreError):
    """Trying again will not help until the file is another."""


class BadRecordError(Exception):
    """SQLite has no checksums, so it hands out much damage as if it were data."""


class Database:
    """One connection that writes and one that reads. Neither waits for the other."""

    def __init__(self, path: Path) -> None:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with ExitStack() as stack:
            # A second server would not know our tails. SQLite's lock serves on every system.
            lock = stack.enter_context(_connect(path.with_suffix(".lock"), timeout=0))
            lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
            self.writing = stack.enter_context(_connect(path))
            self._prepare(path)
            self.reading = stack.enter_context(_connect(path))
            self.close = stack.pop_all().close

    def _prepare(self, path: Path) -> None:
        application, version = self.writing.execute(
            "SELECT application_id, user_version FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        tables = {name for (name,) in self.writing.execute("SELECT name FROM sqlite_master")}
        is_new = not (application or version or tables)
        if version > FORMAT:
            raise UnusableError(
                f"{path} has format {version}, of a newer Thermobridge. "
                f"Upgrade, or move {path.parent} away to start a new history."
            )
        if not is_new and application != _APPLICATION_ID:
            raise damaged(path, "it is another program's database")
        if not is_new and _TABLES - tables:
            raise damaged(path, "a table is missing")
        self.writing.executescript(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = OFF;"
            f"PRAGMA journal_size_limit = {16 * 2**20}"
        )
        if is_new:
            self.writing.executescript(_SCHEMA)


@contextmanager
def transaction(connection: sqlite3.Connection) -> Iterator[sqlite3.Connection]:
    connection.execute("BEGIN")
    with connection:  # commits, or rolls back
        yield connection


@contextmanager
def decoding() -> Iterator[None]:
    """Around the use of rows, where damage can give any column any type and content."""
    try:
        yield
    except (zlib.error, TypeError, ValueError) as error:
        raise BadRecordError from error


@contextmanager
def explaining(path: Path) -> Iterator[None]:
    """Turns the errors of SQLite, the system and a damaged record into a StoreError."""
    try:
        yield
    except (BadRecordError, json.JSONDecodeError, UnicodeDecodeError) as error:
        raise damaged(path, "a record cannot be decoded") from error
    except sqlite3.Error as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise damaged(path, str(error)) from error
        cause = {
            sqlite3.SQLITE_FULL: "the disk is full. Make room, or shorten history.keep",
            sqlite3.SQLITE_IOERR: "the disk is full or failing",
            sqlite3.SQLITE_BUSY: "another program is using it",
        }.get(code, str(error))
        raise StoreError(f"{path}: {cause}.") from error
    except OSError as error:
        raise StoreError(f"{path}: {error.strerror}.") from error


def damaged(path: Path, cause: str) -> UnusableError:
    return UnusableError(
        f"{path} is damaged ({cause}), and is left as it is. "
        f"Move {path.parent} away to start a new history."
    )


def pack(*columns: object) -> bytes:
    """JSON keeps each value's type, and zlib adds a checksum."""
    return zlib.compress(json.dumps(columns, separators=(",", ":"), default=str).encode(), 1)


def unpack(packed: bytes) -> Any:
    return json.loads(zlib.decompress(packed))


def _connect(path: Path, timeout: float = 0.5) -> closing[sqlite3.Connection]:
    connection = sqlite3.connect(path, timeout, isolation_level=None, check_same_thread=False)
    connection.text_factory = bytes.decode  # its error tells damaged text from other failures
    return closing(connection)
