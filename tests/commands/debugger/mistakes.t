  $ source "$TESTDIR"/setup.sh

A mistake is shown in its place, and changes nothing. The commands after it are obeyed, and the exit status is 2.

  $ cat > script <<'END'
  > print TOTAL
  > brake LOOP
  > re
  > break LOPO
  > break :99
  > break other.s:3
  > break 16000
  > break LOOP if TOTAL
  > break LOOP if TOTAL == "abc
  > break LOOP when TOTAL == 1
  > delete 4
  > step 0
  > step 99999999999999999999
  > start
  > set TOTAL = 123456
  > set NAME = "LONGER"
  > set NAME = "É"
  > set LOOP = 5
  > sense H
  > mount tape 7 x
  > info
  > dump LIMIT,START
  > break TOTAL
  > END
  $ sim1401 --script script count.s 2> said
  script:1: error: nothing is loaded yet; 'start' loads the program and stops before it
  script:2:1: error: there is no command 'brake'; did you mean break?
      brake LOOP
      ^
  script:3:1: error: 're' could be reverse-step or reverse-continue or registers or reload
      re
      ^
  script:4:7: error: there is no label LOPO; did you mean LOOP?
      break LOPO
            ^
  script:5:7: error: the source ends at line 21
      break :99
            ^
  script:6:7: error: the source is count.s
      break other.s:3
            ^
  script:7:7: error: 16000 is outside storage, which runs from 0 to 15999
      break 16000
            ^
  script:8:20: error: expected one of == != < <= > >=
      break LOOP if TOTAL
                         ^
  script:9:24: error: the text has no closing "
      break LOOP if TOTAL == "abc
                             ^
  script:10:12: error: expected the end of the command, not 'when'
      break LOOP when TOTAL == 1
                 ^
  script:11:8: error: there is no breakpoint 4; 'info break' lists them
      delete 4
             ^
  script:12:6: error: the count must be at least 1
      step 0
           ^
  script:13:6: error: this number is too large
      step 99999999999999999999
           ^
  =>   333  count.s:3    START     ZA   NOUGHT,TOTAL
  script:15:13: error: the number has 6 digits, and the field only 5
      set TOTAL = 123456
                  ^
  script:16:12: error: the text has 6 characters, and there is room for 5
      set NAME = "LONGER"
                 ^
  script:17:13: error: '\xc3\x89' is not a 1401 character (esc)
      set NAME = "\xc3\x89" (esc)
                  ^
  script:18:12: error: an instruction takes "text", not a number
      set LOOP = 5
                 ^
  script:19:7: error: expected letters from A to G, not 'H'
      sense H
            ^
  script:20:12: error: expected a unit from 1 to 6, not '7'
      mount tape 7 x
                 ^
  script:21:5: error: expected breakpoints, display, registers, labels or record
      info
          ^
  script:22:12: error: the range ends before it begins
      dump LIMIT,START
                 ^
  Breakpoint 1 at 401 (TOTAL), line 18.
  The source has no instruction that starts there; 'watch' stops when a field changes.
  [2]
  $ tail -n 1 said
  sim1401: error: 21 commands could not be obeyed

Otherwise the status is 0, whatever the program did. Remarks and empty lines are passed over, and `quit` ends the script.

  $ printf '# remark\n\nrun\r\nquit\nbrake\n' | sim1401 --debug lost.s > /dev/null 2>&1

A signal ends a script.

  $ sed 's/+09996/@NEVER@/' count.s > endless.s
  $ mkfifo replies
  $ printf 'echo ready\nrun\necho not reached\n' > script
  $ sim1401 --script script endless.s > replies 2> /dev/null &
  $ { read -r ready; kill -TERM $!; grep -c 'not reached'; } < replies; wait $!
  0
  [4]

What cannot be debugged.

  $ sim1401 --debug --check count.s
  sim1401: error: --check does not work under the debugger; run with it first, and then set a breakpoint at the line that it names
  Try 'sim1401 --help'.
  [2]
  $ sim1401 --debug - < count.s
  sim1401: error: standard input cannot be both the debugger's commands and a deck
  Try 'sim1401 --help'.
  [2]
  $ sim1401 --script nothing count.s
  nothing: error: cannot read: No such file or directory
  [2]
  $ sim1401 --debug --trace-cycles - count.s
  sim1401: error: in the debugger, the 'cycle' command takes the place of --trace-cycles
  Try 'sim1401 --help'.
  [2]

