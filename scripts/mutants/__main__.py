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
from pathlib import Path
from typing import Any

from switches import build, list_mutants
from trial import Suite

PROJECT = Path(__file__).resolve().parents[2]
TARGET_PERCENT = 90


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
    for mutant in state["mutants"]:
        if not mutant["caught_by"]:
            scenarios = judges.get(mutant["number"], [])
            mutant["caught_by"] = suite.catch(mutant["number"], scenarios)
            outcome = (
                "caught"
                if mutant["caught_by"]
                else "SURVIVED"
                if scenarios
                else "UNREACHED"
            )
            print(f"{outcome:<10}{mutant['name']}", flush=True)
            results.write_text(json.dumps(state, indent=1))
    caught, total = (
        sum(bool(mutant["caught_by"]) for mutant in state["mutants"]),
        len(state["mutants"]),
    )
    print(
        f"Drew {state['drawn']} of {state['population']} mutants; {total} compile, and {caught} are caught."
    )
    return 0 if total and caught * 100 >= total * TARGET_PERCENT else 1


if __name__ == "__main__":
    sys.exit(main())
