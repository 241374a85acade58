"""The command and its guards, by requests to a server that the tests start."""

import io
import os
import re
import signal
import socket
import subprocess
import sys

import pypdf
import pytest
from click.testing import CliRunner

import solutiongen
from solutiongen.cli.main import commands
from solutiongen.editor.guards import MOST_BYTES, Guard
from solutiongen.editor.server import _listening
from tests.support.cases import ROOT
from tests.support.editor import BEAM, editing


def test_the_address_is_on_loopback_and_has_a_long_token(editor):
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{48}", editor.address)
    assert editor.token != Guard(1).token != Guard(1).token
    (listening,) = _listening(0)
    with listening:
        assert listening.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("token", ["", "0" * 48, "%C3%A9"])
def test_nothing_is_served_without_the_token(editor, token):
    for method, path in [
        ("GET", f"/?token={token}"),
        ("GET", f"/?ticket={token}"),
        ("GET", f"/{token}/editor.js"),
        ("POST", f"/{token}/read"),
        ("POST", f"/{token}/create"),
    ]:
        response = editor.request(method, path, '{"name": "stray"}' if method == "POST" else None)
        assert response.status == 403
        assert editor.token.encode() not in response.content
    assert not (editor.folder / "stray.yaml").exists()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:{port}", "Origin": "http://localhost:{port}"}, 200),
        ({"Origin": "http://127.0.0.1:{port}"}, 200),
        ({"Host": "site.example:{port}"}, 403),
        ({"Host": "site.example:{port}", "Origin": "http://site.example:{port}"}, 403),
        ({"Host": "127.0.0.1.site.example:{port}"}, 403),
        ({"Origin": "http://site.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_host_and_origin_must_be_its_own_even_with_the_token(editor, headers, status):
    headers = {name: value.format(port=editor.port) for name, value in headers.items()}
    assert editor.request("POST", f"/{editor.token}/read", "{}", **headers).status == status
    assert editor.request("GET", f"/?token={editor.token}", **headers).status == status


def test_a_large_request_is_refused_before_it_is_read(editor):
    response = editor.request("POST", f"/{editor.token}/redraw", Content_Length=str(MOST_BYTES + 1))
    assert (response.status, b"limit of 1 MB" in response.content) == (413, True)
    assert "limit of 1 MB" in editor.ask("create", name="big", text="#" * 1_000_001)["faults"][0]["message"]


def test_a_large_request_that_does_not_give_its_length_is_refused_too(editor):
    chunk = f"{MOST_BYTES + 1:x}\r\n".encode()
    assert editor.request("POST", f"/{editor.token}/redraw", chunk, Transfer_Encoding="chunked").status == 400


@pytest.mark.parametrize(
    "body", ["", "{", "[]", '{"text": 1}', '{"variant": {"w": "1"}}', "[" * 5000], ids=len
)
def test_a_malformed_request_is_refused(editor, body):
    assert editor.request("POST", f"/{editor.token}/redraw", body).status == 400


def test_only_the_pages_own_files_are_served(editor):
    for name in ("../server.py", "..%2Fserver.py", "beam.yaml", "missing.js"):
        assert editor.request("GET", f"/{editor.token}/{name}").status == 404
    response = editor.request("GET", f"/{editor.token}/editor.js")
    assert response.getheader("Content-Type").startswith("text/javascript")
    assert "default-src 'none'" in response.getheader("Content-Security-Policy")


def test_the_downloads_are_what_solve_writes(editor):
    solution = solutiongen.solve(solutiongen.loads(BEAM))
    assert editor.ask("tex", text=BEAM).decode() == solution.to_tex()
    assert editor.ask("html", text=BEAM).decode() == solution.to_html()
    pdf = pypdf.PdfReader(io.BytesIO(editor.ask("pdf", text=BEAM)))
    assert "Propped cantilever" in pdf.pages[0].extract_text()
    assert editor.ask("pdf", text=BEAM.replace("roller", "rollr"))["faults"][0]["line"] == 4
    assert not list(editor.folder.iterdir())


@pytest.mark.skipif(os.name == "nt", reason="it signals a group of processes")
@pytest.mark.parametrize("killed", [False, True], ids=["Ctrl+C", "killed"])
def test_it_ends_in_silence_with_its_workers(tmp_path, killed):
    with editing(tmp_path, stderr=subprocess.PIPE, start_new_session=True) as editor:
        if killed:
            assert "html" in editor.ask("redraw", text=BEAM)
            editor.process.kill()
        else:  # while the workers are still starting
            editor.ask("read")
            os.killpg(editor.process.pid, signal.SIGINT)
        # The workers hold these pipes too, so this returns only once all have ended.
        output, errors = editor.process.communicate(timeout=60)
    assert (output, len(errors.splitlines())) == ("", 1), errors
    assert killed or editor.process.returncode == 0


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for a browser is a shell script")
def test_the_browser_is_given_an_address_that_works_once(tmp_path):
    (browser := tmp_path / "browser").write_text('#!/bin/sh\necho "$1"\n')
    browser.chmod(0o755)
    with editing(tmp_path, browser=browser) as editor:
        given = editor.process.stdout.readline().strip()
        assert editor.token not in given
        path = given.removeprefix(f"http://127.0.0.1:{editor.port}")
        assert editor.request("GET", path).getheader("Location") == f"/?token={editor.token}"
        assert editor.request("GET", path).status == 403


@pytest.mark.parametrize(
    ("file", "cause"),
    [("problems", "not a file"), ("problems/exam.yaml", "set file"), ("absent/a.yaml", "no such folder")],
)
def test_what_cannot_be_edited_is_refused(file, cause):
    result = CliRunner().invoke(commands, ["edit", str(ROOT / file), "--no-browser"])
    assert (result.exit_code, result.stdout, cause in result.stderr) == (2, "", True)


def test_a_port_that_is_taken_is_refused():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = CliRunner().invoke(commands, ["edit", "--no-browser", "--port", str(taken.getsockname()[1])])
    assert (result.exit_code, "leave out --port" in result.stderr) == (1, True)


def test_no_other_command_imports_the_server():
    code = (
        "import sys; from solutiongen.cli.main import commands;"
        "[commands.get_command(None, name) for name in commands.list_commands(None)]; print(*sys.modules)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert not re.findall(r"tornado|solutiongen\.editor", loaded.stdout)
