"""Serve the page on the loopback interface, or lead to the server that already does."""

import http.client
import socket
import threading
import webbrowser
from collections.abc import Callable, Sequence
from contextlib import closing

import uvicorn

from ..problems import Place, refusal
from ..wording import Language, say
from .app import IDENTITY, application, identity

HOST = "127.0.0.1"
USUAL_PORTS = range(8765, 8775)  # The browser keeps its work by the address, so that should change seldom.
PATIENCE = 5  # seconds, for a server that is still starting


def serve(port: int | None, language: Language, write: Callable[[str], None], *, browser: bool) -> None:
    """Port 0 is any that is free, and None the usual one. Runs until it is interrupted."""
    number, listener = _listen(USUAL_PORTS if port is None else [port], may_share=port is None)
    address = f"http://{HOST}:{number}/"
    told = say("page.serving", address=address) if listener else say("page.already_serving", address=address)
    write(f"{told.to(language)}\n")
    if browser:  # A browser in the terminal would not return.
        threading.Thread(target=webbrowser.open, args=[address], daemon=listener is not None).start()
    if listener:
        with listener:
            # asyncio leaves Nagle's algorithm on for this socket, which would hold each answer back by 40 ms.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            config = uvicorn.Config(application(number, language), log_level="warning", server_header=False, ws="none")
            uvicorn.Server(config).run([listener])


def _listen(ports: Sequence[int], *, may_share: bool) -> tuple[int, socket.socket | None]:
    """The first that is free, or with no socket the first on which this same yoheki is serving."""
    cause = None
    for port in ports:
        try:
            listener = socket.create_server((HOST, port))
            return listener.getsockname()[1], listener
        except OSError as error:
            cause = error.strerror
        if may_share and _is_ours(port):
            return port, None
    raise refusal(Place("--port"), "page.port_taken", port=ports[0], cause=cause)


def _is_ours(port: int) -> bool:
    try:
        with closing(http.client.HTTPConnection(HOST, port, timeout=PATIENCE)) as connection:
            connection.request("GET", IDENTITY)
            return connection.getresponse().read(100) == identity()
    except (OSError, http.client.HTTPException):
        return False
