import asyncio
import http.client
import json
import multiprocessing
from contextlib import closing

from solutiongen.editor.folder import Folder
from solutiongen.editor.server import serve
from solutiongen.editor.workers import Workers
from tests.support.editor import dying, endless, own_id


def living():
    return {process.pid for process in multiprocessing.active_children()}


async def ended(pid):
    async with asyncio.timeout(60):
        while pid in living():
            await asyncio.sleep(0.05)


def test_a_worker_is_kept_until_it_is_cancelled_or_dies_or_runs_out_of_time(monkeypatch):
    monkeypatch.setattr("solutiongen.editor.workers._WARMING", ())
    monkeypatch.setattr("solutiongen.editor.workers._MOST", 2)

    async def story():
        with closing(Workers()) as workers:

            async def next_in_line():
                """Once two have worked at the same time, none is still to come and take the lead."""
                while (
                    len({reply["id"] for reply in await asyncio.gather(*map(workers.run, [own_id] * 2))}) < 2
                ):
                    await asyncio.sleep(0.1)
                return (await workers.run(own_id))["id"]

            first = await next_in_line()
            assert (await workers.run(own_id))["id"] == first
            slow = asyncio.create_task(workers.run(endless))
            await asyncio.sleep(0)
            assert (await workers.run(own_id))["id"] != first  # it holds up nothing else
            slow.cancel()
            await ended(first)

            assert "stopped without an answer" in (await workers.run(dying))["faults"][0]["message"]
            assert "id" in await workers.run(own_id)
            workers.most_seconds = 0.01
            assert "no answer in 0.01 s" in (await workers.run(endless))["faults"][0]["message"]

    before = living()
    asyncio.run(story())
    assert living() <= before


def test_a_request_that_is_dropped_ends_its_worker(monkeypatch, tmp_path):
    monkeypatch.setattr("solutiongen.editor.workers._WARMING", ())
    monkeypatch.setattr("solutiongen.editor.jobs.redraw", endless)
    (note := tmp_path / "process").touch()

    async def story():
        ready = asyncio.Future()
        server = asyncio.create_task(serve(Folder(None), 0, ready.set_result))
        guard = await ready
        with closing(http.client.HTTPConnection("127.0.0.1", guard.port)) as connection:
            connection.request("POST", f"/{guard.token}/redraw", json.dumps({"text": str(note)}))
            async with asyncio.timeout(60):
                while not note.read_text():
                    await asyncio.sleep(0.05)
            assert int(note.read_text()) in living()
        await ended(int(note.read_text()))
        server.cancel()
        await asyncio.wait([server])

    asyncio.run(story())
