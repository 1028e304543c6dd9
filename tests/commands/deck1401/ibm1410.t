The 1410's decks and tapes are known as such.

  $ cat > morning.s <<'END'
  >                JOB  GREETING                                               HELLO
  >      START     W    LINE
  >                BA1  *+1
  >                MLCS LINE+X15,20000
  >                H    START
  >       LINE     DCW  @GOOD MORNING.@,G
  >                END  START
  > END
  $ asm1410 -Wnone morning.s -t morning.tap -o morning.cd
  $ deck1401 info morning.s morning.cd morning.tap
  morning.s: source, 7 lines
    machine:      1410
    encoding:     pierce-a
  morning.cd: deck, 8 cards
    machine:      1410
    encoding:     pierce-a
    loader:       Ispra's, clearing 10,000 positions
    name:         HELLO
    loads:        49 positions: 500-548
    entry point:  500
  morning.tap: tape, 8 records and 1 tape mark
    machine:      1410
    container:    SIMH
    records:      80 frames
    loader:       Ispra's, clearing 10,000 positions
    name:         HELLO
    loads:        49 positions: 500-548
    entry point:  500
  $ deck1401 list --storage morning.cd
           0.........10........20........30........40........50........60........70........80........90........
      500  M%2000535WR00517}D00EC5200003.00500GOOD MORNING.}
           1         1      1           1     1            1
  $ deck1401 disassemble morning.tap | tee again.s
                 JOB  DISASSEMBLED BY DECK1401                               HELLO
                 CTL  11
                 ORG  500
  500  I500      W    L535
  510            BA1  I517
  517  I517      MLCS L535&X15,20000
  529            H    I500
  535   L535     DCW  @GOOD MORNING.@
  548            DCW  @}@
                 END  I500
  $ asm1410 -Wnone again.s && deck1401 compare morning.cd again.cd
  morning.cd and again.cd load the same storage

So are its other forms, and a deck that was copied to tape.

  $ deck1401 convert morning.cd -o form.cbn
  $ deck1401 convert morning.cd --output-charset simh-old -o old.cd
  $ deck1401 convert morning.cd -o copy.tap
  $ deck1401 convert morning.tap -o text.txt
  $ gzip -k morning.cd
  $ for file in form.cbn old.cd copy.tap text.txt morning.cd.gz; do deck1401 compare morning.cd $file 2>&1 | tail -1; done
  morning.cd and form.cbn load the same storage
  morning.cd and old.cd load the same storage
  morning.cd and copy.tap load the same storage
  morning.cd and text.txt load the same storage
  morning.cd and morning.cd.gz load the same storage

A difference shows, above the 1401's top position too, and so does another machine.

  $ printf '               ORG  20000\n     GO        H    GO\n               DCW  @%s@\n               END  GO\n' A > a.s
  $ sed s/@A@/@B@/ a.s > b.s; asm1410 a.s; asm1410 b.s
  $ deck1401 compare a.cd b.cd | tail -5
  position 20006
        <  A
           1
        >  B
           1
  $ deck1401 compare a.cd "$TESTDIR"/hello.cd | tail -3
  machine
        <  1410
        >  1401

Another loader is run. This one reads two cards into place, and the program reads a card of data before it halts.

  $ cat > own.cd <<'END'
  > ~L%1001000$~R000012~R00025}~L%1001100$~R000252~R00049}~J01000 ~.
  > ~M%1002000$~R010002~R01024}~J01100 ~.
  > ~D0200001119C~.01000~ ~X
  > DATA
  > END
  $ deck1401 info own.cd
  own.cd: deck, 4 cards
    machine:      1410
    encoding:     pierce-a
    loader:       its own, which reads 3 cards
    loads:        151 positions: 1000-1074, 1100-1175
    entry point:  1000
    other cards:  from line 4
  $ deck1401 disassemble own.cd | grep -v 'DC'
  own.cd:4: note: loading ends before this card; any data or overlays from here on are left out
                 JOB  DISASSEMBLED BY DECK1401
                 CTL  55
                 ORG  1000
  1000 I1000     MU   %10,2000,$
  1010           BCB1 I1000
  1017           BA1  I1024
  1024 I1024     B    I1100
                 ORG  1100
  1100 I1100     MLC  2000,L1119
  1112           H    I1000
                 END  I1000

A loader that carries out an end card gives the start that the card names.

  $ cat > ended.cd <<'END'
  > ~L%1001000$~R000012~R00025}~L%1000100$~R000252~R00049}~J00100 ~.
  > ~N~.01000~.
  > ~J01001 ~.
  > END
  $ deck1401 info ended.cd | tail -3
    loader:       its own, which reads 3 cards
    loads:        77 positions: 1000-1076
    entry point:  1001

But a program may start with a branch.

  $ sed '2s/.*/~J01008 ~N~.01000~./; 3s/01001/01000/' ended.cd | deck1401 info - | tail -2
    loads:        76 positions: 1000-1075
    entry point:  1000

One card may be the whole program, and a loader may fail.

  $ echo '~A0002000021~.00001~1~2' > alone.cd
  $ echo '~R00008}~D9999900100C~.' > failing.cd
  $ deck1401 info alone.cd failing.cd | grep -v 'machine:\|encoding:'
  alone.cd: deck, 1 card
    loader:       none; the program runs where it is read
    loads:        76 positions: 1-76
    entry point:  1
  failing.cd: deck, 1 card
    loader:       its own; after 1 card it stops the machine at position 00008: the A field is at 99999, and storage ends at 79999
