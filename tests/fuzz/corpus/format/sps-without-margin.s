  START CS 0332
        CS
        MCWTEXT       0212        TO THE PRINT AREA
        W
  DONE  H  DONE
12TEXT  DCW*      GOOD EVENING
        ENDSTART
