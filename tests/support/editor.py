"""`solutiongen edit` as a process of its own, and requests to it."""

import http.client
import json
import os
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from tests.support.cases import ROOT

BEAM = """\
title: Propped cantilever
beam:
  spans: [8]   # metres
  supports: [fixed, roller]
loads:
  - {member: AB, udl: 12}
"""


class Editor:
    def __init__(self, process, folder):
        self.process, self.folder = process, folder
        self.address = process.stdout.readline().strip()
        parts = urlsplit(self.address)
        self.port, (self.token,) = parts.port, parse_qs(parts.query)["token"]

    def request(self, method, path, body=None, **headers):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)) as connection:
            connection.request(method, path, body, {k.replace("_", "-"): v for k, v in headers.items()})
            response = connection.getresponse()
            response.content = response.read()
        return response

    def ask(self, action, **fields):
        """The reply's JSON, or the bytes of a download."""
        response = self.request("POST", f"/{self.token}/{action}", json.dumps(fields))
        assert response.status == 200, response.content
        return response.content if response.getheader("Content-Disposition") else json.loads(response.content)


@contextmanager
def editing(folder, *arguments, browser=None, **options):
    command = [sys.executable, "-m", "solutiongen", "edit", *arguments, "--port", "0"]
    command += [] if browser else ["--no-browser"]
    environment = os.environ | {"PYTHONPATH": str(ROOT), "BROWSER": str(browser or "")}
    with subprocess.Popen(
        command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True, **options
    ) as process:
        try:
            yield Editor(process, folder)
        finally:
            process.terminate()


# Jobs for workers, which must be able to import them.
def own_id():
    return {"id": os.getpid()}


def endless(draft=None):
    if draft:
        Path(draft.text).write_text(str(os.getpid()))
    while True:
        time.sleep(1)


def dying():
    os._exit(1)
