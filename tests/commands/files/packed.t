A compressed file may hold 256 MiB. Past that it is refused, with advice.

  $ head -c 1048576 /dev/zero | tr '\0' '\n' | gzip > one.gz
  $ for n in $(seq 257); do cat one.gz; done > many.gz
  $ deck1401 info many.gz
  many.gz: error: this compressed file holds more than the limit of 256 MiB; expand it with gunzip first
  [2]

A tar file is not read as cards, nor is a file that was compressed twice.

  $ cp "$ROOT"/tests/commands/deck1401/hello.cd .
  $ tar cf deck.tar hello.cd; gzip -k deck.tar; gzip < hello.cd | gzip > twice.gz
  $ for file in deck.tar deck.tar.gz twice.gz; do deck1401 list $file; sim1401 hello.cd $file; done
  deck.tar: error: this file is packed with tar; unpack it first, since only gzip files are read as they are
  deck.tar: error: this file is packed with tar; unpack it first, since only gzip files are read as they are
  deck.tar.gz: error: this file is packed with tar; unpack it first, since only gzip files are read as they are
  deck.tar.gz: error: this file is packed with tar; unpack it first, since only gzip files are read as they are
  twice.gz: error: this file is compressed twice; undo that once with gunzip
  twice.gz: error: this file is compressed twice; undo that once with gunzip
  [2]
