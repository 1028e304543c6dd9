  $ cp "$TESTDIR"/*.cd .

Old SimH text is noticed and rewritten, and loads the same storage afterwards.

  $ deck1401 convert old.cd -o new.cd
  old.cd:4:7: note: reading as old SimH (--charset simh-old), in which this ' is a record mark
  $ sed -n 5p old.cd; sed -n 5p new.cd
  C385401B345/.379000'"(=+               L024390,374379,383386,38738810400005
  C385401B345/.379000|}{~"               L024390,374379,383386,38738810400005
  $ deck1401 convert new.cd --output-charset pierce-h | deck1401 compare - new.cd
  <stdin> and new.cd load the same storage
  $ deck1401 convert new.cd --output-charset simh-old | cmp - old.cd

In a source, only operands change.

  $ cat > old.s <<'END'
  >      * IT'S OLD
  >      mark      dcw  @"@              A "MARK"
  >                BCE  mark+1,mark,'
  > END
  $ deck1401 convert old.s
  old.s:2:22: note: reading as old SimH (--charset simh-old), in which this " is a group mark
       * IT'S OLD
       mark      dcw  @}@              A "MARK"
                 BCE  mark+1,mark,|

Cards go to tape and back, through every container. A lone 7-8 punch is a tape mark.

  $ (cat hello.cd; echo '{'; echo; echo LAST) > cards.cd
  $ deck1401 convert cards.cd -o a.tap && deck1401 convert a.tap -o a.p7b && deck1401 convert a.p7b -o a.e11
  $ deck1401 convert a.e11 --to vdc -o a.tp && deck1401 convert a.tp -o a.txt
  $ deck1401 convert --as tape a.txt --to simh | cmp - a.tap
  $ deck1401 convert a.tap --to cards | cmp - cards.cd

Text keeps records of any length, their word marks, and the frames of binary records.

  $ printf '~B024 ~.~}\nA^B\n{\n' | deck1401 convert - -o b.tap
  $ deck1401 list b.tap
  record 1: 10 frames
        1  B024 .}
           1    11
  record 2: 3 frames, binary
        1  A B
  record 3: tape mark
  $ deck1401 list b.tap --frames | head -2
  record 1: 10 frames
        1  ~B024^~.~}
  $ deck1401 convert b.tap --to p7b | od -An -tx1
   9d 72 0a 42 44 50 1d 7b 1d 3f b1 40 32 8f
  $ deck1401 convert b.tap --to vdc | tr -d '\r'
  vB024 v.vg
  A^B
  t

What cannot be converted is refused, and the old output stays.

  $ echo OLD > out.tap
  $ deck1401 convert punched.cd -o out.tap
  punched.cd:5: error: a binary card has no form on tape
  [2]
  $ printf '%081d\n' 0 | deck1401 convert - -o out.tap
  <stdin>:1:81: error: a card has 80 columns; --as tape makes each line a record of its own length
  [2]
  $ head -c 200 a.tap > short.tap; deck1401 convert short.tap -o out.tap
  short.tap: error: record 3 at offset 176 is damaged: the file ends within this record of 80 frames
  [2]
  $ cat out.tap
  OLD
  $ deck1401 convert a.tap -o a.tap
  deck1401: error: a.tap cannot be both an input and the output
  Try 'deck1401 --help'.
  [2]
  $ deck1401 convert a.tap -o a.bin
  deck1401: error: the name a.bin does not show the form wanted; say which with --to
  Try 'deck1401 --help'.
  [2]
  $ deck1401 convert a.tap --to p7b -o /dev/full
  /dev/full: error: cannot write: No space left on device
  [2]

A source changes its encoding in any layout, and its remarks and comments stay as they are.

  $ printf '* A | B\nGO MCW @A|B@,205  THEN | THIS\n\tBCE\tGO,1,}\n01 X DCW * |\n' > free.s
  $ printf '             B  GO         0001       |\n%15sDCW  @%55s|@\n' '' '' >> free.s
  $ deck1401 convert free.s --output-charset simh-old | tee old.s | tr -s '\t ' ' '
  * A | B
  GO MCW @A'B@,205 THEN | THIS
   BCE GO,1,"
  01 X DCW * '
   B GO 0001 '
   DCW @ '@
  $ deck1401 convert old.s 2>/dev/null | cmp - free.s
