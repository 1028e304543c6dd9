A stop names its true cause, and the advice works when it is followed.

  $ . "$TESTDIR/setup.sh"
  $ likely() { sim1401 "$@" 2>&1 > /dev/null | grep -e '^  likely' -e '^  try'; }

A forgotten halt is told as one, whatever the constant would do as an instruction.

  $ for text in HELLO GO 1 2 . N B333Z B900 /1 M%U7201R; do
  >     printf '%s\n' 'START W' "TEXT DCW @$text@" 'MORE DCW @GO@' '- END START' | program forgot
  >     likely forgot.s; likely --control A forgot.s
  > done | uniq -c
       20   likely       the program has run on into the constant TEXT, which is data; put a halt (H) or a branch after line 1
  $ printf '%s\n' 'START MCW @HI@,202' '- W' '- END START' | program literal; likely literal.s
    likely       the program has run on into the constant from line 1, which is data; put a halt (H) or a branch after line 2
  $ printf '%s\n' 'START W' '- END START' | program last; likely last.s
    likely       a missing word mark at 334, where the instruction should end; no instruction follows it, so put a halt (H) or a branch there
  $ printf '%s\n' 'START H' 'TEXT DCW @GO@' '- END START' | program final; likely final.s --continue 1
    likely       START was pressed at the halt on line 1, and what follows it is the constant TEXT
  $ printf '%s\n' 'START B TEXT' 'TEXT DCW @G@' '- END START' | program into; likely into.s
    likely       the branch that ends at 336 (START+3) went to the constant TEXT, which is data
  $ printf '%s\n' 'START B 0' '- NOP' '- END START' | program exit; likely exit.s
    likely       the branch that ends at 336 (START+3) went to 0; a subroutine's exit needs an SBR to fill it in

An END with no address, however the program is loaded.

  $ printf '%s\n' 'START H START' '- NOP' '- END' | program nowhere
  $ asm1401 nowhere.s -o nowhere.cd -t nowhere.tap 2> /dev/null
  $ for options in nowhere.s nowhere.cd nowhere.tap '--control A nowhere.s' '--no-feature store-address nowhere.s'; do
  >     likely $options
  > done | uniq -c
        5   likely       the END statement names no address to start at; give it the first instruction's label, as in END START

A halt with cards still in the hopper. Blank ones do not count, and a pipe is not waited for.

  $ program pause <<'END'
  > START SW   1
  > -     H    LOOP
  > LOOP  R
  > -     MCW  80,280
  > -     W
  > -     BCE  DONE,1,*
  > -     BLC  DONE
  > -     B    LOOP
  > DONE  H    DONE
  > -     NOP
  > -     END  START
  > END
  $ notes() { sim1401 "$@" 2>&1 | grep -e note: -e warning: -e '^THREE' | cat; }
  $ printf '%s\n' ONE TWO THREE > names.cd
  $ notes pause.s names.cd; notes pause.s names.cd --continue 1; notes pause.s names.cd --continue all
  sim1401: note: the machine halted with 3 cards still in the hopper, from names.cd:1; if that halt is a pause, --continue 1 presses START there, and --continue all at every halt
  THREE
  THREE
  $ notes --control A pause.s names.cd; notes --control AH pause.s names.cd --continue 1
  sim1401: note: the machine halted with 3 cards still in the hopper, from names.cd:1; if that halt is a pause, put H on the control card and give --continue 1
  THREE
  $ printf '%s\n' '*' TWO | notes pause.s - --continue 1
  sim1401: note: the machine halted with 1 card still in the hopper, from <stdin>:2; that halt branches to itself, so not even --continue would read them
  $ printf '%s\n' '*' '' '' | notes pause.s - --continue 1
  $ seq 2000 > many.cd; notes pause.s many.cd | cut -d';' -f1; notes -q pause.s many.cd
  sim1401: note: the machine halted with more than 1,000 cards still in the hopper, from many.cd:1
  $ mkfifo open; exec 3<> open; timeout 20 sim1401 pause.s open 2>&1 | grep -c hopper; exec 3>&-
  0

A channel that never comes. A program that counts its own lines is left alone.

  $ for test in BCV BC9; do
  >     printf '%s\n' 'START W' "- $test FULL" '- B START' 'FULL H FULL' '- NOP' '- END START' | program pages
  >     sim1401 -q pages.s --max-instructions 2000 2>&1 > /dev/null | head -1 | tee said
  >     eval "$(grep -o 'printf.*> form.cct' said)"
  >     sim1401 -q pages.s --carriage-tape form.cct | wc -l
  > done
  sim1401: warning: the program tests for channel 12 of the carriage tape, which has no hole there; make a tape with printf '1,0\n(58)\n12\n(6)\n' > form.cct, and give --carriage-tape form.cct
  59
  sim1401: warning: the program tests for channel 9 of the carriage tape, which has no hole there; make a tape with printf '1,0\n(55)\n9\n(9)\n' > form.cct, and give --carriage-tape form.cct
  56
  $ printf '%s\n' 'START W' '- BCV START' '- CCB START,1' '- NOP' '- END START' | program skips
  $ notes skips.s --max-instructions 2000

Text typed for the H chain, in a constant or on a card, if it is printed.

  $ printf '%s\n' 'START MCW @(A+B)=C@,207' '- W' '- H START' '- END START' | program sum
  $ sim1401 -q sum.s; sim1401 -q sum.s --output-charset pierce-h; sim1401 -q sum.s --chain a
  %A&B)#C
  sum.s:1: warning: what was typed as ( = + was printed as % # &, which is the same to a 1401; --output-charset pierce-h prints ( = + ' in place of % # & @
  (A+B)=C
  %A&B)#C
  $ printf '%s\n' ONE 'F(X)' > typed.cd; notes pause.s typed.cd --continue 1 | cut -d, -f1
  typed.cd:2: warning: what was typed as ( was printed as %
  $ notes --control AH pause.s typed.cd --continue 1 | cut -d, -f1
  typed.cd:2: warning: what was typed as ( was printed as %
  $ printf '%s\n' '10% (NET)' | notes pause.s - --continue 1
  $ sed '/  W/d' sum.s > unprinted.s; notes unprinted.s
