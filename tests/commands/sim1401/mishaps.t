  $ cp "$ROOT"/examples/hello/hello.s .; asm1401 hello.s

A deck that was spoilt in copying is told from a wrong program.

  $ sed G hello.cd > spaced.cd; sim1401 spaced.cd 2>&1 | grep -E 'likely|try'
    likely       the last card read, spaced.cd:2, is blank; take the empty lines out of the deck
  $ sed 's/^/    /' hello.cd > indented.cd; sim1401 indented.cd 2>&1 | grep -E 'likely|try'
    likely       the card at indented.cd:1 is indented; every card of a deck must start in column 1
  $ { echo; cat hello.cd; } > late.cd; sim1401 late.cd 2>&1 | grep note:
  late.cd:1: note: this empty line is taken for a job's control card; take it out if the file is only a deck

No output is compressed, whatever its name.

  $ sim1401 -q hello.cd --printer paper.gz
  paper.gz: warning: in spite of its name, this file is written without compression

A source may be compressed, and laid out as on a web page.

  $ sim1401 -q hello.s > plain
  $ gzip -k hello.s; sim1401 -q hello.s.gz | cmp - plain
  $ cut -c 6- hello.s > bare.s; sim1401 -q bare.s 2> /dev/null | cmp - plain

With TAPE LOAD a source is assembled, and a note says how to have it read as cards.

  $ asm1401 -t hello.tap hello.s -o /dev/null
  $ sim1401 --load tape --tape 1=hello.tap bare.s 2>&1 | grep assembled,
  bare.s: note: this source was assembled, and its deck put in the reader; give it as - < bare.s to have it read as cards

Checking goes with neither a trace of cycles nor an unknown name.

  $ sim1401 --check --trace-cycles - hello.s 2>&1 | head -n 1
  sim1401: error: give --check or --trace-cycles, but not both
  $ sim1401 --no-check lost-carry hello.s 2>&1 | head -n 1
  sim1401: error: --no-check needs --check
  $ sim1401 --check --no-check nothing hello.s 2>&1 | head -n 1
  sim1401: error: --no-check takes one of field-overrun, stray-word-mark, not-numeric, lost-carry, uninitialized, code-overwrite, runs-into-data; not 'nothing'

A finding makes the status 1 and goes into the report, in a job too, unless its kind is left out.

  $ cp "$ROOT"/examples/debugging/* .
  $ sim1401 -q --check --control A --report report stock.s count.cd 2>&1 > /dev/null | cut -d ' ' -f 1-2; echo ${PIPESTATUS[0]}
  stock.s:19:16: warning:
  stock.s:26:16: note:
  1
  $ grep -c field-overrun report
  1
  $ sim1401 -q --check --no-check field-overrun stock.s count.cd > /dev/null
