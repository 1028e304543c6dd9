The life cycle. Before initialize, requests fail and notifications are dropped. An id is a number or a string.

  $ . "$TESTDIR/setup.sh"
  $ talk <<'EOF'
  > {"jsonrpc":"2.0","id":1,"method":"shutdown"}
  > {"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"a:b","version":1,"text":""}}}
  > {"jsonrpc":"2.0","id":"two","method":"initialize","params":{"capabilities":{}}}
  > {"jsonrpc":"2.0","id":3,"method":"initialize","params":{"capabilities":{}}}
  > {"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":3}}
  > {"jsonrpc":"2.0","method":"no/such"}
  > {"jsonrpc":"2.0","id":4,"method":"no/such"}
  > {"jsonrpc":"2.0","id":5,"method":"$/such"}
  > {"jsonrpc":"2.0","id":99,"result":null}
  > {"jsonrpc":"2.0","id":6,"method":"shutdown"}
  > {"jsonrpc":"2.0","id":7,"method":"textDocument/hover"}
  > {"jsonrpc":"2.0","method":"exit"}
  > {"jsonrpc":"2.0","id":8,"method":"shutdown"}
  > EOF
  {"error": {"code": -32002, "message": "The first request must be initialize."}, "id": 1}
  {"id": "two", "result": "..."}
  {"error": {"code": -32600, "message": "The server is initialized already."}, "id": 3}
  {"error": {"code": -32601, "message": "There is no method no/such."}, "id": 4}
  {"error": {"code": -32601, "message": "There is no method $/such."}, "id": 5}
  {"id": 6, "result": null}
  {"error": {"code": -32600, "message": "The server has shut down."}, "id": 7}

The status is 1 after an exit without a shutdown, and when the input just ends.

  $ echo '{"jsonrpc":"2.0","method":"exit"}' | talk
  [1]
  $ talk < /dev/null
  [1]

