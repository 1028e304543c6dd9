     START     WTO  21,TEXT
               BA2  *+1
               RWD  21
               BA2  *+1
     READ      RT   21,COPY
               BCB2 READ
               BA2  *+1
     AGAIN     WT   11,COPY
               BA1  AGAIN
               WT   11,COPY
     UNTESTED  WT   11,COPY
      TEXT     DCW  @HELLO@,G
      COPY     DCW  @     @,G
               END  START
