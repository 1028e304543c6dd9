               JOB  WELCOME
     * This program has just run on an IBM 1401 of 1959.
     * Change the title, and the paper follows. Point at a word
     * for help. Click a line of the paper to see its cause.
     *
     START     MCW  TITLE,230          Set out the title,
               W                       and print it.
               CC   J                  Leave a blank line.
     NEXT      CS   299                Clear the print line.
               A    ONE,DAY            Count the day,
               MCS  DAY,207
               LCA  MASK,230           and edit its pay
               MCE  PAY,230            into dollars and cents.
               W
               A    PAY                Double it.
               C    DAY,LAST
               BU   NEXT               Go round again.
     DONE      H    DONE
     *
     TITLE     DCW  @A CENT, DOUBLED EVERY DAY@
     LAST      DCW  31
     ONE       DCW  1
     DAY       DCW  00
     PAY       DCW  0000000001
     MASK      DCW  @$  ,   , 0 .  @
               END  START
