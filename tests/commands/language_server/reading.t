What the server tells of a sound program. Lines and characters count from 0.

  $ . "$TESTDIR/setup.sh"; cp "$TESTDIR/sum.s" .
  $ editor <<'EOF'
  > c = Client().open("sum.s")
  > show(c.problems())
  > show(c.ask("hover", 3, 28))
  > text = c.ask("hover", 6, 16)["contents"]["value"]
  > print(text.splitlines()[0], "Edit a number for printing" in text)
  > print("Define a constant with a word mark." in c.ask("hover", 9, 16)["contents"]["value"])
  > print(c.ask("hover", 7, 20)["contents"]["value"].startswith("`1`: "), c.ask("hover", 0, 9))
  > EOF
  []
  {"contents": {"kind": "markdown", "value": "`TOTAL`: constant at 367, 5 positions. An instruction holds this address as `367`.\n\nDefined on line 10:\n\n```text\n     TOTAL     DCW  #5\n```"}, "range": "3:27-3:32"}
  Assembled at 350 as `E367456`. True
  True
  True None
  $ editor <<'EOF'
  > c = Client().open("sum.s")
  > show(c.ask("definition", 3, 26))
  > show(c.ask("references", 9, 5, context={"includeDeclaration": False}))
  > show(c.ask("documentHighlight", 4, 20))
  > show(c.ask("documentSymbol"))
  > show(c.ask("foldingRange"))
  > show(c.ask("inlayHint", range=span(8, 0, 10, 0)))
  > types = c.offers["semanticTokensProvider"]["legend"]["tokenTypes"]
  > data = c.ask("semanticTokens/range", range=span(2, 0, 3, 99))["data"]
  > show([[*data[at:at + 3], types[data[at + 3]], data[at + 4]] for at in range(0, len(data), 5)])
  > print(c.ask("semanticTokens/full")["data"][:10])
  > EOF
  {"range": "11:5-11:11", "uri": "sum.s"}
  {"range": "3:27-3:32", "uri": "sum.s"}
  {"range": "6:20-6:25", "uri": "sum.s"}
  {"kind": 2, "range": "4:20-4:24"}
  {"kind": 3, "range": "6:5-6:9"}
  {"kind": 2, "range": "8:20-8:24"}
  {"detail": "instruction at 333, 1 position", "kind": 12, "name": "START", "range": "2:5-5:25", "selectionRange": "2:5-2:10"}
  {"children": [{"detail": "constant at 456, 9 positions", "kind": 13, "name": "EDITED", "range": "6:26-6:32", "selectionRange": "6:26-6:32"}], "detail": "instruction at 350, 7 positions", "kind": 12, "name": "DONE", "range": "6:5-8:24", "selectionRange": "6:5-6:9"}
  {"detail": "constant at 367, 5 positions", "kind": 13, "name": "TOTAL", "range": "9:5-9:22", "selectionRange": "9:5-9:10"}
  {"children": [{"detail": "area at 372, 5 positions", "kind": 8, "name": "AMOUNT", "range": "11:5-11:23", "selectionRange": "11:5-11:11"}], "detail": "area at 368, 80 positions", "kind": 18, "name": "CARD", "range": "10:5-11:23", "selectionRange": "10:5-10:9"}
  {"endLine": 1, "kind": "comment", "startLine": 0}
  {"endLine": 5, "startLine": 2}
  {"endLine": 8, "startLine": 6}
  {"endLine": 11, "startLine": 10}
  {"label": "359: .350", "paddingLeft": true, "position": {"character": 24, "line": 8}}
  {"label": "363-367", "paddingLeft": true, "position": {"character": 22, "line": 9}}
  [2, 5, 5, "function", 1]
  [0, 10, 1, "keyword", 0]
  [0, 24, 9, "comment", 0]
  [1, 15, 1, "keyword", 0]
  [0, 5, 6, "variable", 0]
  [0, 6, 1, "operator", 0]
  [0, 1, 5, "variable", 0]
  [0, 12, 10, "comment", 0]
  [0, 5, 16, 0, 0, 1, 5, 24, 0, 0]

