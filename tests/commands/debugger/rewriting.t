who names an instruction that wrote what the field held already, and then the last change.

  $ cat > same.s <<'END'
  >      START     MCW  ONE,FLAG
  >      AGAIN     MCW  ONE,FLAG
  >                SW   FLAG
  >      DONE      H    DONE
  >      ONE       DCW  1
  >      FLAG      DCW  0
  >                END  START
  > END
  $ printf 'advance DONE\nwho FLAG\n' | sim1401 -q --debug same.s
