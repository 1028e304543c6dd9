Each assembler says when it has been given the other's source.

  $ cp "$TESTDIR"/stock.s "$ROOT"/examples/hello/hello.s .
  $ asm1401 stock.s 2>&1 | grep 1410 | sed -n '1p;$p'
  $ asm1410 hello.s 2>&1 | grep -v '^ '

Its fixes know the 1410's names.

  $ check() { printf '     %-10s%-5s%s\n' "$@" '' END 500 | asm1410 -o /dev/null - 2>&1 | grep -v '^ '; }
  $ check '' MOVE 700,800 '' BNR 700 '' MLCAW 700,800
  $ printf '               LCA  700,800\n               END  500\n' | asm1410 --diagnostics json - 2>&1 | grep -o '"[^"]*MLCWA[^"]*"'

What is left out of IBM's software is named.

  $ check '' BOOL A '' TITLE SORT SYSTEMS RUN ''

Warnings.

  $ check '' W TEXT '' W 700 '' H '' TEXT DCW @HELLO@,G

Each program explains its own machine, and points to the others.

  $ asm1410 --explain mlcwa | head -n 1
  $ asm1410 --explain DA | head -n 1
  $ asm1410 --explain interlock | head -n 1
  $ asm1410 --explain MCW
  $ asm1401 --explain BA1
  $ asm1401 --explain field-overrun
