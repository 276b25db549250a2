"""Scores the scenario suite by the mutants of the server's rule code that it catches.

    python3 scripts/mutants [--sample N] [--seed N]    builds a sample and judges it
    python3 scripts/mutants --again                    judges its survivors by today's scenarios

Needs cargo-mutants. docs/proof.md has the method.
"""

import argparse
import json
import random
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from switches import build, list_mutants
from trial import Suite

PROJECT = Path(__file__).resolve().parents[2]
TARGET_PERCENT = 92


def prepare(work: Path, size: int, seed: int) -> dict[str, Any]:
    tree = work / "tree"
    shutil.rmtree(tree, ignore_errors=True)
    files = subprocess.run(
        ["git", "ls-files", "-z"],
        cwd=PROJECT,
        check=True,
        capture_output=True,
        text=True,
    )
    for name in filter(None, files.stdout.split("\0")):
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(PROJECT / name, tree / name)
    population = list_mutants(tree)
    drawn = random.Random(seed).sample(population, min(size, len(population)))
    viable, binary = build(tree, drawn, work / "build")
    shutil.copy(binary, work / "eppspec")
    mutants = [
        {"number": mutant.number, "name": mutant.name, "caught_by": None}
        for mutant in viable
    ]
    return {
        "version": 1,
        "seed": seed,
        "population": len(population),
        "drawn": len(drawn),
        "mutants": mutants,
    }


def outcome(mutant: dict[str, Any], scenarios: list[str]) -> str:
    """The profile whose suite caught it, or why none did."""
    if caught_by := mutant["caught_by"]:
        return "it" if caught_by.startswith("it") else "rfc"
    return "SURVIVED" if scenarios else "UNREACHED"


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "--sample",
        type=int,
        default=400,
        help="how many to draw; some will not compile",
    )
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--again", action="store_true")
    parser.add_argument("--work", type=Path, default=PROJECT / "target/mutants")
    options = parser.parse_args()
    work = options.work.resolve()
    results = work / "results.json"
    if not options.again:
        state = prepare(work, options.sample, options.seed)
        results.write_text(json.dumps(state, indent=1))
    elif not results.exists():
        parser.error(f"{results} does not exist: run without --again first")
    state = json.loads(results.read_text())

    suite = Suite(work / "eppspec", PROJECT)
    judges = suite.trace()
    tally: Counter[str] = Counter()
    for mutant in state["mutants"]:
        scenarios = judges.get(mutant["number"], [])
        if outcome(mutant, scenarios) != "it":
            mutant["caught_by"] = suite.catch(mutant["number"], scenarios)
            print(f"{outcome(mutant, scenarios):<10}{mutant['name']}", flush=True)
            results.write_text(json.dumps(state, indent=1))
        tally[outcome(mutant, scenarios)] += 1
    print(
        f"Drew {state['drawn']} of {state['population']} mutants; {tally.total()} compile. "
        f"The .it suite catches {tally['it']}, and the RFC suite {tally['rfc']} more."
    )
    # What only the RFC suite catches is taken to be out of .it's reach; read them to be sure.
    reachable = tally.total() - tally["rfc"]
    return 0 if reachable and tally["it"] * 100 >= reachable * TARGET_PERCENT else 1


if __name__ == "__main__":
    sys.exit(main())
