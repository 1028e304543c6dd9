A loader that asm1401 does not write is run, and every command sees what it loads.

  $ cp "$ROOT"/tests/cases/read-back/other-loader-read-back/own.cd .
  $ (cat own.cd; echo DATA) | deck1401 disassemble - | tee own.s
  <stdin>:5: note: loading ends before this card; any data or overlays from here on are left out
                 JOB  DISASSEMBLED BY DECK1401
                 CTL  6611
                 ORG  400
  400  I400      MCW  F421,210
  407            W
  408  I408      H    I408
  412  F421      DCW  @SORTED OUT@
                 END  I400
  $ asm1401 own.s -o again.cd && deck1401 compare own.cd again.cd
  own.cd and again.cd load the same storage
  $ deck1401 list --storage own.cd | tail -2
      400  M4212102.408SORTED OUT
           1      11   1

A loader that is cut short, or that goes wrong, says where.

  $ head -2 own.cd | deck1401 disassemble - | tail -1
  <stdin>:2: warning: the loader ends without starting a program
                 END
  $ sed 's/^N/J/' own.cd > bad.cd; deck1401 disassemble bad.cd
  bad.cd:3: error: with this card, the loader stops the machine at position 1: the character is not an op code
  [2]
  $ deck1401 info bad.cd | tail -2
    loader:       its own; after 3 cards it stops the machine at position 1: the character is not an op code
    other cards:  from line 4
  $ echo ,008015N000000B008 | deck1401 disassemble -
  <stdin>:1: error: with this card, the loader has read nothing for 2,000,000 storage cycles
  [2]

A program with no loader is shown where it stands.

  $ deck1401 disassemble "$ROOT"/tests/cases/read-back/advice-for-a-tape/own.tobj 2>&1 | sed 's/.*tobj: //'
  warning: the program runs in positions 1-80, where a loader would run, so this source is only for reading
                 JOB  DISASSEMBLED BY DECK1401
                 CTL  6611
                 ORG  1
  1              CS   299
  5              MCW  F18,F205
  12   I12       W
  13             H
  14   F18       DCW  @HELLO@
  19             DCW  @ }@
                 ORG  201
  201  F205      DC   @HELLO@
                 END  I12

When a loader of its own takes the usual load cards, the overlays after the first are found too.

  $ card() { printf '%-39s%s\n' "$1" "$2"; }
  $ { printf '%-67s1040\n' ,008015,022029,036040,047054,061068N000,001072B068
  >   card 1040 L004403,040040,040040,0400401040
  >   card '' 'B400   ,076076,076076,0760761040'
  >   card 2.500 L005504,501076,076076,0760761040
  >   card '' /500080; } > two.cd
  $ deck1401 info two.cd | tail -n +3
    loader:       its own, which reads 3 cards for the first overlay
    overlays:     2
    loads:        9 positions: 400-403, 500-504
    entry point:  500
  $ tail -n +2 two.cd | deck1401 disassemble - | grep -e XFR -e END
                 XFR  I400
                 END  I500
