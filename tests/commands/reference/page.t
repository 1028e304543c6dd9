The manual's page of instructions is the one that the descriptions in common/reference give.

  $ "$ROOT/tests/unit/reference/write-page" "$BUILD" fresh.md
  $ cmp -s fresh.md "$ROOT/manual/instructions.md" ||
  >   echo "manual/instructions.md is stale. To rewrite it, run: $ROOT/tests/unit/reference/write-page $BUILD"
