  $ source "$TESTDIR"/setup.sh

A display is shown at every stop, in either direction.

  $ debug count.s <<'END'
  > display
  > display TOTAL
  > start
  > display $b
  > step 2
  > reverse-step
  > info display
  > undisplay 1
  > display
  > undisplay 1
  > display NOPE
  > undisplay
  > step
  > END
  (1401) display
  No displays.
  (1401) display TOTAL
  Display 1 shows TOTAL.
  (1401) start
  =>   333  count.s:3    START     ZA   NOUGHT,TOTAL
  1: TOTAL (397-401) = "00000" = 0
                        1
  (1401) display $b
  2: $B = 47
  (1401) step 2
       333  count.s:3    START     ZA   NOUGHT,TOTAL
            TOTAL (397-401)  "00000" -> "0000?"
                              1          1
       340  count.s:4    LOOP      A    SEVEN,TOTAL
            TOTAL (397-401)  "0000?" -> "0000G"
                              1          1
  =>   347  count.s:5              C    TOTAL,LIMIT
  1: TOTAL (397-401) = "0000G" = 7
                        1
  2: $B = 396 (NOUGHT)
  (1401) reverse-step
  <=   340  count.s:4    LOOP      A    SEVEN,TOTAL
            TOTAL (397-401)  "0000?" <- "0000G"
                              1          1
  =>   340  count.s:4    LOOP      A    SEVEN,TOTAL
  1: TOTAL (397-401) = "0000?" = 0
                        1
  2: $B = 396 (NOUGHT)
  (1401) info display
  Display 1 shows TOTAL.
  Display 2 shows $B.
  (1401) undisplay 1
  (1401) display
  2: $B = 396 (NOUGHT)
  (1401) undisplay 1
  <stdin>:20:11: error: there is no display 1; 'info display' lists them
      undisplay 1
                ^
  (1401) display NOPE
  <stdin>:22:9: error: there is no label NOPE
      display NOPE
              ^
  (1401) undisplay
  (1401) step
       340  count.s:4    LOOP      A    SEVEN,TOTAL
            TOTAL (397-401)  "0000?" -> "0000G"
                              1          1
  =>   347  count.s:5              C    TOTAL,LIMIT
  [2]

finish leaves one subroutine at a time, however the machine came to be in it.

  $ debug calls.s <<'END'
  > advance BACK
  > finish
  > finish
  > finish
  > advance BUMP
  > finish
  > reverse-step 2
  > finish
  > END
  (1401) advance BACK
  =>   377  calls.s:13   BACK      B    0
  (1401) finish
  Running until 366 (BUMP) returns from the call at 358 (ADDUP+11).
  =>   362  calls.s:10             B    2+X1
  (1401) finish
  Running until 347 (ADDUP) returns from the call at 333 (START).
  =>   339  calls.s:4              B    BUMP
  (1401) finish
  <stdin>:8: error: the machine is not in a subroutine that starts with SBR; 'advance PLACE' goes on to any instruction
  (1401) advance BUMP
  =>   366  calls.s:11   BUMP      SBR  BACK+3
  (1401) finish
  Running until 366 (BUMP) returns from the call at 339.
  =>   343  calls.s:5    DONE      H    DONE
  (1401) reverse-step 2
  <=   377  calls.s:13   BACK      B    0
  <=   370  calls.s:12             A    ONE,SUM
            SUM (382-384)  "013" <- "014"
                            1        1
  =>   370  calls.s:12             A    ONE,SUM
  (1401) finish
  Running until 366 (BUMP) returns from the call at 339.
  =>   343  calls.s:5    DONE      H    DONE
  [2]

