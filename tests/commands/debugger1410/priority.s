     * COUNTS WHILE EACH CARD COMES IN. THE PRIORITY ROUTINE ADDS THEM UP.
               ORG  101
     ENTER     SBR  BACK+5
               B    SERVE
               DCW  0
               ORG  500
     START     SW   CARD
     READ      RO   0,CARD
               BOL1 ALERT
               BA1  READ
     ALERT     BEPA WAIT
     WAIT      A    +1,SPINS
     TEST      BCE  WAIT,ENDED,0
     DONE      H    DONE
     SERVE     S    +6,BACK+5
               BA1  *+1
     ADD       A    CARD+2,TOTAL
     AGAIN     RO   0,CARD
               BOL1 BACK
               BCB1 AGAIN
               B    LAST
     BACK      BEPA 0
     LAST      MLCS @1@,ENDED
               B    BACK
     SPINS     DCW  00000
     TOTAL     DCW  0000
     ENDED     DCW  0
     CARD      DA   1X80,G
               END  START
