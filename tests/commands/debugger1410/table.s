               ORG  20000
     START     SW   X12-4
               ZA   +8,X12
     LOOP      A    TABLE+X12,TOTAL
               S    +4,X12
               C    TOTAL,LIMIT
               BU   LOOP
               B    SHOW
     DONE      H    DONE
     SHOW      SBR  EXIT+5
               MCS  TOTAL,LINE+9
               W    LINE
               BA1  *+1
     EXIT      B    0
     TABLE     DCW  0100
               DCW  0020
               DCW  0003
     TOTAL     DCW  00000
     LIMIT     DCW  00123
     LINE      DA   1X132,G
               END  START
