  $ . "$TESTDIR"/setup.sh
  $ stops() { printf '%s\n' "$@" '- END START' | program p; sim1410 -q p.s $options 2>&1 | grep '^sim1410\|^  likely\|^  try\|notice'; }

A stop gives the source line, the instruction and the registers.

  $ printf '%s\n' 'START CW ONE' '- CW DONE' 'DONE H DONE' 'ONE DCW 1' '- END START' | program p
  $ sim1410 -q p.s --report r.json
  sim1410: stopped at 00512 (DONE): the op code '.' has no word mark
    source       p.s:3: DONE      H    DONE
    storage      ".005121             "...
    registers    I 00512, A 00511, B 00511
    likely       the instruction has a missing word mark: a CW, a CS, a move or a load has cleared it
  [1]
  $ grep '"stop"' r.json
    "stop": "no-word-mark",

Each common mistake has its likely reason.

  $ stops 'START NOP' 'TEXT DCW @HELLO@'
  sim1410: stopped at 00501: 'H' is not an operation code of the 1410
    likely       the program has run on into the constant TEXT; put a halt (H) or a branch after line 1
  $ stops 'START B TEXT-4' 'TEXT DCW @HELLO@'
  sim1410: stopped at 00507: 'H' is not an operation code of the 1410
    likely       the branch that ends at 00506 (START+6) went to the constant TEXT, which is data
  $ stops 'START B 0'
  sim1410: stopped at 00000: the op code ' ' has no word mark
    likely       the branch that ends at 00506 (START+6) went to 00000; a subroutine's exit needs an SBR to fill it in
  $ stops 'START B 7000'
  sim1410: stopped at 07000: the op code ' ' has no word mark
    likely       the branch that ends at 00506 (START+6) went to an address with no instruction
  $ stops 'START SW DONE+3' 'DONE H DONE'
  sim1410: stopped at 00506 (DONE): the instruction has 3 characters, but '.' (halt) takes 1 or 6; it ends at the next word mark
    likely       a stray word mark at 00509 cuts the instruction short
  $ stops 'START MLCS TEXT,DONE+1' 'DONE H DONE' 'TEXT DCW @X@'
  sim1410: stopped at 00512 (DONE): the A address is 'X0512', and only its hundreds and tens may have zones
    likely       something other than an address has been stored into the instruction
  $ stops 'START MLCS TEXT,DONE' 'DONE H DONE' 'TEXT DCW @X@'
  sim1410: stopped at 00512 (DONE): the instruction has 6 characters, but 'X' (branch on the status of channel 2) takes 7; it ends at the next word mark
    likely       something has been stored over the instruction
  $ stops 'START MRCR 1000,2000' 'DONE H DONE'
  sim1410: stopped at 00500 (START): the B field at 02000 runs off the top of storage, past 79999
    likely       no record mark ends the A field
  $ stops 'START A 150,200' 'DONE H DONE'
  sim1410: stopped at 00500 (START): the A field at 00150 runs off the bottom of storage, past 00000
    likely       a missing word mark on the high-order position of the field, or an address left as 0
  $ stops 'START MLC BIG,29' '- SW 1000+X1' 'DONE H DONE' 'BIG DCW 90000'
  sim1410: stopped at 00512 (START+12): the A field is at 91000, and storage ends at 79999
    likely       index register 1 holds 90000, and that is added to 01000
  $ options='--continue 1' stops 'START H' 'TEXT DCW @HELLO@'
  sim1410: stopped at 00501: 'H' is not an operation code of the 1410
    likely       START was pressed at the halt on line 1, and what follows it is the constant TEXT
  $ options='--memory 10000' stops 'START SW 15000' 'DONE H DONE'
  sim1410: stopped at 00500 (START): the A field is at 15000, and storage ends at 09999
    likely       the program needs more than 10000 positions
    try          a larger --memory

An overlay's instruction is not held against the one that it replaced.

  $ stops 'FIRST B 281' '- NOP' '- EX FIRST' '- ORG 500' 'START MRCR 1000,2000' 'DONE H DONE'
  sim1410: stopped at 00500 (FIRST): the B field at 02000 runs off the top of storage, past 79999
    likely       no record mark ends the A field

An instruction that did nothing is told of once, unless the program tests for that.

  $ stops 'START W LINE' '- BA1 *+1' '- W LINE' '- BA1 *+1' 'DONE H DONE' 'LINE DA 1X132,G'
  p.s:3: warning: the program does not notice that the instruction at 00517 (START+17) did nothing, since the unit is busy; follow it with a BCB1 that branches back to it
  $ stops 'START WT 13,LINE' '- BCB1 START' '- BA1 *+1' 'DONE H DONE' 'LINE DA 1X132,G'
  p.s:1: warning: the program does not notice that the instruction at 00500 (START) did nothing, since tape unit 3 has no tape; --tape 3=FILE to read, --write-tape 3=FILE to write, or --scratch-tape 3
  $ stops 'START P 0,LINE' '- BA1 *+1' '- H START' 'LINE DA 1X132,G'
  p.s:1: warning: the program does not notice that the instruction at 00500 (START) did nothing, since the record has the wrong length; a group mark with a word mark must follow the 80 positions of the card
  $ sim1410 -q p.s --continue 3 2>&1 | grep -c notice
  1
  $ stops 'START P 0,LINE' '- BWL1 DONE' '- BA1 *+1' '- NOP' 'DONE H DONE' 'LINE DA 1X132,G'
  [1]
  $ stops 'START MU %F0,DONE-11,R' '- BA1 *+1' '- B DONE' '- DCW @*000000001@,G' 'DONE H DONE'
  p.s:1: warning: the program does not notice that the instruction at 00500 (START) did nothing, since disk drive 0 has no pack; --disk 0=FILE to read, --write-disk 0=FILE to write, or --scratch-disk 0

