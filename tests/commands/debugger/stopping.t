  $ source "$TESTDIR"/setup.sh

Breakpoints go on labels, lines and addresses, in either case, and may have a test.

  $ debug count.s <<'END'
  > break loop if TOTAL == 7777
  > b :13
  > tbreak 363
  > run
  > print TOTAL
  > c
  > c
  > c
  > info breakpoints
  > delete 1 2
  > i b
  > continue
  > END
  (1401) break loop if TOTAL == 7777
  Breakpoint 1 at 340 (LOOP), line 4, if TOTAL == 7777.
  (1401) b :13
  Breakpoint 2 at 383 (SHOW+11), line 13.
  (1401) tbreak 363
  Temporary breakpoint 3 at 363 (LOOP+23), line 8.
  (1401) run
  Breakpoint 1 at 340 (LOOP).
  =>   340  count.s:4    LOOP      A    SEVEN,TOTAL
  (1401) print TOTAL
  TOTAL (397-401) = "0777G" = 7777
                     1
  (1401) c
  Breakpoint 2 at 383 (SHOW+11).
  =>   383  count.s:13             MCS  TOTAL,212
  (1401) c
  SEVEN   9996
  Temporary breakpoint 3 at 363 (LOOP+23).
  =>   363  count.s:8              BSS  START,B
  (1401) c
       368  count.s:9    DONE      H    DONE
  halt at 368 (DONE); I 372, A 368, B 368
  (1401) info breakpoints
  Breakpoint 1 at 340 (LOOP), line 4, if TOTAL == 7777; hit 1 time.
  Breakpoint 2 at 383 (SHOW+11), line 13; hit 1 time.
  (1401) delete 1 2
  (1401) i b
  No breakpoints or watchpoints.
  (1401) continue
       368  count.s:9    DONE      H    DONE
  halt at 368 (DONE); I 372, A 368, B 368

Tests compare numbers or text.

  $ debug count.s <<'END'
  > break LOOP if TOTAL > 20 && TOTAL <= 28 || NAME != "SEVEN"
  > r
  > p TOTAL
  > c
  > p TOTAL
  > disable
  > b LOOP if TOTAL >= LIMIT || NAME < @SEVENS@
  > c 3
  > p TOTAL
  > END
  (1401) break LOOP if TOTAL > 20 && TOTAL <= 28 || NAME != "SEVEN"
  Breakpoint 1 at 340 (LOOP), line 4, if TOTAL > 20 && TOTAL <= 28 || NAME != "SEVEN".
  (1401) r
  Breakpoint 1 at 340 (LOOP).
  =>   340  count.s:4    LOOP      A    SEVEN,TOTAL
  (1401) p TOTAL
  TOTAL (397-401) = "0002A" = 21
                     1
  (1401) c
  Breakpoint 1 at 340 (LOOP).
  =>   340  count.s:4    LOOP      A    SEVEN,TOTAL
  (1401) p TOTAL
  TOTAL (397-401) = "0002H" = 28
                     1
  (1401) disable
  (1401) b LOOP if TOTAL >= LIMIT || NAME < @SEVENS@
  Breakpoint 2 at 340 (LOOP), line 4, if TOTAL >= LIMIT || NAME < @SEVENS@.
  (1401) c 3
  Breakpoint 2 at 340 (LOOP).
  Breakpoint 2 at 340 (LOOP).
  Breakpoint 2 at 340 (LOOP).
  =>   340  count.s:4    LOOP      A    SEVEN,TOTAL
  (1401) p TOTAL
  TOTAL (397-401) = "0004I" = 49
                     1

The loader trips no breakpoint or watchpoint on a label, though it runs at 101 and fills TOTAL. One on an address
sees the loader too.

  $ sed 's/333/101/' count.s > low.s
  $ debug low.s <<'END'
  > break START
  > watch TOTAL
  > run
  > continue
  > END
  (1401) break START
  Breakpoint 1 at 101 (START), line 3.
  (1401) watch TOTAL
  Watchpoint 2 on TOTAL (165-169).
  (1401) run
  Breakpoint 1 at 101 (START).
  =>   101  low.s:3    START     ZA   NOUGHT,TOTAL
  (1401) continue
  Watchpoint 2, changed by:
       101  low.s:3    START     ZA   NOUGHT,TOTAL
            TOTAL (165-169)  "00000" -> "0000?"
                              1          1
  =>   108  low.s:4    LOOP      A    SEVEN,TOTAL
  $ debug low.s <<'END'
  > break 101
  > run
  > continue
  > END
  (1401) break 101
  Breakpoint 1 at 101 (START), line 3.
  (1401) run
  Breakpoint 1 at 101 (START).
  =>   101  loader  CS 99
  (1401) continue
  Breakpoint 1 at 101 (START).
  =>   101  low.s:3    START     ZA   NOUGHT,TOTAL

