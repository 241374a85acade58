import signal
import threading

import pytest

from tests.support.browser import browser, open_page  # noqa: F401


@pytest.fixture(autouse=True, scope="session")
def interruptible():
    """A shell's background job ignores Ctrl+C, and so would the commands that the tests interrupt."""
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, signal.default_int_handler)
