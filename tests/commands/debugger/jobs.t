  $ source "$TESTDIR"/setup.sh

A job's listing is that of a plain run, even after going back and forth.

  $ printf 'run\nreverse-step 5\nreverse-continue\ncontinue\n' > script
  $ echo HELLO > one.cd
  $ sim1401 -q --control 'A*$' echo.s one.cd --printer plain --punch plain.cd
  $ sim1401 -q --control 'A*$' echo.s one.cd --printer debugged --punch debugged.cd --script script > /dev/null
  $ cmp plain debugged; cmp plain.cd debugged.cd; grep -c '1401 HALT' debugged
  1

So is one that ends in an error.

  $ { echo '               CTL  4411'; cat echo.s; } | asm1401 - -o echo.cd; { echo B; cat echo.cd one.cd; } > echo.job
  $ sim1401 --job echo.job --printer plain 2> /dev/null
  [1]
  $ printf 'run\nreverse-step 2\n' | debug --job echo.job --printer debugged > /dev/null
  $ cmp plain debugged; grep TRIED debugged
  TRIED TO READ CARD AFTER PHYSICAL END-OF-DECK

The monitor loads one program after another. Each has its own labels and breakpoints, going backwards too.

  $ debug --control AU calls.s count.s --printer debugged <<'END'
  > break ADDUP
  > display SUM
  > run
  > continue
  > step
  > break SHOW
  > continue
  > who 1
  > continue
  > continue
  > reverse-continue 2
  > reverse-continue
  > continue 3
  > continue 3
  > END
  (1401) break ADDUP
  Breakpoint 1 at 347 (ADDUP), line 7.
  (1401) display SUM
  Display 1 shows SUM.
  (1401) run
  Breakpoint 1 at 347 (ADDUP).
  =>   347  calls.s:7    ADDUP     SBR  X1
  1: SUM (382-384) = "000" = 0
                      1
  (1401) continue
       343  calls.s:5    DONE      H    DONE
  halt at 343 (DONE); I 347, A 343, B 343
  1: SUM (382-384) = "014" = 14
                      1
  (1401) step
            the monitor presses LOAD for the next program
  =>     1  loader  SW 8,15
  (1401) break SHOW
  Breakpoint 2 at 372 (SHOW), line 11.
  (1401) continue
  Breakpoint 2 at 372 (SHOW).
  =>   372  count.s:11   SHOW      SBR  EXIT+3
  (1401) who 1
  1 was last changed by the loader, in step 727 of 5013.
        40  loader  CS 333,80
            1  " " -> " "
                1
  (1401) continue
       368  count.s:9    DONE      H    DONE
  halt at 368 (DONE); I 372, A 368, B 368
  (1401) continue
  The job has ended. You can still go backwards, and 'quit' finishes its listing.
  (1401) reverse-continue 2
  Breakpoint 2 at 372 (SHOW).
  Back at the start of the program.
  =>   333  count.s:3    START     ZA   NOUGHT,TOTAL
  (1401) reverse-continue
  Breakpoint 1 at 347 (ADDUP).
  =>   347  calls.s:7    ADDUP     SBR  X1
  1: SUM (382-384) = "000" = 0
                      1
  (1401) continue 3
       343  calls.s:5    DONE      H    DONE
  halt at 343 (DONE); I 347, A 343, B 343
  1: SUM (382-384) = "014" = 14
                      1
  (1401) continue 3
  Breakpoint 2 at 372 (SHOW).
       368  count.s:9    DONE      H    DONE
  halt at 368 (DONE); I 372, A 368, B 368
  $ sim1401 -q --control AU calls.s count.s | cmp - debugged

With H, going on presses START.

  $ debug --control AH calls.s --printer debugged <<'END'
  > run
  > continue
  > END
  (1401) run
       343  calls.s:5    DONE      H    DONE
  halt at 343 (DONE); I 347, A 343, B 343
  (1401) continue
       343  calls.s:5    DONE      H    DONE
  halt at 343 (DONE); I 347, A 343, B 343

A job that is refused stays refused.

  $ debug --control 7 calls.s --printer debugged <<'END'
  > run
  > run
  > END
  (1401) run
  stopped: --control:1:1: there is no tape 7; the units are 1 to 6
  (1401) run
  stopped: --control:1:1: there is no tape 7; the units are 1 to 6
  $ grep CONTROL debugged
  CONTROL CARD NAMES TAPE 7890 OR REPEATS A TAPE