Steps show what changed. `next` passes over a subroutine, and `step` enters it.

  $ debug count.s <<'END'
  > step
  > step 3
  > advance :7
  > next
  > reverse-step 6
  > step 2
  > END
  (1401) step
  =>   333  count.s:3    START     ZA   NOUGHT,TOTAL
  (1401) step 3
       333  count.s:3    START     ZA   NOUGHT,TOTAL
            TOTAL (397-401)  "00000" -> "0000?"
                              1          1
       340  count.s:4    LOOP      A    SEVEN,TOTAL
            TOTAL (397-401)  "0000?" -> "0000G"
                              1          1
       347  count.s:5              C    TOTAL,LIMIT
            compare high, overflow off
  =>   354  count.s:6              BU   LOOP
  (1401) advance :7
  =>   359  count.s:7              B    SHOW
  (1401) next
       359  count.s:7              B    SHOW
  SEVEN   9996
  =>   363  count.s:8              BSS  START,B
  (1401) reverse-step 6
  <=   391  count.s:15   EXIT      B    0
  <=   390  count.s:14             W
  <=   383  count.s:13             MCS  TOTAL,212
            209-212  "    " <- "9996"
  <=   376  count.s:12             MCW  NAME,205
            201-205  "     " <- "SEVEN"
  <=   372  count.s:11   SHOW      SBR  EXIT+3
            EXIT (391-394)  "B000" <- "B363"
                             1         1
  <=   359  count.s:7              B    SHOW
  =>   359  count.s:7              B    SHOW
  (1401) step 2
       359  count.s:7              B    SHOW
       372  count.s:11   SHOW      SBR  EXIT+3
            EXIT (391-394)  "B000" -> "B363"
                             1         1
  =>   376  count.s:12             MCW  NAME,205

`next` follows a subroutine that takes parameters and calls another.

  $ debug calls.s <<'END'
  > start
  > next
  > next
  > next
  > END
  (1401) start
  =>   333  calls.s:2    START     B    ADDUP
  (1401) next
       333  calls.s:2    START     B    ADDUP
  =>   339  calls.s:4              B    BUMP
  (1401) next
       339  calls.s:4              B    BUMP
  =>   343  calls.s:5    DONE      H    DONE
  (1401) next
       343  calls.s:5    DONE      H    DONE
  halt at 343 (DONE); I 347, A 343, B 343

A bare deck has addresses and disassembly; with its map it has all that the source has.

  $ asm1401 count.s --symbols count.json
  $ debug count.cd <<'END'
  > start
  > watch 401
  > c
  > history
  > print TOTAL
  > list
  > END
  (1401) start
  =>   333  ZA 396,401
  (1401) watch 401
  Watchpoint 1 on 397-401.
  (1401) c
  Watchpoint 1, changed by:
       333  ZA 396,401
            397-401  "00000" -> "0000?"
                      1          1
  =>   340  A 395,401
  (1401) history
       333  ZA 396,401
  =>   340  A 395,401
  (1401) print TOTAL
  <stdin>:10:7: error: there is no label TOTAL; a deck has none unless --symbols gives its map
      print TOTAL
            ^
  (1401) list
  <stdin>:12: error: a deck has no source unless --symbols gives its map; try 'disassemble'
  [2]
  $ debug count.cd --symbols count.json <<'END'
  > b SHOW
  > r
  > END
  (1401) b SHOW
  Breakpoint 1 at 372 (SHOW), line 11.
  (1401) r
  Breakpoint 1 at 372 (SHOW).
  =>   372  count.s:11   SHOW      SBR  EXIT+3

The cetis model has less storage, full of noise at first.

  $ debug --model cetis count.s <<'END'
  > b SHOW
  > r
  > rs
  > print 8000
  > rc
  > c 2
  > END
  (1401) b SHOW
  Breakpoint 1 at 372 (SHOW), line 11.
  (1401) r
  Breakpoint 1 at 372 (SHOW).
  =>   372  count.s:11   SHOW      SBR  EXIT+3
  (1401) rs
  <=   359  count.s:7              B    SHOW
  =>   359  count.s:7              B    SHOW
  (1401) print 8000
  <stdin>:8:7: error: 8000 is outside storage, which runs from 0 to 7999
      print 8000
            ^
  (1401) rc
  Back at the start of the program.
  =>   333  count.s:3    START     ZA   NOUGHT,TOTAL
  (1401) c 2
  Breakpoint 1 at 372 (SHOW).
  SEVEN   9996
       368  count.s:9    DONE      H    DONE
  halt at 368 (DONE); I 372, A 368, B 368
  [2]

The instruction limit holds.

  $ debug count.s --max-instructions 1000 <<'END'
  > run
  > step
  > END
  (1401) run
  Reached the limit of 1,000 instructions.
  =>   354  count.s:6              BU   LOOP
  (1401) step
  Reached the limit of 1,000 instructions.
  =>   354  count.s:6              BU   LOOP

A bare number is a line if no statement has that address. With a star, or in the loader, it is the address.

  $ debug count.s <<'END'
  > break 4
  > tbreak *4
  > starti
  > break 8
  > delete
  > start
  > advance 5
  > END
  (1401) break 4
  No statement is at address 4, so this is taken as line 4; *4 names the address.
  Breakpoint 1 at 340 (LOOP), line 4.
  (1401) tbreak *4
  Temporary breakpoint 2 at 4.
  (1401) starti
  =>     1  loader  SW 8,15
  (1401) break 8
  Breakpoint 3 at 8.
  (1401) delete
  (1401) start
  Replaying from the LOAD key; nothing is read, printed or punched twice.
  =>   333  count.s:3    START     ZA   NOUGHT,TOTAL
  (1401) advance 5
  No statement is at address 5, so this is taken as line 5; *5 names the address.
  =>   347  count.s:5              C    TOTAL,LIMIT
