  $ source "$TESTDIR"/setup.sh

An interrupt is a step of its own, in both directions.

  $ printf '100\n020\n003\n' > three.cd
  $ debug priority.s three.cd <<'END'
  > advance ALERT
  > step
  > break ENTER
  > continue
  > registers
  > history 2
  > reverse-step 2
  > step 2
  > step 3
  > finish
  > END
  (1410) advance ALERT
  => 00530  priority.s:11   ALERT     BEPA WAIT
  (1410) step
     00530  priority.s:11   ALERT     BEPA WAIT
            priority alert on
  => 00537  priority.s:12   WAIT      A    +1,SPINS
  (1410) break ENTER
  Breakpoint 1 at 00101 (ENTER), line 3.
  (1410) continue
  Breakpoint 1 at 00101 (ENTER).
  => 00101  priority.s:3    ENTER     SBR  BACK+5
  (1410) registers
  I 00101 (ENTER), A 00537 (WAIT), B 00543 (WAIT+6), E 00743, F 00000, d "0"
  X1 0, X2 0, X3 0, X4 0, X5 0, X6 0, X7 0, X8 0
  X9 0, X10 0, X11 0, X12 0, X13 0, X14 0, X15 0
  compare equal, zero balance off, overflow off, divide overflow off
  priority alert off
  channel 1: interlock, overlap request
  channel 2: nothing is on
  * instructions, * cycles; on a 1410: * ms (glob)
  (1410) history 2
     00548  priority.s:13   TEST      BCE  WAIT,ENDED,0
            a priority interrupt, before 00537 (WAIT)
  => 00101  priority.s:3    ENTER     SBR  BACK+5
  (1410) reverse-step 2
  <=        a priority interrupt, before 00537 (WAIT)
            priority alert on
  <= 00548  priority.s:13   TEST      BCE  WAIT,ENDED,0
            channel 1: interlock, overlap in process
  => 00548  priority.s:13   TEST      BCE  WAIT,ENDED,0
  (1410) step 2
     00548  priority.s:13   TEST      BCE  WAIT,ENDED,0
            channel 1: interlock, overlap request
     00537  priority.s:12   WAIT      A    +1,SPINS
            not carried out yet: a priority interrupt came first
            priority alert off
  Breakpoint 1 at 00101 (ENTER).
  => 00101  priority.s:3    ENTER     SBR  BACK+5
  (1410) step 3
     00101  priority.s:3    ENTER     SBR  BACK+5
            BACK (00626-00632)  "Y00000E" -> "Y00543E"
                                 1            1
     00108  priority.s:4              B    SERVE
     00566  priority.s:15   SERVE     S    +6,BACK+5
            BACK (00626-00632)  "Y00543E" -> "Y00537E"
                                 1            1
  => 00577  priority.s:16             BA1  *+1
  (1410) finish
  Running until 00101 (ENTER) returns from the interrupt at 00537 (WAIT).
  => 00537  priority.s:12   WAIT      A    +1,SPINS

'next' runs through the priority routine, and comes back to the instruction that was put off.

  $ debug priority.s three.cd <<'END'
  > advance ENTER
  > reverse-step
  > next
  > print TOTAL
  > END
  (1410) advance ENTER
  => 00101  priority.s:3    ENTER     SBR  BACK+5
  (1410) reverse-step
  <=        a priority interrupt, before 00537 (WAIT)
            priority alert on
  => 00537  priority.s:12   WAIT      A    +1,SPINS
  (1410) next
     00537  priority.s:12   WAIT      A    +1,SPINS
            not carried out yet: a priority interrupt came first
            priority alert off
  => 00537  priority.s:12   WAIT      A    +1,SPINS
  (1410) print TOTAL
  TOTAL (00657-00660) = "0100" = 100
                         1

Going back through overlapped reads and interrupts, and forwards again, reads no card twice.

  $ debug priority.s three.cd <<'END'
  > run
  > print SPINS
  > watch TOTAL
  > reverse-continue 2
  > who CARD+2
  > delete
  > continue
  > print SPINS
  > print TOTAL
  > END
  (1410) run
     00560  priority.s:14   DONE      H    DONE
  halt at 00560 (DONE); I 00566, A 00560, B 00660
  (1410) print SPINS
  SPINS (00652-00656) = "00016" = 16
                         1
  (1410) watch TOTAL
  Watchpoint 1 on TOTAL (00657-00660).
  (1410) reverse-continue 2
  Watchpoint 1, undoing:
  <= 00584  priority.s:17   ADD       A    CARD+2,TOTAL
            TOTAL (00657-00660)  "0120" <- "0123"
                                  1         1
  Watchpoint 1, undoing:
  <= 00584  priority.s:17   ADD       A    CARD+2,TOTAL
            TOTAL (00657-00660)  "0100" <- "0120"
                                  1         1
  => 00584  priority.s:17   ADD       A    CARD+2,TOTAL
  (1410) who CARD+2
  CARD+2 (00662-00664) was last changed by input from a device, in step * of *. (glob)
     00595  priority.s:18   AGAIN     RO   0,CARD
            CARD+2 (00662-00664)  "100" -> "020"
                                   1        1
  (1410) delete
  (1410) continue
     00560  priority.s:14   DONE      H    DONE
  halt at 00560 (DONE); I 00566, A 00560, B 00660
  (1410) print SPINS
  SPINS (00652-00656) = "00016" = 16
                         1
  (1410) print TOTAL
  TOTAL (00657-00660) = "0123" = 123
                         1

