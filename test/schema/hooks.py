"""Takes Schemathesis's requests past the first guards, and keeps the addresses that it invents on the sandbox."""

import atexit
import collections
import itertools
import json
import os
import pathlib
import re
import uuid

import requests
import schemathesis

SANDBOX = json.loads(os.environ["SANDBOX"])
DOCUMENT = (pathlib.Path(__file__).parents[2] / "examples/spiges/appendicitis.xml").read_text(encoding="utf-8")
SESSIONS = "/api/v1/coding/session"
PROFILES = "/api/v1/admin/integration-profiles"
UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)
ADDRESS_FIELD = re.compile(r"(Url|Uri)$")

TOKENS = {role: requests.get(f"{SANDBOX['hisUrl']}/token/{role}").text.strip() for role in ("coder", "operator")}
turns = itertools.count()
statuses = collections.Counter()


def call(method, path, body=None):
    answer = requests.request(method, SANDBOX["apiUrl"] + path, json=body, headers=authorization(path))
    answer.raise_for_status()
    return answer.json()


def authorization(path):
    return {"Authorization": f"Bearer {TOKENS['operator' if '/admin/' in path else 'coder']}"}


def own_address():
    return f"{SANDBOX['hisUrl']}/nowhere/{uuid.uuid4()}"


def existing_id(path):
    if path.startswith(PROFILES):
        return call("POST", PROFILES, {"name": "Generated", "oidcIssuerUri": own_address()})["id"]
    request = {"data": DOCUMENT, "source": "BROWSER", "instanceId": str(uuid.uuid4())}
    session_id = call("POST", SESSIONS, request)["sessionId"]
    if "/deliveries/" in path:
        call("POST", f"{SESSIONS}/{session_id}/complete")
    return session_id


for profile in call("GET", PROFILES)["items"]:
    call("PATCH", f"{PROFILES}/{profile['id']}", {"rateLimitPerMinute": 10_000_000})


@schemathesis.hook
def before_call(context, case, **_):
    path = case.operation.path
    mostly = next(turns) % 4 > 0
    case.headers.update(authorization(path))

    # Always replaced, so that an id from an earlier answer cannot delete the profile that the coder's token needs.
    if UUID.fullmatch(str((case.path_parameters or {}).get("id"))):
        case.path_parameters["id"] = existing_id(path) if mostly else str(uuid.uuid4())

    if isinstance(case.body, dict):
        if mostly and isinstance(case.body.get("data"), str):
            case.body["data"] = DOCUMENT
        for field, value in case.body.items():
            if ADDRESS_FIELD.search(field) and isinstance(value, str) and (mostly or ":" in value):
                case.body[field] = own_address()


@schemathesis.hook
def after_call(context, case, response):
    statuses[response.status_code] += 1


atexit.register(lambda: print("Answers by status:", dict(sorted(statuses.items()))))
