A document is for the 1410 if the server is asm1410, or if the editor says so. One server takes both kinds.

  $ . "$TESTDIR/setup.sh"; cp "$TESTDIR/sum.s" "$TESTDIR/../asm1410/stock.s" .
  $ editor <<'EOF'
  > print(Client(program="asm1410").open("stock.s").problems())
  > c = Client()
  > print(c.open("stock.s", language="autocoder1410").problems(), c.open("sum.s").problems())
  > print(len(Client().open("stock.s").problems()) > 5)
  > EOF
  []
  [] []
  True

It knows the 1410's mnemonics, addresses and index registers.

  $ editor <<'EOF'
  > c = Client(program="asm1410").open("stock.s")
  > print(c.ask("hover", 12, 16)["contents"]["value"].splitlines()[0])
  > print(c.ask("hover", 18, 22)["contents"]["value"].splitlines()[0])
  > show(c.ask("signatureHelp", 7, 22)["signatures"][0]["label"])
  > show(c.ask("inlayHint", range=span(7, 0, 7, 99)))
  > def offers(*place):
  >     found = c.ask("completion", *place)
  >     return {each["label"] for each in (found["items"] if isinstance(found, dict) else found)}
  > print(sorted(offers(12, 15) & {"MCW", "MLCWA", "NOPWM", "ENT"}), "X15" in offers(12, 30))
  > EOF
  Assembled at 542 as `D0068000761T`.
  `GOODBYE`: constant at 659, 11 positions. An instruction holds this address as `00659`.
  "R n,B"
  {"label": "500: M%1000671R", "paddingLeft": true, "position": {"character": 51, "line": 7}}
  ['MLCWA', 'NOPWM'] True

A new name keeps its column, and any suffix that it chooses. A quick fix gives the 1410's mnemonic.

  $ editor <<'EOF'
  > source = """\
  >      ROW       EQU  X2
  >      START     WCP  A$TEXT
  >                MCW  A$TEXT+ROW,700
  >                SFX  A
  >       TEXT     DCW  @HI@,G
  >                END  $START
  > """
  > c = Client(program="asm1410").open("a.s", source)
  > problem, = c.problems()
  > fix, = c.ask("codeAction", range=problem["range"], context={"diagnostics": [problem]})
  > c.apply(fix["edit"]["changes"][c.uri])
  > for place, name in ((4, 6), "GREETING"), ((0, 5), "STEP"), ((1, 5), "GO"):
  >     c.apply(c.ask("rename", *place, newName=name)["changes"][c.uri])
  > print(c.text, problem["source"], c.problems())
  > show(c.ask("rename", 0, 5, newName="X4"))
  > EOF
       STEP      EQU  X2
       GO        WCP  A$GREETING
                 MLC  A$GREETING+STEP,700
                 SFX  A
        GREETING DCW  @HI@,G
                 END  $GO
   asm1410 []
  {"code": -32803, "message": "X4 is the name of an index register."}
