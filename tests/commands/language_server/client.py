"""A small client of `asm1401 --lsp`, for the transcripts beside it and for the benchmark.

As a program, it sends each line of its input as a message, or with --raw sends the input as it is. It shows each
reply on a line, and ends with the server's exit status.
"""
import json
import re
import subprocess
import sys
from pathlib import Path

CAPABILITIES = {"textDocument": {
    "publishDiagnostics": {"relatedInformation": True},
    "hover": {"contentFormat": ["markdown", "plaintext"]},
    "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
    "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}},
    "rename": {"prepareSupport": True},
    "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": True}}},
}}


def framed(content: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(content), content)


def read_content(stream) -> bytes | None:
    header = stream.readline()
    if not header:
        return None
    assert stream.readline() == b"\r\n"
    return stream.read(int(re.fullmatch(rb"Content-Length: (\d+)\r\n", header)[1]))


def position(line: int, character: int) -> dict:
    return {"line": line, "character": character}


def span(*numbers: int) -> dict:
    return {"start": position(*numbers[:2]), "end": position(*numbers[2:])}


EVERYWHERE = span(0, 0, 2**31 - 1, 0)


def brief(value):
    """The same JSON, with each range as "line:character-line:character" and the current folder left out."""
    if isinstance(value, dict) and value.keys() == {"start", "end"}:
        return "-".join(f"{each['line']}:{each['character']}" for each in (value["start"], value["end"]))
    if isinstance(value, dict):
        return {brief(key): brief(each) for key, each in value.items()}
    if isinstance(value, list):
        return [brief(each) for each in value]
    return value.replace(Path.cwd().as_uri() + "/", "").replace(f"{Path.cwd()}/", "") if isinstance(value, str) else value


def show(value) -> None:
    for each in value if isinstance(value, list) and value else [value]:
        print(json.dumps(brief(each)))


def edited(text: str, edits: list[dict]) -> str:
    lines = [line.encode("utf-16-le") for line in re.findall(r"[^\r\n]*(?:\r\n|\r|\n|\Z)", text)]
    whole = b"".join(lines)
    for edit in reversed(edits):
        start, end = (sum(map(len, lines[:at["line"]])) + 2 * at["character"]
                      for at in (edit["range"]["start"], edit["range"]["end"]))
        whole = whole[:start] + edit["newText"].encode("utf-16-le") + whole[end:]
    return whole.decode("utf-16-le")


class Client:
    """Requests are about the document that was opened last."""

    def __init__(self, *options: str, capabilities: dict = CAPABILITIES, program="asm1401"):
        self.server = subprocess.Popen([program, "--lsp", *options], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.heard = []
        self.diagnostics = {}
        self.uri = self.text = ""
        self.version = 0
        self.offers = self.request("initialize", capabilities=capabilities)["capabilities"]
        self.notify("initialized")

    def send(self, **message) -> None:
        self.server.stdin.write(framed(json.dumps({"jsonrpc": "2.0", **message}).encode()))
        self.server.stdin.flush()

    def notify(self, method: str, **params) -> None:
        self.send(method=method, params=params)

    def request(self, method: str, **params):
        """Gives the result or the error."""
        self.send(id="mine", method=method, params=params)
        while (message := json.loads(read_content(self.server.stdout))).get("id") != "mine":
            if message["method"] == "textDocument/publishDiagnostics":
                self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
            else:
                self.heard.append(message)
        return message.get("error") or message["result"]

    def ask(self, method: str, *place: int, **params):
        if place:
            params["position"] = position(*place)
        return self.request("textDocument/" + method, textDocument={"uri": self.uri}, **params)

    def problems(self, name: str = "") -> list[dict]:
        self.request("$/wait")  # any reply shows that all before it has been dealt with
        return self.diagnostics[Path(name).absolute().as_uri() if name else self.uri]

    def open(self, name: str, text: str | None = None, language: str = "autocoder") -> "Client":
        self.uri = name if ":" in name else Path(name).absolute().as_uri()
        self.text = Path(name).read_text() if text is None else text
        self.notify("textDocument/didOpen",
                    textDocument={"uri": self.uri, "languageId": language, "version": self.version, "text": self.text})
        return self

    def change(self, *changes: dict) -> None:
        self.version += 1
        self.notify("textDocument/didChange", textDocument={"uri": self.uri, "version": self.version},
                    contentChanges=changes)

    def apply(self, edits: list[dict]) -> None:
        self.text = edited(self.text, edits)
        self.change(*({"range": edit["range"], "text": edit["newText"]} for edit in reversed(edits)))

    def close(self) -> None:
        self.notify("textDocument/didClose", textDocument={"uri": self.uri})


def main() -> int:
    sent = sys.stdin.buffer.read()
    if "--raw" not in sys.argv:
        sent = b"".join(map(framed, sent.splitlines()))
    result = subprocess.run(["asm1401", "--lsp"], input=sent, stdout=subprocess.PIPE, check=False)
    for content in re.split(rb"Content-Length: \d+\r\n\r\n", result.stdout)[1:]:
        assert framed(content) in result.stdout
        reply = json.loads(content)
        assert reply.pop("jsonrpc") == "2.0"
        if "capabilities" in (reply.get("result") or {}):
            reply["result"] = "..."
        show(reply)
    return result.returncode


if __name__ == "__main__":
    sys.exit(main())
