  $ . "$TESTDIR"/setup.sh

No file has two roles, on either channel.

  $ sim1410 hello.s --printer2 hello.s
  sim1410: error: hello.s cannot be both a source and the printout of channel 2
  Try 'sim1410 --help'.
  [2]
  $ sim1410 hello.s --reader2 rivers.cd --punch2 rivers.cd
  sim1410: error: rivers.cd cannot be both a deck and the punched deck of channel 2
  Try 'sim1410 --help'.
  [2]
  $ sim1410 hello.s --printer out.txt --printer2 out.txt
  sim1410: error: out.txt cannot be both the printout and the printout of channel 2
  Try 'sim1410 --help'.
  [2]
  $ sim1410 hello.s --write-tape 1=t.tap --write-tape 21=t.tap
  sim1410: error: t.tap cannot be both tape 1 and tape 21
  Try 'sim1410 --help'.
  [2]
  $ sim1410 hello.s --write-ramac d.dsk --write-ramac2 d.dsk
  sim1410: error: d.dsk cannot be both the 1405 and the 1405 on channel 2
  Try 'sim1410 --help'.
  [2]
  $ cmp hello.s "$ROOT"/examples/1410/hello.s && cmp rivers.cd "$ROOT"/examples/1410/rivers.cd
  $ ls out.txt t.tap d.dsk 2> /dev/null
  [2]

A run that cannot read its cards leaves the old outputs alone.

  $ echo OLD | tee 1.txt > 2.txt
  $ printf 'GOOD\nBAD \342\202\254\n' > bad.cd
  $ sim1410 card-to-tape.s bad.cd --scratch-tape 21 --printer 1.txt --printer2 2.txt
  bad.cd:2:5: error: '\xe2\x82\xac' is not one of the 64 characters that a card can hold (esc)
  [2]
  $ cat 1.txt 2.txt
  OLD
  OLD

A tape that another run is writing is refused.

  $ : > busy.tap
  $ flock busy.tap sim1410 card-to-tape.s rivers.cd --write-tape 21=busy.tap
  busy.tap: error: another program is writing this file; wait until it ends, or use a copy
  [2]

A tape is written in the container that its name asks for, and is read again from any of them.

  $ program first <<'END'
  > START RT 21,LINE
  > - BA2 *+1
  > - W LINE
  > - BA1 *+1
  > DONE H DONE
  > LINE DA 1X132,G
  > - END START
  > END
  $ for form in tap e11 tpc p7b mt; do
  >   sim1410 -q card-to-tape.s rivers.cd --write-tape 21=rivers.$form > /dev/null
  >   gzip rivers.$form
  >   sim1410 -q first.s --tape 21=rivers.$form.gz
  > done
  PO          ITALY          ADRIATIC SEA
  PO          ITALY          ADRIATIC SEA
  PO          ITALY          ADRIATIC SEA
  PO          ITALY          ADRIATIC SEA
  PO          ITALY          ADRIATIC SEA

After a signal, the outputs are complete and in place.

  $ program forever <<'END'
  > START W2 LINE
  > - BA2 *+1
  > - WCP WORD
  > - BA1 *+1
  > WAIT B WAIT
  > WORD DA 1X1,G
  > LINE DA 1X132,G
  > - END START
  > END
  $ mkfifo sheet
  $ sim1410 -q forever.s --printer2 2.txt --report r.json > sheet 2> said &
  $ { read -r line; kill -TERM $!; cat; } < sheet; wait $!
  [4]
  $ grep '"stop"' r.json; wc -l < 2.txt; grep -c OLD 2.txt
    "stop": "interrupted",
  1
  0
  [1]
