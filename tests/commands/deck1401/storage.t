  $ cp "$TESTDIR"/*.cd .

The storage that a deck loads, with its word marks.

  $ deck1401 list --storage hello.cd
           0.........10........20........30........40........50........60........70........80........90........
      300                                   /332/M3622142.346GOOD MORNING.
                                            1   11      11   1

Memory cards are listed as storage, and markers by name.

  $ deck1401 list punched.cd | tail -n 9
       35  Z
       36  (pocket marker 8)
       37  (MEMORY marker)
  2 memory cards, positions 0-159
           0.........10........20........30........40........50........60........70........80........90........
        0  A
           1
      100  M2.N
           1111

Decks are compared by what they load, not by how they are punched.

  $ set -o pipefail
  $ sed 's/HELLO$/OTHER/' hello.cd > renamed.cd
  $ deck1401 compare hello.cd renamed.cd
  hello.cd and renamed.cd load the same storage
  $ sed 's/MORNING/EVENING/; s|/333080|/337080|' hello.cd > evening.cd
  $ deck1401 compare hello.cd evening.cd | sed 1,2d
  positions 355-357
        <  MOR
        >  EVE
  entry point
        <  333
        >  337
  [1]
  $ sed 's/TWO/TOO/' overlays.cd | deck1401 compare overlays.cd - | sed 1,2d
  after overlay 2
  position 372
        <  W
        >  O
  [1]

A disassembly has each statement's address on the left, and labels that spell their values.

  $ deck1401 disassemble hello.cd
                 JOB  DISASSEMBLED BY DECK1401                               HELLO
                 CTL  6611
                 ORG  333
  333  I333      CS   332
  337            CS
  338            MCW  F362,214
  345            W
  346  I346      H    I346
  350  F362      DCW  @GOOD MORNING.@
                 END  I333
  $ deck1401 disassemble punched.cd
  punched.cd: warning: positions 0-80 are left out, because a loader runs there; deck1401 list --storage shows them
                 JOB  DISASSEMBLED BY DECK1401
                 CTL  6111
                 ORG  100
  100            DCW  @M@
  101            DCW  2
  102            DCW  @.@
  103            DCW  @N@
                 END

A deck that is cut short, or that loads nothing, says so.

  $ head -4 hello.cd | deck1401 disassemble - | tail -n 1
  <stdin>: warning: the program has no end card
                 END
  $ echo DATA | deck1401 disassemble -
  <stdin>: error: it loads no program: it has neither a loader nor memory cards
  [2]