Help.

  $ debug count.s <<'END'
  > help
  > help w
  > END
  (1401) help
  r     run                       load the program and go on to the first stop
        start                     load it and stop before its first instruction
        starti                    stop before the loader's first instruction
  c     continue [N]              go on to the next stop, or the Nth
  s     step [N]                  one instruction, and what it changed
  n     next [N]                  the same, but over a subroutine
        cycle [N]                 the same, showing each storage cycle
  u     advance PLACE             go on as far as this instruction
  fin   finish                    go on until this subroutine returns
  rs    reverse-step [N]          undo an instruction
  rc    reverse-continue [N]      go back to a breakpoint or a watched change
  bt    history [N]               the last 10 instructions, or N
        who FIELD                 the instruction that last changed the field
  b     break [PLACE] [if TEST]   stop before this instruction
        tbreak [PLACE] [if TEST]  the same, once only
  w     watch FIELD [if TEST]     stop when the field or its word marks change
  d     delete [N...]             remove these breakpoints, or all
  dis   disable [N...]            keep them, but pass them by
        enable [N...]             stop at them again
  i     info SUBJECT              breakpoints, display, registers, labels or record
  p     print FIELD               the field, as stored and as a number
        display [FIELD]           the same at every stop
        undisplay [N...]          remove these displays, or all
  x     dump [FIELD]              storage, with its word marks
  l     list [PLACE]              the source
  disas disassemble [PLACE]       the instructions as they now stand
  reg   registers                 registers, indicators, switches and time
        set FIELD = VALUE         alter a field, a register or a word mark
        plant PLACE | UNIT        plant bad parity, or a fault in a unit
        sense [LETTERS [on|off]]  turn sense switches
        mount MEDIUM [N] [FILE]   put on a tape or a pack, or add cards
        reload                    assemble again, keeping the breakpoints
        echo TEXT                 say this
  h     help [COMMAND]            this list, or more about a command or an instruction
  q     quit                      end the run, keeping its output
  
  A PLACE is a label (LOOP, LOOP+7), a decimal address (500) or a source line (:12).
  'help MCE' describes that instruction, and 'help instructions' lists them all.
  (1401) help w
  watch FIELD [if TEST]: stop when the field or its word marks change
  Also: w
  A FIELD is a label, an address or X1 to X3, and runs back to its word mark; or it is a
  range: 201-332, or FIRST,LAST, or FIRST,LENGTH.
  A TEST compares a field or $I, $A or $B with a number, "text" or another field:
      TOTAL == 7777        NAME < "M" && COUNT >= LIMIT        X1 != 0 || *500 == 1
  With 'wordmark' before the FIELD, only a change of word mark counts.

A command of gdb's or SimH's that is not here leads to the one that is.

  $ debug count.s <<'END' | grep -o 'there is.*'
  > jump LOOP
  > rn
  > attach mt1 old.tap
  > END
  there is no command 'jump'; 'set $I = PLACE' says where to go on
  there is no command 'rn'; 'reverse-step' undoes an instruction
  there is no command 'attach'; 'mount' puts on a tape, a pack or cards

Help about instructions. A word that names a command keeps that meaning, and in capitals gives the instruction too.

  $ echo 'help mce' | debug count.s | sed -n 2p
  MCE: Edit a number for printing, with commas, a point and a sign.
  $ echo 'help DCW' | debug count.s | sed -n 2p
  DCW: Define a constant with a word mark.
  $ echo 'help a' | debug count.s | grep -cE '^(advance PLACE|A): '
  1
  $ echo 'help A' | debug count.s | grep -cE '^(advance PLACE|A): '
  2
  $ echo 'help instructions' | debug count.s | grep -c 'Edit a number for printing'
  1
  $ echo 'help MCEE' | debug count.s | grep -o 'there is.*mean MCE'
  there is no command or instruction 'MCEE'; did you mean MCE

The short forms keep their meanings beside the longer commands that begin like them.

  $ for word in u dis w d r disp und fin rel wh; do echo "help $word"; done | debug count.s | grep -A 1 '^(1401)' | grep '^[a-z]' | cut -d ' ' -f 1 | tr -d : | xargs
  advance disable watch delete run display undisplay finish reload who
