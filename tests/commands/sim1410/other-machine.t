  $ cp "$ROOT"/examples/hello/hello.s old.s; cp "$ROOT"/examples/1410/hello.s new.s
  $ asm1401 old.s -o old.cd --tape old.tap --symbols old.json
  $ asm1410 new.s -o new.cd --tape new.tap --symbols new.json

Each simulator knows the other's decks, sources, tapes and symbol maps.

  $ sim1410 old.cd
  sim1410: error: old.cd is a deck for the 1401; sim1401 runs programs for that machine
  Try 'sim1410 --help'.
  [2]
  $ sim1401 new.cd
  sim1401: error: new.cd is a deck for the 1410; sim1410 runs programs for that machine
  Try 'sim1401 --help'.
  [2]
  $ sim1410 old.s 2>&1 | tail -n 1
  old.s: note: its mnemonics are those of the 1401; sim1401 runs programs for that machine
  $ sim1401 new.s 2>&1 | tail -n 1
  new.s: note: its mnemonics are those of the 1410; sim1410 runs programs for that machine
  $ sim1410 -q old.tap 2>&1 | tail -n 2
    likely       the first record is a loader for the 1401
    try          sim1401 runs programs for that machine
  $ sim1401 -q new.tap 2>&1 | tail -n 2
    likely       the first record is a loader for the 1410
    try          sim1410 runs programs for that machine
  $ sim1410 new.cd --symbols old.json
  sim1410: error: the symbol map is of a program for the 1401; sim1401 runs programs for that machine
  Try 'sim1410 --help'.
  [2]
  $ sim1401 old.cd --symbols new.json
  sim1401: error: the symbol map is of a program for the 1410; sim1410 runs programs for that machine
  Try 'sim1401 --help'.
  [2]

Behind a program, the other machine's deck is only data.

  $ sim1410 -q new.cd old.cd
   GOOD MORNING.
  $ sim1401 -q old.cd new.cd
   GOOD MORNING.

Jobs, command files and some options stay with the 1401.

  $ (echo A; cat old.cd) > old.job
  $ sim1410 old.job
  sim1410: error: old.job is a Euratom job, which only a 1401 can run; sim1401 runs programs for that machine
  Try 'sim1410 --help'.
  [2]
  $ printf '%s\n' 'attach cdr old.cd' 'boot cdr' 'quit' > old.ini
  $ sim1410 old.ini
  sim1410: error: old.ini is a SimH command file, which can work only a 1401; sim1401 runs programs for that machine
  Try 'sim1410 --help'.
  [2]
  $ for option in --job=x --control=A --model=cetis --seed=1 --sense=A --feature=x --io-check-stop --punch-feed=x --engine=fast --check; do
  >   sim1410 new.cd $option 2>&1 | head -n 1
  > done
  sim1410: error: there is no --job, since Euratom jobs are for the 1401; run them with sim1401
  sim1410: error: there is no --control, since Euratom jobs are for the 1401; run them with sim1401
  sim1410: error: there is no --model, since only sim1401 has the cetis model
  sim1410: error: there is no --seed, since only sim1401 has the cetis model
  sim1410: error: there is no --sense, since a 1410 has no sense switches; --deposit can set a switch in storage
  sim1410: error: there is no --feature, since the simulated 1410 always has all its features
  sim1410: error: there is no --io-check-stop, since a 1410 tells the program of a bad card, which tests for it with BER1
  sim1410: error: there is no --punch-feed, since a 1410 cannot read cards in the punch feed
  sim1410: error: there is no --engine, since sim1410 has only one
  sim1410: error: there is no --check, since the checks know only the 1401's instructions

Every option of sim1401 is one that sim1410 takes, or that it explains.

  $ for option in $(sim1401 --help | sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p'); do sim1410 $option < /dev/null 2>&1 | grep 'unknown option'; done
  [1]

The man page has all of sim1410's.

  $ for option in $(sim1410 --help | sed -nE 's/^  (-., )?(--[a-z0-9-]+).*/\2/p'); do
  >   tr -d '\\' < "$ROOT"/manual/man/sim1410.1 | grep -qE -- "^\.B.*$option( |$)" || echo "$option is missing"
  > done
