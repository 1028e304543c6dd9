# debug FILE... runs the commands on standard input, showing each before its reply.
debug() {
    sed 's/.*/echo (1410) &\n&/' | sim1410 --debug --max-instructions 1000000 "$@" 2> /dev/null
}

cp "$TESTDIR"/*.s .
