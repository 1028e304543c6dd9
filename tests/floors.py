#!/usr/bin/env python3
"""Check the includes of the whole tree against the floors of manual/architecture.md.

usage: floors.py [ROOT]

Every quoted include must resolve from the root or from its own folder. No folder may include from a floor above
it, and no folders may form a cycle. An installed header may include only installed headers.
"""
import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

# From the bottom up. A folder stands with the longest of these names that it starts with.
FLOORS = {
    "common": ["common"],
    "engines": ["assembler", "simulator/processor", "simulator/operations", "simulator/fast", "simulator/devices",
                "simulator/io", "simulator/machine", "simulator/cetis", "simulator/ibm1410/processor",
                "simulator/ibm1410/operations", "simulator/ibm1410/channels", "simulator/ibm1410/machine"],
    "services": ["simulator", "assembler/formatting", "assembler/language_server"],
    "front ends": ["common/program", "assembler/program", "assembler/command", "assembler/asm1401",
                   "assembler/asm1410", "simulator/program", "simulator/sim1401", "simulator/sim1410",
                   "simulator/deck1401", "simulator/compatibility"],
    "users": ["tests", "examples"],
}
INCLUDE = re.compile(r'^\s*#\s*include\s+(?:"([^"]+)"|<ispra/([^>]+)>)', re.MULTILINE)


def floor_of(folder: Path) -> tuple[int, str]:
    fits = [(len(start), height, name) for height, (name, starts) in enumerate(FLOORS.items())
            for start in starts if folder.is_relative_to(start)]
    return max(fits)[1:]


def faults_of_include(source: Path, header: Path, installed: set[Path]) -> Iterator[str]:
    (low, own), (high, other) = floor_of(source.parent), floor_of(header.parent)
    if high > low:
        yield f"{source} ({own}) includes {header} from a floor above it ({other})"
    if own == other == "engines" and source.parts[0] != header.parts[0]:
        yield f"{source} includes {header}, but the assembler and the simulator know nothing of each other"
    if "compatibility" in header.parts and "compatibility" not in source.parts and own != "users":
        yield f"{source} includes {header}, which is only for programs written against an earlier release"
    if source in installed and header not in installed:
        yield f"{source} is installed, and includes {header}, which is not"


def faults(root: Path) -> Iterator[str]:
    listed = (root / ".cmake/public-headers.txt").read_text().split("\n")
    installed = {Path(line) for line in listed if line.endswith(".hpp")}
    public_names = {str(header).replace("compatibility/", "") for header in installed}
    uses: dict[Path, set[Path]] = {}
    for top in ("common", "assembler", "simulator", "tests", "examples"):
        for path in sorted((root / top).rglob("*.[ch]pp")):
            source = path.relative_to(root)
            if "node_modules" in source.parts:
                continue
            for name, public in INCLUDE.findall(path.read_text()):
                if public:
                    if top != "examples" or public not in public_names:
                        yield f"{source} includes <ispra/{public}>; only an example may, and only an installed header"
                    continue
                header = next((each for each in (source.parent / name, Path(name)) if (root / each).is_file()), None)
                if header is None:
                    yield f"{source} includes {name}, which is neither beside it nor under the root"
                elif header.parent != source.parent or source in installed:
                    uses.setdefault(source.parent, set()).update({header.parent} - {source.parent})
                    yield from faults_of_include(source, header, installed)
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as cycle:
        yield "these folders form a cycle: " + " is included by ".join(map(str, cycle.args[1]))


def main() -> int:
    found = list(faults(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent))
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
