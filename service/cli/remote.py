"""A job split into requests and sent side by side to a service."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import asdict, dataclass, replace
from io import BytesIO
from typing import Any
from urllib.parse import urljoin, urlsplit

import orjson
import requests

from schemas.fields import Json
from service.checks.building.etabs_design import beside_etabs
from service.checks.building.geometry import geometry_of
from service.checks.building.results import Batch, tally
from service.cli import job as local
from service.cli.job import Advance, Job
from service.cli.pieces import Piece, for_strength_alone, request_body
from service.model.verdict import OpenInBuilding, OpenItem, judge_building, verdict_of
from service.operations.building import BATCH
from service.operations.decoding import decode
from service.operations.encoding import Encoder
from service.operations.operation import Answer

LOADS_PER_REQUEST = 20_000
WAITS = (0.3, 1, 3, 6)  # seconds before each retry
BUSY_TRIES, LONGEST_PAUSE = 12, 30  # for a 503 with Retry-After; seconds
PASSING_FAULTS = (408, 429, 500, 502, 503, 504)
TIMEOUTS = (10, 180)  # seconds to connect or to send one block, and to wait for the answer
WORTH_HALVING = 100_000  # bytes


class ServiceError(Exception):
    pass


class TooLargeError(ServiceError):
    pass


class _Session(requests.Session):
    """A session that keeps its key, which requests would let a .netrc entry replace."""

    def __init__(self, key: str | None) -> None:
        super().__init__()
        self.hooks["response"].append(_refuse_if_moved)
        if key:
            self.headers["Authorization"] = f"Bearer {key}"
            self.auth = lambda request: request

    def rebuild_auth(self, prepared_request: Any, response: Any) -> None:
        other_host = self.should_strip_auth(response.url, prepared_request.url)  # type: ignore[no-untyped-call]
        if other_host or not self.auth:
            super().rebuild_auth(prepared_request, response)  # type: ignore[no-untyped-call]


def _root(url: str) -> str:
    return url.rstrip("/").removesuffix("/batch").removesuffix("/schedule")


def _refuse_if_moved(response: requests.Response, **_: Any) -> None:
    """Refuse the redirects that turn a POST into a GET. 307 and 308 keep it, and are followed."""
    if response.status_code in (301, 302, 303) and response.is_redirect:
        to = urlsplit(urljoin(response.url, response.headers["Location"]))
        host = to.netloc.rpartition("@")[2]  # without any password
        address = requests.utils.requote_uri(f"{to.scheme}://{host}{to.path}")
        raise ServiceError(
            f"That address redirects ({response.status_code}) to "
            f"{_root(address)}. If the service is there, give that as --url."
        )


@dataclass(frozen=True)
class Service:
    url: str
    key: str | None

    def check(self, body: Json, route: str = "batch") -> Json:
        """Post a request, with retries. The service keeps nothing, so any is safe to send again."""
        content = orjson.dumps(body)
        for wait in (*WAITS, 0):
            try:
                response = self._post_when_free(f"{_root(self.url)}/{route}", content)
                if response.status_code == 408 and len(content) > WORTH_HALVING:
                    raise TooLargeError("The request took too long to reach the service.")
                if response.status_code not in PASSING_FAULTS:
                    return _answer(response, len(body["members"]))
                trouble = f"it answered {response.status_code}"
            except ValueError:  # its text may hold the key
                raise ServiceError("Give --url as http://host:port, and a plain key.") from None
            except requests.RequestException as error:
                trouble = type(error).__name__
            time.sleep(wait)
        raise ServiceError(f"The service failed {len(WAITS) + 1} times: {trouble}.")

    def _post_when_free(self, url: str, content: bytes) -> requests.Response:
        """Post, and again for as long as a busy service says when to come back, within reason."""
        headers = {"Content-Type": "application/json", "Accept": "application/json"}
        for _ in range(BUSY_TRIES):
            with _Session(self.key) as session:
                # As a file, it goes in blocks, and the time-out is for each and not for all.
                response = session.post(url, BytesIO(content), headers=headers, timeout=TIMEOUTS)
            pause = response.headers.get("Retry-After", "")
            if response.status_code != 503 or not pause.isdecimal():
                return response
            time.sleep(min(float(pause), LONGEST_PAUSE))
        raise ServiceError(f"The service was too busy {BUSY_TRIES} times. Try again later.")


def _answer(response: requests.Response, members: int) -> Json:
    try:
        answer = orjson.loads(response.content)
    except orjson.JSONDecodeError:
        answer = None
    answer = answer if isinstance(answer, dict) else {}
    if response.status_code != 200:
        kind = TooLargeError if response.status_code == 413 else ServiceError
        raise kind(f"The service answered {response.status_code}. {answer.get('detail', '')}")
    if "summary" not in answer or len(answer.get("members", ())) != members:
        raise ServiceError("That address does not answer as colcheck does.")
    return answer


def _send(job: Job, service: Service, pieces: list[Piece]) -> list[tuple[list[Piece], Json]]:
    """A request past one of the service's limits is halved until it fits.

    Only strength can be checked a share of the loads at a time: capacity design needs them all.
    """
    try:
        return [(pieces, service.check(request_body(job, pieces)))]
    except TooLargeError:
        halves = [pieces[: len(pieces) // 2], pieces[len(pieces) // 2 :]]
        if len(pieces) == 1:
            ((position, rows),) = pieces
            if len(rows) == 1 or not for_strength_alone(job, pieces):
                raise
            halves = [[(position, rows[: len(rows) // 2])], [(position, rows[len(rows) // 2 :])]]
        return [answer for half in halves for answer in _send(job, service, half)]


def _requests(job: Job, jobs: int) -> Iterator[list[Piece]]:
    """Split the members by type into enough requests to keep every job busy."""
    members = job.building.members
    can_check = job.building.can_check
    sound = sorted((m.kind, m.type, m.framing, at) for at, m in enumerate(members) if can_check(m))
    size = min(LOADS_PER_REQUEST, max(1000, len(job.building.loads) // jobs))
    pieces: list[Piece] = []
    count = 0
    for kind, _, _, position in sound:
        if pieces and kind != members[pieces[0][0]].kind:
            yield pieces
            pieces, count = [], 0
        pieces.append((position, members[position].rows))
        count += len(members[position].rows)
        if count >= size:
            yield pieces
            pieces, count = [], 0
    if pieces:
        yield pieces


def _joined(known: Json | None, more: Json) -> Json:
    """One member's result from two shares of its loads."""
    if known is None:
        return more
    worse = max(known, more, key=lambda each: float("inf") if "errors" in each else each["ratio"])
    joined = known | more | worse | {"ok": known["ok"] and more["ok"]}
    joined["open"] = known["open"] + more["open"]
    joined["verdict"] = (
        "fail" if "fail" in (known["verdict"], more["verdict"]) else worse["verdict"]
    )
    if (joined["ratio"] or 1) >= 1:
        joined.pop("reason", None)
    if "results" in joined:
        joined["results"] = known.get("results", []) + more.get("results", [])
    return joined


