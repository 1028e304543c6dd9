Every source and macro in the tests and examples keeps its deck and its text, and a second run changes nothing.

  $ cd "$ROOT"
  $ python3 "$TESTDIR"/reformat.py -I tests/cases/assembler/macros tests examples
  0 faults in \d{3,} sources (re)
