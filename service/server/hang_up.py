"""Telling a client that has gone from one that has only finished sending."""

import socket
from wsgiref.types import WSGIEnvironment

_INTERIM_ANSWER = b"HTTP/1.1 100 Continue\r\n\r\n"
_PEEK = socket.MSG_PEEK | getattr(socket, "MSG_DONTWAIT", 0)  # waitress's sockets never block


class ClientWatch:
    """Watches a connection between the end of a request and the start of its answer.

    A client that closes and one that half-closes send the same packet. Only a write tells them
    apart: the first resets the connection, and the second skips an interim answer (RFC 9110, 15.2).
    HTTP/1.0 has no interim answers, so such a client is only missed once it resets.
    """

    def __init__(self, connection: socket.socket, environ: WSGIEnvironment) -> None:
        self._connection = connection
        self._may_ask = environ["SERVER_PROTOCOL"] == "HTTP/1.1"

    def has_gone(self) -> bool:
        try:
            if self._may_ask and self._has_finished_sending():
                self._may_ask = False
                self._connection.sendall(_INTERIM_ANSWER)
            return bool(self._connection.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR))
        except OSError:
            return True

    def _has_finished_sending(self) -> bool:
        try:
            return not self._connection.recv(1, _PEEK)
        except BlockingIOError:
            return False
