#!/usr/bin/env python3
"""Time asm1401 --lsp on a source that fills storage. It fails if a median is over 50 ms.

Each figure is the wall-clock time from sending a message until the last byte of its answer has been read. For a
change, the answer is the new diagnostics.
"""
import argparse
import json
import statistics
import sys
import time
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "commands/language_server"))
from assembler import source
from client import EVERYWHERE, Client, position, read_content, span

TARGET_MS = 50


def median_ms(client: Client, runs: int, **message) -> float:
    times = []
    for _ in range(runs):
        started = time.perf_counter()
        client.send(**message)
        content = read_content(client.server.stdout)
        times.append(1000 * (time.perf_counter() - started))
        answer = json.loads(content)
        assert answer.get("result") is not None or answer.get("params", {}).get("diagnostics") is not None, answer
    return statistics.median(times)


def measure(client: Client, lines: list[str], runs: int) -> dict[str, float]:
    client.open("big.s", "\n".join(lines) + "\n")
    assert all(each["severity"] > 2 for each in client.problems())
    number = next(at for at in range(len(lines) // 2, len(lines)) if "MCS" in lines[at])
    column = lines[number].index("T0")
    document = {"uri": client.uri, "version": 1}
    change = {"range": span(number, column, number, column + 1), "text": "T"}
    figures = {"didChange": median_ms(client, runs, method="textDocument/didChange",
                                      params={"textDocument": document, "contentChanges": [change]})}
    params = {"textDocument": document, "position": position(number, column + 1), "range": EVERYWHERE,
              "newName": "SUM", "context": {"includeDeclaration": True, "diagnostics": []}, "options": {}}
    for method in ("hover", "definition", "references", "documentSymbol", "completion", "signatureHelp", "codeAction",
                   "rename", "formatting", "semanticTokens/full", "inlayHint", "foldingRange"):
        figures[method] = median_ms(client, runs, id=1, method="textDocument/" + method, params=params)
    return figures


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=Path, default=Path(__file__).resolve().parents[2] / "build/bin")
    parser.add_argument("--runs", type=int, default=15)
    options = parser.parse_args()
    client = Client(program=options.bin.resolve() / "asm1401")
    lines = source(1)
    in_columns = measure(client, lines, options.runs)
    free_form = measure(client, [(" " if line[5] == " " else "") + " ".join(line.split()) for line in lines], options.runs)
    print(f"{f'{len(lines):,} lines, median ms':24} {'in columns':>10} {'free form':>10}")
    for method, taken in in_columns.items():
        print(f"{method:24} {taken:10.1f} {free_form[method]:10.1f}")
    return 1 if max(*in_columns.values(), *free_form.values()) > TARGET_MS else 0


if __name__ == "__main__":
    sys.exit(main())
