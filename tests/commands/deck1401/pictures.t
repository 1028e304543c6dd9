  $ cp "$TESTDIR"/*.cd .

A card has a hole for each punch, and its text stays text.

  $ echo 'A<&' | deck1401 draw - > card.svg
  $ python3 -c 'import xml.etree.ElementTree as x; print(x.parse("card.svg").find(".//{*}title").text)'
  A<&
  $ grep -o 'M[0-9]* [0-9]*h55' card.svg | paste -s -d ' '
  M224 188h55 M224 938h55 M311 188h55 M311 2188h55 M311 2688h55 M398 188h55

The picture in the README is the fourth card of this deck.

  $ deck1401 draw hello.cd --cards 4 && cmp hello.svg "$ROOT"/manual/pictures/card.svg
  $ deck1401 draw hello.cd --cards 2-4 -o - | grep -c '<title>'
  3
  $ deck1401 draw hello.cd --cards 9
  hello.cd: error: there is no card 9: the deck has 5 cards
  [2]
  $ yes | head -2001 | deck1401 draw -
  <stdin>:2001: error: a picture holds at most 2,000 cards; choose some with --cards
  [2]

A page ends after 66 lines or at a form feed, though not twice for both. Overprinting takes no line.

  $ pages() { deck1401 print - "$@" | grep -ac '/Type /Page\b'; }
  $ seq 66 | pages
  1
  $ seq 67 | pages
  2
  $ (seq 66; printf '\fNEXT\n') | pages
  2
  $ printf '\fONE\n\n\fTWO\n\n\f' | pages
  2
  $ printf 'TEXT\r____\nTEXT\r____\n' | pages --lines 2
  1
  $ printf '%0133d\n' 0 | pages --lines 1
  2
  $ printf 'STRAY\377\357\277\276\033[2J\tBYTES\n' | pages
  1

  $ deck1401 print hello.cd -o /dev/full
  /dev/full: error: cannot write: No space left on device
  [2]
  $ seq 20001 | deck1401 print - --lines 1
  <stdin>:20001: error: a PDF holds at most 20,000 pages
  [2]
  $ (seq 101 | tr '\n' '\r'; echo) | deck1401 print -
  <stdin>:1: error: a line can be printed over at most 100 times; a bare carriage return does not start a new one
  [2]

A listing's heading fits the paper.

  $ asm1401 -o /dev/null -l - "$ROOT"/examples/hello/hello.s | awk 'length > 132'

Text gives the same pages however it was saved, and so do card images.

  $ seq 67 | tr '\n' '\r' | pages
  2
  $ seq 67 | sed 's/$/\r\r/' | iconv -t utf-16 | gzip | pages
  2
  $ seq 67 | deck1401 convert - --to cbn | pages
  2
  $ printf '%-80s' $(seq 67) | pages
  <stdin>:1: note: there are no line ends, so each 80 characters are read as a card
  2

A picture is in the format of its name, or is refused.

  $ deck1401 draw hello.cd -o cards.PNG && python3 -c 'import struct; print(*struct.unpack(">x3s12xII", open("cards.PNG", "rb").read(24)))'
  b'PNG' 1499 3370
  $ deck1401 draw hello.cd -o cards.pdf && grep -ac '/Type /Page\b' cards.pdf
  5
  $ seq 26 | deck1401 draw - -o many.png
  <stdin>:26: error: a picture holds at most 25 cards; choose some with --cards
  [2]
  $ for command in 'draw -o a.jpg' 'print -o a.png' 'list -o a.pdf' 'convert -o a.cd.gz'; do deck1401 $command hello.cd 2>&1 | head -1; done
  deck1401: error: a.jpg cannot be written in the format of its name; this command writes .svg, .png, .pdf
  deck1401: error: a.png cannot be written in the format of its name; this command writes .pdf
  deck1401: error: the name a.pdf is that of a picture, which only draw and print make
  deck1401: error: a.cd.gz would not be compressed; write a.cd and give that to gzip

A name that the user did not choose replaces only a file of its kind.

  $ gzip < hello.cd > kept.cd.gz; for name in kept.svg kept.pdf; do echo NOTES > $name; done; deck1401 convert hello.cd --to simh -o kept-4.cd
  $ for command in draw print sort; do deck1401 $command kept.cd.gz 2>&1 | head -1; done; cat kept.svg kept.pdf; ls kept*
  deck1401: error: kept.svg is not an SVG picture, so it is left as it is; name the output with -o
  deck1401: error: kept.pdf is not a PDF, so it is left as it is; name the output with -o
  deck1401: error: kept-4.cd is not a deck, so it is left as it is; name the output with -o
  NOTES
  NOTES
  kept-4.cd
  kept.cd.gz
  kept.pdf
  kept.svg
  $ for command in draw draw print print; do deck1401 $command hello.cd; done
