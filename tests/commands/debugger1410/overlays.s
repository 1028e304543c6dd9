               ORG  900
     COUNT     DCW  00
               ORG  1000
     FIRST     A    +1,COUNT
               B    281
               LTORG*
               EX   FIRST
               ORG  1000
     SECOND    A    COUNT,COUNT
     DONE      H    DONE
               DCW  0
               END  SECOND
