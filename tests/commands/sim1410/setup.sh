. "$TESTDIR"/../sim1401/setup.sh
cp "$ROOT"/examples/1410/* .

# As program, but a NOP goes before each DA, since a word mark must follow the last instruction.
program1410() {
    sed '/ DA /i - NOP' | program "$1"
}
