#!/usr/bin/env python3
"""Type tidy sources again in each layout that people publish, and see that the deck stays the same, with --format too.

usage: retype.py [--assembler NAME] [-I FOLDER]... SOURCE...
"""
import argparse
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

Layout = Callable[[str], str]


def with_tabs(line: str, width: int) -> str:
    """As an editor does it, inside constants too."""
    pieces = [line[at : at + width] for at in range(0, len(line), width)]
    return "".join(re.sub(r"  +$", "\t", piece) if len(piece) == width else piece for piece in pieces)


def by_fields(join: Callable[[str, str, str], str]) -> Layout:
    def retype(line: str) -> str:
        if line[5:].lstrip().startswith("*") and not line[5:15].isspace() or line.lstrip().startswith("*"):
            return line[line.index("*") :]
        label, operation, rest = line[5:15].rstrip(), line[15:20].strip(), line[20:72].rstrip()
        if operation.upper() == "JOB":
            rest = line[20:]
        elif rest.startswith("  ") and operation.upper() != "CTL":
            return join(label, operation, "").rstrip() + ("\t\t\t" if "\t" in join("A", "B", "C") else " " * 20) + rest.strip()
        return join(label, operation, rest.strip()).rstrip()

    return retype


ANY_LANGUAGE: dict[str, Layout] = {
    "without columns 1-5": lambda line: line[5:] if not line.lstrip().startswith("*") else line.lstrip(),
    "indented by 1": lambda line: " " + line,
    "indented by 4": lambda line: "    " + line,
    "indented by 23": lambda line: " " * 23 + line,
    "indented by a tab": lambda line: "\t" + line,
    "quoted in mail": lambda line: "> " + line,
    "tab stops of 8": lambda line: with_tabs(line, 8),
    "tab stops of 4, indented": lambda line: with_tabs("    " + line, 4),
}
AUTOCODER: dict[str, Layout] = {
    "tabs between fields": by_fields(lambda *fields: "\t".join(fields)),
    "single blanks": by_fields(lambda label, *others: " ".join([label, *filter(None, others)])),
    "single blanks from the margin": by_fields(lambda *fields: " ".join(filter(None, fields))),
    "single blanks, indented": by_fields(lambda label, *others: "    " + " ".join([label, *filter(None, others)])),
    "other columns": by_fields(lambda label, operation, rest: f"{label:7} {operation:7} {rest}"),
}


def assemble(text: str, source: Path, program: list[str], *options: str) -> subprocess.CompletedProcess:
    language = ["--language=sps"] if source.suffix == ".sps" and len(text) % 2 else []
    command = [program[0], f"-I{source.parent}", *program[1:], *options, *language, "-"]
    return subprocess.run(command, input=text, capture_output=True, encoding="latin-1", check=False)


def faults(source: Path, program: list[str]) -> list[str]:
    lines = source.read_text("latin-1").expandtabs().splitlines()
    tidy = assemble("\n".join(lines), source, program)
    if tidy.returncode != 0 or "reading this file" in tidy.stderr:
        return []
    # SPS and machine code mean nothing without their columns.
    needs_columns = source.suffix == ".sps" or any(re.match(r".{5}[^*].{9}(ENT |   \S)", line.upper()) for line in lines)
    found = []
    for name, layout in (ANY_LANGUAGE | ({} if needs_columns else AUTOCODER)).items():
        retyped = "\n".join(map(layout, lines))
        got = assemble(retyped, source, program)
        if got.stdout != tidy.stdout or got.stderr.count("warning:") > tidy.stderr.count("warning:"):
            said = [line for line in got.stderr.splitlines() if "note:" not in line][:2]
            found.append(f"{source.name}, {name}: {' '.join(said) or 'ANOTHER DECK'}")
        formatted = assemble(assemble(retyped, source, program, "--format").stdout, source, program)
        if formatted.stdout != got.stdout or "reading this file" in formatted.stderr:
            found.append(f"{source.name}, {name}: --format does not bring it back to card columns")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--assembler", default="asm1401")
    parser.add_argument("-I", dest="folders", action="append", default=[])
    parser.add_argument("sources", nargs="+", type=Path)
    options = parser.parse_args()
    program = [options.assembler, *(f"-I{folder}" for folder in options.folders)]
    found = [fault for source in options.sources for fault in faults(source, program)]
    print(*found, f"{len(found)} differ", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
