  $ source "$TESTDIR"/setup.sh

edited COMMANDS EDIT COMMANDS FILE... makes the edit between the two lists of commands.

  $ edited() {
  >   : > replies
  >   { tr ';' '\n' <<< "$1" | sed 's/.*/echo (1401) &\n&/'; echo 'echo (editing)'
  >     for _ in $(seq 600); do grep -q '^(editing)' replies && break; sleep 0.05; done
  >     eval "$2"; tr ';' '\n' <<< "$3" | sed 's/.*/echo (1401) &\n&/'
  >   } | sim1401 -q --debug "${@:4}" >> replies 2>&1
  >   sed -n '/^(editing)/,$p' replies
  > }

Labels are looked up again. A line is followed when it moves or is rewritten, and its loss is told.

  $ cp count.s new.s
  $ edited 'break SHOW;break :5 if TOTAL > 9000;break :12;break :8;break *333;disable 5;watch NOUGHT,TOTAL;watch NAME;display TOTAL;display NAME;display :19;run' \
  >   "sed -i -e '3i\               NOP' -e 8d -e '12s/205/206/' -e s/NAME/WORD/ new.s" 'reload;delete 6;run;break DONE' new.s
  (editing)
  (1401) reload
  Reloaded. 'run' or 'start' begins again, from the first card and the start of each tape.
  Breakpoint 1 at 368 (SHOW), line 11.
  Breakpoint 2 at 348 (LOOP+7), line 6, if TOTAL > 9000.
  Breakpoint 3 at 372 (SHOW+4), line 12.
  Breakpoint 5 at 333, line 3; disabled.
  Watchpoint 6 on 392-397.
  Display 1 shows TOTAL.
  Display 3 shows :19.
  Breakpoint 4 could not be kept: what was line 8 is no longer in the source
  Watchpoint 7 could not be kept: there is no label NAME
  Display 2 could not be kept: there is no label NAME
  (1401) delete 6
  (1401) run
  Breakpoint 2 at 348 (LOOP+7).
  =>   348  new.s:6              C    TOTAL,LIMIT
  1: TOTAL (393-397) = "0900B" = 9002
                        1
  3: :19 (398-402) = "0999F" = 9996
                      1
  (1401) break DONE
  Breakpoint 8 at 364 (DONE), line 9.

After errors the old program stands where it stood.

  $ cp count.s new.s
  $ edited 'advance SHOW' 'sed -i s/SEVEN,TOTAL/EIGHT,TOTAL/ new.s' 'reload;print TOTAL;finish' new.s
  (editing)
  (1401) reload
  new.s:4:21: error: 'EIGHT' is not defined
      4 |      LOOP      A    EIGHT,TOTAL
        |                     ^~~~~
  <stdin>:5: error: the old program stays in place: the source has errors
  (1401) print TOTAL
  TOTAL (397-401) = "0999F" = 9996
                     1
  (1401) finish
  Running until 372 (SHOW) returns from the call at 359 (LOOP+19).
  SEVEN   9996
  =>   363  new.s:8              BSS  START,B
  sim1401: error: 1 command could not be obeyed

A macro is read again, even from a file that was not there before.

  $ printf '               ORG  333\n     START     H    START\n               NOP\n               END  START\n' > macro.s
  $ macro() { printf '     GREET     HEADR\n               MCW  @%s@,203\n               W\n' $1 > greet.mac; }
  $ edited run "macro ONE; sed -i '2s/H    START/GREET\n               H/' macro.s" 'reload;run' macro.s | grep -x ONE
  ONE
  $ edited run 'macro TWO' 'reload;run' macro.s | grep -x TWO
  TWO

The cards are read again. The printout and the punched cards of both runs are kept, and there is one report.

  $ echo HELLO > one.cd
  $ sed 's/^ *W$/               WP/' echo.s > both.s
  $ edited run 'echo AGAIN > one.cd' 'reload;run' both.s one.cd --printer paper --punch punched --report report --console-log log > /dev/null
  $ cat paper; wc -l < punched; grep -c '"stop"' report
  HELLO
  AGAIN
  2
  1

A tape starts from its beginning again.

  $ printf 'run\nreload\nrun\n' | debug tape.s --write-tape 2=twice.tap > /dev/null
  $ sim1401 -q tape.s --write-tape 2=once.tap; cmp once.tap twice.tap

A deck's symbol map is read again with it.

  $ cp count.s new.s; asm1401 new.s --symbols new.json
  $ edited 'break SHOW' "sed -i '3i\               NOP' new.s; asm1401 new.s --symbols new.json" reload new.cd --symbols new.json
  (editing)
  (1401) reload
  Reloaded. 'run' or 'start' begins again, from the first card and the start of each tape.
  Breakpoint 1 at 373 (SHOW), line 12.

A pipe cannot be read twice.

  $ echo reload > script; echo HELLO | sim1401 -q --script script echo.s -
  script:1: error: the old program stays in place: <stdin> is not a file, and so cannot be read a second time
  sim1401: error: 1 command could not be obeyed
  [2]
