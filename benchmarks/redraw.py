"""A redraw in the editor, against one PDF of the same problem.

python benchmarks/redraw.py [FILE]
"""

from __future__ import annotations

import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measuring import measure

BEAM = Path(__file__).resolve().parent.parent / "tests" / "cases" / "beams" / "three-equal-spans.yaml"
_KEYS_A_ROUND = 3
# From the keystroke until the frame that shows the new solution has been painted, and the server's part.
_TYPE = """text => new Promise((resolve) => {
  performance.clearResourceTimings();
  const start = performance.now();
  const painted = () => {
    const request = performance.getEntriesByType("resource").find((one) => one.name.endsWith("/redraw"));
    resolve([(performance.now() - start) / 1000, request.duration / 1000]);
  };
  new MutationObserver((_, observer) => {
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(painted));
  }).observe(document.getElementById("page"), { subtree: true, childList: true, characterData: true });
  const area = document.getElementById("text");
  area.value = text;
  area.dispatchEvent(new Event("input"));
})"""


@dataclass(frozen=True)
class Redraw:
    seconds: float
    server_seconds: float
    pdf_seconds: float  # measured in turn with it


def redraw(problem: Path = BEAM, rounds: int = 5) -> Redraw:
    """Medians, in Chromium. Each keystroke gives the first load a size that it has not had before."""
    from playwright.sync_api import sync_playwright

    problem = problem.resolve()
    text, sizes = problem.read_text(encoding="utf-8"), iter(range(101, 1000))
    command = [sys.executable, "-m", "solutiongen", "edit", str(problem), "--port", "0", "--no-browser"]
    keys, pdfs = [], []
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as editor,
        sync_playwright() as driver,
    ):
        try:
            browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(viewport={"width": 1366, "height": 800})
            page.goto(editor.stdout.readline().decode().strip())
            page.wait_for_selector("#page h1", timeout=120_000)
            for _ in range(rounds + 1):
                pdfs.append(measure(["-m", "solutiongen", "solve", problem]).seconds)
                for _ in range(_KEYS_A_ROUND):
                    typed, found = re.subn(r"(point|udl): [\d.]+", rf"\1: {next(sizes) / 10}", text, count=1)
                    if not found:
                        raise ValueError(f"{problem} has no point load or udl in numbers")
                    keys.append(page.evaluate(_TYPE, typed))
        finally:
            editor.terminate()
    whole, server = map(statistics.median, zip(*keys[_KEYS_A_ROUND:], strict=True))
    return Redraw(whole, server, statistics.median(pdfs[1:]))


if __name__ == "__main__":
    times = redraw(*map(Path, sys.argv[1:2]))
    print(f"a redraw {times.seconds:.3f} s, of which the server {times.server_seconds:.3f} s")
    print(f"one PDF {times.pdf_seconds:.2f} s; ratio {times.seconds / times.pdf_seconds:.2f}, at most 0.25")