Completion and signature help go by the field. Each trial is a line of its own, with the cursor at the bar.

  $ cat > trials.py <<'EOF'
  > from client import *
  > def trials(name, text, *lines):
  >     c = Client()
  >     for line in lines:
  >         c.open(name, line.replace("|", "") + "\n" + text)
  >         items = c.ask("completion", 0, line.index("|"))
  >         labels = [item["label"] for item in items]
  >         offered = "operations" if "MCW" in map(str.upper, labels) else "d" if "1" in labels else " ".join(labels)
  >         form = c.ask("signatureHelp", 0, line.index("|"))
  >         if form and line.split()[0].upper() not in ("B", "ENT"):
  >             signature = form["signatures"][form["activeSignature"]]
  >             form = signature["label"][slice(*signature["parameters"][form["activeParameter"]]["label"])]
  >         else:
  >             form = ""
  >         print(f"{line!r:44}[{offered}]", brief(items[0]["textEdit"]["range"]) if items else "", form, end=".\n")
  > EOF
  $ editor <<'EOF'
  > from trials import trials
  > trials("a.s", Path("sum.s").read_text().replace("DONE      MCE", "          MCE"),
  >        "     D|", "               |", "               MC|", "               MCW  |", "               MCW  TOTAL,am|",
  >        "               A    TOTAL+|", "               A    TOTAL,TOTAL  |", "               MCW  @A,|",
  >        "               CC   |", "               B    |", "               ENT  |", "     * A|")
  > trials("a.s", "go r\n a one,one\n b go\none dcw 1\n end go\n", " mc|", " mcw |", " mcw one,o|")
  > trials("a.sps", "go h go\n1 one dcw * 1\n end go\n", " mc|", " mcw one o|", " cc |")
  > trials("a.sps", "       GO    H  GO\n     01ONE   DCW*      1\n             ENDGO\n",
  >        "             M|", "             MCW|", "             MCWONE        O|", "             CC                       |")
  > EOF
  '     D|'                                   [DONE] 0:5-0:6 .
  '               |'                          [operations] 0:15-0:15 .
  '               MC|'                        [operations] 0:15-0:17 .
  '               MCW  |'                     [AMOUNT TOTAL EDITED CARD START] 0:20-0:20 A.
  '               MCW  TOTAL,am|'             [total amount edited card start] 0:26-0:28 B.
  '               A    TOTAL+|'               [X1 X2 X3] 0:26-0:26 A.
  '               A    TOTAL,TOTAL  |'        []  .
  '               MCW  @A,|'                  []  .
  '               CC   |'                     [d] 0:20-0:20 d.
  '               B    |'                     [START AMOUNT TOTAL EDITED CARD] 0:20-0:20 .
  '               ENT  |'                     [AUTOCODER SPS] 0:20-0:20 .
  '     * A|'                                 []  .
  ' mc|'                                      [operations] 0:1-0:3 .
  ' mcw |'                                    [one go] 0:5-0:5 A.
  ' mcw one,o|'                               [one go] 0:9-0:10 B.
  ' mc|'                                      [operations] 0:1-0:3 .
  ' mcw one o|'                               [one go] 0:9-0:10 B.
  ' cc |'                                     [d] 0:4-0:4 d.
  '             M|'                           [operations] 0:13-0:14 .
  '             MCW|'                         [ONE GO] 0:16-0:16 A.
  '             MCWONE        O|'             [ONE GO] 0:27-0:28 B.
  '             CC                       |'   [d] 0:38-0:38 d.

Macros are found as asm1401 finds them, but an open file comes before its saved text. A macro's own file has no
diagnostics: its faults show at the calls. Its text cannot close the fence that a hover puts round it.

  $ mkdir 'my lib%'; printf '%s\n' '               HEADR' '     * ``` <b>' '     )00       CS   )01' > 'my lib%/wipe.mac'
  $ editor <<'EOF'
  > c = Client("-I", str(Path("my lib%").absolute())).open("a.s", "     GO        WIPE 332\n               H    GO\n               DCW  #1\n               END  GO\n")
  > show(c.problems())
  > print(c.ask("hover", 0, 16)["contents"]["value"].replace("\n\n", "\n"))
  > show(c.ask("definition", 0, 16))
  > print([item["label"] for item in c.ask("completion", 1, 15) if item["detail"] == "macro"])
  > c.open("my lib%/wipe.mac", "     )00       CS   )02\n")
  > show(c.problems())
  > show(c.problems("a.s"))
  > c.close()
  > show(c.problems("a.s"))
  > Path("my lib%/wipe.mac").unlink()
  > c.notify("workspace/didChangeWatchedFiles", changes=[{"uri": c.uri, "type": 3}])
  > show(c.problems("a.s")[0]["message"])
  > c.open("wipe.mac", "     )00       CS   )01\n")
  > show(c.problems("a.s"))
  > EOF
  []
  With `wipe.mac`, this line becomes:
  ````text
       * ``` <b>
       GO        CS   332
  ````
  {"range": "0:0-0:0", "uri": "my%20lib%25/wipe.mac"}
  ['WIPE']
  []
  {"message": "WIPE needs parameter 2", "range": "0:15-0:19", "relatedInformation": [{"location": {"range": "0:20-0:23", "uri": "my%20lib%25/wipe.mac"}, "message": "it is used here"}], "severity": 1, "source": "asm1401"}
  []
  "unknown operation 'WIPE'\na macro would be WIPE.mac, beside the source or in a folder given with -I"
  []

A warning has its name as its code. An editor can say that a buffer without a file is in SPS.

  $ editor <<'EOF'
  > c = Client().open("untitled:1", "       GO    H  GO\n             ENDGO\n", language="sps")
  > show(c.problems())
  > EOF
  {"code": "word-mark", "message": "no word mark follows this instruction\nthe processor reads on from position 337 until it finds one; put an instruction or a DCW there", "range": "0:13-0:18", "severity": 2, "source": "asm1401"}
