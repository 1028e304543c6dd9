A deck, a tape, a listing and a map. The deck and the tape both run.

  $ cp "$TESTDIR"/stock.s .; printf 'BOLTS\nNUTS\n' > parts.cd
  $ asm1410 stock.s -t stock.p7b -l stock.lst --symbols stock.json
  $ sim1410 -q stock.cd parts.cd
  BOLTS
  NUTS
  CARDS         2
  THAT IS ALL
  $ sim1410 -q --tape 0=stock.p7b --load tape parts.cd
  BOLTS
  NUTS
  CARDS         2
  THAT IS ALL
  $ sed -n '9,13p;31,39p' stock.lst
     5         * Lists each card, and then how many there were.
     6         COUNT      EQU   X3                                                          00039  00039
     7         35         DCW   00000                                                    5  00039                            7
     8         START      R     0,CARD             Read a card.                         10  00500  M %10 00671 R             8
     9                    BCB1  START                                                    7  00510  R 00500 2                 8
    27          GOODBYE   DCW   @THAT IS ALL@,G                                         12  00659                           11
    28         CARD       DA    1X80,G                                                      00671  00751                    11
    29         NAME             1,10                                                        00680                   FIELD
    30         LINE       DA    1X132,G                                                     00752  00884                    12
                          DCW   +1                                                       1  00885                   LIT     13
                          DCW   @CARDS     @                                            10  00895                   LIT     13
    31                    END   START                                                              00500
  
  no errors; 14 cards
  $ grep -E 'version|machine|"GOODBYE"' stock.json
   "version": 1,
   "machine": "1410",
    {"address":659,"index":0,"kind":"constant","leftmost":true,"length":11,"name":"GOODBYE"},

The options for listings and literals are those of asm1401, and the others are refused with a reason.

  $ asm1410 stock.s -o long.cd -l - | grep -c ' PAGE '
  2
  $ asm1410 stock.s -o long.cd -l - -p 24 | grep -c ' PAGE '
  3
  $ printf '%15s%s\n' '' 'C    +1234567890,+1234567890' '' 'END  500' > twice.s
  $ asm1410 twice.s -o - | grep -o 123456789 | wc -l
  2
  $ asm1410 twice.s -o - -L | grep -o 123456789 | wc -l
  1
  $ asm1410 --language sps stock.s
  asm1410: error: there is no --language, since the 1410 has only Autocoder; asm1401 assembles SPS
  Try 'asm1410 --help'.
  [2]

The loader is six cards, which can be left out.

  $ asm1410 --loader none stock.s -o - | cut -c 1-40,73-
  ~00035~00005~00000                      001STOCK
  ~00500~00054~M%1000671R~R005002~R005688~002STOCK
  ~00554~00054~J00621 ~J00500 ~D0089500761003STOCK
  ~00608~00051~R00615}~.00615~G00657B~M%20004STOCK
  ~00659~00013~THAT IS ALL~}~             005STOCK
  ~00751~00002~}~                         006STOCK
  ~00884~00012~}~A~CARDS                  007STOCK
  E~J00500 ~.END                          008STOCK
  $ asm1410 --loader none stock.s -t stock.tap
  asm1410: error: a tape always has the loader, so --tape cannot go with --loader none
  Try 'asm1410 --help'.
  [2]

An old deck is replaced, but not one that has data after it.

  $ asm1410 stock.s
  $ cat parts.cd >> stock.cd; asm1410 stock.s
  stock.cd: error: this file holds an object deck with other cards behind it, so the deck does not replace it; name the deck with -o
  [2]
  $ asm1410 -o - stock.cd
  stock.cd: error: this is an object deck, not a source; sim1410 runs it, and deck1401 disassemble makes a source of it
  [1]

An overlay returns to the loader, even with the interlock set.

  $ cat > parts.s <<'EOF'
  > FIRST  WCP  TEXT
  >        OVLAY
  >  TEXT  DCW  @FIRST@,G
  >        EX   FIRST
  >        ORG  600
  > SECOND WCP  TEXT
  >        BCB1 SECOND
  >        H    SECOND
  >        ORG  TEXT
  >        DCW  @AGAIN@
  >        END  SECOND
  > EOF
  $ sim1410 -q parts.s
  parts.s:1:1: note: reading this file as Autocoder in free form, word by word
  FIRST
  AGAIN
