A deck, a tape, a listing and a map. The deck and the tape both run.

  $ cp "$TESTDIR"/stock.s .; printf 'BOLTS\nNUTS\n' > parts.cd
  $ asm1410 stock.s -t stock.p7b -l stock.lst --symbols stock.json
  $ sim1410 -q stock.cd parts.cd
  $ sim1410 -q --tape 0=stock.p7b --load tape parts.cd
  $ sed -n '9,13p;31,39p' stock.lst
  $ grep -E 'version|machine|"GOODBYE"' stock.json

The loader is six cards, which can be left out.

  $ asm1410 --no-loader stock.s -o - | cut -c 1-40,73-
  $ asm1410 --no-loader stock.s -t stock.tap

An old deck is replaced, but not one that has data after it.

  $ asm1410 stock.s
  $ cat parts.cd >> stock.cd; asm1410 stock.s
  $ asm1410 -o - stock.cd

An overlay returns to the loader, even with the interlock set.

  $ cat > parts.s <<'EOF'
  > FIRST  WCP  TEXT
  >        OVLAY
  >  TEXT  DCW  @FIRST@,G
  >        EX   FIRST
  >        ORG  600
  > SECOND WCP  TEXT
  >        BCB1 SECOND
  >        H    SECOND
  >        ORG  TEXT
  >        DCW  @AGAIN@
  >        END  SECOND
  > EOF
  $ sim1410 -q parts.s
