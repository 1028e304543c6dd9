A source gives the same deck in every layout, and formatting brings it back. An indented label stays indented.

  $ python3 "$TESTDIR"/../asm1401/retype.py --assembler asm1410 "$TESTDIR"/stock.s
  0 differ
  $ printf 'START WCP TEXT\nH START\n TEXT DCW @HI@,G\nEND START\n' | asm1410 --format -
       START     WCP  TEXT
                 H    START
        TEXT     DCW  @HI@,G
                 END  START
