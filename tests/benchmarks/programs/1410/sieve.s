               JOB  SIEVE OF ERATOSTHENES
     * FINDS THE PRIMES BELOW 50000, MANY TIMES OVER.
     * ONE FLAG PER NUMBER. A FENCE OF G FOLLOWS THE TABLE.
     FLAG      EQU  10000
               ORG  25
     N         DCW  00000                   X1, THE CANDIDATE
     MULTIPLE  DCW  00000                   X2
               ORG  500
     START     MLCA @50000@,N
     FENCE     MLCS @G@,FLAG+X1
               A    +1,N
               C    @50250@,N
               BU   FENCE
     PASS      S    N
     FILL      MLCS @1@,FLAG+X1
               A    +1,N
               C    @50000@,N
               BU   FILL
               S    COUNT
               S    SUM
               MLCA @00002@,N
     SCAN      BCE  PRIME,FLAG+X1,1
     NEXT      A    +1,N
               BCE  ENDPASS,FLAG+X1,G
               B    SCAN
     PRIME     A    +1,COUNT
               A    N,SUM
               MLC  N,LAST
               C    @00223@,N
               BH   NEXT                    NOTHING LEFT TO STRIKE
               MLC  N,MULTIPLE
     STRIKE    A    N,MULTIPLE
               BCE  NEXT,FLAG+X2,G
               MLCS @0@,FLAG+X2
               B    STRIKE
     ENDPASS   A    SUM,GRAND
               A    +1,PASSES
               C    LIMIT,PASSES
               BU   PASS
               MLCA @PASSES@,LINE+5
               MCS  PASSES,LINE+11
               MLCA @PRIMES@,LINE+19
               MCS  COUNT,LINE+25
               MLCA @LARGEST@,LINE+34
               MCS  LAST,LINE+40
               MLCA @SUM@,LINE+45
               MCS  SUM,LINE+56
               MLCA @ALL PASSES@,LINE+68
               MCS  GRAND,LINE+81
     PRINT     W    LINE
               BCB1 PRINT
               BA1  *+1
     DONE      H    DONE
     LIMIT     DCW  00050
     PASSES    DCW  00000
     COUNT     DCW  00000
     LAST      DCW  00000
     SUM       DCW  0000000000
     GRAND     DCW  000000000000
     LINE      DA   1X132,G
               END  START