A trace does not change the run, and a replay is not traced again.

  $ printf 'run\nreverse-continue\ncontinue\n' | sim1410 -q --debug priority.s three.cd --trace debugged > /dev/null
  $ sim1410 -q priority.s three.cd --trace plain 2> /dev/null; cmp plain debugged; grep -c interrupt plain
  3

F follows an overlapped transfer on channel 2. A program that only retries a unit stops, and goes on once it is mounted. An error
stop can be undone.

  $ debug tapes.s <<'END'
  > mount scratch-tape 21
  > start
  > step 2
  > print $F
  > watch COPY
  > continue
  > continue
  > mount scratch-tape 1
  > continue
  > reverse-step 2
  > END
  (1410) mount scratch-tape 21
  Tape 21 is ready.
  (1410) start
  => 00500  tapes.s:1    START     WTO  21,TEXT
  (1410) step 2
     00500  tapes.s:1    START     WTO  21,TEXT
            channel 2: interlock, overlap in process
     00510  tapes.s:2              BA2  *+1
            channel 2: nothing is on
  => 00517  tapes.s:3              RWD  21
  (1410) print $F
  $F = 00596 (COPY)
  (1410) watch COPY
  Watchpoint 1 on COPY (00596-00600).
  (1410) continue
  Watchpoint 1, changed by:
     00529  tapes.s:5    READ      RT   21,COPY
            COPY (00596-00600)  "     " -> "HELLO"
                                 1          1
  => 00539  tapes.s:6              BCB2 READ
  (1410) continue
  waiting at 00553 (AGAIN): tape unit 1 has no tape
    source       tapes.s:8: AGAIN     WT   11,COPY
    instruction  WT 11,COPY    "M%U100596W"
    registers    I 00553, A 00553, B 00596
    try          --tape 1=FILE to read, --write-tape 1=FILE to write, or --scratch-tape 1
    or here      'mount' what it needs, and 'continue'
  (1410) mount scratch-tape 1
  Tape 1 is ready.
  (1410) continue
  stopped at 00580 (UNTESTED): the status of the last operation on channel 1 has not been tested; a BA1, or another test of the channel that branches, must come between the two
    source       tapes.s:11: UNTESTED  WT   11,COPY
    instruction  WT 11,COPY    "M%U100596W"
    registers    I 00580, A 00553, B 00602
  (1410) reverse-step 2
  <= 00570  tapes.s:10             WT   11,COPY
            channel 1: nothing is on
  <= 00563  tapes.s:9              BA1  AGAIN
            channel 1: interlock
  => 00563  tapes.s:9              BA1  AGAIN

The dump at the end is that of a plain run, wherever the debugger stood.

  $ printf 'run\nreverse-step 30\n' | sim1410 -q --debug priority.s three.cd --dump | sed -n "/^I 0/,\$p" > debugged
  $ sim1410 -q priority.s three.cd --dump 2> /dev/null > plain; cmp plain debugged; head -n 1 plain
  I 00566  A 00560  B 00660  E 00662  F 00000  d '0'

An interrupt does not end the subroutine that it comes in, even if the priority routine stands just after the call.

  $ debug nested.s <<'END'
  > start
  > next
  > reverse-step 2
  > finish
  > END
  (1410) start
  => 00500  nested.s:6    START     B    TYPE
  (1410) next
     00500  nested.s:6    START     B    TYPE
  HELLO
  => 00507  nested.s:7    DONE      H    DONE
  (1410) reverse-step 2
  <= 00586  nested.s:16   EXIT      B    0
  <= 00574  nested.s:15   WAIT      BCE  WAIT,ENDED,0
            compare equal, zero balance off, overflow off, divide overflow off
  => 00574  nested.s:15   WAIT      BCE  WAIT,ENDED,0
  (1410) finish
  Running until 00550 (TYPE) returns from the call at 00500 (START).
  => 00507  nested.s:7    DONE      H    DONE
