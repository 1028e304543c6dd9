The monitor's conventions, beyond those in cases/euratom.

  $ . "$TESTDIR/setup.sh"
  $ message() { grep -a -B1 '^IREG' | head -1; }

The control card.

  $ printf 'AZ1b\n,008009.\n' | sim1401 -q --job - | message
  <stdin>:1:2: warning: 'Z' in column 2 is not a control character, and is ignored
  1401 HALT
  $ printf '11\n,008009.\n' | sim1401 -q --job - | message
  sim1401: stopped: <stdin>:1:2: tape 1 is named twice
  CONTROL CARD NAMES TAPE 7890 OR REPEATS A TAPE
  $ printf '$IBSYS\nA\n' | sim1401 --job -
  <stdin>:1:1: error: $IBSYS is one of the 7090's own cards; a job starts at its control card
  [2]
  $ sim1401 --job /dev/null
  /dev/null: error: the job has no control card
  [2]
  $ sim1401 --control A --sense B
  sim1401: error: a job takes no --sense; put the letters A to G on its control card
  Try 'sim1401 --help'.
  [2]
  $ sim1401 --control A --stacker 4=four.cd
  sim1401: error: a job takes no --stacker; give --punch, and deal that deck with deck1401 sort
  Try 'sim1401 --help'.
  [2]
  $ sim1401 --control A --carriage-tape /dev/null
  sim1401: error: the cetis model only counts lines; --carriage-tape needs --model 1401
  Try 'sim1401 --help'.
  [2]

A tape's density may be left out, and only 72 columns count.

  $ ending 1B2L '- RWD 1' '- RWD 2' '- BSS DONE,B' '- B 9000'
  1401 HALT
  $ ending "$(printf 'A%.0s' {1..72})7"
  1401 HALT

A job with no control card, with a source for its deck, or with U and no files.

  $ echo ,008009. | sim1401 --job -
  <stdin>:1:1: error: this is a loader's card, where the control card should be; put one before it
  [2]
  $ { echo A; cat case.s; } | sim1401 --job - 2>&1 > /dev/null | grep try
    try          a deck after the control card, or --control CHARS with a source
  $ printf 'U\n,008009.\n' | sim1401 -q --job - | message
  sim1401: stopped: the job ends where the programs, which with U are assembled from sources given beside it, should be
  EOF AFTER CONTROL CARD

The instruction limit stands in for switch 6, and memory cards are punched after it too.

  $ printf '$\n,008012B008\n' | sim1401 -q --job - --max-instructions 50 --punch memory.cd 2> /dev/null | message
  CUT OFF BY SWITCH 6
  $ wc -l < memory.cd
  101

A larger machine punches more, which the cetis model cannot take back.

  $ printf '$\n,008009.\n' | sim1401 -q --job - --model 1401 --punch large.cd > /dev/null; wc -l < large.cd
  201
  $ { echo =; cat large.cd; echo 8; } > large.job
  $ sim1401 -q --job large.job --model 1401 | message
  1401 HALT
  $ sim1401 -q --job large.job
  large.job:103:1: error: the memory cards are from a machine with more than 8000 positions
  [2]

The transfer card must be there, and make sense.

  $ { echo =; cat memory.cd; } | sim1401 -q --job - | message
  sim1401: stopped: the job ends where the transfer card should be
  EOF AFTER CONTROL CARD
  $ { echo =; cat memory.cd; echo '{'; } | sim1401 -q --job - 2> /dev/null | message
  EOF AFTER CONTROL CARD
  $ { echo =; cat memory.cd; echo 8000; } | sim1401 -q --job - 2> /dev/null | message
  INSTRUCTION ADDRESS ABOVE 7999 OR 0
  $ { echo =; cat memory.cd; echo START; } | sim1401 -q --job -
  <stdin>:103:1: error: a transfer card must follow the memory cards: blank to press LOAD, or an address from 1 to 7999 to start at
  [2]

A transfer card may start the job at an instruction that cannot be carried out. A blank one obeys T.

  $ printf '$\n,008015,016021.U%%U2R.\n' | sim1401 -q --job - --punch stage.cd > /dev/null
  $ { echo '#'; cat stage.cd; echo 0016; } | sim1401 -q --job - | message
  sim1401: waiting at 16: tape unit 2 has no tape
    instruction  RWD 2    "U%U2R"
    registers    I 16, A 0, B 0
    try          naming tape 2 on the control card
  1401 TAPE NUMBER NOT ON CONTROL CARD
  $ { echo =1T; cat stage.cd; echo; } > boot.job
  $ sim1401 -q --job boot.job --tape 1="$TESTDIR/../../cases/euratom/load-tape.tap" | head -1 | tr -d ' '
  BOOTED

Memory cards follow an error too, and the indicators are those of the moment.

  $ OPTIONS='--punch failed.cd' ending '$' '- B 9000'; wc -l < failed.cd
  INSTRUCTION ADDRESS ABOVE 7999 OR 0
  101
  $ ending 1 '- MCW @99@,TEN-8' '- A TEN' '- C ONE,AREA-3' '- WTM 1' '- RWD 1' '- RT 1,201' > /dev/null
  $ sim1401 -q --control 1 case.s | grep -ao 'OFLO.*'
  OFLO ON  TPCK OFF  ENDRL ON  A=B OFF  UNEQ ON  AHIGH ON  BHIGH OFF

