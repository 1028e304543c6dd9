The manual's pages of instructions are the ones that the descriptions in common/reference give.

  $ "$ROOT/tests/unit/reference/write-page" "$BUILD" .
  $ for page in instructions.md 1410-instructions.md; do
  >   cmp -s $page "$ROOT/manual/$page" ||
  >     echo "manual/$page is stale. To rewrite it, run: $ROOT/tests/unit/reference/write-page $BUILD"
  > done
