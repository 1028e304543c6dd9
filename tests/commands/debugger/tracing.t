  $ source "$TESTDIR"/setup.sh

The instruction trace leaves out the loader of a source, and keeps in order with the printout.

  $ sed 's/+09996/+00014/' count.s > short.s
  $ sim1401 -q short.s --trace -
  address  label       instruction                in decimal               A      B  cycles      1401 ms
      333  START       ZA NOUGHT,TOTAL            396,401                395    396      14     795.5950
      340  LOOP        A SEVEN,TOTAL              395,401                394    396      16     795.7790
      347  LOOP+7      C TOTAL,LIMIT              401,406                396    401      18     795.9860
      354  LOOP+14     BU LOOP                    340                    340    359       6     796.0550
      340  LOOP        A SEVEN,TOTAL              395,401                394    396      16     796.2390
      347  LOOP+7      C TOTAL,LIMIT              401,406                396    401      18     796.4460
      354  LOOP+14     BU LOOP                    340                    340  [/  ]       6     796.5150
      359  LOOP+19     B SHOW                     372                    372    363       5     796.5725
      372  SHOW        SBR EXIT+3                 394                    391    363       8     796.6645
      376  SHOW+4      MCW NAME,205               411,205                406    200      18     796.8715
      383  SHOW+11     MCS TOTAL,212              401,212                396    213      23     797.1360
  SEVEN     14
      390  SHOW+18     W                                                 396    333       2     897.1590
      391  EXIT        B LOOP+23                  363                    363    395       5     897.2165
      363  LOOP+23     BIN START,B                333,B                  333  [B  ]       6     897.2855
      368  DONE        H DONE                     368                    368    368       5     897.3430
  $ sim1401 -q lost.s --trace - 2> /dev/null | tail -n 2
      337  MOVE        LCA FIELD,203              197,203              15999      6     403     723.2975
  stopped: a field ran off the bottom of storage

A bare deck is traced from its first card.

  $ asm1401 short.s
  $ sim1401 -q short.cd --trace - | sed -n 1,3p
  address  label       instruction                in decimal               A      B  cycles      1401 ms
        1              SW 8,15                                             7     14      10      75.1150
        8              SW 22,26                                           21     25      10      75.2300

The trace of cycles.

  $ sim1401 -q short.s --trace-cycles - | sed -n '/SBR/,/^$/p'
  372 (SHOW)  SBR EXIT+3
  cycle     STAR      I      A      B  Op  A-reg       B-reg       stored
  I-Op       372    373    372    363  H   2 .....2..  H CBA8...M
  I-1        373    374  [3  ]    363  H   3 C....21.  3 C....21.
  I-2        374    375  [39 ]    363  H   9 C..8..1.  9 C..8..1.
  I-3        375    376    394    363  H   4 ....4...  4 ....4...
  I-4        376    376    394    363  H   4 ....4...  M .B..4..M
  A          394    376    393    363  H   3 C....21.  0 C..8.2..  3 C....21.
  A          393    376    392    363  H   6 C...42..  0 C..8.2..  6 C...42..
  A          392    376    391    363  H   3 C....21.  0 C..8.2..  3 C....21.
  

