     AUTOCODER RUN
               JOB  COUNT AND LIST CARDS                                   STOCK
               CTL   1
               LOAD
     * Lists each card, and then how many there were.
     COUNT     EQU  X3
     35        DCW  00000
     START     R    0,CARD             Read a card.
               BCB1 START
               BEF1 LAST
               BA1  *+1
               A    +1,COUNT
               MLCA NAME,LINE+9
               B    PRINT
               B    START
     LAST      MLCA @CARDS     @,LINE+9
               MCS  COUNT,LINE+14
               B    PRINT
               WCP  GOODBYE
               BA1  *+1
     DONE      H    DONE
     PRINT     SBR  EXIT+5
     AGAIN     W    LINE
               BCB1 AGAIN
               BA1  *+1
     EXIT      B    0
      GOODBYE  DCW  @THAT IS ALL@,G
     CARD      DA   1X80,G
     NAME           1,10
     LINE      DA   1X132,G
               END  START
