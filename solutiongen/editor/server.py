"""The editor's server. The page is at `/?token=TOKEN`, and all that it asks for is under `/TOKEN/`."""

from __future__ import annotations

import asyncio
import json
import logging
import socket
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, TypeVar

from tornado.httpserver import HTTPServer
from tornado.netutil import bind_sockets
from tornado.web import Application, HTTPError, RequestHandler, stream_request_body

from solutiongen.editor import jobs
from solutiongen.editor.folder import ChangedElsewhereError, Folder
from solutiongen.editor.gallery import gallery
from solutiongen.editor.guards import HEADERS, LOOPBACK, MOST_BYTES, Guard
from solutiongen.editor.jobs import Draft, Reply, answered, refused
from solutiongen.editor.outline import choices, outline
from solutiongen.editor.workers import Workers
from solutiongen.model.faults import SolutiongenError
from solutiongen.reading.text.os_names import as_text
from solutiongen.rendering.html.documents import style_sheet
from solutiongen.rendering.latex.engine import compile_tex

_Field = TypeVar("_Field")

_USUAL_PORT = 8751  # a browser keeps unsaved text by port, so the same one is tried first
_PAGE = Path(__file__).with_name("page")
# Not from `mimetypes`, which on Windows may call a script plain text.
_TYPES = {".css": "text/css", ".js": "text/javascript"}


@dataclass
class _Editor:
    folder: Folder
    guard: Guard
    workers: Workers
    examples: Reply | None = None


@stream_request_body
class _Guarded(RequestHandler):
    """A body is read only after its request has passed."""

    def initialize(self, editor: _Editor) -> None:
        self.editor, self.body = editor, bytearray()

    def set_default_headers(self) -> None:
        self.clear_header("Server")
        for name, value in HEADERS.items():
            self.set_header(name, value)

    def token(self) -> str:
        return self.request.path.split("/")[1] if self.request.path.startswith("/") else ""

    def prepare(self) -> None:
        if refusal := self.editor.guard.refusal(self.request.headers, self.token()):
            self.send_error(refusal[0], cause=refusal[1])

    def data_received(self, chunk: bytes) -> None:
        self.body += chunk

    def write_error(self, status_code: int, **details: Any) -> None:
        self.set_header("Content-Type", "text/plain; charset=utf-8")
        self.finish(details.get("cause", self._reason))


class _Page(_Guarded):
    def token(self) -> str:
        guard = self.editor.guard
        if guard.redeems(self.get_query_argument("ticket", "")):
            return guard.token
        return self.get_query_argument("token", "")

    def get(self) -> None:
        token = self.editor.guard.token
        if "ticket" in self.request.query_arguments:
            self.redirect(f"/?token={token}")
        else:
            self.write((_PAGE / "index.html").read_text(encoding="utf-8").replace("/TOKEN/", f"/{token}/"))


class _Asset(_Guarded):
    def get(self, name: str) -> None:
        files = {path.name: path for path in _PAGE.iterdir()}
        if name not in (*files, "solution.css"):
            raise HTTPError(404)
        self.set_header("Content-Type", f"{_TYPES[Path(name).suffix]}; charset=utf-8")
        self.write(files[name].read_bytes() if name in files else style_sheet())


class _Missing(_Guarded):
    def get(self) -> None:
        raise HTTPError(404)


