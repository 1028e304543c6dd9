#!/usr/bin/env python3
"""Run folders of conformance cases against the built programs.

usage: run.py [--bin DIR] [--sim-args 'ARGS'] [FOLDER or CASE ...]

With no folder, every suite beside this script runs. The files beside a case say what it is:
  NAME.job + NAME.expect      a monitor job and what its run must show
  NAME.s|.sps + NAME.expect   a faulty source and the lines that must be reported, and no others
  NAME.s|.sps + NAME.cd       a source and the deck it must assemble to
  NAME.cd + NAME.lpt          a deck and its printer file (also NAME.pun, NAME.tap1 to NAME.tap6)
  NAME/check                  a shell script, run with the programs on its path; it exits 0 if they are right
NAME.args holds extra options. A folder whose name ends in 1410 is for asm1410 and sim1410. Each case runs in a scratch
copy of its folder.
"""
import argparse
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from itertools import zip_longest
from pathlib import Path

SUITES = Path(__file__).resolve().parent
SOURCES = (".s", ".sps", ".aut")


class Failure(Exception):
    pass


def require(holds: object, why: str) -> None:
    if not holds:
        raise Failure(why)


def text(path: Path) -> str:
    require(path.exists(), f"{path.name} was not written")
    return path.read_bytes().decode("latin-1")


def cards(path: Path) -> list[str]:
    """Lines of a deck, without the unpunched columns on the right."""
    lines = [line.rstrip() for line in text(path).splitlines()]
    return [re.sub(r"^(~raw(?:\d{4})*?)(?:0000)*$", r"\1", line) for line in lines]


def records(path: Path) -> list[bytes | None]:
    """Records of a SIMH tape image; None is a tape mark."""
    data, at, found = text(path).encode("latin-1"), 0, []
    while at + 4 <= len(data) and (size := int.from_bytes(data[at : at + 4], "little")) != 0xFFFFFFFF:
        found.append(data[at + 4 : at + 4 + size] if size else None)
        at += 8 + size + size % 2 if size else 4
    return found


def same(what: str, wanted: list, got: list) -> None:
    for number, (want, have) in enumerate(zip_longest(wanted, got, fillvalue="(nothing)"), 1):
        any_marker = want == "~raw*" and have.startswith("~raw")
        require(any_marker or want == have, f"{what} {number}\n    want {want!r:.180}\n    got  {have!r:.180}")


def words(line: str) -> str:
    """The report joins words with blanks, asterisks or full stops alike."""
    return re.sub(r"[ \t*.]+", " ", line)