A halt that follows such an instruction gets a note, unless a later try has worked.

  $ printf '%s\n' 'START WT 21,LINE' '- BA2 DONE' 'FIRST W LINE' '- BA1 DONE' 'AGAIN W LINE' '- BCB1 AGAIN' '- BA1 DONE' \
  >   '- NOP' 'DONE H DONE' 'LINE DA 1X132,G' '- END START' | program p
  $ sim1410 p.s 2>&1 | grep note
  sim1410: note: before the halt, the instruction at 00500 (START) did nothing, since tape unit 21 has no tape; --tape 21=FILE to read, --write-tape 21=FILE to write, or --scratch-tape 21
  $ sim1410 -q p.s
  $ sim1410 p.s --scratch-tape 21 2>&1 | grep -c note
  0
  [1]
  $ sed /BCB1/d p.s > hasty.s
  $ sim1410 hasty.s --scratch-tape 21 2>&1 | grep note
  sim1410: note: before the halt, the instruction at 00534 (AGAIN) did nothing, since the unit is busy; follow it with a BCB1 that branches back to it

A write that finds no group mark is told of.

  $ for write in 'WCP AREA' 'WTO 11,AREA'; do
  >   printf '%s\n' "START $write" '- BA1 *+1' 'DONE H DONE' 'AREA DA 1X5' '- END START' | program p
  >   sim1410 -q p.s --scratch-tape 1 --console-log sheet.txt
  > done
  p.s:1: warning: the instruction at 00500 (START) wrote all the rest of storage, since no group mark with a word mark ends its area
  p.s:1: warning: the instruction at 00500 (START) wrote all the rest of storage, since no group mark with a word mark ends its area
  $ printf '%s\n' 'START WCP AREA' '- BA1 *+1' 'DONE H DONE' '- ORG 9994' 'AREA DA 1X5,G' '- END START' | program p
  $ sim1410 -q p.s --memory 10000 --console-log sheet.txt

Trouble in loading names the card.

  $ asm1410 hello.s
  $ echo DATA > data.cd
  $ sim1410 -q data.cd hello.cd
  sim1410: stopped at 00001: the op code 'D' has no word mark
    storage      "DATA                "...
    registers    I 00001, A 00000, B 00082
    likely       data.cd:1 is not a loader's first card; the program goes before its data
    try          a name that ends in .s if it is a source, or sim1401 if it is for the 1401
  [1]
  $ head -n -1 hello.cd > short.cd
  $ sim1410 -q short.cd 2>&1 | grep -v '^  [sir]'
  sim1410: waiting at 00288: the card reader has an empty hopper
    likely       the deck ends before its last load card
  $ sed 3d hello.cd > gap.cd
  $ sim1410 -q gap.cd 2>&1 | grep likely
    likely       the card at gap.cd:6, or one before it, is damaged, missing or out of order
  $ deck1401 convert hello.cd -o copy.tap
  $ sim1410 -q copy.tap 2>&1 | grep likely
    likely       the tape is a copy of a deck, whose loader looks for the rest in the card reader
  $ sim1410 -q --load tape
  sim1410: waiting: tape unit 0 has no tape
    try          --tape 0=FILE to read, --write-tape 0=FILE to write, or --scratch-tape 0
  [3]
  $ sim1410 -q --load tape --scratch-tape 0
  scratch tape 0: warning: this tape is blank, so a read on unit 0 stores nothing and turns on data check and wrong length
  sim1410: waiting: the tape on unit 0 has no record to load
  [3]
  $ printf '%s\n' '- CTL 14' '- ORG 50000' 'START H START' '- END START' | program big
  $ sim1410 -q big.s --memory 20000
  big.s:1:21: error: CTL asks for 60000 positions, but the machine has 20000; use --memory 60000
  [1]
  $ sed /CTL/d big.s > unsized.s
  $ sim1410 -q unsized.s --memory 20000 2>&1 | head -n 1
  unsized.s:2:16: error: this reaches position 50005, beyond the machine's 20000 positions
  $ asm1410 big.s && sim1410 -q big.cd --memory 20000 2>&1 | grep -v '^  [sir]'
  sim1410: stopped at 00121: the B field is at 59999, and storage ends at 19999
    likely       the program needs more than 20000 positions
    try          a larger --memory

Cards that are left over get a note.

  $ sim1410 hello.cd data.cd 2>&1 | grep note
  sim1410: note: the machine halted with 1 card still in the hopper, from data.cd:1; that halt branches to itself, so not even --continue would read them