It passes over a subroutine that has returned, and stops at a breakpoint on the way.

  $ debug calls.s <<'END'
  > advance :10
  > finish
  > rc
  > advance ADDUP
  > break BACK
  > finish
  > delete
  > finish
  > END
  (1401) advance :10
  =>   362  calls.s:10             B    2+X1
  (1401) finish
  Running until 347 (ADDUP) returns from the call at 333 (START).
  =>   339  calls.s:4              B    BUMP
  (1401) rc
  Back at the start of the program.
  =>   333  calls.s:2    START     B    ADDUP
  (1401) advance ADDUP
  =>   347  calls.s:7    ADDUP     SBR  X1
  (1401) break BACK
  Breakpoint 1 at 377 (BACK), line 13.
  (1401) finish
  Running until 347 (ADDUP) returns from the call at 333 (START).
  Breakpoint 1 at 377 (BACK).
  =>   377  calls.s:13   BACK      B    0
  (1401) delete
  (1401) finish
  Running until 366 (BUMP) returns from the call at 358 (ADDUP+11).
  =>   362  calls.s:10             B    2+X1

who names the loader, the program, the user or a device, and moves nothing.

  $ debug count.s <<'END'
  > who TOTAL
  > start
  > who TOTAL
  > who 9000
  > advance DONE
  > who TOTAL
  > who wordmark 201
  > set TOTAL = 5
  > who TOTAL
  > reverse-step 2
  > registers
  > who TOTAL
  > registers
  > END
  (1401) who TOTAL
  <stdin>:2: error: nothing is loaded yet; 'start' loads the program and stops before it
  (1401) start
  =>   333  count.s:3    START     ZA   NOUGHT,TOTAL
  (1401) who TOTAL
  TOTAL (397-401) was last changed by the loader, in step 674 of 679.
        40  loader  LCA 15,411
            TOTAL (397-401)  "     " -> "00000"
                                         1
  (1401) who 9000
  9000 has not changed since the LOAD key.
  (1401) advance DONE
  SEVEN   9996
  =>   368  count.s:9    DONE      H    DONE
  (1401) who TOTAL
  TOTAL (397-401) was last changed by the program, in step 4962 of 4971.
       340  count.s:4    LOOP      A    SEVEN,TOTAL
            TOTAL (397-401)  "0998I" -> "0999F"
                              1          1
  (1401) who wordmark 201
  The word mark at 201 has not changed since the LOAD key.
  (1401) set TOTAL = 5
            TOTAL (397-401)  "0999F" -> "0000E"
                              1          1
  (1401) who TOTAL
  TOTAL (397-401) was last changed by hand, in step 4972 of 4972.
            TOTAL (397-401)  "0999F" -> "0000E"
                              1          1
  (1401) reverse-step 2
  <=        altered by hand
            TOTAL (397-401)  "0999F" <- "0000E"
                              1          1
  <=   363  count.s:8              BSS  START,B
  =>   363  count.s:8              BSS  START,B
  (1401) registers
  I 363 (LOOP+23), A 363 (LOOP+23), B 395 (SEVEN)
  X1 0, X2 0, X3 0
  compare equal, overflow off, sense switches A on
  4,970 instructions, 80,711 cycles; on a 1401: 1.6 s
  (1401) who TOTAL
  TOTAL (397-401) was last changed by the program, in step 4962 of 4970.
       340  count.s:4    LOOP      A    SEVEN,TOTAL
            TOTAL (397-401)  "0998I" -> "0999F"
                              1          1
  (1401) registers
  I 363 (LOOP+23), A 363 (LOOP+23), B 395 (SEVEN)
  X1 0, X2 0, X3 0
  compare equal, overflow off, sense switches A on
  4,970 instructions, 80,711 cycles; on a 1401: 1.6 s
  [2]
  $ echo HELLO > one.cd
  $ debug echo.s one.cd <<'END'
  > advance DONE
  > who 1-5
  > END
  (1401) advance DONE
  HELLO
  =>   351  echo.s:7    DONE      H    DONE
  (1401) who 1-5
  1-5 was last changed by input from a device, in step 675 of 678.
       333  echo.s:2    LOOP      R
            1-5  "     " -> "HELLO"

A register is no field, and the message says what can be done with it.

  $ debug count.s <<'END'
  > who $A
  > END
  (1401) who $A
  <stdin>:2:5: error: $A is a register, and only a place in storage will do here; 'print $A' shows the address that it holds
      who $A
          ^
  [2]
