A stop gives its cause, address, source line, instruction, and a likely reason.

  $ . "$TESTDIR/setup.sh"

A word mark is cleared, and the instruction before it swallows the next.

  $ program swallow <<'END'
  > START CW   NEXT
  > -     W
  > NEXT  CS
  > DONE  H    DONE
  > -     NOP
  > -     END  START
  > END
  $ sim1401 -q swallow.s
  sim1401: stopped at 337 (START+4): '/' is not a d-character of this operation
    source       swallow.s:2: W
    storage      "2/"
    registers    I 337, A [/  ], B [/  ]
    likely       a missing word mark at 338 (NEXT), where the instruction should end
  [1]

A branch to where a word mark was cleared.

  $ program cleared <<'END'
  > START CW   THERE
  > -     B    THERE
  > -     NOP
  > THERE H    THERE
  > -     NOP
  > -     END  START
  > END
  $ sim1401 -q cleared.s --report report.json
  sim1401: stopped at 342 (THERE): no word mark on the op code
    source       cleared.s:4: THERE     H    THERE
    instruction  H THERE    ".342"
    registers    I 342, A 342, B 341
    lights       PROCESS, OP-REGISTER, CHECK RESET
    likely       the instruction has a missing word mark: a CW, CS or LCA has cleared it
  [1]
  $ cat report.json
  {
    "stop": "no-word-mark",
    "detail": "no word mark on the op code",
    "at": 342,
    "i": 342,
    "a": 342,
    "b": 341,
    "instructions": 671,
    "cycles": 23313,
    "machine_seconds": 0.6430995,
    "cards_read": 5,
    "cards_punched": 0,
    "lines_printed": 0
  }

Running on into data.

  $ program data <<'END'
  > START W
  > TEXT  DCW  @GO@
  > -     END  START
  > END
  $ sim1401 -q data.s 2>&1 | grep -v '^ *[0-9]* |'
  
  sim1401: stopped at 334: the character is not an op code
    source       data.s:2: TEXT      DCW  @GO@
    storage      "GO                  "...
    registers    I 334, A 333, B 333
    lights       PROCESS, OP-REGISTER, CHECK RESET
    likely       the program has run on into the constant TEXT, which is data; put a halt (H) or a branch after line 1

A deck has no source lines, unless its symbol map is given.

  $ asm1401 cleared.s --symbols cleared.json
  $ sim1401 -q cleared.cd
  sim1401: stopped at 342: no word mark on the op code
    instruction  H 342    ".342"
    registers    I 342, A 342, B 341
    lights       PROCESS, OP-REGISTER, CHECK RESET
    likely       the branch that ends at 340 went to an address with no instruction, or to one with a missing word mark
  [1]
  $ sim1401 -q cleared.cd --symbols cleared.json 2>&1 | head -2
  sim1401: stopped at 342 (THERE): no word mark on the op code
    source       cleared.s:4: THERE     H    THERE

A machine that is too small, or lacks a feature.

  $ sim1401 -q cleared.cd --memory 4000
  sim1401: stopped at 26: the B address 15999 is outside storage, which runs from 0 to 3999
    instruction  CS 15999    "/I9I"
    registers    I 26, A 15999, B 15999
    lights       PROCESS, STORAGE-ADDRESS, CHECK RESET
    likely       the program needs more than 4000 positions: its CTL card sets how many the loader clears
    try          a larger --memory
  [1]
  $ program times <<'END'
  > START M    &2,PROD
  > DONE  H    DONE
  > PROD  DCW  300
  > -     END  START
  > END
  $ sim1401 -q times.s --no-feature multiply-divide
  sim1401: stopped at 333 (START): this machine lacks the multiply-divide feature
    source       times.s:1: START     M    &2,PROD
    instruction  M 347,PROD    "@347346"
    registers    I 333, A 347, B 346
    try          leaving out that --no-feature
  [1]

A file that is no deck, an empty one, and one cut short.

  $ echo ONE | sim1401 -q -
  sim1401: stopped at 1: the character is not an op code
    storage      "ONE                 "...
    registers    I 1, A 0, B 81
    lights       PROCESS, OP-REGISTER, CHECK RESET
    likely       <stdin>:1 is not a loader's first card; the program goes before its data
    try          --job FILE if the file is a job, or a name that ends in .s if it is a source
  [1]
  $ sim1401 -q /dev/null
  sim1401: waiting: the card reader's hopper is empty
    likely       there is no deck, or it is empty
  [3]
  $ head -3 cleared.cd | sim1401 -q -
  sim1401: waiting at 68: the card reader's hopper is empty
    instruction  R 40    "1040"
    registers    I 68, A 0, B 0
    likely       the deck ends before its last load card
  [3]

An instruction limit.

  $ program loop <<'END'
  > START W
  > LOOP  B    LOOP
  > -     NOP
  > -     END  START
  > END
  $ sim1401 -q loop.s --max-instructions 10000
  
  sim1401: stopped at 334 (LOOP): reached the limit of 10,000 instructions
    source       loop.s:2: LOOP      B    LOOP
    instruction  B LOOP    "B334"
    registers    I 334, A 334, B 338
  [4]

A line appears as it is printed, and Ctrl-C then stops the loop and says where it was.

  $ mkfifo paper
  $ sim1401 -q loop.s > paper & read -r line < paper; kill -INT $!; wait $!
  sim1401: stopped at 334 (LOOP): interrupted
    source       loop.s:2: LOOP      B    LOOP
    instruction  B LOOP    "B334"
    registers    I 334, A 334, B 338
  [4]

A tape that the program has unloaded cannot be had back by any option.

  $ program unload <<'END'
  > START RWU  1
  > -     RWD  1
  > -     NOP
  > -     END  START
  > END
  $ sim1401 -q unload.s --scratch-tape 1 2>&1 | grep -e waiting -e try
  sim1401: waiting at 338 (START+5): tape unit 1 has been unloaded
    try          --debug, whose mount command loads another reel