Selecting a read pocket does nothing but branch. Selecting a punch pocket brings the warning, even with no card.

  $ ending A '- SSB DONE,1' '- MCW @NO BRANCH@,210' '- W'; sim1401 -q --control A case.s | grep -c POCKET
  1401 HALT
  0
  [1]
  $ ending A '- SS 4'; sim1401 -q --control A case.s | grep POCKET
  1401 HALT
  * LOOK FOR POCKET CHANGE CARDS IN THE CARD OUTPUT *

Ctrl-C while the job waits for cards says where the machine was.

  $ ending U '- MCW @READY@,205' '- W'
  READY
  1401 HALT
  $ mkfifo cards paper; exec 3<> cards
  $ sim1401 -q --control U case.s cards > paper 2> errors.txt 3>&- &
  $ { read -r line; kill -INT $!; message; } < paper; wait $!
  CUT OFF BY SWITCH 6
  [4]
  $ exec 3>&-; head -1 errors.txt
  sim1401: stopped at 350 (ONE): interrupted

With H the operator sees the registers at each halt.

  $ OPTIONS='--continue 1' ending H; cat errors.txt
  1401 HALT
  IREG 00342  AREG 00338  BREG 00338
  PROGRAMMED 1401 HALT. PRESS START TO CONTINUE. TURN ON SIGN KEY AND START TO END 1401 JOB.
  IREG 00342  AREG 00338  BREG 00338
  PROGRAMMED 1401 HALT. PRESS START TO CONTINUE. TURN ON SIGN KEY AND START TO END 1401 JOB.

Any card can be read in column binary, and a binary card comes out raw.

  $ echo A1 > data.cd
  $ OPTIONS='data.cd --punch out.cd' ending A '- RCB' '- MN 401,501' '- PCB'; cat out.cd
  1401 HALT
  ~raw44040400

Compile and go: each program has its own cards and last card, and an error ends the job.

  $ program first <<'END'
  > START CS   332
  > -     CS
  > -     SW   1
  > LOOP  R
  > -     MCW  80,280
  > -     W
  > -     BLC  DONE
  > -     B    LOOP
  > DONE  H    DONE
  > -     NOP
  > -     END  START
  > END
  $ { cat first.s; echo ONE; echo '(PROG)'; cat first.s; echo TWO; echo '(PROG)'; cat first.s; } > three.s
  $ sim1401 -q --control AU three.s data.cd | sed '/^IREG/,$d'
  ONE
  TWO
  A1
  
  1401 HALT
  $ sim1401 -q --control AU three.s first.s data.cd 2>&1 | sed '/^IREG/,/^07900/d'
  ONE
  TWO
  
  TRIED TO READ CARD AFTER PHYSICAL END-OF-DECK
  
  sim1401: waiting at 342 (LOOP): the card reader's hopper is empty
    source       three.s:30: LOOP      R
    instruction  R    "1"
    registers    I 342, A 0, B 0
    likely       the program wants more data cards, or does not test for the last one with BLC

All are assembled before any runs, and errors have the file's own line numbers.

  $ sed '17s/ R / RX/' three.s > wrong.s
  $ sim1401 --control AU wrong.s 2>&1 | grep error
  wrong.s:17:16: error: unknown operation 'RX'
  $ { echo '               CTL  6611'; cat first.s; } > large.s
  $ sim1401 --control AU large.s
  large.s:1:21: error: CTL asks for 16000 positions, but the cetis model has 8000; use --model 1401, or CTL 4411
  [1]

Memory cards without = are named, with or without the cards that were punched before them.

  $ ending '$' '- CS 180' '- MCW @041@,103' '- P' > /dev/null; sim1401 -q --control '$' case.s --punch all.cd > /dev/null
  $ for skipped in 0 1 2; do
  >     { echo A; tail -n +$((skipped + 1)) all.cd; echo 333; } > again.job
  >     sim1401 --job again.job 2>&1 > /dev/null | grep -e likely -e try
  >     sed -i 1s/A/=/ again.job; sim1401 -q --job again.job --punch /dev/null | message
  > done | sort | uniq -c
        3   likely       again.job holds memory cards, which do not load themselves
        3   try          = on the control card, and after the memory cards a card with the address to start at
        3 1401 HALT

With = and no memory cards at all, the cards that were searched for them are still read.

  $ printf '=\n\n,008009.\n' | sim1401 -q --job - | message
  1401 HALT

A 7-8 card is an end of file where LOAD wants its card, and later on it is only a card.

  $ { echo =; cat memory.cd; echo; echo '{'; } | sim1401 -q --job - | message
  sim1401: stopped: a 7-8 card, which is an end of file, stands where the deck should be
  EOF AFTER CONTROL CARD
  $ { echo A; echo ,008009.; echo '{'; } | sim1401 -q --job - | message
  1401 HALT

A source's data is read as it is wanted, so there may be more of it than the assembler would take. The programs
behind it keep their line numbers, also from a pipe.

  $ { sed 's/B    LOOP/B    DONE/' first.s; echo FIRST; yes '' | head -250000; echo '%PROG)'; sed 's/BLC  DONE/NOP/' first.s; echo LAST; } > long.s
  $ sim1401 -q --control AU long.s 2>&1 | grep -a -e '^FIRST' -e '^LAST' -e source
  FIRST
  LAST
    source       long.s:250017: LOOP      R
  $ { sed 's/^ *END/     * REMARK\n&/' first.s; echo ONE; echo '(prog)'; cat first.s; echo TWO; } | sim1401 -q --control AU - | head -2
  ONE
  TWO

A program may be longer than the first part that the assembler is shown.

  $ { yes '     * REMARK' | head -5000; cat first.s; echo ONE; } > wordy.s; sim1401 -q --control AU wordy.s | head -1
  ONE
