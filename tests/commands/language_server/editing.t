Quick fixes, taken one after another until none is left.

  $ . "$TESTDIR/setup.sh"; cp "$TESTDIR/sum.s" .
  $ cat > mend.py <<'EOF'
  > from client import *
  > def mend(name, *lines, end="\n"):
  >     c = Client().open(name, end.join(lines))
  >     while actions := c.ask("codeAction", range=EVERYWHERE, context={"diagnostics": []}):
  >         print(actions[0]["title"])
  >         c.apply(actions[0]["edit"]["changes"][c.uri])
  >     print(*("|" + line.replace("\t", "<tab>") for line in c.text.split(end)), sep="\n")
  >     show([each["message"] for each in c.problems() if each["severity"] < 3])
  > EOF
  $ editor <<'EOF'
  > from mend import mend
  > mend("a.s", "     START     MOVE TOTL,200           REMARK",
  >      "              A    TOTAL,TOTAL",
  >      "               B      LATE",
  >      "      LATE     W",
  >      "                    CS   332",
  >      "               H    START",
  >      *["               NOP  START"] * 7,
  >      "     TOTAL     DCW    #5", "", end="\r\n")
  > EOF
  Change 'MOVE' to 'MCW'
  Change 'TOTL' to 'TOTAL'
  Move 'A' to column 16
  Move 'LATE' to column 21
  Put the fields in their columns
  Move 'CS' to column 16
  Move '#5' to column 21
  Add END START
  |     START     MCW  TOTAL,200          REMARK
  |               A    TOTAL,TOTAL
  |               B    LATE
  |     LATE      W
  |               CS   332
  |               H    START
  |               NOP  START
  |               NOP  START
  |               NOP  START
  |               NOP  START
  |               NOP  START
  |               NOP  START
  |               NOP  START
  |     TOTAL     DCW  #5
  |               END  START
  |
  []
  $ editor <<'EOF'
  > from mend import mend
  > mend("a.sps", "       START MWCTOTAL      0200",
  >      "             A  TOTL  -  1 TOTAL",
  >      "             A   TOTAL     TOTAL",
  >      "        NEXT CC                        J",
  >      "             H  START",
  >      *["             MCWTOTAL      0200"] * 7,
  >      "     02TOTAL DCW*     00")
  > EOF
  Change 'MWC' to 'MCW'
  Change 'TOTL' to 'TOTAL'
  Move 'TOTAL' to column 17
  Move 'NEXT' to column 8
  Move 'J' to column 39
  Move '00' to column 24
  Add END START
  |       START MCWTOTAL      0200
  |             A  TOTAL -  1 TOTAL
  |             A  TOTAL      TOTAL
  |       NEXT  CC                       J
  |             H  START
  |             MCWTOTAL      0200
  |             MCWTOTAL      0200
  |             MCWTOTAL      0200
  |             MCWTOTAL      0200
  |             MCWTOTAL      0200
  |             MCWTOTAL      0200
  |             MCWTOTAL      0200
  |     02TOTAL DCW*      00
  |             ENDSTART
  []
  $ editor <<'EOF'
  > from mend import mend
  > mend("a.s", "start\tr", "\tmcw\ttotl,200", "\th\tstart", "total\tdcw\t#5")
  > mend("a.sps", "start mcw totl 0200", " h start", "2 total dcw * 00")
  > mend("a.s", "               H    333", "               DCW  #1", "               END")
  > EOF
  Change 'totl' to 'total'
  Add END START
  |start<tab>r
  |<tab>mcw<tab>total,200
  |<tab>h<tab>start
  |total<tab>dcw<tab>#5
  |<tab>end start
  []
  Change 'totl' to 'total'
  Add END START
  |start mcw total 0200
  | h start
  |2 total dcw * 00
  | end start
  []
  Give END the operand 333
  |               H    333
  |               DCW  #1
  |               END  333
  []

