  $ . "$TESTDIR"/setup.sh

A source, its deck in every form, and its tape in every container all print the same.

  $ sim1410 hello.s
   GOOD MORNING.
  sim1410: halt at 00536 (DONE); I 00542, A 00536, B 00536
  sim1410: 682 instructions; on a 1410: 611 ms
  $ asm1410 hello.s --symbols hello.json
  $ asm1410 hello.s -o hello.cbn
  $ gzip -k hello.cd
  $ sed 's/$/\r/' hello.cd > dos.cd
  $ cp hello.cd nameless
  $ for deck in hello.cd hello.cbn hello.cd.gz dos.cd nameless; do sim1410 -q $deck; done
   GOOD MORNING.
   GOOD MORNING.
   GOOD MORNING.
   GOOD MORNING.
   GOOD MORNING.
  $ sim1410 -q - < hello.cd
   GOOD MORNING.
  $ asm1410 hello.s --tape hello.tap
  $ for form in e11 tpc p7b; do asm1410 hello.s --tape hello.$form; sim1410 -q hello.$form; done
   GOOD MORNING.
   GOOD MORNING.
   GOOD MORNING.
  $ sim1410 -q --load tape --tape 0=hello.tap
   GOOD MORNING.
  $ sim1410 -q --load tape --tape 10=hello.tap
   GOOD MORNING.

A symbol map gives a deck its labels.

  $ sim1410 hello.cd --symbols hello.json --printer hello.txt
  sim1410: halt at 00536 (DONE); I 00542, A 00536, B 00536
  sim1410: 682 instructions; on a 1410: 611 ms

The report names the machine, and the dump leaves out blank rows.

  $ sim1410 -q hello.s --printer hello.txt --report -
  {
    "version": 1,
    "machine": "1410",
    "stop": "halt",
    "detail": "",
    "at": 536,
    "i": 542,
    "a": 536,
    "b": 536,
    "instructions": 682,
    "cycles": 19298,
    "machine_seconds": 0.6108865,
    "cards_read": 10,
    "cards_punched": 0,
    "lines_printed": 1
  }
  $ sim1410 -q hello.s --printer hello.txt --dump | cut -c 1-76
  I 00542  A 00536  B 00536  E 00000  F 00000  d '}'
  Indicators: equal
  Channel 1: nothing is on
  Channel 2: nothing is on
  
        00........10........20........30........40........50........60........
  00200                             400D0039400253/D00399006867G00248AG00253BB
                                    1  1           1           1      1      1
  00300 0288#R003834R00319}B0039100390ES0038900399A0039900394A0023000399D00399
             1      1      1           1          1          1          1     
  00400 ND                                                          010HELLO
  
  00500 D0055400568CM%2000555WR005122R00536}.00536GOOD MORNING. GOOD MORNING.
        1           1         1      1      1     1            1
  00600                                                                       
                                                                              

The operator presses START, keys in text, and saves storage.

  $ program count <<'END'
  > START A +1,N
  > - MLC N,LINE+2
  > PRINT W LINE
  > - BCB1 PRINT
  > - BA1 *+1
  > - H START
  > N DCW 040
  > LINE DA 1X132,G
  > - END START
  > END
  $ sim1410 -q count.s --continue 2
  041
  042
  043
  $ sim1410 -q count.s --deposit N=122
  123
  $ sim1410 -q count.s --deposit 79999=AB
  sim1410: error: cannot deposit at 79999: the text has 2 characters, and there is room for 1
  Try 'sim1410 --help'.
  [2]
  $ sim1410 -q count.s --memory 10k --punch-memory saved.cd
  041
  $ sim1410 -q --restore saved.cd@500
  042
  $ sim1410 -q --restore saved.cd@501
  sim1410: stopped at 00501: the op code '0' has no word mark
    storage      "0068900555"
    registers    I 00501, A 00000, B 00000
    likely       the machine was started at 00501, where no instruction begins
    try          the address of an instruction: I at the earlier halt, or A if that halt branches
  [1]
  $ sim1410 -q --restore saved.cd
  sim1410: error: memory cards do not say where to start, and there is no deck to load; give --restore saved.cd@ADDRESS, with the address to start at
  Try 'sim1410 --help'.
  [2]
  $ sim1410 -q saved.cd
  sim1410: error: saved.cd holds memory cards, which do not load themselves; give --restore saved.cd@ADDRESS, with the address to start at
  Try 'sim1410 --help'.
  [2]
  $ sim1410 -q hello.s --continue all
   GOOD MORNING.

A program may start below its loader, and text for an index register outlasts the loading.

  $ program low <<'END'
  > - ORG 101
  > START MLC 29,LINE+4
  > PRINT W LINE
  > - BA1 *+1
  > DONE H DONE
  > - ORG 600
  > LINE DA 1X132,G
  > - END START
  > END
  $ sim1410 -q low.s --deposit '25=~01410' --trace trace.txt
  01410
  $ cut -c 1-40 trace.txt
  address  label       instruction        
    00101  START       MLC 29,604         
    00113  PRINT       W LINE             
    00123  PRINT+10    BA1 DONE           
    00130  DONE        H DONE             

The limit counts the loader's instructions too.

  $ sim1410 -q count.s --continue all --max-instructions 3 --report limit.json
  sim1410: stopped at 00025: reached the limit of 3 instructions
    instruction  LU %10,121,$    "L%1000121$"
    registers    I 00025, A 00025, B 00025
  [4]
  $ grep '"stop"\|"instructions"' limit.json
    "stop": "instruction-limit",
    "instructions": 3,

The debugger goes forwards and backwards.

  $ printf '%s\n' 'break PRINT' run 'print N' 'reverse-step 2' 'print N' | sim1410 -q --debug count.s
  Breakpoint 1 at 00523 (PRINT), line 3.
  Breakpoint 1 at 00523 (PRINT).
  => 00523  count.s:3    PRINT     W    LINE
  N (00553-00555) = "041" = 41
                     1
  <= 00511  count.s:2              MLC  N,LINE+2
            00556-00558  "   " <- "041"
                          1        1
  <= 00500  count.s:1    START     A    +1,N
            N (00553-00555)  "040" <- "041"
                              1        1
  => 00500  count.s:1    START     A    +1,N
  N (00553-00555) = "040" = 40
                     1