Faulty messages are answered, and the server goes on. Closing a document clears its diagnostics.

  $ talk <<'EOF'
  > {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"capabilities":{"textDocument":[]}}}
  > {"jsonrpc":
  > []
  > {"id":1,"method":"shutdown"}
  > {"jsonrpc":"2.0","id":{},"method":"shutdown"}
  > {"jsonrpc":"2.0","id":2,"method":7}
  > {"jsonrpc":"2.0","id":3,"method":"textDocument/hover","params":[1]}
  > {"jsonrpc":"2.0","id":4,"method":"textDocument/hover","params":{"textDocument":{"uri":"a:b"}}}
  > {"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"a:b","version":1,"text":5}}}
  > {"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"a:b","version":1,"text":"\ud800              END  X"}}}
  > {"jsonrpc":"2.0","id":5,"method":"textDocument/hover","params":{"textDocument":{"uri":"a:b"},"position":{"line":-1,"character":0}}}
  > {"jsonrpc":"2.0","id":6,"method":"textDocument/completion","params":{"textDocument":{"uri":"a:b"},"position":{"line":1e30,"character":4294967295}}}
  > {"jsonrpc":"2.0","method":"textDocument/didClose","params":{"textDocument":{"uri":"a:b"}}}
  > EOF
  {"id": 0, "result": "..."}
  {"error": {"code": -32700, "message": "The message is not JSON."}, "id": null}
  {"error": {"code": -32600, "message": "This is no request or notification of JSON-RPC 2.0."}, "id": null}
  {"error": {"code": -32600, "message": "This is no request or notification of JSON-RPC 2.0."}, "id": 1}
  {"error": {"code": -32600, "message": "This is no request or notification of JSON-RPC 2.0."}, "id": null}
  {"error": {"code": -32600, "message": "This is no request or notification of JSON-RPC 2.0."}, "id": 2}
  {"error": {"code": -32602, "message": "params.textDocument.uri must be a string."}, "id": 3}
  {"error": {"code": -32803, "message": "a:b is not open."}, "id": 4}
  {"method": "window/logMessage", "params": {"message": "params.textDocument.text must be a string.", "type": 1}}
  {"method": "textDocument/publishDiagnostics", "params": {"diagnostics": [{"message": "'X' is not defined", "range": "0:20-0:21", "severity": 1, "source": "asm1401"}], "uri": "a:b", "version": 1}}
  {"error": {"code": -32602, "message": "params.position.line must be 0 or more."}, "id": 5}
  {"id": 6, "result": []}
  {"method": "textDocument/publishDiagnostics", "params": {"diagnostics": [], "uri": "a:b"}}
  [1]
  $ python3 -c 'print("[" * 1000000)' | talk
  {"error": {"code": -32700, "message": "A message cannot be nested more than 64 deep."}, "id": null}
  [1]
  $ printf '{"jsonrpc":"2.0","id":"\xff[","method":"shutdown"}' | talk
  {"error": {"code": -32002, "message": "The first request must be initialize."}, "id": "\ufffd["}
  [1]

After a header that is of no use, the next message is still found.

  $ m='{"jsonrpc":"2.0","id":1,"method":"x"}'
  $ for header in 'Content-Type: text' 'Content-Length: -5' 'Content-Length: 99999999999999999999999' \
  >     'Content-Length: 16777217' 'Content-Length: 37\r\nContent-Type: a/b; charset=latin1' \
  >     'content-length:37\r\nContent-Type: application/vscode-jsonrpc; charset=utf8' 'Content-Length: 38'; do
  >   printf "$header\r\n\r\n$m"
  > done | talk --raw
  {"error": {"code": -32700, "message": "A message needs a Content-Length of at most 16777216."}, "id": null}
  {"error": {"code": -32700, "message": "A message needs a Content-Length of at most 16777216."}, "id": null}
  {"error": {"code": -32700, "message": "A message needs a Content-Length of at most 16777216."}, "id": null}
  {"error": {"code": -32700, "message": "A message needs a Content-Length of at most 16777216."}, "id": null}
  {"error": {"code": -32700, "message": "A message must be in UTF-8."}, "id": null}
  {"error": {"code": -32002, "message": "The first request must be initialize."}, "id": 1}
  [1]

Positions count UTF-16 units, whatever ends the lines. A tab is one unit, and so is a character that the
assembler passes over for having no width.

  $ editor <<'EOF'
  > c = Client()
  > for end in ("\n", "\r\n", "\r"):
  >     c.open("a.s", end.join(["\ufeff     * \u2028", "\U0001F600    GO        B    G\u200bO", "\t       END  GO", ""]))
  >     print(brief([each["range"] for each in c.ask("documentHighlight", 1, 6)]), [d for d in c.problems() if d["severity"] < 3])
  > EOF
  ['1:6-1:8', '1:21-1:24', '2:13-2:15'] []
  ['1:6-1:8', '1:21-1:24', '2:13-2:15'] []
  ['1:6-1:8', '1:21-1:24', '2:13-2:15'] []

Changes apply in order, and may join a CR to an LF. One without a range replaces the whole text.

  $ editor <<'EOF'
  > c = Client().open("a.s", "     GO        H    GO\r*\n               END  GO")
  > c.change({"range": span(1, 0, 1, 999), "text": ""}, {"range": span(1, 20, 9, 0), "text": "\U0001F600OG"},
  >          {"range": span(1, 20, 1, 22), "text": ""})
  > show([d["range"] for d in c.problems()])
  > c.change({"text": "     GO        H    GO\n               END  333\n"})
  > show([d["message"] for d in c.problems()])
  > EOF
  "1:20-1:22"
  "no word mark follows this instruction\nthe processor reads on from position 337 until it finds one; put an instruction or a DCW there"

A document that passes a limit is let go, until its whole text comes again.

  $ editor <<'EOF'
  > c = Client().open("a.s", "\n" * 100_000)
  > c.change({"range": span(0, 0, 5, 0), "text": ""})
  > show(c.problems())
  > c.change({"text": "               END  333"})
  > show(c.problems())
  > EOF
  {"message": "the language server takes no more than 100,000 lines; once the file is within that, close it and open it again", "range": "0:0-0:0", "severity": 1, "source": "asm1401"}
  []

A client that can take less gets plain text, a flat outline, notes within the message, and fixes as commands.

  $ editor <<'EOF'
  > c = Client(capabilities={"workspace": {"applyEdit": True, "didChangeWatchedFiles": {"dynamicRegistration": True}}})
  > show({name: c.offers[name] for name in ("renameProvider", "codeActionProvider", "executeCommandProvider")})
  > c.open("a.s", "     START     MCW  1,AREA#5\n               END  STRAT\n")
  > show(c.problems())
  > show(c.ask("hover", 0, 6))
  > show(c.ask("documentSymbol"))
  > show(c.ask("signatureHelp", 0, 22)["signatures"][0]["parameters"])
  > [command] = c.ask("codeAction", range=EVERYWHERE, context={"diagnostics": []})
  > show(c.request("workspace/executeCommand", **command))
  > show(c.heard)
  > EOF
  {"renameProvider": true, "codeActionProvider": true, "executeCommandProvider": {"commands": ["ispra.applyFix"]}}
  {"message": "'STRAT' is not defined\na.s:1: did you mean 'START'?", "range": "1:20-1:25", "severity": 1, "source": "asm1401"}
  {"contents": {"kind": "plaintext", "value": "START: instruction at 333, 7 positions. An instruction holds this address as 333.\n\nDefined on line 1:\n\n     START     MCW  1,AREA#5"}, "range": "0:5-0:10"}
  {"kind": 12, "location": {"range": "0:5-0:28", "uri": "a.s"}, "name": "START"}
  {"containerName": "START", "kind": 13, "location": {"range": "0:22-0:26", "uri": "a.s"}, "name": "AREA"}
  {"label": "A"}
  {"label": "B"}
  null
  {"id": 1, "jsonrpc": "2.0", "method": "client/registerCapability", "params": {"registrations": [{"id": "macros", "method": "workspace/didChangeWatchedFiles", "registerOptions": {"watchers": [{"globPattern": "**/*.{mac,MAC}"}]}}]}}
  {"id": 2, "jsonrpc": "2.0", "method": "workspace/applyEdit", "params": {"edit": {"changes": {"a.s": [{"newText": "START", "range": "1:20-1:25"}]}}}}