A rename keeps the fields after the name in their columns, in any layout.

  $ cat > renaming.py <<'EOF'
  > from client import *
  > def rename(c, line, character, name):
  >     result = c.ask("rename", line, character, newName=name)
  >     if "changes" not in result:
  >         return print(result["code"], result["message"])
  >     after = edited(c.text, result["changes"][c.uri])
  >     for old, new in zip(c.text.splitlines(), after.splitlines()):
  >         if old != new:
  >             print("|" + new.replace("\t", "<tab>"))
  > EOF
  $ editor <<'EOF'
  > from renaming import rename
  > c = Client().open("sum.s")
  > show([c.ask("prepareRename", 3, 29), c.ask("prepareRename", 3, 15)])
  > rename(c, 3, 29, "T")
  > rename(c, 3, 29, "GRANDTOTAL")
  > rename(c.open("a.s", "     GO        MCW  GO,@A   B@   TEXT\n               BCE  GO,GO,     BLANK\n               END  GO"), 0, 5, "AGAIN")
  > rename(c.open("a.sps", "       LONGERA  LONGER+  3 LONGER      REMARK\n             ENDLONGER"), 0, 7, "AB")
  > rename(c.open("a.s", "go\th\tgo\tstop\n\tend\tgo"), 0, 0, "beginning")
  > rename(c.open("a.s", "               SFX  Q\n     GO        B    GO\n               SFX\n               END  GO___Q"), 1, 5, "RUN")
  > EOF
  "3:27-3:32"
  null
  |               A    AMOUNT,T           KEEP COUNT
  |     DONE      MCE  T,EDITED#9
  |     T         DCW  #5
  |               A    AMOUNT,GRANDTOTAL  KEEP COUNT
  |     DONE      MCE  GRANDTOTAL,EDITED#9
  |     GRANDTOTALDCW  #5
  |     AGAIN     MCW  AGAIN,@A   B@  TEXT
  |               BCE  AGAIN,AGAIN,   BLANK
  |               END  AGAIN
  |       AB    A  AB    +  3 AB          REMARK
  |             ENDAB
  |beginning<tab>h<tab>beginning<tab>stop
  |<tab>end<tab>beginning
  |     RUN       B    RUN
  |               END  RUN__Q

It refuses a name that is none, one that clashes, and one that would change the program.

  $ editor <<'EOF'
  > from renaming import rename
  > c = Client().open("sum.s")
  > for name in ("", "1ST", "A B", "ELEVENCHARS", "done", "AMOUNT2"):
  >     rename(c, 3, 29, name)
  > rename(c, 0, 9, "NEW")
  > rename(c.open("a.sps", "       GO    H  GO\n             ENDGO"), 0, 7, "SEVENCH")
  > c.open("leave.mac", "     INNER     B    GO\n")
  > c.open("a.s", "     GO        LEAVE\n               B    INNER\n               END  GO")
  > rename(c, 0, 5, "RUN")
  > rename(c, 1, 20, "RUN")
  > EOF
  -32803 A label starts with a letter, and has no blank, comma, sign or # in it.
  -32803 A label starts with a letter, and has no blank, comma, sign or # in it.
  -32803 A label starts with a letter, and has no blank, comma, sign or # in it.
  -32803 A label has at most 10 characters.
  -32803 There is already a label DONE on line 7.
  -32803 AMOUNT2 would clash with AMOUNT on line 12, because IBM's assembler reads only six characters.
  -32803 There is no label here.
  -32803 A label in SPS has at most 6 characters.
  -32803 That would make an error on line 1: 'GO' is not defined.
  -32803 INNER cannot be renamed, because a macro defines it.

Formatting gives what asm1401 --format does, in few edits or in one, and then has nothing to change.

  $ editor <<'EOF'
  > c = Client()
  > for count in (1, 1200):
  >     Path("free.s").write_bytes(b"go r\r\n" + b" mcw 80,280\r\n" * count + b" h go\r\n end go")
  >     c.open("free.s", Path("free.s").read_bytes().decode())
  >     edits = c.ask("formatting", options={"tabSize": 8, "insertSpaces": True})
  >     c.apply(edits)
  >     wanted = subprocess.run(["asm1401", "--format", "free.s"], capture_output=True).stdout.decode()
  >     print(len(edits), c.text.rstrip() == wanted.rstrip(), c.ask("formatting", options={}))
  > EOF
  4 True []
  1 True []
