               JOB  CRLF
               CTL  6611
     * COUNTS UP AND PRINTS EACH STEP. Déjà vu
               ORG  333                größer, naïve
     BEGIN     CS   332                größer, naïve
               CS                      größer, naïve
     AGAIN     A    &1,TALLY           größer, naïve
               MCW  @STEP 11@,208      größer, naïve
               MCS  TALLY,212          größer, naïve
               W                       größer, naïve
               C    TALLY,@011@        größer, naïve
               BU   AGAIN              größer, naïve
     STOP      H    STOP               größer, naïve
     TALLY     DCW  000                größer, naïve
               END  BEGIN              größer, naïve
