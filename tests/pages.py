#!/usr/bin/env python3
"""Run the commands that a Markdown page shows, and check that they print what it shows.

usage: pages.py PAGE        with the programs on the path

In a ```console block, a line that starts with `$ ` is a command. The lines up to the next are its output and errors,
where a line of `...` stands for any lines, and what follows the debugger's prompt is typed in. A console block that
starts with that prompt goes on with the session of the one before. A block after `<!-- file: NAME -->` is saved under
that name. A page runs in one scratch folder, with a copy of examples/.

Commands in any other kind of block are a fault, since nothing would run them. Where a test cannot run them, as with
installing, the line before the block says why: `<!-- not run: REASON -->`.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"^(?:<!-- (?:file: (?P<file>\S+)|not run: (?P<reason>\w[^\n]*)) -->\n)?"
                   r"(?P<indent> *)```(?P<language>[^\n`]*)\n(?P<text>.*?)^ *```$", re.MULTILINE | re.DOTALL)
# From the end of a block, over some prose, into a console block that starts with the debugger's prompt.
INTERRUPTION = re.compile(r"^```\n(?:(?!```).*\n)*```console\n(?=\(14\d\d\) )", re.MULTILINE)
SHELLS = {"sh", "bash", "zsh", "shell", "shell-session", "console"}
COMMAND = re.compile(r"^(?:\$ |(?:asm|sim|deck)14\d\d )", re.MULTILINE)
TYPED = re.compile(r"^\(14\d\d\) (.*\n)", re.MULTILINE)


def tidy(text: str) -> list[str]:
    return [line.rstrip() for line in text.replace("\f", "").rstrip().splitlines()]


def matches(shown: str, printed: str) -> bool:
    pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + r"\n" for line in tidy(shown))
    return re.fullmatch(pattern, "".join(line + "\n" for line in tidy(printed))) is not None


def wrong_commands(session: str, scratch: Path) -> Iterator[str]:
    for step in re.split(r"(?m)^\$ ", session)[1:]:
        command, _, shown = step.partition("\n")
        printed = subprocess.run(["bash", "-c", command], cwd=scratch, input="".join(TYPED.findall(shown)),
                                 text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=120).stdout
        if not matches(TYPED.sub("", shown), printed):
            yield f"$ {command}\n--- the page shows\n{shown}--- but it prints\n{printed}"


def faults_of(page: Path, scratch: Path) -> Iterator[str]:
    for block in BLOCK.finditer(INTERRUPTION.sub("", page.read_text())):
        text = re.sub(rf"(?m)^{block['indent']}", "", block["text"])
        if block["reason"]:
            continue
        if block["file"]:
            (scratch / block["file"]).write_text(text)
        elif block["language"] == "console" and text.startswith("$ "):
            yield from wrong_commands(text, scratch)
        elif block["language"] in SHELLS or COMMAND.search(text):
            yield ("nothing runs these commands. Put them in a console block, each after '$ ', "
                   f"or put <!-- not run: REASON --> before the block:\n{text}")


def main() -> int:
    page = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(ROOT / "examples", Path(scratch) / "examples")
        faults = list(faults_of(page, Path(scratch)))
    for fault in faults:
        print(f"{page}: {fault}")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
