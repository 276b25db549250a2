"""Runs the scenarios against one mutant at a time."""

import json
import os
import re
import subprocess
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

PROFILES = ["it", "rfc"]
FIRST_BATCH = 6


def limited(command: list[str], scenarios: int) -> list[str]:
    """Limits on processor time and memory end a runaway mutant, however busy the machine is."""
    return [
        "sh",
        "-c",
        f'ulimit -t {10 + scenarios // 4}; ulimit -d 1500000; exec "$@"',
        "sh",
        *command,
    ]


@dataclass(frozen=True)
class Suite:
    binary: Path
    project: Path

    def trace(self) -> dict[int, list[str]]:
        """For each mutant, the passing scenarios that reach its function, the most specific first."""
        reached = {}
        for profile in PROFILES:
            for path in sorted((self.project / "scenarios" / profile).rglob("*.yaml")):
                if re.search(r"^covers:", path.read_text(), re.MULTILINE):
                    scenario = str(path.relative_to(self.project))
                    failure, log = self._run("trace", [scenario])
                    if failure:
                        print(
                            f"left out, since it fails without a mutant: {failure}",
                            flush=True,
                        )
                    else:
                        reached[scenario] = [
                            int(n) for n in re.findall(r"reached mutant (\d+)", log)
                        ]
        judges = defaultdict(list)
        for scenario in sorted(reached, key=lambda scenario: len(reached[scenario])):
            for number in reached[scenario]:
                judges[number].append(scenario)
        return judges

    def catch(self, number: int, scenarios: list[str]) -> str | None:
        """The failure that gives the mutant away, if there is one."""
        for profile in PROFILES:
            waiting = [
                scenario for scenario in scenarios if Path(scenario).parts[1] == profile
            ]
            for batch in (waiting[:FIRST_BATCH], waiting[FIRST_BATCH:]):
                if batch and (failure := self._run(str(number), batch)[0]):
                    return failure
        return None

    def _run(self, mutant: str, scenarios: list[str]) -> tuple[str | None, str]:
        profile = Path(scenarios[0]).parts[1]
        with tempfile.TemporaryDirectory() as folder:
            report = Path(folder, "report.json")
            command = [
                str(self.binary),
                "run",
                *scenarios,
                "--profile",
                profile,
                "--fail-fast",
                "--json",
                str(report),
            ]
            environment = os.environ | {"EPPSPEC_MUTANT": mutant}
            done = subprocess.run(
                limited(command, len(scenarios)),
                cwd=self.project,
                env=environment,
                capture_output=True,
                text=True,
                check=False,
            )
            if done.returncode == 0:
                return None, done.stderr
            if not report.exists():
                return (
                    f"{profile}: no verdict, exit status {done.returncode}: {done.stderr[-200:]}",
                    done.stderr,
                )
            failed = next(
                s
                for s in json.loads(report.read_text())["scenarios"]
                if s["status"] == "failed"
            )
            return (
                f"{failed['id']}: {failed['failures'][0]['message'][:200]}",
                done.stderr,
            )
