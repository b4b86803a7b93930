"""The history store in one SQLite file.

A row for each sample, indexed by point, would rewrite a page for every sample. So a batch is
appended whole to a journal, and held in memory as the tail of each point. Some minutes later a
tail is sealed into one compressed chunk, and journal rows that no tail needs are dropped.
"""

from bridge.history.sqlite.store import SqliteStore

__all__ = ["SqliteStore"]
