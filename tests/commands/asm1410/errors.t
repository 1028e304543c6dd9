Each assembler says when it has been given the other's source.

  $ cp "$TESTDIR"/stock.s "$ROOT"/examples/hello/hello.s .
  $ asm1401 stock.s 2>&1 | grep 1410 | sed -n '1p;$p'
  stock.s:9:16: note: BCB1 is an instruction of the 1410, and not of the 1401
  stock.s: note: its mnemonics suggest that this source is for the 1410; asm1410 assembles those
  $ asm1410 hello.s 2>&1 | grep -v '^ '
  hello.s:10:16: error: unknown operation 'MCW'
  hello.s:10:16: note: that is the 1401's; on the 1410, write 'MLC'
  hello.s:11:39: error: W takes the address of the first position of its area; unlike the 1401, the 1410 has no fixed areas
  hello.s:11:39: note: this starts in column 39 and so is a remark; operands start in 21
  hello.s: note: its mnemonics suggest that this source is for the 1401; asm1401 assembles those

Its fixes know the 1410's names.

  $ check() { printf '     %-10s%-5s%s\n' "$@" '' END 500 | asm1410 -o /dev/null - 2>&1 | grep -v '^ '; }
  $ check '' MOVE 700,800 '' BNR 700 '' MLCAW 700,800
  <stdin>:1:16: error: unknown operation 'MOVE'
  <stdin>:1:16: note: did you mean 'MLC'?
  <stdin>:1:16: note: a macro would be MOVE.mac, beside the source or in a folder given with -I
  <stdin>:2:16: error: unknown operation 'BNR'
  <stdin>:2:16: note: did you mean 'BNR1'?
  <stdin>:3:16: error: unknown operation 'MLCAW'
  <stdin>:3:16: note: did you mean 'MLCWA'?
  <stdin>:3:16: note: a macro would be MLCAW.mac, beside the source or in a folder given with -I
  $ printf '               LCA  700,800\n               END  500\n' | asm1410 --diagnostics json - 2>&1 | grep -o '"[^"]*MLCWA[^"]*"'
  "that is the 1401's; on the 1410, write 'MLCWA'"

What is left out of IBM's software is named.

  $ check '' BOOL A '' TITLE SORT SYSTEMS RUN ''
  <stdin>:1:16: error: unknown operation 'BOOL'
  <stdin>:1:16: note: IBM's statements for computing inside a macro are not included
  <stdin>:1:16: note: a macro would be BOOL.mac, beside the source or in a folder given with -I
  <stdin>:2:16: error: unknown operation 'TITLE'
  <stdin>:2:16: note: that is for the linkage loader of IBM's operating system, and asm1410 makes only whole programs
  <stdin>:2:16: note: a macro would be TITLE.mac, beside the source or in a folder given with -I
  <stdin>:3:6: error: a systems run changes IBM's library tape, and there is none
  <stdin>:3:6: note: each macro is a file of its own; AUTOCODER RUN assembles a program

Warnings.

  $ check '' W TEXT '' W 700 '' H '' TEXT DCW @HELLO@,G
  <stdin>:1:21: warning: this is the last position of a constant, and the transfer starts there [-Woperands]
  <stdin>:4:16: note: write TEXT-4, or start this label in column 7
  <stdin>:2:16: warning: the status of channel 1 has not been tested, so the machine will stop here [-Winterlock]
  <stdin>:1:16: note: follow this with BA1

Each program explains its own machine, and points to the others.

  $ asm1410 --explain mlcwa | head -n 1
  MLCWA: Copy characters and word marks leftwards, to the A field's word mark.
  $ asm1410 --explain DA | head -n 1
  DA: Define an area of records, and the fields within them.
  $ asm1410 --explain interlock | head -n 1
  interlock: A channel is used again before its status has been tested.
  $ asm1410 --explain MCW
  asm1410: error: 'MCW' belongs to the 1401; asm1401 --explain describes it
  Try 'asm1410 --help'.
  [2]
  $ asm1401 --explain BA1
  asm1401: error: 'BA1' belongs to the 1410; asm1410 --explain describes it
  Try 'asm1401 --help'.
  [2]
  $ asm1401 --explain field-overrun
  field-overrun is a mistake that sim1401 --check finds while a program runs.
  The manual describes it in manual/checking.md.
