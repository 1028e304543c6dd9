Sources give the same deck in every layout that people publish.

  $ cd "$ROOT"/tests/cases/assembler
  $ python3 "$TESTDIR"/retype.py -I macros blank_operation.s da_fields.s labels.s macro_call.s macro_conditional.s \
  >     ent_sps.s op_test_character.s sps_constants.sps "$ROOT"/examples/payroll/payroll.s
  0 differ

A comment from column 1 is one even if a word of it starts like an operation.

  $ printf '*                  starts at zero\nGO\tDCW\t1\n\tEND\tGO\n' | asm1401 -o /dev/null -
  <stdin>:1:1: note: reading this file as Autocoder with tabs between its fields
