  $ . "$TESTDIR"/setup.sh

Channel 2 has its own reader, printer and punch.

  $ program second <<'END'
  > READ R2 1,CARD
  > - BCB2 READ
  > - BEF2 DONE
  > - BA2 *+1
  > - MRCG CARD,LINE
  > - MLCS LINE+81,LINE+80
  > PRINT W2 LINE
  > - BCB2 PRINT
  > - BA2 *+1
  > PUNCH P2 0,CARD
  > - BCB2 PUNCH
  > - BA2 *+1
  > - B READ
  > DONE H DONE
  > CARD DA 1X80,G
  > LINE DA 1X132,G
  > - END READ
  > END
  $ echo ONE > one.cd; echo TWO > two.cd
  $ sim1410 -q second.s --reader2 one.cd --reader2 two.cd --printer2 2.txt --punch2 2.cd --stacker2 1=read.cd --report r.json
  $ grep -H . 2.txt 2.cd read.cd
  2.txt:ONE
  2.txt:TWO
  2.cd:ONE
  2.cd:TWO
  read.cd:ONE
  read.cd:TWO
  $ grep 'punched\|printed' r.json
    "cards_punched": 2,
    "lines_printed": 2
  $ sim1410 -q second.s --reader2 one.cd
  second.s:7: warning: the program does not notice that the instruction at 00555 (PRINT) did nothing, since the printer on channel 2 has no paper; --printer2 FILE, for its printout
  sim1410: warning: 1 card punched and not kept; --punch2 FILE keeps them

A unit on channel 2 is not the one on channel 1.

  $ sim1410 -q card-to-tape.s one.cd --write-tape 1=one.tap
  A UNIT IS NOT READY, OR HAS FAILED
  $ sim1410 -q card-to-tape.s one.cd --write-tape 21=one.tap
     1  ONE
  $ sim1410 -q card-to-tape.s one.cd --scratch-tape 21 --scratch-tape 1
     1  ONE
  $ sim1410 -q card-to-tape.s one.cd --tape 21=one.tap
  sim1410: stopped at 00562 (WRITE): tape unit 21 is read-only
    source       card-to-tape.s:14: WRITE     WTO  21,RECORD
    instruction  WTO 21,RECORD    "M*U100897W"
    registers    I 00562, A 00815, B 00896
    try          --write-tape 21=FILE, if the program may change the tape
  [1]
  $ sim1410 -q card-to-tape.s rivers.cd rivers.cd rivers.cd --scratch-tape 21 --reel 21=1
  A UNIT IS NOT READY, OR HAS FAILED

A program that only tries again ends the run.

  $ waits() { printf '%s\n' "START $1" "- BA$2 START" 'DONE H DONE' 'AREA DA 1X132,G' '- END START' | program waits; sim1410 -q waits.s 2>&1 | grep -v '^  [sir]'; }
  $ waits 'RT 29,AREA' 2
  sim1410: waiting at 00500 (START): tape unit 29 has no tape
    try          --tape 29=FILE to read, --write-tape 29=FILE to write, or --scratch-tape 29
  $ waits 'RT 10,AREA' 1
  sim1410: waiting at 00500 (START): tape unit 0 has no tape
    try          --tape 0=FILE to read, --write-tape 0=FILE to write, or --scratch-tape 0
  $ waits 'W2 AREA' 2
  sim1410: waiting at 00500 (START): the printer on channel 2 has no paper
    try          --printer2 FILE, for its printout
  $ waits 'R2 0,AREA' 2
  sim1410: waiting at 00500 (START): the card reader on channel 2 has an empty hopper
    likely       the program wants data cards, and has been given none
    try          --reader2 FILE
  $ waits 'R 0,AREA' 1
  sim1410: waiting at 00500 (START): the card reader has an empty hopper
    likely       the program wants more data cards, or does not test for the end of them with BEF1
  $ waits 'MU )P0,AREA,R' 2
  sim1410: waiting at 00500 (START): the 1011 on channel 2 has no paper tape to read
    try          --paper-tape2 FILE
  $ waits 'RCP AREA' 1 < /dev/null
  sim1410: waiting at 00500 (START): the 1415 needs a line typed, and its input has ended
    try          --console FILE, with the lines to type

A line that waits at the console is no inquiry unless the key is pressed.

  $ program inquiry <<'END'
  > WAIT BNQ READ
  > - B WAIT
  > READ RCP AREA
  > - BA1 *+1
  > TYPE WCP AREA
  > - BCB1 TYPE
  > - BA1 *+1
  > - B WAIT
  > AREA DA 1X5,G
  > - END WAIT
  > END
  $ echo HELLO | sim1410 -q inquiry.s
  sim1410: waiting at 00500 (WAIT): the program does nothing but wait for the INQUIRY REQUEST key
    source       inquiry.s:1: WAIT      BNQ  READ
    instruction  BNQ READ    "J00514Q"
    registers    I 00500, A 00514, B 00514
    try          --inquiry, which presses the key when a line is ready
  [3]
  $ sim1410 -q inquiry.s --inquiry --console one.cd --console-log sheet.txt
  sim1410: waiting at 00500 (WAIT): the 1415 needs a line typed, and its input has ended
    source       inquiry.s:1: WAIT      BNQ  READ
    instruction  BNQ READ    "J00514Q"
    registers    I 00500, A 00514, B 00514
  [3]
  $ cat sheet.txt
  ONE
  ONE  

Looking for an inquiry while a long transfer goes on is not waiting for one.

  $ program patient <<'END'
  > START WTO 11,AREA
  > WAIT BNQ DONE
  > - BOL1 WAIT
  > - BA1 *+1
  > DONE H DONE
  > AREA DA 1X20000,G
  > - END START
  > END
  $ sim1410 -q patient.s --scratch-tape 1

The priority switch lets the printer interrupt, and the trace shows that.

  $ program priority <<'END'
  > - ORG 101
  > DONE H DONE
  > - ORG 500
  > START W LINE
  > - BA1 *+1
  > - BEPA WAIT
  > WAIT B WAIT
  > LINE DA 1X132,G
  > - END START
  > END
  $ sim1410 -q priority.s --priority printer --printer p.txt --trace - | tail -n 2 | cut -c 1-40
    00524  WAIT        (interrupt)        
    00101  DONE        H DONE             
  $ sim1410 -q priority.s --priority printer2 --printer p.txt --max-instructions 50000 2>&1 | head -n 1
  sim1410: stopped at 00524 (WAIT): reached the limit of 50,000 instructions

Units are checked as they are named.

  $ sim1410 hello.s --tape 31=one.tap
  sim1410: error: --tape takes a unit from 0 to 9 (20 to 29 on channel 2), then '=' and a file; not '31=one.tap'
  Try 'sim1410 --help'.
  [2]
  $ sim1410 hello.s --disk 25=one.tap
  sim1410: error: --disk takes a drive from 0 to 4 (20 to 24 on channel 2), then '=' and a file; not '25=one.tap'
  Try 'sim1410 --help'.
  [2]
  $ sim1410 hello.s --tape 1=one.tap --scratch-tape 11
  sim1410: error: tape unit 1 is given two tapes
  Try 'sim1410 --help'.
  [2]
  $ sim1410 hello.s --priority tape
  sim1410: error: --priority takes one of reader, punch, printer, paper-tape, reader2, punch2, printer2, paper-tape2; not 'tape'
  Try 'sim1410 --help'.
  [2]
