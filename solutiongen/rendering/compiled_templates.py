"""Compiling the templates takes longer than solving a beam, so they are kept in the cache."""

from __future__ import annotations

import marshal
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

from solutiongen import cache
from solutiongen.version import __version__


class CompiledTemplates(jinja2.BytecodeCache):
    def __init__(self) -> None:
        # Besides its own text, a compiled template depends on Jinja and on how that is set up.
        setup = Path(__file__).with_name("templates.py").read_bytes()
        self._compiler = f"{__version__} {jinja2.__version__} ".encode() + setup

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        return cache.name_for("templates", filename or name)

    def load_bytecode(self, bucket: Bucket) -> None:
        if kept := cache.recall(bucket.key, self._source(bucket)):
            bucket.code = marshal.loads(kept)

    def dump_bytecode(self, bucket: Bucket) -> None:
        cache.keep(bucket.key, self._source(bucket), marshal.dumps(bucket.code))

    def _source(self, bucket: Bucket) -> bytes:
        return self._compiler + bucket.checksum.encode()
