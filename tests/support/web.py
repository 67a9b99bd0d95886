"""Small web servers on 127.0.0.1, whose faults a test chooses."""

import threading
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs


@dataclass
class Reply:
    body: bytes = b""
    status: int = 200
    headers: dict = field(default_factory=dict)
    # The connection drops after so many bytes of the body.
    cut: int | None = None
    # Without one, only the end of the connection ends the body.
    with_length: bool = True


@contextmanager
def web(answer, tls=None):
    """Serves `answer(request)`. The server has its `url`, and the `requests` so far."""

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def do_GET(self):
            form = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
            self.query = parse_qs(form).get("query", [""])[0]
            server.requests.append(Request(self.path, self.headers, self.query))
            reply = answer(server.requests[-1])
            self.close_connection = reply.cut is not None or not reply.with_length
            with suppress(OSError):
                self.send_response(reply.status)
                length = {"Content-Length": len(reply.body)} if reply.with_length else {}
                for name, value in (length | reply.headers).items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(reply.body[: reply.cut])

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        server.url = f"http{'s' if tls else ''}://127.0.0.1:{server.server_port}"
        server.requests = []
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


@dataclass
class Request:
    path: str
    headers: dict
    query: str
