01010AUTOCODER RUN
01020          JOB  TRY                                                    TRY01
01030          CTL   1
01060          LOAD
               PST
     IX        EQU  2,X
     START     R1W  0,LINE,$
               BEF1 EOJ
               BA1  *+1
     SW        NOPWM
               B    EOJ
               MLCA +START,IX
               MLCA -START,IX
               A    TOTAL+3+X1-12+X2,ACCUM-5+IX+35
               MLC  @AB@,@CD@
               EJECT
               RESEQ                                                       TRY02
               SFX  A
     EOJ       B    $EOJ
               SFX
     EOJ       B    A$EOJ
     700       H    START
     TOTAL     DCW  +START
     ACCUM     DCW  -START+5
               DCW  START+X3
     800       DCW  @ABC@,G
     LINE      DA   2X5,X4,0,G,|
     NAME           2,3
      NAME2         4,5
               END  START
