  $ cp "$TESTDIR"/hello.s .

Macros are found in any letter case: beside the source first, then on the -I path.

  $ mkdir source library
  $ echo '               DCW  @LIBRARY@' | tee library/WHERE.MAC > library/other.txt
  $ printf '               %s\n' WHERE 'END  333' > source/main.s
  $ asm1401 -o - source/main.s
  source/main.s:1:16: error: unknown operation 'WHERE'
      1 |                WHERE
        |                ^~~~~
  source/main.s:1:16: note: a macro would be WHERE.mac, beside the source or in a folder given with -I
  [1]
  $ asm1401 -I library -o - source/main.s | sed -n 4p | cut -c1-7
  LIBRARY
  $ echo '               DCW  @BESIDE@' > source/Where.mac
  $ asm1401 -I library -o - source/main.s | sed -n 4p | cut -c1-6
  BESIDE
  $ sed s/WHERE/OTHER/ source/main.s | asm1401 -I library -m txt - | sed -n 4p | cut -c1-7
  LIBRARY

A macro in a nearby folder named Macros is pointed out once, and what it defines is not missed.

  $ mkdir -p near/Macros near/work
  $ echo '     X1        EQU  89' > near/Macros/HEAD.mac
  $ echo '               NOP' > near/Macros/pager.mac
  $ printf '               %s\n' HEAD 'B    X1' PAGER 'END  333' > near/work/main.s
  $ asm1401 near/work/main.s
  near/work/main.s:1:16: error: the macro 'HEAD' is not beside the source or in a folder given with -I
      1 |                HEAD
        |                ^~~~
  near/work/main.s:1:16: note: there is one in a folder nearby; to use it, give -I 'near/Macros'
  [1]
  $ asm1401 -I near/Macros near/work/main.s

It does not hide one that is on the path under its first three letters.

  $ mv near/Macros/HEAD.mac near/work; echo '               DCW  1' > near/work/pag.mac
  $ asm1401 -o - near/work/main.s | sed -n 4p | cut -c1-5; rm -r near
  B0891

No input is ever overwritten.

  $ cp hello.s source.cd; asm1401 source.cd
  asm1401: error: source.cd cannot be both the source and the deck
  Try 'asm1401 --help'.
  [2]
  $ asm1401 -l source/Where.mac source/main.s
  asm1401: error: source/Where.mac cannot be both the listing and a macro
  Try 'asm1401 --help'.
  [2]
  $ asm1401 -o out -l out hello.s
  asm1401: error: out cannot be both the deck and the listing
  Try 'asm1401 --help'.
  [2]

If one output cannot be written, none is.

  $ asm1401 -l hello.lst -t nowhere/hello.tap hello.s
  nowhere/hello.tap: error: cannot write: No such file or directory
  [2]
  $ asm1401 -o /dev/full hello.s
  /dev/full: error: cannot write: No space left on device
  [2]
  $ ls -A
  hello.s
  library
  source
  source.cd

Outputs are never compressed.

  $ asm1401 -o hello.cd.gz hello.s
  hello.cd.gz: warning: this file is not compressed, in spite of its name

Wrong command lines, and files that are no sources.

  $ asm1401
  asm1401: error: no source is given
  Try 'asm1401 --help'.
  [2]
  $ asm1401 absent.s
  absent.s: error: cannot read: No such file or directory
  [2]
  $ asm1401 -I absent hello.s
  absent: error: there is no such folder
  [2]
  $ asm1401 --loader fast hello.s
  asm1401: error: --loader takes one of ibm, two-card, one-card, field-per-card, none; not 'fast'
  Try 'asm1401 --help'.
  [2]
  $ : > empty.s; asm1401 empty.s
  empty.s:1:1: error: the source is empty
  [1]
  $ printf 'NOT QUITE\0TEXT\n' | asm1401 -
  <stdin>:1:1: error: the line holds a NUL byte; is this a text file?
  [1]
  $ yes '     * A COMMENT' | head -250001 | asm1401 -
  <stdin>:250001:1: error: the file has more than 250,000 lines
  [1]
  $ yes | asm1401 -
  <stdin>: error: a source cannot be larger than 32 MiB
  [2]
