Free form, with comments, remarks, small letters and page numbers. Data after END stays as it is.

  $ printf '* Greets.\n0101 go mcw @Hi  there@,209  a remark\n0102 w\n0103 done h done\n0104 end go\n DATA\t1 \n' | asm1401 --format - | cat -A
       * Greets.$
  0101 go        mcw  @Hi  there@,209  a remark$
  0102           w$
  0103 done      h    done$
  0104           end  go$
   DATA^I1 $

Tabs between fields. One that is a single column wide still ends the operands.

  $ printf 'GO\tMCW\tLONGNAME,20\tSEVEN\n\tMCW\tLONG,20\tONE WIDE\n\tEND\tGO\nX\n' | sed '2a LONGNAME\tDCW\t1\nLONG\tDCW\t2' | asm1401 --format -
       GO        MCW  LONGNAME,20     SEVEN
                 MCW  LONG,20  ONE WIDE
       LONGNAME  DCW  1
       LONG      DCW  2
                 END  GO
  X

A mail or a web page, with an editor's line numbers.

  $ printf '```\n> GO        H    GO\n>           END  GO\n```\n' | asm1401 --format - | cat -A
  $
       GO        H    GO$
                 END  GO$
  $
  $ printf '     GO        H    GO\n               END  GO\n' | cat -n | asm1401 --format -
  1    GO        H    GO
  2              END  GO

SPS without its margin, and a change of language.

  $ printf '* SPS\n  GO    H  GO\n05WORD  DCW*      HELLO\n        ENDGO\n' | asm1401 --format -
         * SPS
         GO    H  GO
       05WORD  DCW*      HELLO
               ENDGO
  $ sed 's/^/    /' "$ROOT"/tests/cases/assembler/ent_sps.s | asm1401 --format - | diff - "$ROOT"/tests/cases/assembler/ent_sps.s

SPS in free form. A line that can be read in two ways is not settled in silence.

  $ printf 'GO\tMCW\tWORD+2\t0205\nH GO\n5 WORD DCW * HELLO\nEND GO\n' | asm1401 --format --language sps -
         GO    MCWWORD  +  2 0205
               H  GO
        5WORD  DCW*      HELLO
               ENDGO
  $ printf 'TOOLONG1 H GO\nGO MCW TOOLONG1 0205\nEND GO\n' | asm1401 --format --language sps - 2>errors; grep warning errors
         TOOLONG1 H GO
         GO    MCWTOOLONG1   0205
               ENDGO
  <stdin>:1:1: warning: this label does not fit in columns 8-13, and is left whole [-Wcolumns]
  <stdin>:2:8: warning: this address does not fit in columns 17-22, and is left whole [-Wcolumns]
  $ printf 'GO B GO A LOOP AGAIN\nEND GO\n' | asm1401 --format --language sps - >/dev/null
  <stdin>:1:9: error: this may start with a d-character, or all be a remark, so the file is left as it is
  [1]

An identification stays in its columns when the text before it moves.

  $ printf '%-75sPAY01\n' '* A COMMENT' '0101 GO        H     GO        STOP' '0102           END  GO' | asm1401 --format -
       * A COMMENT                                                           PAY01
  0101 GO        H    GO         STOP                                        PAY01
  0102           END  GO                                                     PAY01

A macro is formatted to its last line, past any END.

  $ printf ')00\tMCW\t)01,)02\n\tEND\t)0C\n\tB\t)01\n' > last.mac; asm1401 --format last.mac
       )00       MCW  )01,)02
                 END  )0C
                 B    )01

One may be made only of calls. The blank after a name of five letters stays.

  $ printf '               %s\n' 'PUSHB ONE' 'POP   TWO' > calls.mac; asm1401 --format calls.mac
                 PUSHB ONE
                 POP  TWO

What does not fit is reported and kept.

  $ long=$(printf 'WORD %.0s' {1..12})
  $ printf 'JOB %sLAST\nGO DCW @%s@\n1234567 H GO\nEND GO\n' "$long" "$long" > long.s
  $ asm1401 --format long.s 2>errors; grep warning errors
                 JOB  WORD WORD WORD WORD WORD WORD WORD WORD WORD WORD           WORD WORD LAST
       GO        DCW  @WORD WORD WORD WORD WORD WORD WORD WORD WORD WORD WORD WORD @
                 H    GO                                                          1234567
                 END  GO
  long.s:1:55: warning: this title does not fit in columns 21-72, and the rest of it is put after column 80 [-Wcolumns]
  long.s:2:60: warning: these operands do not fit in columns 21-72, and are left whole [-Wcolumns]
  long.s:3:1: warning: the number of this line does not fit in columns 1-5, and is put after column 80 [-Wcolumns]
  $ printf 'MUCHTOOLONGLABEL H 1\nGO H GO\nEND GO\n' | asm1401 --format - 2>errors; grep warning errors
       MUCHTOOLONGLABEL H 1
       GO        H    GO
                 END  GO
  <stdin>:1:1: warning: this label does not fit in columns 6-15, and is left whole [-Wcolumns]
  $ asm1401 --format -Werror long.s >/dev/null 2>&1
  [1]
  $ printf 'GO H GO  %0300d!\nEND GO\n' 0 | asm1401 --format - | tr -s 0
       GO        H    GO  0!
                 END  GO

A doubt that the columns would hide is told.

  $ printf 'GO\tDCW\t@A\tB@\n\tEND\tGO\n' | asm1401 --format - 2>errors; grep -c warning errors
       GO        DCW  @A      B@
                 END  GO
  1

A line that strays is moved if its operation is known, and a source with errors loses nothing.

  $ printf '     %s\n' 'GO        CS   299' '         MCW A,B  NEAR' '          W' '          W' '        WHAT IS THIS' '          H    GO' '          END  GO' > stray.s
  $ asm1401 --format stray.s 2>errors; grep '^stray' errors
       GO        CS   299
                 MCW  A,B  NEAR
                 W
                 W
               WHAT IS THIS
                 H    GO
                 END  GO
  stray.s:2:15: warning: the operation is moved to column 16; check that this is what was meant [-Wcolumns]
  stray.s:5:14: warning: this line is out of its columns, and its fields cannot be told apart [-Wcolumns]
  stray.s: note: the source has errors; assemble it to see them

Other text is passed through.

  $ printf 'int main() {\n\tputs("hello");\n\treturn 0;\n}\n' | asm1401 --format -
  <stdin>: error: too few lines have a known operation for this to be a source, so the file is left as it is
  int main() {
  \tputs("hello"); (esc)
  \treturn 0; (esc)
  }
  [1]