def run(job: Job, service: Service, jobs: int, advance: Advance) -> Answer:
    members = job.building.members
    faulty = [at for at, member in enumerate(members) if not job.building.can_check(member)]
    rest = job.rules.for_only([members[at] for at in faulty])
    batch = local.run(replace(job, rules=rest), advance).body
    results: dict[int, Any] = dict(zip(faulty, batch["members"], strict=True))

    pool = ThreadPoolExecutor(jobs)
    try:
        sent = {pool.submit(_send, job, service, part): len(part) for part in _requests(job, jobs)}
        for future in as_completed(sent):
            future.result()
            advance(sent[future], len(members))
    finally:
        pool.shutdown(cancel_futures=True)
    for pieces, answer in (each for future in sent for each in future.result()):
        for (position, _), member in zip(pieces, answer["members"], strict=True):
            results[position] = _joined(results.get(position), member)
        if job.rules.scope == "member" and for_strength_alone(job, pieces):
            answer["not_checked"] = []  # of piers, which the table's own omissions speak for
        for key in ("warnings", "not_checked"):
            batch[key] += [item for item in answer[key] if item not in batch[key]]
        batch["summary"]["loads"] += answer["summary"]["loads"]
        batch["version"] = answer["version"]

    encoder = Encoder(job.request.units)
    for position, member in enumerate(members):  # the service saw nothing of the structure
        if member.guid is not None:
            results[position]["guid"] = member.guid
        if "errors" not in results[position] and (geometry := geometry_of(member)):
            results[position]["geometry"] = encoder.value(geometry)
    batch["members"] = [results[position] for position in range(len(members))]
    verdicts = [(member["ok"], member["ratio"]) for member in batch["members"]]
    ok, ratio, summary = tally(verdicts, batch["summary"]["loads"])
    batch = _judged_again(job, batch | {"ok": ok, "ratio": ratio, "summary": asdict(summary)})
    result = beside_etabs(job.rules, decode(Batch, batch, job.request.units, rules=job.rules))
    return Answer(BATCH.schema, job.request, result, batch["version"])


def _judged_again(job: Job, batch: Json) -> Json:
    """Add what the files left open, which the service saw nothing of."""
    shared, encoder, members = OpenInBuilding(job.building.omissions), Encoder({}), []
    for member in batch["members"]:
        items = [OpenItem(**each) for each in member["open"]]
        if "errors" not in member:
            items = shared.of(member["id"], items)
        verdict = verdict_of(fails=member["verdict"] == "fail", open_items=items)
        member |= {"verdict": verdict, "open": encoder.value(items)}
        members.append((member["id"], verdict, items))
    whole = judge_building(members, [])
    return batch | {"verdict": whole["verdict"], "open": encoder.value(whole["open"])}