class _Action(_Guarded):
    """Takes JSON and gives JSON, in which `faults` says what went wrong; or else a file to download."""

    _task: asyncio.Task[Reply] | None = None

    async def post(self, action: str) -> None:
        try:
            self.fields = json.loads(self.body)
        except (ValueError, RecursionError):
            raise HTTPError(400) from None
        self._task = asyncio.create_task(getattr(self, f"_{action}")())
        try:
            reply = await self._task
        except asyncio.CancelledError:
            return
        if "file" in reply:
            self.set_header("Content-Type", "application/octet-stream")
            self.set_header("Content-Disposition", "attachment")
            self.set_header("Unprinted", json.dumps(reply.get("unprinted", "")[:100]))
        self.write(reply.get("file", reply))

    def on_connection_close(self) -> None:
        """The page drops its request at the next keystroke."""
        super().on_connection_close()
        if self._task:
            self._task.cancel()

    def _field(self, name: str, kind: type[_Field]) -> _Field:
        value = self.fields.get(name, kind()) if isinstance(self.fields, dict) else None
        if not isinstance(value, kind):
            raise HTTPError(400)
        return value

    async def _on_draft(self, job: Callable[[Draft], Reply]) -> Reply:
        variant = self._field("variant", dict)
        if not all(isinstance(place, int) for place in variant.values()):
            raise HTTPError(400)
        text = self._field("text", str).encode(errors="replace").decode()  # half a character is no text
        draft = Draft(text, self._field("name", str) or Draft.name, variant, self._field("narrow", bool))
        return await self.editor.workers.run(job, draft)

    async def _start(self) -> Reply:
        return {"folder": as_text(str(self.editor.folder.path)), **choices()}

    async def _read(self) -> Reply:
        folder, name = self.editor.folder, self._field("name", str)
        return answered(lambda: asdict(folder.read(name if folder.owns(name) else folder.opened)))

    async def _save(self) -> Reply:
        name, text, version = (self._field(key, str) for key in ("name", "text", "version"))

        def save() -> Reply:
            try:
                return asdict(self.editor.folder.save(name, text, version))
            except ChangedElsewhereError as error:
                return refused(str(error)) | {"changed": True}

        return answered(save)

    async def _create(self) -> Reply:
        name, text = self._field("name", str), self._field("text", str)
        return answered(lambda: asdict(self.editor.folder.create(name, text)))

    async def _outline(self) -> Reply:
        return await asyncio.to_thread(answered, outline, self._field("text", str))

    async def _examples(self) -> Reply:
        reply = self.editor.examples or await self.editor.workers.run(gallery)
        self.editor.examples = None if "faults" in reply else reply
        return reply

    async def _redraw(self) -> Reply:
        return await self._on_draft(jobs.redraw)

    async def _variant(self) -> Reply:
        return await self._on_draft(jobs.another_variant)

    async def _html(self) -> Reply:
        return await self._on_draft(jobs.web_page)

    async def _tex(self) -> Reply:
        return await self._on_draft(jobs.tex)

    async def _pdf(self) -> Reply:
        """TeX is run from here, as a worker that was killed would leave it running."""
        reply = await self._tex()
        return reply if "faults" in reply else await asyncio.to_thread(answered, _compiled, reply["file"])


def _compiled(tex: str) -> Reply:
    compiled = compile_tex(tex)
    return {"file": compiled.pdf, "unprinted": compiled.unprinted}


async def serve(folder: Folder, port: int | None, ready: Callable[[Guard], object]) -> None:
    """Until it is cancelled."""
    sockets = _listening(port)
    editor = _Editor(folder, Guard(sockets[0].getsockname()[1]), Workers())
    given = {"editor": editor}
    actions = "start|read|save|create|outline|examples|redraw|variant|html|tex|pdf"
    application = Application(
        [
            ("/", _Page, given),
            (rf"/\w+/({actions})", _Action, given),
            (r"/\w+/([\w-]+\.(?:css|js))", _Asset, given),
        ],
        default_handler_class=_Missing,
        default_handler_args=given,
        log_function=lambda handler: None,  # an address holds the token
    )
    logging.getLogger("tornado.general").setLevel(logging.ERROR)
    server = HTTPServer(application, max_body_size=MOST_BYTES)
    try:
        server.add_sockets(sockets)
        ready(editor.guard)
        await asyncio.Event().wait()
    finally:
        server.stop()
        await server.close_all_connections()
        editor.workers.close()


def _listening(port: int | None) -> list[socket.socket]:
    try:
        return bind_sockets(_USUAL_PORT if port is None else port, LOOPBACK, socket.AF_INET)
    except OSError as error:
        if port is None:
            return _listening(0)
        mend = "choose another, or leave out --port"
        raise SolutiongenError(f"port {port} cannot be used ({error.strerror}); {mend}") from None
