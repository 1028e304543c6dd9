               JOB  A FIRST PROGRAM FOR THE 1410                           HELLO
     * Prints one line. The 1410 has no print area of its own: a line is
     * any 132 positions with a group mark and a word mark after them.
     *
     * The printer never stops the machine. It turns on indicators, and
     * the program must test them before it uses the channel again.
     *
     START     MLC  TEXT,LINE+13      Move TEXT into the line.
     PRINT     W    LINE              Write the line.
               BCB1 PRINT             If the printer was busy, try again.
               BA1  *+1               Test the rest, and go on in any case.
     DONE      H    DONE              Halt, and again after START.
     TEXT      DCW  @GOOD MORNING.@
     LINE      DA   1X132,G           G puts the group mark after it.
               END  START
