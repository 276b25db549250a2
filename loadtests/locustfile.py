"""The master's side of a distributed eppspec load, for Locust 2.48.

    locust -f locustfile.py --master --headless --expect-workers 2 -u 1000 --eppspec-json load.json

It only conducts. The workers (`eppspec load NAME --target FILE --worker HOST:5557`) send the load, and one of them
judges the sum of their tallies.
"""

# mypy: allow-untyped-calls, disable-error-code="import-untyped"
# Locust's event hooks and gevent have no types.

import logging
import secrets
from collections import defaultdict
from pathlib import Path
from typing import Any, cast

import gevent
from locust import User, events, task
from locust.argument_parser import LocustArgumentParser
from locust.env import Environment
from locust.rpc import Message
from locust.runners import STATE_MISSING, MasterRunner

LOG = logging.getLogger("eppspec")
REPLIES = ("ready", "cue", "tally", "report", "failed")
PASSED, FINDING, BAD_INPUT = 0, 1, 2


class EppSession(User):
    """One user stands for one EPP session."""

    @task
    def refuse(self) -> None:
        raise NotImplementedError("start workers with `eppspec load --worker`")


class NoVerdict(Exception):
    """The run ended without a report."""

    def __init__(self, why: str, status: int = FINDING) -> None:
        super().__init__(why)
        self.status = status


class Conductor:
    """Takes the workers through a run and writes its report."""

    def __init__(self, environment: Environment, master: MasterRunner) -> None:
        self.environment = environment
        self.master = master
        self.options = cast(Any, environment.parsed_options)
        # Read now, before Locust turns a missing -u into 1.
        self.users_given = (
            self.options.num_users is not None or not self.options.headless
        )
        self.workers: list[str] = []
        self.replies: defaultdict[str, dict[str, Any]] = defaultdict(dict)
        self.running: Any = None
        for reply in REPLIES:
            master.register_message(f"eppspec_{reply}", self.receive)
        environment.events.test_start.add_listener(self.start)
        environment.events.test_stopping.add_listener(self.halt)

    def receive(self, msg: Message, **_: Any) -> None:
        self.replies[msg.type.removeprefix("eppspec_")][msg.node_id] = msg.data

    def start(self, **_: Any) -> None:
        self.replies.clear()
        self.environment.process_exit_code = FINDING
        self.workers = sorted(worker.id for worker in self.master.clients.ready)
        sessions = self.master.target_user_count if self.users_given else None
        common = {
            "count": len(self.workers),
            "run": secrets.randbits(63),
            "sessions": sessions,
        }
        for index, worker in enumerate(self.workers):
            self.master.send_message(
                "eppspec_assign", {**common, "index": index}, client_id=worker
            )
        self.running = gevent.spawn(self.conduct)

    def halt(self, **_: Any) -> None:
        """Holds Locust's stop until the workers have reported."""
        if self.running:
            self.master.send_message("eppspec_halt")
            self.running.join()

    def conduct(self) -> None:
        try:
            self.publish(self.perform())
        except NoVerdict as failure:
            LOG.error("%s", failure)
            self.environment.process_exit_code = failure.status
        except OSError as failure:
            LOG.error("cannot write the report: %s", failure)
            self.environment.process_exit_code = BAD_INPUT
        finally:
            self.running = None
            gevent.spawn(
                self.master.quit if self.options.headless else self.master.stop
            )

    def perform(self) -> dict[str, Any]:
        fingerprints = self.collect_from_all("ready", self.workers)
        if len(set(fingerprints)) > 1:
            raise NoVerdict(
                "the workers differ in version, load file, flags or target", BAD_INPUT
            )
        self.send("schedule", None, self.workers[:1])
        [cue] = self.collect_from_all("cue", self.workers[:1])
        self.send("play", cue, self.workers)
        tallies = self.collect("tally", self.workers)
        for judge in self.workers:
            self.send(
                "judge", {"started": len(self.workers), "tallies": tallies}, [judge]
            )
            for report in self.collect("report", [judge]):
                return dict(report)
        raise NoVerdict("the run is INCOMPLETE: no worker is left to report")

    def send(self, order: str, data: Any, workers: list[str]) -> None:
        for worker in filter(self.is_present, workers):
            self.master.send_message(f"eppspec_{order}", data, client_id=worker)

    def collect(self, reply: str, workers: list[str]) -> list[Any]:
        """Waits for each worker's reply, or for it to fail or go missing."""
        received = self.replies[reply]
        while any(
            worker not in received and self.is_present(worker) for worker in workers
        ):
            gevent.sleep(0.02)
        return [received[worker] for worker in workers if worker in received]

    def collect_from_all(self, reply: str, workers: list[str]) -> list[Any]:
        received = self.collect(reply, workers)
        if self.replies["failed"]:
            raise NoVerdict(
                "; ".join(sorted(set(self.replies["failed"].values()))), BAD_INPUT
            )
        if len(received) < len(workers):
            raise NoVerdict("the run is INCOMPLETE: a worker was lost before it began")
        return received

    def is_present(self, worker: str) -> bool:
        node = self.master.clients.get(worker)
        return (
            node is not None
            and node.state != STATE_MISSING
            and worker not in self.replies["failed"]
        )

    def publish(self, report: dict[str, Any]) -> None:
        # The summary quotes the server, which must not be able to drive the terminal.
        print(
            "".join(
                letter
                for letter in report["summary"]
                if letter.isprintable() or letter == "\n"
            ),
            flush=True,
        )
        for form, name in (
            ("json", self.options.eppspec_json),
            ("html", self.options.eppspec_html),
        ):
            if name:
                partial = Path(f"{name}.partial")
                partial.write_text(report[form], encoding="utf-8")
                partial.replace(name)
        self.environment.process_exit_code = PASSED if report["passed"] else FINDING


def add_options(parser: LocustArgumentParser) -> None:
    for form in ("json", "html"):
        description = f"Write eppspec's {form.upper()} report here"
        parser.add_argument(
            f"--eppspec-{form}", default="", help=description, include_in_web_ui=False
        )


def take_charge(environment: Environment, **_: Any) -> None:
    if not isinstance(environment.runner, MasterRunner):
        raise SystemExit("this locustfile is for `locust --master`")
    Conductor(environment, environment.runner)


events.init_command_line_parser.add_listener(add_options)
events.init.add_listener(take_charge)
