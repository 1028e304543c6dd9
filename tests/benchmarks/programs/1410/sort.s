               JOB  EXCHANGE SORT
     * SORTS 1000 SIX-DIGIT KEYS, SEVERAL ROUNDS. THE EXCHANGE IS A
     * SUBROUTINE, WHICH PLANTS ITS OWN RETURN ADDRESS.
     KEY       EQU  10005                   UNITS OF THE FIRST KEY
               ORG  25
     PLACE     DCW  00000                   X1
               ORG  500
     START     S    PLACE
     MAKE      MLCA SEED,WORK-6             NEXT SEED IS SEED TIMES
               M    @10121@,WORK            10121, PLUS 1234567
               A    +1234567,WORK
               MLNB WORK,SEED
               MLCWASEED-2,KEY+X1
               A    +6,PLACE
               C    @06000@,PLACE
               BU   MAKE
               MLCA @05994@,TOP
     SWEEP     CW   MOVED
               S    PLACE
     PAIR      C    KEY+X1,KEY+6+X1
               BL   OUTOFORDER
     STEP      A    +6,PLACE
               C    TOP,PLACE
               BU   PAIR
               S    +6,TOP
               BZ   SORTED
               BW   SWEEP,MOVED
     * THE SUM OF RUNNING SUMS DEPENDS ON THE ORDER OF THE KEYS.
     SORTED    S    PLACE
               S    RUNNING
               S    CHECK
     TOTAL     A    KEY+X1,RUNNING
               A    RUNNING,CHECK
               A    +6,PLACE
               C    @06000@,PLACE
               BU   TOTAL
               A    +1,ROUND
               MLCA @ROUND@,LINE+4
               MCS  ROUND,LINE+8
               MLCA @LOW@,LINE+13
               MLCA KEY,LINE+20
               MLCA @HIGH@,LINE+26
               MLCA KEY+5994,LINE+33
               MLCA @CHECK@,LINE+40
               MCS  CHECK,LINE+53
               MLCA @EXCHANGES@,LINE+64
               MCS  EXCHANGES,LINE+74
     PRINT     W    LINE
               BCB1 PRINT
               BA1  *+1
               C    LIMIT,ROUND
               BU   START
     DONE      H    DONE
     OUTOFORDERB    SWAP
               SW   MOVED
               B    STEP
     SWAP      SBR  RETURN+5
               MLC  KEY+X1,HOLD
               MLC  KEY+6+X1,KEY+X1
               MLC  HOLD,KEY+6+X1
               A    +1,EXCHANGES
     RETURN    B    0
     SEED      DCW  19601005
     WORK      DCW  00000000000000
     LIMIT     DCW  008
     ROUND     DCW  000
     TOP       DCW  00000
     HOLD      DCW  000000
     MOVED     DCW  0
     EXCHANGES DCW  000000000
     RUNNING   DCW  000000000000
     CHECK     DCW  000000000000
     LINE      DA   1X132,G
               END  START
