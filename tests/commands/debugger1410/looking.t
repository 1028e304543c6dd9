  $ source "$TESTDIR"/setup.sh

A breakpoint may test any of the fifteen index registers, and a step names the one that it changes.

  $ debug table.s <<'END'
  > break LOOP if X12 == 4
  > run
  > registers
  > step 2
  > print X12
  > print TOTAL
  > who TOTAL
  > disassemble LOOP,DONE
  > list SHOW
  > history 3
  > END
  (1410) break LOOP if X12 == 4
  Breakpoint 1 at 20017 (LOOP), line 4, if X12 == 4.
  (1410) run
  Breakpoint 1 at 20017 (LOOP).
  => 20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
  (1410) registers
  I 20017 (LOOP), A 20017 (LOOP), B 20057 (LOOP+40), E 00000, F 00000, d "/"
  X1 0, X2 0, X3 0, X4 0, X5 0, X6 0, X7 0, X8 0
  X9 0, X10 0, X11 0, X12 4, X13 0, X14 0, X15 0
  compare high, zero balance off, overflow off, divide overflow off
  priority alert off
  channel 1: wrong length
  channel 2: nothing is on
  * instructions, * cycles; on a 1410: * ms (glob)
  (1410) step 2
     20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
            TOTAL (20124-20128)  "00003" -> "00023"
                                  1          1
     20028  table.s:5              S    +4,X12
            X12 (00080-00084)  "0000D" -> "0000?"
                                1          1
            compare high, zero balance on, overflow off, divide overflow off
  => 20039  table.s:6              C    TOTAL,LIMIT
  (1410) print X12
  X12 (00080-00084) = "0000?" = 0
                       1
  (1410) print TOTAL
  TOTAL (20124-20128) = "00023" = 23
                         1
  (1410) who TOTAL
  TOTAL (20124-20128) was last changed by the program, in step * of *. (glob)
     20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
            TOTAL (20124-20128)  "00003" -> "00023"
                                  1          1
  (1410) disassemble LOOP,DONE
     20017  LOOP        "A20A1520128"      A TABLE&X12,TOTAL
     20028  LOOP+11     "S2026800084"      S 20268,84
  => 20039  LOOP+22     "C2012820133"      C TOTAL,LIMIT
     20050  LOOP+33     "J20017/"          BU LOOP
     20057  LOOP+40     "J20070 "          B SHOW
     20064  DONE        ".20064"           H DONE
  (1410) list SHOW
  => 20039    :6                 C    TOTAL,LIMIT
     20050    :7                 BU   LOOP
     20057    :8                 B    SHOW
     20064    :9       DONE      H    DONE
     20070   :10       SHOW      SBR  EXIT+5
     20077   :11                 MCS  TOTAL,LINE+9
     20088   :12                 W    LINE
     20098   :13                 BA1  *+1
     20105   :14       EXIT      B    0
     20112   :15       TABLE     DCW  0100
  (1410) history 3
     20050  table.s:7              BU   LOOP
     20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
     20028  table.s:5              S    +4,X12
  => 20039  table.s:6              C    TOTAL,LIMIT

The positions that an instruction uses are the same in a replay.

  $ debug table.s <<'END'
  > advance LOOP
  > cycle
  > reverse-step
  > cycle
  > END
  (1410) advance LOOP
  => 20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
  (1410) cycle
     20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
  use          address      holds           stored
  instruction  20017-20027  "~A20A1520128"
  index        00080-00084  "~0000H"
  A            20123        "3"
  B            20128        "0"             "3"
  A            20122        "0"
  B            20127        "0"
  A            20121        "0"
  B            20126        "0"
  A            20120        "~0"
  B            20125        "0"
  B            20124        "~0"
            TOTAL (20124-20128)  "00000" -> "00003"
                                  1          1
  => 20028  table.s:5              S    +4,X12
  (1410) reverse-step
  <= 20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
            TOTAL (20124-20128)  "00000" <- "00003"
                                  1          1
  => 20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
  (1410) cycle
     20017  table.s:4    LOOP      A    TABLE+X12,TOTAL
  use          address      holds           stored
  instruction  20017-20027  "~A20A1520128"
  index        00080-00084  "~0000H"
  A            20123        "3"
  B            20128        "0"             "3"
  A            20122        "0"
  B            20127        "0"
  A            20121        "0"
  B            20126        "0"
  A            20120        "~0"
  B            20125        "0"
  B            20124        "~0"
            TOTAL (20124-20128)  "00000" -> "00003"
                                  1          1
  => 20028  table.s:5              S    +4,X12

