. "$TESTDIR"/../sim1401/setup.sh
cp "$ROOT"/examples/1410/* .
