"""The samples of all points: the journal, the tails in memory, and the sealed chunks."""

import sqlite3
import threading
import time
from collections.abc import Iterable, Sequence
from contextlib import closing
from itertools import takewhile

from bridge.history.sqlite.chunk import Chunk, Row
from bridge.history.sqlite.database import BadRecordError, decoding, pack, transaction, unpack
from bridge.history.store import END_OF_TIME, Position, Quality, Query, SampleFields, Value

SEAL_AFTER_BATCHES = 300
MAX_TAIL_SAMPLES = 600_000  # about 30 MB
SEALING_STEP = 0.02  # seconds

Columns = tuple[Sequence[str], Sequence[int], Sequence[Value], Sequence[Quality]]


class Series:
    def __init__(self, writing: sqlite3.Connection) -> None:
        self._writing = writing
        self._lock = threading.Lock()  # guards the tails against a query's thread
        self._tails: dict[str, Chunk] = {}
        self._first_batch: dict[str, int] = {}  # of each tail, oldest first
        self._sealed_counts: dict[str, int] = {}
        self._last_batch = 0
        self.tail_samples = 0
        with decoding():
            self._replay()

    def journal(self, samples: Sequence[SampleFields]) -> Columns:
        """Writes within the caller's transaction. Once that is committed, call `extend`."""
        # The values of one reply share their time. It is rounded as `datetime` rounds, so that a
        # sample keeps the timestamp that it had when live.
        microseconds = {
            each: int(each // 1) * 1_000_000 + round(each % 1 * 1e6)
            for each in {sample[1] for sample in samples}
            if abs(each) < END_OF_TIME
        }
        timed = [sample for sample in samples if sample[1] in microseconds]
        columns: Columns = (
            [sample[0] for sample in timed],
            [microseconds[sample[1]] for sample in timed],
            [sample[2] for sample in timed],
            [sample[3] for sample in timed],
        )
        row = self._last_batch + 1, pack(*columns)
        self._writing.execute("INSERT OR REPLACE INTO journal VALUES (?, ?)", row)
        return columns

    def extend(self, columns: Columns) -> None:
        self._last_batch += 1
        self._extend(self._last_batch, zip(*columns, strict=True))

    def seal_due(self) -> None:
        """Seals the oldest tails, few at a time unless memory presses."""
        newest_due = self._last_batch - SEAL_AFTER_BATCHES
        excess = self.tail_samples - MAX_TAIL_SAMPLES
        deadline = time.monotonic() + SEALING_STEP

        def is_due(point: str) -> bool:
            nonlocal excess
            pressed, excess = excess > 0, excess - len(self._tails[point].times)
            aged = self._first_batch[point] <= newest_due
            return pressed or (aged and time.monotonic() < deadline)

        self._seal(takewhile(is_due, self._first_batch))

    def points(self) -> list[str]:
        return list(self._sealed_counts | self._tails)

    def prune(self, points: Sequence[str], horizon: int, budget: int) -> int:
        """Deletes `budget` chunks at most. Returns how many of the points are done."""
        self._seal(p for p in points if p in self._tails and self._tails[p].times[0] < horizon)
        with transaction(self._writing):
            for done, point in enumerate(points):
                budget -= self._prune_point(point, horizon, budget)
                if budget <= 0:
                    return done
        return len(points)

    def read(self, reading: sqlite3.Connection, point: str, query: Query) -> list[Row]:
        """One more than the limit, if there are that many."""
        # The tail comes first: if it is sealed meanwhile, its chunk is known by its arrival.
        with self._lock:
            tail = self._tails[point].without_first(0) if point in self._tails else None
        with transaction(reading):
            return _read(reading, point, tail, query.window(), query.limit + 1, query.newest_first)

    def _replay(self) -> None:
        through: dict[str, int] = {}
        for name, sealed_count, sealed_through in self._writing.execute(
            "SELECT name, sealed_count, sealed_through FROM points"
        ):
            self._sealed_counts[name], through[name] = int(sealed_count), int(sealed_through)
        self._last_batch = max(through.values(), default=0)
        for batch, packed in self._writing.execute("SELECT id, samples FROM journal ORDER BY id"):
            samples = zip(*unpack(packed), strict=True)
            self._extend(batch, [each for each in samples if through.get(each[0], 0) < batch])
            self._last_batch = max(self._last_batch, batch)

    def _extend(self, batch: int, samples: Iterable[tuple[str, int, Value, Quality]]) -> None:
        with self._lock:
            for point, microseconds, value, quality in samples:
                tail = self._tails.get(point)
                if tail is None:
                    tail = self._tails[point] = Chunk(self._sealed_counts.get(point, 0))
                    self._first_batch[point] = batch
                tail.times.append(microseconds)
                tail.values.append(value)
                tail.qualities.append(quality)
                self.tail_samples += 1

    def _seal(self, points: Iterable[str]) -> None:
        counts: dict[str, int] = {}
        with transaction(self._writing) as writing:
            for point in points:
                tail = self._tails[point]
                counts[point] = tail.arrival + len(tail.times)
                writing.execute(
                    "INSERT INTO points VALUES (NULL, :name, :count, :batch) ON CONFLICT (name)"
                    " DO UPDATE SET sealed_count = :count, sealed_through = :batch",
                    {"name": point, "count": counts[point], "batch": self._last_batch},
                )
                writing.execute(
                    "INSERT INTO chunks SELECT NULL, id, ?, ?, ? FROM points WHERE name = ?",
                    (*tail.columns(point), point),
                )
            if counts:
                needed = (batch for p, batch in self._first_batch.items() if p not in counts)
                oldest = next(needed, self._last_batch + 1)
                writing.execute("DELETE FROM journal WHERE id < ?", (oldest,))
        with self._lock:
            self._sealed_counts |= counts
            for point in counts:
                self.tail_samples -= len(self._tails.pop(point).times)
                del self._first_batch[point]

    def _prune_point(self, point: str, horizon: int, budget: int) -> int:
        window = Query().window()[0], Position(horizon, -1)
        bound = _read(self._writing, point, None, window, 1, newest_first=True)
        if not bound:
            return 0
        names = {"name": point, "bound": bound[0][0], "budget": budget}
        deleted = self._writing.execute(
            f"DELETE FROM chunks WHERE id IN ({_CHUNK_IDS} AND latest < :bound LIMIT :budget)",
            names,
        ).rowcount
        straddling = f"{_CHUNK_IDS} AND latest >= :bound AND earliest < :bound"
        for (row,) in self._writing.execute(straddling, names).fetchall():
            chunk = _load(self._writing, point, row)
            expired = next((n for n, each in enumerate(chunk.times) if each >= bound[0][0]), None)
            if expired is None:  # the index and the chunk disagree
                raise BadRecordError
            self._writing.execute(
                "UPDATE chunks SET (earliest, latest, samples) = (?, ?, ?) WHERE id = ?",
                (*chunk.without_first(expired).columns(point), row),
            )
        return deleted


_OF_POINT = "FROM chunks WHERE point = (SELECT id FROM points WHERE name = :name)"
_CHUNK_IDS = f"SELECT id {_OF_POINT}"


def _load(connection: sqlite3.Connection, point: str, row: int) -> Chunk:
    found = connection.execute("SELECT samples FROM chunks WHERE id = ?", (row,))
    with decoding():
        return Chunk.unpacked(point, found.fetchone()[0])


def _read(
    connection: sqlite3.Connection,
    point: str,
    tail: Chunk | None,
    window: tuple[Position, Position],
    wanted: int,
    newest_first: bool,
) -> list[Row]:
    """Chunks overlap where the clock went back, so read on until none can hold a nearer row."""
    low, high = window
    rows = tail.between(low, high) if tail else []
    near_edge, order, sign = ("latest", "DESC", -1) if newest_first else ("earliest", "ASC", 1)
    candidates = connection.execute(
        f"SELECT id, {near_edge} {_OF_POINT} AND latest >= :low AND earliest <= :high"
        f" ORDER BY {near_edge} {order}",
        {"name": point, "low": low.microseconds, "high": high.microseconds},
    )
    with closing(candidates), decoding():
        for row, edge in candidates:
            if len(rows) >= wanted:
                rows.sort(reverse=newest_first)
                if sign * edge > sign * rows[wanted - 1][0]:
                    break
            chunk = _load(connection, point, row)
            if tail is None or chunk.arrival < tail.arrival:
                rows += chunk.between(low, high)
    return sorted(rows, reverse=newest_first)[:wanted]
