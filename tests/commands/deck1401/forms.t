  $ cp "$TESTDIR"/*.cd .

A deck is the same deck in every form, for every command.

  $ deck1401 convert hello.cd -o hello.cbn; wc -c < hello.cbn
  800
  $ dd status=none conv=block cbs=80 < hello.cd > ascii; dd status=none conv=ebcdic < ascii > ebcdic
  $ gzip < hello.cbn > packed; sed 's/$/\r/' hello.cd | iconv -t utf-16 > windows
  $ for form in hello.cbn ascii ebcdic packed windows; do
  >   for command in list 'list --storage' convert 'convert --to tpc' disassemble 'draw -o -'; do
  >     deck1401 $command $form 2> /dev/null | sed 's/ *$//' | cmp - <(deck1401 $command hello.cd | sed 's/ *$//')
  >   done
  >   deck1401 info $form | grep -E '5 cards|form|compressed'
  > done
  hello.cbn: deck, 5 cards
    form:         column-binary card images (.cbn)
  ascii: deck, 5 cards
    form:         80-byte card images, with no line ends
  ebcdic: deck, 5 cards
    form:         80-byte card images in EBCDIC
  packed: deck, 5 cards
    form:         column-binary card images (.cbn)
    compressed:   with gzip
  windows: deck, 5 cards

Card images keep every hole, so markers and memory cards can be sorted from them.

  $ deck1401 convert punched.cd -o holes.cbn && deck1401 sort holes.cbn
  holes-N.cd: 12 cards
  holes-4.cd: 6 cards
  holes-8.cd: 8 cards
  holes-memory.cd: 2 cards
  $ deck1401 compare holes-memory.cd punched.cd
  holes-memory.cd and punched.cd load the same storage
  $ printf 'A\n%081d\n' 0 | deck1401 convert - -o long.cbn
  <stdin>:2:81: error: a card has 80 columns, and nothing shows whether this longer line is a column-binary card
  [2]

TPC is read and written. A deck that was copied to tape still shows its program.

  $ deck1401 convert hello.cbn -o hello.tpc && deck1401 info hello.tpc
  hello.tpc: tape, 5 records and 1 tape mark
    container:    TPC
    records:      80 frames
    loader:       none for tape; the records are the cards of a deck that loads itself
  $ deck1401 convert hello.tpc --to cbn | cmp - hello.cbn
  $ deck1401 compare hello.tpc hello.cd
  hello.tpc and hello.cd load the same storage

A record that is flagged bad does not become a card in silence.

  $ printf '\2\0\0\200\61\62\2\0\0\200' | deck1401 convert - --to cards
  <stdin>: warning: record 1 is flagged bad, which the new form cannot show
  AB

The advice for a tape suits its container, and works.

  $ deck1401 draw hello.tpc
  hello.tpc: error: this is a tape, and cards are wanted; deck1401 convert --to cards makes a deck of it
  [2]
  $ deck1401 convert --to cards hello.tpc | deck1401 draw - | grep -c '<title>'
  5
  $ echo TEXT > text.tobj; deck1401 draw text.tobj
  text.tobj: error: this is a tape, and cards are wanted; --as deck reads it as cards anyway
  [2]
  $ deck1401 draw text.tobj --as deck

SimH's command files are named.

  $ printf 'attach cdr hello.cd\nboot cdr\nquit\n' | deck1401 info -
  <stdin>: SimH command file

A pack with a track record is known and shown, when a later run has left it.

  $ sim1401 -q "$ROOT"/tests/cases/rare/disk-track-record/track.s --write-disk 0=pack
  FIRST LAST
  $ deck1401 info pack
  pack: 1311 pack, 20,000 sectors
    not blank:    0 sectors
    whole tracks: 1 track record
  $ deck1401 list pack | head -2
  track record in place of sectors 20-39, address 000020
        1  FIRST
  $ sim1401 -q "$ROOT"/tests/cases/rare/disk-scan/scan.s --write-disk 0=pack
  0000041
  MISSING
