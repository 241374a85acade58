"""The editor, as installed with the Python that runs this: its page, its examples and a PDF."""

import http.client
import json
import subprocess
import sys
from urllib.parse import urlsplit

command = [sys.executable, "-m", "solutiongen", "edit", "--port", "0", "--no-browser"]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as editor:
    try:
        address = urlsplit(editor.stdout.readline().strip())
        token = address.query.removeprefix("token=")
        connection = http.client.HTTPConnection(address.netloc, timeout=120)

        def fetch(path, **fields):
            connection.request("POST" if fields else "GET", path, json.dumps(fields) if fields else None)
            return connection.getresponse().read()

        assert b"editor.js" in fetch(f"/?token={token}")
        assert b"import" in fetch(f"/{token}/editor.js")
        subjects = json.loads(fetch(f"/{token}/examples", text=""))["subjects"]
        assert len(subjects) > 1
        assert fetch(f"/{token}/pdf", text=subjects[0]["examples"][0]["text"]).startswith(b"%PDF")
    finally:
        editor.terminate()
