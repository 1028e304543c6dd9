  $ cp "$TESTDIR"/hello.s .

The default name of the deck replaces an object deck, and nothing else.

  $ asm1401 --loader none hello.s; asm1401 hello.s; asm1401 hello.s
  $ echo 'A DATA CARD' >> hello.cd; asm1401 -l hello.lst hello.s; ls
  hello.cd: error: this file holds an object deck with other cards behind it, so the deck does not replace it; name the deck with -o
  hello.cd
  hello.s
  $ echo 'A DATA CARD' > hello.cd; asm1401 hello.s
  hello.cd: error: this file holds data cards, so the deck does not replace it; name the deck with -o
  [2]
  $ asm1401 -o hello.cd hello.s

An option that has lost its value does not destroy a source.

  $ cp hello.s other.s; asm1401 -l other.s hello.s
  other.s: error: this file is a source, so the listing does not replace it
  [2]

Sources may be compressed, and the names of outputs choose their forms.

  $ gzip other.s; asm1401 other.s.gz; cmp other.cd hello.cd
  $ asm1401 -o hello.cbn -t hello.tpc hello.s
  $ test $(wc -c < hello.cbn) = $((160 * $(wc -l < hello.cd)))
  $ od -An -tu2 -N2 hello.tpc | tr -d ' ' | grep -c '^[1-9]'; od -An -tu1 -j2 -N1 hello.tpc | tr -d ' '
  1
  29

A file that is no source is named for what it is.

  $ asm1401 -o out.cd hello.cd
  hello.cd: error: this is an object deck, not a source; sim1401 runs it, and deck1401 disassemble makes a source of it
  [1]

Van Snyder's options.

  $ asm1401 -b I0 -o - hello.s | cmp - <(tail -n +3 hello.cd)
  $ asm1401 -d fields.cd -s -T lp -X 7 hello.s; asm1401 --loader field-per-card -o - hello.s | cmp - fields.cd
  $ asm1401 -i -l - hello.s | grep -c -F -f hello.cd | cmp - <(wc -l < hello.cd)
  $ asm1401 -p 8 -l - hello.s | grep -n -m2 PAGE | cut -d: -f1
  1
  9
  $ printf '               %s\n' 'C    @LONG TEXT@,1' 'C    @LONG TEXT@,2' 'MA   1,2' 'END  333' > long.s
  $ echo '               DCW  @MACRO@' > MA.mac
  $ asm1401 -L -M -o - long.s | sed -n 4p | cut -c1-30
  C360001C360002MACROLONG TEXT  
  $ asm1401 -r hello.r hello.s
  asm1401: error: -r writes for Van Snyder's linker, and Ispra has none; assemble the program as one source
  Try 'asm1401 --help'.
  [2]
