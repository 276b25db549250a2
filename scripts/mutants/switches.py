"""Builds one eppspec that holds many mutants, each switched on by EPPSPEC_MUTANT=NUMBER.

A mutated function becomes a `match` with a copy of its body for each mutant, so a sample costs
one build instead of one for each mutant.
"""

import json
import re
import subprocess
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

REGISTRY = "reference-server/src/registry"
RULE_CODE = [
    f"{REGISTRY}/{{commands,rules,lifecycle}}/**",
    f"{REGISTRY}/{{billing,calendar,execute,links,mail,sessions}}.rs",
]
NOT_IN_IT = [
    f"{REGISTRY}/commands/{{host/*,contact/transfer.rs,domain/renew.rs,restrictions.rs}}",
    f"{REGISTRY}/lifecycle/registrant.rs",
]
# Functions for hosts, for policies that .it lacks, for exams and for `serve --state`.
OUT_OF_REACH = re.compile(
    r"\b(save_host|remove_host|host_statuses|host_object|create_named_hosts|redelegate"
    r"|remove_contact|is_reserved_label|spend_auth_info|ensure_old_enough|keeps_rate"
    r"|Sessions::(admit|note_\w+|failed_logins|registrar_of|forget|clear|\w+_changes|load))$"
)

# With EPPSPEC_MUTANT=trace, it names the mutants of each function that is reached.
SWITCH = """
fn mutant(here: &'static [u32]) -> u32 {
    use std::sync::{LazyLock, Mutex};
    static CHOSEN: LazyLock<Option<u32>> =
        LazyLock::new(|| std::env::var("EPPSPEC_MUTANT").ok()?.parse().ok());
    static REACHED: Mutex<Vec<u32>> = Mutex::new(Vec::new());
    CHOSEN.unwrap_or_else(|| {
        let mut reached = REACHED.lock().unwrap();
        if !reached.contains(&here[0]) {
            reached.push(here[0]);
            here.iter().for_each(|number| eprintln!("reached mutant {number}"));
        }
        u32::MAX
    })
}
"""


@dataclass(frozen=True)
class Mutant:
    number: int
    name: str
    file: str
    body: tuple[int, int]
    """Where the function's block stands in the file, braces included."""
    mutated_body: str


def list_mutants(tree: Path) -> list[Mutant]:
    command = ["cargo", "mutants", "--list", "--json", "--workspace"]
    command += [f"--file={glob}" for glob in RULE_CODE] + [
        f"--exclude={glob}" for glob in NOT_IN_IT
    ]
    listed = json.loads(
        subprocess.run(command, cwd=tree, check=True, stdout=subprocess.PIPE).stdout
    )
    # Two copies of a body that returns `impl Trait` have different types, which no `match` allows.
    switchable = [
        entry
        for entry in listed
        if entry["function"]
        and "impl" not in entry["function"]["return_type"]
        and not OUT_OF_REACH.search(entry["function"]["function_name"])
    ]
    mutants = [_read(tree, number, entry) for number, entry in enumerate(switchable)]
    return [mutant for mutant in mutants if not _is_nested(mutant, mutants)]


def _is_nested(mutant: Mutant, mutants: list[Mutant]) -> bool:
    """A function inside another is copied with it, so it cannot have a switch of its own."""
    return any(
        other.file == mutant.file and other.body[0] < mutant.body[0] < other.body[1]
        for other in mutants
    )


def _read(tree: Path, number: int, entry: dict[str, Any]) -> Mutant:
    text = (tree / entry["file"]).read_text()
    lines = text.split("\n")

    def offset(place: dict[str, int]) -> int:
        return (
            sum(len(line) + 1 for line in lines[: place["line"] - 1])
            + place["column"]
            - 1
        )

    function, span = entry["function"]["span"], entry["span"]
    # rustfmt ends a signature with the first line that ends in a brace.
    start, end = text.index("{\n", offset(function["start"])), offset(function["end"])
    before, after = text[start : offset(span["start"])], text[offset(span["end"]) : end]
    if not entry["replacement"]:
        after = after.removeprefix(",")
    return Mutant(
        number,
        entry["name"],
        entry["file"],
        (start, end),
        before + entry["replacement"] + after,
    )


def build(
    tree: Path, mutants: list[Mutant], target_dir: Path
) -> tuple[list[Mutant], Path]:
    """Returns the mutants that compile, and the binary that holds them."""
    originals = {mutant.file: (tree / mutant.file).read_text() for mutant in mutants}
    with (tree / "reference-server/src/lib.rs").open("a") as library:
        library.write(SWITCH)
    while True:
        owners = {
            file: _write(tree, file, text, mutants) for file, text in originals.items()
        }
        command = [
            "cargo",
            "build",
            "--bin",
            "eppspec",
            "--release",
            "--message-format=json",
            f"--target-dir={target_dir}",
        ]
        done = subprocess.run(
            command, cwd=tree, stdout=subprocess.PIPE, text=True, check=False
        )
        records = [json.loads(line) for line in done.stdout.splitlines()]
        if done.returncode == 0:
            return mutants, Path(
                next(
                    record["executable"]
                    for record in records
                    if record.get("executable")
                )
            )
        errors = [
            r["message"]
            for r in records
            if r.get("message", {}).get("level") == "error"
        ]
        spans = [
            span for error in errors for span in error["spans"] if span["is_primary"]
        ]
        broken = {
            owners.get(span["file_name"], {}).get(span["line_start"])
            for span in map(_call_site, spans)
        }
        if not broken - {None}:
            raise SystemExit(
                "no mutant explains this:\n"
                + "".join(error["rendered"] for error in errors)
            )
        mutants = [mutant for mutant in mutants if mutant.number not in broken]


def _call_site(span: dict[str, Any]) -> dict[str, Any]:
    return _call_site(span["expansion"]["span"]) if span["expansion"] else span


def _write(
    tree: Path, file: str, original: str, mutants: list[Mutant]
) -> dict[int, int]:
    """Writes the file with its switches, and returns the mutant that each line belongs to."""
    by_function = defaultdict(list)
    for mutant in mutants:
        if mutant.file == file:
            by_function[mutant.body].append(mutant)
    text, done = "", 0
    owners: dict[int, int] = {}
    for (start, end), here in sorted(by_function.items()):
        text += f"{original[done:start]}{{ match crate::mutant(&{[mutant.number for mutant in here]}) {{\n"
        for mutant in here:
            first = text.count("\n") + 1
            text += f"{mutant.number} => {mutant.mutated_body}\n"
            owners |= dict.fromkeys(range(first, text.count("\n") + 1), mutant.number)
        text += f"_ => {original[start:end]} }} }}"
        done = end
    (tree / file).write_text(text + original[done:])
    return owners
