"""Locust's entry in the comparison: its fastest client, a prebuilt request, and a look at the result code."""

# mypy: allow-untyped-calls
# Locust's event hooks have no types.

import os
import time
from typing import Any

from locust import FastHttpUser, events, task
from locust.env import Environment

BODY: Any = os.environ["EPP_BODY"].encode()
HEADERS = {
    "Content-Type": "text/xml; charset=UTF-8",
    "Cookie": os.environ["EPP_COOKIE"],
}


class Checker(FastHttpUser):
    @task
    def check(self) -> None:
        response = self.client.post("", data=BODY, headers=HEADERS)
        if b'code="1000"' not in (response.content or b""):
            raise ValueError("the check was refused")


def measure(environment: Environment, **_: Any) -> None:
    started = time.process_time()

    def report(**_: Any) -> None:
        print(
            "measured",
            environment.stats.total.num_requests,
            time.process_time() - started,
        )

    environment.events.test_stop.add_listener(report)


events.test_start.add_listener(measure)
