"""Serve the page on the loopback interface."""

import socket
import threading
import webbrowser
from collections.abc import Callable

import uvicorn

from ..problems import Place, refusal
from ..wording import Language
from .app import application

HOST = "127.0.0.1"


def serve(port: int, language: Language, announce: Callable[[str], None], *, browser: bool) -> None:
    """Port 0 is any that is free. Runs until it is interrupted."""
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        raise refusal(Place("--port"), "page.port_taken", port=port, cause=error.strerror) from None
    with listener:
        # asyncio leaves Nagle's algorithm on for this socket, which would hold each answer back by 40 ms.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        port = listener.getsockname()[1]
        address = f"http://{HOST}:{port}/"
        announce(address)
        if browser:  # A browser in the terminal would not return.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        config = uvicorn.Config(application(port, language), log_level="warning", server_header=False, ws="none")
        uvicorn.Server(config).run([listener])