The profile marks what never ran. Its times add up to the report's.

  $ sed 's/BSS  START,B/B    DONE\n               NOP/' count.s > skip.s
  $ sim1401 -q skip.s --profile - --printer /dev/null --report report
       count       1401 ms     %  address  line  skip.s
                                              1                 JOB  COUNT BY SEVENS
                                              2                 ORG  333
           1          0.16   0.0      333     3       START     ZA   NOUGHT,TOTAL
        1428        262.75  34.7      340     4       LOOP      A    SEVEN,TOTAL
        1428        295.60  39.0      347     5                 C    TOTAL,LIMIT
        1428         98.53  13.0      354     6                 BU   LOOP
           1          0.06   0.0      359     7                 B    SHOW
           1          0.06   0.0      363     8                 B    DONE
       never                          367     9                 NOP
           1          0.06   0.0      368    10       DONE      H    DONE
                                             11       * PRINTS THE NAME AND THE TOTAL
           1          0.09   0.0      372    12       SHOW      SBR  EXIT+3
           1          0.21   0.0      376    13                 MCW  NAME,205
           1          0.26   0.0      383    14                 MCS  TOTAL,212
           1        100.02  13.2      390    15                 W
           1          0.06   0.0      391    16       EXIT      B    0
                                      395    17       SEVEN     DCW  7
                                      396    18       NOUGHT    DCW  0
                                      397    19       TOTAL     DCW  00000
                                      402    20       LIMIT     DCW  +09996
                                      407    21       NAME      DCW  @SEVEN@
                                             22                 END  START
  
  12 of 13 instruction lines ran.
  
  Program: 4,293 instructions, 758 ms; 658 ms in the processor and 100 ms in devices
  Loading: 679 instructions, 795 ms; 270 ms in the processor and 525 ms in devices
  $ grep -E 'instructions|seconds' report
    "instructions": 4972,
    "machine_seconds": 1.5532915,
  $ sim1401 -q short.cd --profile - --printer /dev/null
       count       1401 ms     %  address        instruction
           1          0.16   0.2      333        ZA 396,401
           2          0.37   0.4      340        A 395,401
           2          0.41   0.4      347        C 401,406
           2          0.14   0.1      354        BU 340
           1          0.06   0.1      359        B 372
           1          0.07   0.1      363        BIN 333,B
           1          0.06   0.1      368        H 368
           1          0.09   0.1      372        SBR 394
           1          0.21   0.2      376        MCW 411,205
           1          0.26   0.3      383        MCS 401,212
           1        100.02  98.1      390        W
           1          0.06   0.1      391        B 363
  
  Program: 15 instructions, 102 ms; 2 ms in the processor and 100 ms in devices
  Loading: 679 instructions, 795 ms; 270 ms in the processor and 525 ms in devices

Each program of a job has its own listing.

  $ { cat short.s; echo '(PROG)'; cat calls.s; } > two.s
  $ sim1401 -q --control U two.s --profile profile --trace trace > /dev/null
  $ grep -E 'ran\.|Program' profile
  12 of 12 instruction lines ran.
  10 of 10 instruction lines ran.
  Program: 28 instructions, 103 ms; 3 ms in the processor and 100 ms in devices
  $ grep -c . trace
  29

In the debugger they count each instruction once, however often it is replayed.

  $ printf 'run\nrc\nc\n' | sim1401 -q --debug short.s --profile profile > /dev/null
  $ grep Program profile
  Program: 15 instructions, 102 ms; 2 ms in the processor and 100 ms in devices

The profile counts on the fast engine, and comes out as it does by cycles. This program alters an instruction before it
first runs, prints, and ends by waiting for a card, all long after it has started.

  $ cat > late.s <<'END'
  >                ORG  333
  >      LOOP      A    ONE,COUNT
  >                BCE  LOOP,COUNT-4,0
  >                SBR  LATE+6,220
  >      LATE      MCW  COUNT,210
  >                WR   LOOP
  >      ONE       DCW  1
  >      COUNT     DCW  00000
  >                END  LOOP
  > END
  $ asm1401 late.s -o late.cd
  $ seq 3000 > cards
  $ for program in late.s late.cd; do
  >   for limit in 15001 99999; do
  >     for engine in fast cycle; do
  >       sim1401 $program cards --engine $engine --max-instructions $limit --profile $engine > /dev/null 2>&1
  >     done
  >     cmp fast cycle
  >   done
  > done
  $ grep -E 'MCW|WR' fast
        3001        621.21   0.1      355        MCW 371,220
        3000     525272.50  99.1      362        WR 333

No trace is written over an input.

  $ sim1401 short.s --trace short.s
  sim1401: error: short.s cannot be both a source and the trace
  Try 'sim1401 --help'.
  [2]
