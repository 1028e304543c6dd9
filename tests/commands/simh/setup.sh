. "$TESTDIR/../sim1401/setup.sh"

# obey COMMAND... saves the commands as run.ini, and carries that out.
obey() {
    printf '%s\n' "$@" > run.ini
    sim1401 --quiet run.ini
}

# copy.cd prints and punches the cards behind it, and halts after the last.
program copy <<'END'
- CTL 3311
START SW 1
- R
- MCW 80,180
- MCW 80,280
- WP
- BLC DONE
- B START
DONE H START
- DCW @ @
- END START
END
asm1401 copy.s
{ cat copy.cd; echo 'A=(B+C)'; } > job.cd
