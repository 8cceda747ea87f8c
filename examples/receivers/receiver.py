"""Receives Casebridge webhooks with Python 3.9 or later and nothing else.

    WEBHOOK_SECRET=... python3 receiver.py [PORT] [INBOX]

Each event becomes one file in INBOX: the result XML for case.coded, else the event's JSON.
While you change secrets, set WEBHOOK_SECRET_NEXT too. Put your TLS proxy in front.
"""

import hashlib
import hmac
import json
import os
import re
import sys
import tempfile
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

HEADER = re.compile(r"HMAC-SHA256 t=([0-9]{1,12}),v1=([0-9a-f]{64})")
SAFE_NAME = re.compile(r"[A-Za-z0-9_.-]{1,150}")
TOLERANCE_SECONDS = 300
MAX_BODY_BYTES = 64 * 1024 * 1024


class ConflictError(Exception):
    """The key is known, with other content. A 200 would tell Casebridge that this content is stored."""


def is_authentic(secrets: list[str], authorization: str, body: bytes, now: float) -> bool:
    """Whether one of the secrets signed these very bytes within the last five minutes."""
    header = HEADER.fullmatch(authorization)
    if header is None or abs(now - int(header[1])) > TOLERANCE_SECONDS:
        return False
    signed = header[1].encode() + b"." + body
    return any(
        hmac.compare_digest(hmac.new(secret.encode(), signed, hashlib.sha256).hexdigest(), header[2])
        for secret in secrets
    )


def store_once(path: Path, content: bytes) -> bool:
    """Puts the file on disk, whole or not at all. False if it was there already."""
    with tempfile.NamedTemporaryFile(dir=path.parent, prefix=".") as draft:
        draft.write(content)
        draft.flush()
        os.fsync(draft.fileno())
        try:
            os.link(draft.name, path)
        except FileExistsError:
            if path.read_bytes() != content:
                raise ConflictError(path.stem) from None
            return False
    return True


def take(inbox: Path, body: bytes) -> str:
    """Your own work goes here. Finish it before you answer: after a 200 the event is not sent again."""
    event = json.loads(body)
    if event["event_type"] == "webhook.test":
        return "tested"
    # The two parts of the Idempotency-Key header, read from the body because the signature covers that.
    name = f"{event['session_id']}.{event['event_type']}"
    if not SAFE_NAME.fullmatch(name):
        raise ValueError("not a session id and an event type")
    if "result_data" in event:
        is_new = store_once(inbox / f"{name}.xml", event["result_data"].encode())
    else:
        is_new = store_once(inbox / f"{name}.json", body)
    return f"{'stored' if is_new else 'duplicate'} {name}"


class Receiver(BaseHTTPRequestHandler):
    timeout = 30
    secrets: list[str]
    inbox: Path

    def do_POST(self) -> None:
        status, outcome = self.receive()
        print(f"{status} {outcome}\n", end="", flush=True)  # One write, or the threads' lines interleave.
        self.send_response_only(status)
        self.send_header("Content-Length", "0")
        self.end_headers()

    def do_GET(self) -> None:
        self.send_response_only(405)
        self.end_headers()

    def receive(self) -> tuple[int, str]:
        length = self.headers.get("Content-Length", "")
        if not length.isdecimal():
            return 411, "no Content-Length"
        if int(length) > MAX_BODY_BYTES:
            return 413, "too large"
        body = self.rfile.read(int(length))
        if not is_authentic(self.secrets, self.headers.get("Authorization", ""), body, time.time()):
            return 401, "bad or stale signature"
        try:
            return 200, take(self.inbox, body)
        except ConflictError as name:
            return 409, f"known with other content: {name}"
        except (ValueError, KeyError, TypeError):
            return 400, "not an event"
        except OSError as error:
            # A 5xx makes Casebridge try again; a 4xx would not.
            return 503, f"cannot store: {error.strerror}"


def main(port: str = "9000", inbox: str = "inbox") -> None:
    if not os.environ.get("WEBHOOK_SECRET"):
        sys.exit("Set WEBHOOK_SECRET")
    Receiver.secrets = list(filter(None, map(os.environ.get, ["WEBHOOK_SECRET", "WEBHOOK_SECRET_NEXT"])))
    Receiver.inbox = Path(inbox)
    Receiver.inbox.mkdir(mode=0o700, parents=True, exist_ok=True)
    server = ThreadingHTTPServer(("127.0.0.1", int(port)), Receiver)
    print(f"listening on http://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()


if __name__ == "__main__":
    main(*sys.argv[1:])
