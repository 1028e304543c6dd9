     * HALTS FOR THE OPERATOR, THEN LISTS THE CARDS.
     START     SW   1
               H    NEXT
     NEXT      R
               MCW  80,280
               W
               BLC  DONE
               B    NEXT
     DONE      H    DONE
               NOP
               END  START
ONE
(PROG)
     START     MCW  @IT'S (A+B)=C@,212
               W
     DONE      H    DONE
               END  START
