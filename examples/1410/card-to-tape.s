               JOB  CARDS TO TAPE, WITH OVERLAP                            CTAPE
     * Copies cards to tape unit 1 on channel 2, and then prints the tape.
     * Each write is overlapped: the processor starts it and goes on, so
     * channel 1 reads the next card while channel 2 writes the last.
     *
     START     RWD  21
               BCB2 START
     READ      R    0,CARD
               BCB1 READ              Busy: the reader is still feeding.
               BEF1 LAST              End of file: there are no more cards.
               BA1  FAILED
               BA2  FAILED            This waits for the last write to end,
               MLC  COLUMNS,TEXT      so that its area is free again.
     WRITE     WTO  21,RECORD
               BOL2 READ              It is under way, so read on.
               BCB2 WRITE
               B    READ
     *
     * End the file with a tape mark, and go back to its start.
     *
     LAST      BA2  FAILED
     MARK      WTM  21
               BCB2 MARK
               BA2  FAILED
     REWIND    RWD  21
               BCB2 REWIND
               BA2  FAILED
     *
     * Print each record after its number.
     *
     NEXT      RT   21,RECORD
               BCB2 NEXT
               BEF2 DONE              The tape mark.
               BA2  FAILED
               A    +1,COUNT
               MCS  COUNT,LINE+3
               MLC  TEXT,LINE+85
     PRINT     W    LINE
               BCB1 PRINT
               BA1  FAILED
               B    NEXT
     DONE      H    DONE
     *
     * Any other indicator means trouble, so tell the operator.
     *
     FAILED    BA1  *+1
     TYPE      WCP  TROUBLE
               BCB1 TYPE
               BA1  *+1
     GIVEUP    H    GIVEUP
     *
     COUNT     DCW  0000
      TROUBLE  DCW  @A UNIT IS NOT READY, OR HAS FAILED@,G
     CARD      DA   1X80,G
     COLUMNS        1,80
     RECORD    DA   1X80,G
     TEXT           1,80
     LINE      DA   1X132,G
               END  START
