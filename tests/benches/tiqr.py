"""Just enough of a Tiqr server, on loopback, to get an account into a vault."""

import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

from rig import Rig

LOGIN_LINK = "tiqrauth://s1234567@campus.example/00112233445566778899aabbccddeeff/c559bfdefc/campus.example/2"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        url = f"http://{self.headers['Host']}/"
        service = {"identifier": "campus.example", "displayName": "Campus", "ocraSuite": "OCRA-1:HOTP-SHA1-6:QH10-S"}
        urls = {"enrollmentUrl": url, "authenticationUrl": url}
        self.reply(json.dumps({"service": service | urls, "identity": {"identifier": "s1234567"}}))

    def do_POST(self) -> None:
        self.rfile.read(int(self.headers["Content-Length"]))
        self.reply("OK")

    def reply(self, body: str) -> None:
        self.send_response_only(200)
        self.end_headers()
        self.wfile.write(body.encode())


def enrol(rig: Rig, command: list[str]) -> None:
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        rig.run(*command, "tiqr", "enroll", "--yes", f"tiqrenroll://http://127.0.0.1:{server.server_port}/")
        server.shutdown()
