Install, and move the result: nothing in it may depend on where it was put. Naming the component leaves the
manifest of a real installation alone.

  $ cmake --install "$BUILD" --prefix "$PWD/first" --component Unspecified > /dev/null
  $ mv first prefix
  $ ls prefix/bin prefix/share/bash-completion/completions prefix/share/ispra | grep -v ispra.html | paste -s -d ' '
  prefix/bin: asm1401 asm1410 deck1401 sim1401 sim1410  prefix/share/bash-completion/completions: asm1401 asm1410 deck1401 sim1401 sim1410  prefix/share/ispra: README.md examples manual
  $ diff -r "$ROOT"/manual/man prefix/share/man/man1

The workbench is installed if it has been built, and only then.

  $ if [ -f "$BUILD"/workbench/ispra.html ]; then cmp "$BUILD"/workbench/ispra.html prefix/share/ispra/ispra.html
  > else test ! -e prefix/share/ispra/ispra.html; fi

The examples find the programs beside them, and write nothing into their own folders.

  $ ISPRA_BIN= PATH=${PATH#*:} prefix/share/ispra/examples/run --check tape-update
  $ diff -r "$ROOT"/examples prefix/share/ispra/examples

A project outside the tree uses the libraries. It also includes every header, so each must find what it needs.

  $ cp -R prefix/share/ispra/examples/library greet
  $ (cd prefix/include && find ispra -name '*.hpp' | sed 's/.*/#include <&>/') >> greet/greet.cpp
  $ cmake -S greet -B greet/build -DCMAKE_PREFIX_PATH="$PWD/prefix" > /dev/null
  $ cmake --build greet/build > /dev/null
  $ greet/build/greet
  HELLO FROM A LIBRARY
  $ greet/build/total
  So far: 000120
  So far: 000154
  So far: 001401
  On tape: 001401
  $ greet/build/greet1410
  HELLO FROM A 1410
