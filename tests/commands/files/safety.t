  $ cp "$TESTDIR"/../devices/{spool,list}.s "$ROOT"/tests/cases/files/doubled-carriage-return/echo.s .
  $ printf 'ONE\nTWO\n' > data.cd
  $ sim1401 -q spool.s data.cd --write-tape 1=reel.tap --printer /dev/null

An image that another program writes can be neither read, written nor replaced. One that it reads can be read.

  $ flock reel.tap deck1401 list reel.tap
  reel.tap: error: another program is writing this file; wait until it ends, or use a copy
  [2]
  $ flock reel.tap deck1401 convert data.cd -o reel.tap
  reel.tap: error: another program is writing this file; wait until it ends, or use a copy
  [2]
  $ flock -s reel.tap sim1401 -q spool.s data.cd --write-tape 1=reel.tap
  reel.tap: error: another program is reading this file; wait until it ends, or use a copy
  [2]
  $ flock -s reel.tap sim1401 -q list.s --tape 1=reel.tap | head -2
  ONE
  TWO

Any input may be compressed, also in a pipe, but a compressed image cannot be written.

  $ gzip -k reel.tap; gzip < list.s | asm1401 - -o - | gzip > list.cd.gz
  $ cat reel.tap.gz | sim1401 -q list.cd.gz --tape 1=- | head -2
  ONE
  TWO
  $ sim1401 -q spool.s data.cd --write-tape 1=reel.tap.gz
  reel.tap.gz: error: cannot write: this image is compressed; expand it with gunzip, or mount it read-only
  [2]
  $ head -c 30 reel.tap.gz | deck1401 list -
  <stdin>: error: this compressed file is cut short
  [2]
  $ printf 'PK\3\4' | asm1401 -
  <stdin>: error: this file is compressed with zip; unpack it first, since only gzip files are read as they are
  [2]

Links are followed to their end, and stay. A loop of them is refused.

  $ mkdir far; ln -s new.cd far/second; ln -s far/second first; ln -s loop loop
  $ deck1401 convert data.cd -o first && test -h first -a -h far/second && cat far/new.cd
  ONE
  TWO
  $ deck1401 convert data.cd -o loop
  loop: error: cannot write: Too many levels of symbolic links
  [2]

A closed stream is an error, and no file takes its place.

  $ deck1401 list data.cd >&-
  <stdout>: error: cannot write: Bad file descriptor
  [2]
  $ deck1401 list - <&-
  <stdin>: error: cannot read: Bad file descriptor
  [2]

A signal leaves the old output, and no part of the new one.

  $ mkdir out; echo OLD > out/sheet; mkfifo cards; exec 3<> cards
  $ for signal in USR1 ALRM XCPU; do
  >   echo ONE >&3
  >   (ulimit -c 0; exec timeout -s KILL 20 sh -c 'echo $$ > pid; exec sim1401 -q echo.s cards --printer out/sheet') &
  >   for wait in $(seq 200); do [ $(ls -A out | wc -l) = 2 ] && { echo writing; break; }; sleep 0.05; done
  >   kill -$signal $(cat pid); wait
  > done 2> /dev/null
  writing
  writing
  writing
  $ ls -A out; cat out/sheet
  sheet
  OLD