A subroutine starts with SBR, as on the 1401.

  $ debug table.s <<'END'
  > advance :8
  > next
  > reverse-step 2
  > finish
  > END
  (1410) advance :8
  => 20057  table.s:8              B    SHOW
  (1410) next
     20057  table.s:8              B    SHOW
         123
  => 20064  table.s:9    DONE      H    DONE
  (1410) reverse-step 2
  <= 20105  table.s:14   EXIT      B    0
  <= 20098  table.s:13             BA1  *+1
            channel 1: interlock
  => 20098  table.s:13             BA1  *+1
  (1410) finish
  Running until 20070 (SHOW) returns from the call at 20057 (LOOP+40).
  => 20064  table.s:9    DONE      H    DONE

Storage and registers can be altered, and each alteration undone.

  $ debug table.s <<'END'
  > start
  > set X3 = -12
  > set X15 = 99999
  > set X1 = 100000
  > dump 25-99
  > set $F = TOTAL
  > print $F
  > reverse-step
  > print $F
  > set TOTAL = 100
  > set LIMIT = 103
  > continue
  > END
  (1410) start
  => 20000  table.s:2    START     SW   X12-4
  (1410) set X3 = -12
            X3 (00035-00039)  "     " -> "0001K"
  (1410) set X15 = 99999
            X15 (00095-00099)  "     " -> "99999"
  (1410) set X1 = 100000
  <stdin>:8:10: error: an index register holds at most 99999
      set X1 = 100000
               ^
  (1410) dump 25-99
          .....30........40........50........60........70...
  00025  "          0001K                                   "
          .....80........90........
  00075  "                    99999"
  (1410) set $F = TOTAL
  (1410) print $F
  $F = 20128 (TOTAL)
  (1410) reverse-step
  <=        altered by hand
  => 20000  table.s:2    START     SW   X12-4
  (1410) print $F
  $F = 00000
  (1410) set TOTAL = 100
  Forgetting the 1 step recorded after this point.
            TOTAL (20124-20128)  "00000" -> "00100"
                                  1          1
  (1410) set LIMIT = 103
            LIMIT (20129-20133)  "00123" -> "00103"
                                  1          1
  (1410) continue
         103
     20064  table.s:9    DONE      H    DONE
  halt at 20064 (DONE); I 20070, A 20064, B 20112
  [2]

What only the 1401 has is refused, and a register is no position.

  $ debug table.s <<'END'
  > start
  > sense B on
  > plant 500
  > who $A
  > watch $E
  > print X16
  > print 80000
  > mount tape 11 old.tap
  > mount scratch-disk 25
  > END
  (1410) start
  => 20000  table.s:2    START     SW   X12-4
  (1410) sense B on
  <stdin>:4: error: 'sense' is a command for the 1401, and this is a 1410
  (1410) plant 500
  <stdin>:6: error: 'plant' is a command for the 1401, and this is a 1410
  (1410) who $A
  <stdin>:8:5: error: $A is a register, and only a place in storage will do here; 'print $A' shows the address that it holds
      who $A
          ^
  (1410) watch $E
  <stdin>:10:7: error: $E is a register, and only a place in storage will do here; 'print $E' shows the address that it holds
      watch $E
            ^
  (1410) print X16
  <stdin>:12:7: error: there is no label X16
      print X16
            ^
  (1410) print 80000
  <stdin>:14:7: error: 80000 is outside storage, which runs from 0 to 79999
      print 80000
            ^
  (1410) mount tape 11 old.tap
  <stdin>:16:12: error: expected a unit from 0 to 9, or from 20 to 29, not '11'
      mount tape 11 old.tap
                 ^
  (1410) mount scratch-disk 25
  <stdin>:18:20: error: expected a unit from 0 to 4, or from 20 to 24, not '25'
      mount scratch-disk 25
                         ^
  [2]
  $ echo help | sim1410 -q --debug table.s | grep -c 'sense\|plant'
  0
  [1]

