A remark that no longer fits on a card is kept whole, and reported.

  $ printf 'START W  %s\n H START\n NOP\n END START\n' "$(seq -s ' ' 10 30)" > long.s
  $ asm1401 --format long.s 2> said | head -n 1 | tr -s ' '
   START W 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30
  $ grep -c 'long.s:1:.* a card has only 80' said
  1
