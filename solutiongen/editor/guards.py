"""What every request must pass: other users and other sites can reach a port on this computer too."""

from __future__ import annotations

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field

from solutiongen.reading import limits

LOOPBACK = "127.0.0.1"
MOST_BYTES = 2 * limits.FILE_BYTES + 100_000  # the largest file, with JSON's escapes
HEADERS = {
    # The solution's own markup has style attributes, and its font is in its style sheet.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "connect-src 'self'; font-src data:; img-src data:; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def _secret() -> str:
    return secrets.token_hex(24)


def _same(given: str, secret: str) -> bool:
    return bool(secret) and secrets.compare_digest(given.encode(errors="replace"), secret.encode())


@dataclass
class Guard:
    """There is no cookie, since a browser would send it to every other port as well."""

    port: int
    token: str = field(default_factory=_secret)
    _ticket: str = field(default_factory=_secret)

    @property
    def address(self) -> str:
        return f"http://{LOOPBACK}:{self.port}/?token={self.token}"

    @property
    def address_for_once(self) -> str:
        """For a browser's command line, which other users can read."""
        return f"http://{LOOPBACK}:{self.port}/?ticket={self._ticket}"

    def redeems(self, ticket: str) -> bool:
        if valid := _same(ticket, self._ticket):
            self._ticket = ""
        return valid

    def refusal(self, headers: Mapping[str, str], token: str) -> tuple[int, str] | None:
        """The status and the reason."""
        host = headers.get("Host", "").lower()
        # A site can point its own name at this computer, but the browser then sends that name.
        if host not in [f"{name}:{self.port}".removesuffix(":80") for name in (LOOPBACK, "localhost")]:
            return 403, f"the editor answers only as {LOOPBACK}:{self.port}"
        if headers.get("Origin", f"http://{host}") != f"http://{host}":
            return 403, "the editor answers only its own page"
        if not _same(token, self.token):
            return (
                403,
                "the token is missing or out of date; open the address that `solutiongen edit` printed",
            )
        length = headers.get("Content-Length", "")
        if length.isdecimal() and (len(length) > 12 or int(length) > MOST_BYTES):
            return 413, "the text is larger than the limit of 1 MB; shorten it"
        return None
