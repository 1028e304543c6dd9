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
  =>   351  same.s:4    DONE      H    DONE
  FLAG (356) was last written in step 671 of 672, with what it held already.
       340  same.s:2    AGAIN     MCW  ONE,FLAG
  FLAG (356) was last changed by the program, in step 670 of 672.
       333  same.s:1    START     MCW  ONE,FLAG
            FLAG (356)  "0" -> "1"
                         1      1
