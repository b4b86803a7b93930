"""The Store interface on SQLite: opening, faults, events, periods and the course of pruning."""

import json
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from bridge.history.sqlite.database import Database, UnusableError, explaining, transaction
from bridge.history.sqlite.series import MAX_TAIL_SAMPLES, Series
from bridge.history.store import (
    Event,
    Item,
    Page,
    Period,
    Position,
    Query,
    Sample,
    SampleFields,
    StoreError,
    to_microseconds,
    to_seconds,
)

PRUNED_POINTS, PRUNED_ROWS = 25, 1000  # in one step
_EVENTS_A_STATEMENT = 100


class SqliteStore:
    """See `bridge.history.store.Store`. Nothing touches the disk before the first `append`."""

    def __init__(self, state_dir: Path) -> None:
        self.path = state_dir / "history" / "history.sqlite"
        self._open: tuple[Database, Series] | None = None
        self._opened_file: tuple[int, ...] = ()
        self._unusable: str | None = None
        self._querying = threading.Lock()  # keeps the file open under a query
        self._unpruned: list[str] = []

    def append(
        self, samples: Sequence[SampleFields], events: Sequence[Event], covered: Period | None
    ) -> None:
        with self._changing() as (writing, series):
            if series.tail_samples > 2 * MAX_TAIL_SAMPLES:
                series.seal_due()  # if this keeps failing, so must we, or memory would grow
            with transaction(writing):
                journaled = series.journal(samples) if samples else None
                _insert_events(writing, events)
                if covered:
                    _cover(writing, covered)
            if journaled:
                series.extend(journaled)

    def tidy(self, horizon: float | None) -> bool:
        with self._changing() as (writing, series):
            # Pruning comes first: on a full disk, it makes the room that sealing needs.
            more = horizon is not None and self._prune(writing, series, to_microseconds(horizon))
            series.seal_due()
            return more

    def samples(self, point: str, query: Query) -> Page[Sample]:
        with self._reading() as (reading, series):
            rows = series.read(reading, point, query)
        found = [Sample(point, to_seconds(time), value, q) for time, _, value, q in rows]
        return _page(found, rows, query)

    def events(self, source: str, query: Query) -> Page[Event]:
        low, high = query.window()
        order = "DESC" if query.newest_first else "ASC"
        with self._reading() as (reading, _):
            rows = reading.execute(
                "SELECT time, arrival, id, kind, source, fields FROM events"
                " WHERE (time, arrival) > (?, ?) AND (time, arrival) < (?, ?)"
                " AND (? OR instr(source || '.', ?) = 1)"
                f" ORDER BY time {order}, arrival {order} LIMIT ?",
                (*low, *high, not source, f"{source}.", query.limit + 1),
            ).fetchall()
            found = [
                Event(event_id, to_seconds(time), kind, origin, json.loads(fields))
                for time, _, event_id, kind, origin, fields in rows
            ]
        return _page(found, rows, query)

    def periods(self, start: float, end: float) -> list[Period]:
        with self._reading() as (reading, _):
            rows = reading.execute(
                "SELECT start, end FROM periods WHERE end >= ? AND start <= ? ORDER BY start",
                (to_microseconds(start), to_microseconds(end)),
            ).fetchall()
        return [Period(*map(to_seconds, row)) for row in rows]

    def close(self) -> None:
        with self._querying, explaining(self.path):
            opened, self._open = self._open, None
            if opened:
                opened[0].close()

    def _prune(self, writing: sqlite3.Connection, series: Series, horizon: int) -> bool:
        with transaction(writing):
            # The last one stays: it says when each point's last older sample stopped holding.
            writing.execute(
                "DELETE FROM periods WHERE end < (SELECT max(end) FROM periods WHERE end < ?)",
                (horizon,),
            )
            deleted = writing.execute(
                "DELETE FROM events WHERE arrival IN"
                " (SELECT arrival FROM events WHERE time < ? LIMIT ?)",
                (horizon, PRUNED_ROWS),
            ).rowcount
        self._unpruned = self._unpruned or series.points()
        del self._unpruned[: series.prune(self._unpruned[:PRUNED_POINTS], horizon, PRUNED_ROWS)]
        return bool(self._unpruned) or deleted == PRUNED_ROWS

    @contextmanager
    def _changing(self) -> Iterator[tuple[sqlite3.Connection, Series]]:
        with self._noting_damage():
            if self._opened_file != self._file():  # it was moved away or replaced
                self.close()
                self._unusable = None
            if self._unusable:
                raise StoreError(self._unusable)
            database, series = self._open or self._open_file()
            yield database.writing, series

    @contextmanager
    def _reading(self) -> Iterator[tuple[sqlite3.Connection, Series]]:
        with self._querying, self._noting_damage():
            if self._open is None:
                raise StoreError(self._unusable or f"{self.path} is not open.")
            yield self._open[0].reading, self._open[1]

    @contextmanager
    def _noting_damage(self) -> Iterator[None]:
        try:
            with explaining(self.path):
                yield
        except UnusableError as error:
            self._unusable = str(error)
            raise

    def _open_file(self) -> tuple[Database, Series]:
        try:
            database = Database(self.path)
            try:
                self._open = database, Series(database.writing)
            except BaseException:
                database.close()
                raise
        finally:
            self._opened_file = self._file()
        return self._open

    def _file(self) -> tuple[int, ...]:
        """Tells one file from another. One that is not open may also be mended in place."""
        try:
            status = self.path.stat()
        except FileNotFoundError:
            return ()
        return (status.st_ino,) if self._open else (status.st_ino, status.st_ctime_ns)


def _insert_events(writing: sqlite3.Connection, events: Sequence[Event]) -> None:
    # Many rows a statement: after each statement, this thread queues for the interpreter's lock.
    for start in range(0, len(events), _EVENTS_A_STATEMENT):
        rows = [
            (each.id, to_microseconds(each.time), each.kind, each.source, json.dumps(each.fields))
            for each in events[start : start + _EVENTS_A_STATEMENT]
        ]
        writing.execute(
            "INSERT INTO events VALUES " + ", ".join(["(NULL, ?, ?, ?, ?, ?)"] * len(rows)),
            [value for row in rows for value in row],
        )


def _cover(writing: sqlite3.Connection, covered: Period) -> None:
    times = {"start": to_microseconds(covered.start), "end": to_microseconds(covered.end)}
    extended = writing.execute(
        "UPDATE periods SET end = :end"
        " WHERE rowid = (SELECT max(rowid) FROM periods) AND end = :start",
        times,
    )
    if not extended.rowcount:
        writing.execute("INSERT INTO periods VALUES (:start, :end)", times)


def _page(found: list[Item], rows: Sequence[tuple[Any, ...]], query: Query) -> Page[Item]:
    """The rows start with their positions. One past the limit shows that there are more."""
    if len(found) <= query.limit:
        return Page(found)
    return Page(found[: query.limit], Position(*rows[query.limit - 1][:2]))
