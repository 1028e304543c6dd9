Each file that is named as a deck is recognised, and put where it belongs.

  $ . "$TESTDIR/setup.sh"
  $ program list <<'END'
  > START SW   1
  > LOOP  R
  > -     MCW  80,280
  > -     W
  > -     BLC  DONE
  > -     B    LOOP
  > DONE  H    DONE
  > -     NOP
  > -     END  START
  > END
  $ program hello <<'END'
  > START MCW  @HELLO@,205
  > -     W
  > DONE  H    DONE
  > -     END  START
  > END
  $ asm1401 list.s -o list.cd -t list.tap; asm1401 hello.s -o hello.cd -t hello.tap; echo ONE > one.cd

A source is known by its content too, even from a pipe or compressed.

  $ cp hello.s hello.txt; gzip -k hello.s
  $ sim1401 -q hello.txt; cat hello.s | sim1401 -q -; sim1401 -q hello.s.gz; sim1401 -q /dev/null hello.s
  HELLO
  HELLO
  HELLO
  HELLO

So is one as a web page shows it, in a job with its data too.

  $ sed -E 's/ +/ /g; s/^ (START|LOOP|DONE) /\1 /' list.s > posted
  $ sim1401 -q posted one.cd 2> /dev/null
  ONE
  $ cat posted one.cd | sim1401 -q --control AU - 2> /dev/null | head -1
  ONE

Behind a deck or a tape, a source is data. Behind another source it is assembled if its name says so.

  $ sim1401 -q list.cd hello.s | tail -1; sim1401 -q list.tap hello.s | tail -1; sim1401 -q list.s hello.txt | tail -1
                 END  START
                 END  START
                 END  START
  $ sim1401 list.s hello.s 2>&1 | grep note
  hello.s: note: this source was assembled too, and its deck put behind the first program; give it as - < hello.s to have it read as cards, or --control AU to run each in turn
  $ sim1401 -q list.s - < hello.s | tail -1
                 END  START
  $ sim1401 -q --control AU hello.txt hello.s hello.txt | grep -c '^HELLO'
  3

A tape that comes first is loaded from unit 1, whatever its container, and in a job too.

  $ deck1401 convert list.tap -o list.p7b; deck1401 convert list.tap -o list.tobj; cp list.tap reel; gzip -k list.tap
  $ for tape in list.tap list.p7b list.tobj reel list.tap.gz; do sim1401 -q $tape one.cd; done
  ONE
  ONE
  ONE
  ONE
  ONE
  $ cat list.tap | sim1401 -q - one.cd; sim1401 -q --load tape list.tap one.cd
  ONE
  ONE
  $ for card in A AT1; do sim1401 -q --model 1401 --control $card list.tap one.cd | head -1; done
  ONE
  ONE
  $ sim1401 list.tap --tape 1=hello.tap
  sim1401: error: list.tap is a tape, which can be loaded only from unit 1, and that has another; --tape N=list.tap chooses the unit, and --write-tape lets it be written
  Try 'sim1401 --help'.
  [2]
  $ sim1401 list.tap --write-tape 2=list.tap
  sim1401: error: list.tap cannot be both a deck and tape 2
  Try 'sim1401 --help'.
  [2]

A tape of cards has no word marks to load itself with.

  $ deck1401 convert hello.cd -o cards.tap
  $ sim1401 -q cards.tap 2>&1 | tail -2
    likely       the tape does not start with a loader
    try          deck1401 convert TAPE -o deck.cd, if its records are cards, and run that deck
  $ deck1401 convert cards.tap -o deck.cd; sim1401 -q deck.cd
  HELLO

Any other tape or pack goes on the first free unit.

  $ program tape <<'END'
  > START RT   2,201
  > -     W
  > DONE  H    DONE
  > -     NOP
  > -     END  START
  > END
  $ deck1401 convert one.cd -o 'my one.tap'
  $ sim1401 tape.s 'my one.tap' --scratch-tape 1 2>&1 | head -2 | cut -c1-150 | tr -s ' '
  my one.tap: note: this is a tape, so it is mounted on unit 2, read-only; --tape N='my one.tap' chooses the unit, and --write-tape lets it be written
  ONE }
  $ echo KEPT | sim1401 -q "$TESTDIR/../devices/sector.s" - --sense B --write-disk 1=kept.dsk > /dev/null
  $ sim1401 hello.s kept.dsk 2>&1 | head -1
  kept.dsk: note: this is a disk pack, so it is mounted on drive 0, read-only; --disk N=kept.dsk chooses the unit, and --write-disk lets it be written
  $ sim1401 kept.dsk
  kept.dsk: note: this is a disk pack, so it is mounted on drive 0, read-only; --disk N=kept.dsk chooses the unit, and --write-disk lets it be written
  sim1401: error: kept.dsk is a disk pack, which cannot be loaded; name a deck or a source to run with it
  Try 'sim1401 --help'.
  [2]

A carriage tape goes into the printer. Data that only looks like one stays in the hopper.

  $ printf '1,0\n(3)\n' > form.cct; cp form.cct form.cd
  $ sim1401 hello.s form.cct 2>&1 | head -1
  form.cct: note: this is a carriage tape, so it is put in the printer
  $ sim1401 -q list.s form.cd --chain h
  1,0
  (3)

A job is run as one. Its deck alone is still a deck.

  $ { echo A; cat list.cd one.cd; } > first
  $ sim1401 -q first --model 1401 | head -3
  ONE
  
  1401 HALT
  $ sim1401 first --sense B 2>&1 | head -1
  sim1401: error: a job takes no --sense; put the letters A to G on its control card
  $ { cat list.cd; echo '//////THE NEXT CARD WOULD HAVE BEEN PHYSICALLY LAST IN THE 1401 INPUT.'; } > marked.cd
  $ sim1401 -q marked.cd | cut -c1-20
  //////THE NEXT CARD 

What holds no program is refused by what it is. A deck may have any name.

  $ printf 'PAGE 1\n\fPAGE 2\n' > paper; printf '%%PDF-1.4\n' > manual.pdf; cp hello.cd hello.out
  $ for file in paper manual.pdf hello.out; do sim1401 -q $file 2>&1 | head -1; done
  sim1401: error: paper is taken for a listing or printout, because it holds form feeds; name a deck or a source first
  sim1401: error: manual.pdf holds no 1401 program, because it starts as a PDF file does; name a deck or a source first
  HELLO

The end of an output's name chooses card images, or a tape's container.

  $ program punch <<'END'
  > START MCW  @(A)@,103
  > -     P
  > -     MCW  @1@,501
  > -     PCB
  > -     WT   1,TEXT-1
  > -     R
  > DONE  H    DONE
  > TEXT  DCW  @OK@
  > -     DCW  @}@
  > -     END  START
  > END
  $ sim1401 -q punch.s one.cd --punch out.cbn --stacker NR=read.cbn --write-tape 1=out.tpc --output-charset simh-old
  $ wc -c < out.cbn; deck1401 convert out.cbn -o out.cd; cat out.cd; sim1401 -q list.s read.cbn | tail -1
  320
  %A)
  9
  ONE
  $ od -An -tx1 out.tpc
   02 00 26 22
