What a SimH command file may not say. It is refused before anything runs.

  $ . "$TESTDIR/setup.sh"
  $ refused() { obey 'at cdr job.cd' 'at lpt out' 'b cdr' "$@"; test $? = 2 && test ! -e out; }

  $ refused '! touch made'
  run.ini:4:1: error: SimH's ! runs another program, which a command file may not do here
  $ refused 'break 333; e is; !touch made'
  run.ini:4:18: error: SimH's ! runs another program, which a command file may not do here
  $ printf 'echo\n  %%1 x\n' > inner.do
  $ refused 'do inner.do sa'
  inner.do:2:3: error: SAVE is not among the SimH commands that are carried out here: * (glob)
  $ refused 'do run.ini'
  run.ini:4:4: error: command files may call each other only 10 deep
  $ refused 'set console telnet=2000'
  run.ini:4:13: error: this is not among the settings of console: WRU, BRK, DEL, PCHAR, NOTELNET, NOLOG, NODEBUG
  $ refused 'd 100 9'
  run.ini:4:7: error: expected a quotation mark and characters, an instruction, or a number, in octal from 0 to 177
  $ refused 'd ssa 2'
  run.ini:4:7: error: expected a value for SSA, from 0 to 1
  $ refused 'at mt7 t'
  run.ini:4:4: error: the tape units are mt1 to mt6
  $ refused 'at -x mt1 t'
  run.ini:4:4: error: this command's switches are -a -e -f -n -q -r
  $ refused 'boot mt1'
  run.ini:4:1: error: mt1 has no file to boot from; attach one first
  $ echo 13 > form
  $ refused 'load form'
  form:1:1: error: expected a channel, from 0 to 12

Comments, harmless settings and whatever follows `quit` are passed over.

  $ obey '; one' '# two' 'SET CONSOLE WRU=5' 'set cpu 16K ; three' 'reset all' 'set lpt default' 'echo done' 'q' '! x'
  done
