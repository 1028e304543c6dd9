The files that a SimH command file attaches.

  $ . "$TESTDIR/setup.sh"

The printer and the punch each have their own set of characters.

  $ obey 'at cdr job.cd' 'at lpt out' 'at cdp cards' 'set cdp fortran' 'b cdr'; cat out cards
  A#%B&C)
  A=(B+C)
  $ obey 'at cdr job.cd' 'at lpt out' 'at cdp cards' 'set lpt 48 fortran' 'b cdr'; cat out cards
  A=(B&C)
  A#%B&C)

With no file, the printer prints on standard output, in order with `echo`.

  $ obey 'at cdr job.cd' 'at cdp /dev/null' 'echo before' 'boot cdr' 'echo after'
  before
  A#%B&C)
  after

An old file is replaced whole, unless -a is given. If nothing is written it stays, unless -n is given.

  $ seq 100 > out
  $ obey 'at cdr job.cd' 'at lpt out' 'at cdp cards' 'b cdr'
  $ obey 'at cdr job.cd' 'at -a lpt out' 'at cdp cards' 'b cdr'
  $ obey 'at lpt out' 'at -n cdp cards'; cat out cards
  A#%B&C)
  A#%B&C)

The next command follows an empty hopper, and cards that were punched can be read, with or without a detach.

  $ obey 'at cdr job.cd' 'at cdp made' 'b cdr' 'at cdr made' 'c' 'det cdp' 'at cdp more' 'at cdr made' 'c'
  A#%B&C)
  A#%B&C)
  A#%B&C)
  A#%B&C)
  $ wc -l < made; wc -l < more
  2
  2
  $ obey 'at cdr copy.cd' 'at cdp cards' 'b cdr' 'at cdr made' 'c' 2>&1 | grep -c -e 'hopper is empty' -e '^A#'
  3

With `set cdr default`, a reader that has no file reads standard input.

  $ echo LATER | obey 'set cdr default' 'at cdp cards' 'at cdr job.cd' 'b cdr' 'det cdr' 'c'
  A#%B&C)
  LATER

A file that is read is not overwritten, under any name.

  $ ln job.cd same.cd
  $ obey 'at cdr job.cd' 'b cdr' 'det cdr' 'at lpt same.cd'
  run.ini:4:8: error: same.cd cannot be both a deck that is read and the file of lpt
  [2]
  $ obey 'at lpt ./job.cd' 'at cdr job.cd' 'b cdr'
  run.ini:2:8: error: job.cd cannot be both the file of lpt and a deck that is read
  [2]
  $ obey 'at cdp run.ini'
  run.ini:1:8: error: run.ini cannot be both a command file and the file of cdp
  [2]
  $ obey 'at cdr job.cd' 'at -n mt1 job.cd'
  run.ini:2:11: error: job.cd cannot be both a deck that is read and the file of mt1
  [2]

A deck that does not exist is refused before anything runs, and is not made.

  $ obey 'at lpt new' 'at cdr lost.cd' 'b cdr'
  run.ini:2:8: error: there is no file lost.cd; paths start from the current folder
  [2]
  $ test ! -e new && test ! -e lost.cd

A failure leaves an old printer file as it was.

  $ echo old > out
  $ obey 'set cpu 4k' 'at cdr job.cd' 'at lpt out' 'b cdr' 'e 4000'
  run.ini:5:3: error: there is no position 4000, for storage ends at 3999
  [2]
  $ cat out; ls -A | grep -c part
  old
  0
  [1]

A new tape has the format that was set, and can be booted from another unit while it is still on the first.

  $ obey 'set mt2 format=p7b' 'at mt2 t' 'd 1 "`.`.Z`}' "d 400 LCA %U2 1 'W" 'd 408-409 H' 'go 400' \
  >   'd 1-4 0' 'at -r mt3 t' 'boot mt3' 'e -c 3'
  3:\tZ (esc)
  $ wc -c < t
  5

The exit status is that of the last stop, and advice is given in SimH's words.

  $ obey "d 400 LCA %U4 1 'R" 'd 408-409 H' 'go 400' 2> said
  [3]
  $ grep try said
    try          attach mt4 FILE
  $ obey "d 400 LCA %U4 1 'R" 'd 408-409 H' 'go 400' 'attach mt4 t' 'c' 2> said

Options apply to the whole file.

  $ printf 'd 400 B 400\nd 404 H\ngo %%1\necho not reached\n' > loop.ini
  $ sim1401 --max-instructions 50 --report report.json loop.ini 400 2> said
  [4]
  $ grep '"instructions"' report.json
    "instructions": 50,