class Case:
    def __init__(self, path: Path, options: argparse.Namespace, scratch: Path) -> None:
        self.path, self.options, self.scratch = path, options, scratch
        args = path.with_suffix(".args")
        self.args = shlex.split(args.read_text()) if args.exists() else []

    def run(self, program: str, args: list[str], status: int) -> tuple[str, str]:
        extra = shlex.split(self.options.sim_args) if program == "sim1401" else []
        if self.path.parent.name.endswith("1410"):
            program = program.replace("1401", "1410")
        command = [str(self.options.bin / program), *extra, *self.args, *args]
        try:
            done = subprocess.run(command, cwd=self.scratch, stdin=subprocess.DEVNULL, capture_output=True, timeout=120)
        except (OSError, subprocess.TimeoutExpired) as error:
            raise Failure(str(error)) from error
        out, err = done.stdout.decode("latin-1"), done.stderr.decode("latin-1")
        require(done.returncode == status, f"exit {done.returncode}, not {status}: {shlex.join(command)}\n    {err[:300]}")
        return out, err

    def assemble(self, status: int) -> str:
        macros = [f"-I{folder}" for folder in (self.path.parent / "macros", self.path.parent.parent / "macros") if folder.is_dir()]
        return self.run("asm1401", [*macros, "-o", "got.deck", self.path.name], status)[1]

    def source(self) -> None:
        self.assemble(0)
        same("card", cards(self.path.with_suffix(".cd")), cards(self.scratch / "got.deck"))

    def faulty_source(self) -> None:
        reported = self.assemble(1)
        wanted = set(re.findall(r"(?m)^\s*(\d+)", text(self.path.with_suffix(".expect"))))
        found = set(re.findall(rf"{re.escape(self.path.name)}:(\d+):\d+: error", reported))
        require(found == wanted, f"errors on lines {sorted(found)}, not {sorted(wanted)}")
        require(not (self.scratch / "got.deck").exists(), "a deck was written in spite of errors")

    def deck(self) -> None:
        tapes = [unit for unit in range(1, 7) if self.path.with_suffix(f".tap{unit}").exists()]
        mounts = [word for unit in tapes for word in ("--write-tape", f"{unit}=got{unit}.tap")]
        self.run("sim1401", [*mounts, "--printer", "got.print", "--punch", "got.punch", self.path.name], 0)
        same("line", text(self.path.with_suffix(".lpt")).split("\n"), text(self.scratch / "got.print").split("\n"))
        if self.path.with_suffix(".pun").exists():
            same("card", cards(self.path.with_suffix(".pun")), cards(self.scratch / "got.punch"))
        for unit in tapes:
            same(f"tape {unit} record", records(self.path.with_suffix(f".tap{unit}")), records(self.scratch / f"got{unit}.tap"))

    def script(self) -> None:
        shutil.copytree(self.path.parent, self.scratch, dirs_exist_ok=True)
        environment = {**os.environ, "PATH": f"{self.options.bin}:{os.environ['PATH']}"}
        try:
            done = subprocess.run(["sh", "check"], cwd=self.scratch, env=environment, timeout=120,
                                  stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        except subprocess.TimeoutExpired as error:
            raise Failure(str(error)) from error
        require(done.returncode == 0, f"exit {done.returncode}\n    {done.stdout.decode('latin-1')[-600:].strip()}")

    def job(self) -> None:
        rules = [line.split(": ", 1) for line in text(self.path.with_suffix(".expect")).splitlines() if line[:1] != "#"]
        settings = dict(rules)
        args = ["--job", self.path.name, "--punch", "got.punch", *shlex.split(settings.get("args", ""))]
        out, err = self.run("sim1401", args, int(settings["exit"]))
        lines = [line.rstrip() for line in out.splitlines()]
        holds = {
            "says": lambda value: words(value) in words(out),
            "never": lambda value: words(value) not in words(out),
            "tells": lambda value: words(value) in words(err),
            "line": lambda value: value in lines,
            "no-line": lambda value: value not in lines,
            "row": lambda value: value.split() in (line.split() for line in lines),
        }
        for rule, value in rules:
            if rule == "punch":
                same("card", cards(self.path.parent / value), cards(self.scratch / "got.punch"))
            elif rule not in ("args", "exit"):
                require(holds[rule](value), f"{rule}: {value}")


def kind(path: Path) -> str | None:
    def beside(suffix: str) -> bool:
        return path.with_suffix(suffix).exists()

    if path.name == "check":
        return "script"
    if any((folder / "check").is_file() for folder in path.parents[:3]):
        return None
    if path.suffix == ".job":
        return "job"
    if path.suffix == ".cd":
        return "deck" if beside(".lpt") else None
    if path.suffix.lower() in SOURCES and not beside(".job"):
        return "faulty_source" if beside(".expect") else "source" if beside(".cd") else None
    return None


def check(path: Path, options: argparse.Namespace) -> str | None:
    with tempfile.TemporaryDirectory() as scratch:
        for file in path.parent.iterdir():
            if file.is_file() and (file.stem == path.stem or file.suffix.lower() == ".mac"):
                shutil.copyfile(file, Path(scratch) / file.name)
        try:
            getattr(Case(path, options, Path(scratch)), kind(path))()
        except Failure as failure:
            return f"FAIL {path.parent.name}/{path.name}: {failure}"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--bin", type=lambda name: Path(name).resolve(), default=Path("build/bin").resolve())
    parser.add_argument("--sim-args", default="")
    parser.add_argument("places", nargs="*", type=lambda name: Path(name).resolve(), default=[SUITES])
    options = parser.parse_args()
    found = [path for place in options.places for path in ([place] if place.is_file() else sorted(place.rglob("*")))]
    cases = [path for path in found if kind(path)]
    with ThreadPoolExecutor(2) as pool:
        failures = [failure for failure in pool.map(lambda path: check(path, options), cases) if failure]
    print(*failures, f"{len(cases) - len(failures)} passed, {len(failures)} failed", sep="\n")
    return 1 if failures or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
