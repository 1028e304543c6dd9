  $ cp -R "$ROOT"/examples .

With no name, the first program runs and the others are listed.

  $ examples/run 2> said | tail -n 1
   GOOD MORNING.
  $ grep payroll said
    payroll         A payroll report: multiplying, rounding, edit words, page headings and totals

  $ examples/run payrol 2> said
  [2]
  $ head -n 1 said
  There is no example called 'payrol'. There are:

A check fails on other output, on a warning, and on a command that fails.

  $ mkdir examples/new
  $ echo ONE > examples/new/expected.txt
  $ check() { printf '%s\n' '# New' "$@" > examples/new/commands; examples/run --check new > said; }
  $ check 'echo ONE'
  $ check 'echo TWO'
  [1]
  $ check 'echo ONE' 'echo "a.s:1:1: warning: no" >&2'
  [1]
  $ check 'false | cat' 'echo ONE'
  [1]

The README's picture is of the first program.

  $ asm1401 examples/hello/hello.s -o - | deck1401 draw - --cards 4 | cmp - "$ROOT"/manual/pictures/card.svg

In a source tree, every program is built, and none of the tests. A stand-in for CMake shows that.

  $ mkdir .cmake tools build build/bin && touch build/Makefile && cp "$ROOT"/.cmake/*.sh .cmake && touch .cmake/packages.txt
  $ printf '#!/bin/sh\necho "$@" | sed -n "s/.*--target/built/p"\n' > tools/cmake && chmod +x tools/cmake
  $ built() { env -u ISPRA_BIN -u ISPRA_BUILD PATH="$PWD/tools:$PATH" examples/run "$1" 2>&1 | grep '^built'; }
  $ built pi
  built asm1401 sim1401 deck1401 asm1410 sim1410

With an Emscripten that is too old and no micromamba, the workbench says what it needs.

  $ printf '#!/bin/sh\necho 3.1.6\n' > tools/emcc && chmod +x tools/emcc
  $ for tool in bash basename cat dirname getconf; do ln -s "$(command -v $tool)" tools; done
  $ PATH=$PWD/tools examples/run workbench 2> said
  [2]
  $ head -n 1 said
  The workbench needs Emscripten 4, which Debian 12 does not have. Do either of these, and try again.

An installed copy says where its page is, if it has one.

  $ rm -r .cmake
  $ examples/run workbench
  This copy of Ispra has no workbench. In a source tree, examples/run workbench builds it.
  [2]
  $ touch ispra.html && examples/run workbench | tail -n 1
    xdg-open */ispra.html (glob)
