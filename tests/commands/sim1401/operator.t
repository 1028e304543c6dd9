What an operator could do, from the command line.

  $ . "$TESTDIR/setup.sh"
  $ program count <<'END'
  > -     CTL  4411
  > START CS   332
  > -     CS
  > AGAIN A    ONE,N
  > -     MCW  N,203
  > -     W
  > -     MCW  N,103
  > -     P
  > STOP  H    AGAIN
  > ONE   DCW  1
  > N     DCW  040
  > -     END  START
  > END
  $ asm1401 count.s -o count.cd -t count.tap --symbols count.json
  $ run() { sim1401 -q --punch /dev/null "$@"; }

Memory cards are punched however a run ends, and another run goes on from them.

  $ run count.s --memory 8000 --punch-memory saved.cd; wc -l < saved.cd
  041
  101
  $ run --restore saved.cd@338 --punch-memory again.cbn
  042
  $ run --restore again.cbn@AGAIN --symbols count.json
  043
  $ run count.s --max-instructions 5 --memory 8000 --punch-memory cut.cd 2> /dev/null; wc -l < cut.cd
  101
  $ { cat saved.cd; echo 338; } > with@transfer.cd; run --restore with@transfer.cd
  042

They are found behind a job's other cards, and serve a job and the debugger too.

  $ sim1401 -q --control '$' count.s --punch all.cd --punch-memory only.cd > /dev/null; tail -n +2 all.cd | cmp - only.cd
  $ run --restore all.cd@338
  042
  $ run --control A --restore all.cd@338 | head -1
  042
  $ printf 'start\nprint N\n' | run --debug --restore saved.cd --symbols count.json
  =>   333  count.s:2    START     CS   332
  N (366-368) = "041" = 41
                 1

Without an address, LOAD is pressed over them.

  $ echo ',008015,0160172.N' > print.cd; run --restore saved.cd print.cd
  041
  $ run --restore saved.cd count.s
  count.s: warning: its loader clears storage, and so undoes the memory cards; give --restore saved.cd@ADDRESS, with the address to start at
  041

Mistakes with them.

  $ for options in saved.cd '--restore saved.cd' '--restore saved.cd@' '--restore saved.cd@AGAIN' '--restore count.cd@1' \
  >     '--restore saved.cd@338 --memory 4000' '--restore saved.cd@338 --punch-memory saved.cd' \
  >     '--restore saved.cd@338 --control ='; do
  >     run $options 2>&1 | head -1
  > done
  sim1401: error: saved.cd holds memory cards, which do not load themselves; give --restore saved.cd@ADDRESS, with the address to start at
  sim1401: error: memory cards do not say where to start, and there is no deck to load; give --restore saved.cd@ADDRESS, with the address to start at
  sim1401: error: --restore takes a file, and may add '@' and an address; not 'saved.cd@'
  sim1401: error: cannot start at AGAIN: there is no label AGAIN; a deck has none unless --symbols gives its map
  count.cd: error: there are no memory cards in this file
  saved.cd:52:1: error: the memory cards are from a machine with more than 4000 positions
  sim1401: error: saved.cd cannot be both the memory cards to restore and the memory cards to punch
  sim1401: error: the control card has =, so the memory cards must follow it, and not come from saved.cd
  $ run --restore saved.cd@40 2>&1 | tail -2
    likely       the machine was started at 40, where no instruction begins
    try          the address of an instruction: I at the earlier halt, or A if that halt branches

Text is deposited after loading. It starts at an address or an instruction, and ends at a field's label.

  $ run count.s --deposit N=122 --deposit one=5
  127
  $ run count.cd --deposit 365=7; run count.tap --deposit 365=7; run --restore saved.cd@338 --deposit 365=7
  047
  047
  048
  $ run count.s --deposit AGAIN=S --deposit N=9
  04H
  $ run count.s --deposit 'N-2=~7~1'
  147
  $ run --control A count.s --deposit N=122 | head -1
  123
  $ printf 'start\nprint N\n' | run --debug count.s --deposit N=122
  =>   333  count.s:2    START     CS   332
  N (366-368) = "122" = 122
                 1
  $ run print.cd --deposit '201=A=B' --chain h
  A=B
  $ for text in N=1234 M=1 15999=AB 16000=A N= N "N=$(printf '\033')"; do run count.s --deposit $text 2>&1 | head -1; done
  sim1401: error: cannot deposit at N: the text has 4 characters, and there is room for 3
  sim1401: error: cannot deposit at M: there is no label M
  sim1401: error: cannot deposit at 15999: the text has 2 characters, and there is room for 1
  sim1401: error: cannot deposit at 16000: 16000 is outside storage, which runs from 0 to 15999
  sim1401: error: --deposit takes an address or a label, then '=' and text; not 'N='
  sim1401: error: --deposit takes an address or a label, then '=' and text; not 'N'
  sim1401: error: cannot deposit at N: byte 0x1B is not a 1401 character

START is pressed at every halt, until one repeats with nothing done in between.

  $ program pauses <<'END'
  > START H
  > LOOP  A    ONE,N
  > -     H
  > -     BCE  LOOP,N-1,0
  > -     MCW  N,202
  > -     W
  > HERE  H    THERE
  > THERE H    HERE
  > ONE   DCW  1
  > N     DCW  00
  > -     END  START
  > END
  $ sim1401 pauses.s --continue all 2>&1 | grep -v instructions | cut -d';' -f1 | uniq -c
        1 sim1401: halt at 333 (START)
       10 sim1401: halt at 341 (LOOP+7)
        1 10
        1 sim1401: halt at 358 (HERE)
        1 sim1401: halt at 362 (THERE)
        1 sim1401: halt at 358 (HERE)
  $ sim1401 -q --control H pauses.s --continue all --deposit 201=X 2>&1 | grep -c '^PROGRAMMED'
  14

A halt that repeats is passed while lines are printed.

  $ run count.s --continue all --max-instructions 400 2>&1 | grep -c '^0'
  7
