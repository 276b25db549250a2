"""Locust's entry in the comparison: its fastest client, a prebuilt request, and a look at the result code."""

# mypy: allow-untyped-calls, disable-error-code="import-untyped"
# Locust's event hooks and gevent have no types.

import os
import time
from typing import Any

import gevent
from locust import FastHttpUser, events, task
from locust.env import Environment
from locust.runners import Runner

BODY: Any = os.environ["EPP_BODY"].encode()
HEADERS = {
    "Content-Type": "text/xml; charset=UTF-8",
    "Cookie": os.environ["EPP_COOKIE"],
}
CONNECTED: list[FastHttpUser] = []


class Checker(FastHttpUser):
    def on_start(self) -> None:
        self.check()
        CONNECTED.append(self)

    @task
    def check(self) -> None:
        response = self.client.post("", data=BODY, headers=HEADERS)
        if b'code="1000"' not in (response.content or b""):
            raise ValueError("the check was refused")


def measure(runner: Runner) -> None:
    while not CONNECTED or len(CONNECTED) < runner.target_user_count:
        gevent.sleep(0.1)
    before, started = runner.stats.total.num_requests, time.process_time()
    gevent.sleep(float(os.environ["EPP_SECONDS"]))
    commands = runner.stats.total.num_requests - before
    print("measured", commands, time.process_time() - started)
    runner.quit()


def start(environment: Environment, **_: Any) -> None:
    gevent.spawn(measure, environment.runner)


events.test_start.add_listener(start)
