#!/usr/bin/env python3
"""Format every source and macro under some folders. Each must keep its deck and its words, and then stay as it is.

A file with 1410 in its path is for that machine.

usage: reformat.py [-I FOLDER]... FOLDER...
"""
import argparse
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path


def glyphs(text: bytes) -> Counter:
    """The ASCII that shows, without the marks of quoted mail and of Markdown."""
    return Counter(re.sub(rb"```.*|[^!-=?-~]", b"", text))


def fault(source: Path, folders: list[str], scratch: Path) -> str:
    program = ["asm1410"] if "1410" in str(source) else ["asm1401", "-a"]

    def assembler(*arguments: str | Path) -> subprocess.CompletedProcess:
        includes = [f"-I{folder}" for folder in [source.parent, *folders]]
        return subprocess.run([*program, *includes, *arguments], capture_output=True, check=False)

    before, once = assembler("-o-", source), assembler("--format", source)
    if glyphs(source.read_bytes()) - glyphs(once.stdout):
        return "text is lost"
    if once.returncode != 0:
        return "refused" if before.returncode == 0 or b"read differently" in once.stderr else ""
    if once.stdout == source.read_bytes():
        return ""
    copy = scratch / source.name
    copy.write_bytes(once.stdout)
    after = assembler("-o-", copy)
    twice = assembler("--format", copy)
    copy.unlink()
    if before.returncode == 0 and (after.stdout != before.stdout or b"reading this file" in after.stderr):
        return "another deck, or not in card columns"
    return "" if twice.stdout == once.stdout else "it changes again"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-I", dest="folders", action="append", default=[])
    parser.add_argument("roots", nargs="+", type=Path)
    options = parser.parse_args()
    files = sorted(file for root in options.roots for file in root.rglob("*"))
    sources = [file for file in files if file.suffix.lower() in (".s", ".sps", ".mac") and file.is_file()]
    with tempfile.TemporaryDirectory() as scratch:
        found = [f"{source}: {why}" for source in sources if (why := fault(source, options.folders, Path(scratch)))]
    print(*found, f"{len(found)} faults in {len(sources)} sources", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
