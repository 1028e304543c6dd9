               ORG  101
     ENTER     SBR  BACK+5
               B    SERVE
               DCW  0
               ORG  500
     START     B    TYPE
     DONE      H    DONE
     SERVE     S    +6,BACK+5
               BA1  *+1
               MLCS @1@,ENDED
     BACK      BEPA 0
     TYPE      SBR  EXIT+5
               WCPO TEXT
               BEPA WAIT
     WAIT      BCE  WAIT,ENDED,0
     EXIT      B    0
     ENDED     DCW  0
      TEXT     DCW  @HELLO@,G
               END  START
