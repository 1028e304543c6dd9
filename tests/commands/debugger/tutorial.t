  $ source "$TESTDIR"/setup.sh
  $ cp "$ROOT"/examples/debugging/* .

The cure that manual/debugging.md proposes is one.

  $ sed -i '28s/BIN-3/BIN-3,QTY-3/' stock.s
  $ sim1401 -q stock.s count.cd | tail -n 1
  TOTAL              237