Help describes the 1410's instructions.

  $ echo 'help MLCWA' | sim1410 -q --debug table.s | head -n 1
  MLCWA: Copy characters and word marks leftwards, to the A field's word mark.
  $ echo 'help print' | sim1410 -q --debug table.s
  print FIELD: the field, as stored and as a number
  Also: p
  A FIELD is a label, an address or X1 to X15, and runs back to its word mark; or it is a
  range: 201-332, or FIRST,LAST, or FIRST,LENGTH.

A bare deck has addresses only, and a map gives it labels.

  $ asm1410 table.s --symbols table.map
  $ debug table.cd <<'END'
  > break 20070
  > run
  > step
  > print 20128
  > END
  (1410) break 20070
  Breakpoint 1 at 20070.
  (1410) run
  Breakpoint 1 at 20070.
  => 20070  SBR 20110
  (1410) step
     20070  SBR 20110
            20105-20110  "J00000" -> "J20064"
                          1           1
  => 20077  MCS 20128,20143
  (1410) print 20128
  20124-20128 = "00123" = 123
                 1
  $ debug table.cd --symbols table.map <<'END'
  > advance SHOW
  > END
  (1410) advance SHOW
  => 20070  table.s:10   SHOW      SBR  EXIT+5

The loader trips nothing that was set by name, and each overlay shows its own lines.

  $ debug overlays.s <<'END'
  > starti
  > watch COUNT
  > continue
  > step
  > continue
  > reverse-continue 2
  > END
  (1410) starti
  => 00001  loader  LU %10,61,$
  (1410) watch COUNT
  Watchpoint 1 on COUNT (00900-00901).
  (1410) continue
  Watchpoint 1, changed by:
     01000  overlays.s:4    FIRST     A    +1,COUNT
            COUNT (00900-00901)  "00" -> "01"
                                  1       1
  => 01011  overlays.s:5              B    281
  (1410) step
     01011  overlays.s:5              B    281
  => 00281  loader  BA1 288
  (1410) continue
  Watchpoint 1, changed by:
     01000  overlays.s:9    SECOND    A    COUNT,COUNT
            COUNT (00900-00901)  "01" -> "02"
                                  1       1
  => 01011  overlays.s:10   DONE      H    DONE
  (1410) reverse-continue 2
  Watchpoint 1, undoing:
  <= 01000  overlays.s:9    SECOND    A    COUNT,COUNT
            COUNT (00900-00901)  "01" <- "02"
                                  1       1
  Watchpoint 1, undoing:
  <= 01000  overlays.s:4    FIRST     A    +1,COUNT
            COUNT (00900-00901)  "00" <- "01"
                                  1       1
  => 01000  overlays.s:4    FIRST     A    +1,COUNT

'reload' keeps the breakpoints.

  $ debug table.s <<'END'
  > break SHOW
  > display X12
  > reload
  > run
  > END
  (1410) break SHOW
  Breakpoint 1 at 20070 (SHOW), line 10.
  (1410) display X12
  Display 1 shows X12.
  (1410) reload
  Reloaded. 'run' or 'start' begins again, from the first card and the start of each tape.
  Breakpoint 1 at 20070 (SHOW), line 10.
  Display 1 shows X12.
  (1410) run
  Breakpoint 1 at 20070 (SHOW).
  => 20070  table.s:10   SHOW      SBR  EXIT+5
  1: X12 (00080-00084) = "0000M" = -4
                          1
