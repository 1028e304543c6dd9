  $ free='GO H GO  CAF\303\211\r\nEND GO\r\n'
  $ printf "$free" | asm1401 --format - | tee columns | cat -A
       GO        H    GO  CAFM-CM-^I^M$
                 END  GO^M$

The file keeps its line ends, its permissions and a link to it.

  $ printf "$free" > real.s; chmod 640 real.s; ln -s real.s link.s
  $ asm1401 --format --in-place link.s
  $ cmp real.s columns; stat -c '%a %F' real.s link.s
  640 regular file
  777 symbolic link

A file that needs no change is not written.

  $ touch -d 2001-01-01 real.s; asm1401 --format --in-place real.s; date -r real.s +%Y
  2001

It keeps its encoding.

  $ for encoding in UTF-16 UTF-16BE UTF-32 LATIN1; do
  >     printf "$free" | iconv -f UTF-8 -t $encoding > saved.s
  >     asm1401 --format --in-place saved.s
  >     iconv -f UTF-8 -t $encoding columns | cmp - saved.s
  > done
  $ printf '\357\273\277GO H GO\rEND GO\r' > saved.s; asm1401 --format --in-place saved.s; cat -v saved.s; echo
  M-oM-;M-?     GO        H    GO^M               END  GO^M

A failure leaves it as it was, with nothing beside it.

  $ printf "$free" > kept.s; (ulimit -f 0; asm1401 --format --in-place kept.s) 2>&1 | cat
  kept.s: error: cannot write: File too large
  $ printf "$free" | cmp - kept.s
  $ printf 'GO H GO\nEND GO\nA\0B\n' > nul.s; asm1401 --format --in-place nul.s; head -1 nul.s
  nul.s:3:1: error: the line holds a NUL byte; is this a text file?
  GO H GO
  $ ls -A
  columns
  kept.s
  link.s
  nul.s
  real.s
  saved.s

Compressed files and card images can be read, but not rewritten.

  $ gzip kept.s; asm1401 --format kept.s.gz | cmp - columns
  $ asm1401 --format --in-place kept.s.gz
  kept.s.gz: error: this is a compressed file, so it cannot be rewritten; leave out --in-place
  [2]
  $ printf '%-80s' '     GO        H    GO' '               W' '               END  GO' > images.s
  $ asm1401 --format images.s; asm1401 --format --in-place images.s
       GO        H    GO
                 W
                 END  GO
  images.s: error: this is a file of card images, so it cannot be rewritten; leave out --in-place
  [2]

Wrong command lines.

  $ asm1401 --in-place real.s
  asm1401: error: --in-place goes with --format
  Try 'asm1401 --help'.
  [2]
  $ asm1401 --format --in-place -
  asm1401: error: --in-place needs a file, and not standard input
  Try 'asm1401 --help'.
  [2]
  $ asm1401 --format -l real.lst real.s
  asm1401: error: --format assembles nothing, so --listing cannot go with it
  Try 'asm1401 --help'.
  [2]
